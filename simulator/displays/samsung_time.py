"""Samsung's clock and timers, which count hours from 1 to 12."""

from __future__ import annotations

from datetime import date, datetime, time
from typing import Any

from .base import Command, Display
from .values import (
    ON_IS_1,
    PERCENT,
    SUNDAY_FIRST,
    Choice,
    Range,
    days_of,
    mask_of,
    sized,
    time_bytes,
    time_text,
    words,
)

UNSET = 0xFF
REPEATS = words("once daily mon_to_fri mon_to_sat sat_and_sun by_days")
DAYS, HOLIDAYS = Range(0, 0x7F), Range(0, 3)


def _from_12_hours(hour: int, am_flag: int) -> int:
    return Range(1, 12).check(hour) % 12 + (0 if ON_IS_1.decode(am_flag) else 12)


def _to_12_hours(hour: int) -> tuple[int, bool]:
    """Return the hour on the dial, and whether it is before noon."""
    return hour % 12 or 12, hour < 12


def clock(*, with_seconds: bool) -> tuple[Command, Command]:
    """Return the query and the setter of a clock command. A unit has only one."""

    def require_this_command(display: Display) -> None:
        if display.faults.old_clock == with_seconds:
            raise ValueError("This unit has the other clock command")

    def get(display: Display, _data: bytes) -> bytes:
        require_this_command(display)
        now = datetime.fromisoformat(display.state["clock"] or "2000-01-01")
        hour, am_flag = _to_12_hours(now.hour)
        hour, minute = (hour, now.minute) if display.state["clock"] else (UNSET, UNSET)
        second = [now.second] if with_seconds else []
        year = now.year.to_bytes(2)
        return bytes([now.day, hour, minute, *second, now.month, *year, am_flag])

    def put(display: Display, data: bytes) -> None:
        require_this_command(display)
        if not with_seconds:
            data = data[:3] + b"\0" + data[3:]
        day, hour, minute, second, month, *year, am_flag = sized(data, 8)
        today = date(int.from_bytes(year), month, day)
        moment = time(_from_12_hours(hour, am_flag), minute, second)
        display.state["clock"] = f"{today}T{moment}"

    return Command("clock", get), Command("clock", put)


def _read_half(half: str, data: bytes) -> dict[str, str | None]:
    """Read the on or off time. One that is not enabled is kept as paused."""
    hour, minute, am_flag, enabled = data
    moment = time_text(_from_12_hours(hour, am_flag), minute)
    if ON_IS_1.decode(enabled):
        return {half: moment}
    return {half: None, f"paused_{half}": moment}


def _write_half(half: str, stored: dict[str, Any]) -> bytes:
    if not (moment := stored.get(half) or stored.get(f"paused_{half}")):
        return bytes([UNSET, UNSET, 1, 0])
    hour, minute = time_bytes(moment)
    hour, am_flag = _to_12_hours(hour)
    return bytes([hour, minute, am_flag, bool(stored.get(half))])


def _day_prefixes(display: Display) -> tuple[str, ...]:
    """Older units repeat both halves alike; newer ones have days for each."""
    return ("",) if display.faults.short_timers else ("", "off_")


def timer(slot: int, sources: Choice) -> tuple[Command, Command]:
    """Return the query and the setter of one timer."""

    def get(display: Display, _data: bytes) -> bytes:
        stored = display.state["schedules"].get(str(slot), {})
        reply = _write_half("on", stored) + _write_half("off", stored)
        for prefix in _day_prefixes(display):
            days = stored.get(f"{prefix}days", stored.get("days", []))
            usual = stored.get("repeat", "by_days" if days else "once")
            repeat = REPEATS.encode(stored.get(f"{prefix}repeat", usual))
            reply += bytes([repeat, mask_of(days, SUNDAY_FIRST)])
        source = sources.encode(stored.get("source", "HDMI 1"))
        volume, holidays = stored.get("volume", 10), stored.get("holidays", 0)
        return reply + bytes([volume, source, holidays])

    def put(display: Display, data: bytes) -> None:
        prefixes = _day_prefixes(display)
        *repeats, volume, source, holidays = sized(data, 11 + 2 * len(prefixes))[8:]
        stored: dict[str, Any] = {
            **_read_half("on", data[:4]),
            **_read_half("off", data[4:8]),
            "volume": PERCENT.decode(volume),
            "source": sources.decode(source),
            "holidays": HOLIDAYS.decode(holidays),
        }
        if stored["source"] == "Mirroring":
            raise ValueError("A timer can't start mirroring")
        for index, prefix in enumerate(prefixes):
            repeat, days = repeats[2 * index : 2 * index + 2]
            stored[f"{prefix}repeat"] = REPEATS.decode(repeat)
            stored[f"{prefix}days"] = days_of(DAYS.decode(days), SUNDAY_FIRST)
        display.store_schedule(slot, stored)

    return Command("schedules", get), Command("schedules", put)
