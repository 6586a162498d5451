"""A command that is called during a poll."""

import asyncio
from statistics import median

from ..bench import WALL, Bench
from ..core import in_fresh_process
from ..phases import itself, neighbour, sample
from ..report import Figure, Row
from ..wire import STATUS

SAMPLES = 120
TVS = 30


def measure() -> list[Row]:
    """A command during a poll."""
    return in_fresh_process(_job)


async def _job(bench: Bench) -> list[Row]:
    line = await bench.line()
    tvs = await bench.tvs(TVS)
    request = median(e.floor for e in await line.cable.log() if e.kind == STATUS)
    lg_poll = sum({e.request: e.floor for e in await tvs[0].cable.log()}.values())
    # A command waits for one request of ours, of any kind, and for all of LG's poll.
    ours, lg = await asyncio.gather(
        sample([line], [itself, neighbour], samples=SAMPLES, span=request, after=None),
        sample(tvs, [itself], samples=SAMPLES, span=lg_poll),
    )
    return [
        Row(
            f"Call to delivery while {WALL} displays are polled",
            Figure.worst(ours),
            Figure.worst(lg).named("LG"),
            max_ratio=0.5,
        )
    ]
