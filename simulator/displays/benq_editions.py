"""Older BenQ displays, which take the guide's frames with codes of their own.

No whole table was found for any of them. What their sources leave out is the guide's.
"""

from __future__ import annotations

from functools import partial

from ..framing import Request
from . import benq
from .base import Command
from .benq_signage import FACTS as SIGNAGE_FACTS, BenqSignage
from .commands import read_source, table, write_source
from .values import Choice

#: Each HDMI code is one socket off from the guide's.
INPUTS = {
    "VGA": 0,
    "HDMI 1": 1,
    "HDMI 2": 2,
    "HDMI 3": 21,
    "HDMI 4": 22,
    "Android": 101,
}
RM01K_INPUTS = INPUTS | {"OPS": 102}
RP654K_INPUTS = INPUTS | {"AV": 3, "VGA 2": 31, "PC": 103}
#: Up to the power query, the RM01K has only these queries.
RM01K_FIRST_QUERIES = b"\x20\x22\x66\x67\x69\x6a\x6c"
GET_POWER, SET_POWER, GET_LAN_FIRMWARE = b"g\x6c", b"s\x21", b"g\x20\x05"


def _queries(inputs: dict[str, int]) -> dict[bytes, Command]:
    timer = partial(benq.get_timer, sources=Choice({**inputs, None: 0xFF}))
    own = {0x6A: read_source(Choice(inputs)), 0xE0: Command("schedules", timer)}
    return table(b"g", benq.QUERIES | own)


def _setters(inputs: dict[str, int]) -> dict[bytes, Command]:
    timer = partial(benq.set_timer, sources=Choice({**inputs, None: 0xFF}))
    own = {0x22: write_source(Choice(inputs)), 0xE0: Command("schedules", timer)}
    return table(b"s", benq.SETTERS | own)


class BenqRm01k(benq.Benq):
    """RM5501K to RM8601K. No source gives their baud rate."""

    facts = benq.FACTS | {"model": "RM6501K"}
    queries = {
        code: query
        for code, query in _queries(RM01K_INPUTS).items()
        if code > GET_POWER or code[1] in RM01K_FIRST_QUERIES
    }
    setters = _setters(RM01K_INPUTS)

    def validate(self, request: Request) -> None:
        """Turn down the one selector of the model query that these panels lack."""
        super().validate(request)
        if request.command + request.data[:1] == GET_LAN_FIRMWARE:
            raise ValueError("Unknown selector")


class BenqRp53k(benq.Benq):
    """RP553K and RP653K. That their sources are the RM01K's is a guess."""

    baudrate = 38400
    facts = benq.FACTS | {"model": "RP653K"}
    queries = _queries(RM01K_INPUTS)
    setters = _setters(RM01K_INPUTS)


class BenqRp654k(benq.Benq):
    """RP654K."""

    baudrate = 9600
    facts = benq.FACTS | {"model": "RP654K"}
    queries = _queries(RP654K_INPUTS)
    setters = _setters(RP654K_INPUTS)


class BenqSt4301k(BenqSignage):
    """ST4301K: signage with a panel's power values, so its standby is 002."""

    facts = SIGNAGE_FACTS | {"model": "ST4301K"}
    queries = BenqSignage.queries | {GET_POWER: benq.Benq.queries[GET_POWER]}
    setters = BenqSignage.setters | {SET_POWER: benq.Benq.setters[SET_POWER]}
    screen_requests = benq.Benq.screen_requests
