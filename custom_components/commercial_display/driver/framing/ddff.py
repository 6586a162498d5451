"""Hisense DD FF: header, length, command, ID, data, checksum, trailer."""

import re

from .base import SKIP, Cut, Frame, Framing, Request, checksum

_TRAILER = b"\xcd\xcd"
_TRAILERS = re.compile(b"(?=\xcd\xcd)")
_REFUSAL = b"\xff\xff\xff"
_DATE_AND_TIME = (b"\xc1\x1c\x00\x00", b"\xc1\x1d\x00\x00")
_SCHEDULE = (b"\xc1\x3e\x00\x00", b"\xc1\x3f\x00\x00")
_OVERHEAD = 6  # header, length and trailer
_DATA = 9
_SHORTEST = 12


def _balances(total: int, stated: int, size: int) -> bool:
    """Check the XOR of a frame's body with the stated length, then the true one."""
    return total in (0, stated ^ (size - _OVERHEAD))


def _verifies(raw: bytes) -> bool:
    return _balances(checksum(raw[2:-2]), raw[3], len(raw))


def _frame(raw: bytes) -> Cut:
    code, data = raw[4:8], raw[_DATA:-3]
    refused = (data[:3] if code in _DATE_AND_TIME else data) == _REFUSAL
    return Frame(raw, raw[8], code, data, refused, _verifies(raw)), len(raw)


class DdFf(Framing):
    """Replies repeat the command, and a setter's data too."""

    start = re.compile(b"\xab\xab\x00.\xc1", re.DOTALL)
    reply_header_size = _DATA
    request_start = re.compile(b"^\xdd\xff|\xdd\xff.{2}[\xa1\xc1]", re.DOTALL)
    request_end = b"\xbb\xcc"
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
        if len(raw) == stated >= _SHORTEST and raw.endswith(_TRAILER):
            if _verifies(raw):
                return _frame(raw)
            # With a length one short, a checksum of CD looks like half the trailer.
            if _verifies(longer := raw + _TRAILER[:1]):
                if window.startswith(longer):
                    return _frame(longer)
                if window == raw and not idle:
                    return None
            if not self.start.search(raw, 1):
                return _frame(raw)

        following = self.start.search(window, 1)
        limit = following.start() if following else len(window)
        end = total = 0
        summed = 2
        for trailer in _TRAILERS.finditer(window, _SHORTEST - 2, limit):
            total ^= checksum(window[summed : trailer.start()])
            summed = trailer.start()
            end = summed + len(_TRAILER)
            if _balances(total, window[3], end):
                return _frame(window[:end])
        if end > stated and (following or idle):
            # Length and checksum are both wrong. The caller will ask again.
            return _frame(window[:end])
        return SKIP if following else None

    def repeats(self, request: Request, frame: Frame) -> bool:
        """Tell an echo of this value from an echo of an earlier one."""
        if request.code in _SCHEDULE and frame.data == request.data[1:]:
            return True  # The M and WR guides print an echo of the time alone.
        return frame.refused or frame.data.startswith(request.data)


DDFF = DdFf()
