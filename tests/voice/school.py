"""A school with eight displays among lights, plugs, blinds and other players."""

import asyncio
from dataclasses import dataclass, field
import json
from pathlib import Path

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)
from homeassistant.setup import async_setup_component

from .home import add_device, area_id

REQUESTS = Path(__file__).with_name("requests")
HOUSE = json.loads((REQUESTS / "house.json").read_bytes())
TV = "DVI"
"""The simulated series has no tuner, so this input is renamed to TV."""


@dataclass
class School:
    """The lines by their ids in the house, and the other things' ids by entity id."""

    rigs: dict = field(default_factory=dict)
    things: dict = field(default_factory=dict)

    @classmethod
    async def build(cls, hass, simulate, series="hisense_dm"):
        school, floors = cls(), fr.async_get(hass)
        for floor in HOUSE["floors"]:
            floor_id = (
                floors.async_get_floor_by_name(floor["name"])
                or floors.async_create(floor["name"])
            ).floor_id
            for name in floor["areas"]:
                ar.async_get(hass).async_update(area_id(hass, name), floor_id=floor_id)
        for thing in HOUSE["things"]:
            assert await async_setup_component(hass, thing["domain"], {})
            entity_id = add_device(hass, thing["domain"], thing["name"], thing["area"])
            if thing["domain"] == "media_player":
                attributes = hass.states.get(entity_id).attributes
                hass.states.async_set(entity_id, "playing", attributes)
            school.things[entity_id] = thing["id"]
        for display in HOUSE["displays"]:
            rig = await simulate(series)
            rig.display.state.update(_start_of(rig))
            renamed = {TV: "TV", **display.get("renamed_sources", {})}
            await rig.add_entry(settle=0, source_names=renamed)
            dr.async_get(hass).async_update_device(
                rig.device.id,
                name_by_user=display["name"],
                area_id=area_id(hass, display["area"]),
            )
            er.async_get(hass).async_update_entity(
                rig.entity_id("display"),
                aliases=[er.COMPUTED_NAME, *display["aliases"]],
            )
            # The house's displays have a backlight and no separate brightness.
            er.async_get(hass).async_update_entity(
                rig.entity_id("brightness"), disabled_by=er.RegistryEntryDisabler.USER
            )
            school.rigs[display["id"]] = rig
        await asyncio.sleep(45)  # Disabling an entity reloads its line.
        return school

    def values(self):
        """Return each simulated display's values."""
        return {name: {**rig.display.state} for name, rig in self.rigs.items()}

    async def reset(self, before):
        """Put every display as it starts, apart from some values, and let that show."""
        old = self.values()
        for name, rig in self.rigs.items():
            rig.display.state.update(_start_of(rig) | before.get(name, {}))
        if self.values() != old:
            await asyncio.sleep(70)

    def having(self, key, value):
        """Return the ids of the displays that have a value."""
        return {name for name, values in self.values().items() if values[key] == value}


def _start_of(rig):
    start = HOUSE["display_start"]
    return {key: value for key, value in start.items() if key in rig.display.state}
