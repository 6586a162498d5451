"""A Philips is driven by what it says: its edition, its sources and its lights."""

import asyncio

import pytest

from tests.actions.errors import failure, refusal
from tests.rig import PLAYER, POLL, WALL, call, state

pytestmark = pytest.mark.usefixtures("all_entities")

REMOTE, KEYPAD = "switch.lobby_allow_remote_control", "switch.lobby_allow_buttons"
STRIPS = "light.lobby_led_strips"
SOURCE_QUERY, LOCK_QUERY = map(bytes.fromhex, ("05 01 00 AD A9", "05 01 00 1B 1F"))
REFUSAL = bytes.fromhex("06 01 01 00 18 1E")


def select(hass, source, player=PLAYER):
    return call(hass, "media_player.select_source", player, source=source)


def locks(rig):
    return [rig.display.state[key] for key in ("remote_lock", "keypad_lock")]


@pytest.mark.parametrize("told_by", ["version", "source reply", "lock reply"])
async def test_an_old_unit_gets_the_old_locks_and_sources(hass, simulate, told_by):
    """It starts in standby, so the first commands come before any answer."""
    rig = await simulate(
        "philips", protocol_version="V1.86", power=False, remote_lock="locked"
    )
    if told_by != "version":
        rig.display.faults.unsupported = {"protocol_version"}
    if told_by == "lock reply":
        rig.bus.script[SOURCE_QUERY] = REFUSAL
    await rig.add_entry()

    await call(hass, "switch.turn_on", REMOTE)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(60 if told_by == "lock reply" else 0)
    await select(hass, "HDMI 2")
    await call(hass, "switch.turn_off", KEYPAD)

    assert locks(rig) == ["free", "locked"]
    assert [state(hass, REMOTE), state(hass, KEYPAD)] == ["on", "off"]
    assert [frame for frame in rig.writes if frame[9:11] == "1C"] == [
        "06 01 00 1C 03 18",
        "06 01 00 1C 01 1A",
    ]
    assert "HDMI 3" not in state(hass, attribute="source_list")
    assert "09 01 00 AC 05 01 01 00 A1" in rig.writes
    assert rig.display.state["source"] == "HDMI 2"
    assert told_by == "lock reply" or state(hass, PLAYER, "source") == "HDMI 2"


async def test_a_unit_that_tells_nothing_gets_nothing_ambiguous(hass, simulate):
    rig = await simulate("philips", protocol_version="V1.86")
    rig.display.faults.unsupported = {"protocol_version"}
    rig.bus.script |= {SOURCE_QUERY: REFUSAL, LOCK_QUERY: REFUSAL}
    await rig.add_entry()

    await refusal(rig, "media_player.select_source", source="HDMI 2")

    assert (state(hass, REMOTE), rig.writes) == ("unavailable", [])


async def test_an_old_unit_with_two_inputs_swapped_says_so(hass, simulate):
    rig = await simulate("philips", protocol_version="1.87")
    rig.display.faults.swapped_old_sources = True
    await rig.add_entry(own_sources={"Till": "08"})

    message = await failure(hass, "media_player.select_source", source="USB 2")
    assert "did not switch to USB 2" in message
    assert state(hass, attribute="source") == "DisplayPort 2"

    await select(hass, "Till")
    assert rig.writes[-1] == "09 01 00 AC 08 00 01 00 AD"


async def test_an_old_schedule_keeps_its_source(hass, line):
    rig = await line("philips", protocol_version="V1.86")

    await call(hass, "set_schedule", PLAYER, on_time="08:15")
    message = await refusal(rig, "set_schedule", on_time="08:15", source="HDMI 2")

    assert rig.writes == ["0C 01 00 5A 11 08 0F 18 3C 00 FF 9A"]
    assert "cannot store a source" in message


async def test_a_wall_of_two_editions_gets_no_broadcast(hass, simulate):
    rig = await simulate("philips", ids=[1, 2])
    rig.displays[1].state["protocol_version"] = "V1.86"
    await rig.add_entry()

    await select(hass, "HDMI 2", WALL)

    assert rig.values("source") == ["HDMI 2"] * 2
    assert [frame for frame in rig.sent if frame[9:11] == "AC"] == [
        "09 01 00 AC 06 00 01 00 A3",
        "09 02 00 AC 05 01 01 00 A2",
    ]


