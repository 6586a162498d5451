"""Lumien 05CL interactive panels."""

from datetime import time, timedelta

from ..framing import LUMIEN
from ..schedule import SUNDAY_FIRST, WEEKDAYS, Schedule, Scheduler
from ..table import Keys, Series, Setting, Sources
from ..values import (
    DIGITS,
    WRITTEN_MAC,
    Choice,
    Range,
    Reading,
    Toggle,
    Value,
    digits,
    numbered,
    text,
)
from .panels import LANGUAGES, PERCENT, SOURCE_CODE, SWITCH, minutes

_SIGNED = digits(3, sign="+")
_BIAS = 16
# The power query gives 0 for a dark screen, 1 for a lit one and 2 for standby. Some
# relatives give 3, the value that started them.
_POWER_STATES: dict[int | None, bool] = {0: True, 1: True, 2: False, 3: True}
_POWERED = Reading(lambda data: _POWER_STATES.get(DIGITS.read(data)))


def _encode(schedule: Schedule, _: timedelta) -> list[str]:
    data = [schedule.slot]
    data += [schedule.enabled and day in schedule.weekdays for day in SUNDAY_FIRST]
    for moment in (schedule.on_time, schedule.off_time):
        data += [1, moment.hour + _BIAS, moment.minute + _BIAS] if moment else [0, 0, 0]
    return ["47" + bytes(data).hex()]


def _decode(slot: int, data: bytes) -> Schedule:
    on_time, off_time = (
        time(hour - _BIAS, minute - _BIAS) if enabled else None
        for enabled, hour, minute in (data[8:11], data[11:14])
    )
    days = tuple(day for day in WEEKDAYS if data[1 + SUNDAY_FIRST.index(day)])
    return Schedule(slot=slot, on_time=on_time, off_time=off_time, weekdays=days)


def _info(key: str, selector: int, value: Value | None = None) -> Setting:
    """Return a row whose reply is the selector, a space and the text."""
    query = "53" + DIGITS.pack(selector).hex()
    return Setting(key, value or text(), read=query, at=2, fixed=True)


# fmt: off
_SOURCES = Choice({
    "HDMI 1": 1, "HDMI 2": 2, "HDMI 3": 21, "HDMI 4": 22, "DisplayPort": 7,
    "USB-C 1": 104, "USB-C 2": 105, "VGA": 0, "VGA 2": 31, "VGA 3": 32, "AV": 3,
    "YPbPr": 107, "ATV": 51, "DTV": 106, "Android": 101, "Android Slot": 102,
    "OPS": 103,
}, DIGITS)
KEYS = Choice({
    "up": 10, "down": 11, "left": 12, "right": 13, "ok": 14, "menu": 20, "source": 21,
    "back": 22, "home": 34, "volume_up": 0, "volume_down": 1, "mute": 33, "blank": 31,
    "freeze": 32,
}, DIGITS)
_NO_SIGNAL_TIMES = minutes(1, 3, 5, 10, 15, 30, 45, 60, also=range(1, 61))
_SOUND_MODES = numbered("movie standard custom classroom meeting", DIGITS)
_LANGUAGES = numbered(f"{LANGUAGES} uk ko hu fa vi th ca lt hr et", DIGITS)

SERIES = Series(
    id="lumien", brand="Lumien", name="Lumien", framing=LUMIEN,
    other_brands=("Avocor", "MAXHUB"),
    lan_port=4664, lan_standby=False,
    # Its treble has a sign, where that of its look-alikes runs from 0 to 100.
    models=r"\bL(MP|S)\d", fingerprints=[{"31": rb"[+-]\d\d.*"}],
    rows=(
        Setting("power", Toggle(on=3, off=2, wire=DIGITS), "30", "30",
                reply=_POWERED),
        Setting("screen", SWITCH, "30", "30"),
        Setting("picture", SWITCH, "45", "45"),
        Setting("source", _SOURCES, "3A", "3A", reply=SOURCE_CODE),
        Setting("volume", PERCENT, "38", "38"),
        Setting("mute", SWITCH, "39", "39"),
        Setting("treble", Range(-5, 5, _SIGNED), "31", "31"),
        Setting("bass", Range(-5, 5, _SIGNED), "32", "32"),
        Setting("balance", Range(-50, 50, _SIGNED), "33", "33"),
        Setting("sound_mode", _SOUND_MODES, "37", "37"),
        Setting("speakers", SWITCH, "43", "43"),
        Setting("contrast", PERCENT, "34", "34"),
        Setting("brightness", PERCENT, "35", "35"),
        Setting("sharpness", PERCENT, "36", "36"),
        Setting("aspect_ratio", numbered("16_9 4_3 point_to_point", DIGITS),
                "3B", "3B"),
        Setting("language", _LANGUAGES, "3C", "3C"),
        Setting("picture_mode", numbered("standard bright soft custom", DIGITS),
                "3D", "3D"),
        Setting("hue", PERCENT, "3E", "3E"),
        Setting("backlight", PERCENT, "3F", "3F"),
        Setting("color_temperature", numbered("cool normal warm", DIGITS), "40", "40"),
        # 000 enables the remote here, but disables it for BenQ.
        Setting("remote_control", Toggle(on=0, off=1, wire=DIGITS), "42", "42"),
        Setting("touch", SWITCH, "44", "44"),
        Setting("no_signal_power_off", _NO_SIGNAL_TIMES, "46", "46"),
        Setting("hdmi_out", SWITCH, read="48"),
        Setting("hdmi_encryption", SWITCH, read="49"),
        Setting("hdcp_mode", numbered("off auto 1_4 2_2", DIGITS), "50", "50"),
        Setting("android", SWITCH, "51"),
        _info("hdcp_1", 0),
        _info("hdcp_2", 1),
        _info("serial_number", 2),
        _info("mac_address", 3, WRITTEN_MAC),
        _info("model", 4),
        _info("firmware", 5),
        _info("board_serial_number", 6),
        _info("region", 7),
    ),
    sources=Sources(built_in=("Android", "Android Slot")),
    buttons={"reboot": "30 30 30 34"},
    keys=Keys("41", KEYS),
    scheduler=Scheduler(
        encode=_encode, slots=7, fields=("weekdays",), read="47", decode=_decode
    ),
    lights=("screen", "picture"),
)
# fmt: on
