"""A line's title, which is also the name of its wall once the user has chosen it.

Until then, a line with one display is titled after that display, and any other after
its series and port. Version 1.1 titled every line in the second way.
"""

from collections.abc import Callable, Coroutine
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from .entries import entry_title, line_settings


def _port_title(entry: ConfigEntry) -> str:
    return entry_title(line_settings(entry.data, entry.options))


def _default_title(entry: ConfigEntry) -> str:
    names = [subentry.title for subentry in entry.subentries.values()]
    return names[0] if len(names) == 1 else _port_title(entry)


def chosen_title(entry: ConfigEntry) -> str | None:
    """Return a line's title if the user has given it one."""
    is_default = entry.title in (_default_title(entry), _port_title(entry))
    return None if is_default else entry.title


def title_follower(
    entry: ConfigEntry,
) -> Callable[[HomeAssistant, ConfigEntry], Coroutine[Any, Any, None]]:
    """Return an update listener that retitles a line as its displays change."""
    default = _default_title(entry)

    async def follow(hass: HomeAssistant, entry: ConfigEntry) -> None:
        nonlocal default
        before, default = default, _default_title(entry)
        if default != before and entry.title in (before, _port_title(entry)):
            hass.config_entries.async_update_entry(entry, title=default)

    return follow
