"""A volume slider that is dragged faster than the line can follow."""

import asyncio
import time

from ..bench import Bench
from ..core import in_fresh_process
from ..players import Players
from ..report import Figure, Row
from ..wire import VOLUME

VALUES = 50
DRAG = 1.0
DRAGS = 10


def measure() -> list[Row]:
    """The last of a slider's values."""
    return in_fresh_process(_job)


async def _job(bench: Bench) -> list[Row]:
    line = await bench.line()
    tvs = await bench.tvs(DRAGS)
    ours, lg = [], []
    for tv in tvs:
        lg.append(asyncio.create_task(_drag(tv)))
        ours.append(await _drag(line))
    return [
        Row(
            f"{VALUES} slider values in {DRAG:g} s, the last one's call to delivery",
            Figure.worst(ours),
            Figure.worst(await asyncio.gather(*lg)).named("LG"),
            max_result=Figure(0.3, "300 ms"),
        )
    ]


async def _drag(players: Players) -> float:
    started, calls = time.monotonic(), []
    for step in range(1, VALUES + 1):
        await asyncio.sleep(started + DRAG * step / VALUES - time.monotonic())
        calls.append(players.set_volume(1))
    await asyncio.gather(*(call.returned for call in calls))
    final = [e for e in await players.cable.log(started) if e.kind == VOLUME][-1]
    if final.volume != calls[-1].volume:
        raise RuntimeError(f"{players.entry.title} ended on an older slider value")
    return final.delivered - calls[-1].called
