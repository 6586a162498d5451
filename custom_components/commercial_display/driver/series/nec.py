"""NEC and Sharp-NEC MultiSync.

The generations differ in their ranges, sources, locks and schedules, and no model name
tells them apart. So the unit is asked.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from functools import partial
from typing import Any

from ..errors import DisplayError
from ..framing import NEC
from ..framing.nec import COMMAND, GET, SET
from ..table import (
    MUTE,
    SCHEDULER,
    SCREEN,
    SOURCE,
    TURNING_OFF,
    Group,
    Keys,
    Question,
    Series,
    Setting,
    Sources,
    Tile,
)
from ..values import (
    MAC,
    WORD,
    Choice,
    Range,
    Reading,
    Toggle,
    Value,
    binary,
    followed_by,
    numbered,
    text,
)
from . import nec_schedules

_PERCENT = Range(0, 100, WORD)
_ON_IS_2 = Toggle(on=2, off=1, wire=WORD)
_MAXIMUM = Reading(lambda data: WORD.read(data[2:]) or None)
_ANSWERED = Reading(lambda _: True)
_WALL_SIDE = 10
_MOST_FANS = 3
"""Higher numbers of the fan selector stand for several fans at once."""
_FEWEST_EVENTS, _MOST_EVENTS = 10, 14
_NO_SIGNAL = 0xB0
_HDMI_4 = 0x83

# fmt: off
_INPUTS = Choice({
    "HDMI 1": 0x11, "HDMI 2": 0x12, "HDMI 3": 0x82, "HDMI 4": 0x83, "DisplayPort": 0x0F,
    "DisplayPort 2": 0x10, "DisplayPort 3": 0x80, "USB-C": 0x89, "DVI": 0x03,
    "DVI 2": 0x04, "OPS": 0x0D, "Compute Module": 0x88, "Media": 0x87, "USB": 0x14,
    "VGA": 0x01, "RGB/HV": 0x02, "AV": 0x05, "AV 2": 0x06, "S-Video": 0x07,
    "YPbPr": 0x0C, "YPbPr 2": 0x0E, "TV": 0x0A,
}, WORD, also={0x13: "HDMI 3", 0x09: "TV"}, spares={"HDMI 3": [0x13], "TV": [0x09]})
_REPORTED_INPUTS = {
    code: name for name, code in _INPUTS.options.items()} | dict(_INPUTS.also)
_PICTURE_MODES = Choice({
    "srgb": 0x01, "bright": 0x03, "standard": 0x04, "movie": 0x05, "custom_1": 0x08,
    "custom_2": 0x09, "retail": 0x1C, "conferencing": 0x1D, "transport": 0x1E,
    "native": 0x1F, **{f"spectraview_{n}": 0x0C + n for n in range(1, 6)},
}, WORD)
_ASPECTS = Choice({"standard": 0x01, "full": 0x02, "wide": 0x03, "zoom": 0x04,
                   "dynamic": 0x06, "point_to_point": 0x07, "auto": 0x0B}, WORD)
_KEYS = Choice({
    "up": 0x15, "down": 0x14, "left": 0x21, "right": 0x22, "ok": 0x23, "exit": 0x1F,
    "menu": 0x20, "home": 0x79, "source": 0x01, "info": 0x19, "volume_up": 0x17,
    "volume_down": 0x16, "mute": 0x1B,
    **numbered("1 2 3 4 5 6 7 8 9", start=0x08).options, "0": 0x12, "power": 0x03,
}, followed_by("03"))
# Each goes up to the maximum in its reply, which differs between generations.
_SLIDERS = {"brightness": "0092", "sharpness": "008C", "saturation": "021F",
            "hue": "0090", "treble": "008F", "bass": "0091", "balance": "0093"}
# The self-diagnosis gives these and the signal in one reply.
_FAULT_CODES = {
    "power_supply_fault": range(0x70, 0x79), "lamp_fault": range(0x90, 0x92),
    "overheating": range(0xA0, 0xA3), "other_fault": range(0xD0, 0x100),
}
# fmt: on


def _get(code: str) -> str:
    return GET.hex() + code


def _set(code: str, value: int | None = None) -> str:
    return SET.hex() + code + ("" if value is None else f"{value:04X}")


def _command(message: str) -> str:
    return COMMAND.hex() + message


def _setting(key: str, value: Value, code: str, **details: Any) -> Setting:
    return Setting(key, value, _set(code), _get(code), **details)


def _one_of(on: Collection[int], off: Collection[int]) -> Reading:
    states: dict[int | None, bool] = {code: code in on for code in (*on, *off)}
    return Reading(lambda data: states.get(WORD.read(data)))


def _values_in(data: bytes, count: int) -> list[bytes]:
    """Return the values in some joined replies, each of which has a maximum too."""
    if len(data) != 5 * count - 1:
        raise ValueError("not that many values")
    return [data[start : start + 2] for start in range(0, len(data), 5)]


# Health


def _diagnosis(key: str, codes: Collection[int]) -> Setting:
    """Return a fault that the self-diagnosis shows by any of some codes."""
    raised = Reading(lambda data: any(c in codes for c in data) if data else None)
    return Setting(key, Toggle(), read=_command("B1"), reply=raised)


def _temperature(data: bytes) -> float | None:
    half_degrees = binary(2, signed=True).read(_values_in(data, 2)[1])
    return None if half_degrees is None else half_degrees / 2


def _fans(count: int) -> Setting:
    """Return a row that selects and reads each fan. A stopped one is no fault."""
    numbers = range(1, count + 1)
    query = ",".join(f"{_set('027A', number)},{_get('027B')}" for number in numbers)
    failed = Reading(lambda data: WORD.pack(2) in _values_in(data, 2 * count)[1::2])
    return Setting("fan_fault", Toggle(), read=query, reply=failed, optional=True)


def _hours_from_half_hours(data: bytes) -> int | None:
    return None if (half_hours := WORD.read(data)) is None else half_hours // 2


def _hours_from_minutes(data: bytes) -> int | None:
    """Read the high word, the low one, and the high one again, in case it turned."""
    high, low, again = _values_in(data, 3)
    return int.from_bytes(high + low) // 60 if high == again else None


# The clock and the wall


def _read_clock(data: bytes) -> datetime:
    year, month, day, _, hour, minute = data[:6]
    return datetime.combine(date(2000 + year, month, day), time(hour, minute))


def _set_clock(now: datetime) -> list[str]:
    """Send the local time, and so have the display add no summer time to it."""
    today = [now.year - 2000, now.month, now.day, now.isoweekday() % 7]
    return [_command("C212" + bytes([*today, now.hour, now.minute, 0]).hex())]


def _tiling(tile: Tile) -> list[str]:
    tile.check(rows=_WALL_SIDE, columns=_WALL_SIDE)
    if tile.rows == tile.columns == 1:
        return [_set("02D3", 1)]
    layout = {"02D0": tile.columns, "02D1": tile.rows, "02D2": tile.position, "02D3": 2}
    return [_set(code, value) for code, value in layout.items()]


# The locks of newer displays

_TARGETS = ({"keypad"}, {"remote_control"}, {"keypad", "remote_control"})
_FREE, _LOCKED = 0, 2
_LOCK_SIZE = 7


def _locked_in(data: bytes) -> set[str]:
    """Return what is locked. A custom lock, which leaves some keys free, counts."""
    target, mode = data[:2]
    if target >= len(_TARGETS):
        raise ValueError("not a lock")
    return set() if mode == _FREE else _TARGETS[target]


@dataclass(frozen=True)
class _SharedLock(Setting):
    """The keypad and the remote control have one lock, which names its target."""

    def decode(self, data: bytes) -> object:
        return Reading(lambda data: self.key not in _locked_in(data)).decode(data)

    def merge(self, encoded: bytes, known: bytes, lan: bool) -> bytes:
        if len(known) < _LOCK_SIZE or self.decode(known) is None:
            raise DisplayError("unreadable_reply")
        locked = _locked_in(known) - {self.key}
        if not self.value.decode(encoded):
            locked.add(self.key)
        target, mode = known[0], _FREE
        if locked:
            target, mode = _TARGETS.index(locked), known[1] or _LOCKED
        return bytes([target, mode]) + known[2:_LOCK_SIZE]


# What the answers do to the table


def _by_maximum(key: str, series: Series, maximum: int | None) -> Series:
    """A refusal changes nothing, since it may only be for the present source."""
    if maximum is None or key not in series.settings:
        return series
    return series.with_rows(
        replace(series.settings[key], value=Range(0, maximum, WORD))
    )


def _by_speakers(series: Series, has_volume: bool | None) -> Series:
    if has_volume:
        return series.with_questions(
            Question("has_mute", _get("008D"), _ANSWERED, _by_mute)
        )
    return series.without_sound("treble", "bass", "balance")


def _by_mute(series: Series, has_mute: bool | None) -> Series:
    """Without the setting, mute falls back on its key."""
    return series if has_mute else series.without(MUTE)


def _by_screen(series: Series, can_darken: bool | None) -> Series:
    return series if can_darken else series.without(SCREEN)


def _with_inputs(series: Series, inputs: Choice, **sources: Any) -> Series:
    series = series.with_rows(replace(series.settings[SOURCE], value=inputs))
    return replace(series, sources=replace(series.sources, **sources))


def _listed_sources(data: bytes) -> list[int] | None:
    _, _, count, *codes = data
    return codes[:count] or None


def _by_source_list(series: Series, codes: Sequence[int] | None) -> Series:
    if codes is None:
        second = Question("highest_by_1106", _get("1106"), _MAXIMUM, _by_second_code)
        return series.with_questions(second)
    listed = {_REPORTED_INPUTS[c]: c for c in codes if c in _REPORTED_INPUTS}
    inputs = series.choice(SOURCE)
    inputs = replace(inputs, options={**inputs.options, **listed})
    return _with_inputs(series, inputs, fitted=[*listed])


def _by_second_code(series: Series, highest: int | None) -> Series:
    """Some reach HDMI 3 and 4 only by a second code, above the first one's maximum."""
    fit = partial(_by_highest_source, max(highest, _HDMI_4) if highest else 0)
    return series.with_questions(
        Question("highest_source", _get("0060"), _MAXIMUM, fit)
    )


