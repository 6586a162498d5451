"""Hisense M series. Its units follow either the first guide or guide v1.5.

Guide v1.5 gives the M the BM's commands. Several have the first guide's code with
other data, and so can't be tried one after the other: the unit is asked instead.
"""

from dataclasses import replace
from datetime import timedelta
from ipaddress import IPv4Address, IPv4Interface

from ..errors import InvalidInputError
from ..framing import DDFF
from ..schedule import Scheduler
from ..table import (
    KEYS as REMOTE_KEYS,
    SCHEDULER,
    Keys,
    Question,
    Series,
    Setting,
    Sources,
    Tile,
)
from ..values import (
    IPV4,
    MAC,
    WORD,
    Choice,
    Range,
    Reading,
    Toggle,
    binary,
    hexadecimal,
    numbered,
    text,
)
from . import hisense
from .hisense_bm import SERIES as BM

INPUTS = hisense.INPUTS | {"DVI": 0x09, "PC": 0x0C}
KEYS = numbered("menu up down left right ok back source", WORD)
_NETWORK = "C1 1B 20 00"
_MAX_TILES = 255


def _tiling(tile: Tile) -> list[str]:
    if tile.rows * tile.columns > _MAX_TILES:
        raise InvalidInputError("wall_too_large", maximum=_MAX_TILES)
    return ["C1 0A 00 00" + bytes([tile.columns, tile.rows, tile.position]).hex()]


def _static_ip(address: IPv4Interface, gateway: IPv4Address, dns: IPv4Address) -> bytes:
    return b"".join(part.packed for part in (address.ip, address.netmask, gateway, dns))


# fmt: off
# The guide may mean 10, 12, 20, 30 and 40 as decimal, so both readings are accepted.
_PICTURE_MODES = Choice(
    {"standard": 0x00, "bright": 0x01, "soft": 0x02, "movie": 0x03, "text": 0x04,
     "game": 0x05, "natural": 0x12},
    also={0x06: "ai", 0x07: "custom", 12: "natural"},
)
_SOUND_MODES = Choice(
    {"standard": 0x00, "music": 0x01, "news": 0x02, "movie": 0x08, "sports": 0x10,
     "custom": 0x20, "voice": 0x30, "meeting": 0x40},
    also={10: "sports", 20: "custom", 30: "voice", 40: "meeting"},
)
_SCALING = numbered("full 16_9 4_3 zoom_1 zoom_2 point_to_point")

FIRST_EDITION = Series(
    id="hisense_m", brand="Hisense", name="Hisense M", framing=DDFF,
    rows=(
        *hisense.ROWS,
        hisense.source(INPUTS),
        Setting("source_detail", hexadecimal(3), read="C1 1A 00 00"),
        Setting("signal", Toggle(), read=hisense.STATUS, at=5),
        Setting("screen", Toggle(), "C1 31 00 00", "C1 32 00 00", swappable=True),
        Setting("backlight", hisense.BACKLIGHT, "C1 32 00 00", "C1 3E 00 00"),
        Setting("backlight_mode", hisense.BACKLIGHT_MODES, read="C1 3E 00 00"),
        Setting("auto_backlight", Toggle(on=0, off=1), "C1 34 00 00", swappable=True),
        Setting("color_temperature", hisense.PERCENT, "C1 39 00 00"),
        Setting("aspect_ratio", _SCALING, "C1 3B 00 00"),
        Setting("picture_mode", _PICTURE_MODES, "C1 0F 06 00"),
        Setting("sound_mode", _SOUND_MODES, "C1 FF 00 03", "C1 FF 00 02"),
        Setting("eye_protection", Toggle(), "C1 FF 00 1E", "C1 FF 00 1D"),
        Setting("freeze", Toggle(), "C1 0F 08 00"),
        Setting("power_on_mode", numbered("on last standby"),
                "C1 FF 00 09", "C1 FF 00 08"),
        Setting("power_on_delay", Range(0, 255, gap=1), "C1 3C 00 00"),
        Setting("usb_ports", Toggle(), "C1 FF 00 0E"),
        Setting("temperature", Range(-128, 127, binary(1, signed=True)),
                read="C1 FE 00 00"),
        Setting("network", Toggle(), read="C1 FF 00 16"),
        Setting("ip_address", IPV4, read=_NETWORK),
        Setting("subnet_mask", IPV4, read=_NETWORK, at=4),
        Setting("gateway", IPV4, read=_NETWORK, at=8),
        Setting("dns", IPV4, read=_NETWORK, at=12),
        Setting("mac_address", MAC, read="C1 6C 00 00", fixed=True),
        Setting("device_id", text(32), read="C1 FF 00 0D", fixed=True),
    ),
    sources=Sources(hisense.STATUS_SOURCES),
    buttons=hisense.BUTTONS | {
        "open_home": "C1 FF 00 1A",
        "open_settings": "C1 41 00 00",
        "open_cms": "C1 FF 00 13",
        "open_screen_share": "C1 43 00 00",
        "hotspot": "C1 44 00 00",
        "screenshot": "C1 4B 00 00",
    },
    commands=hisense.COMMANDS | {"set_static_ip": "C1 1B 30 00"},
    tiling=_tiling,
    static_ip=_static_ip,
    known_resets=hisense.KNOWN_RESETS,
    keys=Keys("C1 17 00 00", KEYS, answered=False),
    clock=hisense.clock,
    scheduler=Scheduler(
        encode=lambda schedule, _: hisense.daily(
            "C1 3E 00 00", "C1 3F 00 00", schedule, timedelta()
        ),
    ),
)
"""The table that the DM, WR and later touch displays build on."""

_DIFFERENT = (
    "backlight", "backlight_mode", "picture_mode", "color_temperature", "aspect_ratio",
    "power_on_delay", SCHEDULER, REMOTE_KEYS,
)
# fmt: on


def _if_first_edition(series: Series, answered: bool | None) -> Series:
    return replace(series, questions=[_ASK_FIRST]) if answered else series


def _if_later_edition(series: Series, answered: bool | None) -> Series:
    if not answered:
        return series
    return replace(BM, id=series.id, name="Hisense M v1.5", questions=[_ASK_LATER])


# Each guide has a backlight query of its own. Once a unit has answered one, it is not
# asked the other. One that answers neither is taken to follow the first guide.
_ASK_FIRST = Question(
    "first_guide", "C1 3E 00 00", Reading(bool), _if_first_edition, _DIFFERENT
)
_ASK_LATER = Question(
    "guide_v1_5", "C1 3E 00 01", Reading(bool), _if_later_edition, _DIFFERENT
)

SERIES = replace(
    FIRST_EDITION,
    # These two mean the same in both guides, so they need not wait for the answer.
    fallbacks=hisense.LATER_SOURCE_SELECT | {"C1 31 00 00": "C1 31 00 01"},
    questions=[_ASK_FIRST, _ASK_LATER],
)
