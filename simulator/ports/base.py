"""What the ports have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
import socket
from typing import Self


class Service(ABC):
    """Something to start and close, or to use in `async with`."""

    @abstractmethod
    async def start(self) -> None:
        """Begin to serve."""

    @abstractmethod
    async def close(self) -> None:
        """Stop, leaving no timer, task or file descriptor."""

    async def __aenter__(self) -> Self:
        """Start."""
        await self.start()
        return self

    async def __aexit__(self, *_exception: object) -> None:
        """Close."""
        await self.close()


def bind(host: str, port: int, kind: socket.SocketKind) -> socket.socket:
    """Return a bound, non-blocking socket."""
    sock = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET, kind)
    try:
        if kind == socket.SOCK_STREAM:
            sock.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        sock.setblocking(False)
        sock.bind((host, port))
    except OSError:
        sock.close()
        raise
    return sock
