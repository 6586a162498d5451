"""Settings, sources, content and keys. Each checks its input, then takes its turn."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Any

from .content import PLAYLIST, URL, Content
from .display import Display
from .errors import InvalidInputError
from .table import SOURCE, VOLUME, Series

_VOLUME_KEYS = {"volume_up": 1, "volume_down": -1}


def checked(display: Display, key: str, value: Any) -> Any:
    """Return the value to send, or raise if the setting can't take it."""
    if key not in display.settings:
        return value  # Mute may be a key. Otherwise its turn raises.
    if key == SOURCE and value not in display.own_sources.data:
        # A wall has one name for a source, which this display may know by another.
        value = display.own_sources.former_names.get(value, value)
    if key != SOURCE or value not in display.other_sources:
        display.settings[key].value.encode(value)
    return min(value, display.preferences.max_volume) if key == VOLUME else value


def change(
    display: Display, key: str, value: Any, broadcast: bool = False
) -> asyncio.Future[None]:
    """Change a setting. After a broadcast, only if the display missed it.

    A display in standby gets it at its next start, unless it is the source.
    """
    value = checked(display, key, value)
    if key == SOURCE:
        return display.select_source(value, broadcast)
    return display.change(key, value, broadcast)


def select_source(display: Display, resolve: Callable[[], str]) -> asyncio.Future[None]:
    """Select the source that a label stands for once the unit has said what it is."""
    return display.select_source(checked(display, SOURCE, resolve()), False, resolve)


def check_content(series: Series, content: Content) -> None:
    """Raise if no unit of a series could show this."""
    if content.kind == URL and series.launcher:
        series.launcher.address.encode(content.id)
    elif content.kind == PLAYLIST and series.playlists:
        series.playlists.parse(content.id)
    else:
        kinds = {URL: series.launcher, PLAYLIST: series.playlists}
        options = ", ".join(kind for kind, has in kinds.items() if has)
        raise InvalidInputError("media_not_supported", options=options)


def show(display: Display, content: Content) -> asyncio.Future[None]:
    """Show a web page or start a playlist, unless that is showing already."""
    check_content(display.line.series, content)
    return display.show(content)


def step_volume(display: Display, step: int) -> asyncio.Future[None]:
    """Step the volume from wherever it is when the command's turn comes."""
    return display.step_volume(step)


def press(display: Display, key: str) -> asyncio.Future[None]:
    """Send one key, once.

    A volume key becomes a step where the display's own would ignore the owner's choice.
    """
    preferences, step = display.preferences, _VOLUME_KEYS.get(key, 0)
    may_pass_maximum = step > 0 and preferences.max_volume < 100
    if may_pass_maximum or (step and preferences.volume_step > 1):
        return display.step_volume(step)
    return display.run(partial(display.press, key))


def press_unless_off(display: Display, key: str) -> asyncio.Future[None]:
    """Send a key that stops or pauses. A display that is off has nothing to stop."""
    return display.run_unless_off(partial(display.press, key))
