"""What a display has said, and which queries it answers."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from .channel import Channel
from .errors import NoReplyError, RefusedError
from .exchange import Priority
from .framing import Frame
from .table import POWER, SOURCE, SOURCE_DETAIL, STATUS, Setting

STRIKES = 3
"""Failures in a row that drop a query which was never answered."""
MORE_STRIKES = 10
"""The same for one that has been answered, or that reads status."""


class Readings:
    """The values of one display, by key."""

    def __init__(self, channel: Channel, on_change: Callable[[], None]) -> None:
        self.values: dict[str, Any] = {}
        self.dropped: set[str] = set()
        self.replies: dict[str, bytes] = {}
        """The latest data for each query, over any longer data before it."""
        self._channel = channel
        self._series = channel.line.series
        self._on_change = on_change
        self._strikes: Counter[str] = Counter()

    def can_read(self, setting: Setting) -> bool:
        """Tell whether asking for a setting is worthwhile."""
        return setting.read is not None and setting.read not in self.dropped

    def is_unasked(self, setting: Setting) -> bool:
        """Tell whether a setting has a query, but neither a value nor a failure yet."""
        query = setting.read
        return bool(
            query and setting.key not in self.values and not self._strikes[query]
        )

    async def read(self, query: str, priority: Priority, brief: bool = False) -> None:
        """Ask a query and keep the values in its reply."""
        data = b"\r".join(
            [
                await self._channel.ask(q, priority, brief=brief)
                for q in query.split(",")
            ]
        )
        self.replies[query] = data + self.replies.get(query, b"")[len(data) :]
        self.forgive(query)
        self._take({s.key: s.decode(data) for s in self._series.queries[query]})

    async def try_read(self, query: str, priority: Priority) -> bool:
        """Ask a live display a query, and drop the query if it keeps failing."""
        try:
            await self.read(query, priority)
        except NoReplyError, RefusedError:
            self._strikes[query] += 1
            likely = query in self.replies or query in self._series.reads(STATUS)
            if self._strikes[query] >= (MORE_STRIKES if likely else STRIKES):
                self.dropped.add(query)
            if self._strikes[query] == STRIKES and query in self.replies:
                self._take({s.key: None for s in self._series.queries[query]})
            return False
        return True

    def is_failing(self, query: str) -> bool:
        """Tell whether a query has failed too often to be worth a quick retry."""
        return self._strikes[query] >= STRIKES

    def forgive(self, query: str | None = None) -> None:
        """Give one query, or all, a fresh start."""
        for forgiven in [query] if query else list(self._strikes):
            self._strikes.pop(forgiven, None)
            self.dropped.discard(forgiven)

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

    def take_report(self, frame: Frame, settings: dict[str, Setting]) -> None:
        """Keep the values in a frame that the display sent of its own accord."""
        values = {
            setting.key: setting.decode(frame.data)
            for query in self.queries_in(frame)
            for setting in self._series.queries[query]
        }
        if not self._series.framing.anonymous:
            # It may take the form of a setter's echo. Power's says nothing of now.
            values |= {
                key: setting.value.decode(frame.data)
                for key, setting in settings.items()
                if key not in (POWER, SOURCE, *values)
                and bytes.fromhex(setting.write or "") == frame.code
            }
        self._take({key: value for key, value in values.items() if value is not None})

    def _take(self, values: dict[str, Any]) -> None:
        if values.get(POWER) is False:
            values = {POWER: False}  # in standby, the rest means nothing
        if values.get(SOURCE, known := self.values.get(SOURCE)) != known:
            self.values.pop(SOURCE_DETAIL, None)
        self.values.update(values)
        self._on_change()
