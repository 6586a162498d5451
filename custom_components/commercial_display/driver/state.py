"""What a display is told about itself, and what it shows to the outside."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .content import Content


@dataclass(frozen=True)
class Preferences:
    """The user's choices for one display."""

    name: str
    mac: str | None = None
    broadcast_address: str | None = None
    screen_off: bool | None = None
    """Off means a dark screen, not standby. None picks the one that can be undone."""
    swapped: frozenset[str] = frozenset()
    screen_ignored: bool = False
    """This unit is known to ignore the commands that darken and light its screen."""
    never_darken: bool = False
    """Its screen has failed to light again. Turning on still tries to light it."""
    silent_in_standby: bool = False
    """Its standby is known to be silent, even if it answers in the first seconds."""
    start_time: float = 0
    """How many seconds it was seen to take to start."""
    max_volume: int = 100
    volume_step: int = 1
    own_sources: Mapping[str, bytes] = field(default_factory=dict)
    """The select code of each source that the owner has added or corrected."""
    mac_was_learned: bool = False
    """`mac` came from the display, and not from its owner."""


@dataclass(frozen=True)
class State:
    """One display at one moment."""

    reachable: bool = True
    """The port is open, or will be when needed, or the display can be woken."""
    responding: bool | None = None
    on: bool | None = None
    """As people see it: a booting display is on, and a dark one may be off."""
    awake: bool = False
    """Up and running, so that its readings are current."""
    source: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    unreadable: frozenset[str] = frozenset()
    """Keys whose query has been dropped."""
    memory: Mapping[str, Any] = field(default_factory=dict)
    """What to hand back to the display after a restart."""
    failed_starts: int = 0
    """Goes up each time that the display was turned on and never came up."""
    content: Content | None = None
    """The web page or the playlist that its source is showing."""