def _by_highest_source(at_least: int, series: Series, highest: int | None) -> Series:
    if highest is None:
        return series
    highest = max(highest, at_least)
    fitted = [name for code, name in _REPORTED_INPUTS.items() if code <= highest]
    return _with_inputs(series, series.choice(SOURCE), fitted=fitted)


def _by_fans(series: Series, maximum: int | None) -> Series:
    if maximum is None:
        return series.without("fan_fault")
    return series.with_rows(_fans(min(maximum, _MOST_FANS)))


def _by_age(series: Series, names_its_firmware: bool | None) -> Series:
    """The oldest never report a lost signal, and their code for DVI 2 selects HDMI."""
    if names_its_firmware:
        return series
    if "fan_fault" not in series.settings:
        series = series.with_rows(_diagnosis("fan_fault", range(0x80, 0x84)))
    inputs = series.choice(SOURCE)
    options = {name: c for name, c in inputs.options.items() if name != "DVI 2"}
    codes = _REPORTED_INPUTS | {_INPUTS.options["DVI 2"]: "HDMI 1"}
    series = _with_inputs(series, replace(inputs, options=options), codes=codes)
    return series.without("signal")


def _by_minute_counter(series: Series, counts_minutes: bool | None) -> Series:
    """The counter of half hours is full after less than four years."""
    query = ",".join(map(_get, ("11FE", "11FF", "11FE")))
    row = Setting("operating_hours", Reading(_hours_from_minutes), read=query)
    return series.with_rows(row) if counts_minutes else series


