"""Decides what to ask a display, and when."""

import asyncio
from collections.abc import Collection, Iterable
from contextlib import suppress
from math import inf

from ..errors import PortError
from ..line import Priority
from ..state import State
from ..table import (
    IDENTITY,
    MAC_ADDRESSES,
    POWER,
    SERIAL_NUMBER,
    SOURCE,
    STATUS,
    VOLUME,
    Series,
)
from .channel import Channel
from .power import Power
from .readings import Readings
from .source import Source
from .unit import Unit

SETTINGS_EVERY = 60.0
STAGGER = SETTINGS_EVERY * 0.618
"""How much later in the minute each ID is asked than the one before.

The golden ratio spreads any number of displays evenly.
"""
DROPPED_EVERY = 3600.0
"""How often a query that was never answered is retried once it has been dropped."""
IN_USE_FOR = 15.0
"""How long a display is watched closely after somebody has used its remote."""
IN_USE_EVERY = 0.5
"""When its next poll is asked for meanwhile, if the line has room."""
BUDGET = 0.6
"""The part of the interval after which a poll starts no more background queries."""
FIRST_READ = 20.0
"""How long a poll may go on all the same, while each query brings its first reply.

On a long chain, the status would otherwise be read again between any two settings.
"""
FEWEST_REQUESTS = 9
"""Where requests must be far apart, a poll still has the time for so many."""


