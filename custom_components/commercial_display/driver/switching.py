"""Follows a display through a source change, to see what really happens."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from .errors import DisplayError
from .exchange import Priority
from .readings import Readings
from .sources import Code, SourceNames, code_in, same
from .table import POWER, SOURCE, SOURCE_DETAIL, Series

DEAF = 1.6
"""A display can lose replies for this long after a source change."""
LOOK_EVERY = 2.0
LOOKS_TO_CHANGE = 3
LOOKS_TO_HOLD = 3


class Switching:
    """Shows the acknowledged source until the display's own word is in."""

    def __init__(
        self,
        series: Series,
        readings: Readings,
        names: SourceNames,
        on_change: Callable[[], None],
    ) -> None:
        self._queries = series.reads([SOURCE, SOURCE_DETAIL])
        self._readings = readings
        self._names = names
        self._on_change = on_change
        self._expected: str | None = None
        self._deaf_until = 0.0
        self._moving = False
        self._task: asyncio.Task[None] | None = None

    @property
    def source(self) -> str | None:
        """Return the name of the current source."""
        return self._expected or self._names.name(self.code)

    @property
    def code(self) -> Code:
        """Return the code that was last read."""
        return code_in(self._readings.values)

    @property
    def deaf_for(self) -> float:
        """Return how much longer the display may lose replies."""
        return max(self._deaf_until - asyncio.get_running_loop().time(), 0)

    def expect_deafness(self) -> None:
        """Note that the display has been told to switch."""
        self._deaf_until = asyncio.get_running_loop().time() + DEAF

    async def reads_as(self, name: str, priority: Priority) -> bool:
        """Read the source, and tell whether it is this one."""
        return self._names.name(await self._read(priority)) == name

    async def _read(self, priority: Priority) -> Code:
        """Read the source, in as much detail as the display gives."""
        status, *details = self._queries
        await self._readings.read(status, priority)
        for query in details:
            if self._readings.values.get(POWER) and query not in self._readings.dropped:
                await self._readings.try_read(query, priority)
        return self.code

    def follow(self, name: str, before: Code | None) -> None:
        """Watch an acknowledged switch. With no code from before, learn nothing."""
        self.expect_deafness()
        self._moving = True
        self._task = asyncio.create_task(self._watch(name, before), name="source")
        self.show(name)

    def interrupt(self) -> Code | None:
        """Stop watching. Return the code, unless the last switch may yet change it."""
        if self._task is not None:
            self._task.cancel()
        moving, self._moving = self._moving, False
        return None if moving or self.code[0] is None else self.code

    async def close(self) -> None:
        """Stop watching, and wait for that."""
        if self._task is not None:
            self._task.cancel()
            await asyncio.wait([self._task])

    def show(self, name: str | None) -> None:
        """Show a source, or with None go back to the display's own word."""
        self._expected = name
        self._on_change()

    async def _watch(self, name: str, before: Code | None) -> None:
        with suppress(DisplayError):
            await self._learn(name, before)
        self._moving = False
        self.show(None)

    async def _learn(self, name: str, before: Code | None) -> None:
        for _ in range(LOOKS_TO_CHANGE):
            code = await self._look()
            if before is None or not same(code, before):
                break
            self.show(None)
        else:
            return
        self._moving = False
        if before is None or code[0] is None or self._names.is_fall_back(code, name):
            return
        if self._names.name(code) == name:
            return
        self.show(name)
        for _ in range(LOOKS_TO_HOLD):
            if not same(await self._look(), code):
                return
        if self._readings.values.get(POWER):
            self._names.learn(name, self.code)

    async def _look(self) -> Code:
        await asyncio.sleep(LOOK_EVERY)
        try:
            return await self._read(Priority.STATUS)
        except DisplayError:
            return await self._read(Priority.STATUS)
