"""Settings, sources and keys. Each checks its input at once, then takes its turn."""

import asyncio
from contextlib import suppress
from functools import partial
from typing import Any

from .display import Display
from .errors import NoReplyError, RefusedError
from .exchange import Priority
from .sources import Code
from .table import MUTE, SOURCE, VOLUME


def change(
    display: Display, key: str, value: Any, broadcast: bool = False
) -> asyncio.Future[None]:
    """Change a setting. After a broadcast, only if the display missed it."""
    if key == MUTE and key not in display.settings:
        return display.run(partial(_mute_by_key, display, value))
    display.settings[key].value.encode(value)
    if key != SOURCE:
        return display.run(partial(display.write, key, value, broadcast), key)
    before = None
    if broadcast:
        before = display.switching.interrupt()
        display.switching.show(None)
        display.switching.expect_deafness()
    return display.run(partial(_select, display, value, broadcast, before), key)


def step_volume(display: Display, step: int) -> asyncio.Future[None]:
    """Change the volume from wherever it is when the command's turn comes."""

    async def run() -> None:
        if (volume := await display.read(VOLUME)) is None:
            raise NoReplyError
        await display.write(VOLUME, min(max(volume + step, 0), 100))

    return display.run(run)


def press(display: Display, key: str) -> asyncio.Future[None]:
    """Send one key, once."""
    return display.run(partial(_press, display, key))


async def _press(display: Display, key: str) -> None:
    series, channel = display.series, display.channel
    assert series.keys is not None
    await asyncio.sleep(display.switching.deaf_for)
    command, data = series.keys.write, series.keys.names.encode(key)
    toggles_mute = key == MUTE and MUTE not in display.settings
    muted = display.readings.values.get(MUTE, False)
    try:
        if series.keys.answered:
            await channel.send(command, data, once=True)
        else:
            await display.line.tell(series.request(channel.display_id, command, data))
    except NoReplyError:
        if toggles_mute:
            display.keep(MUTE, None, assumed=True)
        raise
    if toggles_mute and muted is not None:
        display.keep(MUTE, not muted, assumed=True)
    display.poll_soon()


async def _mute_by_key(display: Display, muted: bool) -> None:
    """Assume sound at first. After a lost reply, trust that a change is wanted."""
    if muted != display.readings.values.get(MUTE, False):
        await _press(display, MUTE)
        display.keep(MUTE, muted, assumed=True)


async def _select(
    display: Display, name: str, broadcast: bool, before: Code | None
) -> None:
    switching = display.switching
    current = switching.interrupt()
    acknowledged = False
    try:
        if broadcast:
            await asyncio.sleep(switching.deaf_for)
            with suppress(NoReplyError, RefusedError):
                arrived = await switching.reads_as(name, Priority.STATUS)
                if arrived or display.commands.holds(SOURCE):
                    return
        check = partial(switching.reads_as, name, Priority.COMMAND)
        acknowledged = await display.writer.write(display.settings[SOURCE], name, check)
    finally:
        if acknowledged:
            switching.follow(name, before if broadcast else current)
        else:
            switching.show(None)
