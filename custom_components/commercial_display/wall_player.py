"""One media player for all the displays on a line."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.components.media_player import (
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.trigger import PluggableAction

from .const import DOMAIN, KEY_WALL
from .coordinator import DisplayCoordinator
from .devices import async_register_wall, async_remove_wall
from .driver import controls
from .driver.display import Display
from .driver.table import MUTE, SOURCE, VOLUME
from .driver.wall import Outcomes
from .errors import raise_failures, translated
from .hub import DisplayConfigEntry
from .source_labels import SourceLabels
from .trigger import turn_on_key

FEATURES = (
    MediaPlayerEntityFeature.TURN_ON
    | MediaPlayerEntityFeature.TURN_OFF
    | MediaPlayerEntityFeature.SELECT_SOURCE
    | MediaPlayerEntityFeature.VOLUME_SET
    | MediaPlayerEntityFeature.VOLUME_STEP
    | MediaPlayerEntityFeature.VOLUME_MUTE
)
STATES = {True: MediaPlayerState.ON, False: MediaPlayerState.OFF, None: None}


@callback
def async_add_wall_player(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Have a wall player whenever the line has two displays or more."""
    hub = entry.runtime_data
    player: WallPlayer | None = None

    def on_displays(_: list[DisplayCoordinator]) -> None:
        nonlocal player
        if len(hub.coordinators) < 2:
            player = None
            async_remove_wall(hass, entry)
            return
        device_id = async_register_wall(hass, entry, hub.line.series)
        if player is None:
            async_add_entities([player := WallPlayer(entry, device_id)])
        else:
            player.async_regroup()

    hub.async_watch(on_displays)


class WallPlayer(MediaPlayerEntity):
    """On if any display is, as loud as the loudest, and on a source only if all are."""

    _attr_has_entity_name = True
    _attr_name = None
    _attr_should_poll = False
    _attr_translation_key = KEY_WALL
    _attr_device_class = MediaPlayerDeviceClass.TV
    _attr_supported_features = FEATURES

    def __init__(self, entry: DisplayConfigEntry, device_id: str) -> None:
        self._attr_unique_id = f"{entry.entry_id}_{KEY_WALL}"
        self._attr_device_info = dr.DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})
        self._hub = entry.runtime_data
        self._device_id = device_id
        self._wakers = PluggableAction(self._async_show)
        self._live = False
        self._members: list[DisplayCoordinator] = []
        self._unsubscribe: list[Callable[[], None]] = []

    async def async_added_to_hass(self) -> None:
        key = turn_on_key(self._device_id)
        self.async_on_remove(self._wakers.async_register(self.hass, key))
        self.async_on_remove(
            self.hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED,
                callback(lambda _: self.async_regroup()),
                callback(lambda data: "disabled_by" in data.get("changes", ())),
            )
        )
        self._live = True
        self.async_regroup()

    async def async_will_remove_from_hass(self) -> None:
        self._live = False
        self._follow([])

    @callback
    def async_regroup(self) -> None:
        """Follow a change in the line's displays, unless the player is disabled."""
        if not self._live:
            return
        self._follow(self._hub.wall_members)
        if self._members:
            self._sources = SourceLabels.shared(m.sources for m in self._members)
            self._attr_source_list = self._sources.shown
        self._async_show()

    def _follow(self, members: list[DisplayCoordinator]) -> None:
        old, self._members = self._unsubscribe, members
        self._unsubscribe = [
            member.async_add_listener(self._async_show, (MUTE,)) for member in members
        ]
        for unsubscribe in old:
            unsubscribe()

    @callback
    def _async_show(self) -> None:
        states = [member.data for member in self._members]
        lit = [state for state in states if state.on]
        sources = {state.source for state in lit}
        mutes = {state.values.get(MUTE) for state in lit} - {None}
        volumes = {state.values.get(VOLUME, -1) for state in lit} - {-1, None}
        known = lit or all(state.on is False for state in states)
        self._attr_available = any(m.reachable or self._wakers for m in self._members)
        self._attr_state = STATES[bool(lit) if known else None]
        self._attr_source = self._sources.label(*sources) if len(sources) == 1 else None
        self._attr_is_volume_muted = all(mutes) if mutes else None
        self._attr_volume_level = max(volumes) / 100 if volumes else None
        self.async_write_ha_state()

    async def _async_on_all(
        self, command: Callable[[list[Display]], Awaitable[Outcomes]]
    ) -> None:
        displays = [member.display for member in self._members]
        outcomes = await command(displays)
        raise_failures((display.preferences.name for display in displays), outcomes)

    async def _async_set(self, key: str, value: Any) -> None:
        await self._async_on_all(lambda each: self._hub.wall.set(each, key, value))

    async def async_turn_on(self) -> None:
        helped = [m.display for m in self._members if m.wakers or self._wakers]
        wakers = [self._wakers, *(member.wakers for member in self._members)]
        await asyncio.gather(
            self._async_on_all(lambda each: self._hub.wall.turn_on(each, helped)),
            *(waker.async_run(self.hass, self._context) for waker in wakers if waker),
        )

    async def async_turn_off(self) -> None:
        await self._async_on_all(self._hub.wall.turn_off)

    async def async_select_source(self, source: str) -> None:
        assert self.device_entry is not None
        with translated(self.device_entry.name_by_user or self.device_entry.name or ""):
            name = self._sources.resolve(source)
        await self._async_set(SOURCE, name)

    async def async_set_volume_level(self, volume: float) -> None:
        await self._async_set(VOLUME, round(volume * 100))

    async def async_mute_volume(self, mute: bool) -> None:
        await self._async_set(MUTE, mute)

    async def async_volume_up(self) -> None:
        await self._async_step(1)

    async def async_volume_down(self) -> None:
        await self._async_step(-1)

    async def _async_step(self, step: int) -> None:
        """No command steps the volume, so each display is read and then set."""
        await self._async_on_all(
            lambda each: asyncio.gather(
                *(controls.step_volume(display, step) for display in each),
                return_exceptions=True,
            )
        )
