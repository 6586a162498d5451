"""On and off times that a display stores and runs by itself."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import time, timedelta

from .errors import InvalidInputError
from .values import Choice

WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
SUNDAY_FIRST = ("sun", *WEEKDAYS[:-1])


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """One slot. With neither time, it is empty."""

    slot: int = 1
    on_time: time | None = None
    off_time: time | None = None
    weekdays: tuple[str, ...] = WEEKDAYS
    source: str | None = None
    volume: int | None = None
    playlist: int | None = None
    once: bool = False
    """It doesn't repeat in the following weeks."""
    paused: bool = False
    """It keeps its times, and does nothing."""
    second: Schedule | None = None
    """What else the display's own menu has put in the slot, with other days or so."""

    @property
    def empty(self) -> bool:
        """Tell whether the slot holds no time."""
        return self.on_time is None and self.off_time is None

    @property
    def enabled(self) -> bool:
        """Tell whether the slot does anything."""
        return not (self.empty or self.paused)


@dataclass(frozen=True, kw_only=True)
class Scheduler:
    """How a series stores schedules."""

    encode: Callable[[Schedule, timedelta], Sequence[str]] | None = None
    """Gives the commands, in hex, for a schedule and the local offset from UTC."""
    rewrite: Callable[[Schedule, bytes], Sequence[str]] | None = None
    """Replaces `encode` where the layout varies by model. It gets the slot as read."""
    pause: Callable[[int, bool, bytes], Sequence[str]] | None = None
    """Gives the commands that pause a slot, or resume it, from the slot as read.

    They change only its flag, so what a `Schedule` can't express stays as it is.
    """
    slots: int = 1
    fields: tuple[str, ...] = ()
    """Which of weekdays, source, volume, playlist, once and enabled it can store."""
    required: tuple[str, ...] = ()
    sources: Choice | None = None
    read: str | tuple[str, ...] | None = None
    """The query, which the slot's number follows, or else a query for each slot."""
    decode: Callable[[int, bytes], Schedule] | None = None
    read_back: bool = False

    def query(self, slot: int) -> str:
        """Return the query for a slot."""
        if isinstance(self.read, tuple):
            return self.read[slot - 1]
        return f"{self.read}{slot:02X}"

    def check_slot(self, slot: int) -> None:
        """Refuse a slot that the display doesn't have."""
        if not 1 <= slot <= self.slots:
            raise InvalidInputError("no_such_slot", slot=slot, slots=self.slots)

    def check(self, schedule: Schedule, sources: Collection[str] = ()) -> None:
        """Refuse a schedule that a display with these sources would store otherwise."""
        self.check_slot(schedule.slot)
        for name in ("weekdays", "source", "volume", "playlist", "once"):
            given = getattr(schedule, name) != getattr(Schedule(), name)
            if given and name not in self.fields:
                raise InvalidInputError(f"schedule_no_{name}")
        if schedule.paused and "enabled" not in self.fields:
            raise InvalidInputError("schedule_no_pause")
        for name in () if schedule.empty else self.required:
            if getattr(schedule, name) is None:
                raise InvalidInputError("schedule_needs", field=name)
        if self.sources and schedule.source not in (None, *sources):
            raise InvalidInputError(
                "schedule_source",
                source=schedule.source,
                options=", ".join(sources),
            )


def pack_days(days: Iterable[str], order: Sequence[str]) -> int:
    """Return a mask whose lowest bit is the first day in the order."""
    return sum(1 << order.index(day) for day in days)


def unpack_days(mask: int, order: Sequence[str]) -> tuple[str, ...]:
    """Return the days in a mask, Monday first."""
    return tuple(day for day in WEEKDAYS if mask >> order.index(day) & 1)


def hour_minute(moment: time | None) -> tuple[int, int]:
    """Return a time as two numbers, which are 0 if there is none."""
    return (0, 0) if moment is None else (moment.hour, moment.minute)
