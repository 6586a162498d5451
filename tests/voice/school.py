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

from .home import add_device, add_speaker, area_id

REQUESTS = Path(__file__).with_name("requests")
HOUSE = json.loads((REQUESTS / "house.json").read_bytes())
TV = "DVI"
"""The simulated series has no tuner, so this input is renamed to TV."""


@dataclass
class School:
    """Each thing by its id in the house."""

    rigs: dict = field(default_factory=dict)
    things: dict = field(default_factory=dict)
    satellites: dict = field(default_factory=dict)

    @classmethod
    async def build(cls, hass, simulate):
        school = cls()
        for floor in HOUSE["floors"]:
            floor_id = fr.async_get(hass).async_create(floor["name"]).floor_id
            for name in floor["areas"]:
                ar.async_get(hass).async_update(area_id(hass, name), floor_id=floor_id)
        for thing in HOUSE["things"]:
            assert await async_setup_component(hass, thing["domain"], {})
            school.things[thing["id"]] = add_device(
                hass, thing["domain"], thing["name"], thing["area"]
            )
        for satellite in HOUSE["satellites"]:
            school.satellites[satellite["id"]] = add_speaker(hass, satellite["area"])
        for display in HOUSE["displays"]:
            rig = await simulate(**HOUSE["display_start"])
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
            school.rigs[display["id"]] = rig
        await asyncio.sleep(10)
        return school

    def values(self):
        """Return the values of each simulated display that the house describes."""
        return {
            name: {key: rig.display.state[key] for key in HOUSE["display_start"]}
            | {"brightness": rig.display.state["brightness"]}
            for name, rig in self.rigs.items()
        }

    def having(self, key, value):
        """Return the ids of the displays that have a value."""
        return {name for name, values in self.values().items() if values[key] == value}
