"""One opening of a port, and what it shows about the far end.

A socket that connects proves little. A bridge whose adapter is gone or in use accepts
the connection, perhaps writes a line of text, and hangs up. A display's own port may
hang up too, but only after it has replied or been idle. Whatever the far end says
before its first reply is its greeting.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import re

import serialx

from ..errors import PortError
from ..framing import ENCRYPTION_GREETINGS
from . import urls

SETTLE = 0.3
"""By this time, most bridges that won't serve a connection have hung up."""
_QUICK_HANG_UP = 0.9
_QUICK_HANG_UP_WITH_TEXT = 3.0
"""A later hang-up is taken for an idle timeout."""
_GREETING_KEPT = 512
TELNET_ESCAPE = b"\xff"
"""Telnet takes this byte for the start of a command, and doubles it in data."""
_LONGEST_TEXT = 100
_NEGOTIATION = re.compile(rb"\xff[\xfb-\xfe][\x00-\x31]")
"""Telnet's WILL, WON'T, DO or DON'T, and an option."""
_WORD = re.compile(r"\w{3}")


class Connection(asyncio.Protocol):
    """Passes bytes on, and keeps those that came before the first reply."""

    def __init__(
        self,
        on_data: Callable[[Connection, bytes], None] = lambda *_: None,
        on_lost: Callable[[Connection], None] = lambda _: None,
    ) -> None:
        self.greeting = b""
        self.answered = False
        """A request has had its reply, so there is a display at the far end."""
        self.carries_ff = False
        """A request or a reply has held the byte that telnet changes."""
        self.ended_by_us = False
        self.error: Exception | None = None
        """What ended it."""
        self._lost = asyncio.Event()
        self._on_data = on_data
        self._on_lost = on_lost
        self._clock = asyncio.get_running_loop().time
        self._made_at = self._clock()

    @property
    def age(self) -> float:
        """Return how long ago the connection was made."""
        return self._clock() - self._made_at

    @property
    def settles_at(self) -> float:
        """Return from when the connection can be trusted to stay."""
        return self._made_at + (0 if self.answered else SETTLE)

    @property
    def was_turned_away(self) -> bool:
        """Tell whether the far end, which has just hung up, may never have listened."""
        limit = _QUICK_HANG_UP_WITH_TEXT if self.greeting_text else _QUICK_HANG_UP
        return not (self.answered or self.ended_by_us) and self.age < limit

    @property
    def asks_for_encryption(self) -> bool:
        """Tell whether a display has said that it won't answer plain requests."""
        return any(known in self.greeting for known in ENCRYPTION_GREETINGS)

    @property
    def is_telnet(self) -> bool:
        """Tell whether a telnet negotiation comes first, or after a banner."""
        found = _NEGOTIATION.search(self.greeting)
        return found is not None and (not found.start() or bool(self.greeting_text))

    @property
    def greeting_text(self) -> str:
        """Return the greeting as one short line, or nothing if it isn't text."""
        decoded = _NEGOTIATION.sub(b"", self.greeting).decode(errors="replace")
        legible = [c for c in decoded if c.isspace() or (c.isprintable() and c != "�")]
        text = " ".join("".join(legible).split())
        if len(legible) < 0.8 * len(decoded) or not _WORD.search(text):
            return ""
        return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"

    def hang_up_error(self) -> PortError:
        """Return the error for a far end that hung up without being sent anything."""
        if words := self.greeting_text:
            return PortError("port_rejected", words=words)
        return PortError("port_hung_up")

    async def open(
        self, url: str, baudrate: int, timeout: float
    ) -> serialx.BaseSerialTransport:
        """Connect, or raise whatever serialx does."""
        async with asyncio.timeout(timeout):
            transport, _ = await serialx.create_serial_connection(
                asyncio.get_running_loop(),
                lambda: self,
                urls.for_serialx(url),
                baudrate,
            )
        return transport

    async def wait_for_hang_up(self, seconds: float) -> bool:
        """Tell whether the connection is lost within a time."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._lost.wait()
        return self._lost.is_set()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._made_at = self._clock()

    def data_received(self, data: bytes) -> None:
        if not self.answered:
            self.greeting = (self.greeting + data)[:_GREETING_KEPT]
            self.carries_ff |= TELNET_ESCAPE * 2 in self.greeting
        self._on_data(self, data)

    def connection_lost(self, exc: Exception | None) -> None:
        self.error = exc
        self._lost.set()
        self._on_lost(self)


def abort(transport: serialx.BaseSerialTransport) -> None:
    """Close at once.

    serialx waits 10 s for an ESPHome device to agree, and logs an error if it doesn't.
    It has no public way to skip that, so the client that it made is dropped here. A
    client that it has only borrowed, as from the ESPHome integration, is left alone.
    """
    serial = transport.get_extra_info("serial")
    owns_client = getattr(serial, "_disconnect_api", False)
    client = getattr(serial, "_api", None) if owns_client else None
    transport.abort()
    if client is not None:
        client.force_disconnect()


async def hang_up(transport: serialx.BaseSerialTransport) -> None:
    """Close at once, and wait until others can open the port."""
    abort(transport)
    with suppress(OSError, serialx.SerialException):
        await transport.wait_closed()
