"""DD FF frames written out as hex text, as on a Hisense BM's network port."""

import re

from .base import Frame, Parser, ScanningParser
from .ddff import DDFF, DdFf

MAX_LINE = 1024
"""The most this parser holds between reads."""

_LINE_END = re.compile(rb"[\r\n]")
_BEFORE_START = re.compile(rb"(?=AB ?AB ?00 ?[0-9A-F]{2} ?C1)")
_PAIRS = re.compile(rb"(?: *[0-9A-F]{2})+")
_TEXT = re.compile(rb"[\r\n -~]*")


class _LineParser:
    def __init__(self) -> None:
        self.buffer = b""

    def feed(self, data: bytes) -> list[Frame]:
        *lines, rest = _LINE_END.split(self.buffer + data)
        self.buffer = rest[-MAX_LINE:]
        return [frame for line in lines for frame in _frames(line[-MAX_LINE:])]

    def flush(self) -> list[Frame]:
        return []


def _frames(line: bytes) -> list[Frame]:
    # Pairing starts afresh at each header, so that a stray digit can't shift it.
    runs = map(_PAIRS.match, _BEFORE_START.split(line.upper())[1:])
    data = bytes.fromhex(b"".join(run[0] for run in runs if run).decode())
    parser = ScanningParser(DDFF)
    return parser.feed(data) + parser.flush()


class HexText(DdFf):
    """One frame to a line, among lines of chatter."""

    def parser(self) -> Parser:
        """Return a parser for one stream."""
        return _LineParser()

    def wrap(self, frame: bytes) -> bytes:
        """Return a frame as it travels."""
        return frame.hex(" ").upper().encode() + b"\r\n\n"

    def is_noise(self, received: bytes, sent: bytes) -> bool:
        """Let chatter such as "232 time out" pass."""
        return not _TEXT.fullmatch(received)


HEX_TEXT = HexText()
