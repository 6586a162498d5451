"""The queue of a line: who is waiting, and whose turn it is."""

import asyncio
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum

from .framing import Frame, Request
from .traffic import Traffic

LATE = 10.0
"""How long after a timeout a reply is still recognised as that request's."""


class Priority(IntEnum):
    """People go first, then status, then everything else."""

    COMMAND = 0
    STATUS = 1
    BACKGROUND = 2


@dataclass(eq=False, slots=True)
class Peer:
    """What a line knows about one ID."""

    traffic: Traffic
    listener: Callable[[Frame, bool], None] | None = None
    """Hears frames that nobody waits for, and whether each can be trusted."""
    ready_at: float = 0
    commands_ready_at: float = 0
    latency: float = 0
    overdue: deque[tuple[Request, float]] = field(
        default_factory=lambda: deque(maxlen=8)
    )

    def owed(self, now: float) -> list[Request]:
        """Return the requests whose replies may yet arrive."""
        return [request for request, since in self.overdue if now - since < LATE]


@dataclass(eq=False, slots=True)
class Exchange:
    """One request and the wait for its reply."""

    request: Request
    peer: Peer
    priority: Priority
    timeout: float
    result: asyncio.Future[Frame | None]
    answered: bool = True
    """A reply is due. If not, the exchange ends once the bytes are out."""
    brief: bool = False
    """No reply is likely, so give up early if anything else is waiting."""
    raw: bytes | None = None
    """Send these bytes in place of the request, and take any reply."""
    wire: bytes = b""
    sent_at: float = 0
    """When the last byte leaves the port."""
    heard_at: float = 0
    received: bytes = b""

    @property
    def ready_at(self) -> float:
        """Return when its display may be spoken to."""
        if self.priority is Priority.COMMAND:
            return self.peer.commands_ready_at
        return self.peer.ready_at


class Turns:
    """Waiting exchanges, by priority and then in order of arrival."""

    def __init__(self) -> None:
        self._queues: list[deque[Exchange]] = [deque() for _ in Priority]

    def __len__(self) -> int:
        return sum(map(len, self._queues))

    @property
    def has_command(self) -> bool:
        """Tell whether a person is waiting."""
        return bool(self._queues[Priority.COMMAND])

    def add(self, exchange: Exchange) -> None:
        """Join the queue."""
        self._queues[exchange.priority].append(exchange)

    def discard(self, exchange: Exchange) -> None:
        """Leave the queue."""
        queue = self._queues[exchange.priority]
        if exchange in queue:
            queue.remove(exchange)

    def drain(self) -> list[Exchange]:
        """Empty the queue."""
        waiting = [exchange for queue in self._queues for exchange in queue]
        for queue in self._queues:
            queue.clear()
        return waiting

    def next(self, now: float) -> Exchange | None:
        """Return the first that may go now, or else the one that may go soonest.

        Nothing of lower priority slips past, even while a display has its gap.
        """
        for queue in self._queues:
            if queue:
                ready = (exchange for exchange in queue if exchange.ready_at <= now)
                return next(ready, None) or min(queue, key=lambda e: e.ready_at)
        return None
