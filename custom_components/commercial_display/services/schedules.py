"""Actions for the on and off times that a display runs by itself."""

from dataclasses import replace
from datetime import time, timedelta
from typing import Any

from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.util import dt as dt_util

from ..coordinator import DisplayCoordinator
from ..driver import operations
from ..driver.errors import InvalidInputError
from ..driver.schedule import WEEKDAYS, Schedule
from ..validation import typed
from .fields import flag, given, optional_number
from .targets import run_on_all, targeted

SLOTS = 7
PLAYLISTS = 7


def _time(call: ServiceCall, field: str) -> time | None:
    return typed.time_of_day(call.data[field], field) if given(call, field) else None


def _slot(call: ServiceCall) -> int:
    return optional_number(call, "slot", 1, SLOTS) or 1


def _offset() -> timedelta:
    return dt_util.now().utcoffset() or timedelta()


async def _store(call: ServiceCall, schedule: Schedule) -> None:
    schedule = replace(schedule, slot=_slot(call))

    def prepare(coordinator: DisplayCoordinator) -> operations.Action[None]:
        own, scheduler = schedule, coordinator.display.series.scheduler
        if own.source and scheduler and scheduler.sources:
            own = replace(own, source=coordinator.sources.resolve(own.source))
        return operations.set_schedule(coordinator.display, own, _offset())

    await run_on_all(await targeted(call), prepare)


async def _pause(call: ServiceCall, paused: bool) -> None:
    """Pause or resume what a slot already holds."""
    slot = _slot(call)

    def prepare(coordinator: DisplayCoordinator) -> operations.Action[None]:
        display, scheduler = coordinator.display, coordinator.display.series.scheduler
        if scheduler:
            scheduler.check(Schedule(slot=slot, paused=True))
        read = operations.get_schedules(display, slot)

        async def action() -> None:
            stored, *others = await read()
            if others:
                raise InvalidInputError("schedule_in_two_parts", slot=slot)
            if stored.empty:
                raise InvalidInputError("schedule_empty", slot=slot)
            changed = replace(stored, paused=paused)
            await operations.set_schedule(display, changed, _offset())()

        return action

    await run_on_all(await targeted(call), prepare)


async def set_schedule(call: ServiceCall) -> None:
    """Fill a slot. Given nothing but `enabled`, pause or resume it."""
    days = call.data["weekdays"] if given(call, "weekdays") else WEEKDAYS
    schedule = Schedule(
        on_time=_time(call, "on_time"),
        off_time=_time(call, "off_time"),
        weekdays=typed.weekdays(days),
        source=str(call.data["source"]) if given(call, "source") else None,
        volume=optional_number(call, "volume", 0, 100),
        playlist=optional_number(call, "playlist", 1, PLAYLISTS),
        once=flag(call, "once"),
    )
    paused = not flag(call, "enabled", default=True)
    if given(call, "enabled") and schedule == Schedule():
        await _pause(call, paused)
    elif schedule.on_time == schedule.off_time:
        raise InvalidInputError("schedule_times")
    else:
        await _store(call, replace(schedule, paused=paused))


async def clear_schedule(call: ServiceCall) -> None:
    """Empty a slot."""
    await _store(call, Schedule())


def _describe(coordinator: DisplayCoordinator, schedule: Schedule) -> dict[str, Any]:
    """Return a slot in the fields that would set it."""
    fields = {
        "on_time": schedule.on_time and f"{schedule.on_time:%H:%M}",
        "off_time": schedule.off_time and f"{schedule.off_time:%H:%M}",
        "weekdays": None if schedule.empty else [*schedule.weekdays],
        "source": coordinator.sources.label(schedule.source),
        "volume": schedule.volume,
        "playlist": schedule.playlist,
        "once": schedule.once or None,
    }
    filled = {key: value for key, value in fields.items() if value is not None}
    return {"slot": schedule.slot, "enabled": schedule.enabled, **filled}


async def get_schedule(call: ServiceCall) -> ServiceResponse:
    """Read one slot, or all."""
    slot = optional_number(call, "slot", 1, SLOTS)
    displays = await targeted(call)
    found = await run_on_all(
        displays, lambda each: operations.get_schedules(each.display, slot)
    )
    return {
        key: {"schedules": [_describe(displays[key], each) for each in schedules]}
        for key, schedules in found.items()
    }
