"""What sets NEC apart: times in which it is busy, and generations that differ."""

import asyncio

import pytest

from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.helpers import issue_registry as ir
from tests.actions.errors import failure
from tests.framing.reference import nec_reply, nec_request
from tests.rig import PLAYER, WALL, call, history, now, set_volume, state

from .guides.nec import SELECTORS

READ = 200
"""Seconds in which a new display has been asked everything."""
each_way_of_being_busy = pytest.mark.parametrize("silent", [False, True])


@pytest.fixture
def nec(simulate):
    """Set up a generation that is as slow and as busy as its guide allows."""

    async def start(model="nec", *, silent=False, faults=None, settle=READ, **options):
        rig = await simulate(model, **options)
        rig.series, rig.bus.latency = "nec", 0.15
        busy = {"busy_after_power": 15, "busy_after_source": 10}
        for display in rig.displays:
            display.faults.silent_when_busy = silent
            for name, value in (busy | (faults or {})).items():
                setattr(display.faults, name, value)
        return await rig.add_entry(settle=settle)

    return start


def writes(rig):
    """Return the messages that set something, apart from the selectors."""
    selectors = [*map(nec_request, SELECTORS)]
    return [each[8:-3].decode() for each in rig.display.writes if each not in selectors]


async def select(hass, source, player=PLAYER):
    await call(hass, "media_player.select_source", player, source=source)


@each_way_of_being_busy
async def test_commands_wait_out_power_and_a_source_change(hass, nec, silent):
    rig = await nec(silent=silent, faults={"busy_after_request": 0.6})
    shown, responding = history(hass), history(hass, rig.entity_id("responding"))

    await call(hass, "media_player.turn_off", PLAYER)
    await call(hass, "media_player.turn_on", PLAYER)
    await select(hass, "HDMI 2")
    await set_volume(hass, 45)
    await call(hass, "send_command", PLAYER, command="00 60", data="0F")
    await call(hass, "remote.send_command", "remote.lobby_remote", command="up")
    await asyncio.sleep(30)

    assert (shown, responding) == (["on", "off", "on"], ["on"])
    assert (rig.display.state["volume"], [*rig.display.keys]) == (45, ["up"])
    assert state(hass, PLAYER, "source") == "DisplayPort"


async def test_a_display_that_is_ready_sooner_is_not_waited_for(hass, nec):
    await nec(faults={"busy_after_source": 0}, settle=30)
    began = now()

    await select(hass, "HDMI 2")
    await set_volume(hass, 45)

    assert now() - began < 6


async def test_null_is_neither_on_nor_off(hass, nec):
    rig = await nec(faults={"busy_after_source": 14})
    shown = history(hass)

    rig.display.change("source", "HDMI 2")  # with its remote control
    await set_volume(hass, 45)
    assert rig.display.state["volume"] == 45
    rig.bus.script[nec_request("A 01D6")] = nec_reply("B BE")
    await asyncio.sleep(60)
    assert shown == ["on"]

    await asyncio.sleep(90)
    assert shown == ["on", "unknown"]


async def test_null_from_a_display_that_is_not_busy_is_a_refusal(hass, nec):
    rig = await nec(settle=30)
    began = now()

    rig.bus.script[nec_request("E 0062002D")] = nec_reply("B BE")
    message = await failure(hass, "media_player.volume_set", volume_level=0.45)

    assert "It is busy, or does not know the command" in message
    assert rig.bus.requests.count(nec_request("E 0062002D")) == 2
    assert now() - began < 4


@each_way_of_being_busy
async def test_a_wall_answers_its_broadcasts_and_is_then_busy(hass, nec, silent):
    rig = await nec(ids=[1, 64, 100], silent=silent, settle=60)
    shown = history(hass, "media_player.wall_100")

    await select(hass, "HDMI 2", WALL)
    await set_volume(hass, 45, WALL)
    await call(hass, "media_player.turn_off", WALL)

    assert (rig.values("source"), rig.values("volume")) == (["HDMI 2"] * 3, [45] * 3)
    assert (rig.values("power"), shown) == ([False] * 3, ["on", "off"])
    assert writes(rig) == ["00600012", "0062002D", "C203D60004"]


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize(
    ("model", "sharpness", "last_source", "slots", "lock"),
    [
        ("nec_g1", 82, "TV", 7, "023F0004"),
        ("nec_g3", 24, "TV", 7, "023F0004"),
        ("nec", 10, "TV", 5, "CA3301020000000000"),
        ("nec_m751", 10, "Media", 7, "CA3301020000000000"),
    ],
)
async def test_each_generation_says_what_it_has(
    hass, nec, model, sharpness, last_source, slots, lock
):
    rig = await nec(model, lan=True, fan="fault", temperature=41.5)
    days = {"weekdays": ["mon", "sun"], "on_time": "07:45", "off_time": "18:00"}

    await call(hass, "switch.turn_off", rig.entity_id("remote_control"))
    await call(hass, "set_schedule", PLAYER, slot=slots, source="OPS", **days)
    await call(hass, "set_schedule", PLAYER, slot=slots, enabled=False)
    stored = (await call(hass, "get_schedule", PLAYER, response=True))[PLAYER]

    assert writes(rig)[0] == lock
    assert stored["schedules"] == [
        *({"slot": slot, "enabled": False} for slot in range(1, slots)),
        {"slot": slots, "enabled": False, "source": "OPS", **days},
    ]
    assert state(hass, rig.entity_id("sharpness"), "max") == sharpness
    sources = state(hass, PLAYER, "source_list")
    assert (sources[-1], "HDMI 2" in sources) == (last_source, model != "nec_g1")
    shown = [state(hass, rig.entity_id(key)) for key in ("fan_fault", "temperature")]
    assert shown == ["on", "41.5"]
    assert state(hass, rig.entity_id("operating_hours")) == "1786"
    mac = None if model == "nec_g1" else rig.display.state["mac"]
    assert rig.subentry().data.get("mac") == mac


