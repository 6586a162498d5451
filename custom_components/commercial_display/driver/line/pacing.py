"""The line's timing: how long to wait for a reply, and when to send again."""

from collections.abc import Iterable
from math import exp

from ..framing import Framing
from .peer import Peer
from .request_queue import Exchange, Priority, RequestQueue
from .settings import LineSettings

SERIAL_GAP = 0.05
LAN_GAP = 0.1
PREEMPT_AFTER = 0.17
"""How long a display that has not begun to reply may keep other requests waiting."""
LOAD_WINDOW = 5.0
"""The measure of a line's load follows roughly this many seconds."""
MAX_LOAD_FOR_EXTRA_POLLS = 0.6
"""A line that is busy for less than this share of its time can take extra polls."""
_BITS_PER_BYTE = 10


class Load:
    """The share of its time that a line spends on requests, as a moving average."""

    def __init__(self) -> None:
        self._share = 0.0
        self._at = 0.0

    def add(self, busy_for: float, now: float) -> None:
        """Note that a request has held the line for some seconds."""
        self._share = self._share_at(now) + max(busy_for, 0) / LOAD_WINDOW
        self._at = now

    def has_room(self, now: float) -> bool:
        """Tell whether the line can take extra polls."""
        return self._share_at(now) < MAX_LOAD_FOR_EXTRA_POLLS

    def _share_at(self, now: float) -> float:
        return self._share * exp((self._at - now) / LOAD_WINDOW)


class Pacing:
    """Works out times. The line owns the clock and the timers."""

    def __init__(self, settings: LineSettings, framing: Framing) -> None:
        self._settings = settings
        self._framing = framing
        usual_gap = max(LAN_GAP if settings.lan else SERIAL_GAP, settings.series.gap)
        self._gap = usual_gap if settings.gap is None else settings.gap
        self.load = Load()
        self._last_heard: Peer | None = None
        self._others_ready_at = 0.0

    def heard(self, peer: Peer | None, now: float) -> None:
        """Note a frame. On a network port, it starts the gap for the other IDs too.

        The port belongs to one display, which also carries the rest of its chain.
        """
        if peer is not None:
            late_by = now - peer.unanswered_at
            if peer.heard_at < peer.unanswered_at and late_by < self._settings.timeout:
                # The wait was cut short, so a display this slow gets longer next time.
                peer.latency = late_by
            peer.heard_at = now
        if self._settings.lan:
            self._last_heard, self._others_ready_at = peer, now + self._gap

    def ready_at(self, exchange: Exchange) -> float:
        """Return when a request may go."""
        if exchange.peer is self._last_heard:
            return exchange.ready_at
        return max(exchange.ready_at, self._others_ready_at)

    def time_on_wire(self, data: bytes) -> float:
        """Return how long bytes take to leave the port."""
        if self._settings.lan:
            return 0
        return len(data) * _BITS_PER_BYTE / self._settings.baudrate

    def deadline(self, exchange: Exchange, queue: RequestQueue) -> float:
        """Return when to stop waiting for a reply.

        A command pre-empts a poll, and anything pre-empts a request whose reply is
        unlikely. That is safe only where a late reply carries its display's ID.
        """
        timeout_at = exchange.sent_at + exchange.timeout
        if exchange.reply_unlikely:
            preempted = bool(queue)
        else:
            preempted = exchange.priority is not Priority.COMMAND and queue.has_command
        if not (preempted and self._framing.addressed):
            return timeout_at
        wait = max(PREEMPT_AFTER, 2 * exchange.peer.latency)
        return min(timeout_at, max(exchange.sent_at, exchange.heard_at) + wait)

    def pause(self, peers: Iterable[Peer], now: float) -> None:
        """Give displays their gap before the next request."""
        for peer in peers:
            _delay_requests(peer, now + self._gap)

    def pause_after_reply(self, exchange: Exchange, now: float) -> None:
        """Give a display that has replied its gap."""
        self.pause([exchange.peer], now)
        self.load.add(now - exchange.sent_at + self.time_on_wire(exchange.wire), now)
        if exchange.priority is not Priority.COMMAND:
            # For a command, the gap counts from the poll's request, so it usually
            # has passed by now.
            exchange.peer.commands_ready_at = exchange.sent_at + self._gap

    def pause_after_silence(self, exchange: Exchange, now: float) -> None:
        """Give a display that has not replied its gap.

        Where an acknowledgement doesn't name its command, a late one would pass for
        the next request's. There the display gets a second timeout to send it.
        """
        exchange.peer.unanswered_at = exchange.sent_at
        if now >= exchange.sent_at + exchange.timeout:
            exchange.peer.latency = 0
        self.load.add(min(now - exchange.sent_at, PREEMPT_AFTER), now)
        quiet = exchange.timeout if self._framing.anonymous else 0
        _delay_requests(exchange.peer, max(now + quiet, exchange.sent_at + self._gap))


def _delay_requests(peer: Peer, until: float) -> None:
    peer.polls_ready_at = peer.commands_ready_at = max(peer.polls_ready_at, until)