async def test_before_2_10_a_wall_counts_by_5_and_the_reset_has_no_target(hass, line):
    rig = await line("philips", protocol_version="2.09")
    tile = {"columns": 3, "rows": 2, "position": 5}

    await refusal(rig, "set_wall_position", columns=6, rows=1, position=1)
    await call(hass, "set_wall_position", PLAYER, **tile)
    await call(hass, "set_wall_position", PLAYER, **tile, zero_bezel=True)
    await call(hass, "factory_reset", PLAYER, confirm=True)

    assert rig.writes == [
        "09 01 00 22 01 02 05 08 24",
        "09 01 00 22 01 02 05 12 3E",
        "05 01 00 56 52",
    ]


async def test_only_fitted_sources_are_offered_but_others_are_still_sent(
    hass, simulate
):
    fitted = ["HDMI 1", "HDMI 2", "Whiteboard", "Smart Info"]
    rig = await simulate("philips", fitted_sources=fitted)
    await rig.add_entry(source_names={"HDMI 2": "Whiteboard"})
    assert state(hass, attribute="source_list") == [
        "HDMI 1",
        "Whiteboard",
        "Smart Info",
    ]

    await select(hass, "Whiteboard")
    assert "refused" in await failure(hass, "media_player.select_source", source="VGA")

    assert rig.writes == ["09 01 00 AC 06 00 01 00 A3", "09 01 00 AC 05 00 01 00 A0"]


async def test_the_clock_has_a_date(hass, line):
    await hass.config.async_set_time_zone("Europe/Berlin")
    await line("philips", clock="2026-12-13T13:13:00")  # 13 is a carriage return.

    assert state(hass, "sensor.lobby_clock") == "2026-12-13T12:13:00+00:00"


async def test_phoenix_2_has_signed_ranges(hass, simulate):
    rig = await simulate("philips", platform="Phoenix 2.0", treble=0, bass=-3)
    rig.display.faults.phoenix_ranges = True
    await rig.add_entry()

    await call(hass, "number.set_value", "number.lobby_treble", value=-8)

    assert (state(hass, "number.lobby_bass"), rig.writes) == (
        "-3",
        ["07 01 00 42 F8 FD 41"],
    )


async def test_a_kept_value_waits_for_the_platform(hass, simulate):
    rig = await simulate("philips", platform="Phoenix 2.0", power=False, bass=0)
    rig.display.faults.phoenix_ranges = True
    await rig.add_entry()

    await call(hass, "number.set_value", "number.lobby_treble", value=60)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(60)

    assert rig.writes == ["06 01 00 18 02 1D"]


@pytest.mark.parametrize(
    ("model", "levels"),
    [("10BDL3051T", [128, 80, 20]), ("10BDL4551T/00", [255, 255, 0])],
)
async def test_led_strips_take_the_nearest_color_and_keep_it(hass, line, model, levels):
    rig = await line("philips", model=model)

    await call(hass, "light.turn_on", STRIPS, rgb_color=[255, 160, 40], brightness=128)
    await call(hass, "light.turn_on", STRIPS, rgb_color=[0, 0, 0])
    assert (state(hass, STRIPS), rig.display.state["led_strips"]) == ("off", False)
    await rig.reload()
    await call(hass, "light.turn_on", STRIPS)
    await asyncio.sleep(POLL)

    assert (rig.display.state["led_strips"], rig.display.state["led_color"]) == (
        True,
        levels,
    )
    assert state(hass, STRIPS, "brightness") == max(levels)


async def test_a_model_with_no_led_strips_has_no_light(hass, line):
    await line("philips")

    assert hass.states.async_entity_ids("light") == []


async def test_an_iiyama_schedule_for_a_player_always_has_a_playlist(hass, line):
    rig = await line("iiyama_lh")

    await call(hass, "set_schedule", PLAYER, on_time="08:15", source="PDF", playlist=3)
    await call(hass, "clear_schedule", PLAYER)
    await call(hass, "set_schedule", PLAYER, on_time="08:15", source="Browser")
    await refusal(rig, "set_schedule", on_time="08:15", source="HDMI 4")

    assert [frame[21:-3] for frame in rig.writes] == [
        "5A 11 08 0F 18 3C 17 FF 03",
        "5A 10 18 3C 18 3C 17 00 03",
        "5A 11 08 0F 18 3C 10 FF 01",
    ]
