"""What all of a display's entities share, and how they get added."""

from collections.abc import Callable
from functools import partial
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from ..const import DOMAIN
from ..coordinator import DisplayCoordinator
from ..devices import catalog
from ..devices.registry import unique_id
from ..driver import controls, on_off
from ..driver.table import Setting
from ..hub import DisplayConfigEntry
from ..messages.errors import translated

_ID_FROM_KEY = {"hdcp_mode"}
"""Their names say more than their entity ids, which automations rely on."""


class DisplayEntity(CoordinatorEntity[DisplayCoordinator]):
    """One key of one display."""

    _attr_has_entity_name = True
    kind: Platform
    also_reads: tuple[str, ...] = ()

    def __init__(self, coordinator: DisplayCoordinator, key: str) -> None:
        super().__init__(coordinator, (key, *self.also_reads))
        self.key = key
        self._attr_unique_id = unique_id(coordinator.subentry.subentry_id, key)
        self._attr_translation_key = key
        self.device_entry = coordinator.device
        self._attr_entity_category = catalog.category(key, self.kind)
        self._attr_entity_registry_enabled_default = catalog.enabled_by_default(
            key, coordinator.line_settings
        )

    @property
    def suggested_object_id(self) -> str | None:
        return self.key if self.key in _ID_FROM_KEY else super().suggested_object_id

    @property
    def available(self) -> bool:
        return self.coordinator.reachable

    async def async_update(self) -> None:
        self.coordinator.display.expire(self.coordinator_context)
        await super().async_update()

    async def _async_set(self, key: str, value: Any) -> None:
        with translated(self.coordinator.name):
            await controls.change(self.coordinator.display, key, value)


class PowerEntity(DisplayEntity):
    """An entity that turns the whole display on and off."""

    async def async_turn_on(self, **kwargs: Any) -> None:
        with translated(self.coordinator.name):
            await self.coordinator.async_turn_on(self._context)

    async def async_turn_off(self, **kwargs: Any) -> None:
        with translated(self.coordinator.name):
            await on_off.turn_off(self.coordinator.display)


class SettingEntity(DisplayEntity):
    """An entity for one row of a series' table."""

    @property
    def setting(self) -> Setting:
        """Return the unit's own row, or the series' if this unit lacks it."""
        own = self.coordinator.display.series.settings.get(self.key)
        return own or self.coordinator.series.settings[self.key]

    @property
    def available(self) -> bool:
        return super().available and self.key in self.coordinator.display.settings

    @property
    def current(self) -> Any:
        """Return the value. A reading that can drift is unknown while nobody asks."""
        state = self.coordinator.data
        holds = state.awake or self.setting.write or self.setting.fixed
        return state.values.get(self.key) if holds else None

    @property
    def assumed_state(self) -> bool:
        unread = not self.setting.read or self.key in self.coordinator.data.unreadable
        return unread and self.setting.write is not None


@callback
def async_add_for_each_display(
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    platform: Platform,
    create: Callable[[DisplayCoordinator, str], DisplayEntity],
) -> None:
    """Add a platform's entities for the line's displays, present and future."""
    series = entry.runtime_data.line.series
    keys = [key for key, kind in catalog.entities(series).items() if kind is platform]
    optional = {key for key, setting in series.settings.items() if setting.optional}

    def add(coordinator: DisplayCoordinator, pending: list[str]) -> None:
        subentry_id = coordinator.subentry.subentry_id
        find = partial(
            er.async_get(coordinator.hass).async_get_entity_id, platform, DOMAIN
        )
        ready = [
            key
            for key in pending
            if key not in optional
            or coordinator.data.values.get(key) is not None
            or find(unique_id(subentry_id, key))
        ]
        if ready:
            pending[:] = [key for key in pending if key not in ready]
            async_add_entities(
                [create(coordinator, key) for key in ready],
                config_subentry_id=subentry_id,
            )

    def on_displays(coordinators: list[DisplayCoordinator]) -> None:
        for coordinator in coordinators:
            add(coordinator, pending := [*keys])
            if pending:
                entry.async_on_unload(
                    coordinator.async_add_listener(partial(add, coordinator, pending))
                )

    entry.runtime_data.async_watch(on_displays)
