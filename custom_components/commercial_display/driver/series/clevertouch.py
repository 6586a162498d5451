"""Clevertouch, iiyama TE and InFocus panels: most of Lumien's table."""

from dataclasses import replace

from ..table import Keys, Series
from ..values import DIGITS, Choice, numbered
from .lumien import KEYS, SERIES as LUMIEN
from .panels import LANGUAGES, PERCENT

_ROWS = LUMIEN.settings
# fmt: off
_UNCHANGED = (
    "power", "screen", "volume", "mute", "sound_mode", "contrast", "brightness",
    "sharpness", "aspect_ratio", "picture_mode", "hue", "backlight",
    "color_temperature", "remote_control", "speakers",
)
# Only iiyama lists the speakers, and the last three sources.
_SOURCES = Choice({
    "HDMI 1": 1, "HDMI 2": 2, "HDMI 3": 21, "HDMI 4": 22, "DisplayPort": 7,
    "USB-C 1": 104, "USB-C 2": 105, "VGA": 0, "VGA 2": 31, "VGA 3": 32, "AV": 3,
    "TV": 51, "Android": 101, "Android Slot": 102, "OPS": 103,
    "DTV": 106, "YPbPr": 107, "DVI": 108,
}, DIGITS)
# fmt: on
_KEYS = {key: code for key, code in KEYS.options.items() if key not in ("mute", "home")}
_ABOVE_FIVE = rb"(?!00[0-5])\d{3}.*"

SERIES = Series(
    id="clevertouch",
    brand="Clevertouch",
    other_brands=("iiyama", "InFocus"),
    name="Clevertouch",
    framing=LUMIEN.framing,
    lan_port=4664,
    lan_standby=False,
    # Lumien's treble and bass end at 5.
    fingerprints=[{"31": _ABOVE_FIVE}, {"32": _ABOVE_FIVE}],
    rows=(
        *(_ROWS[key] for key in _UNCHANGED),
        *(replace(_ROWS[key], value=PERCENT) for key in ("treble", "bass", "balance")),
        replace(_ROWS["source"], value=_SOURCES),
        replace(_ROWS["language"], value=numbered(f"{LANGUAGES} uk", DIGITS)),
    ),
    sources=LUMIEN.sources,
    buttons={"open_whiteboard": "E2"},
    keys=Keys("41", Choice(_KEYS, DIGITS)),
)
