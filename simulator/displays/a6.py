"""The A6 protocol of Hisense E and iiyama LH: A6 requests, 21 replies."""

from __future__ import annotations

from ..framing import A6, Framing, Reply, checksum
from .sicp import Sicp
from .values import DamagedFrameError, ParseError, TooHighError, TooLowError

RESULTS: dict[type, int] = {
    TooHighError: 1,
    TooLowError: 2,
    ParseError: 4,
    DamagedFrameError: 4,
}
CANCELLED = 3


class A6Display(Sicp):
    """A display that takes A6 frames."""

    done = 0x00

    @property
    def framing(self) -> Framing:
        """Return the wire format."""
        return A6

    def result_code(self, error: ValueError) -> int:
        """Return the code that says why a request failed."""
        return RESULTS.get(type(error), CANCELLED)

    def _body(self, reply: Reply) -> tuple[bytes, int]:
        """Return the data of a reply's frame, and the length that the frame states."""
        return reply.data, len(reply.data) + 3

    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply."""
        data, length = self._body(reply)
        frame = bytearray([0x21, display_id or self.display_id, 0, 0, length, 1])
        frame += reply.command + data
        frame.append(checksum(bytes(frame)) ^ self.faults.wrong_checksum)
        frame[7] ^= flip
        return bytes(frame)
