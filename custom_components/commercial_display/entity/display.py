"""What all of a display's entities share, and how they get added."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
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
    def is_fitted(self) -> bool:
        """Tell whether the unit's own table has this key, as this kind of entity."""
        return self.coordinator.platforms.get(self.key) is self.kind

    @property
    def available(self) -> bool:
        return self.coordinator.reachable and self.is_fitted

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

    def __init__(self, coordinator: DisplayCoordinator, key: str) -> None:
        super().__init__(coordinator, key)
        series = coordinator.display.series if self.is_fitted else coordinator.series
        self._first_setting = series.settings[key]

    @property
    def setting(self) -> Setting:
        """Return the unit's own row, or else the one that the entity was made for."""
        if self.is_fitted:
            return self.coordinator.display.series.settings[self.key]
        return self._first_setting

    @property
    def current(self) -> Any:
        """Return the value. A reading that can drift is unknown while nobody asks."""
        state = self.coordinator.data
        holds = state.awake or self.setting.write or self.setting.fixed
        return state.values.get(self.key) if holds and self.is_fitted else None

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
    usual = catalog.entities(entry.runtime_data.line.series)

    def on_displays(coordinators: list[DisplayCoordinator]) -> None:
        for coordinator in coordinators:
            add = _Adder(coordinator, usual, platform, create, async_add_entities)
            add()
            if add.pending or coordinator.series.questions:
                entry.async_on_unload(coordinator.async_add_listener(add))

    entry.runtime_data.async_watch(on_displays)


@dataclass
class _Adder:
    """Adds one display's entities on one platform, each as soon as it is known of.

    They are those of the series' table, and any more that the unit's own table has.
    """

    coordinator: DisplayCoordinator
    usual: Mapping[str, Platform]
    platform: Platform
    create: Callable[[DisplayCoordinator, str], DisplayEntity]
    async_add_entities: AddConfigEntryEntitiesCallback
    pending: list[str] = field(default_factory=list)
    _known: set[str] = field(default_factory=set)
    _units_platforms: Mapping[str, Platform] | None = None

    def __call__(self) -> None:
        coordinator = self.coordinator
        if coordinator.platforms is not self._units_platforms:
            self._units_platforms = coordinator.platforms
            for key, kind in (*self.usual.items(), *coordinator.platforms.items()):
                if kind is self.platform and key not in self._known:
                    self._known.add(key)
                    self.pending.append(key)
        if ready := [*filter(self._is_ready, self.pending)]:
            self.pending = [key for key in self.pending if key not in ready]
            self.async_add_entities(
                [self.create(coordinator, key) for key in ready],
                config_subentry_id=coordinator.subentry.subentry_id,
            )

    def _is_ready(self, key: str) -> bool:
        """An optional row gets its entity once it has been read."""
        coordinator = self.coordinator
        row = coordinator.series.settings.get(key)
        if not (row and row.optional) or coordinator.data.values.get(key) is not None:
            return True
        own_id = unique_id(coordinator.subentry.subentry_id, key)
        registry = er.async_get(coordinator.hass)
        return bool(registry.async_get_entity_id(self.platform, DOMAIN, own_id))
