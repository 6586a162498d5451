"""A serial port: a pty behind a symlink that outlives replugging."""

from __future__ import annotations

import asyncio
from contextlib import suppress
import fcntl
import os
from pathlib import Path
import struct
import tempfile
import termios
import tty

from ..bus import Bus
from .base import Service

SPEEDS = {
    getattr(termios, name): int(name[1:])
    for name in dir(termios)
    if name[0] == "B" and name[1:].isdigit()
}
OUTPUT_SPEED = 5
# Linux keeps a speed that was set by number at the end of its struct termios2.
TCGETS2, TERMIOS2 = 0x802C542A, struct.Struct("40xI")


class PtyPort(Service):
    """Serves a bus on a pty."""

    def __init__(self, bus: Bus, path: str | os.PathLike[str] | None = None) -> None:
        """Serve at the given path, or at one in a temporary directory."""
        self.bus = bus
        self._path = Path(path).absolute() if path else None
        self._directory: Path | None = None
        self._ends: tuple[int, int] | None = None

    @property
    def url(self) -> str:
        """Return the path for the host to open."""
        if self._path is None:
            raise RuntimeError("The port has not been started")
        return str(self._path)

    async def start(self) -> None:
        """Create the port."""
        if self._path is None:
            self._directory = Path(tempfile.mkdtemp(prefix="display-"))
            self._path = self._directory / "tty"
        await self.plug()

    async def plug(self) -> None:
        """Plug the adapter in."""
        if self._ends is None:
            self._open(Path(self.url))

    async def unplug(self) -> None:
        """Pull the adapter out: the pty and its symlink vanish."""
        if self._ends is not None:
            self._shut(Path(self.url), *self._ends)

    async def close(self) -> None:
        """Remove the port, and stop the bus."""
        await self.unplug()
        self.bus.close()
        if self._directory:
            with suppress(OSError):
                self._directory.rmdir()

    def _open(self, path: Path) -> None:
        # A link that a killed simulator left is replaced; any other file is not.
        if path.is_symlink() and not path.exists():
            path.unlink()
        # Holding the host's end too keeps the pty alive while the host has it closed.
        ours, theirs = os.openpty()
        try:
            path.symlink_to(os.ttyname(theirs))
        except OSError:
            os.close(ours)
            os.close(theirs)
            raise
        tty.setraw(theirs)
        if speed := getattr(termios, f"B{self.bus.baudrate}", None):
            settings = termios.tcgetattr(theirs)
            settings[OUTPUT_SPEED - 1] = settings[OUTPUT_SPEED] = speed
            termios.tcsetattr(theirs, termios.TCSANOW, settings)
        os.set_blocking(ours, False)
        self._ends = ours, theirs
        asyncio.get_running_loop().add_reader(ours, self._read, ours, theirs)
        self.bus.receivers.append(self._write)

    def _shut(self, path: Path, ours: int, theirs: int) -> None:
        self._ends = None
        self.bus.receivers.remove(self._write)
        asyncio.get_running_loop().remove_reader(ours)
        path.unlink(missing_ok=True)
        os.close(ours)
        os.close(theirs)

    def _read(self, ours: int, theirs: int) -> None:
        try:
            data = os.read(ours, 4096)
        except BlockingIOError:
            return
        self.bus.write(data, _speed(theirs))

    def _write(self, data: bytes) -> None:
        if self._ends:
            with suppress(BlockingIOError):
                os.write(self._ends[0], data)


def _speed(terminal: int) -> int | None:
    """Return the baud rate that the host has set, if it can be told."""
    if speed := SPEEDS.get(termios.tcgetattr(terminal)[OUTPUT_SPEED]):
        return speed
    try:
        settings = fcntl.ioctl(terminal, TCGETS2, bytes(TERMIOS2.size))
    except OSError:
        return None
    return int(TERMIOS2.unpack(settings)[0])
