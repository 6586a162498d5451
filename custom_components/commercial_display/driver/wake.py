"""Wake-on-LAN."""

import asyncio
from functools import partial

import wakeonlan

from .errors import PortError

PORT = 9
EVERYONE = "255.255.255.255"


async def send_wake(mac: str, address: str | None) -> None:
    """Send the magic packet."""
    send = partial(
        wakeonlan.send_magic_packet, mac, ip_address=address or EVERYONE, port=PORT
    )
    try:
        await asyncio.get_running_loop().run_in_executor(None, send)
    except OSError as err:
        raise PortError("wake_failed") from err
