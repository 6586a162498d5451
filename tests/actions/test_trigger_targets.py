"""The turn-on trigger, while what is in its target comes and goes."""

import asyncio

from pytest_homeassistant_custom_component.common import async_mock_service

from tests.behaviour.test_trigger import TRIGGER, automate
from tests.rig import PLAYER, call, device_of, state


async def test_it_waits_for_a_display_that_is_added_later(hass, line):
    plugs = async_mock_service(hass, "test", "plug")
    await automate(hass, TRIGGER | {"entity_id": PLAYER})
    devices = []

    for _ in range(2):
        rig = await line()
        devices.append(device_of(hass))
        await call(hass, "media_player.turn_on", PLAYER)
        await hass.config_entries.async_remove(rig.entry.entry_id)
        await asyncio.sleep(1)

    assert [plug.data["device"] for plug in plugs] == devices


async def test_an_empty_target_is_no_error(hass, line, caplog):
    await line()
    await automate(hass, TRIGGER | {"target": {"entity_id": []}})

    assert state(hass, "automation.wake") == "on"
    assert "ERROR" not in caplog.text
