"""iiyama ProLite LH signage: Philips' commands in A6 frames."""

from __future__ import annotations

import re

from . import sicp_commands as sicp
from .a6 import A6Display
from .base import Command, Display
from .commands import (
    Fields,
    defaults,
    press,
    read_group,
    readers,
    table,
    write_group,
    writers,
)
from .values import BYTE, PERCENT, Choice, Range, sized

SOURCES = Choice(sicp.INPUTS)
SCHEDULE_SOURCES = Choice(
    {name: code for name, code in sicp.INPUTS.items() if name != "HDMI 4"}
)
KEYS = sicp.DIGIT_KEYS | {
    "power": 0xA0,
    "menu": 0xA1,
    "source": 0xA2,
    "volume_up": 0xA3,
    "volume_down": 0xA4,
    "mute": 0xA5,
    "up": 0xA6,
    "down": 0xA7,
    "left": 0xA8,
    "right": 0xA9,
    "ok": 0xB1,
    "back": 0xB2,
    "red": 0xC1,
    "green": 0xC2,
    "yellow": 0xC3,
    "blue": 0xC4,
    "format": 0xD1,
    "info": 0xD2,
}
VOLUMES: Fields = {"volume": PERCENT, "line_out_volume": PERCENT}
FACTS = {
    "brand": "iiyama",
    "model": "LH5554UHS-B1AG",
    "firmware": "1.005",
    "build_date": "2024-08-09",
    "protocol_version": "V2.03",
    "platform": "Simulator",
    "platform_version": "1.0",
    "operating_hours": 1786,
    "wake_on_lan": True,
    "power_save": "mode_1",
}


def _tone_fields(display: Display) -> Fields:
    values = PERCENT if display.faults.tone_to_100 else Range(0, 10)
    return {"treble": values, "bass": values}


def _get_schedule(display: Display, data: bytes) -> bytes:
    return sicp.schedule_bytes(display, data, SOURCES)


def _set_schedule(display: Display, data: bytes) -> None:
    """Store a schedule. A Hisense E's, with one byte more, lands on the wrong days."""
    source = sized(data, 8, 9)[5]
    plays = source in (sicp.INPUTS[name] for name in sicp.PLAYLIST_SOURCES)
    sicp.store_schedule(display, data, SCHEDULE_SOURCES, Range(1, 7) if plays else BYTE)


GET_SOURCE, SET_SOURCE = sicp.source(SOURCES, bytes(3))
QUERIES = {
    **readers(sicp.SETTINGS),
    0x0F: Command("operating_hours", sicp.get_hours),
    0x15: Command("serial", sicp.get_serial),
    0x19: sicp.GET_POWER,
    0x33: read_group("video", lambda _display: sicp.PICTURE),
    0x43: read_group("sound", _tone_fields),
    0x45: read_group("volume", lambda _display: VOLUMES)._replace(values=PERCENT),
    0x5B: Command("schedules", _get_schedule),
    0xA1: sicp.read_texts("info", ("model", "firmware", "build_date")),
    0xA2: sicp.read_texts(
        "protocol_info", ("protocol_version", "platform", "platform_version")
    ),
    0xAD: GET_SOURCE,
}
SETTERS = {
    **writers(sicp.SETTINGS),
    0x18: Command("power", sicp.set_power),
    0x32: write_group("video", lambda _display: sicp.PICTURE),
    0x42: write_group("sound", _tone_fields),
    0x44: write_group("volume", lambda _display: VOLUMES),
    0x5A: Command("schedules", _set_schedule),
    0xAC: SET_SOURCE,
    0xDB: press(Choice(KEYS)),
}


class IiyamaLh(A6Display):
    """An iiyama LH. It has no screen command, and mutes only by its key."""

    builtin_source = "Media Player"
    serial_prefix = "SIMIIYAMA"
    refuses_in_standby = True
    settings = defaults(sicp.SETTINGS) | sicp.GROUP_DEFAULTS
    facts = FACTS
    queries = table(b"", QUERIES)
    setters = table(b"", SETTERS)

    @property
    def _has_four_power_save_modes(self) -> bool:
        return bool(re.match(r"LH\d\d[45]2", self.state["model"]))

    @property
    def _keeps_network_in_standby(self) -> bool:
        modes = ("mode_3", "mode_4") if self._has_four_power_save_modes else ("mode_2",)
        return self.state["power_save"] in modes

    @property
    def _takes_magic_packets(self) -> bool:
        tcp_only = self._has_four_power_save_modes and self._keeps_network_in_standby
        return super()._takes_magic_packets and not tcp_only

    def unpack_key(self, data: bytes, keys: Choice) -> int:
        """Read a key code."""
        return self.unpack(data, keys)
