"""The line's speed, and the record of what crossed it.

Times are on the monotonic clock, which all of a machine's processes share.
"""

from dataclasses import dataclass

SERIES = "hisense_dm"
LG_SERIES = "lg_signage"
BAUDRATE = 9600
LATENCY = 0.02
BITS_PER_BYTE = 10
HOST = "127.0.0.1"
WAKE_PORT = 9

STATUS = "status"
"""The query that opens a poll."""
VOLUME = "volume"
"""The command that sets the volume."""
IDENTITY = "identity"
"""A query for the device page, which no entity waits for."""
OTHER = "other"


def wire_time(data: bytes) -> float:
    """Return how long these bytes take to send."""
    return len(data) * BITS_PER_BYTE / BAUDRATE


@dataclass(frozen=True)
class Outlet:
    """Where a display is on the network."""

    port: int
    mac: str


@dataclass
class Exchange:
    """A request and its reply, as the simulator saw them."""

    request: bytes
    delivered: float
    """When the request's last byte arrived."""
    display_id: int
    kind: str
    volume: int | None = None
    reply: bytes = b""
    replied: float = 0
    """When the reply's last byte went to Home Assistant."""

    @property
    def started(self) -> float:
        """Return when the request's first byte was sent."""
        return self.delivered - wire_time(self.request)

    @property
    def floor(self) -> float:
        """Return the least time that the exchange could take."""
        return wire_time(self.request + self.reply) + LATENCY
