"""What a display has said, and which queries it answers."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ..errors import NoReplyError, RefusedError
from ..framing import Frame
from ..line import Priority
from ..table import MUTE, POWER, SOURCE, STATUS, VOLUME, Series, Setting
from .channel import Channel

FAILURES_TO_DROP = 3
"""A query that was never answered is dropped after this many failures in a row."""
FAILURES_TO_DROP_KNOWN = 10
"""One that has been answered, or that reads status, gets this many."""


class Readings:
    """The values of one display, by key."""

    def __init__(
        self,
        channel: Channel,
        assumed: Mapping[str, Any],
        on_reply: Callable[[str, bytes], None],
        on_power: Callable[[bool], None],
        on_status_change: Callable[[], None],
        on_change: Callable[[], None],
    ) -> None:
        self.values: dict[str, Any] = {**assumed}
        self.dropped: set[str] = set()
        """The queries that failed so often that the display seems to lack them."""
        self.replies: dict[str, bytes] = {}
        """The latest data for each query. A short reply keeps a longer one's tail."""
        self.settings = channel.series.settings
        """The table's rows, as the display's owner has corrected them."""
        self._channel = channel
        self._assumed = {*assumed}
        self._on_reply = on_reply
        self._on_power = on_power
        self._on_status_change = on_status_change
        self._on_change = on_change
        self._failures: Counter[str] = Counter()
        self._refused: set[str] = set()
        self._paused = False

    def configure(self, settings: dict[str, Setting]) -> None:
        """Take the rows to go by, and drop the values of those that are gone."""
        for key in self.settings.keys() - settings.keys():
            self.values.pop(key, None)
            self._assumed.discard(key)
        self.settings = settings

    @property
    def _series(self) -> Series:
        return self._channel.series

    @property
    def assumed(self) -> dict[str, Any]:
        """Return the values that were set here, and that can't be read back."""
        return {key: self.values.get(key) for key in sorted(self._assumed)}

    @property
    def unreadable(self) -> frozenset[str]:
        """Return the keys whose query has been dropped."""
        return self.keys_of(self.dropped)

    def keys_of(self, queries: Collection[str]) -> frozenset[str]:
        """Return the keys that some queries read."""
        return frozenset(row.key for q in queries for row in self._rows_of(q))

    def _rows_of(self, query: str) -> list[Setting]:
        return self._series.queries.get(query, [])

    def keep(self, key: str, value: Any, assumed: bool = False) -> None:
        """Keep a value that is known in some other way than from its query."""
        self.values[key] = value
        (self._assumed.add if assumed else self._assumed.discard)(key)

    def forget_assumed(self, keys: Collection[str]) -> None:
        """Drop the values of these keys, if they were only assumed."""
        for key in self._assumed.intersection(keys):
            self._assumed.remove(key)
            del self.values[key]

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Take nothing from replies and reports, except that the display is on."""
        self._paused = True
        try:
            yield
        finally:
            self._paused = False

    def can_read(self, setting: Setting) -> bool:
        """Tell whether asking for a setting is worthwhile."""
        return setting.read is not None and setting.read not in self.dropped

    def is_unasked(self, setting: Setting) -> bool:
        """Tell whether a setting has a query, but neither a value nor a failure yet."""
        query = setting.read
        return bool(
            query and setting.key not in self.values and not self._failures[query]
        )

    async def read(self, query: str, priority: Priority, brief: bool = False) -> bytes:
        """Ask a query, keep the values in its reply, and return the reply's data."""
        data = await self._channel.ask(query, priority, brief=brief)
        self.replies[query] = data + self.replies.get(query, b"")[len(data) :]
        self.clear_failures(query)
        self._on_reply(query, data)
        values = self._decode(query, data)
        if not await self._is_false_alarm(values, priority):
            self._take(values)
        return data

    def _decode(self, query: str, data: bytes) -> dict[str, Any]:
        keys = (row.key for row in self._rows_of(query))
        return {key: self.settings[key].decode(data) for key in keys}

    async def _is_false_alarm(self, values: dict[str, Any], priority: Priority) -> bool:
        """Before a new fault is believed, ask whether the display is still on."""
        raised = (key for key in values if values[key] and not self.values.get(key))
        if not any(self.settings[key].false_alarm_in_standby for key in raised):
            return False
        await self.read(str(self.settings[POWER].read), priority)
        return not self.values[POWER]

    async def try_read(self, query: str, priority: Priority) -> bool:
        """Ask a live display a query, and drop the query if it keeps failing."""
        if self._paused:
            return False
        try:
            await self.read(query, priority)
        except (NoReplyError, RefusedError) as err:
            self._failures[query] += 1
            if isinstance(err, RefusedError):
                self._refused.add(query)
            likely = self.is_likely_supported(query)
            limit = FAILURES_TO_DROP_KNOWN if likely else FAILURES_TO_DROP
            if self._failures[query] >= limit:
                self.dropped.add(query)
            if self._failures[query] == FAILURES_TO_DROP and query in self.replies:
                self._take({s.key: None for s in self._rows_of(query)})
            return False
        return not self._paused

    def is_likely_supported(self, query: str) -> bool:
        """Tell whether a query reads status, or has ever been answered."""
        return query in self.replies or query in self._series.reads(STATUS)

    def failing(self, only_refused: bool = False) -> list[str]:
        """Return the queries whose latest try failed."""
        return [q for q in self._failures if q in self._refused or not only_refused]

    def is_failing(self, query: str) -> bool:
        """Tell whether a query has failed too often to be worth a quick retry."""
        return self._failures[query] >= FAILURES_TO_DROP

    def clear_failures(self, query: str | None = None) -> None:
        """Forget the failures of one query, or of all, so that they are asked again."""
        for each in [query] if query else list(self._failures):
            self._failures.pop(each, None)
            self._refused.discard(each)
            self.dropped.discard(each)

    def queries_in(self, frame: Frame) -> list[str]:
        """Return the queries that a frame would answer."""
        series, display_id = self._series, self._channel.display_id
        return [
            query
            for query in series.queries
            if frame.code
            and "," not in query
            and series.framing.answers(
                series.request(display_id, query, query=True), frame
            )
        ]

    def take_report(self, frame: Frame) -> None:
        """Keep the values in a frame that the display sent of its own accord."""
        values = {
            key: value
            for query in self.queries_in(frame)
            if not self._series.is_ambiguous(query)
            for key, value in self._decode(query, frame.data).items()
        }
        if not self._series.framing.anonymous:
            # A report may look like a setter's echo. An echo of power or source is
            # left out, because it comes before the change has happened.
            values |= {
                key: setting.value.decode(frame.data)
                for key, setting in self.settings.items()
                if key not in (POWER, SOURCE, *values)
                and bytes.fromhex(setting.write or "") == frame.code
            }
        self._take({key: value for key, value in values.items() if value is not None})

    def _take(self, values: dict[str, Any]) -> None:
        if self._paused:
            values = {POWER: True} if values.get(POWER) else {}
        if values.get(POWER) is False:
            values = {POWER: False}  # In standby, the other fields mean nothing.
        if values.get(SOURCE, known := self.values.get(SOURCE)) != known:
            for key in self._series.sources.keys[1:]:
                self.values.pop(key, None)
        for key in values.keys() & {POWER, SOURCE, VOLUME, MUTE}:
            pair = {self.values.get(key), values[key]}
            if None not in pair and len(pair) > 1:
                self._on_status_change()
        is_news = not values.items() <= self.values.items()
        self.values.update(values)
        if values.get(POWER) is not None:
            self._on_power(values[POWER])
        if is_news:
            self._on_change()
