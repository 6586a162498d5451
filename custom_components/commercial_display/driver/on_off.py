"""Turning a display on so that its screen is lit, and off so that it can be undone."""

import asyncio
from collections.abc import Awaitable
from contextlib import suppress
from functools import partial

from .display import Display
from .errors import DisplayError, NoReplyError, PortError, RefusedError
from .exchange import Priority
from .table import POWER, SCREEN
from .wake import send_wake


def turn_on(
    display: Display, broadcast: bool = False, helped: bool = False
) -> Awaitable[None]:
    """Start the display. Helped means that something else is waking it too."""
    if display.power.booting and not display.commands:
        return asyncio.sleep(0)
    return display.commands.submit(
        partial(_turn_on, display, broadcast, helped), powers=True
    )


def turn_off(display: Display, broadcast: bool = False) -> Awaitable[None]:
    """Go into standby, or darken the screen."""
    return display.commands.submit(partial(_turn_off, display, broadcast), powers=False)


def off_key(display: Display) -> str:
    """Return the setting that turning off changes."""
    return SCREEN if display.off_means_dark else POWER


async def restart(display: Display, command: str) -> None:
    """Send a command that reboots the display. Call this from the queue."""
    await display.power.restart(command, partial(_light, display))


async def _turn_on(display: Display, broadcast: bool, helped: bool) -> None:
    power, port = display.power, display.line.port
    can_wake = helped or display.mac is not None
    acknowledged = False
    if not broadcast and not (can_wake and port.error):
        try:
            acknowledged = await power.send(True)
        except RefusedError:
            pass  # it is alive, and may only need its screen lit
        except PortError:
            if not can_wake:
                raise
    if power.is_on is not False:
        await power.read(Priority.COMMAND)
        if power.is_on:
            await _light(display)
            return
    if port.error and not can_wake:
        raise PortError(port.error)
    try:
        await _wake(display)
    except PortError:
        if port.error and not helped:
            raise
    power.boot(partial(_nudge, display), acknowledged, partial(_light, display))


async def _turn_off(display: Display, broadcast: bool) -> None:
    # Silence after a source change would be taken for standby.
    await asyncio.sleep(display.switching.deaf_for)
    if off_key(display) == POWER:
        await display.power.turn_off(broadcast)
        return
    if not display.power.is_on:
        await display.power.read(Priority.COMMAND)
    if display.power.is_on is not False:
        await display.write(SCREEN, False, broadcast)
        await _confirm(display, SCREEN, False)


async def _wake(display: Display) -> None:
    if display.mac:
        await send_wake(display.mac, display.preferences.broadcast_address)


async def _nudge(display: Display) -> None:
    with suppress(PortError):
        await _wake(display)
    await display.power.send(True)


async def _light(display: Display) -> None:
    """Light the screen. Ask first: with the polarity wrong, "on" darkens it."""
    for key in display.series.lights:
        if await _is_lit(display, key):
            continue
        try:
            await display.write(key, True)
        except RefusedError:
            if display.readings.values.get(key) is False:
                raise
        await _confirm(display, key, True)


async def _confirm(display: Display, key: str, lit: bool) -> None:
    """Where the polarity is in doubt, an acknowledgement proves nothing."""
    if display.settings[key].swappable and await _is_lit(display, key) is (not lit):
        await asyncio.sleep(1)
        if await _is_lit(display, key) is (not lit):
            raise DisplayError("stayed_dark" if lit else "stayed_lit")


async def _is_lit(display: Display, key: str) -> bool | None:
    lit: bool | None = None
    if display.readings.can_read(display.settings[key]):
        with suppress(NoReplyError, RefusedError):
            lit = await display.read(key)
    return lit
