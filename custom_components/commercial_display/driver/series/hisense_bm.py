"""Hisense BM66AE, BM66D and GM60AE."""

from functools import partial

from ..framing import DDFF, HEX_TEXT
from ..schedule import Scheduler
from ..table import Group, Series, Setting, Sources
from ..values import Choice, Range, Toggle, hexadecimal, numbered
from . import hisense

# fmt: off
_COLOR_TEMPERATURES = numbered("normal cool slightly_cool slightly_warm warm")

SERIES = Series(
    id="hisense_bm", brand="Hisense", name="Hisense BM",
    framing=DDFF, lan_framing=HEX_TEXT, lan_port=8088, models="BM|GM60",
    other_encodings=(HEX_TEXT,),
    rows=(
        *hisense.ROWS,
        *hisense.NAMEPLATE,
        hisense.source(hisense.INPUTS),
        Setting("brightness", hisense.PERCENT, "C1 36 00 00"),
        Setting("source_detail", hexadecimal(3), read="C1 1A 00 00"),
        Setting("screen", Toggle(), "C1 31 00 01", "C1 32 00 01", swappable=True),
        Setting("backlight", hisense.BACKLIGHT, "C1 32 00 02", "C1 3E 00 01"),
        Setting("backlight_mode", hisense.BACKLIGHT_MODES, "C1 32 00 02", "C1 3E 00 01",
                group=Group(bytes([6, 50]))),
        Setting("color_temperature", _COLOR_TEMPERATURES, "C1 39 00 00"),
        Setting("picture_mode", numbered("standard vivid soft movie", start=7),
                "C1 0F 06 00"),
        Setting("aspect_ratio", Choice({"standard": 2, "full": 0}), "C1 3B 00 00"),
        Setting("power_on_delay", Range(0, 30, step=10), "C1 3C 00 00"),
        Setting("remote_control", Toggle(on=0, off=1), "C1 70 00 00"),
    ),
    sources=Sources(
        hisense.STATUS_SOURCES,
        {"05 03 03": "HDMI 1", "05 03 04": "HDMI 2", "05 03 02": "DisplayPort",
         "06 04 00": "VGA"},
    ),
    buttons=hisense.BUTTONS,
    commands=hisense.COMMANDS,
    fallbacks=hisense.LATER_SOURCE_SELECT,
    known_resets=hisense.KNOWN_RESETS,
    clock=hisense.clock,
    # Its schedule runs on UTC.
    scheduler=Scheduler(encode=partial(hisense.daily, "C1 3E 00 02", "C1 FF 00 15")),
)
# fmt: on
