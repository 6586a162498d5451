"""One display on a line.

A `Display` runs its commands in order, polls, follows the display through starts and
source changes, and publishes what it knows as a `State`. Detection talks to an ID
that has no `Display` yet through a bare `Channel`, and a wall orders its broadcasts in
a `CommandQueue` of its own.
"""

from .channel import Channel
from .command_queue import CommandQueue
from .display import Display
from .power import Dropout
from .settings import is_due
from .source import Code as SourceCode, same as same_source
from .unit import fitted
from .volume import stepped

__all__ = [
    "Channel",
    "CommandQueue",
    "Display",
    "Dropout",
    "SourceCode",
    "fitted",
    "is_due",
    "same_source",
    "stepped",
]
