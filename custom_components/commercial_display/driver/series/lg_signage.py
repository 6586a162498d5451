"""LG signage, video walls and hotel TVs.

A query is its setter with the data ff. Not every command has one: with dd, ff makes a
wall of 15 by 15.
"""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, datetime, time
from functools import partial
from typing import Any

from ..framing import LG
from ..table import SOURCE, Keys, Question, Series, Setting, Sources, Tile
from ..values import BYTE, Choice, Range, Reading, Toggle, Value, numbered, text

_PERCENT = Range(0, 100)
_INVERTED = Toggle(on=0, off=1)
_KELVIN = Range(3200, 13000, step=100, offset=8000)
_FIRST_YEAR = 2010
_WALL_SIDE = 15

# fmt: off
# An input has a code for video and one for a PC, and more where its socket is shared.
_INPUT_CODES = {
    "HDMI 1": (0x90, 0xA0),
    "HDMI 2": (0x91, 0xA1, 0x99, 0xA9),
    "HDMI 3": (0x92, 0xA2, 0x96, 0xA6, 0x97, 0xA7, 0xC2, 0xD2),
    "HDMI 4": (0x93, 0xA3),
    "DisplayPort": (0xC0, 0xD0, 0xC1, 0xD1),
    "DVI": (0x80, 0x70, 0x95, 0xA5),
    "OPS": (0x98, 0xA8),
    "HDBaseT": (0xC3, 0xD3),
    "VGA": (0x60,), "AV": (0x20,), "YPbPr": (0x40,), "TV": (0x00, 0x01, 0x10, 0x11),
    "Media": (0xE0,), "App": (0xE1,), "Split Screen": (0xE2,), "URL": (0xE3,),
}
_INPUTS = Choice({name: codes[0] for name, codes in _INPUT_CODES.items()},
                 spares=_INPUT_CODES)
_REPORTED_INPUTS = {
    code: name for name, codes in _INPUT_CODES.items() for code in codes}
# Older models have other names for the first five picture modes.
_OLDER_MODES = numbered("vivid standard movie sports game").options
_NEWER_MODES = numbered("retail general office transport education").options
_FURTHER_MODES = {"expert": 0x05, "eco": 0x08, "calibration": 0x11, "hospital": 0x12}
_ALL_MODES = Choice({**_NEWER_MODES, **_FURTHER_MODES, **_OLDER_MODES})
_SOUND_MODES = Choice({"standard": 1, "music": 2, "movie": 3, "sports": 4, "game": 5,
                       "news": 7})
_ASPECTS = Choice({"full": 0x02, "real": 0x06, "4_3": 0x01, "zoom": 0x04, "fit": 0x09})
_POWER_SAVING = replace(numbered("off low medium high auto"), also={5: "screen_off"})
_PM_MODES = numbered("power_off keep_edid screen_off screen_off_always "
                     "screen_off_backlight_on network_ready")
_KEYS = Choice({
    "up": 0x40, "down": 0x41, "left": 0x07, "right": 0x06, "ok": 0x44, "back": 0x28,
    "exit": 0x5B, "menu": 0x43, "home": 0x7C, "source": 0x0B, "info": 0xAA,
    "volume_up": 0x02, "volume_down": 0x03, "mute": 0x09, "play": 0xB0, "pause": 0xBA,
    "stop": 0xB1, "rewind": 0x8F, "fast_forward": 0x8E,
    **numbered("0 1 2 3 4 5 6 7 8 9", start=0x10).options, "power": 0x08,
})
# fmt: on


def _command(printed: str, *data: int) -> str:
    """Write a command's letters, any sub-command and its data in the tables' hex."""
    letters, _, sub_command = printed.partition(" ")
    return (letters.encode() + bytes.fromhex(sub_command) + bytes(data)).hex()


def _query(printed: str) -> str:
    return _command(printed, 0xFF)


def _setting(key: str, value: Value, printed: str, **details: Any) -> Setting:
    return Setting(key, value, _command(printed), _query(printed), **details)


