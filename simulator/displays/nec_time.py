"""NEC's clock and its two kinds of schedule. Slot 00 is "1" in the state."""

from __future__ import annotations

from datetime import date, datetime
from typing import Any

from .base import Command
from .nec_protocol import NecProtocol
from .nec_sources import SOURCES, fitted
from .values import (
    ON_IS_1,
    WEEKDAYS,
    Choice,
    Range,
    days_of,
    mask_of,
    sized,
    time_bytes,
    time_text,
)

NO_TIME, NO_DATE = bytes([24, 60]), bytes([100, 13, 32])
EVENTS = Choice({"on": 1, "off": 2})
FLAGS = ("every_day", "repeat", "enabled")


def _get_clock(display: NecProtocol, _data: bytes) -> bytes:
    clock = datetime.fromisoformat(display.state["clock"])
    day = [clock.year - 2000, clock.month, clock.day, clock.isoweekday() % 7]
    summer = display.state.get("summer_time", False)
    return display.hex(bytes([*day, clock.hour, clock.minute, summer]))


def _set_clock(display: NecProtocol, data: bytes) -> None:
    """Set the clock. A wrong weekday is refused, since it would move the schedules."""
    year, month, day, weekday, hour, minute, summer = sized(data, 7)
    today = date(2000 + Range(0, 99).check(year), month, day)
    if weekday != today.isoweekday() % 7:
        raise ValueError("That date is another day of the week")
    changes = {"clock": f"{today}T{time_text(hour, minute)}:00"}
    if "summer_time" in display.state:
        changes["summer_time"] = ON_IS_1.decode(summer)
    elif summer:
        raise ValueError("This model has no summer time in its clock")
    display.state.update(changes)


GET_CLOCK, SET_CLOCK = Command("clock", _get_clock), Command("clock", _set_clock)


def _read_time(data: bytes) -> str | None:
    hour, minute = data
    return (
        None if hour == NO_TIME[0] or minute == NO_TIME[1] else time_text(hour, minute)
    )


def _write_time(moment: str | None) -> bytes:
    return time_bytes(moment) if moment else NO_TIME


def _read_shared(display: NecProtocol, data: bytes, modes: Choice) -> dict[str, Any]:
    """Read the source, days, flags and picture mode, which both kinds have."""
    source, days, flags, mode = data
    schedule = {
        "source": Choice(fitted(display)).decode(source) if source else None,
        "days": days_of(Range(0, 0x7F).check(days), WEEKDAYS),
        **{name: bool(flags >> bit & 1) for bit, name in enumerate(FLAGS)},
        "picture_mode": modes.decode(mode) if mode else None,
    }
    other_flags = flags >> len(FLAGS) << len(FLAGS)
    return schedule | ({"other_flags": other_flags} if other_flags else {})


def _write_shared(display: NecProtocol, stored: dict[str, Any], modes: Choice) -> bytes:
    stored = {"enabled": bool(stored)} | stored
    flags = sum(stored.get(name, False) << bit for bit, name in enumerate(FLAGS))
    return bytes(
        [
            Choice({**SOURCES.codes, **fitted(display)}).encode(
                stored.get("source") or 0
            ),
            mask_of(stored.get("days", []), WEEKDAYS),
            flags | stored.get("other_flags", 0),
            modes.encode(stored.get("picture_mode") or 0),
        ]
    )


def _slot(data: bytes, count: int) -> int:
    return Range(1, count).check(data[0] + 1)


def paired_schedules(modes: Choice) -> tuple[Command, Command]:
    """Return the query and the setter of seven schedules with an on and an off time."""

    def get(display: NecProtocol, data: bytes) -> bytes:
        stored = display.state["schedules"].get(str(_slot(sized(data, 1), 7)), {})
        times = _write_time(stored.get("on")) + _write_time(stored.get("off"))
        return display.hex(
            data + times + _write_shared(display, stored, modes) + bytes(7)
        )

    def put(display: NecProtocol, data: bytes) -> None:
        slot = _slot(sized(data, 16), 7)
        times = {"on": _read_time(data[1:3]), "off": _read_time(data[3:5])}
        display.store_schedule(slot, times | _read_shared(display, data[5:9], modes))

    return Command("schedules", get), Command("schedules", put)


def event_schedules(
    modes: Choice, slots: int, *, daily: bool
) -> tuple[Command, Command]:
    """Return the query and the setter of schedules that hold one event each."""

    def get(display: NecProtocol, data: bytes) -> bytes:
        stored = display.state["schedules"].get(str(_slot(sized(data, 1), slots)), {})
        event = stored.get("event", "off" if stored.get("off") else "on")
        when = NO_DATE
        if stored.get("date"):
            day = date.fromisoformat(stored["date"])
            when = bytes([day.year - 2000, day.month, day.day])
        return display.hex(
            bytes([*data, EVENTS.encode(event), *_write_time(stored.get(event))])
            + _write_shared(display, stored, modes)
            + bytes([*when, stored.get("order", 0), 0, 0, 0])
        )

    def put(display: NecProtocol, data: bytes) -> None:
        slot, event = _slot(sized(data, 15), slots), EVENTS.decode(data[1])
        year, month, day, order = data[8:12]
        has_date = data[8:11] not in (NO_DATE, bytes(3))
        schedule = {
            "event": event,
            **dict.fromkeys(EVENTS.codes),
            event: _read_time(data[2:4]),
            **_read_shared(display, data[4:8], modes),
            "date": str(date(2000 + year, month, day)) if has_date else None,
            "order": order,
        }
        if schedule["every_day"] and not daily:
            raise ValueError("This model has no daily flag")
        display.store_schedule(slot, schedule)

    return Command("schedules", get), Command("schedules", put)
