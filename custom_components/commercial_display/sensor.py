"""Readings."""

from datetime import datetime

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import (
    PERCENTAGE,
    Platform,
    UnitOfRatio,
    UnitOfTemperature,
    UnitOfTime,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.typing import StateType
from homeassistant.util import dt as dt_util

from .coordinator import DisplayCoordinator
from .driver.values import Choice
from .entity.display import SettingEntity, async_add_for_each_display
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0

DESCRIPTIONS = {
    description.key: description
    for description in (
        SensorEntityDescription(
            key="temperature",
            device_class=SensorDeviceClass.TEMPERATURE,
            native_unit_of_measurement=UnitOfTemperature.CELSIUS,
            state_class=SensorStateClass.MEASUREMENT,
            suggested_display_precision=0,
        ),
        SensorEntityDescription(
            key="room_temperature",
            device_class=SensorDeviceClass.TEMPERATURE,
            native_unit_of_measurement=UnitOfTemperature.CELSIUS,
            state_class=SensorStateClass.MEASUREMENT,
        ),
        SensorEntityDescription(
            key="humidity",
            device_class=SensorDeviceClass.HUMIDITY,
            native_unit_of_measurement=PERCENTAGE,
            state_class=SensorStateClass.MEASUREMENT,
        ),
        # No source gives its unit.
        SensorEntityDescription(
            key="ambient_light", state_class=SensorStateClass.MEASUREMENT
        ),
        SensorEntityDescription(
            key="co2",
            device_class=SensorDeviceClass.CO2,
            native_unit_of_measurement=UnitOfRatio.PARTS_PER_MILLION,
            state_class=SensorStateClass.MEASUREMENT,
        ),
        SensorEntityDescription(
            key="operating_hours",
            device_class=SensorDeviceClass.DURATION,
            native_unit_of_measurement=UnitOfTime.HOURS,
            state_class=SensorStateClass.TOTAL_INCREASING,
            suggested_display_precision=0,
        ),
        SensorEntityDescription(key="clock", device_class=SensorDeviceClass.TIMESTAMP),
        SensorEntityDescription(
            key="volume_level", native_unit_of_measurement=PERCENTAGE
        ),
    )
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(
        entry, async_add_entities, Platform.SENSOR, DisplaySensor
    )


class DisplaySensor(SettingEntity, SensorEntity):
    """A row that can only be read."""

    kind = Platform.SENSOR

    def __init__(self, coordinator: DisplayCoordinator, key: str) -> None:
        super().__init__(coordinator, key)
        if key in DESCRIPTIONS:
            self.entity_description = DESCRIPTIONS[key]
        if isinstance(choice := self.setting.value, Choice):
            self._attr_device_class = SensorDeviceClass.ENUM
            self._attr_options = [*choice.options]

    @property
    def native_value(self) -> StateType | datetime:
        value: StateType | datetime = self.current
        if isinstance(value, datetime):
            return value.replace(tzinfo=dt_util.get_default_time_zone())
        return value
