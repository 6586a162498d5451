"""Readings that are yes or no."""

from typing import Any

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import KEY_RESPONDING, KEY_WALL
from .coordinator import DisplayCoordinator
from .devices.catalog import FAULTS
from .entity.display import DisplayEntity, SettingEntity, async_add_for_each_display
from .entity.wall import WallEntity, async_add_for_wall
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0

ATTR_SILENT_DISPLAYS = "silent_displays"

DEVICE_CLASSES = {
    "network": BinarySensorDeviceClass.CONNECTIVITY,
    "presence": BinarySensorDeviceClass.OCCUPANCY,
    **dict.fromkeys(FAULTS, BinarySensorDeviceClass.PROBLEM),
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(
        entry, async_add_entities, Platform.BINARY_SENSOR, _create
    )
    async_add_for_wall(
        hass, entry, async_add_entities, lambda _: [WallResponding(entry)]
    )


def _create(coordinator: DisplayCoordinator, key: str) -> DisplayEntity:
    return (Responding if key == KEY_RESPONDING else DisplayFlag)(coordinator, key)


class Responding(DisplayEntity, BinarySensorEntity):
    """Tells a display that is off from one that is silent."""

    kind = Platform.BINARY_SENSOR
    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY

    @property
    def available(self) -> bool:
        return True

    @property
    def is_on(self) -> bool | None:
        return self.coordinator.data.responding


class WallResponding(WallEntity, BinarySensorEntity):
    """Off while any display of the wall is silent, and names those that are."""

    reads = ()
    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _attr_translation_key = KEY_RESPONDING

    def __init__(self, entry: DisplayConfigEntry) -> None:
        super().__init__(entry)
        self._attr_unique_id = f"{entry.entry_id}_{KEY_WALL}_{KEY_RESPONDING}"

    @property
    def is_on(self) -> bool | None:
        each = {member.data.responding for member in self._members}
        return False if False in each else True if each == {True} else None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        silent = [each for each in self._members if each.data.responding is False]
        names = [(m.device and m.device.name_by_user) or m.name for m in silent]
        return {ATTR_SILENT_DISPLAYS: names}


class DisplayFlag(SettingEntity, BinarySensorEntity):
    """A toggle that can only be read."""

    kind = Platform.BINARY_SENSOR

    @property
    def device_class(self) -> BinarySensorDeviceClass | None:
        return DEVICE_CLASSES.get(self.key)

    @property
    def is_on(self) -> bool | None:
        on: bool | None = self.current
        return on
