"""Web pages and playlists, as Home Assistant's players ask for them and list them."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.media_player import (
    ATTR_MEDIA_ANNOUNCE,
    ATTR_MEDIA_ENQUEUE,
    BrowseError,
    BrowseMedia,
    MediaClass,
    MediaPlayerEnqueue,
    MediaPlayerEntityFeature,
    MediaType,
)
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..devices.source_labels import SourceLabels
from ..driver.content import PLAYLIST, URL, Content
from ..driver.errors import InvalidInputError
from ..driver.table import Series
from ..messages.texts import translated_text

_MEDIA_SOURCE = "media-source://"
_FOLDER = "playlists"
"""The content type of the media browser's folders."""
_LATER = (MediaPlayerEnqueue.ADD, MediaPlayerEnqueue.NEXT)


def content_features(series: Series) -> MediaPlayerEntityFeature:
    """Return what a table's content adds to a player."""
    features = MediaPlayerEntityFeature(0)
    if series.launcher or series.playlists:
        features |= MediaPlayerEntityFeature.PLAY_MEDIA
    if series.playlists:
        features |= MediaPlayerEntityFeature.BROWSE_MEDIA
    return features


def requested(media_type: str, media_id: str, options: Mapping[str, Any]) -> Content:
    """Read a call of `play_media`, and refuse what no display can do."""
    media_id = media_id.strip()
    if options.get(ATTR_MEDIA_ANNOUNCE):
        raise InvalidInputError("media_announcement")
    if media_id.startswith(_MEDIA_SOURCE):
        raise InvalidInputError("media_from_library")
    if options.get(ATTR_MEDIA_ENQUEUE) in _LATER:
        raise InvalidInputError("media_queued")
    return Content(media_type.strip().lower(), media_id)


def title_of(hass: HomeAssistant, content: Content) -> str:
    """Return what to call some content. With no title, cards would show its address."""
    if content.kind == URL:
        return translated_text(hass, "common", "web_page", URL)
    name = content.id.rpartition("/")[2]
    key = "playlist" if name.isdigit() else f"playlist_{name}"
    return translated_text(hass, "common", key, name).format(number=name)


def browse(
    hass: HomeAssistant, series: Series, sources: SourceLabels, folder: str | None
) -> BrowseMedia:
    """List the players that the display offers, or one player's playlists."""
    playlists = series.playlists
    players = playlists.players if playlists else {}
    folders = {
        prefix: _folder(prefix, str(sources.label(sources.present_name(name))))
        for prefix, name in players.items()
    }
    if not folder:
        root = _folder("", translated_text(hass, "common", "playlists"))
        root.children = [
            folders[prefix]
            for prefix, name in players.items()
            if sources.present_name(name) not in sources.hidden
        ]
        return root
    if playlists is None or folder not in folders:
        raise BrowseError(translation_domain=DOMAIN, translation_key="unknown_folder")
    ids = playlists.ids(players[folder])
    folders[folder].children = [
        BrowseMedia(
            media_class=MediaClass.PLAYLIST,
            media_content_type=MediaType.PLAYLIST,
            media_content_id=ids[number],
            title=title_of(hass, Content(PLAYLIST, ids[number])),
            can_play=True,
            can_expand=False,
        )
        for number in ids
        if number
    ]
    return folders[folder]


def _folder(content_id: str, title: str) -> BrowseMedia:
    return BrowseMedia(
        media_class=MediaClass.DIRECTORY,
        media_content_type=_FOLDER,
        media_content_id=content_id,
        title=title,
        can_play=False,
        can_expand=True,
    )
