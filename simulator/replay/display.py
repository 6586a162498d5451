"""A simulated display that answers as a recorded one did.

The series' own simulation runs underneath. It takes commands, and answers whatever the
download leaves out. A recorded reply stands until a command makes it out of date.
"""

from __future__ import annotations

from collections import Counter
from copy import copy
from os.path import commonprefix
from typing import cast

from ..displays import SERIES, Display, create_display
from ..displays.values import Range
from ..framing import Reply, Request
from .download import Download, Recording
from .history import REPLY, SILENCE, History, Outcome, wire_time
from .lg_and_nec import raise_fan_fault, simulated_series
from .seeding import seed

#: In place of a command, this marks a reply whose data goes out as it is.
VERBATIM = b"verbatim"
#: A failure that came fewer times in a row than this may have been a passing one.
LASTING = 3
SHORTEST_DELAY = 0.001
MOST_NAMED = 10_000


class Replayed(Display):
    """Goes before a series' class, whose answers it replaces."""

    recording: Recording
    line_baudrate: int | None
    #: A display with the recorded state that takes no commands, to compare with.
    unchanged: Display
    failures_played: Counter[bytes]
    #: The commands of the queries that were recorded in standby.
    asked_in_standby: set[bytes]
    #: The requests that the download lacks, and that the simulation has answered.
    unrecorded: set[bytes]

    def handle(self, request: Request) -> Reply | None:
        """Act on a request, and answer it as recorded if that still holds."""
        history = self._history_of(request)
        outcome = None
        if history is None and not self.is_broadcast(request):
            self._note_unrecorded(self._binary(request.frame))
        if history is None or not self._applies(request):
            reply = super().handle(request)
        else:
            outcome = self._next_outcome(request, history)
            reply = self._play(request, outcome)
        latency = outcome.latency if outcome else None
        if reply and (latency := latency or self.recording.usual_latency):
            delay = latency - wire_time(self.encode(reply), self.line_baudrate)
            self.faults.latency = max(delay, SHORTEST_DELAY)
        return reply

    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply, unless it is recorded bytes."""
        if reply.command != VERBATIM:
            return super().encode(reply, display_id, flip)  # type: ignore[safe-super]
        return reply.data[:-1] + bytes([reply.data[-1] ^ flip])

    def _binary(self, frame: bytes) -> bytes:
        """Return a frame as a download shows it, whichever way it travelled."""
        return frame if self.encoding == "binary" else bytes.fromhex(frame.decode())

    def parse_recorded(self, frame: bytes) -> Request | None:
        """Take apart a request as a download shows it."""
        framing = self.unchanged.framing
        return framing.parse(frame) if framing.pattern.fullmatch(frame) else None

    def _history_of(self, request: Request) -> History | None:
        """Return a request's history. A level that never took any value takes none."""
        histories = self.recording.histories
        if history := histories.get(self._binary(request.frame)):
            return history
        setter = None if self.is_query(request) else self.setters.get(request.command)
        if not (setter and isinstance(setter.values, Range)):
            return None
        others = [
            history
            for frame, history in histories.items()
            if (other := self.parse_recorded(frame))
            and other.command == request.command
            and not self.is_query(other)
        ]
        return others[-1] if others and not any(h.last_reply for h in others) else None

    def _note_unrecorded(self, frame: bytes) -> None:
        if frame not in self.unrecorded and len(self.unrecorded) < MOST_NAMED:
            self.unrecorded.add(frame)
            self._notify("unrecorded", frame.hex(" ").upper())

    def _applies(self, request: Request) -> bool:
        """Tell whether the power state is the one in which a request was recorded."""
        if self.is_query(request) and request.command in self.asked_in_standby:
            return not self.state["power"]
        return self.running

    def _next_outcome(self, request: Request, history: History) -> Outcome | None:
        """Play a passing failure as often as it came, and a lasting one for ever."""
        latest, last_reply = history.latest, history.last_reply
        lost_acknowledgement = latest.kind == SILENCE and not self.is_query(request)
        passing = history.times < LASTING and (last_reply or lost_acknowledgement)
        if latest is last_reply or not passing:
            return latest
        self.failures_played[request.frame] += 1
        played_out = self.failures_played[request.frame] > history.times
        return last_reply if played_out else latest

    def _play(self, request: Request, outcome: Outcome | None) -> Reply | None:
        if outcome is None:
            return super().handle(request)
        if outcome.kind != REPLY:
            return self._fail(request, outcome)
        was_running = self.running
        own = super().handle(request)
        if not outcome.received:
            return own
        if was_running and self.is_query(request):
            before = self._answer_unchanged(request)
            if own != before:
                return own and self._updated(outcome.received, before, own)
        return self._verbatim(outcome.received)

    def _answer_unchanged(self, request: Request) -> Reply | None:
        """Return the simulation's reply if its state were still the recorded one.

        What is not state, such as the sensor that a poll has selected, is as it is now.
        """
        twin = copy(self)
        twin.state, twin.faults = self.unchanged.state, self.unchanged.faults
        return super(Replayed, twin).handle(request)

    def _fail(self, request: Request, outcome: Outcome) -> Reply | None:
        """Refuse or ignore a request. Power-off is often obeyed in silence."""
        setter = None if self.is_query(request) else self.setters.get(request.command)
        if setter and setter.name == "power" and outcome.kind == SILENCE:
            super().handle(request)
        elif not self.is_query(request):
            self.writes.append(request.frame)
        if outcome.kind == SILENCE:
            return Reply(VERBATIM, outcome.received) if outcome.received else None
        if outcome.received:
            return self._verbatim(outcome.received)
        return self.refuse(request, ValueError("Refused, as recorded"))

    def _verbatim(self, frame: bytes) -> Reply:
        if self.encoding == "hex_text":
            frame = frame.hex(" ").upper().encode() + b"\r"
        elif self.encoding != "binary":
            frame = frame.hex().upper().encode()
        return Reply(VERBATIM, frame)

    def _updated(self, recorded: bytes, before: Reply | None, now: Reply) -> Reply:
        """Carry a change over to a recorded reply, and keep its other bytes.

        So a new volume leaves an odd source code in the status reply as it was. Where
        the changed bytes are the odd ones, the simulation's reply is used whole.
        """
        if not (before and before.data) or len(before.data) != len(now.data):
            return now
        # Damaging a reply changes its first data byte, which shows where data starts.
        frame, damaged = (self.unchanged.encode(before, flip=bit) for bit in (0, 1))
        start = len(commonprefix([frame, damaged]))  # noqa: RUF071
        if not frame.startswith(before.data, start):
            return now
        trailer = len(frame) - start - len(before.data)
        data = bytearray(recorded[start : len(recorded) - trailer])
        for at, (old, new) in enumerate(zip(before.data, now.data, strict=True)):
            if old != new:
                if data[at : at + 1] != bytes([old]):
                    return now
                data[at] = new
        # What stands just before the data may be the unit's too, such as a maximum.
        size = len(commonprefix([now.command[::-1], frame[:start][::-1]]))  # noqa: RUF071
        head = now.command[: len(now.command) - size] + recorded[start - size : start]
        return now._replace(command=head, data=bytes(data))


