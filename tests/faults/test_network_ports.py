"""A display's own network port, which comes and goes with its power."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError

from ..rig import DOMAIN, PLAYER, call, history, set_volume, state

MAC = "02:00:00:00:00:01"


@pytest.mark.parametrize("answers_for", [3, 40])
@pytest.mark.parametrize("reload_after", [15, 200])
async def test_answers_that_end_are_not_counted_on(
    hass, simulate, answers_for, reload_after
):
    rig = await (await simulate("philips", lan=True)).add_entry(
        mac=MAC, off_mode="standby"
    )
    rig.display.faults.lan_alive_in_standby = True

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(answers_for)
    rig.display.faults.lan_alive_in_standby = False
    await asyncio.sleep(reload_after)
    await rig.reload()

    await call(hass, "media_player.turn_off", PLAYER)
    assert state(hass) == "off"


async def test_what_another_link_showed_is_not_counted_on(hass, hass_storage, simulate):
    """Version 1.1.0 stored it under this key for either link."""
    rig = await (await simulate(lan=True, power=False)).add_entry(mac=MAC)
    await rig.restart_with(hass_storage, answers_in_standby=True)

    await call(hass, "media_player.turn_off", PLAYER)

    assert state(hass) == "off"


async def test_answers_that_last_are_counted_on(hass, hass_storage, simulate):
    rig = await simulate(lan=True, power=False)
    rig.display.faults.lan_alive_in_standby = True
    await rig.add_entry(mac=MAC, settle=20)
    stored = hass_storage[f"{DOMAIN}.{rig.entry.entry_id}"]["data"]["displays"]
    assert stored[rig.subentry().subentry_id]["answers_in_standby_on_lan"] is True
    rig.display.wake()
    await asyncio.sleep(60)

    rig.display.faults.silent = True
    await asyncio.sleep(30)

    with pytest.raises(HomeAssistantError, match="No reply from Lobby"):
        await call(hass, "media_player.turn_off", PLAYER)


async def closing_port(hass, simulate, closes_after, boot_time, **settings):
    """Set up a display in standby whose port closes for 20 s when it is turned on."""
    rig = await simulate("hisense_e", lan=True, power=False, boot_time=boot_time)
    rig.display.faults.lan_alive_in_standby = True
    await rig.add_entry(off_mode="standby", **settings)

    async def close_port():
        await asyncio.sleep(closes_after)
        await rig.port.unplug()
        await asyncio.sleep(20)
        await rig.port.plug()

    rig.display.listeners.append(
        lambda *change: (
            change == ("power", True) and hass.async_create_task(close_port())
        )
    )
    return rig


@pytest.mark.parametrize("settings", [{}, {"mac": MAC}], ids=str)
@pytest.mark.parametrize(("closes_after", "boot_time"), [(0.05, 10), (2, 0.01)])
@pytest.mark.parametrize("wait", [4, 16])
async def test_a_port_that_closes_during_a_start_holds_commands_back(
    hass, simulate, closes_after, boot_time, settings, wait
):
    rig = await closing_port(hass, simulate, closes_after, boot_time, **settings)
    seen = history(hass)

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(wait)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    await set_volume(hass, 33)

    assert (rig.display.state["source"], rig.display.state["volume"]) == ("HDMI 2", 33)
    assert seen == ["off", "on"]


async def test_such_a_start_can_be_cancelled_and_taken_up_again(hass, simulate):
    rig = await closing_port(hass, simulate, 0.05, 10)
    seen = history(hass)

    for action in ("turn_on", "turn_off", "turn_on"):
        await call(hass, f"media_player.{action}", PLAYER)
        await asyncio.sleep(3)
    await asyncio.sleep(60)

    assert (rig.display.running, seen) == (True, ["off", "on", "off", "on"])
