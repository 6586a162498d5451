"""BenQ interactive flat panels."""

from dataclasses import replace
from datetime import datetime, time, timedelta
from functools import partial
import re

from ..framing import BENQ
from ..schedule import (
    SUNDAY_FIRST,
    WEEKDAYS,
    Schedule,
    Scheduler,
    hour_minute,
    pack_days,
    unpack_days,
)
from ..table import (
    MODEL,
    SCHEDULER,
    SOURCE,
    Keys,
    Question,
    Series,
    Setting,
    Sources,
    Unsupported,
)
from ..values import (
    CLOCK,
    DIGITS,
    IPV4,
    MAC,
    Choice,
    Range,
    Reading,
    Toggle,
    digits,
    numbered,
    text,
)
from .panels import LANGUAGES, PERCENT, SOURCE_CODE, SWITCH, minutes

_ENABLED, _ON, _OFF = 0x40, 0x20, 0x10
_EVERY_DAY = 0x80
_OLDER_MODELS = r"\bRM\d\d01K|\bRP(553|653|654)K"
_NEWER_MODELS = r"\bR[EMP]\d{4}(?!K)"
_LAST_SOURCE = b"\xff"
_DEGREES = Range(-999, 999, digits(4))
# The power query gives 000 for a dark screen, 001 for a lit one and 002 for standby.
_POWERED = Toggle(on=1, off=2, wire=DIGITS, also_on=0)

# fmt: off
_INPUTS = {"HDMI": 1, "HDMI 1": 2, "HDMI 2": 21, "USB-C": 51, "VGA": 0, "Android": 101,
           "OPS": 102}
_OLDER_INPUTS = {"HDMI 1": 1, "HDMI 2": 2, "HDMI 3": 21, "HDMI 4": 22, "VGA": 0,
                 "VGA 2": 31, "AV": 3, "Android": 101, "OPS": 102, "PC": 103}
_OLDER_NAMES = {"HDMI": "HDMI 1", "HDMI 1": "HDMI 2", "HDMI 2": "HDMI 3"}
_ONLY_IN_TIMERS = {"Network": 0x0A, "USB Display": 0x0B}
_NOT_IN_TIMERS = {"DisplayPort": 7, "EZWrite": 107, "Wi-Fi": 108}
_SOUND_MODES = Choice({"movie": 0, "standard": 1, "custom": 2, "music": 3, "news": 5,
                       "sports": 6}, DIGITS)
_PICTURE_MODES = Choice({"standard": 0, "bright": 1, "soft": 2, "eco": 3,
                         "custom_1": 5, "custom_2": 6, "custom_3": 7}, DIGITS)
_KEYS = Choice({"up": 10, "down": 11, "left": 12, "right": 13, "ok": 14, "menu": 20,
                "back": 22, "volume_up": 0, "volume_down": 1, "blank": 31,
                "freeze": 32}, DIGITS)
_EQUALIZER = (
    Setting("equalizer_120_hz", PERCENT, "51"),
    Setting("equalizer_500_hz", PERCENT, "52"),
    Setting("equalizer_1500_hz", PERCENT, "53"),
    Setting("equalizer_5000_hz", PERCENT, "54"),
    Setting("equalizer_10000_hz", PERCENT, "55"),
)
# fmt: on


def _clock(now: datetime) -> list[str]:
    fields = (now.year % 100, now.month, now.day, now.hour, now.minute)
    return [
        command + DIGITS.pack(number).hex()
        for command, number in zip(("98", "99", "9A", "9B", "9C"), fields, strict=True)
    ]


def _encode(sources: Choice, schedule: Schedule, _: timedelta) -> list[str]:
    halves = _ON * bool(schedule.on_time) | _OFF * bool(schedule.off_time)
    days = pack_days(schedule.weekdays, SUNDAY_FIRST)
    days |= _EVERY_DAY * (schedule.weekdays == WEEKDAYS)
    data = [
        schedule.slot | halves | _ENABLED * schedule.enabled,
        0 if schedule.empty else days,
        *hour_minute(schedule.on_time),
        *hour_minute(schedule.off_time),
        *(sources.encode(schedule.source) if schedule.source else _LAST_SOURCE),
    ]
    return ["E0" + bytes(data).hex()]


