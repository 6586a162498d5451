"""What a line knows about one display ID."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf

from ..framing import Frame, Request
from .logs import FrameLog

LATE_REPLY_WINDOW = 10.0
"""How long after a timeout a reply is still recognised as that request's."""
_UNANSWERED_KEPT = 64
"""More waits than can end within that window."""

type Listener = Callable[[Frame, bool], None]
"""Takes a frame that nobody waits for, and whether it can be trusted as state."""


@dataclass(eq=False, slots=True)
class Peer:
    """The far end of the line at one ID."""

    frame_log: FrameLog
    listener: Listener | None = None
    polls_ready_at: float = 0
    commands_ready_at: float = 0
    busy_until: float = -inf
    """Until when a command that it was sent may keep it from taking requests."""
    unanswered_at: float = -inf
    """When the latest request that got no reply left the port."""
    heard_at: float = -inf
    """When its latest frame came, whether or not anything was waiting for it."""
    latency: float = 0
    """How long its last reply took."""
    unanswered: deque[tuple[Request, float]] = field(
        default_factory=lambda: deque(maxlen=_UNANSWERED_KEPT)
    )
    """The latest requests that got no reply, and when each wait ended."""

    def overdue(self, now: float) -> list[Request]:
        """Return the unanswered requests whose replies may yet arrive."""
        return [
            request
            for request, since in self.unanswered
            if now - since < LATE_REPLY_WINDOW
        ]
