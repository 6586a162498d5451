"""One cable: a request at a time, paced, and matched to its reply."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import replace
import logging
from typing import Any

from ..errors import NoReplyError, PortError
from ..framing import Frame, Framing, Request
from .encodings import Encodings
from .health import Health
from .logs import NOTHING, FrameLog, RequestLog
from .matching import Expect, Match, answered_late, match
from .pacing import PREEMPT_AFTER, Pacing
from .peer import Listener, Peer
from .port import Port
from .port_errors import AS_IN_STANDBY
from .redaction import Redactor
from .request_queue import Exchange, Priority, RequestQueue
from .settings import LineSettings

_LOGGER = logging.getLogger(__name__)

IDLE_FLUSH = 0.04
"""After a silence this long, an unfinished frame may never be finished."""
_RECEIVED_KEPT = 1024
_TIMER_SLACK = 1e-6
"""The event loop may run a timer this much before its time."""


class Line:
    """Owns the port. It runs in callbacks, and each of them ends in `_advance`.

    It calls `on_change` when the port opens, closes or fails, or `garbled` changes.
    """

    def __init__(
        self, settings: LineSettings, on_change: Callable[[], None] = lambda: None
    ) -> None:
        self.settings = settings
        self.series = settings.series
        self.framing = settings.series.framing_on(settings.lan)
        self._on_change = on_change
        self._loop = asyncio.get_running_loop()
        self._port = Port(settings.url, settings.baudrate, self._on_data, self._on_port)
        self._health = Health(self._loop.time(), on_change)
        self._pacing = Pacing(settings, self.framing)
        self._encodings = Encodings(self.series.encodings_on(settings.lan))
        self._parser = self._encodings.parser()
        self._frame_log = FrameLog()
        self._request_log = RequestLog()
        self._redactor = Redactor(settings.series)
        self._peers: dict[int, Peer] = {}
        self._queue = RequestQueue()
        self._current: Exchange | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._flush_timer: asyncio.TimerHandle | None = None
        self._lent = False
        self._closed = False

    @property
    def waiting(self) -> int:
        """Return the length of the queue."""
        return len(self._queue)

    @property
    def error(self) -> str | None:
        """Return why the port is down, as a translation key."""
        return self._port.failure.key if self._port.failure else None

    @property
    def failure(self) -> PortError | None:
        """Return why the port is down, as an error to raise."""
        return _copy(self._port.failure) if self._port.failure else None

    @property
    def may_be_standby(self) -> bool:
        """Tell whether a port that is down may only mean that the display sleeps.

        A display's own network port usually dies in standby. One that turns us away
        with words or demands is alive, so it is at fault as any other port would be.
        """
        return self.settings.lan and self.error in (None, *AS_IN_STANDBY)

    @property
    def is_unreachable(self) -> bool:
        """Tell whether the port is down as it would be if its far end had no power."""
        return self.error in AS_IN_STANDBY

    @property
    def times_opened(self) -> int:
        """Return how often the port has opened."""
        return self._port.openings

    @property
    def has_room(self) -> bool:
        """Tell whether the line is idle enough for extra polls."""
        return self._pacing.load.has_room(self._loop.time())

    @property
    def garbled(self) -> bool:
        """Tell whether only noise comes back, as at a wrong baud rate."""
        return self._health.garbled

    def diagnostics(self) -> dict[str, Any]:
        """Describe the line for a bug report."""
        return {
            "open": self._port.is_open,
            "error": self.error,
            "times_opened": self.times_opened,
            "garbled": self.garbled,
            "encoding": type(self._encodings.current).__name__,
            "waiting": self.waiting,
            **self._frame_log.report(),
        }

    def diagnostics_for(self, display_id: int) -> dict[str, Any]:
        """Describe what has passed between the line and one display."""
        frames = self.peer(display_id).frame_log.report()
        return self._request_log.report(display_id) | frames

    def peer(self, display_id: int) -> Peer:
        """Return what is known about an ID."""
        if display_id not in self._peers:
            self._peers[display_id] = Peer(FrameLog(self._frame_log))
        return self._peers[display_id]

    def listen(self, display_id: int, listener: Listener) -> Callable[[], None]:
        """Hear an ID's late and unsolicited frames. Return a function that stops it."""
        peer = self.peer(display_id)
        peer.listener = listener

        def stop() -> None:
            if peer.listener is listener:
                peer.listener = None

        return stop

    def has_overdue_reply(self, display_id: int) -> bool:
        """Tell whether a display may yet reply to a request that timed out."""
        return bool(self.peer(display_id).overdue(self._loop.time()))

    def silent_for(self, display_id: int) -> float:
        """Return for how many seconds no frame has come from a display."""
        return self._loop.time() - self.peer(display_id).heard_at

    def open(self) -> None:
        """Open the port in the background. A request does so too."""
        self._port.open()

    def reconnect_if_silent(self, seconds: float) -> None:
        """Replace a socket that has brought nothing for some time."""
        if self._health.silent_for(self._loop.time()) >= seconds:
            self._port.reconnect_if_socket()

    async def ask(
        self,
        request: Request,
        priority: Priority,
        *,
        brief: bool = False,
        timeout: float | None = None,
    ) -> Frame:
        """Send a request and return its reply.

        `brief` is for a request whose reply is unlikely: any other may pre-empt it.
        """
        frame = self.framing.encode(request)
        for encoding in self._encodings.to_try(request):
            reply = await self._run(
                request, frame, encoding, Expect.REPLY, priority, timeout, brief
            )
            if reply is not None:
                maybe_late = self.has_overdue_reply(reply.display_id)
                self._encodings.answered(encoding, maybe_late)
                return reply
        raise NoReplyError

    async def tell(self, request: Request) -> None:
        """Send a broadcast, or another request whose reply is of no use.

        Where one display acknowledges a broadcast, that is waited for briefly, so
        that it can't pass for the acknowledgement of the next request.
        """
        frame = self.framing.encode(request)
        expect, timeout = Expect.REPLY, PREEMPT_AFTER
        if self.framing.answered_by(request) in (None, request.display_id):
            expect, timeout = Expect.NOTHING, 0
        for encoding in self._encodings.to_try(request):
            await self._run(request, frame, encoding, expect, timeout=timeout)

    async def ask_without_waiting(self, request: Request, pause: float) -> None:
        """Send a query in the background, and keep the line quiet for a moment.

        The reply goes to the ID's listener, however late it comes.
        """
        frame = self.framing.encode(request)
        for encoding in self._encodings.to_try(request):
            await self._run(
                request, frame, encoding, Expect.NOTHING, Priority.BACKGROUND, pause
            )

    async def send_raw(self, display_id: int, data: bytes) -> bytes:
        """Send any bytes, and return the first frame or else whatever came back."""
        request, encoding = Request(display_id, b""), self._encodings.current
        reply = await self._run(request, data, encoding, Expect.ANY_FRAME)
        return reply.raw if reply else b""

    @asynccontextmanager
    async def lend_port(self) -> AsyncIterator[None]:
        """Close the port for a while, so that a dialog can use it. Requests wait."""
        self._lent = True
        try:
            await self._port.close()
            yield
        finally:
            self._lent = False
            if not self._closed:
                self._port.open()

    async def close(self) -> None:
        """Fail whatever is waiting, and close the port."""
        self._closed = True
        for timer in filter(None, (self._timer, self._flush_timer)):
            timer.cancel()
        current, self._current = self._current, None
        _fail([*filter(None, [current]), *self._queue.drain()], PortError("closed"))
        await self._port.close()

    async def _run(
        self,
        request: Request,
        frame: bytes,
        encoding: Framing,
        expect: Expect,
        priority: Priority = Priority.COMMAND,
        timeout: float | None = None,
        reply_unlikely: bool = False,
    ) -> Frame | None:
        if self._closed:
            raise PortError("closed")
        if priority is not Priority.COMMAND and (failure := self.failure):
            raise failure
        replier = self.framing.answered_by(request)
        exchange = Exchange(
            request,
            frame,
            encoding,
            self.peer(request.display_id if replier is None else replier),
            priority,
            self.settings.timeout if timeout is None else timeout,
            self._loop.create_future(),
            expect,
            reply_unlikely,
        )
        self._queue.add(exchange)
        self._advance()
        try:
            return await exchange.result
        except asyncio.CancelledError:
            # If it is already on the wire, it keeps its turn until its reply is in.
            self._queue.discard(exchange)
            raise

    def _advance(self) -> None:
        """Do what is due, and set the timer for what is next."""
        if self._timer:
            self._timer.cancel()
            self._timer = None
        due = self._step(self._loop.time() + _TIMER_SLACK)
        if due is not None:
            self._timer = self._loop.call_at(due, self._advance)

    def _step(self, now: float) -> float | None:
        """End an expired wait and send the next request. Return when to look again."""
        if current := self._current:
            if now < (deadline := self._pacing.deadline(current, self._queue)):
                return deadline
            self._end_wait(current, now)
        if self._lent or not (exchange := self._queue.next(now)):
            return None
        if not self._port.is_open:
            self._port.open()
            return None
        ready_at = self._pacing.ready_at(exchange)
        if not (exchange.request.query or self.settings.lan):
            # A command can't always be repeated if a bridge turns it away.
            ready_at = max(ready_at, self._port.settles_at)
        if now < ready_at:
            return ready_at
        self._queue.discard(exchange)
        if not exchange.result.done():
            self._send(exchange, now)
        return self._step(now)

    def _send(self, exchange: Exchange, now: float) -> None:
        exchange.wire = exchange.encoding.wrap(exchange.frame)
        if self._port.telnet_would_corrupt(exchange.wire):
            _LOGGER.debug("A request holds FF, which a bridge in telnet mode changes")
            _fail([exchange], PortError("port_telnet"))
            return
        self._current = exchange
        self._port.write(exchange.wire)
        exchange.sent_at = now + self._pacing.time_on_wire(exchange.wire)
        exchange.received = b""
        hidden = self._redactor.in_request(exchange, now)
        exchange.peer.frame_log.record("sent", exchange.frame, hidden)
        self._request_log.sent(
            exchange.request, exchange.frame, hidden, exchange.sent_at
        )

    def _finish(self, exchange: Exchange, reply: Frame | None) -> None:
        self._current = None
        request, now = exchange.request, self._loop.time()
        addressed = [exchange.peer]
        if request.display_id == self.framing.broadcast_id:
            addressed = [*self._peers.values()]
            self._pacing.pause(addressed, now)
            if self.framing.all_may_answer_broadcasts:
                for number, peer in self._peers.items():
                    peer.unanswered.append((replace(request, display_id=number), now))
        if not (reply and reply.refused) and (busy := self.series.busy_for(request)):
            for peer in addressed:
                peer.busy_until = max(peer.busy_until, now + busy)
        if not exchange.result.done():
            exchange.result.set_result(reply)

    def _end_wait(self, exchange: Exchange, now: float) -> None:
        """Stop waiting, because the time is up or another request pre-empts it."""
        peer, received = exchange.peer, exchange.received
        if exchange.expect is Expect.NOTHING:
            self._pacing.pause([peer], now)
            self._finish(exchange, None)
            return
        timed_out = now >= exchange.sent_at + exchange.timeout
        hidden = self._redactor.in_unframed_bytes(exchange.request, now)
        peer.frame_log.record("timeout" if timed_out else "cut_short", received, hidden)
        peer.unanswered.append((exchange.request, now))
        self._parser = self._encodings.parser()
        self._pacing.pause_after_silence(exchange, now)

        if exchange.expect is Expect.ANY_FRAME:
            self._finish(exchange, Frame(received, 0, None))
        elif timed_out or exchange.reply_unlikely:
            self._request_log.unanswered(exchange.request, received, hidden)
            self._finish(exchange, None)
            expected = exchange.priority < Priority.BACKGROUND
            # The display that would acknowledge a broadcast may not exist.
            expected &= exchange.request.display_id != self.framing.broadcast_id
            noisy = exchange.encoding.is_noise(received, exchange.wire)
            noisy &= not self._port.is_greeting(received)
            if expected and not timed_out:
                self._health.cut_short(exchange.sent_at, exchange.timeout)
            if self._health.unanswered(now, expected and timed_out, noisy):
                self._port.reconnect_if_socket()
        else:
            self._current = None
            self._queue.add(exchange)

    def _on_data(self, data: bytes) -> None:
        now = self._loop.time()
        self._health.heard(now)
        if current := self._current:
            current.heard_at = now
            current.received = (current.received + data)[-_RECEIVED_KEPT:]
        if self._flush_timer:
            self._flush_timer.cancel()
        frames = self._parser.feed(data)
        if self._parser.buffer and not self._closed:
            self._flush_timer = self._loop.call_later(IDLE_FLUSH, self._on_idle)
        self._on_frames(frames)

    def _on_idle(self) -> None:
        self._on_frames(self._parser.flush())

    def _on_frames(self, frames: list[Frame]) -> None:
        now = self._loop.time()
        for frame in frames:
            self._deliver(frame, now)
        if frames:
            self._advance()

    def _deliver(self, frame: Frame, now: float) -> None:
        """Give a frame to the request that it answers, or else to its display."""
        peer, current = self._peers.get(frame.display_id), self._current
        self._pacing.heard(peer, now)
        found = match(
            self.framing,
            frame,
            current.request if current else None,
            current.expect if current else Expect.NOTHING,
            peer.overdue(now) if peer else [],
        )
        if current and found is Match.REPLY:
            kind = "refusal" if frame.refused else "reply"
            answered = current.request if current.expect is Expect.REPLY else None
            hidden = self._log(current.peer, kind, frame, answered)
            self._request_log.answered(current.request, frame, hidden, now)
            current.peer.latency = max(now - current.sent_at, 0)
            current.peer.frame_log.measure(current.peer.latency)
            self._health.answered(frame.refused)
            self._port.note_reply()
            self._pacing.pause_after_reply(current, now)
            self._finish(current, frame)
            return
        kind = "late" if found is Match.LATE else "unsolicited"
        hidden = self._log(peer, kind, frame, None)
        if peer and (late := answered_late(self.framing, frame, peer.overdue(now))):
            self._request_log.answered(late, frame, hidden, now)
        if peer and peer.listener:
            peer.listener(frame, found is Match.UNSOLICITED)

    def _log(
        self, peer: Peer | None, kind: str, frame: Frame, answered: Request | None
    ) -> slice:
        """Log a frame, and return the part of it that must stay hidden."""
        hidden = self._redactor.in_frame(frame, answered, self._loop.time())
        (peer.frame_log if peer else self._frame_log).record(
            "bad_checksum" if frame.checksum_valid is False else kind,
            frame.raw,
            hidden,
        )
        return hidden

    def _on_port(self) -> None:
        if self._closed:
            return
        self._parser = self._encodings.parser()
        if current := self._current:
            current.peer.frame_log.record("hung_up", b"")
            self._request_log.unanswered(current.request, b"", NOTHING)
            self._pacing.pause([current.peer], self._loop.time())
            if self.error or (
                self._port.last_was_turned_away and current.request.query
            ):
                # Its silence says nothing about the display, so it shares the
                # fate of the requests that wait.
                self._current = None
                self._queue.add(current)
            else:
                self._finish(current, None)
        if failure := self.failure:
            _fail(self._queue.drain(), failure)
        self._advance()
        self._on_change()


def _fail(exchanges: list[Exchange], error: PortError) -> None:
    for exchange in exchanges:
        if not exchange.result.done():
            exchange.result.set_exception(_copy(error))


def _copy(error: PortError) -> PortError:
    """An exception that is raised many times would collect every traceback."""
    return PortError(error.key, **error.placeholders)
