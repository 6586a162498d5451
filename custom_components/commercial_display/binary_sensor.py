"""Readings that are yes or no."""

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import KEY_RESPONDING
from .coordinator import DisplayCoordinator
from .devices.catalog import FAULTS
from .entity.display import DisplayEntity, SettingEntity, async_add_for_each_display
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0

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
