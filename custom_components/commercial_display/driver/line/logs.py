"""What a line records for a bug report, with private bytes left out.

The frame log holds the recent frames and counts each kind. It forgets a query that is
asked only once, such as the model's, so the query log keeps what came of each. That has
one entry for each display and query of the table, so it stays small.
"""

from collections import Counter, deque
from dataclasses import dataclass
import logging
import time
from typing import Any

from ..framing import Frame, Request

_LOGGER = logging.getLogger(__name__)

FRAMES_KEPT = 200
LONGEST_KEPT = 80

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
class _Query:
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


class QueryLog:
    """The latest outcome of each query, and its last reply if that is older."""

    def __init__(self) -> None:
        self._queries: dict[Request, _Query] = {}

    def sent(self, request: Request, frame: bytes, at: float) -> None:
        """Note a request. Only a query from the table is kept."""
        if request.query and not request.unlisted:
            self._queries.setdefault(request, _Query(frame, at)).sent_at = at

    def answered(
        self, request: Request, frame: Frame, hidden: slice, now: float
    ) -> None:
        """Keep a reply or a refusal, even one that came too late to be used."""
        if query := self._queries.get(request):
            kind = _REFUSAL if frame.refused else _REPLY
            query.add(_Outcome(kind, frame.raw, hidden, max(now - query.sent_at, 0)))

    def unanswered(self, request: Request, received: bytes, hidden: slice) -> None:
        """Keep a silence, with any bytes that came and made no reply."""
        if query := self._queries.get(request):
            query.add(_Outcome(_SILENCE, received[:LONGEST_KEPT], hidden))

    def report(self, display_id: int) -> list[dict[str, Any]]:
        """Return one display's record for a bug report."""
        entries = []
        for request, query in self._queries.items():
            if request.display_id != display_id or query.latest is None:
                continue
            entry = {
                "request": as_hex(query.frame),
                "outcome": query.latest.kind,
                "times_in_a_row": query.times,
                **query.latest.report(),
            }
            if query.last_reply and query.last_reply is not query.latest:
                entry["last_reply"] = query.last_reply.report()
            entries.append(entry)
        return entries
