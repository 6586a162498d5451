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
    on_wire, from_call, floors = [], [], []
    for _ in range(SWEEPS):
        called = await line.refresh()
        log = await line.cable.log(called)
        first = {e.display_id: e for e in reversed(log) if e.kind == STATUS and e.reply}
        if len(first) != WALL:
            raise RuntimeError(f"A sweep read {len(first)} displays of {WALL}")
        ended = max(exchange.replied for exchange in first.values())
        on_wire.append(ended - log[0].started)
        from_call.append(ended - called)
        floors.append(sum(exchange.floor for exchange in first.values()))
    floor = Figure.of(median(floors)).named("floor")
    return [
        Row(
            f"Status of all {WALL} displays, first byte to last",
            Figure.median(on_wire),
            floor,
            max_ratio=1.2,
        ),
        Row(
            "The same, from a call of `update_entity`", Figure.median(from_call), floor
        ),
    ]
