"""An ESPHome device whose serial proxies are USB sockets, each with an adapter.

It speaks the part of the native API, version 1.18, that a serial client and Home
Assistant's ESPHome integration use. The numbers of the messages and their fields are
those of ESPHome's `api.proto`.
"""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
import socket
from typing import cast

from ..bus import Bus
from .base import Service, bind
from .protobuf import Fields, Framer, Plaintext, decode, encode

HELLO, DISCONNECT, PING, DEVICE_INFO = 1, 5, 7, 9
LIST_ENTITIES, ENTITIES_LISTED, CAPABILITIES = 11, 19, 149
CONFIGURE, DATA, WRITE, REQUEST, OUTCOME = 138, 139, 140, 144, 147
SET_MODE, SUBSCRIBE_IDENTITY, IDENTITY = 152, 154, 155
#: The kinds of request, as a `REQUEST` or an `OUTCOME` names them.
SUBSCRIBING, UNSUBSCRIBING, CONFIGURING, SETTING_MODE = 0, 1, 3, 5
OK, PORT_IN_USE = 0, 5
USB_SOCKET, FROM_USB = 3, 2
MAC = "02:00:00:00:60:53"


@dataclass
class Proxy:
    """One serial proxy."""

    name: str
    bus: Bus
    #: That of the adapter, an FT232R.
    serial_number: str
    plugged: bool = True
    baudrate: int | None = None
    client: _Client | None = None

    def identity(self, instance: int) -> bytes:
        """Describe what is plugged in."""
        if not self.plugged:
            return encode((1, instance), (2, FROM_USB))
        usb = encode((1, 0x0403), (2, 0x6001))
        names = (4, "FTDI"), (5, "FT232R"), (6, self.serial_number)
        return encode((1, instance), (2, FROM_USB), (3, 1), *names, (7, usb))


class EsphomePort(Service):
    """Serves buses, by the names of their proxies."""

    def __init__(
        self, buses: Mapping[str, Bus], framer: Callable[[], Framer] = Plaintext
    ) -> None:
        """Serve on a free port. Another `framer` can add encryption."""
        self.proxies = [
            Proxy(name, bus, f"AB{number:06}")
            for number, (name, bus) in enumerate(buses.items(), 1)
        ]
        self.framer = framer
        #: It takes no notice of its clients, as when it has lost its power or Wi-Fi.
        self.stalled = False
        self.clients: list[_Client] = []
        self.port = 0
        self._server: asyncio.Server | None = None

    @property
    def url(self) -> str:
        """Return the device's URL. A query must follow that picks a proxy."""
        return f"esphome://127.0.0.1:{self.port}/"

    async def start(self) -> None:
        """Take the port."""
        sock = bind("127.0.0.1", self.port, socket.SOCK_STREAM)
        self.port = sock.getsockname()[1]
        loop = asyncio.get_running_loop()
        self._server = await loop.create_server(partial(_Client, self), sock=sock)
        for instance, proxy in enumerate(self.proxies):
            proxy.bus.receivers.append(partial(self._write, instance))

    async def close(self) -> None:
        """Give the port up, and stop the buses."""
        for proxy in self.proxies:
            proxy.bus.close()
        if self._server:
            self._server.close()
            for client in self.clients:
                client.transport.abort()
            await self._server.wait_closed()
            self._server = None

    def set_plugged(self, name: str, plugged: bool) -> None:
        """Plug a proxy's adapter in, or pull it out."""
        instance = [proxy.name for proxy in self.proxies].index(name)
        self.proxies[instance].plugged = plugged
        for client in self.clients:
            if client.follows_identities:
                client.send(IDENTITY, self.proxies[instance].identity(instance))

    def _write(self, instance: int, data: bytes) -> None:
        proxy = self.proxies[instance]
        if proxy.client and proxy.plugged:
            proxy.client.send(DATA, encode((1, instance), (2, data)))


class _Client(asyncio.Protocol):
    transport: asyncio.Transport

    def __init__(self, device: EsphomePort) -> None:
        self.follows_identities = False
        self._device = device
        self._proxies = device.proxies
        self._framer = device.framer()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast("asyncio.Transport", transport)
        # Without this, a reply that follows another message waits for its ACK.
        sock = transport.get_extra_info("socket")
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._device.clients.append(self)

    def connection_lost(self, exc: Exception | None) -> None:
        self._device.clients.remove(self)
        for proxy in self._proxies:
            if proxy.client is self:
                proxy.client = None

    def data_received(self, data: bytes) -> None:
        for kind, message in self._framer.read(data, self.transport):
            if not self._device.stalled:
                self._handle(kind, decode(message))

    def send(self, kind: int, message: bytes) -> None:
        if not self.transport.is_closing():
            self.transport.write(self._framer.frame(kind, message))

    def _handle(self, kind: int, fields: Fields) -> None:
        infos = (encode((1, one.name), (2, USB_SOCKET)) for one in self._proxies)
        if kind == HELLO:
            self.send(kind + 1, encode((1, 1), (2, 18), (4, "bridge")))
        elif kind in {DISCONNECT, PING}:
            self.send(kind + 1, b"")
        elif kind == DEVICE_INFO:
            about = (2, "bridge"), (3, MAC), (4, "2026.10.0")
            self.send(kind + 1, encode(*about, *((25, one) for one in infos)))
        elif kind == CAPABILITIES:
            self.send(kind + 1, encode(*((4, one) for one in infos)))
        elif kind == LIST_ENTITIES:
            self.send(ENTITIES_LISTED, b"")
        elif kind == SUBSCRIBE_IDENTITY:
            self.follows_identities = True
            for instance, proxy in enumerate(self._proxies):
                self.send(IDENTITY, proxy.identity(instance))
        elif kind in {CONFIGURE, WRITE, REQUEST, SET_MODE}:
            self._handle_for_proxy(kind, fields.numbers.get(1, 0), fields)

    def _handle_for_proxy(self, kind: int, instance: int, fields: Fields) -> None:
        proxy, value = self._proxies[instance], fields.numbers.get(2, 0)
        if kind == WRITE:
            if proxy.client is self and proxy.plugged:
                proxy.bus.write(fields.strings[2], proxy.baudrate)
            return
        request = {CONFIGURE: CONFIGURING, SET_MODE: SETTING_MODE}.get(kind, value)
        status = OK
        if proxy.client not in {None, self}:
            status = PORT_IN_USE
        elif request == CONFIGURING:
            proxy.baudrate = value
        elif request in {SUBSCRIBING, UNSUBSCRIBING}:
            proxy.client = self if request == SUBSCRIBING else None
        self.send(OUTCOME, encode((1, instance), (2, request), (3, status)))
