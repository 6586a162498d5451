"""A unit's answers fit its table, and are remembered."""

import asyncio

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from ..rig import PLAYER, call, state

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
