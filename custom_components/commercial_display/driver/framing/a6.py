"""Hisense E and iiyama LH: requests start with A6, and replies with 21."""

import re

from .base import Cut, Frame, Framing, Request, checksum

_HEAD = 5
_ACKNOWLEDGEMENT = 0x00
_VIDEO_PARAMETERS = 0x33
_VIDEO_SIZE = 15
_RESULT_AT = 7
_REFUSALS = {
    0x01: "refused_too_high",
    0x02: "refused_too_low",
    0x03: "refused_cancelled",
    0x04: "refused_not_understood",
}


def _frame(raw: bytes) -> Frame:
    sound = checksum(raw) == 0
    if raw[6] == _ACKNOWLEDGEMENT:
        return Frame(raw, raw[1], None, refused=raw[_RESULT_AT] != 0, sound=sound)
    return Frame(raw, raw[1], raw[6:7], raw[7:-1], sound=sound)


class HisenseA6(Framing):
    """A query's reply names its command. A setter's doesn't."""

    start = re.compile(b"\x21[^\x00]\x00\x00[\x04-\x28]\x01")
    reply_header_size = 7
    request_start = re.compile(b"\xa6.\x00\x00\x00.\x01", re.DOTALL)
    repeats_selector = False

    def encode(self, request: Request) -> bytes:
        """Return the frame for a request."""
        length = len(request.data) + 3
        body = bytes([0xA6, request.display_id, 0, 0, 0, length, 1])
        body += request.code + request.data
        return body + bytes([checksum(body)])

    def refusal_reason(self, frame: Frame) -> str | None:
        """Name the result code."""
        return _REFUSALS.get(frame.raw[_RESULT_AT])

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Go by the length, which the video reply may overstate by one."""
        size = _HEAD + window[4]
        raw = window[:size]
        if len(raw) == size and checksum(raw) == 0:
            return _frame(raw), size
        if len(raw) < size and not idle:
            return None
        short = raw[: size - 1]
        if size == _VIDEO_SIZE == len(short) + 1 and short[6] == _VIDEO_PARAMETERS:
            if checksum(short) == 0:
                return _frame(short), len(short)
            if len(raw) < size:
                return _frame(short), 1
        # A bad frame may be a truncated one, so look inside it for the next.
        return (_frame(raw), 1) if len(raw) == size else None


A6 = HisenseA6()
