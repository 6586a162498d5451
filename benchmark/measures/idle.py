"""A command with the line to itself."""

import asyncio
from statistics import median

from ..bench import Bench
from ..core import in_fresh_process
from ..players import Players
from ..report import Figure, Row

SAMPLES = 30
PAUSE = 0.1


def measure() -> list[Row]:
    """A command on an idle line."""
    return in_fresh_process(_job)


async def _job(bench: Bench) -> list[Row]:
    line = await bench.line(polled=False)
    (tv,) = await bench.tvs(1, polled=False)
    ours, lg = await asyncio.gather(commands(line), commands(tv))
    returns, deliveries, floors = zip(*ours, strict=True)
    lg_returns, lg_deliveries, _ = zip(*lg, strict=True)
    return [
        Row(
            "Command on an idle line, call to return",
            Figure.median(returns),
            Figure.of(median(floors)).named("floor"),
            max_ratio=1.15,
        ),
        Row(
            "The same, against LG",
            Figure.median(returns),
            Figure.median(lg_returns).named("LG"),
        ),
        Row(
            "Command on an idle line, call to delivery",
            Figure.median(deliveries),
            Figure.median(lg_deliveries).named("LG"),
        ),
    ]


async def commands(
    players: Players, pause: float = PAUSE
) -> list[tuple[float, float, float]]:
    """Return each command's time to return, time to delivery, and floor."""
    samples = []
    for _ in range(SAMPLES):
        await asyncio.sleep(pause)
        call = players.set_volume(1)
        returned = await call.returned
        exchange = await players.delivery(call)
        samples.append(
            (returned - call.called, exchange.delivered - call.called, exchange.floor)
        )
    return samples
