"""Commands for every display on a line, sent so that they switch together."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Sequence
from typing import Any

from . import on_off
from .commands import CommandQueue
from .display import Display
from .framing import BROADCAST, Request
from .line import Line
from .table import POWER

type Outcomes = Sequence[BaseException | None]
"""What each display's part came to, in the order given."""


class Wall:
    """Broadcasts, then lets each display check that it heard."""

    def __init__(self, line: Line) -> None:
        self._line = line
        self._queue = CommandQueue()

    async def close(self) -> None:
        """Fail whatever is waiting."""
        await self._queue.close()

    async def set(self, displays: Sequence[Display], key: str, value: Any) -> Outcomes:
        """Change a setting on all."""
        return await self._send(
            [self._request(display, key, value) for display in displays],
            lambda heard: [display.set(key, value, heard) for display in displays],
            key,
        )

    async def turn_on(
        self, displays: Sequence[Display], helped: Collection[Display]
    ) -> Outcomes:
        """Start all."""
        return await self._send(
            # With the port down, there is only waking each.
            [
                None
                if self._line.port.error
                else self._request(displays[0], POWER, True)
            ],
            lambda heard: [on_off.turn_on(d, heard, d in helped) for d in displays],
        )

    async def turn_off(self, displays: Sequence[Display]) -> Outcomes:
        """Turn all off, each in its own way."""
        return await self._send(
            [
                None
                if self._line.port.error
                else self._request(d, on_off.off_key(d), False)
                for d in displays
            ],
            lambda heard: [on_off.turn_off(display, heard) for display in displays],
        )

    def _request(self, display: Display, key: str, value: Any) -> Request | None:
        if (setting := display.settings.get(key)) is None:
            return None
        data = setting.value.encode(value)
        return self._line.series.request(BROADCAST, str(setting.write), data)

    async def _send(
        self,
        requests: Sequence[Request | None],
        follow_up: Callable[[bool], Sequence[Awaitable[None]]],
        key: str | None = None,
    ) -> Outcomes:
        """Broadcast if every display needs the same bytes, and follow up on each."""
        shared = requests[0] if len({*requests}) == 1 else None

        async def announce() -> list[asyncio.Future[list[BaseException | None]]]:
            if shared:
                await self._line.tell(shared)
            # The next broadcast doesn't wait for these: one display may be booting.
            return [asyncio.gather(*follow_up(bool(shared)), return_exceptions=True)]

        (outcomes,) = await self._queue.submit(announce, key)
        return await asyncio.shield(outcomes)
