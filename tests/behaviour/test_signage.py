"""Samsung, Philips and iiyama LH: walls, standby on each link, and unusual models."""

import asyncio

import pytest

from tests.actions.errors import failure, refusal
from tests.check.owner import Owner
from tests.flows.dialog import Dialog
from tests.rig import PLAYER, POLL, WALL, call, history, set_volume, spaced, state

MAC = "02:00:00:00:00:01"
MAGIC_PACKET = bytes.fromhex("FF" * 6 + "020000000001" * 16)
SIGNAGE = ["samsung", "philips", "iiyama_lh"]
LAN_UP_IN_STANDBY = {
    "samsung": {"network_standby": True},
    "philips": {"power_save": "mode_3"},
}


def heard(display):
    return [spaced(frame) for frame in display.writes]


async def test_a_samsung_wall_broadcasts_with_fe(hass, line):
    rig = await line("samsung", ids=[0, 1, 253])

    await set_volume(hass, 30, WALL)
    await call(hass, "media_player.select_source", WALL, source="HDMI 2")
    await call(hass, "media_player.turn_off", WALL)
    assert (state(hass, WALL), rig.values("power")) == ("off", [False] * 3)
    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(40)

    for display in rig.displays:
        # One that still reports standby after the broadcast is told again, singly.
        assert heard(display)[:4] == [
            "AA 12 FE 01 1E 2F",
            "AA 14 FE 01 23 36",
            "AA 11 FE 01 00 10",
            "AA 11 FE 01 01 11",
        ]
    assert (state(hass, WALL), rig.values("power")) == ("on", [True] * 3)


async def test_samsung_id_0_is_one_display_and_not_all(hass, line):
    rig = await line("samsung", ids=[0, 1], volume=20)
    zero, one = rig.displays
    player = "media_player.wall_0"

    await set_volume(hass, 30, player)
    raw = await call(hass, "send_raw", player, data="AA 12 00 00 12", response=True)
    zero.faults.misses_broadcasts = True
    await call(hass, "media_player.volume_mute", WALL, is_volume_muted=True)
    await call(hass, "media_player.turn_off", player)

    assert raw == {"reply": "AA FF 00 03 41 12 1E 73"}
    assert heard(one) == ["AA 13 FE 01 01 13"]
    assert heard(zero) == [
        "AA 12 00 01 1E 31",
        "AA 13 00 01 01 15",
        "AA 11 00 01 00 12",
    ]
    assert (state(hass, player), state(hass, "media_player.wall_1")) == ("off", "on")


async def test_a_scan_finds_samsung_id_0_and_never_asks_fe(hass, simulate):
    rig = await (await simulate("samsung", ids=[0, 1, 2])).add_entry(ids=[1])
    dialog = await (await Dialog.add_display(rig)).choose("scan")

    await dialog.submit(ids="250-254", name="Wall")
    assert dialog.errors.keys() == {"ids"}
    await dialog.submit(ids="0-3", name="Wall")
    await asyncio.sleep(POLL)

    assert state(hass, "media_player.wall_0") == state(hass, WALL) == "on"
    assert {frame[2] for frame in rig.bus.requests} == {0, 1, 2, 3}


@pytest.mark.parametrize(
    ("series", "power_off", "volumes"),
    [
        (
            "philips",
            "06 00 00 18 01 1F",
            ["07 01 00 44 1E 1E 42", "07 02 00 44 1E 64 3B"],
        ),
        (
            "iiyama_lh",
            "A6 00 00 00 00 04 01 18 01 BA",
            ["A6 01 00 00 00 05 01 44 1E 1E E7", "A6 02 00 00 00 05 01 44 1E 64 9E"],
        ),
    ],
)
async def test_a_wall_broadcasts_power_but_keeps_each_line_out(
    hass, line, series, power_off, volumes
):
    rig = await line(series, ids=[1, 2], volume=20, line_out_volume=20)
    rig.displays[1].state["line_out_volume"] = 100

    await set_volume(hass, 30, WALL)
    await call(hass, "media_player.turn_off", WALL)

    assert [*map(heard, rig.displays)] == [[volume, power_off] for volume in volumes]
    assert rig.values("power") == [False, False]


