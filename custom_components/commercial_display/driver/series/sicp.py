"""What Philips and iiyama LH share: the SICP commands, each in its own framing.

A query's code can't be told from its setter's: 18 goes with 19, but 47 with 46.
"""

from collections.abc import Collection, Mapping
from datetime import time
from functools import partial

from ..errors import InvalidInputError
from ..schedule import WEEKDAYS, Schedule, Scheduler, pack_days, unpack_days
from ..table import PROTOCOL_VERSION, Group, Setting, Sources
from ..values import (
    BYTE,
    WORD,
    Choice,
    Range,
    Reading,
    Toggle,
    followed_by,
    numbered,
    text,
)

PERCENT = Range(0, 100)
_EVERY_WEEK = 0x01
_NO_TIME = (24, 60)
_SCHEDULE_SIZE = 7
"""Without the playlist byte, which only some models have."""
_PLAYLISTS = range(1, 8)

# fmt: off
INPUTS = {
    "HDMI 1": 0x0D, "HDMI 2": 0x06, "HDMI 3": 0x0F, "HDMI 4": 0x19, "DisplayPort": 0x0A,
    "DisplayPort 2": 0x07, "DVI": 0x0E, "VGA": 0x05, "OPS": 0x0B, "USB": 0x0C,
    "USB 2": 0x08, "AV": 0x01, "YPbPr": 0x03, "Browser": 0x10, "CMS": 0x11,
    "Media Server": 0x12, "Storage": 0x13, "Media": 0x16, "PDF": 0x17, "Custom": 0x18,
}
SOURCES = Sources(built_in=("Browser", "CMS", "Media", "PDF", "Custom", "CMND", "Home"))
_COLOR_TEMPERATURES = Choice({
    "native": 0x01, "10000_k": 0x03, "9300_k": 0x04, "7500_k": 0x05, "6500_k": 0x06,
    "5000_k": 0x09, "4000_k": 0x0A, "3000_k": 0x0D, "custom_1": 0x00, "custom_2": 0x12,
})
# 03, 04 and 07 lock all but power or volume. 05 and 06 are places in a chain.
_UNLOCKED = {1: True, 2: False, 3: False, 4: False, 5: True, 6: False, 7: False}

_lock = partial(Setting, value=Toggle(on=1, off=2),
                reply=Reading(lambda data: _UNLOCKED.get(BYTE.read(data) or 0)))
_volume = partial(Setting, value=PERCENT, write="44", read="45", group=Group(longest=2))
picture = partial(Setting, write="32", read="33", group=Group(longest=7))
tone = partial(Setting, write="42", read="43", group=Group(longest=2))

POWER_ON_MODE = Setting("power_on_mode", numbered("standby on last"), "A3", "A4")
ROWS = (
    Setting("power", Toggle(on=2, off=1), "18", "19"),
    _volume("volume", follower_at=1),
    _volume("line_out_volume", at=1, optional=True),
    picture("brightness", PERCENT),
    picture("saturation", PERCENT, at=1),
    picture("contrast", PERCENT, at=2),
    picture("sharpness", PERCENT, at=3),
    picture("hue", PERCENT, at=4),
    picture("black_level", PERCENT, at=5),
    picture("gamma", numbered("native s_curve 2_2 2_4 dicom", start=1), at=6),
    Setting("color_temperature", _COLOR_TEMPERATURES, "34", "35"),
    Setting("aspect_ratio", numbered("4_3 custom real full 21_9 dynamic 16_9"),
            "3A", "3B"),
    _lock("remote_control", write="1C", read="1D"),
    _lock("keypad", write="1A", read="1B"),
    POWER_ON_MODE,
    Setting("operating_hours", Range(0, 0xFFFF, WORD), read="0F 02"),
    Setting("model", text(), read="A1 00", fixed=True),
    Setting("firmware", text(), read="A1 01", fixed=True),
    Setting(PROTOCOL_VERSION, text(), read="A2 00", fixed=True),
    Setting("platform", text(), read="A2 01", fixed=True),
    Setting("serial_number", text(), read="15", fixed=True),
)
# fmt: on


def source(inputs: Mapping[str, int], rest: str) -> Setting:
    """Return the source row for a series whose setter ends in these bytes."""
    choice = Choice(inputs, followed_by(rest))
    return Setting("source", choice, "AC", "AD", reply=Reading(BYTE.read))


def _write_schedule(
    inputs: Choice, players: Collection[int], schedule: Schedule, stored: bytes
) -> list[str]:
    """Write a slot in the size that the display has it."""
    if len(stored) < _SCHEDULE_SIZE:
        raise ValueError("not a schedule")
    has_playlist = len(stored) > _SCHEDULE_SIZE
    if schedule.playlist and not has_playlist:
        raise InvalidInputError("schedule_no_playlist")
    days = pack_days(schedule.weekdays, WEEKDAYS) << 1
    days |= 0 if schedule.once else _EVERY_WEEK
    data = [schedule.slot << 4 | schedule.enabled]
    for moment in (schedule.on_time, schedule.off_time):
        data += _NO_TIME if moment is None else (moment.hour, moment.minute)
    code = inputs.options[schedule.source] if schedule.source else stored[5]
    data += (code, days if schedule.enabled else 0)
    if has_playlist:
        playlist = schedule.playlist or 0
        if code in players and not playlist:
            is_its_own = code == stored[5] and stored[_SCHEDULE_SIZE] in _PLAYLISTS
            playlist = stored[_SCHEDULE_SIZE] if is_its_own else _PLAYLISTS[0]
        data.append(playlist)
    return ["5A" + bytes(data).hex()]


def _read_time(hour: int, minute: int) -> time | None:
    return None if hour == _NO_TIME[0] or minute == _NO_TIME[1] else time(hour, minute)


def _read_schedule(inputs: Choice, slot: int, data: bytes) -> Schedule:
    enabled, on_hour, on_minute, off_hour, off_minute, _, days = data[:_SCHEDULE_SIZE]
    if not enabled & 0x0F:
        return Schedule(slot=slot)
    return Schedule(
        slot=slot,
        on_time=_read_time(on_hour, on_minute),
        off_time=_read_time(off_hour, off_minute),
        weekdays=unpack_days(days >> 1, WEEKDAYS),
        source=inputs.decode(data[5:]),
        playlist=BYTE.read(data[_SCHEDULE_SIZE:]) or None,
        once=not days & _EVERY_WEEK,
    )


def scheduler(
    inputs: Mapping[str, int] | None, needs_playlist: Collection[str] = ()
) -> Scheduler:
    """Return the scheduler for these inputs. With None, a slot keeps its source.

    A source that `needs_playlist` and is given none keeps the slot's, or else gets 1.
    """
    choice = Choice(inputs or {})
    players = [choice.options[name] for name in needs_playlist]
    return Scheduler(
        rewrite=partial(_write_schedule, choice, players),
        slots=7,
        fields=("weekdays", *(("source", "playlist") if inputs else ()), "once"),
        required=("source",) if inputs else (),
        sources=choice if inputs else None,
        read="5B",
        decode=partial(_read_schedule, choice),
    )
