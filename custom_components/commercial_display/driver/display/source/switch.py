"""Switches a display's source, and follows it to see what really happens."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

from ...errors import DisplayError, NoReplyError, RefusedError
from ...line import Priority
from ...table import POWER
from ..channel import Channel
from ..power import WarmUp
from ..readings import Readings
from ..writer import Check
from .names import Code, SourceNames, same

SETTLING = 1.6
"""A display can lose replies for this long after a source change."""
SHOWS_WITHIN = 4.0
"""How long a switch may take to show before it is sent again, once."""
SHOWS_WITHIN_WARMING_UP = 1.5
CHECK_EVERY = 0.5
READ_EVERY = 2.0
READS_TO_HOLD = 4
"""For how many readings a code must hold, unless the switch has plainly worked."""

type Send = Callable[[Check], Awaitable[bool]]
"""Sends the switch. Returns whether it was acknowledged, and not just read back."""


class Switch:
    """Reports a switch that doesn't take, and confirms the code of one that does."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        warm_up: WarmUp,
        names: SourceNames,
        on_change: Callable[[], None],
    ) -> None:
        self.expected: str | None = None
        """The source to show while a switch is followed, whatever the code says."""
        self._channel = channel
        self._readings = readings
        self._warm_up = warm_up
        self._names = names
        self._on_change = on_change
        self._loop = asyncio.get_running_loop()
        self._settling_until = 0.0
        self._task: asyncio.Task[None] | None = None

    @property
    def code(self) -> Code:
        """Return the code that was last read."""
        return (*map(self._readings.values.get, self._channel.series.sources.keys),)

    @property
    def settling_for(self) -> float:
        """Return how much longer the display may lose replies."""
        return max(self._settling_until - self._loop.time(), 0)

    def expect_broadcast(self) -> Code | None:
        """Note that all displays are told to switch. Return the code from before."""
        before = None if self.settling_for or self.code[0] is None else self.code
        self.stop_following()
        self._note_switch()
        return before

    async def followed_broadcast(self, name: str, before: Code | None) -> bool:
        """Tell whether the display has switched without being told singly."""
        await asyncio.sleep(self.settling_for)
        code = await self._try_read(Priority.STATUS)
        if code is None or self._names.name(code) != name:
            return False
        self._follow(name, before, code)
        return True

    async def read_code(self, insist: bool = False) -> Code | None:
        """Return the present code, if the display gives it.

        One that has never given it is asked only with `insist`.
        """
        if self._queries and (insist or self._queries[0] in self._readings.replies):
            return await self._warm_up.repeat(partial(self._try_read, Priority.COMMAND))
        return None

    async def select(self, name: str, before: Code | None, send: Send) -> None:
        """Switch to a source, and raise unless the display is seen to follow."""
        # A code that isn't learned yet would show as no source, or as a wrong one.
        self._show_only(self.expected or self._names.name(self.code))
        try:
            code = await self._warm_up.repeat(partial(self._switch, name, before, send))
        except BaseException:
            self.stop_following()
            raise
        self._follow(name, before, code)

    def stop_following(self) -> None:
        """Learn nothing from the last switch, and show the source that was read."""
        self._show_only(None)

    async def close(self) -> None:
        """Stop following, and wait for that."""
        if self._task is not None:
            self._task.cancel()
            await asyncio.wait([self._task])

    # Switching

    async def _switch(self, name: str, before: Code | None, send: Send) -> Code | None:
        """Return the code that the display then gave, if it gives any."""
        names, warming_up = self._names, self._warm_up.active
        certain = self._channel.series.sources.certain
        waits = [SHOWS_WITHIN_WARMING_UP] if warming_up else [SHOWS_WITHIN] * 2

        def has_switched(code: Code) -> bool:
            shown = names.name(code)
            if shown == name or names.is_documented(name, code):
                return True
            if before is None or same(code, before):
                return False
            # Units differ in their codes, so any new one counts. But a display that
            # has just started also changes its source by itself.
            is_another = shown is not None and (warming_up or certain)
            return not is_another and not names.is_fall_back(code, name)

        code = None
        for wait in waits:
            acknowledged = await send(partial(self._reads_as, name))
            self._note_switch()
            if not acknowledged:
                return self.code
            if not self._is_readable():
                return None
            code = await self.read_until(has_switched, wait)
            if code is not None and has_switched(code):
                return code
        if code is None:
            raise NoReplyError
        # A unit with a code that has no name yet may have been on this source before.
        if names.name(code) is None and not (warming_up or names.has_learned(name)):
            return code
        if not warming_up:
            names.doubt()
        raise DisplayError("source_not_applied", source=name)

    def _note_switch(self) -> None:
        self._settling_until = self._loop.time() + SETTLING

    # Following

    def _follow(self, name: str, before: Code | None, seen: Code | None) -> None:
        """Confirm at once what has plainly worked, and otherwise watch for a while."""
        changed = before and seen and not same(seen, before)
        if seen and changed and self._names.is_documented(name, seen):
            self._names.confirm(name, seen)
            self._show_only(None)
            return
        self._show_only(name)
        self._task = asyncio.create_task(self._watch(name, before, seen), name="source")

    def _show_only(self, name: str | None) -> None:
        """Stop watching, and show a source, or with None the one that was read."""
        if self._task is not None:
            self._task.cancel()
        self.expected = name
        self._on_change()

    async def _watch(self, name: str, before: Code | None, seen: Code | None) -> None:
        with suppress(DisplayError):
            if before and seen and (code := await self._settles_on(name, before, seen)):
                self._names.confirm(name, code)
            elif not (before and seen):
                await self._read_later()
        self.expected = None
        self._on_change()

    async def _settles_on(self, name: str, before: Code, seen: Code) -> Code | None:
        """Return the code that a switch has led to, unless it may have another cause.

        A display also moves by itself, through CEC or when an input has no signal.
        """
        names, code = self._names, await self._read_later()
        if same(code, before):
            plausible = names.name(code) == name or names.is_documented(name, code)
        elif names.is_documented(name, code):
            return code
        else:
            moved_on = names.is_documented(name, seen) or (
                not same(seen, before) and seen[0] != code[0]
            )
            plausible = not (moved_on or names.is_fall_back(code, name))
        if not plausible or code[0] is None:
            return None
        for _ in range(READS_TO_HOLD - 1):
            if not same(await self._read_later(), code):
                return None
        return self.code if self._readings.values.get(POWER) else None

    # Reading

    @property
    def _queries(self) -> list[str]:
        series = self._channel.series
        return series.reads(series.sources.keys)

    def _is_readable(self) -> bool:
        """Tell whether the display answers the source query, or may yet do so."""
        query, readings = next(iter(self._queries), None), self._readings
        if query is None or query in readings.dropped:
            return False
        return query in readings.replies or query not in readings.failing()

    async def read_until(
        self, done: Callable[[Code], bool], within: float
    ) -> Code | None:
        """Return the latest code that was read."""
        deadline, latest = self._loop.time() + within, None
        while True:
            latest = await self._try_read(Priority.COMMAND) or latest
            if (latest and done(latest)) or self._loop.time() >= deadline:
                return latest
            await asyncio.sleep(CHECK_EVERY)

    async def _reads_as(self, name: str) -> bool:
        return self._names.name(await self._read(Priority.COMMAND)) == name

    async def _try_read(self, priority: Priority) -> Code | None:
        with suppress(NoReplyError, RefusedError):
            code = await self._read(priority)
            if self._readings.values.get(POWER) is False:
                raise DisplayError("display_off")
            return code
        return None

    async def _read_later(self) -> Code:
        await asyncio.sleep(READ_EVERY)
        try:
            return await self._read(Priority.STATUS)
        except DisplayError:
            return await self._read(Priority.STATUS)

    async def _read(self, priority: Priority) -> Code:
        """Read the source, in as much detail as the display gives."""
        first, *further = self._queries
        await self._readings.read(first, priority)
        for query in further:
            if self._readings.values.get(POWER) and query not in self._readings.dropped:
                await self._readings.try_read(query, priority)
        return self.code
