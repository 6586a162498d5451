"""Older BenQ signage, which passes for a BenQ panel although its 000 is standby.

No full table was found, so it has only the rows of BenQ's generic protocol V1.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from typing import ClassVar

from . import benq
from .base import Command
from .commands import (
    Setting,
    defaults,
    read,
    read_source,
    readers,
    table,
    write_source,
    writers,
)
from .panel import set_plain_power
from .values import BYTE, ON_IS_1, PERCENT, Choice

INPUTS = (
    "VGA",
    "HDMI 1",
    "HDMI 2",
    "AV",
    "YPbPr",
    "S-Video",
    "DVI",
    "DisplayPort",
    "SDI",
    "Media",
    "Network",
    "USB Display",
)
SOURCES = Choice({name: code for code, name in enumerate(INPUTS)})
TIMER_SOURCES = Choice({**SOURCES.codes, None: 0xFF})
SETTINGS = {
    "brightness": Setting(0x24, 0x62, PERCENT, 50),
    # The supply rails are in tenths of a volt.
    "rail_5v": Setting(None, 0x6D, BYTE, 50),
    "rail_12v": Setting(None, 0x6E, BYTE, 120),
    "anti_burn_in": Setting(None, 0x72, ON_IS_1, False),
}
QUERIES = {
    **readers(SETTINGS),
    0x20: Command("info", benq.get_info),
    0x6A: read_source(SOURCES),
    0x6C: read("power", ON_IS_1),
    0x70: benq.read_formatted("ambient_light", b"%05d"),
    0x71: Command("temperature", benq.get_temperature),
    0xE0: Command("schedules", partial(benq.get_timer, sources=TIMER_SOURCES)),
}
SETTERS = {
    **writers(SETTINGS),
    0x21: Command("power", set_plain_power),
    0x22: write_source(SOURCES),
    0xE0: Command("schedules", partial(benq.set_timer, sources=TIMER_SOURCES)),
}
FACTS = {
    "brand": "BenQ",
    "model": "PL460",
    "firmware": "1.02",
    "lan_firmware": "1.00",
    "ambient_light": 320,
}


class BenqSignage(benq.Benq):
    """A BenQ PH, PL or TL signage display."""

    baudrate = 9600
    ids = range(1, 99)
    broadcast_id: ClassVar[int | None] = 99
    builtin_source = "Media"
    settings = defaults(SETTINGS)
    facts = FACTS
    queries = table(b"g", QUERIES)
    setters = table(b"s", SETTERS)
    screen_requests: ClassVar[Collection[tuple[bytes, bytes]]] = ()
    reported = ("power", "source")
    query_sizes = benq.QUERY_SIZES | {0x70: 5}

    @property
    def _temperature_has_selector(self) -> bool:
        return True
