"""Displays that are slow to start, silent, or off the mains."""

import asyncio
import logging

import pytest

from homeassistant.exceptions import HomeAssistantError

from ..rig import PLAYER, call, history, logged, state

FRAMINGS = pytest.mark.parametrize(
    "series", ["hisense_dm", "hisense_e", "benq", "lumien"]
)


@FRAMINGS
async def test_a_display_that_is_silent_at_start_can_be_turned_on(
    hass, simulate, series
):
    rig = await simulate(series, power=False)
    rig.display.faults.silent_in_standby = True
    await rig.add_entry()
    assert (state(hass), state(hass, "binary_sensor.lobby_responding")) == (
        "off",
        "off",
    )

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(20)

    assert (state(hass), state(hass, "binary_sensor.lobby_responding")) == ("on", "on")
    assert state(hass, "number.lobby_brightness") == "50"


@FRAMINGS
async def test_a_90_second_boot_is_quiet_and_steady(hass, line, caplog, series):
    rig = await line(series, power=False, boot_time=90)
    seen = history(hass)
    rig.bus.requests.clear()

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.gather(
        call(hass, "media_player.volume_set", PLAYER, volume_level=0.1),
        call(hass, "media_player.select_source", PLAYER, source="HDMI 2"),
        call(hass, "media_player.volume_set", PLAYER, volume_level=0.3),
    )

    assert len(rig.sent) < 45
    assert (rig.display.state["source"], rig.display.state["volume"]) == ("HDMI 2", 30)
    await asyncio.sleep(30)
    assert seen == ["off", "on"]
    assert not [
        r
        for r in caplog.records
        if r.levelno > logging.INFO and "Lobby" in r.getMessage()
    ]


@FRAMINGS
async def test_a_display_that_never_comes_up_goes_back_to_off(
    hass, line, caplog, series
):
    rig = await line(series, power=False)
    rig.display.faults.never_boots = True
    seen = history(hass)

    await call(hass, "media_player.turn_on", PLAYER)
    with pytest.raises(HomeAssistantError):
        await call(hass, "media_player.volume_set", PLAYER, volume_level=0.3)

    assert seen == ["off", "on", "off"]
    assert "Lobby did not start within 120 seconds" in logged(caplog)


async def test_commands_that_wait_for_a_boot_are_bounded(hass, line):
    rig = await line(power=False)
    await call(hass, "media_player.turn_on", PLAYER)

    outcomes = await asyncio.gather(
        *(
            call(hass, "remote.send_command", "remote.lobby_remote", command="up")
            for _ in range(70)
        ),
        return_exceptions=True,
    )

    assert [error.translation_key for error in outcomes if error] == ["queue_full"] * 6
    assert len(rig.display.keys) == 64


@FRAMINGS
@pytest.mark.parametrize("silent", [False, True])
async def test_power_off_needs_no_acknowledgement(hass, line, series, silent):
    rig = await line(series)
    rig.display.faults.no_power_off_ack = True
    rig.display.faults.silent_in_standby = silent
    seen = history(hass)

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(60)

    assert seen == ["on", "off"]
    assert len(rig.writes) == 1


@FRAMINGS
async def test_a_lost_power_off_is_sent_again(hass, line, series):
    rig = await line(series)
    rig.display.faults.drop_requests = 1

    await call(hass, "media_player.turn_off", PLAYER)

    assert rig.display.state["power"] is False


@pytest.mark.parametrize("series", ["hisense_dm", "benq"])
async def test_a_display_that_stays_on_is_not_shown_as_off(hass, line, series):
    rig = await line(series)
    rig.display.faults.refuses = {"power"}

    with pytest.raises(HomeAssistantError):
        await call(hass, "media_player.turn_off", PLAYER)

    assert (state(hass), rig.display.running) == ("on", True)


@pytest.mark.parametrize("series", ["hisense_dm", "benq", "lumien"])
@pytest.mark.parametrize("unacknowledged", [False, True])
async def test_a_reboot_is_sent_once_and_reads_on_throughout(
    hass, line, series, unacknowledged
):
    rig = await line(series, boot_time=40)
    rig.display.faults.no_power_off_ack = unacknowledged
    seen = history(hass)

    await call(hass, "button.press", "button.lobby_reboot")
    await call(hass, "media_player.volume_set", PLAYER, volume_level=0.3)

    assert ([*rig.display.events], seen) == (["reboot"], ["on"])


async def test_a_lost_reboot_is_an_error(hass, line):
    rig = await line()
    rig.display.faults.drop_requests = 1

    with pytest.raises(HomeAssistantError, match="No reply"):
        await call(hass, "button.press", "button.lobby_reboot")

    assert [*rig.display.events] == []


@pytest.mark.parametrize(
    ("series", "lan"), [("hisense_dm", False), ("hisense_dm", True), ("benq", True)]
)
async def test_a_night_off_the_mains_logs_two_lines(hass, line, caplog, series, lan):
    rig = await line(series, lan=lan)
    await asyncio.sleep(20)
    seen = history(hass)

    rig.display.mains = False
    await asyncio.sleep(3600)
    rig.display.mains = True
    await asyncio.sleep(20)

    assert logged(caplog) == ["Lobby is not responding", "Lobby is responding again"]
    assert seen == ["on", "off", "on"]


async def test_the_second_reply_to_power_on_answers_no_poll(hass, line):
    rig = await line(ids=[1, 2], boot_time=4)
    rig.displays[1].state["power"] = False
    await asyncio.sleep(10)
    seen = history(hass, "media_player.wall_1", "volume_level")

    # Display 2 finishes booting, and says so, while display 1 owes a reply.
    rig.displays[1].faults.never_boots = True
    await call(hass, "media_player.turn_on", "media_player.wall_2")
    await asyncio.sleep(5)
    rig.bus.on_request = lambda frame, _: (
        frame[8] == 1 and rig.displays[1].faults.clear()
    )
    await asyncio.sleep(10)

    assert seen == [0.2]
    assert state(hass, "media_player.wall_2", "volume_level") == 0.2
