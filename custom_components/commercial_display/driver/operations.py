"""One-offs, and commands with several fields.

Each function checks its input and returns an action for `Display.run`, so that
a call on many displays can be checked whole before anything is sent.
"""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from ipaddress import IPv4Address, IPv4Interface
import struct

from .channel import patiently
from .display import Display
from .errors import DisplayError, InvalidInputError, NoReplyError, PortError
from .exchange import Priority
from .on_off import restart
from .schedule import Schedule, Scheduler
from .table import VOLUME
from .values import WORD, Range

type Action[T] = Callable[[], Awaitable[T]]

MAX_TILES = 255
# fmt: off
AMBIENT_LUX = {
    0: (0, 487), 10: (500, 987), 20: (1000, 1487), 30: (1500, 1987), 40: (2000, 3987),
    50: (4000, 9987), 60: (10000, 16987), 70: (17000, 21987), 80: (22000, 25987),
    90: (26000, 29987), 100: (30000, 65535),
}
"""The light that each backlight level may be tied to."""
# fmt: on
_LEVEL = Range(0, 100, step=10)


def _needed[T](display: Display, feature: T | None) -> T:
    if feature is None:
        raise InvalidInputError("not_supported", series=display.series.name)
    return feature


def _command(display: Display, name: str) -> str:
    return _needed(display, display.series.commands.get(name))


def _sends(display: Display, commands: Sequence[str]) -> Action[None]:
    async def action() -> None:
        for command in commands:
            await patiently(partial(display.channel.send, command))

    return action


def _asks[T](display: Display, query: str, decode: Callable[[bytes], T]) -> Action[T]:
    async def action() -> T:
        data = await patiently(partial(display.channel.ask, query, Priority.COMMAND))
        try:
            return decode(data)
        except (ValueError, struct.error) as err:
            raise DisplayError("unreadable_reply") from err

    return action


def press_button(display: Display, key: str) -> Action[None]:
    """Send a one-off. It is never repeated."""
    command = display.series.buttons[key]

    async def action() -> None:
        await display.channel.send(command, once=True)
        display.forget_assumed(display.series.resets.get(key, ()))
        display.changed_unseen()

    return partial(restart, display, command) if key == "reboot" else action


def sync_clock(display: Display, now: Callable[[], datetime]) -> Action[None]:
    """Set the clock to the time at which the command's turn comes."""
    clock = _needed(display, display.series.clock)

    async def action() -> None:
        await _sends(display, clock(now()))()
        display.changed_unseen()

    return action


def factory_reset(display: Display) -> Action[None]:
    """Erase the display's settings."""
    command = _command(display, "factory_reset")

    async def action() -> None:
        await restart(display, command)
        display.forget_assumed(display.settings)

    return action


def _scheduler(display: Display) -> Scheduler:
    return _needed(display, display.series.scheduler)


def set_schedule(
    display: Display, schedule: Schedule, offset: timedelta
) -> Action[None]:
    """Store a schedule, or with neither time clear its slot."""
    scheduler = _scheduler(display)
    if schedule.enabled:
        # Where the display insists on a source or a volume, keep today's.
        if "source" in scheduler.required and schedule.source is None:
            schedule = replace(schedule, source=display.state.source)
        if "volume" in scheduler.required and schedule.volume is None:
            schedule = replace(schedule, volume=display.state.values.get(VOLUME))
    scheduler.check(schedule)
    send = _sends(display, scheduler.encode(schedule, offset))

    async def action() -> None:
        await send()
        if scheduler.read_back:
            (stored,) = await get_schedules(display, schedule.slot)()
            if stored != schedule:
                raise DisplayError("not_applied")

    return action


def get_schedules(display: Display, slot: int | None) -> Action[list[Schedule]]:
    """Read one slot, or all."""
    scheduler = _scheduler(display)
    if scheduler.read is None or scheduler.decode is None:
        raise InvalidInputError("schedule_unreadable", series=display.series.name)
    if slot is not None:
        scheduler.check_slot(slot)
    reads = [
        _asks(display, f"{scheduler.read}{n:02X}", partial(scheduler.decode, n))
        for n in (range(1, scheduler.slots + 1) if slot is None else [slot])
    ]

    async def action() -> list[Schedule]:
        return [await read() for read in reads]

    return action


def _lux(level: int, lux: int) -> bytes:
    minimum, maximum = AMBIENT_LUX[level]
    if not minimum <= lux <= maximum:
        raise InvalidInputError(
            "lux_out_of_range", level=level, minimum=minimum, maximum=maximum
        )
    return WORD.pack(lux)


def set_ambient_curve(
    display: Display, level: int | None, lux: Sequence[int]
) -> Action[None]:
    """Tie one backlight level, or all eleven, to the light in the room."""
    name = "set_ambient_curve" if level is None else "set_ambient_level"
    command = _command(display, name)
    data = b"" if level is None else _LEVEL.encode(level)
    levels = list(AMBIENT_LUX) if level is None else [level]
    if len(lux) != len(levels):
        raise InvalidInputError("lux_count")
    data += b"".join(map(_lux, levels, lux, strict=True))
    return _sends(display, [command + data.hex()])


def get_ambient_curve(display: Display, level: int | None) -> Action[dict[int, int]]:
    """Read the light that one level, or each, is tied to."""
    if level is None:
        return _asks(
            display,
            _command(display, "get_ambient_curve"),
            lambda data: dict(
                zip(AMBIENT_LUX, struct.unpack_from(">11H", data), strict=True)
            ),
        )
    return _asks(
        display,
        _command(display, "get_ambient_level") + _LEVEL.encode(level).hex(),
        lambda data: {level: struct.unpack_from(">xH", data)[0]},
    )


def set_wall_position(
    display: Display, rows: int, columns: int, position: int
) -> Action[None]:
    """Have the display show one tile of the picture, counted row by row from 1."""
    command = _command(display, "set_wall_position")
    if rows * columns > MAX_TILES:
        raise InvalidInputError("wall_too_large", maximum=MAX_TILES)
    data = bytes([columns, rows]) + Range(1, rows * columns).encode(position)
    return _sends(display, [command + data.hex()])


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
    data = b"".join(part.packed for part in (address, network.netmask, gateway, dns))

    async def action() -> None:
        try:
            await display.channel.send(command, data, once=True)
        except NoReplyError:
            try:
                if await display.read("ip_address") != str(address):
                    raise DisplayError("not_applied") from None
            except NoReplyError, PortError:
                # On its own port, going quiet is what a display that moved does.
                if not display.line.settings.lan:
                    raise
        display.changed_unseen()

    return action


async def send_raw(display: Display, data: bytes) -> bytes:
    """Send any bytes, in turn but whatever the power state, and return the reply."""
    reply = await display.commands.submit(
        partial(display.line.send_raw, display.channel.display_id, data)
    )
    display.changed_unseen()
    return reply
