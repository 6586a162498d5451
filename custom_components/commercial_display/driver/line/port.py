"""Opens a serial port or a socket through serialx, and opens it again when lost.

A socket is used as soon as it connects. If it is turned away, or the port was down,
the next connection is on trial: nothing is sent, and the port counts as open only if
the far end stays. That tells a bridge that serves nobody from a display that hangs up
on a request it doesn't like.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import logging

import serialx

from ..errors import PortError
from . import urls
from .connection import SETTLE, TELNET_ESCAPE, Connection, abort, hang_up
from .port_errors import UNEXPLAINED, explain, lost_its_adapter, still_lacks_adapter

_LOGGER = logging.getLogger(__name__)

OPEN_TIMEOUT = 5.0
GRACE = 1.5
"""How long a port that was open may refuse before it counts as down."""
FIRST_RETRY = 0.5
LONGEST_RETRY = 4.0


class Port:
    """Calls `on_change` whenever it opens, closes or fails to open."""

    def __init__(
        self,
        url: str,
        baudrate: int,
        on_data: Callable[[bytes], None],
        on_change: Callable[[], None],
    ) -> None:
        self.url = url
        self.baudrate = baudrate
        self.failure: PortError | None = None
        """Why the port is down. A port closed for being idle is not down."""
        self.openings = 0
        self._on_data = on_data
        self._on_change = on_change
        self._is_socket = urls.is_raw_socket(url)
        self._transport: serialx.BaseSerialTransport | None = None
        self._connection: Connection | None = None
        """The connection in use. One that is on trial is not yet."""
        self._opening: asyncio.Task[None] | None = None
        self._retry_now = asyncio.Event()
        self._trial_seconds = 0.0
        """How long the next connection must last before it is used."""
        self._passed_trial = False
        self._is_telnet = False
        self._works_over_telnet = False
        """Some series never send the one byte that telnet changes."""
        self._adapter_unplugged = False
        self._last_logged = ""

    @property
    def is_open(self) -> bool:
        """Tell whether bytes can be written."""
        transport = self._transport if self._connection else None
        return transport is not None and not transport.is_closing()

    @property
    def last_was_turned_away(self) -> bool:
        """Tell whether the last connection was turned away, and a trial will tell."""
        return bool(self._trial_seconds)

    @property
    def settles_at(self) -> float:
        """Return from when bytes that are written won't be lost to a rejection."""
        fresh = self._is_socket and not self._passed_trial
        return self._connection.settles_at if self._connection and fresh else 0

    def is_greeting(self, data: bytes) -> bool:
        """Tell whether bytes are just the banner that each new connection brings."""
        connection = self._connection if self._is_socket else None
        if connection is None or connection.greeting != data:
            return False
        return self._is_telnet or bool(connection.greeting_text)

    def telnet_would_corrupt(self, data: bytes) -> bool:
        """Tell whether a telnet bridge that passes other requests would change this."""
        return self._is_telnet and self._works_over_telnet and TELNET_ESCAPE in data

    def write(self, data: bytes) -> None:
        """Write to the open port."""
        assert self._transport is not None
        assert self._connection is not None
        self._connection.carries_ff |= TELNET_ESCAPE in data
        if self._greeting_error(self._connection):
            abort(self._transport)
        else:
            self._transport.write(data)

    def note_reply(self) -> None:
        """Note that a request got its reply, so that a hang-up is no rejection."""
        if self._connection:
            self._connection.answered = True
            self._works_over_telnet |= self._is_telnet

    def open(self) -> None:
        """Try to open the port now, and keep trying."""
        if self._opening is None or self._opening.done():
            self._opening = asyncio.create_task(
                self._open_with_retries(), name="open port"
            )
        self._retry_now.set()

    def reconnect_if_socket(self) -> None:
        """Hang up a socket, which may be half open. The next `open` starts afresh."""
        if self._transport and self._connection and urls.scheme(self.url):
            self._connection.ended_by_us = True
            abort(self._transport)

    async def close(self) -> None:
        """Stop trying, hang up, and wait until others can open the port."""
        if self._connection:
            self._connection.ended_by_us = True
        if self._opening is not None:
            self._opening.cancel()
            await asyncio.wait([self._opening])
        await self._release()

    async def _release(self) -> None:
        if (transport := self._transport) is not None:
            await hang_up(transport)
            self._transport = self._connection = None

    def _greeting_error(self, connection: Connection) -> PortError | None:
        """Return why a connection is of no use, to judge by its greeting."""
        if not self._is_socket or connection.answered:
            return None
        if connection.asks_for_encryption:
            return PortError("port_secured")
        failed_before = self.failure is not None and self.failure.key == "port_telnet"
        harmful = (
            connection.carries_ff or failed_before
        ) and not self._works_over_telnet
        return PortError("port_telnet") if self._is_telnet and harmful else None

    def _received(self, connection: Connection, data: bytes) -> None:
        if self._is_socket and not connection.answered:
            self._is_telnet = connection.is_telnet
        if not self._greeting_error(connection):
            self._on_data(data)
        elif self._transport is not None:
            abort(self._transport)

    def _lost(self, connection: Connection) -> None:
        if connection is not self._connection:
            return
        self._transport = self._connection = None
        self._adapter_unplugged = lost_its_adapter(connection, self.url)
        if self._adapter_unplugged:
            self._log(PortError("port_unplugged"), str(connection.error))
        if greeting_error := self._greeting_error(connection):
            self._log(greeting_error, f"it said {connection.greeting!r}")
            self.failure, self._trial_seconds = greeting_error, SETTLE
        elif self._is_socket and not self._passed_trial and connection.was_turned_away:
            self._trial_seconds = SETTLE + connection.age
        if self._trial_seconds and not connection.ended_by_us:
            self.open()
        self._on_change()

    async def _open_with_retries(self) -> None:
        loop = asyncio.get_running_loop()
        down_at = loop.time() + (GRACE if self.openings and not self.failure else 0)
        delay = FIRST_RETRY
        while True:
            await self._release()
            try:
                self._connection = await self._connect()
            except PortError as err:
                self._retry_now.clear()
                if loop.time() >= down_at:
                    self.failure = err
                    self._on_change()
            else:
                self.failure, self._trial_seconds, self._last_logged = None, 0, ""
                self.openings += 1
                self._opening = None
                self._on_change()
                return
            with suppress(TimeoutError):
                async with asyncio.timeout(delay):
                    await self._retry_now.wait()
            delay = min(delay * 2, LONGEST_RETRY)

    async def _connect(self) -> Connection:
        if self._adapter_unplugged and await still_lacks_adapter(
            self.url, self.baudrate, OPEN_TIMEOUT
        ):
            raise PortError("port_unplugged")
        trial = self._trial_seconds or (
            SETTLE if self.failure and self._is_socket else 0
        )
        self._is_telnet = False
        connection = Connection(self._received, self._lost)
        try:
            self._transport = await connection.open(
                self.url, self.baudrate, OPEN_TIMEOUT
            )
        # Each backend has errors of its own, and ESPHome's come from Home Assistant.
        except Exception as err:  # noqa: BLE001
            error = await explain(err, self.url, self.baudrate)
            words = error.placeholders.get("words")
            said = f"; it said {words!r}" if words else ""
            self._log(error, f"{type(err).__name__}: {err}{said}")
            raise error from None
        if trial:
            await connection.wait_for_hang_up(trial)
        greeting_error = self._greeting_error(connection)
        if greeting_error or self._transport.is_closing():
            await self._release()
            error = greeting_error or connection.hang_up_error()
            if not urls.scheme(self.url):
                error = PortError(UNEXPLAINED)
            self._log(error, f"it said {connection.greeting!r}")
            raise error
        self._passed_trial = bool(trial)
        return connection

    def _log(self, error: PortError, detail: str) -> None:
        """Log a cause, but not again on every retry."""
        text = f"({error.key}): {urls.without_secrets(detail, self.url)}"
        if text != self._last_logged:
            self._last_logged = text
            _LOGGER.debug("The port won't open %s", text)
