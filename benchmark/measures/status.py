"""One sweep of a whole line."""

from statistics import median

from ..bench import WALL, Bench
from ..core import in_fresh_process
from ..report import Figure, Row
from ..wire import STATUS

SWEEPS = 7


def measure() -> list[Row]:
    """The status of every display on a line."""
    return in_fresh_process(_job)


async def _job(bench: Bench) -> list[Row]:
    line = await bench.line(polled=False)
    times, floors = [], []
    for _ in range(SWEEPS):
        called = await line.refresh()
        log = await line.cable.log(called)
        first = {e.display_id: e for e in reversed(log) if e.kind == STATUS and e.reply}
        if len(first) != WALL:
            raise RuntimeError(f"A sweep read {len(first)} displays of {WALL}")
        ended = max(exchange.replied for exchange in first.values())
        times.append(ended - called)
        floors.append(sum(exchange.floor for exchange in first.values()))
    floor = Figure.of(median(floors)).named("floor")
    name = f"Status of all {WALL} displays"
    return [Row(name, Figure.median(times), floor, max_ratio=1.2)]
