"""Philips' remote and keypad locks, whose codes meant something else before 1.88."""

from __future__ import annotations

from collections.abc import Callable

from . import sicp_commands as sicp
from .base import Command, Display
from .commands import readers, writers
from .philips_versions import is_old
from .values import Choice, sized

#: In the order of the old commands' bits and bytes.
LOCKS = ("remote_lock", "keypad_lock")
OLD_LEVELS = Choice({"locked": 1, "volume_only": 2, "power_only": 3})


def _get_bits(display: Display, _data: bytes) -> bytes:
    free = [display.state[key] == "free" for key in LOCKS]
    return bytes([free[0] | free[1] << 1])


def _set_bits(display: Display, data: bytes) -> None:
    """Free the locks whose bit is set. So the later "free", 01, locks the keypad."""
    bits = sized(data, 1)[0]
    for bit, key in enumerate(LOCKS):
        if bits >> bit & 1:
            display.state[key] = "free"
        elif display.state[key] == "free":
            display.state[key] = "locked"


def _get_levels(display: Display, _data: bytes) -> bytes:
    return bytes(OLD_LEVELS.codes.get(display.state[key], 0) for key in LOCKS)


def _set_levels(display: Display, data: bytes) -> None:
    """Lock both. The later command's single byte is taken to count for each."""
    levels = [OLD_LEVELS.decode(code) for code in (sized(data, 1, 2) * 2)[:2]]
    display.state.update(zip(LOCKS, levels, strict=True))


def _by_version(new: Command, old: Callable[[Display, bytes], bytes | None]) -> Command:
    def run(display: Display, data: bytes) -> bytes | None:
        return (old if is_old(display) else new.run)(display, data)

    return new._replace(run=run)


QUERIES = {
    code: _by_version(readers(sicp.SETTINGS)[code], old)
    for code, old in ((0x1B, _get_levels), (0x1D, _get_bits))
}
SETTERS = {
    code: _by_version(writers(sicp.SETTINGS)[code], old)
    for code, old in ((0x1A, _set_levels), (0x1C, _set_bits))
}
