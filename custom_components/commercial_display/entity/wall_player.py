"""One media player for all the displays on a line."""

import asyncio
from contextlib import ExitStack
from typing import Any

from homeassistant.components.media_player import (
    ATTR_MEDIA_CONTENT_ID,
    BrowseMedia,
    MediaPlayerDeviceClass,
    MediaPlayerEntity,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.core import callback
from homeassistant.helpers.trigger import PluggableAction

from ..const import CONF_START_DELAY, KEY_WALL
from ..devices.source_labels import SourceLabels
from ..driver.content import Content
from ..driver.display import Display
from ..driver.table import MUTE, SOURCE, VOLUME
from ..driver.together import common
from ..hub import DisplayConfigEntry
from ..messages.errors import translated
from ..trigger import turn_on_key
from .content import browse, content_features, requested, title_of
from .wall import WallEntity

FEATURES = (
    MediaPlayerEntityFeature.TURN_ON
    | MediaPlayerEntityFeature.TURN_OFF
    | MediaPlayerEntityFeature.SELECT_SOURCE
    | MediaPlayerEntityFeature.VOLUME_SET
    | MediaPlayerEntityFeature.VOLUME_STEP
    | MediaPlayerEntityFeature.VOLUME_MUTE
)
STATES = {True: MediaPlayerState.ON, False: MediaPlayerState.OFF, None: None}


class Player(MediaPlayerEntity):
    """What the player of a display and that of a wall share."""

    _attr_name = None
    _attr_device_class = MediaPlayerDeviceClass.TV
    # A page's address can hold a token. A scene needs it, but the history doesn't.
    _unrecorded_attributes = frozenset({ATTR_MEDIA_CONTENT_ID})

    @property
    def content(self) -> Content | None:
        """Return the web page or the playlist that is showing."""
        raise NotImplementedError

    @property
    def media_content_type(self) -> str | None:
        return content.kind if (content := self.content) else None

    @property
    def media_content_id(self) -> str | None:
        return content.id if (content := self.content) else None

    @property
    def media_title(self) -> str | None:
        return title_of(self.hass, content) if (content := self.content) else None

    async def async_toggle(self) -> None:
        """Turn on unless it is known to be on, as a light does."""
        is_on = self.state is MediaPlayerState.ON
        await (self.async_turn_off() if is_on else self.async_turn_on())


class WallPlayer(WallEntity, Player):
    """On if any display is, as loud as the loudest, and on a source only if all are."""

    reads = (MUTE,)
    _attr_translation_key = KEY_WALL

    def __init__(self, entry: DisplayConfigEntry, device_id: str) -> None:
        super().__init__(entry)
        self._attr_unique_id = f"{entry.entry_id}_{KEY_WALL}"
        self._device_id = device_id
        self._start_delay = entry.options.get(CONF_START_DELAY, 0)
        self._sources_of_members: list[SourceLabels] = []
        self._wakers = PluggableAction(self._async_show)

    @property
    def supported_features(self) -> MediaPlayerEntityFeature:
        features = FEATURES
        for member in self._members:
            features |= content_features(member.display.series)
        return features

    @property
    def content(self) -> Content | None:
        return common(m.data.content for m in self._members if m.data.on)

    async def async_added_to_hass(self) -> None:
        key = turn_on_key(self._device_id)
        self.async_on_remove(self._wakers.async_register(self.hass, key))
        await super().async_added_to_hass()

    def _follow_sources(self) -> None:
        """A display's sources change with its settings, and with its own answers."""
        each = [member.sources for member in self._members]
        if each and each != self._sources_of_members:
            self._sources_of_members = each
            self._sources = SourceLabels.shared(each)
            self._attr_source_list = self._sources.shown

    @callback
    def _async_show(self) -> None:
        self._follow_sources()
        states = [member.data for member in self._members]
        lit = [state for state in states if state.on]
        mutes = {state.values.get(MUTE) for state in lit} - {None}
        volumes = {state.values.get(VOLUME, -1) for state in lit} - {-1, None}
        known = lit or all(state.on is False for state in states)
        self._attr_available = any(m.reachable or self._wakers for m in self._members)
        self._attr_state = STATES[bool(lit) if known else None]
        self._attr_source = self._common_source()
        self._attr_is_volume_muted = all(mutes) if mutes else None
        self._attr_volume_level = max(volumes) / 100 if volumes else None
        self.async_write_ha_state()

    def _common_source(self) -> str | None:
        """Return the source that all lit displays are on, whatever each calls it."""
        lit = [member for member in self._members if member.data.on]
        if not lit:
            return None
        for name in (*self._sources.labels, lit[0].data.source):
            if name and all(
                member.data.source == member.sources.present_name(name)
                for member in lit
            ):
                return self._sources.label(name)
        return None

    async def async_turn_on(self) -> None:
        context, wall = self._context, self._hub.wall
        helped = [m.display for m in self._members if m.wakers or self._wakers]
        wakers = {m.display: m.wakers for m in self._members}
        waking = []

        def wake(waker: PluggableAction) -> None:
            if waker:
                run = waker.async_run(self.hass, context)
                waking.append(self.hass.async_create_task(run))

        def on_turn(display: Display) -> None:
            """A display's smart plug waits for the display's turn too."""
            wake(wakers[display])

        wake(self._wakers)
        with ExitStack() as stack:
            for member in self._members:
                stack.enter_context(member.turning_on(context))
            await self._async_on_all(
                lambda each: wall.turn_on(each, helped, self._start_delay, on_turn)
            )
        await asyncio.gather(*waking)

    async def async_turn_off(self) -> None:
        await self._async_on_all(self._hub.wall.turn_off)

    async def async_select_source(self, source: str) -> None:
        unlisted = set.intersection(*(m.display.other_sources for m in self._members))
        with translated(self.wall_name):
            name = self._sources.resolve(source, unlisted)
        await self._async_set(SOURCE, name)

    async def async_play_media(
        self, media_type: str, media_id: str, **kwargs: Any
    ) -> None:
        with translated(self.wall_name):
            content = requested(media_type, media_id, kwargs)
        await self._async_on_all(lambda each: self._hub.wall.show(each, content))

    async def async_browse_media(
        self, media_content_type: str | None = None, media_content_id: str | None = None
    ) -> BrowseMedia:
        return browse(self.hass, self._hub.line.series, self._sources, media_content_id)

    async def async_set_volume_level(self, volume: float) -> None:
        await self._async_set(VOLUME, round(volume * 100))

    async def async_mute_volume(self, mute: bool) -> None:
        await self._async_set(MUTE, mute)

    async def async_volume_up(self) -> None:
        await self._async_step(1)

    async def async_volume_down(self) -> None:
        await self._async_step(-1)

    async def _async_step(self, step: int) -> None:
        await self._async_on_all(lambda each: self._hub.wall.step_volume(each, step))
