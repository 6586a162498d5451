"""Turning a display on so that its screen is lit, and off so that it can be undone."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

from .display import Display
from .errors import DisplayError, NoReplyError, RefusedError
from .table import POWER, SCREEN, TURNING_OFF

CANCEL_WAIT = 2.5
"""How long turning off waits for a starting display, in case it is up already."""

type Broadcast = Callable[[], Awaitable[bool]]
"""Waits for the other displays, and tells whether one command went to them all."""


def turn_on(
    display: Display,
    broadcast: bool = False,
    helped: bool = False,
    *,
    delay: float = 0,
    on_turn: Callable[[], None] = lambda: None,
) -> Awaitable[None]:
    """Start the display, and light its screen.

    `broadcast` says that power-on has just gone to the whole line. `helped` says that
    something else, such as a smart plug, is waking the display too. `on_turn` is
    called after the `delay`, unless the display was turned off meanwhile.
    """
    if display.starting and not display.turn_off_waits:
        on_turn()
        return asyncio.sleep(0)

    async def start() -> None:
        on_turn()
        await display.start(broadcast, helped, partial(_light, display))
        await display.send_kept()

    return display.run_in_any_state(start, powers=True, delay=delay)


def turn_off(display: Display, broadcast: bool | Broadcast = False) -> Awaitable[None]:
    """Go into standby, or darken the screen and mute the sound.

    A display that is starting can't be told yet, so it is turned off when it is up.
    """

    async def turn_off_in_turn() -> None:
        cancelled = display.cancel_start(partial(_turn_off, display, False))
        if not cancelled:
            # Silence after a source change would be taken for standby.
            await display.wait_until_settled()
        sent = broadcast if isinstance(broadcast, bool) else await broadcast()
        if not cancelled:
            await _turn_off(display, sent)

    async def wait(queued: Awaitable[None]) -> None:
        await queued
        await display.wait_for_cancelled_start(CANCEL_WAIT)

    queued = display.run_in_any_state(turn_off_in_turn, powers=False)
    return asyncio.ensure_future(wait(queued))


def off_key(display: Display) -> str:
    """Return the setting that turning off changes."""
    return SCREEN if display.off_means_dark else POWER


def may_broadcast_off(display: Display) -> bool:
    """Tell whether the display may be sent the command that its off stands for."""
    decided = (
        display.preferences.screen_off is not None
        or TURNING_OFF not in display.undecided
    )
    return decided and (off_key(display) == POWER or _may_darken(display))


def _may_darken(display: Display) -> bool:
    known = display.preferences
    return SCREEN in display.settings and not (
        known.screen_ignored or known.never_darken
    )


async def restart(display: Display, command: str) -> None:
    """Send a command that reboots the display. Call this from the queue."""
    await display.restart(command, partial(_light, display))


async def _turn_off(display: Display, broadcast: bool) -> None:
    if not broadcast:
        await _ask_whether_it_wakes(display)
    if off_key(display) == POWER:
        await display.stop(broadcast)
    elif await display.is_powered() is not False:
        await _darken(display, broadcast)


async def _ask_whether_it_wakes(display: Display) -> None:
    """With no answer, the last one stands, and what follows finds out why."""
    if display.preferences.screen_off is None and display.state.responding is not False:
        with suppress(DisplayError):
            await display.settle(TURNING_OFF)


async def _darken(display: Display, broadcast: bool) -> None:
    if not _may_darken(display):
        raise DisplayError("cannot_darken")
    for is_retry in (False, True):
        try:
            await display.write(SCREEN, False, broadcast)
            break
        except (NoReplyError, RefusedError) as err:
            if not await display.says_on():
                if display.state.responding and display.state.on is False:
                    return
                raise
            # The first silence may have been a stall of the link, which is now over.
            if is_retry or isinstance(err, RefusedError):
                raise DisplayError("cannot_darken") from err
    await _confirm(display, SCREEN, False)
    await display.mute_while_off()


async def _light(display: Display) -> None:
    """Light the screen if it is dark.

    It is read first, because on a unit with reversed codes "on" would darken it.
    """
    for key in display.series.lights:
        ignored = key == SCREEN and display.preferences.screen_ignored
        if ignored or key not in display.settings or await _is_lit(display, key):
            continue
        dark = display.state.values.get(key) is False
        try:
            await display.write(key, True, insist=dark)
        except NoReplyError, RefusedError:
            # Some firmware ignores the screen commands, so it can't be dark either.
            if dark or not await display.says_on():
                raise
        else:
            await _confirm(display, key, True)


async def _confirm(display: Display, key: str, lit: bool) -> None:
    """Read a screen back, because some units reverse its codes or do nothing."""
    if await _is_lit(display, key) is (not lit):
        await asyncio.sleep(1)
        if await _is_lit(display, key) is (not lit):
            if display.settings[key].swappable:
                raise DisplayError("stayed_dark" if lit else "stayed_lit")
            raise DisplayError("not_applied" if lit else "cannot_darken")


async def _is_lit(display: Display, key: str) -> bool | None:
    lit: bool | None = None
    if display.can_read(key):
        with suppress(NoReplyError, RefusedError):
            lit = await display.read(key, insist=False)
    return lit
