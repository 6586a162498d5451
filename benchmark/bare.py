"""The least that any program would do for a building: open sockets, and send bytes."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
import socket
import time

from .wire import HOST, WAKE_PORT, Outlet


@asynccontextmanager
async def connected(
    outlets: Sequence[Outlet],
) -> AsyncIterator[list[asyncio.Transport]]:
    """Connect to every display. Replies are read and dropped."""
    loop, transports = asyncio.get_running_loop(), list[asyncio.Transport]()
    try:
        for outlet in outlets:
            made = await loop.create_connection(asyncio.Protocol, HOST, outlet.port)
            transports.append(made[0])
        yield transports
    finally:
        for transport in transports:
            transport.close()


async def repeat(
    transports: Sequence[asyncio.Transport],
    requests: Sequence[tuple[float, int, bytes]],
    window: float,
) -> None:
    """Send recorded requests again, as far apart as they were, within a window."""
    loop = asyncio.get_running_loop()
    shift = time.monotonic() - requests[0][0]
    for at, index, frame in requests:
        loop.call_at(at + shift, transports[index].write, frame)
    await asyncio.sleep(window)


def wake(outlets: Sequence[Outlet]) -> None:
    """Send each display its magic packet."""
    with socket.socket(type=socket.SOCK_DGRAM) as sock:
        for outlet in outlets:
            mac = bytes.fromhex(outlet.mac.replace(":", ""))
            sock.sendto(b"\xff" * 6 + mac * 16, (HOST, WAKE_PORT))
