"""What every wire format shares."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import reduce
from operator import xor
import re
from typing import Protocol

BROADCAST = 0
"""The usual ID for all displays at once; see `Framing.broadcast_id`."""
MAX_FRAME = 264
"""The longest frame, and so the most a binary parser holds between reads."""


@dataclass(frozen=True, slots=True)
class Request:
    """A query or a command for one display."""

    display_id: int
    code: bytes
    data: bytes = b""
    query: bool = False
    alternate: bool = False
    """Use the spelling that some firmware wants; see `Framing.has_alternate`."""
    unlisted: bool = False
    """A user typed it, so nothing is known of its data or of its reply's."""


@dataclass(frozen=True, slots=True)
class Frame:
    """Something a display said."""

    raw: bytes
    display_id: int
    code: bytes | None
    """None for an acknowledgement or refusal that doesn't name its command."""
    data: bytes = b""
    refused: bool = False
    sound: bool | None = True
    """Whether the checksum holds. None for a value in a format that has none."""
    busy: bool = False
    """It is a refusal that a display also gives while it is too busy to listen."""

    @property
    def checksum_valid(self) -> bool | None:
        """Tell whether the checksum holds, or return None if there is none."""
        return self.sound


type Cut = tuple[Frame | None, int] | None
"""A frame, if any, and how many bytes to move on. None asks for more bytes."""

SKIP: Cut = (None, 1)


def checksum(data: bytes) -> int:
    """Return the XOR of all bytes."""
    return reduce(xor, data, 0)


class Parser(Protocol):
    """Turns a stream of bytes into frames, skipping whatever is not one."""

    buffer: bytes

    def feed(self, data: bytes) -> list[Frame]:
        """Return the frames that these bytes complete."""

    def flush(self) -> list[Frame]:
        """Return the frames that were waiting on bytes which are not coming."""


class Framing(ABC):
    """One wire format."""

    start: re.Pattern[bytes]
    """Matches the first bytes of a reply."""
    longest_start = 6
    longest_frame = MAX_FRAME
    """The most bytes that a reply takes up as it travels."""
    reply_header_size = 0
    """How many bytes come before a reply's data. Logs show no more of a private one."""
    request_start: re.Pattern[bytes]
    """Matches the first bytes of a request."""
    request_end = b""
    """The bytes that end every binary request, if there are any."""
    has_start_marker = True
    """Fixed bytes start a request, so a display can skip whatever came before it."""
    keeps_unfinished_frames = False
    """A display waits many seconds for the rest of a frame that noise has opened."""
    reads_lines = False
    """A display reads up to a CR, so whatever came before a request spoils it."""
    code_size = 1
    addressed = True
    """Several displays can share the line, and their replies carry their ID."""
    ids = range(1, 256)
    """The IDs that a display can have, if the format is addressed."""
    broadcast_id = BROADCAST
    """The ID that every display obeys."""
    broadcast_answered_by: int | None = None
    """The one display that acknowledges a broadcast, if any does."""
    all_may_answer_broadcasts = False
    """Each display may acknowledge a broadcast, under its own ID."""
    anonymous = True
    """Acknowledgements don't say which command they are for."""
    names_command = True
    """A reply that names a command can't be taken for another command's."""
    has_types = False
    """A request says whether it sets or gets."""
    repeats_selector = True
    """A reply repeats the query's data, which tells apart queries that share a code."""

    @abstractmethod
    def encode(self, request: Request) -> bytes:
        """Return the frame for a request."""

    @abstractmethod
    def cut(self, window: bytes, idle: bool) -> Cut:
        """Read the frame that starts the window. Idle means the line has paused."""

    def parser(self) -> Parser:
        """Return a parser for one stream."""
        return ScanningParser(self)

    def wrap(self, frame: bytes) -> bytes:
        """Return a frame as it travels."""
        return frame

    def is_noise(self, received: bytes, sent: bytes) -> bool:
        """Tell whether bytes that held no reply are more than an echo."""
        return bool(received.replace(sent, b""))

    def holds_request(self, body: bytes) -> bool:
        """Tell whether a display could find another frame in a command and its data."""
        return bool(self.request_start.search(body))

    def fits(self, code: bytes, value: bytes) -> bool:
        """Tell whether a command can carry a value."""
        return True

    def refusal_reason(self, frame: Frame) -> str | None:
        """Return the key of a text that says why, if the refusal has a result code."""
        return None

    def has_alternate(self, request: Request) -> bool:
        """Tell whether a refused query can be spelled another way."""
        return False

    def answered_by(self, request: Request) -> int | None:
        """Return the ID of the display that replies to a request, if any does."""
        if request.display_id == self.broadcast_id:
            return self.broadcast_answered_by
        return request.display_id

    def answers(self, request: Request, frame: Frame) -> bool:
        """Tell whether a frame can be the reply to a request."""
        if frame.display_id != self.answered_by(request):
            return False
        if frame.code is None:
            return frame.refused or not request.query
        if frame.code != request.code:
            return False
        # Where frames have no type, an unlisted request may be a query or a setter.
        could_be_query = request.query or not self.has_types
        return could_be_query if request.unlisted else self.repeats(request, frame)

    def repeats(self, request: Request, frame: Frame) -> bool:
        """Tell whether a frame with the request's code has the right data too."""
        return request.query


class ScanningParser:
    """Tries each place where a reply seems to start."""

    def __init__(self, framing: Framing) -> None:
        self._framing = framing
        self.buffer = b""

    def feed(self, data: bytes) -> list[Frame]:
        """Return the frames that these bytes complete."""
        return self._scan(self.buffer + data, idle=False)

    def flush(self) -> list[Frame]:
        """Look past unfinished frames, and keep them only if nothing follows."""
        return self._scan(self.buffer, idle=True)

    def _scan(self, data: bytes, idle: bool) -> list[Frame]:
        frames: list[Frame] = []
        position = 0
        unfinished: int | None = None
        while match := self._framing.start.search(data, position):
            start = match.start()
            window = data[start : start + self._framing.longest_frame]
            full = len(window) == self._framing.longest_frame
            cut = self._framing.cut(window, idle or full)
            if cut is None and not full:
                unfinished = start if unfinished is None else unfinished
                if not idle:
                    break
            frame, size = cut or (None, 1)
            position = start + size
            if frame:
                frames.append(frame)
                unfinished = None
        if unfinished is None:
            unfinished = max(position, len(data) - self._framing.longest_start + 1)
        self.buffer = data[unfinished:]
        return frames
