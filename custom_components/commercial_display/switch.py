"""Settings that are on or off."""

from typing import Any

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import DisplayCoordinator
from .entity.display import SettingEntity, async_add_for_each_display
from .entity.wall import WallSetting, async_add_wall_settings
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
    async_add_wall_settings(hass, entry, async_add_entities, WallSwitch)


def _is_on(coordinator: DisplayCoordinator, key: str) -> bool | None:
    state = coordinator.data
    if key in coordinator.series.lights and not state.awake:
        return False if state.on is False else None
    on: bool | None = state.values.get(key)
    return on


def _stays_lit(
    coordinator: DisplayCoordinator, key: str, context: Context | None
) -> bool:
    """Tell whether one scene both turns a display on and its screen off.

    Turning on lights the screen, and Home Assistant leaves out a switch that is off
    already. So such a scene can have the same result every time only if the light wins.
    """
    return key in coordinator.series.lights and coordinator.is_being_turned_on_by(
        context
    )


class DisplaySwitch(SettingEntity, SwitchEntity):
    """A toggle from the table."""

    kind = Platform.SWITCH

    @property
    def is_on(self) -> bool | None:
        return _is_on(self.coordinator, self.key)

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._async_set(self.key, True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        if not _stays_lit(self.coordinator, self.key, self._context):
            await self._async_set(self.key, False)


class WallSwitch(WallSetting, SwitchEntity):
    """A toggle of all the displays on a line, which is on if any of theirs is."""

    kind = Platform.SWITCH

    @property
    def is_on(self) -> bool | None:
        each = {_is_on(member, self.key) for member in self._members}
        return True if True in each else None if None in each else False

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._async_set(self.key, True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        if not all(_stays_lit(m, self.key, self._context) for m in self._members):
            await self._async_set(self.key, False)