def _pause(slot: int, paused: bool, data: bytes) -> list[str]:
    flags = slot | data[0] & (_ON | _OFF) | (0 if paused else _ENABLED)
    return ["E0" + bytes([flags, *data[1:7]]).hex()]


def _decode(sources: Choice, slot: int, data: bytes) -> Schedule:
    flags, days, on_hour, on_minute, off_hour, off_minute = data[:6]
    if not flags & (_ON | _OFF):
        return Schedule(slot=slot)
    return Schedule(
        slot=slot,
        on_time=time(on_hour, on_minute) if flags & _ON else None,
        off_time=time(off_hour, off_minute) if flags & _OFF else None,
        weekdays=WEEKDAYS if days & _EVERY_DAY else unpack_days(days, SUNDAY_FIRST),
        source=sources.decode(data[6:]),
        paused=not flags & _ENABLED,
    )


def _scheduler(inputs: dict[str, int]) -> Scheduler:
    sources = Choice(inputs | _ONLY_IN_TIMERS)
    return Scheduler(
        encode=partial(_encode, sources),
        pause=_pause,
        slots=7,
        fields=("weekdays", "source", "enabled"),
        sources=sources,
        read="E0",
        decode=partial(_decode, sources),
        read_back=True,
    )


def _source(inputs: dict[str, int]) -> Setting:
    choice = Choice(inputs | _NOT_IN_TIMERS, DIGITS)
    return Setting(SOURCE, choice, "22", "6A", reply=SOURCE_CODE)


def _as_older(series: Series) -> Series:
    """Number the HDMI inputs from 1.

    The older panels' list is partly a guess, so the newer sources can still be sent.
    """
    inputs = _OLDER_INPUTS | {"USB-C": _INPUTS["USB-C"]}
    return replace(
        series.with_rows(_source(inputs)),
        sources=Sources(fitted=_OLDER_INPUTS, aliases=_OLDER_NAMES),
        scheduler=_scheduler(inputs),
    )


def _is_older_code(data: bytes) -> bool | None:
    """Tell which panels have a source code, unless both kinds or neither do."""
    code = DIGITS.read(data)
    older = code in _OLDER_INPUTS.values()
    return None if older == (code in (_INPUTS | _NOT_IN_TIMERS).values()) else older


def _by_model(series: Series, model: str | None) -> Series:
    """Where the name doesn't settle it, watch for a telling source code."""
    name = (model or "").upper()
    if re.search(_OLDER_MODELS, name):
        return _as_older(series)
    if re.search(_NEWER_MODELS, name):
        return series
    by_code = Question(
        "older_source_code",
        "6A",
        Reading(_is_older_code),
        lambda table, older: _as_older(table) if older else table,
        decides=[SOURCE, SCHEDULER],
        seldom_tells=True,
    )
    return series.with_questions(by_code)


def _temperature(data: bytes) -> int | None:
    """Read a sign and three digits, which follow the board's number in one layout."""
    return _DEGREES.decode(data.removeprefix(b"\x01"))