def _reading(key: str, value: Value, printed: str, **details: Any) -> Setting:
    return Setting(key, value, read=_query(printed), **details)


# A hotel TV has only the commands that start with j, k, m or x.
_signage_setting = partial(_setting, optional=True)
_signage_reading = partial(_reading, optional=True)


def _one_of(states: Mapping[int, bool]) -> Reading:
    return Reading(lambda data: states.get(data[0]) if len(data) == 1 else None)


# 01 locks all but the power key.
_lock = partial(
    _signage_setting,
    value=Toggle(on=0, off=2),
    reply=_one_of({0: True, 1: False, 2: False}),
)
_PM_MODE = _signage_reading("pm_mode", _PM_MODES, "sn 0c", at=1)


def _read_clock(data: bytes) -> datetime | None:
    """Read the date, the time, and the date again, in case midnight came between."""
    year, month, day, _, hour, minute, second, _, *again = data
    if again != [year, month, day]:
        return None
    today = date(_FIRST_YEAR + year, month, day)
    return datetime.combine(today, time(hour, minute, second))


def _set_clock(now: datetime) -> list[str]:
    return [
        _command("fa", now.year - _FIRST_YEAR, now.month, now.day),
        _command("fx", now.hour, now.minute, now.second),
    ]


def _tiling(tile: Tile) -> list[str]:
    """Set the shape first, since a position is refused while the wall is off."""
    tile.check(rows=_WALL_SIDE, columns=_WALL_SIDE)
    if tile.rows == tile.columns == 1:
        return [_command("dd", 0)]
    shape = tile.columns << 4 | tile.rows
    return [_command("dd", shape), _command("di", tile.position)]


def _input_and_code(data: bytes) -> dict[str, int]:
    return {_REPORTED_INPUTS[c]: c for c in data[:1] if c in _REPORTED_INPUTS}


def _by_input_codes(series: Series, codes: Mapping[str, int]) -> Series:
    """Send the code that an input last reported, which keeps its label for a PC."""
    options = {name: codes.get(name, code) for name, code in _INPUTS.options.items()}
    inputs = replace(_INPUTS, options=options)
    return series.with_rows(replace(series.settings[SOURCE], value=inputs))


def _by_speakers(series: Series, has_volume: bool | None) -> Series:
    return series if has_volume else series.without_sound("sound_mode")


def _by_readiness(series: Series, answers_queries: bool | None) -> Series:
    """Ask about speakers only if it counts: some refuse nearly all while they play."""
    speakers = Question("speakers", _query("kf"), Reading(bool), _by_speakers)
    return series.with_questions(speakers) if answers_queries else series


def _by_age(series: Series, names_its_model: bool | None) -> Series:
    first_five = _NEWER_MODES if names_its_model else _OLDER_MODES
    modes = Choice({**first_five, **_FURTHER_MODES})
    return series.with_rows(_signage_setting("picture_mode", modes, "dx"))


def _by_color_scale(series: Series, in_kelvin: bool | None) -> Series:
    percent = _setting("color_temperature", _PERCENT, "xu")
    return series.with_rows(percent) if in_kelvin is False else series


def _by_pm_mode(series: Series, mode: str | None) -> Series:
    ready = mode == "network_ready"
    advice = None if ready or mode is None else "enable_network_ready"
    return replace(series, stays_connected=ready, wake_advice=advice)


def _by_wake_on_lan(series: Series, enabled: bool | None) -> Series:
    """Without Wake On LAN, neither the network port nor a magic packet starts it."""
    if enabled is False:
        return replace(series, lan_standby=False, wake_advice="enable_network_ready")
    mode = Reading(_PM_MODE.decode)
    pm_mode = Question.about_waking(_PM_MODE.key, _query("sn 0c"), mode, _by_pm_mode)
    return series.with_questions(pm_mode) if enabled else series


