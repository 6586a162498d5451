"""What a line records for a bug report, with private bytes left out.

The frame log holds the recent frames and counts each kind. It forgets a query that is
asked only once, such as the model's, so the request log keeps what came of each query
and command. That has a few entries for each row of the table, so it stays small.
"""

from collections import Counter, defaultdict, deque
from dataclasses import dataclass
import logging
import time
from typing import Any

from ..framing import Frame, Request

_LOGGER = logging.getLogger(__name__)

FRAMES_KEPT = 200
LONGEST_KEPT = 80
VALUES_KEPT = 32
"""How many different values of one command have their outcome kept."""

type Entry = tuple[float, str, bytes, slice]
NOTHING = slice(0, 0)
_REPLY, _REFUSAL, _SILENCE = "reply", "refusal", "silence"


def as_hex(data: bytes, hidden: slice = NOTHING) -> str:
    """Write bytes in hex, with stars for the hidden ones."""
    pairs = [f"{byte:02X}" for byte in data]
    pairs[hidden] = ["**"] * len(pairs[hidden])
    return " ".join(pairs)


class FrameLog:
    """What passed on a line, or between it and one display."""

    def __init__(self, line: FrameLog | None = None) -> None:
        self._line = line
        self._entries: deque[Entry] = deque(maxlen=FRAMES_KEPT)
        self._counts: Counter[str] = Counter()
        self._latencies: deque[float] = deque(maxlen=FRAMES_KEPT)

    def record(self, kind: str, data: bytes, hidden: slice = NOTHING) -> None:
        """Keep a frame and count its kind. The hidden bytes are never shown."""
        entry = (time.time(), kind, data[:LONGEST_KEPT], hidden)
        for log in filter(None, (self, self._line)):
            log._entries.append(entry)  # noqa: SLF001
            log._counts[kind] += 1  # noqa: SLF001
        if _LOGGER.isEnabledFor(logging.DEBUG):
            _LOGGER.debug("%s %s", kind, as_hex(entry[2], hidden))

    def measure(self, latency: float) -> None:
        """Keep the time from the end of a request to the end of its reply."""
        self._latencies.append(latency)
        if self._line:
            self._line.measure(latency)

    def report(self) -> dict[str, Any]:
        """Return the record for a bug report."""
        ordered = [round(latency * 1000) for latency in sorted(self._latencies)]
        return {
            "counts": dict(self._counts),
            "latency_ms": {"median": ordered[len(ordered) // 2], "worst": ordered[-1]}
            if ordered
            else None,
            "frames": [
                f"{time.strftime('%H:%M:%S', time.gmtime(at))}{f'{at % 1:.3f}'[1:]}"
                f" {kind} {as_hex(data, hidden)}".rstrip()
                for at, kind, data, hidden in self._entries
            ],
        }


@dataclass(frozen=True, slots=True)
class _Outcome:
    kind: str
    received: bytes
    hidden: slice
    latency: float | None = None

    def report(self) -> dict[str, Any]:
        return {
            "received": as_hex(self.received, self.hidden),
            "latency_ms": None if self.latency is None else round(self.latency * 1000),
        }


@dataclass(slots=True)
class _History:
    frame: bytes
    sent_at: float
    latest: _Outcome | None = None
    times: int = 0
    """How many outcomes in a row were of the latest one's kind."""
    last_reply: _Outcome | None = None

    def add(self, outcome: _Outcome) -> None:
        alike = self.latest is not None and self.latest.kind == outcome.kind
        self.times = self.times + 1 if alike else 1
        self.latest = outcome
        if outcome.kind == _REPLY:
            self.last_reply = outcome

    def report(self) -> dict[str, Any]:
        assert self.latest is not None
        entry = {
            "request": as_hex(self.frame),
            "outcome": self.latest.kind,
            "times_in_a_row": self.times,
            **self.latest.report(),
        }
        if self.last_reply and self.last_reply is not self.latest:
            entry["last_reply"] = self.last_reply.report()
        return entry


class RequestLog:
    """The latest outcome of each request, and its last reply if that is older."""

    def __init__(self) -> None:
        self._by_display: defaultdict[int, dict[Request, _History]] = defaultdict(dict)

    def sent(self, request: Request, frame: bytes, hidden: slice, at: float) -> None:
        """Note a request, if it is from the table and holds nothing private."""
        if request.unlisted or hidden != NOTHING:
            return
        kept = self._by_display[request.display_id]
        if request not in kept:
            alike = [old for old in kept if old.code == request.code and not old.query]
            if len(alike) >= VALUES_KEPT and not request.query:
                del kept[min(alike, key=lambda old: kept[old].sent_at)]
            kept[request] = _History(frame, at)
        kept[request].sent_at = at

    def answered(
        self, request: Request, frame: Frame, hidden: slice, now: float
    ) -> None:
        """Keep a reply or a refusal, even one that came too late to be used."""
        if history := self._by_display[request.display_id].get(request):
            kind = _REFUSAL if frame.refused else _REPLY
            latency = max(now - history.sent_at, 0)
            history.add(_Outcome(kind, frame.raw, hidden, latency))

    def unanswered(self, request: Request, received: bytes, hidden: slice) -> None:
        """Keep a silence, with any bytes that came and made no reply."""
        if history := self._by_display[request.display_id].get(request):
            history.add(_Outcome(_SILENCE, received[:LONGEST_KEPT], hidden))

    def report(self, display_id: int) -> dict[str, list[dict[str, Any]]]:
        """Return one display's record for a bug report."""
        record: dict[str, list[dict[str, Any]]] = {"queries": [], "commands": []}
        for request, history in self._by_display[display_id].items():
            if history.latest is not None:
                part = "queries" if request.query else "commands"
                record[part].append(history.report())
        return record