# fmt: off
SERIES = Series(
    id="benq", brand="BenQ", name="BenQ", framing=BENQ,
    baudrates=(115200, 9600, 38400), lan_port=4660, lan_standby=False,
    # Only the model name tells a panel from signage, which may have its power values.
    models=rf"\bR[EMP]\d{{4}}|{_OLDER_MODELS}",
    unsupported=[Unsupported("BenQ", models=r"\b(BH|IL|PH|PL|SL|SM|ST|TL)\d")],
    rows=(
        # 003 is power on for Lumien, but reboot here.
        Setting("power", _POWERED, "21", "6C"),
        Setting("screen", SWITCH, "21", "6C"),
        _source(_INPUTS),
        Setting("signal", SWITCH, read="22"),
        Setting("volume", PERCENT, "35", "66"),
        Setting("mute", SWITCH, "36", "67"),
        Setting("sound_mode", _SOUND_MODES, "33", "65"),
        Setting("balance", PERCENT, "39", "39"),
        *_EQUALIZER,
        Setting("contrast", PERCENT, "23", "61"),
        Setting("brightness", PERCENT, "24", "62"),
        Setting("sharpness", PERCENT, "25", "63"),
        Setting("picture_mode", _PICTURE_MODES, "81", "B1"),
        Setting("saturation", PERCENT, "82", "B2"),
        Setting("hue", PERCENT, "83", "B3"),
        Setting("backlight", PERCENT, "84", "B4"),
        Setting("color_temperature", numbered("cool normal warm", DIGITS), "86", "B6"),
        Setting("auto_backlight", SWITCH, "95", "C5"),
        Setting("aspect_ratio", Choice({"16_9": 0, "point_to_point": 2}, DIGITS),
                "31", "77"),
        Setting("noise_reduction", numbered("off low medium high auto", DIGITS),
                "F1", "F1"),
        Setting("eye_protection", SWITCH, "F3", "F3"),
        Setting("anti_burn_in", SWITCH, "47", "72"),
        Setting("language", numbered(f"{LANGUAGES} th ko hu fa vi id he", DIGITS),
                "32", "78"),
        Setting("remote_control", SWITCH, "42", "68"),
        Setting("keypad_and_remote", SWITCH, "43", "69"),
        Setting("keypad", SWITCH, "45", "73"),
        Setting("touch", SWITCH, "9E", "9E"),
        Setting("power_save", numbered("off low high", DIGITS), "A9", "D9"),
        Setting("power_on_mode", numbered("standby on last", DIGITS), "AB", "DA"),
        Setting("wake_on_lan", SWITCH, "F0", "F0"),
        Setting("edid", numbered("1_4 2_0", DIGITS), "F2", "F2"),
        Setting("hdmi_out", SWITCH, "F4", "F4"),
        Setting("sleep_timer", minutes(1, 5, 10, 20, 30, 40, 50, 60, 120, 180, 240),
                "F6", "F6"),
        Setting("operating_hours", Range(0, 99999, digits(5)), read="76"),
        Setting("co2", Range(0, 99999, digits(5)), read="AB", optional=True),
        Setting("temperature", Reading(_temperature), read="71", optional=True),
        Setting("clock", CLOCK, read="CC,C8,C9,CA,CB,CC"),
        Setting("brand", text(14), read="20 01", at=1, fixed=True),
        Setting("model", text(14), read="20 02", at=1, fixed=True),
        Setting("firmware", text(14), read="20 04", at=1, fixed=True),
        Setting("lan_firmware", text(14), read="20 05", at=1, fixed=True),
        Setting("serial_number", text(14), read="20 06", at=1, fixed=True),
        Setting("dhcp", Toggle(), read="E1 00", at=1),
        Setting("ip_address", IPV4, read="E1 01", at=1),
        Setting("subnet_mask", IPV4, read="E1 02", at=1),
        Setting("gateway", IPV4, read="E1 03", at=1),
        Setting("dns", IPV4, read="E1 04", at=1),
        Setting("secondary_dns", IPV4, read="E1 05", at=1),
        Setting("network_mac_address", MAC, read="E1 06", at=1, fixed=True),
        Setting("mac_address", MAC, read="E1 07", at=1, fixed=True, lan_only=True),
    ),
    buttons={
        "reboot": "21 30 30 33",
        "vga_auto_adjust": "8F",
        "picture_reset": "26",
        "sound_reset": "3B",
        "screen_reset": "7F",
    },
    resets={"sound_reset": [band.key for band in _EQUALIZER]},
    commands={"factory_reset": "7E"},
    # Some firmware wants to be told which board's temperature. 01 is the main board.
    fallbacks={"71": "71 01 00 00 00 00"},
    keys=Keys("40", _KEYS),
    clock=_clock,
    scheduler=_scheduler(_INPUTS),
    questions=(
        Question(MODEL, "20 02", Reading(lambda data: text(14).decode(data[1:])),
                 _by_model, decides=[SOURCE, SCHEDULER]),
    ),
)
# fmt: on