@pytest.mark.parametrize("series", SIGNAGE)
@pytest.mark.parametrize("link", ["serial", "bridge", "lan"])
async def test_standby_and_back_on_each_link(
    hass, simulate, wake_listener, series, link
):
    """On LAN, the port is dead in standby. A Philips takes 40 s to start."""
    rig = await simulate(series, lan=link == "lan", bridge=link == "bridge")
    rig.display.boot_time = 40
    await rig.add_entry(mac=MAC)
    seen = history(hass)

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(60)
    assert rig.display.state["power"] is False
    await call(hass, "media_player.turn_on", PLAYER)
    await set_volume(hass, 40)
    await asyncio.sleep(20)

    assert seen == ["on", "off", "on"]
    assert (rig.display.running, rig.display.state["volume"]) == (True, 40)
    assert [*wake_listener.packets][:1] == ([MAGIC_PACKET] if link == "lan" else [])


@pytest.mark.parametrize("series", LAN_UP_IN_STANDBY)
async def test_a_lan_port_that_stays_up_needs_no_mac(
    hass, simulate, wake_listener, series
):
    """A Samsung must be connected to anew after power-on."""
    rig = await simulate(series, lan=True, **LAN_UP_IN_STANDBY[series])
    rig.display.faults.stale_link_after_boot = True
    await rig.add_entry(off_mode="standby")
    seen = history(hass)

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(60)
    assert state(hass, "binary_sensor.lobby_responding") == "on"
    await call(hass, "media_player.turn_on", PLAYER)
    await set_volume(hass, 40)

    assert seen == ["on", "off", "on"]
    assert rig.display.state["volume"] == 40
    assert not wake_listener.packets


async def test_an_iiyama_on_lan_with_no_mac_is_not_stranded(hass, line):
    """It has no screen command, and its port would be dead in standby."""
    rig = await line("iiyama_lh", lan=True)

    message = await failure(hass, "media_player.turn_off")

    assert "set Turning off to Standby" in message
    assert (state(hass), rig.writes) == ("on", [])
    assert not state(hass, attribute="assumed_state")


async def test_a_philips_with_wake_on_lan_off_is_only_darkened(hass, simulate):
    rig = await simulate("philips", lan=True, wake_on_lan=False)
    await rig.add_entry(mac=MAC, settle=20)

    await call(hass, "media_player.turn_off", PLAYER)

    assert (state(hass), rig.writes) == (
        "off",
        ["06 01 00 72 01 74", "06 01 00 47 01 41"],
    )


async def test_samsung_faults_are_problems_but_not_in_standby(hass, simulate):
    rig = await simulate("samsung", fan="good", light_sensor="none")
    rig.display.faults.false_faults_in_standby = True
    await rig.add_entry()
    fan, overheating = "binary_sensor.lobby_fan", "binary_sensor.lobby_overheating"
    fan_states, lamp_states = (
        history(hass, fan),
        history(hass, "binary_sensor.lobby_lamp"),
    )

    rig.display.state.update(fan="fault", overheating=True)
    await asyncio.sleep(POLL)
    assert state(hass, overheating) == "on"
    # Its remote turns it off between a poll's power query and its health query.
    rig.bus.requests.clear()
    while "AA 00 01 00 01" not in rig.sent:  # noqa: ASYNC110 - the bus has no event
        await asyncio.sleep(0.05)
    rig.display.state["power"] = False
    await asyncio.sleep(30)

    assert (fan_states, lamp_states) == (["off", "on", "unknown"], ["off", "unknown"])
    assert {state(hass, each, "device_class") for each in (fan, overheating)} == {
        "problem"
    }
    assert hass.states.get("binary_sensor.lobby_light_sensor") is None


