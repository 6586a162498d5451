"""What sets LG apart: replies that name half a command, input codes, and waking."""

import asyncio

import pytest

from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from tests.actions.errors import failure
from tests.rig import PLAYER, WALL, call, history, set_volume, state

SERIES = "lg_signage"


async def select(hass, source):
    await call(hass, "media_player.select_source", PLAYER, source=source)


def writes(rig):
    return [frame.decode().strip() for frame in rig.display.writes]


def has_volume(hass):
    features = state(hass, PLAYER, "supported_features")
    return MediaPlayerEntityFeature.VOLUME_SET in features


async def test_set_ids_are_hex_and_a_broadcast_may_be_answered(hass, line):
    rig = await line(SERIES, ids=[10, 1000], answers_broadcasts=True)

    await set_volume(hass, 45, "media_player.wall_1000")
    await set_volume(hass, 30, WALL)

    assert [*rig.displays[1].writes] == [b"kf 3e8 2d\r", b"kf 00 1e\r"]
    assert b"ka 0a ff\r" in rig.bus.requests
    assert rig.values("volume") == [30, 30]


async def test_late_replies_are_never_taken_for_another_settings(hass, simulate):
    """The replies to kg and mg look alike, and there is no checksum."""
    assert await async_setup_component(hass, "homeassistant", {})
    rig = await simulate(SERIES, contrast=33, backlight=80)
    await rig.add_entry(options={"scan_interval": 300})
    backlight = rig.entity_id("backlight")
    seen, late = history(hass, backlight), [b"g 01 OK21x"] * 2
    rig.bus.script[b"kg 01 ff\r"] = None
    for _ in late:
        await failure(hass, "send_command", command="kg")

    def answer_late(frame, _):
        if frame == b"mg 01 ff\r":
            rig.bus.script[frame] = late.pop() if late else b"g 01 OK50x"

    rig.bus.on_request = answer_late
    await call(hass, "homeassistant.update_entity", backlight)

    assert (late, seen) == ([], ["80"])


async def test_a_refused_input_gets_its_other_codes_and_then_the_one_it_reports(
    hass, simulate
):
    rig = await simulate(SERIES, pc_inputs=["HDMI 1"])
    rig.display.faults.select_source_codes = {"HDMI 3": b"\xa6"}
    await rig.add_entry()

    await select(hass, "HDMI 3")
    assert writes(rig) == ["xb 01 92", "xb 01 a2", "xb 01 96", "xb 01 a6"]
    await rig.reload()
    for source in ("HDMI 1", "HDMI 3"):
        await select(hass, source)
        assert state(hass, PLAYER, "source") == source

    assert writes(rig)[4:] == ["xb 01 a0", "xb 01 a6"]
    assert rig.display.state["pc_inputs"] == ["HDMI 1"]


async def test_a_display_that_refuses_while_it_starts_gets_no_other_code(hass, line):
    rig = await line(SERIES, power=False)
    rig.display.faults.refuses_after_boot = 8

    await call(hass, "media_player.turn_on", PLAYER)
    await select(hass, "HDMI 2")

    assert {*writes(rig)} == {"ka 01 01", "xb 01 91"}
    assert rig.display.state["source"] == "HDMI 2"


async def test_a_panel_with_no_speakers_has_no_volume_and_is_otherwise_whole(
    hass, simulate
):
    rig = await simulate(SERIES, lan=True)
    rig.display.faults.no_sound = True
    await rig.add_entry(settle=20)

    await select(hass, "HDMI 2")
    await call(hass, "media_player.turn_off", PLAYER)

    assert not has_volume(hass)
    assert (state(hass), writes(rig)) == ("off", ["xb 01 91", "kd 01 01"])


async def test_refusing_everything_while_media_plays_is_no_lack_of_speakers(
    hass, simulate
):
    rig = await simulate(SERIES)
    rig.display.faults.playing_media = True
    await rig.add_entry(settle=30)
    assert (state(hass), has_volume(hass)) == ("on", True)

    rig.display.faults.playing_media = False
    await asyncio.sleep(90)

    assert state(hass, PLAYER, "volume_level") == 0.2


async def test_a_hotel_tv_has_no_model_or_sensors(hass, simulate):
    rig = await simulate("lg_hotel_tv", source="TV", tuner="analog")
    rig.series = SERIES
    rig.display.faults.ignores_unsupported = True
    rig.bus.faults.echo = rig.display.faults.crlf = True
    await rig.add_entry(settle=300)

    await select(hass, "HDMI 1")
    await select(hass, "TV")

    assert writes(rig) == ["xb 01 90", "xb 01 10"]
    assert (rig.device.model, state(hass, PLAYER, "volume_level")) == ("LG", 0.2)
    assert not hass.states.async_entity_ids("sensor")


@pytest.mark.parametrize(
    ("menu", "mac", "sleeps", "issues"),
    [
        ({}, None, False, ["enable_network_ready"]),
        ({}, "02:00:00:00:00:01", False, ["enable_network_ready"]),
        ({"wake_on_lan": True}, None, False, ["enable_network_ready"]),
        ({"wake_on_lan": True}, "02:00:00:00:00:01", True, []),
        ({"wake_on_lan": True, "pm_mode": "network_ready"}, None, True, []),
    ],
)
async def test_off_is_standby_only_if_the_display_says_that_it_can_be_woken(
    hass, simulate, menu, mac, sleeps, issues
):
    rig = await simulate(SERIES, lan=True, **menu)
    rig.display.faults.network_dozes, rig.display.faults.late_power_ack = 5, True
    await rig.add_entry(**{"mac": mac} if mac else {})

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(30)
    assert (state(hass), rig.display.running) == ("off", not sleeps)
    assert [i.translation_key for i in ir.async_get(hass).issues.values()] == issues

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(60)
    assert (state(hass), rig.display.running) == ("on", True)
    assert rig.display.state["screen"]


async def test_refusing_power_on_is_no_failure_if_the_display_is_on(hass, line):
    rig = await line(SERIES)
    rig.display.faults.refuses_power_on_when_on = True

    await call(hass, "media_player.turn_on", PLAYER)

    assert (state(hass), writes(rig)) == ("on", ["ka 01 01"])
