"""The vocabulary that the guides' rows are written in. Frames are hex.

What Home Assistant shows is named by entity key (`brightness`), by key and attribute
(`display.source`), or by a field of the device page (`device.model`).
"""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, field


@dataclass(frozen=True)
class Action:
    """A Home Assistant action on one entity, and what it shows afterwards."""

    name: str
    key: str = "display"
    data: dict = field(default_factory=dict)
    shows: dict = field(default_factory=dict)

    def __str__(self):
        return f"{self.name} {self.key} {self.data or ''}".strip()


class Command:
    """An action, and every frame that it sends apart from polls."""

    def __init__(self, row, action, *frames, **details):
        self.row, self.action, self.frames = row, action, list(frames)
        self.details = Details(**details)


@dataclass(frozen=True, kw_only=True)
class Details:
    given: dict = field(default_factory=dict)
    """The simulated display's state beforehand."""
    at: str | None = None
    """The time in UTC. Home Assistant is in Berlin."""
    script: dict = field(default_factory=dict)
    """Replies by request. Any other frame must get the series' acknowledgement."""
    asks: dict = field(default_factory=dict)
    """Replies to the queries that follow. One with no checksum is asked for twice."""
    response: dict | None = None
    error: str | None = None
    wait: int = 0
    """Seconds for which later frames still count."""


@dataclass(frozen=True)
class Query:
    """A frame that polling sends, and what Home Assistant shows for each reply."""

    row: str
    frame: str
    replies: dict
    _: KW_ONLY
    alone: bool = False
    """Its replies override other rows, so they are tried after them, one by one."""


@dataclass(frozen=True, kw_only=True)
class Guide:
    """One series on one link."""

    series: str
    commands: list
    queries: list
    acknowledgement: Callable[[str], str | None]
    lan: bool = False
    other_queries: list = field(default_factory=list)
    """The frames that polling sends too, and whose replies are tested elsewhere."""
    lan_queries: list = field(default_factory=list)
    """The frames that polling adds on the display's own network port."""
    request: Callable[[str], bytes] = bytes.fromhex
    reply: Callable[[str], bytes] = bytes.fromhex

    def __str__(self):
        return f"{self.series}-{'lan' if self.lan else 'serial'}"

    @property
    def polls(self):
        frames = [*(query.frame for query in self.queries), *self.other_queries]
        return {*map(self.request, frames)}


def power(on):
    word = "on" if on else "off"
    return Action(f"media_player.turn_{word}", shows={"display": word})


def source(name):
    shows = {"display.source": name}
    return Action("media_player.select_source", data={"source": name}, shows=shows)


def volume(level):
    shows = {"display.volume_level": level}
    return Action("media_player.volume_set", data={"volume_level": level}, shows=shows)


def mute(muted):
    shows = {"display.is_volume_muted": muted}
    data = {"is_volume_muted": muted}
    return Action("media_player.volume_mute", data=data, shows=shows)


def sound_mode(name):
    shows, data = {"display.sound_mode": name}, {"sound_mode": name}
    return Action("media_player.select_sound_mode", data=data, shows=shows)


def number(key, value):
    return Action("number.set_value", key, {"value": value}, {key: str(value)})


def select(key, option):
    return Action("select.select_option", key, {"option": option}, {key: option})


def switch(key, word):
    return Action(f"switch.turn_{word}", key, shows={key: word})


def button(key):
    return Action("button.press", key)


def remote(name):
    return Action("remote.send_command", "remote", {"command": name})


def action(name, **data):
    return Action(name, data=data)