def _by_shared_lock(series: Series, has_shared_lock: bool | None) -> Series:
    rows = (
        _SharedLock(key, Toggle(), _command("CA33"), _command("CA32"), group=Group())
        for key in ("keypad", "remote_control")
    )
    return series.with_rows(*rows) if has_shared_lock else series


def _schedule_inputs(series: Series) -> Choice:
    return Choice(series.choice(SOURCE).options, also=_REPORTED_INPUTS)


def _by_schedule_kind(series: Series, has_events: bool | None) -> Series:
    if not has_events:
        slots = nec_schedules.with_slots(_schedule_inputs(series))
        return replace(series, scheduler=slots)
    last = nec_schedules.event_query(_MOST_EVENTS - 1)
    more = Question("has_14_events", last, _ANSWERED, _by_events, decides=[SCHEDULER])
    return series.with_questions(more)


def _by_events(series: Series, has_most: bool | None) -> Series:
    events = _MOST_EVENTS if has_most else _FEWEST_EVENTS
    scheduler = nec_schedules.with_events(_schedule_inputs(series), events)
    return replace(series, scheduler=scheduler)


_NO_ECO_STANDBY = Toggle(on=1, off=2, wire=WORD)


def _by_network_standby(series: Series, enabled: bool | None) -> Series:
    advice = "enable_lan_power" if enabled is False else None
    return replace(series, stays_connected=bool(enabled), wake_advice=advice)


