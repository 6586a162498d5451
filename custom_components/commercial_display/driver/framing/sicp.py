"""Philips SICP: the size, the ID, the group, the command, data and a checksum."""

import re

from .base import SKIP, Cut, Frame, Framing, Request, checksum

_EMPTY_SIZE = 5
_NO_GROUP = 0x00
_RESULT = 0x00
_DONE = 0x06
_REFUSALS = {0x15: "refused_not_understood"}


class Sicp(Framing):
    """Nothing marks the start of a frame, so only its checksum finds it.

    The group byte of a reply is ignored: displays answer group 00 with 00 or 01.
    """

    start = re.compile(b"[\x05-\x29][^\x00]")
    reply_header_size = 4
    has_start_marker = False
    repeats_selector = False

    def encode(self, request: Request) -> bytes:
        """Return the frame for a request."""
        body = bytes([_EMPTY_SIZE + len(request.data), request.display_id, _NO_GROUP])
        body += request.code + request.data
        return body + bytes([checksum(body)])

    def cut(self, window: bytes, idle: bool) -> Cut:
        """Take the first byte for a size, and see whether the checksum agrees."""
        size = window[0]
        if len(raw := window[:size]) < size:
            return None
        if checksum(raw):
            return SKIP
        if size == _EMPTY_SIZE:
            # Every reply has data, so this is noise or the echo of a query.
            return (None, size) if raw[2] == _NO_GROUP else SKIP
        if raw[3] == _RESULT:
            return Frame(raw, raw[1], None, refused=raw[4] != _DONE), size
        return Frame(raw, raw[1], raw[3:4], raw[4:-1]), size

    def refusal_reason(self, frame: Frame) -> str | None:
        """Name the result code. The other one, 18, has too many meanings."""
        return _REFUSALS.get(frame.raw[4])

    def holds_request(self, body: bytes) -> bool:
        """Recognise a whole frame by its size and its checksum."""
        return body[0] == len(body) >= _EMPTY_SIZE and not checksum(body)

    def answers(self, request: Request, frame: Frame) -> bool:
        """Pass over an echo of the request, which has the layout of a reply."""
        return super().answers(request, frame) and frame.raw != self.encode(request)


SICP = Sicp()
