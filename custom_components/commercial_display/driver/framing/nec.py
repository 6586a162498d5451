"""NEC: a header with the ID and a type letter, a message in hex text, and a checksum.

A request's code is its type letter and the message's first two bytes. A reply's is that
of the request that it answers, whatever its own layout.
"""

import re

from ..errors import UNSUPPORTED
from .base import BROADCAST, SKIP, Cut, Frame, Request, checksum
from .spelled import SpelledFraming

COMMAND, GET, SET = b"A", b"C", b"E"
"""The type letters. Each one's reply has the next letter."""
_ID_OFFSET = 0x40
_EVERY_DISPLAY = 0x2A
_MESSAGE = 8
_END_OF_TEXT = b"\x03"
_LONGEST_MESSAGE = 126
"""In bytes. Spelled out, more would not fit the two digits of the length."""
_HEX = re.compile(rb"(?:[0-9A-Fa-f]{2})*")
_NULL = b"\xbe"
_POWER_QUERY, _POWER = b"\x01\xd6", b"\xc2\x03"
_FIRMWARE_REPLY = b"\xcb\x02"
_SLOT_AT = {b"\xc2\x21": 0, b"\xc2\x3d": 0, b"\xc2\x22": 1, b"\xc2\x3e": 1}
"""Where the reply to a command for a schedule repeats the slot."""
_RESULT_AT = {
    **dict.fromkeys((b"\xc2\x12", b"\xc2\x22", b"\xc2\x2a", b"\xc2\x3e"), 0),
    **dict.fromkeys((b"\xca\x02", b"\xca\x33"), 0),
    b"\xca\x0f": 1,
}
"""Where the reply to a command has a result, which is 00 for success."""
_FIRST_COMMAND = 0xB0
"""No page of settings is as high as this."""
_LOW_COMMANDS = (_POWER_QUERY, b"\x07", b"\x0c")
_ORNAMENTS = re.compile(r"0X|(?<=[0-9A-F]{2})H|['‘’\", -]")  # noqa: RUF001
_TYPES = {"CTL": COMMAND, "A": COMMAND, "C": GET, "E": SET}

type _Meaning = tuple[bytes, bytes, bool]
"""The request's code, the reply's data, and whether it is a refusal."""


def _setting_reply(kind: bytes, message: bytes) -> _Meaning:
    """Put the value first, so that it reads as it is written. The maximum follows."""
    code, maximum, value = kind + message[1:3], message[4:6], message[6:8]
    if any(message[:1]):
        return code, b"", True
    return code, value + maximum if len(value) == 2 else b"", False


def _command_reply(message: bytes) -> _Meaning:
    first = message[:1]
    if first in (b"\xc3", b"\xcb"):
        code, data = bytes([message[0] - 1]) + message[1:2], message[2:]
        at = _RESULT_AT.get(code, len(data))
        return COMMAND + code, data, any(data[at : at + 1])
    if first == b"\xa1":
        return COMMAND + b"\xb1", message[1:], False
    if first == b"\x02" and message[2:3] == _POWER_QUERY[1:]:
        # One display leaves out the maximum, so the state is found from the end.
        return COMMAND + _POWER_QUERY, message[4:][-2:], bool(message[1])
    if message[1:2] in (b"\xc2", b"\x0c"):
        return COMMAND + message[1:3], message[3:], bool(message[0])
    return COMMAND, message, False


