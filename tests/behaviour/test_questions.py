"""A unit's answers fit its table, and are remembered."""

import asyncio

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from ..rig import PLAYER, WALL, call, state

STATUS = bytes.fromhex("AA 00 01 00 01")
STATUS_REFUSED = bytes.fromhex("AA FF 01 03 4E 00 01 52")
VERSION = bytes.fromhex("06 01 00 A2 00 A5")


def issues(hass):
    return [issue.translation_key for issue in ir.async_get(hass).issues.values()]


async def answers(hass, rig):
    report = await async_get_config_entry_diagnostics(hass, rig.entry)
    return report["displays"][0]["answers"]


async def restart(rig):
    rig.display.state["power"] = False
    await asyncio.sleep(15)
    rig.display.wake()
    await asyncio.sleep(50)


async def test_a_refused_status_query_is_replaced_and_asked_again_at_a_start(
    hass, simulate
):
    rig = await simulate("samsung", volume=35, source="HDMI 2")
    rig.bus.script[STATUS] = STATUS_REFUSED
    await rig.add_entry()
    shown = [state(hass, PLAYER, name) for name in ("volume_level", "source")]
    assert shown == [0.35, "HDMI 2"]
    assert {"AA 12 01 00 13", "AA 13 01 00 14", "AA 14 01 00 15"} <= {*rig.sent}

    rig.display.state["power"] = False
    await rig.reload()
    assert (await answers(hass, rig))["status"] is None

    rig.bus.script.clear()
    await restart(rig)
    assert (await answers(hass, rig))["status"] is True

    rig.bus.script[STATUS] = STATUS_REFUSED
    await restart(rig)
    assert (await answers(hass, rig))["status"] is None


async def test_a_command_waits_for_the_answer_that_it_depends_on(hass, line):
    rig = await line("philips", power=False)
    rig.bus.script[VERSION] = bytes.fromhex("06 01 01 00 18 1E")
    hass.loop.call_later(20, rig.bus.script.clear)

    await call(hass, "media_player.turn_on", PLAYER)
    await call(hass, "remote.send_command", "remote.lobby_remote", command="up")

    assert [*rig.display.keys] == ["up"]


async def test_a_unit_that_never_answers_gets_nothing_that_depends_on_it(
    hass, simulate
):
    rig = await simulate("philips")
    rig.bus.script[VERSION] = None
    await rig.add_entry(settle=1)

    with pytest.raises(HomeAssistantError, match=r"2\.10"):
        await call(hass, "remote.send_command", "remote.lobby_remote", command="up")

    assert rig.writes == []


async def test_a_samsung_sleeps_only_while_its_network_standby_is_on(hass, line):
    rig = await line("samsung", lan=True, network_standby=True)
    await call(hass, "media_player.turn_off", PLAYER)
    assert (rig.display.state["power"], issues(hass)) == (False, [])
    await asyncio.sleep(120)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(60)

    rig.display.state["network_standby"] = False
    await call(hass, "media_player.turn_off", PLAYER)
    assert (rig.display.running, rig.display.state["screen"]) == (True, False)
    assert issues(hass) == ["enable_network_standby"]

    rig.display.state["network_standby"] = True
    await asyncio.sleep(70)
    assert issues(hass) == []


async def replace_in_standby(hass, rig, player=PLAYER):
    """Put a unit with SICP 1.86 in the place of the last display."""
    await call(hass, "media_player.turn_off", player)
    await asyncio.sleep(30)
    rig.displays[-1].state["protocol_version"] = "V1.86"
    rig.bus.requests.clear()


@pytest.mark.usefixtures("all_entities")
async def test_a_replacement_gets_nothing_by_the_former_answers(hass, line):
    rig = await line("philips")
    await replace_in_standby(hass, rig)
    rig.bus.script[VERSION] = bytes.fromhex("06 01 01 00 18 1E")
    hass.loop.call_later(20, rig.bus.script.clear)

    await call(hass, "switch.turn_on", "switch.lobby_allow_remote_control")
    await call(hass, "media_player.turn_on", PLAYER)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    await asyncio.sleep(10)

    assert {frame for frame in rig.sent if frame[9:11] in ("1C", "AC")} == {
        "06 01 00 1C 03 18",
        "09 01 00 AC 05 01 01 00 A1",
    }


async def test_a_wall_sends_no_broadcast_by_the_former_answers(hass, line):
    rig = await line("philips", ids=[1, 2])
    await replace_in_standby(hass, rig, WALL)

    await call(hass, "media_player.turn_on", WALL)
    await call(hass, "media_player.select_source", WALL, source="HDMI 2")

    assert {frame for frame in rig.sent if frame[9:11] == "AC"} == {
        "09 01 00 AC 06 00 01 00 A3",
        "09 02 00 AC 05 01 01 00 A2",
    }


async def test_a_wall_asks_each_display_whether_it_still_wakes(hass, line):
    menu = {"power_save": "mode_3", "power_on_mode": "on"}
    rig = await line("philips", ids=[1, 2], lan=True, **menu)
    await asyncio.sleep(30)
    rig.displays[1].state["power_save"] = "mode_1"

    await call(hass, "media_player.turn_off", WALL)

    assert rig.values("power") == [False, True]


async def test_a_lost_reply_does_not_leave_standby_to_the_former_answer(hass, line):
    rig = await line("samsung", lan=True, network_standby=True)
    rig.display.state["network_standby"] = False
    rig.bus.script[bytes.fromhex("AA B5 01 00 B6")] = None
    hass.loop.call_later(0.9, rig.bus.script.clear)

    await call(hass, "media_player.turn_off", PLAYER)

    assert (rig.display.running, rig.display.state["screen"]) == (True, False)


async def test_refusals_in_standby_are_no_answer(hass, line):
    rig = await line("samsung", lan=True, network_standby=True)

    for _ in range(12):
        await call(hass, "media_player.turn_off", PLAYER)

    assert (await answers(hass, rig))["network_standby"] is True


async def test_an_answer_that_was_lost_in_an_unseen_start_comes_back(hass, simulate):
    """After a power cut, Home Assistant may first meet a display that is not ready."""
    rig = await simulate("philips", fitted_sources=["HDMI 1", "VGA"])
    await rig.add_entry()
    rig.bus.script[bytes.fromhex("05 01 00 AB AF")] = bytes.fromhex("06 01 01 00 18 1E")
    await rig.reload()

    rig.bus.script.clear()
    await asyncio.sleep(60)

    assert state(hass, attribute="source_list") == ["HDMI 1", "VGA"]
