"""Philips' own framing of SICP, which starts with the frame's size."""

from __future__ import annotations

from ..framing import SIZE_FIRST, Framing, Reply, Request, checksum
from .philips_versions import FIRST_WITH_GROUP, version
from .sicp import RESULT, Sicp
from .values import DamagedFrameError, UnknownCommandError

NOT_ACKNOWLEDGED, NOT_AVAILABLE = 0x15, 0x18


class SizeFirst(Sicp):
    """A display that takes size-first frames, and can be addressed by its group."""

    done = 0x06
    refuses_in_standby = True

    @property
    def framing(self) -> Framing:
        """Return the wire format."""
        return SIZE_FIRST

    @property
    def _has_group_byte(self) -> bool:
        return not self.faults.no_group_byte and version(self) >= FIRST_WITH_GROUP

    def _group_of(self, request: Request) -> int:
        """Return the group that a request addresses, or 0 if it goes by ID."""
        has_group = request.intact and request.command and self._has_group_byte
        return request.frame[2] if has_group else 0

    def is_broadcast(self, request: Request) -> bool:
        """Tell whether a request is meant for all displays, or for a group."""
        return bool(self._group_of(request)) or super().is_broadcast(request)

    def is_addressed(self, request: Request) -> bool:
        """Tell whether a request has this display's group, or else its ID."""
        if group := self._group_of(request):
            return bool(group == self.state["group"])
        return super().is_addressed(request)

    def handle(self, request: Request) -> Reply | None:
        """Act on a request. Without the group byte, the command comes a byte sooner."""
        if not self._has_group_byte:
            body = request.frame[2:-1]
            request = request._replace(command=body[:1], data=body[1:])
        return super().handle(request) if request.command else None

    def is_query(self, request: Request) -> bool:
        """Tell whether a request can change nothing.

        Other protocols' bytes make damaged frames here, and a unit without the group
        byte reads group 00 as a result. Neither is a write.
        """
        harmless = not request.intact or request.command == RESULT
        return harmless or super().is_query(request)

    def result_code(self, error: ValueError) -> int:
        """Return the code that says why a request failed. Version 2.10 swapped two."""
        singled_out = UnknownCommandError if version(self) < 2.10 else DamagedFrameError
        return NOT_ACKNOWLEDGED if isinstance(error, singled_out) else NOT_AVAILABLE

    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply. It holds the display's own group, not the request's."""
        group = [self.state["group"]] if self._has_group_byte else []
        head = bytes([display_id or self.display_id, *group]) + reply.command
        frame = bytearray([len(head) + len(reply.data) + 2, *head, *reply.data])
        frame.append(checksum(bytes(frame)) ^ self.faults.wrong_checksum)
        frame[1 + len(head)] ^= flip
        return bytes(frame)
