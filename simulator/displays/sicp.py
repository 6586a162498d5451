"""What Philips' SICP shares with the A6 protocols that descend from it.

They use the same codes for the same things, and report the outcome of a setter as
command 00, which doesn't say what it answers.
"""

from __future__ import annotations

from abc import abstractmethod
from typing import ClassVar

from ..framing import Reply, Request
from .base import Command, Display
from .values import DamagedFrameError

RESULT, POWER, OFF, ON = b"\x00", b"\x18", b"\x01", b"\x02"
TEXT_QUERIES = ("info", "protocol_info", "serial", "mac")


class Sicp(Display):
    """A display of the SICP family, whatever its framing."""

    reported = ("power", "source", "volume")
    #: The result code of a setter that worked.
    done: ClassVar[int]
    #: The queries of the whole family: one that this series lacks is still no write.
    known_queries: ClassVar[set[bytes]] = set()

    def __init_subclass__(cls) -> None:
        """Collect the series' queries."""
        super().__init_subclass__()
        Sicp.known_queries.update(getattr(cls, "queries", ()))

    @abstractmethod
    def result_code(self, error: ValueError) -> int:
        """Return the code that says why a request failed."""

    def is_query(self, request: Request) -> bool:
        """Tell whether a request only reads."""
        return request.command in self.known_queries

    def is_power_on(self, request: Request) -> bool:
        """Tell whether a request wakes the display."""
        return (request.command, request.data) == (POWER, ON)

    def validate(self, request: Request) -> None:
        """Turn down a damaged request."""
        if not request.intact:
            raise DamagedFrameError

    def answer(self, command: bytes, data: bytes) -> Reply:
        """Return the reply to a query."""
        if self.queries[command].name not in TEXT_QUERIES:
            data += self.faults.extra_data
        return Reply(command, data, is_query=True)

    def acknowledge(self, request: Request, data: bytes | None) -> Reply:
        """Report success."""
        return Reply(RESULT, bytes([self.done]))

    def refuse(self, request: Request, error: ValueError) -> Reply:
        """Report why the request failed."""
        code = self.faults.result_code or self.result_code(error)
        return Reply(RESULT, bytes([code]))

    def _check_setter(self, command: Command) -> None:
        if self.faults.result_code:
            raise ValueError("Refused with the chosen result code")
        super()._check_setter(command)
