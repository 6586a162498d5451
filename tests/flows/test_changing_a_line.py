"""What stays and what goes when a line's displays or its series change."""

import asyncio

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from tests.blueprints.test_iphone_remote import errors
from tests.check.owner import Owner, notifications
from tests.rig import WALL, device_of, state


async def test_a_reload_while_a_display_is_being_deleted_keeps_the_wall(hass, line):
    rig = await line(ids=[1, 2, 3])
    er.async_get(hass).async_update_entity(WALL, name="Foyer")
    device = device_of(hass, WALL)
    # Deleting it takes a while, since the check must first light its screen again.
    await Owner.check(rig, "screen", until="check_screen_first")
    assert not rig.display.state["screen"]

    hass.config_entries.async_remove_subentry(rig.entry, rig.subentry().subentry_id)
    await rig.reload()

    assert (rig.display.state["screen"], notifications(hass)) == (True, [])
    assert (device_of(hass, WALL), state(hass, WALL, "friendly_name")) == (
        device,
        "Foyer",
    )
    assert state(hass, WALL) == "on"


@pytest.mark.parametrize("moment", ["unload_in_progress", "setup_in_progress"])
async def test_a_display_can_be_deleted_in_the_middle_of_a_reload(
    hass, line, caplog, moment
):
    rig = await line(ids=[1, 2, 3])
    device, third = device_of(hass, WALL), rig.subentry(3).subentry_id

    @callback
    def delete(_):
        if rig.entry.state.value == moment and third in rig.entry.subentries:
            hass.config_entries.async_remove_subentry(rig.entry, third)

    async_track_state_change_event(hass, WALL, delete)
    await rig.reload()

    assert third not in rig.entry.subentries
    assert (device_of(hass, WALL), state(hass, WALL)) == (device, "on")
    report = await async_get_config_entry_diagnostics(hass, rig.entry)
    assert [each["data"]["display_id"] for each in report["displays"]] == [1, 2]
    assert errors(caplog) == []


async def test_a_change_of_series_removes_the_wall_settings_that_it_lacks(hass, line):
    rig = await line(ids=[1, 2])

    def wall():
        return {e.entity_id for e in rig.entities() if e.config_subentry_id is None}

    before = wall()
    hass.config_entries.async_update_entry(
        rig.entry, data=rig.entry.data | {"series": "hisense_e"}
    )
    await asyncio.sleep(5)

    assert before - wall() == {"number.video_wall_backlight"}
    assert wall() >= {WALL, "number.video_wall_brightness"}
