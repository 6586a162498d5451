"""What LG and NEC share: frames that spell their bytes as hex text."""

from abc import abstractmethod

from .base import Framing, Request


class SpelledFraming(Framing):
    """Requests and frames hold the bytes, and only the wire has their spelling.

    The manuals print commands in a notation of their own, which is not plain hex.
    """

    anonymous = False
    names_command = False
    all_may_answer_broadcasts = True
    example: tuple[str, str]
    """A harmless command and its data, as the manuals print them."""

    @abstractmethod
    def from_manual(self, display_id: int, command: str, data: bytes) -> Request | None:
        """Return the request for a command as the manuals print it, if it is one."""
