"""Philips BDL signage."""

from dataclasses import replace
from functools import partial

from ..framing import SICP
from ..table import (
    KEYS,
    PROTOCOL_VERSION,
    TURNING_OFF,
    Group,
    Keys,
    Question,
    Series,
    Setting,
    Tile,
)
from ..values import Choice, Range, Toggle, followed_by, numbered, text
from . import sicp

_KEEP_BEZEL = 0x02
_GRID, _ZERO_BEZEL_GRID = (5, 5), (15, 10)
"""The most columns and rows."""

# fmt: off
_INPUTS = sicp.INPUTS | {"USB-C 1": 0x1F, "USB-C 2": 0x25, "CMND": 0x1D, "Home": 0x1E,
                         "Kiosk": 0x20, "Cast": 0x23}
_PICTURE_MODES = numbered(
    "bright srgb vivid natural standard video static_signage text eco soft custom")
# 00 stops the fan, so it is shown but never sent.
_FAN_MODES = Choice({"auto": 1, "low": 2, "medium": 3, "high": 4}, also={0: "off"})
_KEYS = Choice({
    "up": 0x58, "down": 0x59, "left": 0x5A, "right": 0x5B, "ok": 0x5C, "back": 0x0A,
    "home": 0x54, "options": 0x40, "source": 0x38, "info": 0x0F, "volume_up": 0x10,
    "volume_down": 0x11, "mute": 0x0D, "play": 0x2C, "pause": 0x30, "stop": 0x31,
    **numbered("0 1 2 3 4 5 6 7 8 9").options,
}, followed_by("00"))
# fmt: on

_wall = partial(Setting, write="22", read="23")


def _tiling(tile: Tile) -> list[str]:
    """Number the shape row by row, in a grid that is wider on zero-bezel models."""
    columns, rows = _ZERO_BEZEL_GRID if tile.zero_bezel else _GRID
    tile.check(rows=rows, columns=columns)
    shape = (tile.rows - 1) * columns + tile.columns
    return ["22" + bytes([shape > 1, _KEEP_BEZEL, tile.position, shape]).hex()]


def _by_wake_on_lan(series: Series, enabled: bool | None) -> Series:
    if enabled is False:
        return replace(series, lan_standby=False, wake_advice="enable_wake_on_lan")
    return series


# fmt: off
SERIES = Series(
    id="philips", brand="Philips", name="Philips", framing=SICP,
    baudrates=(9600, 115200), lan_port=5000, gap=0.06,
    rows=(
        *sicp.ROWS,
        Setting("screen", Toggle(on=0, off=1), "72", "71"),
        sicp.source(_INPUTS, "00 01 00"),
        Setting("mute", Toggle(), "47", "46"),
        sicp.tone("treble", sicp.PERCENT),
        sicp.tone("bass", sicp.PERCENT, at=1),
        Setting("picture_mode", _PICTURE_MODES, "66", "65"),
        Setting("fan_mode", _FAN_MODES, "61", "62", optional=True),
        # These bytes keep the bezel compensation, the position and the shape.
        _wall("video_wall", Toggle(wire=followed_by("02 00 00"))),
        _wall("bezel_compensation", Toggle(), at=1, group=Group(longest=4)),
        Setting("signal", Toggle(), read="59"),
        Setting("temperature", Range(0, 125), read="2F"),
        # Changing these three could leave a display with no way to be woken.
        Setting("power_save_mode", numbered("mode_1 mode_2 mode_3 mode_4", start=4),
                read="D3"),
        Setting("apm", numbered("off on mode_1 mode_2"), read="D1"),
        Setting("wake_on_lan", Toggle(), read="9C"),
    ),
    sources=sicp.SOURCES,
    buttons={"reboot": "57 00"},
    # It has no data, so it looks like a query.
    commands={"factory_reset": "56"},
    # On older firmware, FE is reserved for color calibration.
    keys=Keys("FE", _KEYS, since=(2, 10)),
    clock=lambda now: ["86" + bytes([now.hour, now.minute]).hex()],
    scheduler=sicp.scheduler(_INPUTS),
    tiling=_tiling,
    questions=(
        Question(PROTOCOL_VERSION, "A2 00", text(), lambda series, _: series,
                 decides=[KEYS], changes=True),
        Question("wake_on_lan", "9C", Toggle(), _by_wake_on_lan,
                 decides=[TURNING_OFF], changes=True, lan_only=True),
    ),
)
# fmt: on
