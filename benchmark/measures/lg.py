"""This integration and Home Assistant's own, each on the same model of LG."""

import asyncio

from ..bench import Bench
from ..core import in_fresh_process
from ..phases import itself, sample
from ..players import Players
from ..report import Figure, Row
from ..wire import STATUS
from .idle import commands

PAUSE = 0.25
"""Longer than the 150 ms that this integration leaves an LG between two requests."""
SAMPLES = 120
TVS = 20
STATUS_REQUESTS = 4
"""Each of our polls reads power, source, volume and mute, and then the signal."""


def measure() -> list[Row]:
    """Both integrations on the same LG, idle and during a poll."""
    return [*in_fresh_process(_idle), *in_fresh_process(_polling)]


async def _idle(bench: Bench) -> list[Row]:
    (line,) = await bench.lg_lines(1, polled=False)
    (tv,) = await bench.tvs(1, polled=False)
    # They take turns, so that neither waits for the other's work on the event loop.
    returns, deliveries, _ = zip(*await commands(line, PAUSE), strict=True)
    lg_returns, lg_deliveries, _ = zip(*await commands(tv, PAUSE), strict=True)
    return [
        Row(
            "The same LG, idle: call to delivery",
            Figure.median(deliveries),
            Figure.median(lg_deliveries).named("LG"),
            max_ratio=1.1,
        ),
        Row(
            "The same LG, idle: call to return",
            Figure.median(returns),
            Figure.median(lg_returns).named("LG"),
            max_ratio=0.3,
        ),
    ]


async def _polling(bench: Bench) -> list[Row]:
    lines, tvs = await bench.lg_lines(TVS), await bench.tvs(TVS)
    lg_poll = sum({e.request: e.floor for e in await tvs[0].cable.log()}.values())
    ours, lg = await asyncio.gather(
        sample(lines, [itself], samples=SAMPLES, span=await _status_time(lines[0])),
        sample(tvs, [itself], samples=SAMPLES, span=lg_poll),
    )
    return [
        Row(
            "The same LG, during a poll: call to delivery",
            Figure.worst(ours),
            Figure.worst(lg).named("LG"),
            max_ratio=1,
        )
    ]


async def _status_time(line: Players) -> float:
    """Return how long a poll takes for its first requests, with their pauses."""
    first = await line.cable.next_request(STATUS)
    following = await line.cable.next_request(count=STATUS_REQUESTS)
    return following.started - first.started
