"""A record of recent frames and error counts, with private bytes left out."""

from collections import Counter, deque
import logging
import time
from typing import Any

from .framing import Frame, Request
from .table import PRIVATE, Series

_LOGGER = logging.getLogger(__name__)

FRAMES_KEPT = 200
_LONGEST_KEPT = 80
_RAW_SHOWN = 9  # enough of a raw frame to show its command, in any framing

type Entry = tuple[float, str, bytes, slice]
NOTHING = slice(0, 0)
EVERYTHING = slice(0, None)
RAW_DATA = slice(_RAW_SHOWN, None)


def _hex(data: bytes, hidden: slice) -> str:
    pairs = [f"{byte:02X}" for byte in data]
    pairs[hidden] = ["**"] * len(pairs[hidden])
    return " ".join(pairs)


class Traffic:
    """What passed on a line, or between it and one display."""

    def __init__(self, line: Traffic | None = None) -> None:
        self._line = line
        self._entries: deque[Entry] = deque(maxlen=FRAMES_KEPT)
        self._counts: Counter[str] = Counter()
        self._latencies: deque[float] = deque(maxlen=FRAMES_KEPT)

    def record(self, kind: str, data: bytes, hidden: slice = NOTHING) -> None:
        """Keep a frame, and count its kind."""
        entry = (time.time(), kind, data[:_LONGEST_KEPT], hidden)
        for traffic in filter(None, (self, self._line)):
            traffic._entries.append(entry)  # noqa: SLF001
            traffic._counts[kind] += 1  # noqa: SLF001
        if _LOGGER.isEnabledFor(logging.DEBUG):
            _LOGGER.debug("%s %s", kind, _hex(entry[2], hidden))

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
                f" {kind} {_hex(data, hidden)}".rstrip()
                for at, kind, data, hidden in self._entries
            ],
        }


class Redactor:
    """Knows which frames of a series hold an address or a serial number."""

    def __init__(self, series: Series) -> None:
        self._framing = series.framing
        requests = [series.request(1, q, query=True) for q in series.reads(PRIVATE)]
        if static_ip := series.commands.get("set_static_ip"):
            requests.append(series.request(1, static_ip))
        self._private: dict[bytes | None, list[Request]] = {}
        for request in requests:
            self._private.setdefault(request.code, []).append(request)

    def is_private(self, request: Request) -> bool:
        """Tell whether a request, or its reply, holds something private."""
        known = self._private.get(request.code, ())
        return any(request.data.startswith(other.data) for other in known)

    def in_request(self, request: Request, raw: bytes) -> slice:
        """Return the part of a request to hide."""
        if request.query or not self.is_private(request):
            return NOTHING
        return slice(raw.rindex(request.data), -2)

    def in_frame(self, frame: Frame, suspect: bool) -> slice:
        """Return the part of a reply to hide. A suspect one may be mislabelled."""
        known = self._private.get(frame.code, ())
        if frame.data and (
            suspect or any(self._framing.repeats(other, frame) for other in known)
        ):
            return slice(frame.raw.rindex(frame.data), -1)
        return NOTHING
