"""NEC's two kinds of schedule.

Older displays have slots with an on time and an off time. Newer ones have a list of
events, each of which turns on or off. There, two neighboring events make one slot.
"""

from dataclasses import replace
from datetime import time, timedelta
from functools import partial

from ..framing.nec import COMMAND
from ..schedule import WEEKDAYS, Schedule, Scheduler, pack_days, unpack_days
from ..values import Choice

_SLOTS = 7
_ON, _OFF = 1, 2
_DAILY, _WEEKLY, _ENABLED = 0x01, 0x02, 0x04
_REPEATING_DAYS = {_DAILY: WEEKDAYS, 0x08: WEEKDAYS[:5], 0x10: WEEKDAYS[5:]}
"""The flags that stand for some days, whatever the days' own byte says."""
_ON_HOLIDAYS = 0x20
_KEEP = 0
"""As a source or a picture mode, this leaves the last one."""
_NO_TIME = (24, 60)
_NO_DATE = (0x64, 0x0D, 0x20)
_SLOT_FLAGS_AT, _EVENT_FLAGS_AT = 7, 6
_FIELDS = ("weekdays", "source", "enabled")


def _command(code: str, *data: int) -> str:
    return COMMAND.hex() + code + bytes(data).hex()


def event_query(number: int) -> str:
    """Return the query for an event, counted from 0."""
    return _command("C23D", number)


def _write_time(moment: time | None) -> tuple[int, int]:
    return _NO_TIME if moment is None else (moment.hour, moment.minute)


def _read_time(hour: int, minute: int) -> time | None:
    return None if hour == _NO_TIME[0] or minute == _NO_TIME[1] else time(hour, minute)


def _write_details(inputs: Choice, schedule: Schedule) -> list[int]:
    """Return the source, days, flags and picture mode. Some lack the daily flag."""
    if schedule.empty:
        return [_KEEP, 0, 0, _KEEP]
    source = inputs.options[schedule.source] if schedule.source else _KEEP
    flags = _WEEKLY | (_ENABLED if schedule.enabled else 0)
    return [source, pack_days(schedule.weekdays, WEEKDAYS), flags, _KEEP]


def _with_details(inputs: Choice, times: Schedule, data: bytes) -> Schedule:
    _, mask, flags = data[:3]
    if times.empty:
        return times
    days = {*unpack_days(mask, WEEKDAYS)}
    days.update(*(named for flag, named in _REPEATING_DAYS.items() if flags & flag))
    return replace(
        times,
        weekdays=tuple(day for day in WEEKDAYS if day in days),
        source=inputs.decode(data),
        once=not flags & (_WEEKLY | _ON_HOLIDAYS | sum(_REPEATING_DAYS)),
        paused=not flags & _ENABLED,
    )


def _with_pause(data: bytes, flags_at: int, paused: bool) -> bytes:
    changed = bytearray(data)
    changed[flags_at] = data[flags_at] & ~_ENABLED | (0 if paused else _ENABLED)
    return bytes(changed)


def _pause_slot(_: int, paused: bool, data: bytes) -> list[str]:
    return [_command("C222", *_with_pause(data, _SLOT_FLAGS_AT, paused))]


def _write_slot(inputs: Choice, schedule: Schedule, _: timedelta) -> list[str]:
    times = [*_write_time(schedule.on_time), *_write_time(schedule.off_time)]
    details = _write_details(inputs, schedule)
    return [_command("C222", schedule.slot - 1, *times, *details, *bytes(7))]


def _read_slot(inputs: Choice, slot: int, data: bytes) -> Schedule:
    _, on_hour, on_minute, off_hour, off_minute = data[:5]
    on_time, off_time = _read_time(on_hour, on_minute), _read_time(off_hour, off_minute)
    times = Schedule(slot=slot, on_time=on_time, off_time=off_time)
    return _with_details(inputs, times, data[5:])


def _write_events(inputs: Choice, schedule: Schedule, _: timedelta) -> list[str]:
    """Write both of a slot's events. The source goes with the one that turns on."""
    on = replace(schedule, off_time=None)
    off = replace(schedule, on_time=None, source=on.source if on.empty else None)
    return [
        _command(
            "C23E",
            2 * (schedule.slot - 1) + kind - _ON,
            kind,
            *_write_time(event.on_time or event.off_time),
            *_write_details(inputs, event),
            *_NO_DATE,
            *bytes(4),
        )
        for kind, event in ((_ON, on), (_OFF, off))
    ]


def _split_events(data: bytes) -> tuple[bytes, bytes]:
    """Return the two replies, which have one byte between them."""
    size = len(data) // 2
    return data[:size], data[size + 1 :]


def _pause_events(_: int, paused: bool, data: bytes) -> list[str]:
    """Change each event that holds a time, and leave an empty one alone."""
    return [
        _command("C23E", *_with_pause(event, _EVENT_FLAGS_AT, paused))
        for event in _split_events(data)
        if event[1] in (_ON, _OFF) and _read_time(*event[2:4])
    ]


def _read_event(inputs: Choice, slot: int, data: bytes) -> Schedule:
    _, kind, hour, minute = data[:4]
    moment = _read_time(hour, minute)
    on_time, off_time = (moment if kind == each else None for each in (_ON, _OFF))
    times = Schedule(slot=slot, on_time=on_time, off_time=off_time)
    return _with_details(inputs, times, data[4:])


def _read_events(inputs: Choice, slot: int, data: bytes) -> Schedule:
    """Join a slot's events, unless the display's menu has made them unlike."""
    events = [_read_event(inputs, slot, event) for event in _split_events(data)]
    first, second = sorted(events, key=lambda each: (each.empty, not each.on_time))
    if second.empty:
        return first
    as_first = replace(first, on_time=None, off_time=second.off_time)
    if first.on_time and replace(second, source=first.source) == as_first:
        return replace(first, off_time=second.off_time)
    return replace(first, second=second)


def with_slots(inputs: Choice) -> Scheduler:
    """Return the scheduler of an older display."""
    return Scheduler(
        encode=partial(_write_slot, inputs),
        pause=_pause_slot,
        slots=_SLOTS,
        fields=_FIELDS,
        sources=inputs,
        read=tuple(_command("C221", number) for number in range(_SLOTS)),
        decode=partial(_read_slot, inputs),
        read_back=True,
    )


def with_events(inputs: Choice, events: int) -> Scheduler:
    """Return the scheduler of a display that has so many events."""
    firsts = range(0, events, 2)
    return replace(
        with_slots(inputs),
        encode=partial(_write_events, inputs),
        pause=_pause_events,
        slots=len(firsts),
        read=tuple(f"{event_query(n)},{event_query(n + 1)}" for n in firsts),
        decode=partial(_read_events, inputs),
    )
