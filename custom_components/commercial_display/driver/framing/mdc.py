"""Samsung MDC: AA, the command, the ID, a length, the data, and their sum."""

import re

from .base import Cut, Frame, Framing, Request

TLS_GREETING = b"MDCSTART<<TLS>>"
"""With Secured Protocol on, a display opens with this, and wants TLS and a PIN."""
_HEAD = 4
_REFUSED = 0x4E


def byte_sum(data: bytes) -> int:
    """Return the sum of all bytes, modulo 256."""
    return sum(data) % 256


class Mdc(Framing):
    """A query and its setter share a command, and their replies look the same."""

    start = re.compile(b"\xaa\xff[\x00-\xfd][\x02-\xff][\x41\x4e]")
    reply_header_size = 6
    request_start = re.compile(b"^\xaa")
    """Only at the start, because AA is also an ordinary data byte."""
    anonymous = False
    ids = range(254)
    broadcast_id = 0xFE

    def encode(self, request: Request) -> bytes:
        """Return the frame for a request. A query is never padded: that would set."""
        body = request.code + bytes([request.display_id, len(request.data)])
        body += request.data
        return b"\xaa" + body + bytes([byte_sum(body)])

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Go by the length."""
        size = _HEAD + window[3] + 1
        if len(raw := window[:size]) < size:
            return None
        valid = byte_sum(raw[1:-1]) == raw[-1]
        refused = raw[4] == _REFUSED
        data = b"" if refused else raw[6:-1]
        # A bad frame may be a truncated one, so look inside it for the next.
        return Frame(raw, raw[2], raw[5:6], data, refused, valid), size if valid else 1

    def repeats(self, request: Request, frame: Frame) -> bool:
        """Compare the first data byte, which is the value or the sub-command.

        A refusal has none, and a setter's reply might leave it out.
        """
        if request.query:
            return frame.refused or frame.data.startswith(request.data[:1])
        return request.data.startswith(frame.data[:1])


MDC = Mdc()
