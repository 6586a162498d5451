"""A TCP port: a serial bridge, or a display's own network port."""

from __future__ import annotations

import asyncio
from contextlib import suppress
import math
import socket
from typing import Any

from ..bus import Bus
from ..timers import Timers, now
from . import telnet
from .base import Service, bind

#: How long after its reply time a display that goes to standby keeps its connection.
LAST_WORDS = 0.01


class TcpPort(Service):
    """Serves a bus on a TCP port.

    It uses bare sockets, so that a change of state opens or shuts the port at once.
    """

    def __init__(self, bus: Bus, *, host: str = "127.0.0.1", port: int = 0) -> None:
        """Serve on the given port, or on a free one."""
        self.bus = bus
        self.host = host
        self.port = port
        self.connections = 0
        self.rejected = 0
        #: A request this soon after a reply shuts the port for `lockout` seconds.
        self.min_gap = 0.0
        self.lockout = 30.0
        #: What a new connection is sent first, such as a bridge's banner.
        self.greeting = b""
        #: Accept each new connection, write these bytes, which may be none, and close.
        self.rejects_with: bytes | None = None
        #: How many seconds such a connection lasts.
        self.rejects_after = 0.0
        #: Negotiate as a telnet server does, and treat FF as its escape byte.
        self.telnet = False
        self.closes_after_reply = False
        self._displays = [one for one in bus.displays if bus.lan and one.lan]
        self._idle_close = self._displays[0].idle_close if self._displays else None
        self._timers = Timers()
        self._socket: socket.socket | None = None
        self._listening = False
        self._plugged = True
        self._clients: list[socket.socket] = []
        self._half_open: list[socket.socket] = []
        self._replied_at = -math.inf

    @property
    def url(self) -> str:
        """Return the URL for the host to open."""
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"socket://{host}:{self.port}"

    @property
    def connected(self) -> bool:
        """Tell whether a host has a working connection."""
        return bool(self._clients)

    @property
    def idle_close(self) -> float | None:
        """Return the seconds without a request after which connections are closed."""
        return self._idle_close

    @idle_close.setter
    def idle_close(self, seconds: float | None) -> None:
        self._idle_close = seconds
        self._restart_idle_timer()

    async def start(self) -> None:
        """Take the port."""
        if self._socket:
            return
        self._socket = bind(self.host, self.port, socket.SOCK_STREAM)
        self.port = self._socket.getsockname()[1]
        self.bus.receivers.append(self._write)
        for display in self._displays:
            display.listeners.append(self._display_changed)
        self._refresh()

    async def plug(self) -> None:
        """Accept connections again."""
        self._plugged = True
        self._refresh()

    async def unplug(self) -> None:
        """Drop the connections, and refuse new ones."""
        self._plugged = False
        self._refresh()
        self.drop()

    async def close(self) -> None:
        """Give the port up, and stop the bus."""
        if self._socket:
            self.bus.receivers.remove(self._write)
            for display in self._displays:
                display.listeners.remove(self._display_changed)
            self._release(self._socket)
            self._socket, self._listening = None, False
        for client in self._clients + self._half_open:
            self._hang_up(client)
        self._timers.cancel_all()
        self.bus.close()

    def drop(self) -> None:
        """Close the working connections."""
        for client in tuple(self._clients):
            self._hang_up(client)

    def half_open(self) -> None:
        """Leave the present connections open, but silent for good."""
        self._half_open += self._clients
        self._clients.clear()
        self._restart_idle_timer()

    def _display_changed(self, key: str, value: Any) -> None:
        stale = any(one.faults.stale_link_after_boot for one in self._displays)
        if stale and key == "booting" and value:
            self._timers.after(self.bus.latency + LAST_WORDS, self.half_open, "stale")
        self._refresh()

    def _refresh(self) -> None:
        """Listen if the port should be alive. If not, stay bound and refuse."""
        alive = (
            self._plugged
            and "lockout" not in self._timers
            and all(display.network_up for display in self._displays)
        )
        if self._socket is None or alive == self._listening:
            return
        self._listening = alive
        if alive:
            self._socket.listen()
            loop = asyncio.get_running_loop()
            loop.add_reader(self._socket.fileno(), self._accept, self._socket)
            self._timers.cancel("drop")
            return
        self._release(self._socket)
        self._socket = bind(self.host, self.port, socket.SOCK_STREAM)
        if self._clients:
            self._timers.after(self.bus.latency + LAST_WORDS, self.drop, "drop")

    def _accept(self, listener: socket.socket) -> None:
        try:
            client, _ = listener.accept()
        except OSError:
            return
        if self.bus.lan:
            # The host may have closed its last connection an instant ago.
            for earlier in tuple(self._clients):
                while self._read(earlier):
                    pass
            if self._clients or not self._listening:
                self.rejected += 1
                client.close()
                return
        client.setblocking(False)
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.connections += 1
        asyncio.get_running_loop().add_reader(client.fileno(), self._read, client)
        _send(client, telnet.NEGOTIATION if self.telnet else b"")
        if self.rejects_with is not None:
            self._reject(client, self.rejects_with)
            return
        self._clients.append(client)
        self._replied_at = -math.inf
        _send(client, self.greeting)
        for display in self._displays[:1]:
            _send(client, display.greeting)
        self._restart_idle_timer()

    def _reject(self, client: socket.socket, words: bytes) -> None:
        def close() -> None:
            if client in self._half_open:
                _send(client, words)
                self._hang_up(client)

        self.rejected += 1
        self._half_open.append(client)
        self._timers.after(self.rejects_after, close)

    def _read(self, client: socket.socket) -> bool:
        """Pass on what a client sent, and tell whether there may be more."""
        try:
            data = client.recv(4096)
        except BlockingIOError:
            return False
        except OSError:
            data = b""
        if not data:
            self._hang_up(client)
            return False
        if client in self._half_open:
            return True
        if now() - self._replied_at < self.min_gap:
            self._timers.after(self.lockout, self._refresh, "lockout")
            self._refresh()
            self.drop()
            return False
        self._restart_idle_timer()
        self.bus.write(telnet.from_host(data) if self.telnet else data)
        return True

    def _write(self, data: bytes) -> None:
        self._replied_at = now()
        for client in self._clients:
            _send(client, telnet.to_host(data) if self.telnet else data)
        if self.closes_after_reply:
            self._timers.after(LAST_WORDS, self.drop, "drop")

    def _hang_up(self, client: socket.socket) -> None:
        (self._clients if client in self._clients else self._half_open).remove(client)
        self._release(client)
        if not self._clients:
            self._timers.cancel("idle")
            self._timers.cancel("drop")

    def _restart_idle_timer(self) -> None:
        if self._idle_close and self._clients:
            self._timers.after(self._idle_close, self.drop, "idle")
        else:
            self._timers.cancel("idle")

    @staticmethod
    def _release(sock: socket.socket) -> None:
        asyncio.get_running_loop().remove_reader(sock.fileno())
        sock.close()


def _send(client: socket.socket, data: bytes) -> None:
    if data:
        with suppress(OSError):
            client.send(data)
