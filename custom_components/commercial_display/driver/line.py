"""One cable: a request at a time, paced, and matched to its reply."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import Any

from .errors import NoReplyError, PortError
from .exchange import LATE, Exchange, Peer, Priority, Turns
from .framing import BROADCAST, Frame, Request
from .health import Health
from .port import Port
from .table import Series
from .traffic import EVERYTHING, NOTHING, RAW_DATA, Redactor, Traffic

REPLY_TIMEOUT = 1.0
SERIAL_GAP = 0.05
LAN_GAP = 0.1
PATIENCE = 0.17
"""How long a display may keep others waiting before it has begun to reply."""
PAUSE = 0.04
"""A silence this long means that an unfinished frame may never be finished."""
_RECEIVED_KEPT = 1024


@dataclass(frozen=True)
class LineSettings:
    """Where a line is and how to talk on it."""

    url: str
    series: Series
    baudrate: int
    lan: bool = False
    timeout: float = REPLY_TIMEOUT
    gap: float | None = None


class Line:
    """Owns the port. Everything here runs in callbacks; `_advance` is the engine."""

    def __init__(
        self, settings: LineSettings, on_change: Callable[[], None] = lambda: None
    ) -> None:
        self.settings = settings
        self.series = settings.series
        self.framing = settings.series.framing_on(settings.lan)
        self.port = Port(settings.url, settings.baudrate, self._on_data, self._on_port)
        self.traffic = Traffic()
        self._loop = asyncio.get_running_loop()
        self.health = Health(self._loop.time(), on_change)
        self._on_change = on_change
        default_gap = LAN_GAP if settings.lan else SERIAL_GAP
        self._gap = default_gap if settings.gap is None else settings.gap
        self._parser = self.framing.parser()
        self._redactor = Redactor(settings.series)
        self._private_until = 0.0
        self._peers: dict[int, Peer] = {}
        self._turns = Turns()
        self._current: Exchange | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._pause_timer: asyncio.TimerHandle | None = None
        self._lent = False
        self._closed = False

    @property
    def waiting(self) -> int:
        """Return the length of the queue."""
        return len(self._turns)

    def peer(self, display_id: int) -> Peer:
        """Return what is known about an ID."""
        if display_id not in self._peers:
            self._peers[display_id] = Peer(Traffic(self.traffic))
        return self._peers[display_id]

    async def ask(
        self,
        request: Request,
        priority: Priority,
        *,
        brief: bool = False,
        timeout: float | None = None,
    ) -> Frame:
        """Send a request and return its reply."""
        if frame := await self._run(request, priority, timeout, brief=brief):
            return frame
        raise NoReplyError

    async def tell(self, request: Request) -> None:
        """Send a request that gets no reply."""
        await self._run(request, Priority.COMMAND, 0, answered=False)

    async def send_raw(self, display_id: int, data: bytes) -> bytes:
        """Send any bytes, and return the first frame or else whatever came back."""
        request = Request(display_id, b"")
        frame = await self._run(request, Priority.COMMAND, None, raw=data)
        return frame.raw if frame else b""

    @asynccontextmanager
    async def lend_port(self) -> AsyncIterator[None]:
        """Let go of the port for a while. Requests wait."""
        self._lent = True
        try:
            await self.port.close()
            yield
        finally:
            self._lent = False
            if not self._closed:
                self.port.open()

    async def close(self) -> None:
        """Fail whatever is waiting, and close the port."""
        self._closed = True
        for timer in filter(None, (self._timer, self._pause_timer)):
            timer.cancel()
        current, self._current = self._current, None
        self._fail([*filter(None, [current]), *self._turns.drain()], "closed")
        await self.port.close()

    async def _run(
        self, request: Request, priority: Priority, timeout: float | None, **how: Any
    ) -> Frame | None:
        if self._closed:
            raise PortError("closed")
        if self.port.error and priority is not Priority.COMMAND:
            raise PortError(self.port.error)
        exchange = Exchange(
            request,
            self.peer(request.display_id),
            priority,
            self.settings.timeout if timeout is None else timeout,
            self._loop.create_future(),
            **how,
        )
        self._turns.add(exchange)
        self._advance()
        try:
            return await exchange.result
        except asyncio.CancelledError:
            # If it is already on the wire, it keeps its turn until its reply is in.
            self._turns.discard(exchange)
            raise

    def _advance(self) -> None:
        """Do what is due, and set the timer for what is next."""
        if self._timer:
            self._timer.cancel()
            self._timer = None
        due = self._step(self._loop.time() + 1e-6)
        if due is not None:
            self._timer = self._loop.call_at(due, self._advance)

    def _step(self, now: float) -> float | None:
        if current := self._current:
            if now < (deadline := self._deadline(current)):
                return deadline
            self._give_up(current, now)
        if self._lent or not (exchange := self._turns.next(now)):
            return None
        if not self.port.is_open:
            self.port.open()
            return None
        if now < exchange.ready_at:
            return exchange.ready_at
        self._turns.discard(exchange)
        if not exchange.result.done():
            self._send(exchange, now)
        return self._step(now)

    def _deadline(self, exchange: Exchange) -> float:
        deadline = exchange.sent_at + exchange.timeout
        pressed = (
            self._turns
            if exchange.brief
            else exchange.priority is not Priority.COMMAND and self._turns.has_command
        )
        if pressed and self.framing.addressed:
            patience = max(PATIENCE, 2 * exchange.peer.latency)
            return min(deadline, max(exchange.sent_at, exchange.heard_at) + patience)
        return deadline

    def _send(self, exchange: Exchange, now: float) -> None:
        request = exchange.request
        frame = exchange.raw or self.framing.encode(request)
        exchange.wire = self.framing.wrap(frame)
        self._current = exchange
        self.port.write(exchange.wire)
        bits = 0 if self.settings.lan else len(exchange.wire) * 10
        exchange.sent_at = now + bits / self.settings.baudrate
        exchange.received = b""
        if exchange.raw or self._redactor.is_private(request):
            self._private_until = now + exchange.timeout + LATE
        hidden = RAW_DATA if exchange.raw else self._redactor.in_request(request, frame)
        exchange.peer.traffic.record("sent", frame, hidden)

    def _finish(self, exchange: Exchange, frame: Frame | None, ready_at: float) -> None:
        self._current = None
        everyone = exchange.request.display_id == BROADCAST
        for peer in self._peers.values() if everyone else [exchange.peer]:
            peer.ready_at = max(peer.ready_at, ready_at)
            peer.commands_ready_at = peer.ready_at
        if frame and exchange.priority is not Priority.COMMAND:
            # A person doesn't wait out a whole gap after a poll's reply as well.
            exchange.peer.commands_ready_at = exchange.sent_at + self._gap
        if not exchange.result.done():
            exchange.result.set_result(frame)

    def _give_up(self, exchange: Exchange, now: float) -> None:
        if not exchange.answered:
            self._finish(exchange, None, now + self._gap)
            return
        peer, received = exchange.peer, exchange.received
        timed_out = now >= exchange.sent_at + exchange.timeout
        hidden = EVERYTHING if now < self._private_until else NOTHING
        peer.traffic.record("timeout" if timed_out else "cut_short", received, hidden)
        peer.overdue.append((exchange.request, now))
        self._parser = self.framing.parser()
        # Nothing in a late acknowledgement says which request it was for.
        quiet = exchange.timeout if self.framing.anonymous else 0
        ready_at = max(now + quiet, exchange.sent_at + self._gap)

        if exchange.raw:
            self._finish(exchange, Frame(received, 0, None), ready_at)
        elif timed_out or exchange.brief:
            self._finish(exchange, None, ready_at)
            expected = timed_out and exchange.priority < Priority.BACKGROUND
            noisy = self.framing.is_noise(received, exchange.wire)
            if self.health.unanswered(now, expected, noisy) and "://" in self.port.url:
                self.port.drop()
        else:
            self._current = None
            peer.ready_at = peer.commands_ready_at = ready_at
            self._turns.add(exchange)

    def _on_data(self, data: bytes) -> None:
        now = self._loop.time()
        self.health.heard(now)
        if current := self._current:
            current.heard_at = now
            current.received = (current.received + data)[-_RECEIVED_KEPT:]
        if self._pause_timer:
            self._pause_timer.cancel()
        frames = self._parser.feed(data)
        if self._parser.buffer and not self._closed:
            self._pause_timer = self._loop.call_later(PAUSE, self._on_pause)
        self._deliver(frames)

    def _on_pause(self) -> None:
        self._deliver(self._parser.flush())

    def _deliver(self, frames: list[Frame]) -> None:
        now = self._loop.time()
        for frame in frames:
            self._credit(frame, now)
        if frames:
            self._advance()

    def _credit(self, frame: Frame, now: float) -> None:
        """Give a frame to the request it answers, or else to its display."""
        peer, current = self._peers.get(frame.display_id), self._current
        owed = peer.owed(now) if peer else []
        late = next((old for old in owed if self.framing.answers(old, frame)), None)
        if current and self._is_reply(current, frame, late):
            kind = "refusal" if frame.refused else "reply"
            self._record(current.peer, kind, frame, current.raw is not None)
            current.peer.latency = max(now - current.sent_at, 0)
            current.peer.traffic.measure(current.peer.latency)
            self.health.answered(frame.refused)
            self._finish(current, frame, now + self._gap)
            return
        self._record(peer, "late" if late else "unasked", frame, True)
        if peer and peer.listener:
            # With no checksum, it could be a reply that is due, with its code damaged.
            busy = owed or (current and current.peer is peer)
            sound = not busy if frame.sound is None else frame.sound
            peer.listener(frame, sound and not late)

    def _is_reply(self, current: Exchange, frame: Frame, late: Request | None) -> bool:
        if current.raw:
            return late is None
        if late and frame.code and current.request.query and not late.query:
            return False  # a setter's echo, with the same command as this query
        return current.answered and self.framing.answers(current.request, frame)

    def _record(self, peer: Peer | None, kind: str, frame: Frame, odd: bool) -> None:
        suspect = odd and self._loop.time() < self._private_until
        (peer.traffic if peer else self.traffic).record(
            "bad_checksum" if frame.sound is False else kind,
            frame.raw,
            self._redactor.in_frame(frame, suspect),
        )

    def _on_port(self) -> None:
        if self._closed:
            return
        self._parser = self.framing.parser()
        if current := self._current:
            current.peer.traffic.record("hung_up", b"")
            self._finish(current, None, self._loop.time() + self._gap)
        if self.port.error:
            self._fail(self._turns.drain(), self.port.error)
        self._advance()
        self._on_change()

    @staticmethod
    def _fail(exchanges: list[Exchange], reason: str) -> None:
        for exchange in exchanges:
            if not exchange.result.done():
                exchange.result.set_exception(PortError(reason))