def _power_queries(display: Replayed) -> set[bytes]:
    """Return the query that a display was last asked, as only power is in standby.

    Which query that is can differ between the units of a series.
    """
    for frame in display.recording.latest_requests:
        if (request := display.parse_recorded(frame)) and display.is_query(request):
            return {request.command}
    usual = display.reported[0]
    return {code for code, query in display.queries.items() if query.name == usual}


def replayed_display(
    download: Download, recording: Recording, boot_time: float
) -> Display:
    """Make the display of a recording."""
    series = simulated_series(download.series, recording)
    display_id, lan = recording.display_id, download.lan
    kind = type(f"Replayed{SERIES[series].__name__}", (Replayed, SERIES[series]), {})
    display = cast("Replayed", kind(series, display_id, lan=lan, boot_time=boot_time))
    display.encoding = download.encoding or display.encoding
    display.recording = recording
    display.line_baudrate = download.baudrate
    display.unchanged = create_display(series, display_id, lan=lan, encoding="binary")
    display.failures_played = Counter()
    display.unrecorded = set()
    display.asked_in_standby = set()
    seed(display, recording)
    seed(display.unchanged, recording)
    raise_fan_fault(display, recording)
    if not recording.was_on:
        display.asked_in_standby = _power_queries(display)
        display.state["power"] = False
        display.faults.silent_in_standby = recording.silent
        display.faults.lan_alive_in_standby = download.port_was_open
    return display