class Nec(SpelledFraming):
    """The checksum is a raw byte, so it can look like the start or end of a frame."""

    start = re.compile(rb"\x0100[\x41-\xa4][BDF][0-9A-Fa-f]{2}\x02")
    longest_start = _MESSAGE
    reply_header_size = _MESSAGE + 4
    request_start = re.compile(rb"\x010.0[ACE]", re.DOTALL)
    keeps_unfinished_frames = True
    code_size = 3
    ids = range(1, 101)
    example = ("00 62", "00 32")

    def encode(self, request: Request) -> bytes:
        """Return the frame for a request. Some displays want upper case."""
        text = (request.code[1:] + request.data).hex().upper().encode()
        number = request.display_id
        address = _EVERY_DISPLAY if number == BROADCAST else _ID_OFFSET + number
        body = b"0%c0%b%02X\x02%b\x03" % (
            address,
            request.code[:1],
            len(text) + 2,
            text,
        )
        return b"\x01%b%c\r" % (body, checksum(body))

    def cut(self, window: bytes, idle: bool) -> Cut:
        """End two bytes after the first 03. One display gives a wrong length."""
        end = window.find(_END_OF_TEXT, _MESSAGE)
        if end < 0 or len(raw := window[: end + 3]) < end + 3:
            return None
        if self.start.search(raw, 1):
            return SKIP
        text, display_id = raw[_MESSAGE:end], raw[3] - _ID_OFFSET
        valid = not checksum(raw[1:-1])
        size = end + 1  # If this frame has lost its end, the next one starts here.
        is_firmware = text.upper().startswith(_FIRMWARE_REPLY.hex().upper().encode())
        spelled = text[:8] if is_firmware else text
        if not _HEX.fullmatch(spelled):
            return SKIP
        message = bytes.fromhex(spelled.decode()) + text[len(spelled) :]
        kind = bytes([raw[4] - 1])
        if message == _NULL:
            return Frame(raw, display_id, None, b"", True, valid, busy=True), size
        meaning = (
            _command_reply(message)
            if kind == COMMAND
            else _setting_reply(kind, message)
        )
        return Frame(raw, display_id, *meaning, valid), size

    def refusal_reason(self, frame: Frame) -> str | None:
        """Name result 01. A display that is only busy gives NULL instead."""
        return UNSUPPORTED

    def fits(self, code: bytes, value: bytes) -> bool:
        """Tell whether a command can carry a value. A setting's has two bytes."""
        sizes = {GET: [0], SET: [2], COMMAND: range(_LONGEST_MESSAGE - 1)}
        return len(value) in sizes[code[:1]]

    def answers(self, request: Request, frame: Frame) -> bool:
        """Let a reply of an unknown layout answer a command that a user has typed."""
        if request.unlisted and frame.code == COMMAND == request.code[:1]:
            return frame.display_id == self.answered_by(request)
        return super().answers(request, frame)

    def repeats(self, request: Request, frame: Frame) -> bool:
        """Compare the value that was set, or the slot of a schedule."""
        kind, code = request.code[:1], request.code[1:]
        if kind == SET or (kind, code) == (COMMAND, _POWER):
            return frame.refused or frame.data.startswith(request.data)
        if kind == COMMAND and (at := _SLOT_AT.get(code)) is not None:
            return frame.refused or frame.data[at : at + 1] == request.data[:1]
        return True

    def from_manual(self, display_id: int, command: str, data: bytes) -> Request | None:
        """Read "00 62", "VCP-00-62", "C211" or "'C'-'2'-'1'-'1'", with any type first.

        A setting is got if it has no data, and set if it has.
        """
        label, _, rest = command.strip().upper().replace("-", " ").partition(" ")
        if label not in (*_TYPES, "VCP"):
            label, rest = "", command.upper()
        digits = _ORNAMENTS.sub("", rest).encode(errors="replace")
        if not (digits and _HEX.fullmatch(digits)):
            return None
        message = bytes.fromhex(digits.decode()) + data
        if self.holds_request(message) or message[:1].isalnum():
            return None  # It is a whole frame, or the codes of a message's characters.
        is_command = message[0] >= _FIRST_COMMAND or message[:2] in _LOW_COMMANDS
        kind = _TYPES.get(label) or (SET if message[2:] else GET)
        kind = COMMAND if is_command and not label else kind
        code, value = kind + message[:2], message[2:]
        if kind == SET and len(value) == 1:
            value = b"\0" + value
        if not self.fits(code, value) or (kind != COMMAND and len(message) < 2):
            return None
        return Request(display_id, code, value, kind == GET, unlisted=True)


NEC = Nec()
