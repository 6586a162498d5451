"""LG's protocol: two letters, a Set ID and data, answered with OK or NG."""

from __future__ import annotations

import math
from typing import Any

from ..framing import LG, Framing, Reply, Request
from ..timers import now
from .base import Command
from .hex_display import HexDisplay
from .values import UnknownCommandError

POWER, OFF, ON, RESTART = b"ka", b"\x00", b"\x01", b"\x02"
READ = 0xFF
#: With these commands, ff is a value like any other.
NEVER_QUERIES = (b"dd", b"mc")
TIMERS, FIRST_TIMER_QUERY = (b"fd", b"fe"), 0xF0
#: Queries whose reply has no fixed size.
OPEN_ENDED = ("model", "serial", "firmware", "operating_hours", "ip_address")


class LgProtocol(HexDisplay):
    """A display that speaks LG's protocol. A reply repeats only the second letter."""

    ids = range(1, 1001)
    digits = 2
    upper_case = False
    #: When a network that dozed in standby will answer. It starts at the first request.
    _network_awake_at = math.inf

    @property
    def framing(self) -> Framing:
        """Return the wire format."""
        return LG

    @property
    def _keeps_network_in_standby(self) -> bool:
        state = self.state
        return state["pm_mode"] == "network_ready" and bool(state["wake_on_lan"])

    def is_query(self, request: Request) -> bool:
        """Tell whether a request only reads, which ff alone doesn't prove."""
        data = request.data
        if request.command in TIMERS and data[0] >= FIRST_TIMER_QUERY:
            data = data[1:] or data
        return set(data) == {READ} and request.command not in NEVER_QUERIES

    def is_power_on(self, request: Request) -> bool:
        """Tell whether a request wakes the display."""
        return (request.command, request.data) == (POWER, ON)

    def validate(self, request: Request) -> None:
        """Turn down all but power and keys while media plays, on a model that does."""
        super().validate(request)
        if self.faults.playing_media and request.command not in (POWER, b"mc"):
            raise ValueError("Media is playing")

    def handle(self, request: Request) -> Reply | None:
        """Act on a request. Some models acknowledge power-on only once they are on."""
        was_off = not self.state["power"]
        reply = super().handle(request)
        if self.faults.late_power_ack and was_off and self.booting:
            if self.answers_broadcasts or not self.is_broadcast(request):
                self._after_boot = reply
            return None
        return reply

    def _hears(self, request: Request, command: Command | None, *, query: bool) -> bool:
        faults = self.faults
        if not self.state["power"]:
            if self.lan and faults.network_dozes:
                wakes_at = now() + faults.network_dozes
                self._network_awake_at = min(self._network_awake_at, wakes_at)
                if now() < self._network_awake_at:
                    return False
            if faults.ignores_in_standby and request.command != POWER:
                return False
        return super()._hears(request, command, query=query)

    def _works_in_standby(
        self, request: Request, command: Command | None, *, query: bool
    ) -> bool:
        return request.command == POWER and request.data != RESTART

    def _state_changed(self, key: str, value: Any) -> None:
        if key == "power":
            self._network_awake_at = math.inf
        super()._state_changed(key, value)

    def odd_code(self, code: bytes) -> bytes:
        """Turn a source code into one that is in no guide."""
        return bytes([code[0] ^ 0x0C])

    def _accepted(self, command: bytes) -> bytes:
        """Return the second letter, OK, and the sub-command if there is one."""
        return command[1:2] + b"OK" + self.hex(command[2:])

    def answer(self, command: bytes, data: bytes) -> Reply:
        """Return the reply to a query."""
        if self.queries[command].name not in OPEN_ENDED:
            data += self.hex(self.faults.extra_data)
        return Reply(self._accepted(command), data, is_query=True)

    def acknowledge(self, request: Request, data: bytes | None) -> Reply:
        """Repeat the request's data, so that the reply looks like a query's."""
        return Reply(self._accepted(request.command), self.hex(request.data))

    def refuse(self, request: Request, error: ValueError) -> Reply | None:
        """Repeat the request's data after NG. An unknown sn gets no reply at all."""
        faults, command = self.faults, request.command
        if isinstance(error, UnknownCommandError) and (
            faults.ignores_unsupported or command.startswith(b"sn")
        ):
            return None
        data = b"\0" if faults.refusal_data_00 else command[2:] + request.data
        return Reply(command[1:2] + b"NG", self.hex(data))

    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply. There is no checksum, so damage never leaves a valid digit."""
        width = self.faults.reply_id_digits or 2
        sender = self.cased(b"%0*x" % (width, display_id or self.display_id))
        data = reply.data
        if flip and data:
            data = bytes([data[0] ^ flip | 0x80]) + data[1:]
        frame = b"%b %b %b%bx" % (reply.command[:1], sender, reply.command[1:], data)
        return b"\r\n" + frame + b"\r\n" if self.faults.crlf else frame
