"""Hisense models that use the DD FF tables with codes of their own."""

from __future__ import annotations

from ..framing import SHORT_FRAME, Reply, Request
from .base import Command
from .commands import write_source
from .ddff import POWER, Ddff
from .ddff_series import (
    DM_SETTERS,
    M_FACTS,
    M_SETTERS,
    M_SETTINGS,
    HisenseDm,
    HisenseM,
    table,
)
from .values import PERCENT, Choice

SELECT_SOURCE = "C1 08 00 00"
SHORT_ON = b"\xa1\x00"

#: Source: the code that selects it, and its bytes in the status reply.
#: The WR6's status is said to be as on the M. Which input is which there is a guess.
WR6_SOURCES = {
    "OPS": (0x04, "05 01"),
    "Front HDMI": (0x05, "05 05"),
    "Side HDMI": (0x06, "05 04"),
    "VGA": (0x07, "08 01"),
    "USB-C": (0x0B, "05 02"),
    "DisplayPort": (0x0C, "05 03"),
}
MR6_SOURCES = {
    "PC": (0x0C, "05 01"),
    "Front HDMI": (0x1A, "05 08"),
    "USB-C": (0x1C, "05 09"),
    "HDMI 1": (0x24, "05 06"),
    "HDMI 2": (0x25, "05 07"),
}
MR6_QUERY_CODES = {
    "PC": "0C",
    "Front HDMI": "17",
    "USB-C": "17",
    "HDMI 1": "0E",
    "HDMI 2": "0F",
}
#: Only the codes that select HDMI 1, HDMI 3 and USB-C 2 are known for the WE3FE. The
#: rest are the MR6's, and what USB-C 2 reports is made up.
WE3_SOURCES = {
    "PC": (0x0C, "05 01"),
    "HDMI 1": (0x24, "05 06"),
    "HDMI 2": (0x25, "05 07"),
    "HDMI 3": (0x1A, "05 08"),
    "USB-C": (0x1C, "05 09"),
    "USB-C 2": (0x1D, "05 0A"),
}
OP_SOURCES = {
    "HDMI 1": (0x0E, "05 05"),
    "HDMI 2": (0x0F, "05 04"),
    "HDMI 3": (0x12, "05 0B"),
    "HDBaseT": (0x2A, "05 2A"),
}


def _select(sources: dict[str, tuple[int, str]]) -> dict[str, Command]:
    codes = Choice({name: code for name, (code, _) in sources.items()})
    return {SELECT_SOURCE: write_source(codes)}


def _status_codes(sources: dict[str, tuple[int, str]]) -> dict[str, str]:
    return {"Android": "05 00"} | {name: code for name, (_, code) in sources.items()}


def _short_on(display: Ddff, data: bytes) -> None:
    display.wake(then=Reply(SHORT_ON, data))


def _short_level(key: str) -> Command:
    def run(display: Ddff, data: bytes) -> None:
        display.change(key, PERCENT.decode(int.from_bytes(data)))

    return Command(key, run, PERCENT)


WR6_QUERY_CODES = {
    name: f"{code} 00" for name, code in _status_codes(WR6_SOURCES).items()
}
SHORT_SETTERS = {
    "A1 00": Command("power", _short_on),
    "A1 01": Command("power", lambda display, _data: display.switch_off()),
    "A1 07": _short_level("volume"),
    "A1 08": _short_level("brightness"),
}


class HisenseWr6(HisenseM):
    """WR6CE and WR6BE, which also take the short frame."""

    settings = M_SETTINGS | {"source": "Front HDMI"}
    facts = M_FACTS | {"model": "65WR6CE"}
    setters = table(M_SETTERS | _select(WR6_SOURCES) | SHORT_SETTERS)
    status_codes = _status_codes(WR6_SOURCES)
    source_codes = WR6_QUERY_CODES

    def is_power_on(self, request: Request) -> bool:
        """Tell whether a request wakes the display."""
        return request.command == SHORT_ON or super().is_power_on(request)

    def validate(self, request: Request) -> None:
        """Some firmware has no long power frame."""
        super().validate(request)
        if self.faults.short_power_only and request.command == POWER:
            raise ValueError("Only the short power frame works")

    def _frame(self, reply: Reply, display_id: int, flip: int) -> bytes:
        if not reply.command.startswith(b"\xa1"):
            return super()._frame(reply, display_id, flip)
        frame = bytearray([display_id, SHORT_FRAME, *reply.command, *reply.data])
        frame[4] ^= flip
        return b"\xab\xab" + frame + b"\xcd\xcd"


class HisenseMr6(HisenseM):
    """MR6DE, whose HDMI 1 and 2 are on its side."""

    facts = M_FACTS | {"model": "65MR6DE"}
    setters = table(M_SETTERS | _select(MR6_SOURCES))
    status_codes = _status_codes(MR6_SOURCES)
    source_codes = MR6_QUERY_CODES


class HisenseWe3(HisenseM):
    """WE3FE, whose HDMI 3 and USB-C 2 are on its front."""

    facts = M_FACTS | {"model": "75WE3FE"}
    setters = table(M_SETTERS | _select(WE3_SOURCES))
    status_codes = _status_codes(WE3_SOURCES)
    source_codes = MR6_QUERY_CODES | {"HDMI 3": "17", "USB-C 2": "17"}


class HisenseOp(HisenseDm):
    """55OP90FE."""

    facts = M_FACTS | {"model": "55OP90FE"}
    setters = table(DM_SETTERS | _select(OP_SOURCES))
    status_codes = source_codes = _status_codes(OP_SOURCES)
