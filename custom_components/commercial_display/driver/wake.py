"""Wake-on-LAN."""

import asyncio
import socket

import wakeonlan

from .errors import PortError

PORT = 9
EVERYONE = "255.255.255.255"
KNOWN_PADDING = 24
"""Makes share their boards, so this is worth a try on any unit that stays asleep."""


async def send_wake(mac: str, address: str | None, padding: int = 0) -> None:
    """Send the magic packet, and with `padding` a copy that ends in so many zeros."""
    loop = asyncio.get_running_loop()
    try:
        await loop.run_in_executor(None, _send, mac, address or EVERYONE, padding)
    except OSError as err:
        raise PortError("wake_failed") from err


def _send(mac: str, address: str, padding: int) -> None:
    if wake := getattr(wakeonlan, "wake", None):
        wake(mac, host=address, port=PORT)
    else:  # Home Assistant 2026.10 has version 3 of the library.
        wakeonlan.send_magic_packet(mac, ip_address=address, port=PORT)
    if padding:
        # The library can't send a packet of another size.
        family = socket.AF_INET6 if ":" in address else socket.AF_INET
        with socket.socket(family, socket.SOCK_DGRAM) as sock:
            sock.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            packet = wakeonlan.create_magic_packet(mac) + bytes(padding)
            sock.sendto(packet, (address, PORT))
