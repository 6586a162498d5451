"""What BenQ, Lumien and ViewSonic share: frames that end in CR, with no checksum."""

from collections.abc import Mapping
import re
from typing import ClassVar

from .base import SKIP, Cut, Frame, Framing

_ACKNOWLEDGEMENT = re.compile(rb"4[0-9]{2}([+-])\r")
_DATA = 5
_VALUE = re.compile(rb"[^\r\n]{3,5}")


class TextFraming(Framing):
    """A reply is a lead byte, the ID, "r", the command and a value.

    An acknowledgement is "4", the ID, and "+" or "-". The ID has two digits.
    """

    addressed = False
    reply_header_size = _DATA
    request_start = re.compile(rb"[0-9]{2}[sSgG].", re.DOTALL)
    reads_lines = True
    has_types = True
    types: ClassVar[Mapping[str, tuple[bytes, bool]]] = {
        "s": (b"", False),
        "g": (b"", True),
    }
    """For each type letter, what it puts before a request's code, and if it gets."""
    binary: ClassVar[Mapping[bytes, int]]
    """The size of each value that can hold a CR."""
    intruder: re.Pattern[bytes]
    """Matches another frame inside this one, which means this one was cut short."""

    def fits(self, code: bytes, value: bytes) -> bool:
        """Tell whether a command can carry a value. An empty one is sent as zeros."""
        if size := self.binary.get(code):
            return len(value) <= size
        return not value or bool(_VALUE.fullmatch(value))

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Read up to the first CR that is not part of a binary value."""
        display_id = int(window[1:3])
        if found := _ACKNOWLEDGEMENT.match(window):
            return Frame(found[0], display_id, None, refused=found[1] == b"-"), _DATA
        code = window[4:_DATA]
        end = window.find(b"\r", _DATA + self.binary.get(code, 0)) + 1
        if not end:
            return None
        raw = window[:end]
        if self.intruder.search(raw, 1):
            return SKIP
        return Frame(raw, display_id, code, raw[_DATA:-1], sound=None), end
