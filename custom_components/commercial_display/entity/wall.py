"""What the entities of a line's wall share, and how they get added."""

from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import DOMAIN, KEY_WALL
from ..coordinator import DisplayCoordinator
from ..devices import catalog
from ..devices.pages import async_register_wall, async_remove_wall
from ..driver.display import Display
from ..driver.outcomes import Outcomes
from ..driver.table import SCREEN, Setting
from ..hub import DisplayConfigEntry
from ..messages.errors import raise_failures, translated

WALL_SETTINGS = ("backlight", "brightness", "picture_mode", SCREEN)
"""The settings that make a wall look like one picture."""
_SHOWN = ("disabled_by", "name_by_user")
"""What a wall's entities take from their displays' devices."""


class WallEntity(Entity):
    """Follows the enabled displays of a line, and sends commands to them all."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    reads: tuple[str, ...]
    """The keys that every display must be polled for."""

    def __init__(self, entry: DisplayConfigEntry) -> None:
        self._attr_device_info = dr.DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})
        self._hub = entry.runtime_data
        self._live = False
        self._members: list[DisplayCoordinator] = []
        self._unsubscribe: list[Callable[[], None]] = []

    @property
    def wall_name(self) -> str:
        """Return the name that errors give for the whole wall."""
        assert self.device_entry is not None
        return self.device_entry.name_by_user or self.device_entry.name or ""

    async def async_added_to_hass(self) -> None:
        self.async_on_remove(
            self.hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED,
                callback(lambda _: self.async_regroup()),
                callback(
                    lambda data: any(k in data.get("changes", ()) for k in _SHOWN)
                ),
            )
        )
        self._live = True
        self.async_regroup()

    async def async_will_remove_from_hass(self) -> None:
        self._live = False
        self._follow([])

    @callback
    def async_regroup(self) -> None:
        """Follow a change in the line's displays, unless the entity is disabled."""
        if self._live:
            self._follow(self._hub.wall_members)
            self._async_show()

    def _follow(self, members: list[DisplayCoordinator]) -> None:
        old, self._members = self._unsubscribe, members
        self._unsubscribe = [
            member.async_add_listener(self._async_show, self.reads)
            for member in members
        ]
        for unsubscribe in old:
            unsubscribe()

    @callback
    def _async_show(self) -> None:
        self.async_write_ha_state()

    async def _async_on_all(
        self, command: Callable[[list[Display]], Awaitable[Outcomes]]
    ) -> None:
        displays = [member.display for member in self._members]
        with translated(self.wall_name):
            outcomes = await command(displays)
        raise_failures((display.preferences.name for display in displays), outcomes)

    async def _async_set(self, key: str, value: Any) -> None:
        await self._async_on_all(lambda each: self._hub.wall.set(each, key, value))


class WallSetting(WallEntity):
    """One setting of all the displays."""

    kind: Platform

    def __init__(self, entry: DisplayConfigEntry, key: str) -> None:
        super().__init__(entry)
        line = self._hub.line
        self.key = key
        self.reads = (key,)
        self._attr_unique_id = f"{entry.entry_id}_{KEY_WALL}_{key}"
        self._attr_translation_key = key
        self._attr_entity_category = catalog.category(key, self.kind)
        self._attr_entity_registry_enabled_default = catalog.enabled_by_default(
            key, line.settings
        )

    @property
    def settings(self) -> list[Setting]:
        """Return the row of each unit that has one, or else the series' row."""
        rows = [each.display.series.settings.get(self.key) for each in self._members]
        return [*filter(None, rows)] or [self._hub.line.series.settings[self.key]]

    @property
    def available(self) -> bool:
        return any(
            member.reachable and self.key in member.display.settings
            for member in self._members
        )

    @property
    def assumed_state(self) -> bool:
        return not all(member.display.can_read(self.key) for member in self._members)

    @property
    def current(self) -> Any:
        """Return the value if the displays agree. If any are on, only they count."""
        states = [member.data for member in self._members]
        awake = [state for state in states if state.awake]
        values = {state.values.get(self.key) for state in awake or states}
        return values.pop() if len(values) == 1 else None


@callback
def async_add_for_wall(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    create: Callable[[str], list[WallEntity]],
) -> None:
    """Have some entities whenever the line has two displays or more.

    `create` is given the id of the wall's device.
    """
    hub = entry.runtime_data
    entities: list[WallEntity] = []

    def on_displays(_: list[DisplayCoordinator]) -> None:
        if len(hub.coordinators) < 2:
            entities.clear()
            async_remove_wall(hass, entry)
            return
        device_id = async_register_wall(hass, entry, hub.line.series)
        for entity in entities:
            entity.async_regroup()
        if not entities:
            entities.extend(create(device_id))
            async_add_entities([*entities])

    hub.async_watch(on_displays)


@callback
def async_add_wall_settings(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
    entity: type[WallSetting],
) -> None:
    """Add those of the wall's settings that the series has on a platform."""
    platforms = catalog.entities(entry.runtime_data.line.series)
    if keys := [key for key in WALL_SETTINGS if platforms.get(key) is entity.kind]:
        async_add_for_wall(
            hass, entry, async_add_entities, lambda _: [entity(entry, k) for k in keys]
        )