class Poller:
    """Power first, then status, then whichever settings are due."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        power: Power,
        source: Source,
        unit: Unit,
    ) -> None:
        self._channel = channel
        self._readings = readings
        self._power = power
        self._source = source
        self._unit = unit
        self._loop = asyncio.get_running_loop()
        self._due: dict[str, float] = {}
        self._polled_at = -inf
        self._in_use_until = -inf
        self._was_warming_up = False
        self._status_overdue = False

    @property
    def _series(self) -> Series:
        return self._channel.series

    def _always_wanted(self) -> set[str]:
        """Return the keys that are read even if no entity shows them."""
        series, lan = self._series, self._channel.line.settings.lan
        rows = (row for row in series.settings.values() if lan or not row.lan_only)
        optional = (row.key for row in rows if row.optional)
        keys = {*series.sources.keys, *optional, *self._unit.changing}
        keys.update(self._source.content_keys)
        if lan:
            keys.update(MAC_ADDRESSES)
        return keys

    def expire(self, queries: Iterable[str]) -> None:
        """Have the next poll ask these queries."""
        known = self._due.keys() - self._readings.dropped
        self._due.update((query, 0) for query in queries if query in known)

    def follow(self, before: State, now: State) -> bool:
        """Ask again for what the display may have refused in its earlier state.

        Return whether that should not wait for the next poll.
        """
        if now.awake and not before.awake:
            self._start_over()
            return False
        known = (
            key for key in IDENTITY if before.values.get(key) and now.values.get(key)
        )
        if any(before.values[key] != now.values[key] for key in known):
            self._unit.ask_again()
        lit = any(
            before.values.get(key) is False and now.values.get(key)
            for key in self._series.lights
        )
        if lit or now.source != before.source:
            self._retry_failing(only_refused=not lit)
        return lit

    def _start_over(self) -> None:
        """Ask again for everything that can change, dropped queries included."""
        self._readings.clear_failures()
        self._unit.ask_again()
        self._due = {query: due for query, due in self._due.items() if due == inf}

    def _retry_failing(self, only_refused: bool = False) -> None:
        """Have the next poll try the queries that failed, dropped ones included."""
        if not only_refused:
            self._unit.ask_again(only_unanswered=True)
        for query in self._readings.failing(only_refused):
            self._readings.clear_failures(query)
            self._due.pop(query, None)

    def read_all_again(self) -> None:
        """Make every row due, because the table has changed.

        Those that were waiting already keep their turn, or a slow display's last rows
        would be put off by each of its answers.
        """
        now = self._loop.time()
        self._due = {query: min(due, now) for query, due in self._due.items()}

    def note_use(self) -> None:
        """Note that somebody at the display has changed something."""
        self._in_use_until = self._loop.time() + IN_USE_FOR

    def extra_poll_at(self, polling: bool) -> float | None:
        """Return when to poll again, if that should not wait for the interval."""
        if self._power.stalled:
            return self._polled_at + 1
        if self._status_overdue:
            return self._polled_at
        if polling and self._followed_closely:
            return self._polled_at + IN_USE_EVERY
        return None

    @property
    def _followed_closely(self) -> bool:
        """Tell whether the display is in use, on a line that has room for it."""
        line = self._channel.line
        in_use = self._loop.time() < self._in_use_until and self._power.responding
        return bool(in_use and not line.settings.lan and line.has_room)

    async def poll(
        self, wanted: Collection[str], urgent: Collection[str], interval: float
    ) -> None:
        """Read what is due among the wanted keys. Urgent ones count as status."""
        self._polled_at = self._loop.time()
        self._status_overdue = False
        if self._source.settling_for or not await self._read_power():
            return
        warming_up = self._power.warm_up.active
        if self._was_warming_up and not warming_up:
            self._retry_failing()
        self._was_warming_up = warming_up
        with suppress(PortError):
            await self._unit.poll(self._polled_at + self._budget(interval))
            keys = [key for key in STATUS if key in (POWER, SOURCE, VOLUME, *wanted)]
            # Until all of the source's code is read, its name rests on only a part.
            further, values = self._series.sources.keys[1:], self._readings.values
            missing = [key for key in further if values.get(key) is None]
            status = self._queries([*keys, *urgent, *missing])
            status = [query for query in status if query not in self._readings.dropped]
            for query in status[1:]:
                await self._read(query, Priority.STATUS)
            # The serial number tells if this is another unit. The rest of the device
            # page can wait for the entities' values.
            rest = sorted({*self._always_wanted(), *keys, *wanted}.difference(IDENTITY))
            others = self._queries([SERIAL_NUMBER, *rest, *IDENTITY])
            await self._read_due([q for q in others if q not in status], interval)

    def _budget(self, interval: float) -> float:
        return max(interval * BUDGET, FEWEST_REQUESTS * self._series.gap)

    def _queries(self, keys: Iterable[str]) -> list[str]:
        unknown = self._unit.unknown
        return self._series.reads(key for key in keys if key not in unknown)

    async def _read_power(self) -> bool:
        was_stalled = self._power.stalled
        priority = Priority.IN_USE if self._followed_closely else Priority.STATUS
        on = await self._power.poll(priority)
        if on and was_stalled:
            self._retry_failing()
        return on

    async def _read(self, query: str, priority: Priority) -> bool:
        if self._followed_closely:
            priority = Priority.IN_USE
        return self._power.steady and await self._readings.try_read(query, priority)

    def _retry_in(self, query: str) -> float:
        readings = self._readings
        if query in readings.dropped and not readings.is_likely_supported(query):
            return DROPPED_EVERY
        return SETTINGS_EVERY if readings.is_failing(query) else 0

    async def _read_due(self, queries: list[str], interval: float) -> None:
        waiting = [q for q in queries if self._due.get(q, 0) <= self._loop.time()]
        for query in sorted(waiting, key=lambda query: self._due.get(query, -1)):
            now, due = self._loop.time(), self._due.get(query, 0)
            is_first = query not in self._readings.replies
            if not (answered := await self._read(query, Priority.BACKGROUND)):
                self._due[query] = now + self._retry_in(query)
            elif any(row.fixed for row in self._series.queries.get(query, [])[:1]):
                self._due[query] = inf
            else:
                # Each query has its own moment in the minute.
                phase = SETTINGS_EVERY * queries.index(query) / len(queries)
                phase += self._channel.display_id * STAGGER
                self._due[query] = now + SETTINGS_EVERY - (now - phase) % SETTINGS_EVERY
            elapsed = self._loop.time() - self._polled_at
            if is_first and answered:
                self._status_overdue = elapsed > interval
                if elapsed < FIRST_READ:
                    continue
            # A display in use has time for only one routine reading between polls.
            if elapsed > self._budget(interval) or (due and self._followed_closely):
                return