# fmt: off
SERIES = Series(
    id="lg_signage", brand="LG", name="LG", framing=LG, lan_port=9761, gap=0.15,
    reply_timeout=2, busy_after={_command("xb"): 2},
    rows=(
        # An old model reports 09 while it sleeps.
        _setting("power", Toggle(), "ka", reply=_one_of({0: False, 1: True, 9: False})),
        _setting("screen", _INVERTED, "kd"),
        _setting("source", _INPUTS, "xb", reply=Reading(BYTE.read)),
        _setting("volume", _PERCENT, "kf"),
        _setting("mute", _INVERTED, "ke"),
        _setting("sound_mode", _SOUND_MODES, "dy"),
        _setting("backlight", _PERCENT, "mg"),
        _setting("power_save", _POWER_SAVING, "jq"),
        _setting("contrast", _PERCENT, "kg"),
        _setting("brightness", _PERCENT, "kh"),
        _setting("saturation", _PERCENT, "ki"),
        _setting("hue", _PERCENT, "kj"),
        _setting("sharpness", Range(0, 50), "kk"),
        _setting("color_temperature", _KELVIN, "xu"),
        _setting("aspect_ratio", _ASPECTS, "kc"),
        _setting("keypad_and_remote", _INVERTED, "km"),
        _setting("on_screen_messages", Toggle(), "kl"),
        _signage_setting("picture_mode", _ALL_MODES, "dx"),
        _lock("remote_control", printed="tp"),
        _lock("keypad", printed="to"),
        _signage_setting("power_on_mode", numbered("last standby on"), "tr"),
        _signage_setting("no_signal_power_off", numbered("off on"), "fg"),
        _signage_setting("bezel_compensation", Toggle(), "dj"),
        _signage_reading("video_wall", Toggle(), "dz"),
        # Changing these two could leave a display with no way to be woken.
        _signage_reading("wake_on_lan", Toggle(), "fw"),
        _PM_MODE,
        _signage_reading("signal", Toggle(), "sv 02", at=1),
        _signage_reading("temperature", Range(0, 125), "dn"),
        # 02 is a model with no fan.
        _signage_reading("fan_fault", _INVERTED, "dw"),
        _signage_reading("operating_hours",
                         Reading(lambda data: int(data.hex(), 16)), "dl"),
        Setting("clock", Reading(_read_clock), optional=True,
                read=",".join(map(_query, ("fa", "fx", "fa")))),
        _reading("model", text(), "fv", fixed=True),
        _reading("serial_number", text(), "fy", fixed=True),
        _reading("firmware", Reading(lambda data: data.hex(".") or None), "fz",
                 fixed=True),
    ),
    sources=Sources(codes=_REPORTED_INPUTS, built_in=("Media", "App", "URL")),
    buttons={"reboot": _command("ka 02"), "picture_reset": _command("fk 00")},
    commands={"factory_reset": _command("fk 02")},
    known_resets=(_command("fk"),),
    # Three look like queries: a wall of 15 by 15, a key, and deleting timers. The
    # others change the Set ID, the network address and the password.
    traps=(rb"(dd|mc)\xff", rb"f[de][\xe0-\xef]", rb"(jx|sn[\x80-\x82\xa7])(?!\xff\Z)"),
    keys=Keys(_command("mc"), _KEYS),
    clock=_set_clock,
    tiling=_tiling,
    questions=(
        Question.about_waking("wake_on_lan", _query("fw"), Toggle(), _by_wake_on_lan),
        Question("input_codes", _query("xb"), Reading(_input_and_code), _by_input_codes,
                 gathers=True),
        Question("answers_queries", _query("xb"), Reading(bool), _by_readiness),
        Question("names_its_model", _query("fv"), Reading(bool), _by_age,
                 decides=["picture_mode"]),
        Question("color_in_kelvin", _query("xu"),
                 Reading(lambda data: _PERCENT.decode(data) is None), _by_color_scale,
                 decides=["color_temperature"]),
    ),
)
# fmt: on
