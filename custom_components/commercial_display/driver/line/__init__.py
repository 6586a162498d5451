"""One cable, shared by the displays on it.

A `Line` keeps its port open, sends one request at a time in order of priority, and
hands each reply to whoever asked. It knows nothing of what the bytes mean.
"""

from ..table import REPLY_TIMEOUT
from .line import Line
from .port_errors import AS_IN_STANDBY, UNEXPLAINED
from .request_queue import Priority
from .settings import LineSettings

__all__ = [
    "AS_IN_STANDBY",
    "REPLY_TIMEOUT",
    "UNEXPLAINED",
    "Line",
    "LineSettings",
    "Priority",
]
