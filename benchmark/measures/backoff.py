"""What silent displays cost the live ones on their line."""

import asyncio
from itertools import pairwise
import time

from ..bench import WALL, Bench
from ..core import in_fresh_process
from ..players import Players
from ..report import Figure, Row
from ..wire import STATUS

SILENT = range(3, WALL + 1, 5)
WINDOW = 30


def measure() -> list[Row]:
    """Live displays' refresh, beside silent ones."""
    return in_fresh_process(_job)


async def _job(bench: Bench) -> list[Row]:
    mixed, healthy = await asyncio.gather(bench.line(), bench.line())
    await mixed.cable.silence(SILENT)
    await mixed.reach("off", SILENT)
    started = time.monotonic()
    await asyncio.sleep(WINDOW)
    beside, alone = await _intervals(mixed, started), await _intervals(healthy, started)
    return [
        Row(
            f"{len(SILENT)} silent among {WALL}: time between a live one's refreshes",
            Figure.mean(beside),
            Figure.mean(alone).named("none silent"),
            max_ratio=1.2,
        ),
        Row(
            "The same, the longest",
            Figure.of(max(beside)),
            Figure.of(max(alone)).named("none silent"),
        ),
    ]


async def _intervals(line: Players, since: float) -> list[float]:
    log = [e for e in await line.cable.log(since) if e.kind == STATUS and e.reply]
    intervals: list[float] = []
    for display_id in line.entity_ids.keys() - SILENT:
        times = [e.replied for e in log if e.display_id == display_id]
        if len(times) < 2:
            raise RuntimeError(f"Display {display_id} did not refresh in {WINDOW} s")
        intervals += [later - earlier for earlier, later in pairwise(times)]
    return intervals
