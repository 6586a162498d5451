"""LG: two letters, the Set ID and the data, with spaces between them, and CR."""

import re

from .base import SKIP, Cut, Frame, Request
from .spelled import SpelledFraming

READ = b"\xff"
"""As the last data byte it asks for a value, though not with every command."""
_HEAD = re.compile(rb"([a-z]) ([0-9a-fA-F]{1,4}) (OK|NG)")
_END_OF_DATA = re.compile(rb"x|[^ -~]")
_HEX = re.compile(rb"[0-9a-fA-F]*")
_SERIAL_NUMBER = b"y"
_WITH_SUB_COMMANDS = (b"sn", b"sv")
_PRINTED = re.compile(r"([a-z]) ?([a-z])(?:,? ?([0-9a-f]{2}))?")


def _bytes_of(letter: bytes, text: bytes) -> bytes | None:
    """Read a reply's data. A serial number is plain text, however like hex it looks."""
    is_long = len(text) > 2
    if _HEX.fullmatch(text) and not (letter == _SERIAL_NUMBER and is_long):
        return bytes.fromhex(text.decode().zfill(len(text) + len(text) % 2))
    return text if is_long else None


class Lg(SpelledFraming):
    """A reply is the second letter, the Set ID, OK or NG, the data and "x".

    It has no checksum, and commands with the same second letter are answered alike.
    """

    start = _HEAD
    longest_start = len("a 0001 OK")
    reply_header_size = len("a 1 OK")
    request_start = re.compile(rb"[a-z]{2} [0-9a-fA-F]{2,4} ")
    reads_lines = True
    code_size = 2
    ids = range(1, 1001)
    example = ("kf", "ff")

    def encode(self, request: Request) -> bytes:
        """Return the frame for a request."""
        data = request.data.hex(" ").encode()
        return b"%b %02x %b\r" % (request.code, request.display_id, data)

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Read up to the first "x" after OK or NG. An "x" can also start a reply."""
        head = _HEAD.match(window)
        assert head is not None
        if not (end := _END_OF_DATA.search(window, head.end())):
            return None
        raw = window[: end.end()]
        if not raw.endswith(b"x") or _HEAD.search(raw, 1):
            return SKIP
        refused = head[3] == b"NG"
        value = b"" if refused else _bytes_of(head[1], raw[head.end() : -1])
        if value is None:
            return SKIP
        # If this reply has lost its end, the "x" is the start of the next.
        frame = Frame(raw, int(head[2], 16), head[1], value, refused, sound=None)
        return frame, len(raw) - 1

    def answers(self, request: Request, frame: Frame) -> bool:
        """Compare the second letter, and whatever of the data comes back."""
        letter = request.code[1:]
        if (frame.display_id, frame.code) != (self.answered_by(request), letter):
            return False
        return frame.refused or self.repeats(request, frame)

    def repeats(self, request: Request, frame: Frame) -> bool:
        """Compare the sub-command, or for a setter from the table all of the data."""
        if not (request.query or request.unlisted):
            return frame.data == request.data
        size = 1 if request.code in _WITH_SUB_COMMANDS else 0
        sub_command = request.data[:size]
        # Data that is not all hex stays text, and so does the sub-command before it.
        as_text = frame.data.lower().startswith(sub_command.hex().encode())
        return as_text or frame.data.startswith(sub_command)

    def from_manual(self, display_id: int, command: str, data: bytes) -> Request | None:
        """Read "kf", "k f" or "sn, 0c". A command with no data is a query."""
        if not (found := _PRINTED.fullmatch(command.strip().lower())):
            return None
        code, sub_command = (found[1] + found[2]).encode(), found[3] or ""
        if sub_command and code not in _WITH_SUB_COMMANDS:
            return None  # It is more likely the Set ID.
        data = bytes.fromhex(sub_command) + (data or READ)
        return Request(display_id, code, data, data.endswith(READ), unlisted=True)


LG = Lg()
