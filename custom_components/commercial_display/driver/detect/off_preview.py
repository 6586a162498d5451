"""Finds out what turning off will do on a display that is not set up yet.

The answer comes from a `Display`, so it can't differ from what that does later.
"""

import asyncio
from contextlib import suppress
from dataclasses import replace
from enum import StrEnum

from ..display import Display
from ..errors import DisplayError
from ..line import Line
from ..state import Preferences
from ..table import MAC_ADDRESSES, SCREEN, TURNING_OFF

READ_LIMIT = 5.0
"""After this long, the answer goes by what the display has said so far."""
_ANY_MAC = "02:00:00:00:00:01"


class OffEffect(StrEnum):
    """What off does while the owner leaves the choice to the driver."""

    STANDBY = "standby"
    DARK_WITHOUT_MAC = "dark_without_mac"
    """It darkens the screen, and a MAC address is all that standby needs."""
    DARK = "dark"
    IMPOSSIBLE = "impossible"
    """Standby might not be undone, and no command darkens the screen."""


async def preview_off(line: Line, display_id: int, mac: str | None) -> OffEffect:
    """Return what off would do. This sends only queries."""
    preferences = Preferences(f"Display {display_id}", mac)
    display = Display(line, display_id, preferences, {}, lambda _: None, lambda: None)
    try:
        with suppress(TimeoutError, DisplayError):
            async with asyncio.timeout(READ_LIMIT):
                await _ask_about_waking(display)
        if not display.off_means_dark:
            return OffEffect.STANDBY
        if SCREEN not in display.settings:
            return OffEffect.IMPOSSIBLE
        if display.wake_advice or display.mac:
            return OffEffect.DARK
        display.configure(replace(preferences, mac=_ANY_MAC))
        return OffEffect.DARK if display.off_means_dark else OffEffect.DARK_WITHOUT_MAC
    finally:
        await display.close()


async def _ask_about_waking(display: Display) -> None:
    if not await display.says_on():
        return
    await display.settle(TURNING_OFF)
    for key in MAC_ADDRESSES if display.series.lan_standby else ():
        await display.settle(key)
        if display.off_means_dark and not display.mac and display.can_read(key):
            with suppress(DisplayError):
                await display.read(key, insist=False)
