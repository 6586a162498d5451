"""Each display's power, source, content and sound."""

from collections.abc import Collection
from typing import Any

from homeassistant.components.media_player import (
    BrowseMedia,
    MediaPlayerEntityFeature,
    MediaPlayerState,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .driver import controls
from .driver.content import Content
from .driver.table import MUTE, SCREEN, SOUND_MODE, VOLUME
from .entity.content import browse, content_features, requested
from .entity.display import PowerEntity, async_add_for_each_display
from .entity.wall import async_add_for_wall
from .entity.wall_player import FEATURES, STATES, Player, WallPlayer
from .hub import DisplayConfigEntry
from .messages.errors import translated

PARALLEL_UPDATES = 0

_SOUND = (
    MediaPlayerEntityFeature.VOLUME_SET
    | MediaPlayerEntityFeature.VOLUME_STEP
    | MediaPlayerEntityFeature.VOLUME_MUTE
)
_KEY_FEATURES = {
    "play_pause": MediaPlayerEntityFeature.PLAY | MediaPlayerEntityFeature.PAUSE,
    "play": MediaPlayerEntityFeature.PLAY,
    "pause": MediaPlayerEntityFeature.PAUSE,
    "stop": MediaPlayerEntityFeature.STOP,
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(
        entry, async_add_entities, Platform.MEDIA_PLAYER, DisplayPlayer
    )
    async_add_for_wall(
        hass,
        entry,
        async_add_entities,
        lambda device_id: [WallPlayer(entry, device_id)],
    )


class DisplayPlayer(PowerEntity, Player):
    """The display itself."""

    kind = Platform.MEDIA_PLAYER
    also_reads = (MUTE, SOUND_MODE)

    @property
    def supported_features(self) -> MediaPlayerEntityFeature:
        """Go by the unit's own table: a model may have no speakers."""
        settings = self.coordinator.display.settings
        features = FEATURES | content_features(self.coordinator.display.series)
        if VOLUME not in settings:
            features &= ~_SOUND
        if SOUND_MODE in settings:
            features |= MediaPlayerEntityFeature.SELECT_SOUND_MODE
        for name in _KEY_FEATURES.keys() & self._keys:
            features |= _KEY_FEATURES[name]
        return features

    @property
    def sound_mode_list(self) -> list[str] | None:
        series = self.coordinator.display.series
        return (
            [*series.choice(SOUND_MODE).options]
            if SOUND_MODE in series.settings
            else None
        )

    @property
    def _keys(self) -> Collection[str]:
        keys = self.coordinator.display.series.keys
        return keys.names.options if keys else ()

    @property
    def state(self) -> MediaPlayerState | None:
        return STATES[self.coordinator.data.on]

    @property
    def assumed_state(self) -> bool:
        display = self.coordinator.display
        darkens = display.off_means_dark and SCREEN in display.settings
        return darkens and not display.can_read(SCREEN)

    @property
    def source(self) -> str | None:
        return self.coordinator.sources.label(self.coordinator.data.source)

    @property
    def source_list(self) -> list[str]:
        return self.coordinator.sources.shown

    @property
    def content(self) -> Content | None:
        return self.coordinator.data.content

    @property
    def volume_level(self) -> float | None:
        volume = self.coordinator.data.values.get(VOLUME)
        return None if volume is None else volume / 100

    @property
    def is_volume_muted(self) -> bool | None:
        return self.coordinator.data.values.get(MUTE)

    @property
    def sound_mode(self) -> str | None:
        return self.coordinator.data.values.get(SOUND_MODE)

    async def async_select_source(self, source: str) -> None:
        display = self.coordinator.display

        def resolve() -> str:
            return self.coordinator.sources.resolve(source, display.other_sources)

        with translated(self.coordinator.name):
            await controls.select_source(display, resolve)

    async def async_play_media(
        self, media_type: str, media_id: str, **kwargs: Any
    ) -> None:
        with translated(self.coordinator.name):
            content = requested(media_type, media_id, kwargs)
            await controls.show(self.coordinator.display, content)

    async def async_browse_media(
        self, media_content_type: str | None = None, media_content_id: str | None = None
    ) -> BrowseMedia:
        series, sources = self.coordinator.display.series, self.coordinator.sources
        return browse(self.hass, series, sources, media_content_id)

    async def async_select_sound_mode(self, sound_mode: str) -> None:
        await self._async_set(SOUND_MODE, sound_mode.strip().lower())

    async def async_set_volume_level(self, volume: float) -> None:
        await self._async_set(VOLUME, round(volume * 100))

    async def async_mute_volume(self, mute: bool) -> None:
        await self._async_set(MUTE, mute)

    async def async_volume_up(self) -> None:
        with translated(self.coordinator.name):
            await controls.step_volume(self.coordinator.display, 1)

    async def async_volume_down(self) -> None:
        with translated(self.coordinator.name):
            await controls.step_volume(self.coordinator.display, -1)

    async def async_media_play(self) -> None:
        await self._async_press("play" if "play" in self._keys else "play_pause")

    async def async_media_play_pause(self) -> None:
        await self._async_press("play_pause")

    async def async_media_pause(self) -> None:
        await self._async_halt("pause" if "pause" in self._keys else "play_pause")

    async def async_media_stop(self) -> None:
        await self._async_halt("stop")

    async def _async_press(self, key: str) -> None:
        with translated(self.coordinator.name):
            await controls.press(self.coordinator.display, key)

    async def _async_halt(self, key: str) -> None:
        with translated(self.coordinator.name):
            await controls.press_unless_off(self.coordinator.display, key)
