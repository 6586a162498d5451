"""Where a line is, and how to talk on it."""

from dataclasses import dataclass

from ..table import REPLY_TIMEOUT, Series


@dataclass(frozen=True)
class LineSettings:
    """Where a line is and how to talk on it."""

    url: str
    series: Series
    baudrate: int
    lan: bool = False
    """The URL is a display's own network port, not a serial port or a bridge."""
    timeout: float = REPLY_TIMEOUT
    gap: float | None = None
    """The pause between two requests to one display. None is the link's usual one."""
