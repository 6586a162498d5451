"""LG's clock, and its two lists of timers, in which a slot can't be chosen."""

from __future__ import annotations

from datetime import date, datetime, time

from .base import Command
from .lg_protocol import FIRST_TIMER_QUERY, LgProtocol
from .values import (
    SLOT,
    SUNDAY_FIRST,
    WEEKDAYS,
    Choice,
    Range,
    days_of,
    mask_of,
    sized,
    time_bytes,
    time_text,
)

FIRST_YEAR = 2010
UNSET_CLOCK = "2010-01-01T00:00:00"
NAMES = ("once", "daily", "mon_to_fri", "mon_to_sat", "sat_and_sun", *SUNDAY_FIRST)
REPEATS = Choice({name: code for code, name in enumerate(NAMES, 1)})
DELETE_ALL, NO_TIME = 0xE0, b"\xff\xff"


def _clock(display: LgProtocol) -> datetime:
    return datetime.fromisoformat(display.state["clock"] or UNSET_CLOCK)


def _store_clock(display: LgProtocol, today: date, moment: time) -> None:
    if display.state["time_sync"]:
        raise ValueError("The clock is synchronised")
    display.state["clock"] = f"{today}T{moment}"


def get_date(display: LgProtocol, _data: bytes) -> bytes:
    """Report the year, month and day."""
    clock = _clock(display)
    return display.hex(bytes([clock.year - FIRST_YEAR, clock.month, clock.day]))


def set_date(display: LgProtocol, data: bytes) -> None:
    """Set the year, month and day."""
    year, month, day = sized(data, 3)
    _store_clock(display, date(FIRST_YEAR + year, month, day), _clock(display).time())


def get_time(display: LgProtocol, _data: bytes) -> bytes:
    """Report the hour, minute and second."""
    clock = _clock(display)
    return display.hex(bytes([clock.hour, clock.minute, clock.second]))


def set_time(display: LgProtocol, data: bytes) -> None:
    """Set the hour, minute and second."""
    hour, minute, second = sized(data, 3)
    _store_clock(display, _clock(display).date(), time(hour, minute, second))


def _read_repeat(display: LgProtocol, code: int) -> str:
    if display.faults.timer_day_mask:
        return ",".join(days_of(Range(1, 0x7F).check(code), WEEKDAYS))
    repeat: str = REPEATS.decode(code)
    if repeat == "once" and not display.faults.older_model:
        raise ValueError("Only older models run a timer once")
    return repeat


def _write_repeat(display: LgProtocol, repeat: str) -> int:
    if display.faults.timer_day_mask:
        return mask_of(repeat.split(","), WEEKDAYS)
    return REPEATS.encode(repeat)


def timers(key: str) -> tuple[Command, Command]:
    """Return the query and the setter of a list of timers such as "daily 07:30"."""

    def get(display: LgProtocol, data: bytes) -> bytes:
        slot = SLOT.decode(sized(data, 3)[0] - FIRST_TIMER_QUERY)
        head = b"" if display.faults.timer_reply_lacks_slot else data[:1]
        if slot <= len(display.state[key]):
            repeat, moment = str(display.state[key][slot - 1]).split()
            timer = bytes([_write_repeat(display, repeat)]) + time_bytes(moment)
            return display.hex(head + timer)
        if display.faults.empty_timer_reads_ff:
            return display.hex(head + b"\xff" + NO_TIME)
        raise ValueError("The slot is empty")

    def put(display: LgProtocol, data: bytes) -> None:
        code, hour, minute = sized(data, 3)
        stored = list(display.state[key])
        if data[1:] == NO_TIME:
            slot = Range(0, 7).decode(code - DELETE_ALL)
            display.state[key] = stored[: slot - 1] + stored[slot:] if slot else []
            return
        if not display.state["clock"]:
            raise ValueError("The clock is not set")
        if len(stored) >= (display.faults.timer_slots or SLOT.high):
            raise ValueError("The list is full")
        stored.append(f"{_read_repeat(display, code)} {time_text(hour, minute)}")
        display.state[key] = sorted(stored, key=lambda timer: str(timer)[-5:])

    return Command(key, get), Command(key, put)
