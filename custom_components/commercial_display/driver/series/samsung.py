"""Samsung signage that speaks MDC.

A query and its setter share a code, so the only data in a query is a sub-command.
"""

from dataclasses import replace
from datetime import date, datetime, time
from functools import partial

from ..content import LAUNCHER_CHOSEN, PAGE_ADDRESS, Address, Launcher
from ..errors import InvalidInputError
from ..framing import MDC
from ..schedule import (
    SUNDAY_FIRST,
    WEEKDAYS,
    Schedule,
    Scheduler,
    pack_days,
    unpack_days,
)
from ..table import Keys, Question, Series, Setting, Sources, Tile
from ..values import (
    BYTE,
    MAC,
    WORD,
    WRITTEN_MAC,
    Choice,
    Range,
    Reading,
    Toggle,
    Wire,
    numbered,
    text,
)

_PERCENT = Range(0, 100)
# The tint goes in steps of 2, but its byte is the value and not the number of steps.
_EVEN = Wire(1, lambda steps: bytes([steps * 2]), lambda data: data[0] // 2)
_INVERTED = Toggle(on=0, off=1)
_STATUS, _HEALTH = "00", "0D"
_WALL_SIDE = 15
_ADDRESS = Address(200)

_TIMERS = ("A4", "A5", "A6", "AB", "AC", "AD", "AE")  # A7 is the older clock
_TIMER_SIZE, _OLDER_TIMER_SIZE = 15, 13
_ONCE, _BY_DAYS = 0x00, 0x05
_REPEATS = {WEEKDAYS: 1, WEEKDAYS[:5]: 2, WEEKDAYS[:6]: 3, WEEKDAYS[5:]: 4}
_IGNORE_HOLIDAYS = 0x00
_UNSET = 0xFF

# fmt: off
_INPUTS = Choice({
    "HDMI 1": 0x21, "HDMI 2": 0x23, "HDMI 3": 0x31, "HDMI 4": 0x33,
    "DisplayPort": 0x25, "DisplayPort 2": 0x26, "DisplayPort 3": 0x27, "DVI": 0x18,
    "VGA": 0x14, "AV": 0x0C, "YPbPr": 0x08, "TV": 0x40, "Plug-in Module": 0x50,
    "HDBaseT": 0x55, "MagicInfo": 0x20, "MagicInfo S": 0x60, "Screen Mirroring": 0x61,
    "USB": 0x62, "URL Launcher": 0x63, "Whiteboard": 0x64, "Browser": 0x65,
    "Remote Workspace": 0x66,
})
_TIMER_INPUTS = Choice(
    {name: code for name, code in _INPUTS.options.items() if name != "Screen Mirroring"}
)
# An input has a second code, which can't be set, for its other kind of signal.
_REPORTED_INPUTS = {code: name for name, code in _INPUTS.options.items()} | {
    0x22: "HDMI 1", 0x24: "HDMI 2", 0x32: "HDMI 3", 0x34: "HDMI 4", 0x1F: "DVI"}
_PICTURE_MODES = Choice({
    "dynamic": 0x00, "standard": 0x01, "movie": 0x02, "custom": 0x03, "natural": 0x04,
    "video_calibration": 0x05, "entertain": 0x10, "internet": 0x11, "text": 0x12,
    "pc_custom": 0x13, "advertisement": 0x14, "information": 0x15,
    "calibration": 0x16, "shop_video": 0x20, "shop_text": 0x21, "office_video": 0x22,
    "office_text": 0x23, "terminal_video": 0x24, "terminal_text": 0x25,
    "wall_video": 0x26, "wall_text": 0x27, "hdr_plus": 0x30, "off": 0x50,
})
_COLOR_TONES = Choice({"cool": 0, "slightly_cool": 1, "normal": 2, "slightly_warm": 3,
                       "warm": 4, "off": 0x50})
_ASPECTS = Choice({
    "16_9": 0x01, "4_3": 0x0B, "21_9": 0x32, "auto_wide": 0x00, "zoom": 0x04,
    "zoom_1": 0x05, "zoom_2": 0x06, "wide_zoom": 0x31, "fit": 0x09, "wide_fit": 0x0C,
    "smart_view_1": 0x0E, "smart_view_2": 0x0F, "custom": 0x0D, "pc_16_9": 0x10,
    "pc_4_3": 0x18, "pc_21_9": 0x21, "pc_real": 0x20, "pc_custom": 0x22,
})
_SOUND_MODES = numbered("standard music movie voice custom amplify optimized")
_KEYS = Choice({
    "up": 0x60, "down": 0x61, "left": 0x65, "right": 0x62, "ok": 0x68, "back": 0x58,
    "exit": 0x2D, "menu": 0x1A, "home": 0x79, "source": 0x01, "info": 0x1F,
    "tools": 0x4B, "volume_up": 0x07, "volume_down": 0x0B, "mute": 0x0F, "play": 0x47,
    "pause": 0x4A, "stop": 0x46, "rewind": 0x45, "fast_forward": 0x48,
    "1": 0x04, "2": 0x05, "3": 0x06, "4": 0x08, "5": 0x09, "6": 0x0A, "7": 0x0C,
    "8": 0x0D, "9": 0x0E, "0": 0x11, "power": 0x02,
})
# fmt: on

_fault = partial(Setting, read=_HEALTH, false_alarm_in_standby=True)


def _hours(data: bytes) -> int | None:
    """Read a count of ten minutes, which has two bytes or three."""
    return int.from_bytes(data) // 6 if len(data) in (2, 3) else None


def _mac(data: bytes) -> object:
    """Read twelve hex digits, or the six bytes that one driver expects."""
    return (WRITTEN_MAC if len(data) >= 12 else MAC).decode(data)


def _twelve_hour(moment: time) -> tuple[int, int, bool]:
    """Return the hour from 1 to 12, the minute, and whether it is before noon."""
    return moment.hour % 12 or 12, moment.minute, moment.hour < 12


def _from_twelve_hour(hour: int, minute: int, morning: int) -> time:
    if not 1 <= hour <= 12:
        raise ValueError("not an hour")
    return time(hour % 12 + (0 if morning else 12), minute)


def _set_clock(command: str, now: datetime, seconds: list[int]) -> list[str]:
    hour, minute, morning = _twelve_hour(now.time())
    data = [now.day, hour, minute, *seconds, now.month, *WORD.pack(now.year), morning]
    return [command + bytes(data).hex()]


def _read_clock(data: bytes) -> datetime:
    day, hour, minute, second, month, *year, morning = data[:8]
    today = date(int.from_bytes(year), month, day)
    moment = _from_twelve_hour(hour, minute, morning)
    return datetime.combine(today, moment.replace(second=second))


def _write_timer(schedule: Schedule, stored: bytes) -> list[str]:
    """Write a timer in the size that the display has it."""
    if schedule.once and schedule.weekdays != WEEKDAYS:
        raise InvalidInputError("schedule_once_weekdays")
    days = [_REPEATS.get(schedule.weekdays, _BY_DAYS), 0]
    if schedule.once:
        days[0] = _ONCE
    elif days[0] == _BY_DAYS:
        days[1] = pack_days(schedule.weekdays, SUNDAY_FIRST)
    # Newer displays have days for turning on, and days for turning off.
    day_fields, (volume, source, _) = _timer_fields(stored)
    data = [
        *_timer_half(schedule.on_time),
        *_timer_half(schedule.off_time),
        *days * (len(day_fields) // 2),
        volume if schedule.volume is None else schedule.volume,
        _INPUTS.options[schedule.source] if schedule.source else source,
        _IGNORE_HOLIDAYS,
    ]
    return [_TIMERS[schedule.slot - 1] + bytes(data).hex()]


def _timer_half(moment: time | None) -> list[int]:
    return [*_twelve_hour(moment or time()), moment is not None]


def _timer_fields(data: bytes) -> tuple[bytes, bytes]:
    """Return a timer's days, and its volume, source and holidays."""
    if len(data) < _TIMER_SIZE and len(data) != _OLDER_TIMER_SIZE:
        raise ValueError("not a timer")
    timer = data[:_TIMER_SIZE]
    return timer[8:-3], timer[-3:]


def _read_half(data: bytes) -> time | None:
    hour, minute, morning, enabled = data
    if not enabled or _UNSET in (hour, minute):
        return None
    return _from_twelve_hour(hour, minute, morning)


def _read_timer(slot: int, data: bytes) -> Schedule:
    day_fields, rest = _timer_fields(data)
    on_time, off_time = _read_half(data[:4]), _read_half(data[4:8])
    if on_time is None and off_time is None:
        return Schedule(slot=slot)
    repeat, mask = day_fields[:2] if on_time else day_fields[-2:]
    named: dict[int, tuple[str, ...]] = {code: days for days, code in _REPEATS.items()}
    named[_ONCE] = WEEKDAYS
    return Schedule(
        slot=slot,
        on_time=on_time,
        off_time=off_time,
        weekdays=named.get(repeat, unpack_days(mask, SUNDAY_FIRST)),
        volume=_PERCENT.decode(rest),
        source=_REPORTED_INPUTS.get(rest[1]),
        once=repeat == _ONCE,
    )


def _tiling(tile: Tile) -> list[str]:
    """Turn the wall on, which the layout needs, and then set the layout."""
    tile.check(rows=_WALL_SIDE, columns=_WALL_SIDE)
    if tile.rows == tile.columns == 1:
        return ["84 00"]
    return ["84 01", "89" + bytes([tile.columns << 4 | tile.rows, tile.position]).hex()]


def _by_status(series: Series, answered: bool | None) -> Series:
    """Ask one by one where the status query is refused, as it is by a Flip."""
    if answered:
        return series
    rows = series.queries[_STATUS]
    return series.with_rows(*(replace(row, read=row.write, at=0) for row in rows))


def _by_network_standby(series: Series, enabled: bool | None) -> Series:
    advice = "enable_network_standby" if enabled is False else None
    return replace(series, stays_connected=bool(enabled), wake_advice=advice)


# fmt: off
SERIES = Series(
    id="samsung", brand="Samsung", name="Samsung", framing=MDC, lan_port=1515, gap=0.1,
    factory_id=0, needs_typed_mac=True,
    rows=(
        Setting("power", Toggle(), "11", "11"),
        Setting("screen", _INVERTED, "F9", "F9", swappable=True),
        # A model with no sound reports FF for these two, which reads as no value.
        Setting("volume", _PERCENT, "12", _STATUS, at=1),
        Setting("mute", Toggle(), "13", _STATUS, at=2),
        Setting("source", _INPUTS, "14", _STATUS, at=3, reply=Reading(BYTE.read)),
        Setting("aspect_ratio", _ASPECTS, "15", _STATUS, at=4),
        Setting("sound_mode", _SOUND_MODES, "72", "72"),
        Setting("backlight", _PERCENT, "58", "58"),
        Setting("contrast", _PERCENT, "24", "24"),
        Setting("brightness", _PERCENT, "25", "25"),
        Setting("sharpness", _PERCENT, "26", "26"),
        Setting("saturation", _PERCENT, "27", "27"),
        Setting("hue", Range(0, 100, _EVEN, step=2), "28", "28"),
        Setting("picture_mode", _PICTURE_MODES, "71", "71"),
        Setting("color_temperature", _COLOR_TONES, "3E", "3E"),
        Setting("remote_control", Toggle(), "36", "36"),
        Setting("keypad", _INVERTED, "5F", "5F"),
        Setting("keypad_and_remote", _INVERTED, "77", "77"),
        Setting("safety_lock", Toggle(), "5D", "5D", optional=True),
        Setting("power_on_mode", numbered("standby on"), "33", "33"),
        Setting("no_signal_power_off", numbered("off on auto"), "4A", "4A"),
        Setting("video_wall", Toggle(), "84", "84"),
        Setting("wall_mode", numbered("natural full"), "5C", "5C"),
        # Turning this off could leave a display with no way to be woken.
        Setting("network_standby", Toggle(), read="B5"),
        _fault("lamp_fault", Toggle()),
        _fault("overheating", Toggle(), at=1),
        _fault("light_sensor_fault", Toggle(on=1, off=2), at=2, optional=True),
        # 02 is a built-in source, which needs no signal.
        Setting("signal", Toggle(on=0, off=1, also_on=2), read=_HEALTH, at=3),
        Setting("temperature", Range(0, 125), read=_HEALTH, at=4),
        _fault("fan_fault", Toggle(), at=5, optional=True),
        Setting("operating_hours", Reading(_hours), read="83"),
        Setting("clock", Reading(_read_clock), read="C5"),
        Setting("model", text(), read="8A", fixed=True),
        Setting("serial_number", text(15), read="0B", fixed=True),
        Setting("firmware", text(), read="0E", fixed=True),
        Setting("mac_address", Reading(_mac), read="1B 81", at=1, fixed=True,
                optional=True, lan_only=True),
        Setting(PAGE_ADDRESS, _ADDRESS, read="C7 82", at=1),
        # 00 is MagicInfo, and 02 MagicIWB.
        Setting(LAUNCHER_CHOSEN, Toggle(), read="C7 81", at=1,
                reply=Reading(lambda data: data[0] == 1 if data else None)),
    ),
    sources=Sources(codes=_REPORTED_INPUTS,
                    built_in=("MagicInfo", "MagicInfo S", "URL Launcher")),
    buttons={"reboot": "11 02", "picture_reset": "9F 00", "sound_reset": "9F 01"},
    commands={"factory_reset": "9F 03"},
    known_resets=("9F",),
    keys=Keys("B0", _KEYS),
    clock=lambda now: _set_clock("C5", now, [now.second]),
    older_clock=lambda now: _set_clock("A7", now, []),
    scheduler=Scheduler(
        rewrite=_write_timer, slots=len(_TIMERS),
        fields=("weekdays", "source", "volume", "once"), required=("source", "volume"),
        sources=_TIMER_INPUTS, read=_TIMERS, decode=_read_timer,
    ),
    tiling=_tiling,
    launcher=Launcher(
        source="URL Launcher", address=_ADDRESS, set_address="C7 82", choose="C7 81",
        players=("MagicInfo", "MagicInfo S", "URL Launcher", "Whiteboard"),
        exits=("HDMI 1", "HDMI 2", "DisplayPort", "DVI"),
    ),
    questions=(
        Question("status", _STATUS, Reading(bool), _by_status),
        Question.about_waking("network_standby", "B5", Toggle(), _by_network_standby),
    ),
)
# fmt: on
