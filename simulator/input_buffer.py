"""The displays' input buffer, which turns the host's bytes into frames."""

from __future__ import annotations

from typing import NamedTuple

from .framing import Framing

BUFFER_SIZE = 512


class Arrival(NamedTuple):
    """A whole frame, and where it ends in the bytes that completed it."""

    frame: bytes
    end: int
    after_junk: bool = False


class InputBuffer:
    """Holds bytes until they make a frame, and skips those that never will."""

    def __init__(self, framing: Framing) -> None:
        """Start empty."""
        self.framing = framing
        self._pending = b""
        self._line_has_junk = False

    def time_out(self) -> None:
        """Give up on an unfinished frame. Junk in a line stays until its CR."""
        self._pending = b""

    def clear(self) -> None:
        """Forget everything."""
        self._pending, self._line_has_junk = b"", False

    def take(self, data: bytes, *, keep_junk: bool = False) -> list[Arrival]:
        """Return the frames that data completes.

        With `keep_junk`, a display that reads lines doesn't skip what is not a frame,
        so such bytes spoil the frame that ends their line.
        """
        stream = self._pending + data
        keep_junk = keep_junk and self.framing.reads_lines
        arrivals, position = [], 0
        opener = self.framing.opener
        for match in self.framing.pattern.finditer(stream):
            if opener and opener.search(stream, position, match.start()):
                break  # These bytes belong to a frame that is still unfinished.
            self._skip(stream[position : match.start()], keep_junk=keep_junk)
            end = match.end() - len(self._pending)
            arrivals.append(Arrival(match[0], end, self._line_has_junk))
            self._line_has_junk, position = False, match.end()
        self._pending = stream[position:][-BUFFER_SIZE:]
        if b"\r" in self._pending:
            self._line_has_junk = False
        return arrivals

    def keep_rest_as_junk(self) -> None:
        """On a display that reads lines, let the unframed bytes spoil the next one."""
        if self.framing.reads_lines:
            self._skip(self._pending, keep_junk=True)
            self._pending = b""

    def _skip(self, data: bytes, *, keep_junk: bool) -> None:
        _, line_end, rest = data.rpartition(b"\r")
        if line_end:
            self._line_has_junk = False
        if keep_junk and self.framing.spoiler.search(rest):
            self._line_has_junk = True
