"""Reads and changes displays over loopback HTTP."""

from __future__ import annotations

import asyncio
from collections.abc import Sequence
from http import HTTPStatus
import json
import re

from .displays import Display
from .editing import apply_changes, find_display
from .ports.base import Service

MAX_BODY = 65_536
TIMEOUT = 10.0
BROKEN = (OSError, ValueError, asyncio.IncompleteReadError, asyncio.LimitOverrunError)


class ControlServer(Service):
    """Serves `GET` and `POST /displays/<id>`."""

    def __init__(self, displays: Sequence[Display], port: int = 0) -> None:
        """Serve on the given port, or on a free one."""
        self.displays = displays
        self.port = port
        self._server: asyncio.Server | None = None
        self._tasks: set[asyncio.Task[None]] = set()

    async def start(self) -> None:
        """Take the port."""
        self._server = await asyncio.start_server(self._accept, "127.0.0.1", self.port)
        self.port = self._server.sockets[0].getsockname()[1]

    async def close(self) -> None:
        """Give the port up, and end the requests under way."""
        if self._server:
            self._server.close()
            self._server = None
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _accept(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        task = asyncio.create_task(self._serve(reader, writer))
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        task.add_done_callback(lambda _task: writer.close())

    async def _serve(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        try:
            async with asyncio.timeout(TIMEOUT):
                status, answer = self._respond(*await _read_request(reader))
        except LookupError as error:
            status, answer = HTTPStatus.NOT_FOUND, {"error": str(error)}
        except BROKEN as error:
            status, answer = HTTPStatus.BAD_REQUEST, {"error": str(error)}
        body = json.dumps(answer)
        writer.write(
            f"HTTP/1.1 {status.value} {status.phrase}\r\n"
            f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n"
            f"Connection: close\r\n\r\n{body}".encode()
        )

    def _respond(
        self, method: str, path: str, body: bytes
    ) -> tuple[HTTPStatus, object]:
        if not path.startswith("/displays/"):
            raise LookupError("Ask for /displays/<id>")
        display = find_display(self.displays, path.removeprefix("/displays/"))
        if method == "POST":
            changes = json.loads(body)
            if not isinstance(changes, dict):
                raise ValueError("Send a JSON object")
            apply_changes(display, changes)
        elif method != "GET":
            return HTTPStatus.METHOD_NOT_ALLOWED, {"error": "Use GET or POST"}
        return HTTPStatus.OK, display.state


async def _read_request(reader: asyncio.StreamReader) -> tuple[str, str, bytes]:
    head = (await reader.readuntil(b"\r\n\r\n")).decode("latin-1")
    method, path, _ = head.split(" ", 2)
    length = re.search(r"(?im)^content-length: *(\d+)", head)
    size = int(length[1]) if length else 0
    if size > MAX_BODY:
        raise ValueError("The body is too large")
    return method, path, await reader.readexactly(size)
