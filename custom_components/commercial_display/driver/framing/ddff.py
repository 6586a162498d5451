"""Hisense DD FF: header, length, command, ID, data, checksum, trailer."""

import re

from .base import SKIP, Cut, Frame, Framing, Request, checksum

_TRAILER = b"\xcd\xcd"
_TRAILERS = re.compile(b"(?=\xcd\xcd)")
_REFUSAL = b"\xff\xff\xff"
_OVERHEAD = 6  # header, length and trailer
_DATA = 9
_SHORTEST = 12


def _verifies(raw: bytes) -> bool:
    """Check the checksum with the stated length, then with the true one."""
    return checksum(raw[2:-2]) in (0, raw[3] ^ (len(raw) - _OVERHEAD))


def _frame(raw: bytes) -> Cut:
    data = raw[_DATA:-3]
    frame = Frame(raw, raw[8], raw[4:8], data, data == _REFUSAL, _verifies(raw))
    return frame, len(raw)


class DdFf(Framing):
    """Replies repeat the command, and a setter's data too."""

    start = re.compile(b"\xab\xab\x00.\xc1", re.DOTALL)
    code_size = 4
    anonymous = False

    def encode(self, request: Request) -> bytes:
        """Return the frame for a request."""
        body = request.code + bytes([request.display_id]) + request.data
        body = (len(body) + 1).to_bytes(2) + body
        return b"\xdd\xff" + body + bytes([checksum(body)]) + b"\xbb\xcc"

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Go by the length if the trailer stands there, or else by a trailer."""
        stated = window[3] + _OVERHEAD
        if len(window) < stated and not idle:
            return None
        raw = window[:stated]
        if (
            len(raw) == stated >= _SHORTEST
            and raw.endswith(_TRAILER)
            and (_verifies(raw) or not self.start.search(raw, 1))
        ):
            return _frame(raw)

        following = self.start.search(window, 1)
        limit = following.start() if following else len(window)
        end = 0
        for trailer in _TRAILERS.finditer(window, _SHORTEST - 2, limit):
            end = trailer.start() + 2
            if _verifies(window[:end]):
                return _frame(window[:end])
        if end > stated and (following or idle):
            # Length and checksum are both wrong. The caller will ask again.
            return _frame(window[:end])
        return SKIP if following else None

    def repeats(self, request: Request, frame: Frame) -> bool:
        """Tell an echo of this value from an echo of an earlier one."""
        return frame.refused or frame.data.startswith(request.data)


DDFF = DdFf()