async def test_an_older_slot_holds_both_times(hass, nec):
    rig = await nec("nec_g3", settle=1)

    await call(hass, "set_schedule", PLAYER, slot=2, on_time="08:15", weekdays=["tue"])

    assert writes(rig) == ["C22201080F183C00020600" + "00" * 7]


async def test_pausing_an_older_slot_changes_only_its_flag(hass, nec):
    stored = {"on": "08:15", "off": "17:00", "source": "OPS", "every_day": True}
    rig = await nec(
        "nec_g3", settle=1, schedules={"2": stored | {"picture_mode": "cinema"}}
    )

    for enabled in (False, True):
        await call(hass, "set_schedule", PLAYER, slot=2, enabled=enabled)

    assert writes(rig) == [f"C22201080F11000D00{f}05" + "00" * 7 for f in ("01", "05")]


async def test_pausing_changes_only_the_flags_of_events_that_differ(hass, nec):
    events = {
        "3": {"on": "00:00", "source": "OPS", "days": ["mon"], "repeat": True},
        "4": {"off": "18:30", "date": "2027-03-01", "order": 2, "enabled": False},
        "6": {"off": "20:00", "every_day": True},
    }
    rig = await nec(settle=1, schedules=events)

    await call(hass, "set_schedule", PLAYER, slot=2, enabled=False)
    await call(hass, "set_schedule", PLAYER, slot=2, enabled=True)
    await call(hass, "set_schedule", PLAYER, slot=3, enabled=False)

    assert writes(rig) == [
        "C23E020100000D010200640D2000000000",
        "C23E0302121E000000001B030102000000",
        "C23E020100000D010600640D2000000000",
        "C23E0302121E000004001B030102000000",
        "C23E0502140000000100640D2000000000",
    ]


async def test_events_that_the_menu_made_unlike_are_shown_apart(hass, nec):
    rig = await nec(settle=1)
    events = {"00": "01070000000500", "01": "01090000600600"}
    rig.bus.script |= {
        nec_request(f"A C23D{slot}"): nec_reply(f"B C33D{slot}{event}640D2000000000")
        for slot, event in events.items()
    }

    stored = await call(hass, "get_schedule", PLAYER, slot=1, response=True)

    shown = [(s["on_time"], len(s["weekdays"])) for s in stored[PLAYER]["schedules"]]
    assert shown == [("07:00", 7), ("09:00", 2)]


@pytest.mark.parametrize(
    ("model", "faults", "sent"),
    [
        ("nec_g3", {}, ["00600082", "11060082"]),
        (
            "nec",
            {"select_source_codes": {"HDMI 3": b"\x13"}},
            ["00600082", "11060082", "00600013"],
        ),
    ],
)
async def test_hdmi_3_has_other_codes_on_some(hass, nec, model, faults, sent):
    rig = await nec(model, faults=faults, settle=30)

    await select(hass, "HDMI 3")

    assert (writes(rig), state(hass, PLAYER, "source")) == (sent, "HDMI 3")


async def test_a_mode_that_is_acknowledged_and_ignored_is_an_error(hass, nec):
    rig = await nec(faults={"ignores_bad_values": True}, settle=30)
    mode = rig.entity_id("picture_mode")

    message = await failure(hass, "select.select_option", mode, option="srgb")

    assert ("no effect" in message, state(hass, mode)) == (True, "native")


async def test_a_panel_with_no_speakers_or_fans_has_neither(hass, nec):
    rig = await nec(lan=True, fan="none", faults={"no_sound": True})

    await call(hass, "media_player.turn_off", PLAYER)

    features = state(hass, PLAYER, "supported_features")
    assert MediaPlayerEntityFeature.VOLUME_SET not in features
    assert (state(hass), writes(rig)) == ("off", ["10B60001"])
    assert {*rig.display.writes} & {*map(nec_request, SELECTORS[1:])} == set()
    assert not hass.states.get("binary_sensor.lobby_fan")


async def test_the_oldest_have_no_screen_or_signal_on_a_cable_either(hass, nec):
    rig = await nec("nec_g1", settle=60)

    for action in ("turn_off", "turn_on"):
        await call(hass, f"media_player.{action}", PLAYER)
    await asyncio.sleep(60)

    assert writes(rig) == ["C203D60004", "C203D60001"]
    assert state(hass, rig.entity_id("identify")) == "unavailable"
    assert not hass.states.get("binary_sensor.lobby_signal")


@pytest.mark.parametrize("model", ["nec_g1", "nec_g3"])
async def test_off_is_standby_only_while_the_network_stays_on(hass, nec, model):
    rig = await nec(model, lan=True, settle=30)
    await call(hass, "media_player.turn_off", PLAYER)
    assert not rig.display.running
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(90)

    rig.display.state["lan_power"] = False
    if model == "nec_g1":
        assert "does not darken" in await failure(hass, "media_player.turn_off")
    else:
        await call(hass, "media_player.turn_off", PLAYER)
        (issue,) = ir.async_get(hass).issues.values()
        assert (state(hass), issue.translation_key) == ("off", "enable_lan_power")

    assert rig.display.running
