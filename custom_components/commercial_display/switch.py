"""Settings that are on or off."""

from typing import Any

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import SettingEntity, async_add_for_each_display
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(
        entry, async_add_entities, Platform.SWITCH, DisplaySwitch
    )


class DisplaySwitch(SettingEntity, SwitchEntity):
    """A toggle from the table."""

    kind = Platform.SWITCH

    @property
    def is_on(self) -> bool | None:
        state = self.coordinator.data
        if self.key in self.coordinator.series.lights and not state.awake:
            return False if state.on is False else None
        on: bool | None = self.current
        return on

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._async_set(self.key, True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        try:
            await self._async_set(self.key, False)
        except HomeAssistantError as err:
            # A screen is dark in standby, and "everything off" may get there first.
            if self.is_on is not False or err.translation_key != "display_off":
                raise
