"""How every display takes a request, whatever its protocol.

A display is built in layers: `unit` holds its state, `power` starts and stops it, and
`effects` carries out commands. This module decides which requests get that far.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection
from typing import Any, ClassVar, NamedTuple

from ..framing import Framing, Reply, Request
from ..timers import now
from .effects import PICTURE, ControlledUnit
from .values import Choice, Range, UnknownCommandError, sized

POWER_QUERIES = ("power", "screen", "status")


class Command(NamedTuple):
    """A query or a setter.

    `run` takes the display and the request's data. It returns the reply's data, or
    None for a plain acknowledgement, and raises ValueError to refuse.
    """

    name: str
    run: Callable[[Any, bytes], bytes | None]
    values: Range | Choice | None = None


class Display(ControlledUnit, ABC):
    """A display: how requests read and change its state."""

    baudrate: ClassVar[int] = 9600
    #: The ID that addresses every display on the cable.
    broadcast_id: ClassVar[int | None] = 0
    queries: ClassVar[dict[bytes, Command]]
    setters: ClassVar[dict[bytes, Command]]
    #: The queries that an unsolicited report answers. The first works in standby.
    reported: ClassVar[tuple[str, ...]] = ("power", "source", "volume", "mute")
    #: Commands and data that light or darken the screen through the power command.
    screen_requests: ClassVar[Collection[tuple[bytes, bytes]]] = ()
    #: Whether a request that standby doesn't allow is refused, rather than ignored.
    refuses_in_standby: ClassVar[bool] = False
    #: The seconds without a request after which its own network port hangs up.
    idle_close: ClassVar[float | None] = None
    #: The ways in which this series' frames can travel, and the one this unit uses.
    encodings: ClassVar[tuple[str, ...]] = ("binary",)
    encoding = "binary"

    # The protocol

    @property
    @abstractmethod
    def framing(self) -> Framing:
        """Return the wire format."""

    @abstractmethod
    def is_query(self, request: Request) -> bool:
        """Tell whether a request only reads."""

    @abstractmethod
    def is_power_on(self, request: Request) -> bool:
        """Tell whether a request wakes the display from standby."""

    @abstractmethod
    def answer(self, command: bytes, data: bytes) -> Reply:
        """Return the reply to a query."""

    @abstractmethod
    def acknowledge(self, request: Request, data: bytes | None) -> Reply | None:
        """Return the reply to a setter."""

    @abstractmethod
    def refuse(self, request: Request, error: ValueError) -> Reply | None:
        """Return the reply to a request that failed."""

    @abstractmethod
    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply, perhaps as another ID, or with a byte XORed with `flip`."""

    @abstractmethod
    def validate(self, request: Request) -> None:
        """Raise ValueError for a request that the firmware turns down unread."""

    def pack(self, code: int, values: Range | Choice) -> bytes:
        """Write a number as the protocol does."""
        return bytes([code])

    def unpack(self, data: bytes, values: Range | Choice) -> int:
        """Read a number as the protocol writes it."""
        return sized(data, 1)[0]

    def unpack_key(self, data: bytes, keys: Choice) -> int:
        """Read a key code."""
        return int.from_bytes(sized(data, 2))

    def other_value(self, data: bytes) -> bytes:
        """Return the data that another display might give in place of this."""
        return bytes([data[0] ^ 1]) + data[1:]

    def pad(self, text: str, size: int) -> bytes:
        """Fit text into a field."""
        filler = b" " if self.faults.space_padding else b"\0"
        return text.encode()[:size].ljust(size, filler)

    # Addressing

    def is_broadcast(self, request: Request) -> bool:
        """Tell whether a request is meant for several displays."""
        return request.display_id == self.broadcast_id

    def is_addressed(self, request: Request) -> bool:
        """Tell whether a request is meant for this display, alone or among others."""
        return request.display_id in (self.display_id, self.broadcast_id)

    @property
    def answers_broadcasts(self) -> bool:
        """Tell whether this display replies for all of them."""
        return False

    @property
    def forwards_from_lan(self) -> bool:
        """Tell whether requests from the network go on down the serial chain."""
        return True

    @property
    def greeting(self) -> bytes:
        """Return what the display's own network port says to a new connection."""
        return b""

    # Requests

    def handle(self, request: Request) -> Reply | None:
        """Act on a request, and return the reply if there is one."""
        query = self.is_query(request)
        if not query:
            self.writes.append(request.frame)
        command = (self.queries if query else self.setters).get(request.command)
        faults = self.faults
        since_switch = now() - self._switched_at
        if (
            not self._hears(request, command, query=query)
            or since_switch < faults.deaf_after_source
        ):
            return None
        was_staying_on = self.running and not self.shutting_down
        try:
            self.validate(request)
            reply = self._run(request, command, query=query)
        except ValueError as error:
            reply = self.refuse(request, error)
        is_staying_on = self.running and not self.shutting_down
        if since_switch < faults.no_reply_after_source or (
            faults.no_power_off_ack and was_staying_on and not is_staying_on
        ):
            return None
        return reply

    def reports(self, *names: str) -> list[Reply]:
        """Return the replies to the named queries, as if they had been asked."""
        if not self.running:
            if not self._awake_in_standby or self.faults.silent_in_standby:
                return []
            names = self.reported[:1]
        codes = {command.name: code for code, command in self.queries.items()}
        return [
            self.answer(codes[name], self.queries[codes[name]].run(self, b"") or b"")
            for name in names or self.reported
        ]

    def report(self, *names: str) -> None:
        """Send the state unasked: the status, or the named queries' replies."""
        if self.send:
            for reply in self.reports(*names):
                self.send(reply)

    def _hears(self, request: Request, command: Command | None, *, query: bool) -> bool:
        if self.lan and not self.network_up:
            return False
        if self.running:
            for_screen = (request.command, request.data) in self.screen_requests or (
                command is not None and command.name == "screen"
            )
            if for_screen and self.faults.ignores_screen:
                return False
            return query or not self.shutting_down
        if not self._awake_in_standby:
            return False
        if self.faults.silent_in_standby:
            return self.is_power_on(request)
        return self.refuses_in_standby or self._works_in_standby(
            request, command, query=query
        )

    def _works_in_standby(
        self, request: Request, command: Command | None, *, query: bool
    ) -> bool:
        if query:
            return command is not None and command.name == self.reported[0]
        return self.is_power_on(request)

    def _run(
        self, request: Request, command: Command | None, *, query: bool
    ) -> Reply | None:
        faults = self.faults
        if not (self.running or self._works_in_standby(request, command, query=query)):
            raise ValueError("The display is not on")
        if not command or command.name in (
            faults.unsupported if query else faults.refuses
        ):
            raise UnknownCommandError
        if query:
            self._check_query(command)
            return self.answer(request.command, command.run(self, request.data) or b"")
        self._check_setter(command)
        return self.acknowledge(request, command.run(self, request.data))

    def _check_query(self, command: Command) -> None:
        """Refuse a query that the present state doesn't allow."""
        if (
            self.faults.refuses_queries_when_dark
            and not self.state["screen"]
            and command.name not in POWER_QUERIES
        ):
            raise ValueError("The screen is dark")
        if self.faults.hides_picture_on_builtin:
            self._require_external_source(command)

    def _check_setter(self, command: Command) -> None:
        """Refuse a setter that the present state doesn't allow."""
        if self.running and self._booted_within(self.faults.refuses_after_boot):
            raise ValueError("Still starting")
        if self.faults.refuses_picture_on_builtin:
            self._require_external_source(command)

    def _require_external_source(self, command: Command) -> None:
        if command.name in PICTURE and self.state["source"] == self.builtin_source:
            raise ValueError("Picture settings need an external source")
