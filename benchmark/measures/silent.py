"""A command that is called while a poll waits for a reply that never comes."""

import asyncio

from ..bench import Bench
from ..core import in_fresh_process
from ..phases import Aim, itself, neighbour, sample
from ..players import Players
from ..report import Figure, Row
from ..wire import STATUS

SAMPLES = 24
LINES = 2
"""For each of the two cases."""


def measure() -> list[Row]:
    """A command while a poll waits on a silent display."""
    return in_fresh_process(_job)


async def _job(bench: Bench) -> list[Row]:
    lines = await asyncio.gather(*(bench.line() for _ in range(2 * LINES)))
    spare, *tvs = await bench.tvs(1 + SAMPLES)
    lg_requests = await spare.cable.distinct_requests()
    wait, lg_wait = await asyncio.gather(_wait(lines[0]), _wait(spare))

    async def worst(cables: list[Players], aim: Aim, span: float) -> Figure:
        return Figure.worst(
            await sample(cables, [aim], samples=SAMPLES, span=span, silence=True)
        )

    beside, same, lg = await asyncio.gather(
        worst(lines[:LINES], neighbour, wait),
        worst(lines[LINES:], itself, wait),
        worst(tvs, itself, lg_wait * lg_requests),
    )
    return [
        Row(measure, ours, lg.named("LG"), max_ratio=0.025)
        for measure, ours in (
            ("Call to delivery while a poll waits on a silent display", beside),
            ("The same, to the silent display itself", same),
        )
    ]


async def _wait(players: Players) -> float:
    """Return how long an unanswered status query holds the line."""
    unanswered = await players.cable.next_request(STATUS, silence=True)
    following = await players.cable.next_request()
    await players.cable.silence([])
    return following.started - unanswered.started
