"""Drives the media players on one cable, of either brand, through actions."""

import asyncio
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import cycle
import time

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from .far_end import RemoteCable
from .wire import STATUS, Exchange

QUIET = 0.3
"""A line that has been silent for this long has finished its poll."""
LOOK_AGAIN = 0.25
DELIVERY_TIMEOUT = 60


@dataclass(frozen=True)
class Call:
    """A call of `media_player.volume_set`."""

    display_id: int
    volume: int
    called: float
    returned: asyncio.Task[float]


@dataclass(frozen=True)
class Players:
    """A loaded entry, and its cable."""

    hass: HomeAssistant
    entry: ConfigEntry
    cable: RemoteCable
    entity_ids: dict[int, str]
    """By display ID."""
    setup_time: float
    _volumes: Iterator[int] = field(default_factory=lambda: cycle(range(30, 100)))

    def set_volume(self, display_id: int) -> Call:
        """Start the action, with a volume other than the last."""
        volume = next(self._volumes)
        data = {"entity_id": self.entity_ids[display_id], "volume_level": volume / 100}

        async def act() -> float:
            await self.hass.services.async_call(
                "media_player", "volume_set", data, blocking=True
            )
            return time.monotonic()

        return Call(display_id, volume, time.monotonic(), asyncio.create_task(act()))

    async def delivery(self, call: Call) -> Exchange:
        """Wait for the first request that carried a call to the simulator."""
        wanted = (call.display_id, call.volume)
        async with asyncio.timeout(DELIVERY_TIMEOUT):
            while True:
                await asyncio.wait([call.returned], timeout=LOOK_AGAIN)
                over = call.returned.done()
                for exchange in await self.cable.log(call.called):
                    if (exchange.display_id, exchange.volume) == wanted:
                        return exchange
                if over:
                    error = call.returned.exception()
                    raise RuntimeError("A command was never delivered") from error

    async def refresh(self) -> float:
        """Have every display polled, wait for quiet, and return the call's time."""
        asked = asyncio.create_task(
            self.cable.next_request(STATUS, count=len(self.entity_ids))
        )
        await asyncio.sleep(0.05)  # Let the other process start counting.
        called = time.monotonic()
        await self.hass.services.async_call(
            "homeassistant",
            "update_entity",
            {"entity_id": [*self.entity_ids.values()]},
            blocking=True,
        )
        await asked
        await self.cable.quiet(QUIET)
        return called

    async def finish_first_read(self) -> None:
        """Poll until nothing new is asked. Pacing is off meanwhile, to save minutes."""
        await self.cable.pace(False)
        await self.cable.quiet(QUIET)
        known = -1
        while known < (known := await self.cable.distinct_requests()):
            await self.refresh()
        await self.cable.pace(True)
        await self.reach("on", self.entity_ids)

    async def reach(self, state: str, ids: Iterable[int]) -> None:
        """Wait until these displays' players have a state."""
        for display_id in ids:
            while not self.hass.states.is_state(self.entity_ids[display_id], state):  # noqa: ASYNC110
                await asyncio.sleep(LOOK_AGAIN)
