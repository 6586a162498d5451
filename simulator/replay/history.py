"""Reads what came of each request that a download mentions."""

from __future__ import annotations

from dataclasses import dataclass
import re
from typing import NamedTuple

from ..bus import BITS_PER_BYTE
from .fields import Node

REPLY, REFUSAL, SILENCE = "reply", "refusal", "silence"
#: The words of the frame log that end a request, and the outcome that each stands for.
ENDINGS = {
    "reply": REPLY,
    "bad_checksum": REPLY,
    "refusal": REFUSAL,
    "timeout": SILENCE,
    "hung_up": SILENCE,
}
#: The frame log cuts a frame off after this many bytes.
LONGEST_LOGGED = 80
DAY = 24 * 3600
HEX = re.compile(r"\s*(?:(?:[0-9A-Fa-f]{2}|\*\*)\s*)*+")
LOG_LINE = re.compile(r"(\d\d):(\d\d):(\d\d\.\d+) (\w+)(.*)", re.ASCII)


class Outcome(NamedTuple):
    """How a request ended."""

    kind: str
    #: The reply, or for a silence any stray bytes. None if it was kept private.
    received: bytes | None
    #: The seconds from the end of the request to the end of the reply, if known.
    latency: float | None


@dataclass
class History:
    """What came of one request."""

    latest: Outcome
    #: How many outcomes in a row were of the latest one's kind.
    times: int
    last_reply: Outcome | None


def read_histories(display: Node, baudrate: int | None) -> dict[bytes, History]:
    """Return the history of each request, by its frame.

    The records of queries and of commands are complete, but version 1.0 has neither,
    and 1.1 only the first. The frame log has the latest requests of both kinds.
    """
    histories = _from_frame_log(display["frames"], baudrate)
    for query in (*display["queries"], *display["commands"]):
        if (kind := query["outcome"].need(str)) not in (REPLY, REFUSAL, SILENCE):
            raise query["outcome"].error("reply, refusal or silence")
        latest, earlier = _outcome(kind, query), query["last_reply"]
        last_reply = None if earlier.value is None else _outcome(REPLY, earlier)
        if request := _bytes(query["request"], query["request"].need(str)):
            times = query["times_in_a_row"].get(int, 1)
            histories[request] = History(
                latest, times, latest if kind == REPLY else last_reply
            )
    return histories


def latest_requests(display: Node) -> list[bytes]:
    """Return the requests in the frame log, the latest first."""
    lines = (_log_line(node) for node in display["frames"])
    return [data for _, word, data in lines if word == "sent" and data][::-1]


def seconds(milliseconds: Node) -> float | None:
    """Read a latency, if there is one."""
    if milliseconds.value is None:
        return None
    return milliseconds.number(0, DAY * 1000) / 1000


def wire_time(data: bytes, baudrate: int | None) -> float:
    """Return how long bytes take to travel."""
    return len(data) * BITS_PER_BYTE / baudrate if baudrate else 0.0


def _outcome(kind: str, node: Node) -> Outcome:
    received = _bytes(node["received"], node["received"].get(str, ""))
    return Outcome(kind, received, seconds(node["latency_ms"]))


def _bytes(node: Node, text: str) -> bytes | None:
    """Read hex. Return None if some of it was hidden."""
    if not HEX.fullmatch(text):
        raise node.error("bytes in hex")
    return None if "*" in text else bytes.fromhex("".join(text.split()))


def _log_line(node: Node) -> tuple[float, str, bytes | None]:
    """Read a line of the frame log: the second of the day, its word and its bytes."""
    if not (line := LOG_LINE.fullmatch(node.need(str).strip())):
        raise node.error("a time, a word and bytes in hex")
    hour, minute, second, word, text = line.groups()
    return int(hour) * 3600 + int(minute) * 60 + float(second), word, _bytes(node, text)


def _from_frame_log(frames: Node, baudrate: int | None) -> dict[bytes, History]:
    histories: dict[bytes, History] = {}
    request, sent_at = None, 0.0
    for node in frames:
        at, word, data = _log_line(node)
        if word == "sent":
            request, sent_at = data, at
        elif request and word in ENDINGS:
            latency = (at - sent_at) % DAY - wire_time(request, baudrate)
            outcome = Outcome(
                ENDINGS[word],
                data if data is None or len(data) < LONGEST_LOGGED else None,
                latency if 0 < latency < 60 and ENDINGS[word] != SILENCE else None,
            )
            histories[request] = _extended(histories.get(request), outcome)
            request = None
    return histories


def _extended(history: History | None, outcome: Outcome) -> History:
    times = history.times if history and history.latest.kind == outcome.kind else 0
    last_reply = history.last_reply if history else None
    return History(outcome, times + 1, outcome if outcome.kind == REPLY else last_reply)
