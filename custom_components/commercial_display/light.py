"""Lights that are built into a display, such as the LED strips of a room panel."""

from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_RGB_COLOR,
    ColorMode,
    LightEntity,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .driver.table import LED_COLOR
from .driver.values import Color
from .entity.display import SettingEntity, async_add_for_each_display
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0

_FULL = 255
_WHITE = (_FULL, _FULL, _FULL)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(entry, async_add_entities, Platform.LIGHT, DisplayLight)


def _scaled(levels: tuple[int, ...], brightness: int) -> tuple[int, int, int]:
    """Return the same color, with its highest level at this brightness."""
    red, green, blue = (round(each * brightness / max(levels)) for each in levels)
    return red, green, blue


class DisplayLight(SettingEntity, LightEntity):
    """A color from the table. Its brightness is that of its highest level."""

    kind = Platform.LIGHT
    _attr_color_mode = ColorMode.RGB
    _attr_supported_color_modes = {ColorMode.RGB}

    @property
    def _levels(self) -> tuple[int, ...]:
        """Return its red, green and blue, or while it is off those that it last had."""
        color = self.current or self.coordinator.data.values.get(LED_COLOR)
        return tuple(bytes.fromhex(color)) if color else _WHITE

    @property
    def is_on(self) -> bool | None:
        return None if self.current is None else bool(self.current)

    @property
    def brightness(self) -> int:
        return max(self._levels)

    @property
    def rgb_color(self) -> tuple[int, int, int]:
        return _scaled(self._levels, _FULL)

    async def async_turn_on(self, **kwargs: Any) -> None:
        color, kind = kwargs.get(ATTR_RGB_COLOR, self._levels), self.setting.value
        assert isinstance(kind, Color)
        if not any(color):
            await self.async_turn_off()
            return
        levels = _scaled(color, kwargs.get(ATTR_BRIGHTNESS, self.brightness))
        await self._async_set(self.key, kind.nearest(levels))

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self._async_set(self.key, False)
