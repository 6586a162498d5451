"""The blueprint that darkens a screen with no signal or no one present."""

from asyncio import sleep

import pytest

from tests.rig import PLAYER, call

DOOR, DESK = "binary_sensor.door", "binary_sensor.desk"
SIGNAL = "binary_sensor.lobby_signal"
SCREEN = "switch.lobby_screen"


@pytest.fixture
def watch(automate):
    async def create(**inputs):
        await automate("screen_off_when_idle", screen=SCREEN, minutes=1, **inputs)

    return create


async def lit_after(rig, seconds):
    await sleep(seconds)
    return rig.display.state["screen"]


@pytest.mark.parametrize("off_mode", ["standby", "screen_off"])
async def test_the_screen_follows_the_signal(simulate, watch, off_mode):
    rig = await (await simulate()).add_entry(off_mode=off_mode)
    await watch(signal=SIGNAL)

    rig.display.state["signal"] = False
    assert await lit_after(rig, 55)
    assert not await lit_after(rig, 70)
    assert rig.display.state["power"]
    rig.display.state["signal"] = True
    assert await lit_after(rig, 7)


async def test_every_sensor_must_say_that_the_room_is_empty(hass, line, watch):
    rig = await line()
    hass.states.async_set(DOOR, "off")
    hass.states.async_set(DESK, "unavailable")
    await watch(presence=[DOOR, DESK])
    assert await lit_after(rig, 125)

    for news in ("on", "unknown", "unavailable"):
        hass.states.async_set(DESK, "off")
        assert not await lit_after(rig, 121)
        hass.states.async_set(DESK, news)
        assert await lit_after(rig, 1), news


async def test_a_signal_does_not_light_an_empty_room(hass, line, watch):
    rig = await line(signal=False)
    hass.states.async_set(DOOR, "off")
    await watch(signal=SIGNAL, presence=[DOOR])
    assert not await lit_after(rig, 125)

    rig.display.state["signal"] = True
    assert not await lit_after(rig, 65)
    hass.states.async_set(DOOR, "on")
    assert await lit_after(rig, 1)


@pytest.mark.parametrize("look", [True, False])
async def test_it_looks_for_a_signal_on_the_hour(it_is, line, watch, look):
    it_is("mon 12:59")
    rig = await line(signal=False, screen=False)
    await watch(signal=SIGNAL, look_hourly=look)

    assert await lit_after(rig, 60) is look
    assert not await lit_after(rig, 120)


async def test_standby_is_left_alone_and_the_screen_is_lit_after_it(hass, line, watch):
    rig = await line(signal=False)
    await watch(signal=SIGNAL)
    assert not await lit_after(rig, 125)

    await call(hass, "media_player.turn_off", PLAYER)
    writes = rig.writes
    await sleep(125)
    assert rig.writes == writes
    rig.display.state.update(power=True, signal=True)
    assert await lit_after(rig, 30)


async def test_a_command_that_was_lost_is_sent_again(hass, simulate, watch):
    rig = await (await simulate()).add_entry(off_mode="screen_off")
    hass.states.async_set(DOOR, "off")
    await watch(presence=[DOOR])
    assert not await lit_after(rig, 125)

    rig.display.faults.silent = True
    hass.states.async_set(DOOR, "on")
    assert not await lit_after(rig, 60)
    rig.display.faults.silent = False
    assert await lit_after(rig, 90)


async def test_a_restart_lights_a_screen_whose_sensor_is_gone(simulate, watch):
    rig = await simulate(screen=False)
    await rig.add_entry(settle=0, off_mode="screen_off")

    await watch(restart=True, presence=[DOOR])

    assert await lit_after(rig, 15)


async def test_with_no_sensor_the_screen_stays_lit(line, watch):
    rig = await line(signal=False)
    await watch()

    assert await lit_after(rig, 125)
