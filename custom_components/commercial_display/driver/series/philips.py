"""Philips BDL signage."""

from dataclasses import replace
from datetime import date, datetime, time
from functools import partial
import re

from ..content import PLAYLIST_NUMBER, Playlists
from ..framing import SICP
from ..table import (
    KEYS,
    LED_COLOR,
    LED_STRIPS,
    PROTOCOL_VERSION,
    Group,
    Keys,
    Question,
    Series,
    Setting,
)
from ..values import (
    BYTE,
    WRITTEN_MAC,
    Choice,
    Color,
    Range,
    Reading,
    Toggle,
    binary,
    followed_by,
    numbered,
    text,
)
from . import philips_editions, philips_waking, sicp

_SIGNED = binary(1, signed=True)

# fmt: off
_USUAL_INPUTS = sicp.INPUTS | {"USB-C 1": 0x1F, "USB-C 2": 0x25, "CMND": 0x1D,
                               "Home": 0x1E, "Kiosk": 0x20, "Cast": 0x23}
# These are offered only by a unit that lists them.
_INPUTS = _USUAL_INPUTS | {"VGA 2": 0x1A, "VGA 3": 0x1B, "S-Video": 0x02,
                           "DVI Card": 0x09, "Tuner": 0x22, "Whiteboard": 0x1C,
                           "Smart Info": 0x21, "Interact": 0x24}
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
_PLAYLISTS = Playlists(
    players={"media": "Media", "browser": "Browser", "pdf": "PDF"},
    numbers={**numbered("1 2 3 4 5 6 7 usb", start=1).options, "none": 0},
    select=lambda source, number: bytes([_INPUTS[source], number, 0x01, 0x00]),
)
# fmt: on

_wall = partial(Setting, write="22", read="23")
_led_strips = partial(
    Setting, LED_STRIPS, write="F3", read="F4", group=Group(longest=4), optional=True
)


def _mac(data: bytes) -> object:
    """Read what follows the address mode, 01 and the selector for the wired port."""
    return WRITTEN_MAC.decode(data[3:]) if data[2:3] == b"\x06" else None


def _clock(data: bytes) -> datetime | None:
    """Read the date, the time, and the date again in case midnight came between."""
    day, month, year, century, _, hour, minute, _, *again = data
    if bytes(again) != data[:4]:
        return None
    return datetime.combine(date(century * 100 + year, month, day), time(hour, minute))


def _led_color(data: bytes) -> str | None:
    return data[1:4].hex() if len(data) >= 4 and any(data[1:4]) else None


def _by_model(series: Series, model: str | None) -> Series:
    """Only the first model with LED strips can dim their colors."""
    if "10BDL3051T" in (model or "") or LED_STRIPS not in series.settings:
        return series
    return series.with_rows(_led_strips(Color(dims=False)))


def _by_platform(series: Series, platform: str | None) -> Series:
    """Phoenix 2.0 has ranges of its own, of which three are signed."""
    if not re.search(r"phoenix\W*2", platform or "", re.IGNORECASE):
        return series
    return series.with_rows(
        sicp.picture("sharpness", Range(0, 10), at=3),
        sicp.picture("hue", Range(-50, 50, _SIGNED), at=4),
        sicp.tone("treble", Range(-8, 8, _SIGNED)),
        sicp.tone("bass", Range(-8, 8, _SIGNED), at=1),
    )


# fmt: off
SERIES = Series(
    id="philips", brand="Philips", name="Philips", framing=SICP,
    baudrates=(9600, 115200), lan_port=5000, gap=0.06, needs_typed_mac=True,
    rows=(
        *sicp.ROWS,
        Setting("screen", Toggle(on=0, off=1), "72", "71"),
        sicp.source(_INPUTS, "00 01 00"),
        Setting(PLAYLIST_NUMBER, Reading(BYTE.read), read="AD", at=1),
        Setting("mute", Toggle(), "47", "46"),
        sicp.tone("treble", sicp.PERCENT),
        sicp.tone("bass", sicp.PERCENT, at=1),
        Setting("picture_mode", _PICTURE_MODES, "66", "65"),
        Setting("fan_mode", _FAN_MODES, "61", "62", optional=True),
        # These bytes keep the bezel compensation, the position and the shape.
        _wall("video_wall", Toggle(wire=followed_by("02 00 00"))),
        _wall("bezel_compensation", Toggle(), at=1, group=Group(longest=4)),
        _led_strips(Color()),
        Setting(LED_COLOR, Reading(_led_color), read="F4"),
        Setting("signal", Toggle(), read="59"),
        Setting("temperature", Range(0, 125), read="2F"),
        Setting("clock", Reading(_clock), read="95,87,95"),
        Setting("mac_address", Reading(_mac), read="82 06", fixed=True, optional=True,
                lan_only=True),
        *philips_waking.ROWS,
    ),
    sources=replace(sicp.SOURCES, fitted=[*_USUAL_INPUTS]),
    buttons={"reboot": "57 00"},
    # It has no data, so it looks like a query.
    commands={"factory_reset": "56"},
    known_resets=("56",),
    # On older firmware, FE is reserved for color calibration.
    keys=Keys("FE", _KEYS, since=(2, 10)),
    clock=philips_editions.set_time,
    scheduler=sicp.scheduler(_INPUTS),
    tiling=philips_editions.tiling,
    playlists=_PLAYLISTS,
    questions=(
        Question(PROTOCOL_VERSION, "A2 00", text(), lambda series, _: series,
                 decides=[KEYS], changes=True),
        philips_editions.EDITION,
        Question("model", "A1 00", text(), _by_model, decides=[LED_STRIPS]),
        Question("platform", "A2 01", text(), _by_platform,
                 decides=["sharpness", "hue", "treble", "bass"]),
        *philips_waking.QUESTIONS,
    ),
)
# fmt: on
