"""Samsung's MDC protocol, in which a query is a setter with no data."""

from __future__ import annotations

from typing import ClassVar

from ..framing import MDC, Framing, Reply, Request, byte_sum
from .base import Command, Display
from .values import Choice

POWER, OFF, ON, REBOOT = b"\x11", b"\x00", b"\x01", b"\x02"
ACCEPTED, REFUSED = b"A", b"N"
#: The only error byte that has been seen in a refusal.
ERROR = b"\x01"
TLS_BANNER = b"MDCSTART<<TLS>>"
TEXT_QUERIES = ("model", "serial", "firmware", "mac", "launcher_url")
STANDBY_LOCKS = ("remote_control", "safety_lock", "buttons", "buttons_and_remote")


class Mdc(Display):
    """A display that speaks MDC. It ignores a frame with a wrong checksum."""

    ids = range(254)
    broadcast_id: ClassVar[int | None] = 0xFE
    refuses_in_standby = True

    @property
    def framing(self) -> Framing:
        """Return the wire format."""
        return MDC

    @property
    def greeting(self) -> bytes:
        """Ask for TLS, if Secured Protocol is on."""
        return TLS_BANNER if self.lan and self.faults.secured_protocol else b""

    @property
    def _keeps_network_in_standby(self) -> bool:
        return bool(self.state["network_standby"])

    @property
    def _link_is_selected(self) -> bool:
        return self.state["control_link"] in ("both", "lan" if self.lan else "serial")

    def is_query(self, request: Request) -> bool:
        """Tell a query from the setter with the same code by its lack of data."""
        return not request.data

    def is_power_on(self, request: Request) -> bool:
        """Tell whether a request wakes the display."""
        return (request.command, request.data) == (POWER, ON)

    def validate(self, request: Request) -> None:
        """Turn down everything until the display has booted."""
        if self.booting:
            raise ValueError("Still starting")

    def _hears(self, request: Request, command: Command | None, *, query: bool) -> bool:
        if self.greeting or not self._link_is_selected:
            return False
        if self.booting:
            linked = self.network_up or not self.lan
            return linked and not self.faults.silent_in_standby
        return super()._hears(request, command, query=query)

    def _works_in_standby(
        self, request: Request, command: Command | None, *, query: bool
    ) -> bool:
        name = command.name if command else None
        if name == "health":
            return self.faults.false_faults_in_standby
        return name in ("power", "status", *STANDBY_LOCKS) and (
            (request.command, request.data) != (POWER, REBOOT)
        )

    def unpack_key(self, data: bytes, keys: Choice) -> int:
        """Read a key code."""
        return self.unpack(data, keys)

    def odd_code(self, code: bytes) -> bytes:
        """Turn a source code into one that is in no guide."""
        return bytes([code[0] ^ 0x80])

    def answer(self, command: bytes, data: bytes) -> Reply:
        """Return the reply to a query."""
        if self.queries[command].name not in TEXT_QUERIES:
            data += self.faults.extra_data
        return Reply(ACCEPTED + command, data, is_query=True)

    def acknowledge(self, request: Request, data: bytes | None) -> Reply:
        """Repeat the request's data, so that the reply looks like a query's."""
        return Reply(ACCEPTED + request.command, request.data)

    def refuse(self, request: Request, error: ValueError) -> Reply:
        """Name the command, but not its sub-command."""
        return Reply(REFUSED + request.command[:1], ERROR)

    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply."""
        body = reply.command + reply.data
        sender = self.display_id if display_id is None else display_id
        frame = bytearray([0xAA, 0xFF, sender, len(body), *body])
        frame.append(byte_sum(bytes(frame[1:])) ^ self.faults.wrong_checksum)
        frame[4 + len(reply.command)] ^= flip
        return bytes(frame)
