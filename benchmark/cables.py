"""Simulated cables that record their traffic. These live in the simulator's process."""

import asyncio
from collections.abc import Callable, Collection
import time
from typing import ClassVar

from simulator import Bus, create_display

from .wire import (
    BAUDRATE,
    IDENTITY,
    LATENCY,
    LG_SERIES,
    OTHER,
    SERIES,
    STATUS,
    VOLUME,
    Exchange,
    wire_time,
)

BALANCE_QUERY, CENTERED = b"kt 01 ff\r", b"t 01 OK32x"


class Cable(Bus):
    """Displays with IDs from 1 up, paced by the simulator's own bus."""

    kinds: ClassVar[dict[str | None, str]] = {
        "status": STATUS,
        **dict.fromkeys(("brand", "model", "serial", "firmware"), IDENTITY),
    }
    """The kind of each query, by the simulator's name for it."""

    def __init__(self, count: int, series: str = SERIES) -> None:
        displays = [create_display(series, number) for number in range(1, count + 1)]
        super().__init__(displays, baudrate=BAUDRATE, latency=LATENCY)
        self._silent: set[int] = set()
        self._log: list[Exchange] = []
        self._watchers: list[Callable[[Exchange], None]] = []
        self.on_request = self._on_delivery
        self.receivers.append(self._on_reply)

    def write(self, data: bytes, baudrate: int | None = None) -> None:
        """Announce a request as its first byte leaves, so that any phase can be hit."""
        announced = Exchange(
            data, time.monotonic() + wire_time(data), *self._classify(data)
        )
        super().write(data, baudrate)
        for watcher in self._watchers:
            watcher(announced)

    async def pace(self, paced: bool) -> None:
        """Run at the baud rate, or as fast as the host can ask."""
        self.baudrate, self.latency = (BAUDRATE, LATENCY) if paced else (None, 0)

    async def slow_down(self, ids: Collection[int], latency: float) -> None:
        """Have these displays take so long to reply."""
        for display in self.displays:
            if display.display_id in ids:
                display.faults.latency = latency

    async def use_remote(self, display_id: int, volume: int) -> None:
        """Change a display's volume, as its own remote control would."""
        for display in self.displays:
            if display.display_id == display_id:
                display.state["volume"] = volume

    async def silence(self, ids: Collection[int]) -> None:
        """Have these displays, and no others, ignore everything."""
        self._silent = set(ids)

    async def log(self, since: float) -> list[Exchange]:
        """Return the exchanges delivered since a time."""
        return [exchange for exchange in self._log if exchange.delivered >= since]

    async def next_request(
        self, kind: str | None, count: int, silence: bool
    ) -> Exchange:
        """Wait for so many requests of a kind, and return the last as it begins."""
        found: asyncio.Future[Exchange] = asyncio.get_running_loop().create_future()

        def watch(exchange: Exchange) -> None:
            nonlocal count
            count -= kind in (None, exchange.kind)
            if count == 0 and not found.done():
                if silence:
                    self._silent.add(exchange.display_id)
                found.set_result(exchange)

        self._watchers.append(watch)
        try:
            return await found
        finally:
            self._watchers.remove(watch)

    async def quiet(self, duration: float) -> None:
        """Return once nothing has been sent for a while."""
        while True:
            before = len(self._log)
            await asyncio.sleep(duration)
            if len(self._log) == before:
                return

    async def distinct_requests(self) -> int:
        """Count the different requests so far."""
        return len({exchange.request for exchange in self._log})

    def _on_delivery(self, frame: bytes, when: float) -> None:
        exchange = Exchange(frame, when, *self._classify(frame))
        self._log.append(exchange)
        self._prepare(exchange.display_id in self._silent)

    def _on_reply(self, data: bytes) -> None:
        self._log[-1].reply += data
        self._log[-1].replied = time.monotonic()

    def _classify(self, frame: bytes) -> tuple[int, str, int | None]:
        """Return a request's display and kind, and the volume if it sets one."""
        model = self.displays[0]
        if not (request := model.framing.parse(frame)):
            return 0, OTHER, None
        query = model.is_query(request)
        command = (model.queries if query else model.setters).get(request.command)
        name = command and command.name
        if not query and name == "volume":
            return request.display_id, VOLUME, request.data[0]
        return request.display_id, self.kinds.get(name, OTHER), None

    def _prepare(self, silent: bool) -> None:
        """Get the bus ready to answer a request, or to ignore it."""
        self.faults.silent = silent


class LgCable(Cable):
    """One LG display, which either integration can drive.

    Home Assistant's own offers a volume only if a TV's balance query is answered.
    """

    kinds: ClassVar[dict[str | None, str]] = Cable.kinds | {"power": STATUS}

    def __init__(self) -> None:
        super().__init__(1, LG_SERIES)

    def _prepare(self, silent: bool) -> None:
        super()._prepare(silent)
        self.script[BALANCE_QUERY] = None if silent else CENTERED
