"""One cable with many displays, paced at its baud rate."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from functools import partial
import math
from random import Random

from .displays import Display
from .faults import BusFaults
from .framing import Reply
from .noise import Burst, Noise
from .timers import Timers, now

LOG_SIZE = 10_000
BUFFER_SIZE = 512
BITS_PER_BYTE = 10
FRAME_TIMEOUT = 1.0


class Bus:
    """Carries the host's requests to the displays, and their replies back.

    A port, or a test with no port, calls `write` and adds itself to `receivers`.
    """

    def __init__(
        self,
        displays: Iterable[Display],
        *,
        baudrate: int | None = None,
        latency: float = 0.02,
        seed: int = 0,
    ) -> None:
        """Connect displays that share a framing."""
        self.displays = list(displays)
        if len({display.framing for display in self.displays}) > 1:
            raise ValueError("The displays on a bus must share a framing")
        first = next(iter(self.displays), None)
        self.lan = bool(first and first.lan)
        self.baudrate = baudrate or (first.baudrate if first and not self.lan else None)
        self.latency = latency
        self.faults = BusFaults()
        self.script: dict[bytes, bytes | None] = {}
        self.on_request: Callable[[bytes, float], object] | None = None
        self.receivers: list[Callable[[bytes], object]] = []
        self.received: deque[bytes] = deque(maxlen=LOG_SIZE)
        self.requests: deque[bytes] = deque(maxlen=LOG_SIZE)
        self.replies: deque[bytes] = deque(maxlen=LOG_SIZE)
        self.rng = Random(seed)
        self._noise = Noise(self.rng)
        self._timers = Timers()
        self._framing = first.framing if first else None
        self._connected: set[Display] = set()
        self._buffer = b""
        self._held: deque[Burst] = deque(maxlen=16)
        self._inbound_until = self._outbound_until = -math.inf
        self._connect()

    def write(self, data: bytes, baudrate: int | None = None) -> None:
        """Take bytes from the host, which sends at the given speed if that is known."""
        data = bytes(data)
        self._connect()
        self.received.append(data)
        start = self._after(self._inbound_until, now())
        if start - self._inbound_until > FRAME_TIMEOUT:
            self._buffer = b""
        self._inbound_until = start + self._duration(len(data))
        if baudrate and self.baudrate and baudrate != self.baudrate:
            self._buffer = b""
            if self.faults.garbage_on_wrong_baud:
                garbage = Burst(self._noise.garbage(len(data)))
                self._transmit(garbage, self._inbound_until + self.latency)
            return
        when = start
        for frame, end in self._take_frames(data):
            when = self._after(when, start + self._duration(end))
            self._timers.at(when, partial(self._deliver, frame, when))
        self._inbound_until = max(self._inbound_until, when)

    def send(self, display: Display, reply: Reply, when: float | None = None) -> None:
        """Put a display's reply on the cable, subject to the faults."""
        if when is None and display not in self.displays:
            return
        burst = self._noise.shape(display, reply, display.faults, self.faults)
        if burst is None:
            return
        start = now() if when is None else when
        if burst.held:
            self._held.append(burst)
        elif burst.delay:
            start += burst.delay
            self._timers.at(start, partial(self._transmit, burst, start))
        else:
            self._transmit(burst, start)

    def close(self) -> None:
        """Forget what is in flight, and cancel every timer, the displays' too."""
        self._timers.cancel_all()
        self._buffer = b""
        self._held.clear()
        self._inbound_until = self._outbound_until = -math.inf
        for display in self._connected.union(self.displays):
            display.close()

    def _connect(self) -> None:
        """Adopt displays that were added to the list."""
        for display in self.displays:
            if display.send is None or display not in self._connected:
                display.send = partial(self.send, display)
                self._connected.add(display)
                self._framing = self._framing or display.framing

    def _duration(self, size: int) -> float:
        return size * BITS_PER_BYTE / self.baudrate if self.baudrate else 0.0

    @staticmethod
    def _after(earlier: float, when: float) -> float:
        """Keep times distinct, since the loop runs equal ones in any order."""
        return max(when, math.nextafter(earlier, math.inf))

    def _take_frames(self, data: bytes) -> list[tuple[bytes, int]]:
        """Return the frames that data completes, each with its end within data."""
        if self._framing is None or data in self.script:
            return [(data, len(data))]
        stream = self._buffer + data
        matches = list(self._framing.pattern.finditer(stream))
        frames = [(match[0], match.end() - len(self._buffer)) for match in matches]
        self._buffer = stream[matches[-1].end() if matches else 0 :][-BUFFER_SIZE:]
        return frames

    def _deliver(self, frame: bytes, when: float) -> None:
        self.requests.append(frame)
        if self.on_request:
            self.on_request(frame, when)
        if self._noise.echoes(self.faults):
            self._hand_over(frame, ())
        start = when + self.latency
        if frame in self.script:
            if scripted := self.script[frame]:
                self._transmit(Burst(scripted, (scripted,)), start)
            return
        if self._framing is None or not (request := self._framing.parse(frame)):
            return
        broadcast = request.display_id == 0 and self._framing.has_broadcast
        if self._noise.loses(request, self.faults):
            return
        for display in self.displays:
            if not broadcast and display.display_id != request.display_id:
                continue
            if not display.mains or self._noise.loses(request, display.faults):
                continue
            if not broadcast and self._noise.echoes(display.faults):
                self._hand_over(frame, ())
            if (reply := display.handle(request)) and not broadcast:
                self.send(display, reply, start)

    def _transmit(self, burst: Burst, start: float) -> None:
        """Hand a burst over when its last byte, or each chunk's, would arrive."""
        data, frames = burst.data, burst.frames
        while self._held:
            held = self._held.pop()
            data, frames = held.data + data, held.frames + frames
        size = burst.chunk_size or len(data)
        for offset in range(0, len(data), size):
            chunk = data[offset : offset + size]
            end = self._after(self._outbound_until, start) + self._duration(len(chunk))
            done = frames if offset + size >= len(data) else ()
            self._timers.at(end, partial(self._hand_over, chunk, done))
            self._outbound_until = end
            start = end + burst.chunk_gap

    def _hand_over(self, data: bytes, frames: tuple[bytes, ...]) -> None:
        self.replies.extend(frames)
        for receiver in tuple(self.receivers):
            receiver(data)
