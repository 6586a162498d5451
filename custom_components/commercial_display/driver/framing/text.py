"""What BenQ and Lumien share: frames that end in CR, with no checksum."""

from collections.abc import Mapping
import re
from typing import ClassVar

from .base import SKIP, Cut, Frame, Framing

_ACKNOWLEDGEMENTS = {b"401+\r": False, b"401-\r": True}
_DATA = 5


class TextFraming(Framing):
    """A reply is a lead byte, "01r", the command and a value; or "401+" or "401-"."""

    addressed = False
    binary: ClassVar[Mapping[bytes, int]]
    """The size of each value that can hold a CR."""
    intruder: re.Pattern[bytes]
    """Matches another frame inside this one, which means this one was cut short."""

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Read up to the first CR that is not part of a binary value."""
        if (head := window[:_DATA]) in _ACKNOWLEDGEMENTS:
            return Frame(head, 1, None, refused=_ACKNOWLEDGEMENTS[head]), _DATA
        code = window[4:_DATA]
        end = window.find(b"\r", _DATA + self.binary.get(code, 0)) + 1
        if not end:
            return None
        raw = window[:end]
        if self.intruder.search(raw, 1):
            return SKIP
        return Frame(raw, 1, code, raw[_DATA:-1], sound=None), end
