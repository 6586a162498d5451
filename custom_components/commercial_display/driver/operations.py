"""One-offs, and commands with several fields.

Each function checks its input and returns an action for `Display.run`, so that
a call on many displays can be checked whole before anything is sent.
"""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial, wraps
from ipaddress import IPv4Address, IPv4Interface
from itertools import zip_longest
import struct
from typing import Concatenate

from .display import Display
from .errors import (
    DisplayError,
    InvalidInputError,
    NoReplyError,
    PortError,
    RefusedError,
)
from .on_off import restart
from .schedule import Schedule, Scheduler
from .table import SCHEDULER, TILING, VOLUME, Tile
from .values import WORD, Range

type Action[T] = Callable[[], Awaitable[T]]

MAX_TILES = 255
"""No series takes a larger wall."""


def _needed[T](display: Display, feature: T | None) -> T:
    if feature is None:
        raise InvalidInputError("not_supported", series=display.series.name)
    return feature


def _for_the_unit[T](
    display: Display, subject: str, build: Callable[[], Action[T]]
) -> Action[T]:
    """Build an action now, to check its input, and again if the table changes."""
    series, built = display.series, build()

    async def action() -> T:
        await display.settle(subject)
        return await (built if display.series is series else build())()

    return action


def _depends_on[**P, T](
    subject: str,
) -> Callable[
    [Callable[Concatenate[Display, P], Action[T]]],
    Callable[Concatenate[Display, P], Action[T]],
]:
    """Mark an operation whose bytes may depend on what the unit says that it is."""

    def decorate(
        operation: Callable[Concatenate[Display, P], Action[T]],
    ) -> Callable[Concatenate[Display, P], Action[T]]:
        @wraps(operation)
        def build(display: Display, /, *args: P.args, **kwargs: P.kwargs) -> Action[T]:
            return _for_the_unit(
                display, subject, partial(operation, display, *args, **kwargs)
            )

        return build

    return decorate


def _command(display: Display, name: str) -> str:
    return _needed(display, display.series.commands.get(name))


def _sends(display: Display, commands: Sequence[str]) -> Action[None]:
    async def action() -> None:
        for command in commands:
            await display.send(command)

    return action


def _asks[T](display: Display, query: str, decode: Callable[[bytes], T]) -> Action[T]:
    async def action() -> T:
        data = await display.ask(query)
        try:
            return decode(data)
        except (ValueError, struct.error) as err:
            raise DisplayError("unreadable_reply") from err

    return action


def press_button(display: Display, key: str) -> Action[None]:
    """Send a one-off. It is never repeated."""
    return _for_the_unit(display, key, partial(_press_button, display, key))


def _press_button(display: Display, key: str) -> Action[None]:
    command = _needed(display, display.series.buttons.get(key))

    async def action() -> None:
        try:
            await display.send_once(command)
        except RefusedError as err:
            if key == "vga_auto_adjust" and display.state.source != "VGA":
                err.suggest("refused_needs_vga")
            raise
        display.forget_assumed(display.series.resets.get(key, ()))
        display.changed_unseen()

    return partial(restart, display, command) if key == "reboot" else action


@_depends_on("clock")
def sync_clock(display: Display, now: Callable[[], datetime]) -> Action[None]:
    """Set the clock to the time at which the command's turn comes."""
    clock = _needed(display, display.series.clock)

    async def action() -> None:
        moment, older_clock = now(), display.series.older_clock
        fallbacks = older_clock(moment) if older_clock else ()
        for command, fallback in zip_longest(clock(moment), fallbacks):
            await display.send(command, fallback=fallback)
        display.changed_unseen()

    return action


@_depends_on("factory_reset")
def factory_reset(display: Display) -> Action[None]:
    """Erase the display's settings."""
    command = _command(display, "factory_reset")

    async def action() -> None:
        await restart(display, command)
        display.forget_assumed(display.settings)

    return action


def _scheduler(display: Display) -> Scheduler:
    return _needed(display, display.series.scheduler)


def _schedule_sources(display: Display, scheduler: Scheduler) -> dict[str, str]:
    """Return the scheduler's name for each of the display's sources that it holds."""
    listed = scheduler.sources
    return display.own_sources.in_schedules(listed) if listed else {}


async def _rewrite_slot(
    display: Display, scheduler: Scheduler, schedule: Schedule
) -> None:
    assert scheduler.rewrite is not None
    rewrite = partial(scheduler.rewrite, schedule)
    commands = await _asks(display, scheduler.query(schedule.slot), rewrite)()
    await _sends(display, commands)()


