"""Settings that are numbers."""

from math import isfinite

from homeassistant.components.number import (
    NumberDeviceClass,
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
)
from homeassistant.const import PERCENTAGE, Platform, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import DisplayCoordinator
from .driver.values import Range
from .entity.display import SettingEntity, async_add_for_each_display
from .entity.wall import WallSetting, async_add_wall_settings
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0

DESCRIPTIONS = {
    description.key: description
    for description in (
        NumberEntityDescription(key="backlight", native_unit_of_measurement=PERCENTAGE),
        NumberEntityDescription(
            key="max_backlight", native_unit_of_measurement=PERCENTAGE
        ),
        NumberEntityDescription(
            key="min_backlight", native_unit_of_measurement=PERCENTAGE
        ),
        NumberEntityDescription(
            key="power_on_delay",
            device_class=NumberDeviceClass.DURATION,
            native_unit_of_measurement=UnitOfTime.SECONDS,
            mode=NumberMode.BOX,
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
        entry, async_add_entities, Platform.NUMBER, DisplayNumber
    )
    async_add_wall_settings(hass, entry, async_add_entities, WallNumber)


class _Number(NumberEntity):
    """A range from the table."""

    kind = Platform.NUMBER

    key: str

    def _describe(self) -> None:
        if self.key in DESCRIPTIONS:
            self.entity_description = DESCRIPTIONS[self.key]

    @property
    def _limits(self) -> Range:
        """Return the range, which may differ between units."""
        raise NotImplementedError

    @property
    def native_min_value(self) -> int:
        return self._limits.minimum

    @property
    def native_max_value(self) -> int:
        return self._limits.maximum

    @property
    def native_step(self) -> int:
        return self._limits.step


def _whole(value: float) -> float:
    """Round what a template gives. NaN is left for the range check to refuse."""
    return round(value) if isfinite(value) else value


class DisplayNumber(SettingEntity, _Number):
    """A number of one display."""

    def __init__(self, coordinator: DisplayCoordinator, key: str) -> None:
        super().__init__(coordinator, key)
        self._describe()

    @property
    def _limits(self) -> Range:
        limits = self.setting.value
        assert isinstance(limits, Range)
        return limits

    @property
    def native_value(self) -> int | None:
        value: int | None = self.current
        return value

    async def async_set_native_value(self, value: float) -> None:
        await self._async_set(self.key, _whole(value))


class WallNumber(WallSetting, _Number):
    """A number of all the displays on a line."""

    def __init__(self, entry: DisplayConfigEntry, key: str) -> None:
        super().__init__(entry, key)
        self._describe()

    @property
    def _limits(self) -> Range:
        """Return what every unit can take."""
        each = [row.value for row in self.settings if isinstance(row.value, Range)]
        return Range(
            max(limits.minimum for limits in each),
            min(limits.maximum for limits in each),
            step=max(limits.step for limits in each),
        )

    @property
    def native_value(self) -> int | None:
        value: int | None = self.current
        return value

    async def async_set_native_value(self, value: float) -> None:
        await self._async_set(self.key, _whole(value))