def _by_lan_power(series: Series, enabled: bool | None) -> Series:
    """Older displays have a standby mode in its place."""
    if enabled is not None:
        return _by_network_standby(series, enabled)
    query = _get("029A")
    row = Setting("network_standby", _NO_ECO_STANDBY, read=query, optional=True)
    mode = Question.about_waking(
        "standby_mode", query, _NO_ECO_STANDBY, _by_network_standby
    )
    return series.with_rows(row).with_questions(mode)


# fmt: off
SERIES = Series(
    id="nec", brand="NEC", name="NEC", framing=NEC, lan_port=7142, lan_standby=False,
    gap=0.6, reply_timeout=2,
    busy_after={_command("C203D6"): 15, _set("0060"): 10, _set("1106"): 10},
    rows=(
        # 2 and 3 are asleep for lack of a signal.
        Setting("power", Toggle(on=1, off=4, wire=WORD), _command("C203D6"),
                _command("01D6"), reply=_one_of(on=[1], off=[2, 3, 4])),
        _setting("screen", _ON_IS_2, "10B6", optional=True),
        _setting("source", _INPUTS, "0060", reply=Reading(WORD.read)),
        _setting("volume", _PERCENT, "0062"),
        _setting("mute", Toggle(on=1, off=2, wire=WORD), "008D",
                 reply=_one_of(on=[1], off=[0, 2])),
        _setting("backlight", _PERCENT, "0010"),
        _setting("contrast", _PERCENT, "0012"),
        *(_setting(key, _PERCENT, code, optional=key in ("saturation", "hue"))
          for key, code in _SLIDERS.items()),
        _setting("color_temperature", Range(2600, 10000, WORD, step=100, offset=-2600),
                 "0054"),
        _setting("picture_mode", _PICTURE_MODES, "021A", read_back=True),
        _setting("aspect_ratio", _ASPECTS, "0270", read_back=True),
        # 2 and 3 are the first and a later display of a chain with one remote control.
        _setting("remote_control", Toggle(on=1, off=4, wire=WORD), "023F",
                 reply=_one_of(on=[1, 2], off=[3, 4])),
        _setting("keypad", Toggle(on=0, off=1, wire=WORD), "00FB"),
        _setting("video_wall", _ON_IS_2, "02D3"),
        _setting("bezel_compensation", _ON_IS_2, "02D5"),
        _setting("power_on_delay", Range(0, 50, WORD), "02D8"),
        # Turning this off could leave a display with no way to be woken.
        Setting("network_standby", _ON_IS_2, read=_get("10D3"), optional=True),
        Setting("signal", Toggle(), read=_command("B1"), optional=True,
                reply=Reading(lambda data: _NO_SIGNAL not in data if data else None)),
        *(_diagnosis(key, codes) for key, codes in _FAULT_CODES.items()),
        # The selectors in these two are the only setters that a poll sends.
        Setting("temperature", Reading(_temperature),
                read=f"{_set('0278', 1)},{_get('0279')}"),
        _fans(1),
        Setting("operating_hours", Reading(_hours_from_half_hours), read=_get("00FF")),
        Setting("clock", Reading(_read_clock), read=_command("C211")),
        Setting("model", text(), read=_command("C217"), fixed=True),
        Setting("serial_number", text(), read=_command("C216"), fixed=True),
        Setting("firmware", text(), read=_command("CA0200"), at=2, fixed=True),
        # The two forms of the query put other bytes before the address.
        Setting("mac_address", Reading(lambda data: MAC.decode(data[-6:])),
                read=_command("C22A02"), fixed=True, lan_only=True),
    ),
    sources=Sources(codes=_REPORTED_INPUTS, built_in=("Media",)),
    buttons={"picture_reset": _set("02CB", 2), "sound_reset": _set("02CB", 4),
             "save_settings": _command("0C")},
    commands={"factory_reset": _set("02CB", 1)},
    fallbacks={_set("0060"): _set("1106"), _command("C22A02"): _command("C22000")},
    # Even a get of these is not safe.
    known_resets=tuple(
        kind(code) for kind in (_get, _set)
        for code in ("0004", "0006", "0008", "0231", "02CB", "02E4", "02F8", "1070")),
    # These can cut the link, or change an ID, the address or the security lock.
    traps=(rb"E(\x10\x3e|\x02\x3e|\x10\xd3|\x11\xcf|\x11\xf4)",
           rb"A(\xc2\x2b|\xc2\x1d|\xca\x0a)"),
    keys=Keys(_command("C21000"), _KEYS),
    clock=_set_clock,
    scheduler=nec_schedules.with_slots(Choice(_INPUTS.options)),
    tiling=_tiling,
    questions=(
        Question.about_waking("network_standby", _get("10D3"), _ON_IS_2,
                              _by_lan_power),
        Question("can_darken", _get("10B6"), _ANSWERED, _by_screen,
                 decides=[TURNING_OFF, SCREEN]),
        Question("speakers", _get("0062"), _ANSWERED, _by_speakers),
        Question("source_list", _command("CA0F00"), Reading(_listed_sources),
                 _by_source_list),
        Question("fans", _get("027A"), _MAXIMUM, _by_fans, decides=["fan_fault"]),
        Question("names_its_firmware", _command("CA0200"), _ANSWERED, _by_age,
                 decides=["signal", *_FAULT_CODES]),
        *(Question(f"{key}_maximum", _get(code), _MAXIMUM, partial(_by_maximum, key),
                   decides=[key]) for key, code in _SLIDERS.items()),
        Question("has_shared_lock", _command("CA32"), _ANSWERED, _by_shared_lock,
                 decides=["keypad", "remote_control"]),
        Question("counts_minutes", _get("11FE"), _ANSWERED, _by_minute_counter,
                 decides=["operating_hours"]),
        Question("has_events", nec_schedules.event_query(0), _ANSWERED,
                 _by_schedule_kind, decides=[SCHEDULER]),
    ),
)
# fmt: on
