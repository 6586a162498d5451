"""One cable with many displays, paced at its baud rate."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from functools import partial
import math
from random import Random

from .displays import Display
from .faults import BusFaults
from .framing import Reply, Request
from .input_buffer import Arrival, InputBuffer
from .noise import Burst, Noise
from .timers import Timers, now

LOG_SIZE = 10_000
BITS_PER_BYTE = 10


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
        self._input: InputBuffer | None = None
        self._connected: set[Display] = set()
        self._stalled: list[Callable[[], None]] = []
        self._held: deque[Burst] = deque(maxlen=16)
        self._inbound_until = self._outbound_until = -math.inf
        self._connect()

    def write(self, data: bytes, baudrate: int | None = None) -> None:
        """Take bytes from the host, which sends at the given speed if that is known."""
        data = bytes(data)
        self._connect()
        self.received.append(data)
        self._unless_stalled(partial(self._receive, data, baudrate))

    def stall(self, seconds: float) -> None:
        """Hold the bytes in both directions for a while, as weak Wi-Fi does."""
        self._timers.after(seconds, self._resume, "stall")

    def junk(self, data: bytes) -> None:
        """Leave bytes in the displays' input, as a bridge does when it reboots."""
        self._connect()
        if self._input:
            self._receive(bytes(data), None)
            self._input.keep_rest_as_junk()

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
        elif burst.delay or display.faults.latency:
            # The cable stays free for the other displays until this reply is due.
            start += burst.delay
            self._timers.at(start, partial(self._transmit, burst, start))
        else:
            self._transmit(burst, start)

    def close(self) -> None:
        """Forget what is in flight, and cancel every timer, the displays' too."""
        # The displays come first, since one may report that it has shut down.
        for display in self._connected.union(self.displays):
            display.close()
        self._timers.cancel_all()
        if self._input:
            self._input.clear()
        self._stalled.clear()
        self._held.clear()
        self._inbound_until = self._outbound_until = -math.inf

    def _connect(self) -> None:
        """Adopt displays that were added to the list."""
        for display in self.displays:
            if display.send is None or display not in self._connected:
                display.send = partial(self.send, display)
                self._connected.add(display)
                self._input = self._input or InputBuffer(display.framing)

    def _duration(self, size: int) -> float:
        return size * BITS_PER_BYTE / self.baudrate if self.baudrate else 0.0

    @staticmethod
    def _after(earlier: float, when: float) -> float:
        """Keep times distinct, since the loop runs equal ones in any order."""
        return max(when, math.nextafter(earlier, math.inf))

    def _unless_stalled(self, transfer: Callable[[], None]) -> None:
        if "stall" in self._timers:
            self._stalled.append(transfer)
        else:
            transfer()

    def _resume(self) -> None:
        transfers, self._stalled = self._stalled, []
        for transfer in transfers:
            self._unless_stalled(transfer)

    def _receive(self, data: bytes, baudrate: int | None) -> None:
        """Deliver each frame when its last byte would arrive."""
        start = self._after(self._inbound_until, now())
        pause = start - self._inbound_until
        wrong_speed = baudrate and self.baudrate and baudrate != self.baudrate
        self._inbound_until = start + self._duration(len(data))
        if self._input and (pause > self._input.framing.timeout or wrong_speed):
            if self.faults.keeps_stray_input:
                self._input.keep_rest_as_junk()
            self._input.time_out()
            if pause > self._input.framing.spoils_for:
                self._input.clear()
        if wrong_speed:
            if self.faults.garbage_on_wrong_baud:
                garbage = Burst(self._noise.garbage(len(data)))
                self._transmit(garbage, self._inbound_until + self.latency)
            return
        if self._input is None or data in self.script:
            arrivals = [Arrival(data, len(data))]
        else:
            arrivals = self._input.take(data, keep_junk=self.faults.keeps_stray_input)
        when = start
        for arrival in arrivals:
            when = self._after(when, start + self._duration(arrival.end))
            self._timers.at(when, partial(self._deliver, arrival, when))
        self._inbound_until = max(self._inbound_until, when)

    def _deliver(self, arrival: Arrival, when: float) -> None:
        frame = arrival.frame
        self.requests.append(frame)
        if self.on_request:
            self.on_request(frame, when)
        if self._noise.echoes(self.faults):
            self._hand_over(frame, ())
        if frame in self.script:
            if scripted := self.script[frame]:
                self._transmit(Burst(scripted, (scripted,)), when + self.latency)
            return
        if self._input and (request := self._input.framing.parse(frame)):
            if arrival.after_junk:
                request = request._replace(intact=False)
            self._dispatch(request, when)

    def _dispatch(self, request: Request, when: float) -> None:
        """Give a request to the displays that it addresses."""
        broadcast = any(one.is_broadcast(request) for one in self.displays)
        if self._noise.loses(self.faults, broadcast=broadcast):
            return
        for display in self.displays:
            faults = display.faults
            if not display.is_addressed(request) or not self._reaches(display):
                continue
            if not display.mains or self._noise.loses(faults, broadcast=broadcast):
                continue
            if not broadcast and self._noise.echoes(faults):
                self._hand_over(request.frame, ())
            reply = display.handle(request)
            if reply and (not broadcast or display.answers_broadcasts):
                self.send(display, reply, when + (faults.latency or self.latency))

    def _reaches(self, display: Display) -> bool:
        """Tell whether requests get past the first display's own network port."""
        return not self.lan or display.lan or self.displays[0].forwards_from_lan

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
        self._unless_stalled(partial(self._give_to_host, data))

    def _give_to_host(self, data: bytes) -> None:
        for receiver in tuple(self.receivers):
            receiver(data)
