"""Times commands that are called at evenly spread moments of a poll."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
import time

from homeassistant.exceptions import HomeAssistantError

from .players import Players
from .wire import STATUS

type Aim = Callable[[Players, int], int]
"""Chooses the display to command, given the one that is being polled."""


def itself(players: Players, polled: int) -> int:
    """Aim at the display that is being polled."""
    return polled


def neighbour(players: Players, polled: int) -> int:
    """Aim at the display with the next ID."""
    return polled % len(players.entity_ids) + 1


async def sample(
    cables: Sequence[Players],
    aims: Sequence[Aim],
    *,
    samples: int,
    span: float,
    after: str | None = STATUS,
    silence: bool = False,
) -> list[float]:
    """Return times from call to delivery, sharing the work among the cables.

    Each call comes between 0 and `span` seconds after a scheduled poll begins a request
    of the kind `after`. With `silence`, the display stops answering at that request.
    """
    todo = [
        (span * step / (samples // len(aims)), aim)
        for step in range(samples // len(aims))
        for aim in aims
    ]

    async def take(players: Players, phase: float, aim: Aim) -> float:
        poll = await players.cable.next_request(after, silence=silence)
        await asyncio.sleep(poll.started + phase - time.monotonic())
        call = players.set_volume(aim(players, poll.display_id))
        exchange = await players.delivery(call)
        await players.cable.silence([])
        with suppress(*[HomeAssistantError] if silence else []):
            await call.returned
        return exchange.delivered - call.called

    async def share(index: int, players: Players) -> list[float]:
        return [await take(players, *each) for each in todo[index :: len(cables)]]

    shares = await asyncio.gather(*(share(*each) for each in enumerate(cables)))
    return [delay for delays in shares for delay in delays]
