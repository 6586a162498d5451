"""Hisense DM66D, GM50D, VW25E, 55WH80 and DP30FE: the M series and more."""

from dataclasses import replace

from ..framing import HEX_UNSPACED
from ..table import Keys, Setting, Sources
from ..values import Range, Toggle, hexadecimal
from . import hisense, hisense_ambient, hisense_m
from .hisense_m import FIRST_EDITION as M

_HDMI = {"HDMI 1": 0x0E, "HDMI 2": 0x0F, "HDMI 3": 0x10}

SERIES = replace(
    M,
    id="hisense_dm",
    name="Hisense DM",
    lan_port=8000,
    other_lan_encodings=(HEX_UNSPACED,),
    models="DM|GM50|VW25|WH80|DP30",
    rows=(
        *M.rows,
        *hisense.NAMEPLATE,
        hisense.source(_HDMI | hisense_m.INPUTS),
        replace(M.settings["source_detail"], value=hexadecimal(2)),
        replace(M.settings["screen"], read="C1 32 00 01"),
        replace(M.settings["backlight"], read="C1 3E 00 24"),
        replace(M.settings["backlight_mode"], read="C1 3E 00 24"),
        replace(M.settings["auto_backlight"], value=Toggle()),
        replace(M.settings["picture_mode"], read="C1 6D 00 00"),
        replace(M.settings["usb_ports"], read="C1 6E 00 00"),
        Setting("max_backlight", Range(50, 100), "C1 0F 00 05", "C1 FE 00 04"),
        Setting("min_backlight", Range(0, 49), "C1 0F 00 06", "C1 FE 00 05"),
        Setting("volume_level", hisense.PERCENT, read="C1 7D 00 00"),
        Setting("serial_port_id", Range(1, 255), read="C1 1B 10 00", fixed=True),
    ),
    sources=Sources(
        hisense.STATUS_SOURCES,
        {"05 06": "HDMI 1", "05 07": "HDMI 2", "05 01": "DisplayPort"},
    ),
    commands={
        **M.commands,
        "set_ambient_level": "C1 0F 00 07",
        "set_ambient_curve": "C1 0F 00 08",
        "get_ambient_level": "C1 FE 00 06",
        "get_ambient_curve": "C1 FE 00 07",
    },
    ambient_curve=hisense_ambient.CURVE,
    keys=Keys("C1 17 00 00", hisense_m.KEYS),
)