async def test_a_reversed_samsung_screen_can_be_swapped(hass, simulate):
    """Its query has the setter's code, so the reply is reversed as well."""
    rig = await simulate("samsung", lan=True)
    rig.display.faults.swapped_screen = True
    await rig.add_entry()

    await Owner.check(rig, "screen")
    await asyncio.sleep(POLL)
    assert (state(hass), rig.display.state["screen"]) == ("on", True)
    await call(hass, "media_player.turn_off", PLAYER)

    assert (state(hass), rig.writes[-2]) == ("off", "AA F9 01 01 00 FB")


async def test_a_samsung_with_no_sound_shows_no_volume(hass, simulate):
    rig = await simulate("samsung")
    rig.display.faults.no_sound = True
    await rig.add_entry()

    assert state(hass, attribute="source") == "HDMI 1"
    assert not {"volume_level", "is_volume_muted"} & {
        *hass.states.get(PLAYER).attributes
    }
    assert "refused" in await failure(hass, "media_player.volume_set", volume_level=0.3)
    assert "seems to lack it" in await failure(hass, "media_player.volume_up")


async def test_a_samsung_input_with_a_pc_signal_is_still_that_input(hass, simulate):
    rig = await simulate("samsung")
    rig.display.faults.signal_source_codes = True
    await rig.add_entry()
    seen = history(hass, attribute="source")

    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    await asyncio.sleep(30)
    rig.display.faults.signal_source_codes = False
    await asyncio.sleep(POLL)

    assert seen == ["HDMI 1", "HDMI 2"]
    assert rig.writes == ["AA 14 01 01 23 39"]


@pytest.mark.parametrize(
    ("series", "zero_bezel"), [("samsung", ""), ("philips", "no"), ("philips", "true")]
)
async def test_a_wall_is_tiled(hass, line, series, zero_bezel):
    rig = await line(series, ids=[1, 2, 3, 4, 5, 6])
    for display in rig.displays:
        display.faults.zero_bezel = zero_bezel == "true"
    grid = {
        "rows": 2,
        "columns": 3,
        "displays": [f"media_player.wall_{number}" for number in range(1, 7)],
    }

    await call(hass, "arrange_wall", **grid, zero_bezel=zero_bezel)

    assert rig.values("wall") == [[3, 2, position] for position in range(1, 7)]
    assert all(rig.values("wall_enabled"))
    message = await refusal(rig, "arrange_wall", None, **grid, zero_bezel="thin")
    assert message == "zero_bezel must be true or false"


@pytest.mark.parametrize(
    ("series", "variant"),
    [
        ("samsung", None),
        ("samsung", "short_timers"),
        ("philips", None),
        ("philips", "schedule_playlist"),
        ("iiyama_lh", None),
    ],
)
async def test_a_schedule_fits_the_model(hass, simulate, series, variant):
    rig = await simulate(series)
    if variant:
        setattr(rig.display.faults, variant, True)
    await rig.add_entry()
    slot = {"on_time": "12:05", "off_time": "00:30", "weekdays": ["mon", "sun"]}

    await call(hass, "set_schedule", PLAYER, slot=7, **slot)
    stored = {**rig.display.state["schedules"]["7"]}
    read = await call(hass, "get_schedule", PLAYER, slot=7, response=True)
    await call(hass, "clear_schedule", PLAYER, slot=7)
    await call(hass, "clear_schedule", PLAYER, slot=1)  # which was never set
    cleared = await call(hass, "get_schedule", PLAYER, response=True)

    assert (stored["on"], stored["off"]) == ("12:05", "00:30")
    assert set(stored["days"]) == {"mon", "sun"}
    assert read[PLAYER]["schedules"][0].items() >= slot.items()
    assert not any(each["enabled"] for each in cleared[PLAYER]["schedules"])