@_depends_on(SCHEDULER)
def set_schedule(
    display: Display, schedule: Schedule, offset: timedelta
) -> Action[None]:
    """Store a schedule, or with neither time clear its slot."""
    scheduler = _scheduler(display)
    if name := display.own_sources.former_names.get(schedule.source or ""):
        schedule = replace(schedule, source=name)
    if not schedule.empty:
        # Where a schedule must hold a source or a volume, use the current one.
        if "source" in scheduler.required and schedule.source is None:
            schedule = replace(schedule, source=display.state.source)
        if "volume" in scheduler.required and schedule.volume is None:
            schedule = replace(schedule, volume=display.state.values.get(VOLUME))
    sources = _schedule_sources(display, scheduler)
    scheduler.check(schedule, sources)
    if schedule.volume is not None:
        highest = display.preferences.max_volume
        schedule = replace(schedule, volume=min(schedule.volume, highest))
    sent = replace(schedule, source=sources.get(schedule.source or ""))
    if scheduler.encode:
        send = _sends(display, scheduler.encode(sent, offset))
    else:
        send = partial(_rewrite_slot, display, scheduler, sent)

    async def action() -> None:
        await send()
        if scheduler.read_back:
            stored = await get_schedules(display, schedule.slot)()
            if stored != [schedule]:
                raise DisplayError("not_applied")

    return action


@_depends_on(SCHEDULER)
def pause_schedule(display: Display, slot: int, paused: bool) -> Action[None]:
    """Pause or resume what a slot already holds."""
    scheduler = _scheduler(display)
    scheduler.check_slot(slot)
    if scheduler.pause is None:
        raise InvalidInputError("schedule_no_pause")
    read = get_schedules(display, slot)
    change = _asks(
        display, scheduler.query(slot), partial(scheduler.pause, slot, paused)
    )

    async def action() -> None:
        if all(part.empty for part in await read()):
            raise InvalidInputError("schedule_empty", slot=slot)
        await _sends(display, await change())()
        if scheduler.read_back and any(part.paused != paused for part in await read()):
            raise DisplayError("not_applied")

    return action


@_depends_on(SCHEDULER)
def get_schedules(display: Display, slot: int | None) -> Action[list[Schedule]]:
    """Read one slot, or all."""
    scheduler = _scheduler(display)
    if scheduler.read is None or scheduler.decode is None:
        raise InvalidInputError("schedule_unreadable", series=display.series.name)
    if slot is not None:
        scheduler.check_slot(slot)
    reads = [
        _asks(display, scheduler.query(n), partial(scheduler.decode, n))
        for n in (range(1, scheduler.slots + 1) if slot is None else [slot])
    ]
    sources = _schedule_sources(display, scheduler)
    names: dict[str | None, str] = {listed: name for name, listed in sources.items()}

    async def action() -> list[Schedule]:
        slots = [await read() for read in reads]
        stored = [part for each in slots for part in (each, each.second) if part]
        return [replace(s, source=names.get(s.source, s.source)) for s in stored]

    return action


def set_ambient_curve(
    display: Display, level: int | None, lux: Sequence[int]
) -> Action[None]:
    """Tie one backlight level, or all, to the light in the room."""
    name = "set_ambient_curve" if level is None else "set_ambient_level"
    data = _needed(display, display.series.ambient_curve).encode(level, lux)
    return partial(display.send, _command(display, name), data)


def get_ambient_curve(display: Display, level: int | None) -> Action[dict[int, int]]:
    """Read the light that one level, or each, is tied to."""
    name = "get_ambient_curve" if level is None else "get_ambient_level"
    curve = _needed(display, display.series.ambient_curve)
    query = _command(display, name) + curve.select(level).hex()
    return _asks(display, query, partial(curve.decode, level))


@_depends_on(TILING)
def set_wall_position(
    display: Display, rows: int, columns: int, position: int, zero_bezel: bool = False
) -> Action[None]:
    """Have the display show one tile of the picture, counted row by row from 1."""
    tiling = _needed(display, display.series.tiling)
    Range(1, rows * columns, WORD).encode(position)
    send = _sends(display, tiling(Tile(rows, columns, position, zero_bezel)))

    async def action() -> None:
        await send()
        display.changed_unseen()

    return action


def set_static_ip(
    display: Display, interface: IPv4Interface, gateway: IPv4Address, dns: IPv4Address
) -> Action[None]:
    """Give the display a fixed address."""
    command = _command(display, "set_static_ip")
    address, network = interface.ip, interface.network
    ends = (network.network_address, network.broadcast_address)
    if (
        address in ends
        or address.is_loopback
        or address.is_multicast
        or address.is_reserved
    ):
        raise InvalidInputError("address_unusable", address=address)
    if gateway not in network or gateway in (address, *ends):
        raise InvalidInputError("gateway_outside", gateway=gateway, network=network)
    data = _needed(display, display.series.static_ip)(interface, gateway, dns)

    async def action() -> None:
        try:
            await display.send_once(command, data)
        except NoReplyError:
            try:
                if await display.read("ip_address") != str(address):
                    raise DisplayError("not_applied") from None
            except NoReplyError, PortError:
                # On its own network port, a display that has moved goes silent.
                if not display.line.settings.lan:
                    raise
        display.changed_unseen()

    return action


async def send_raw(display: Display, data: bytes) -> bytes:
    """Send any bytes, in turn but whatever the power state, and return the reply."""
    reply = await display.run_in_any_state(
        partial(display.line.send_raw, display.display_id, data)
    )
    display.changed_unseen()
    return reply
