"""Which readings a display gives, and how fast. This sends only queries."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from statistics import median
from typing import Any

from ..display import Display
from ..errors import NoReplyError, RefusedError
from ..table import POWER
from .results import Results

type Progress = Callable[[float], None]
"""Takes how much of a step is done, from 0 to 1."""


async def read_if_possible(display: Display, key: str) -> Any:
    """Ask for a value. Return None if the display doesn't give it."""
    if key in display.settings and display.settings[key].read:
        with suppress(NoReplyError, RefusedError):
            return await display.run_in_any_state(partial(display.read, key))
    return None


async def require_reply(display: Display) -> None:
    """Raise unless the display is on and answering.

    Without this, a pulled cable would pass for a display that ignores a command.
    """
    await display.run(partial(display.read, POWER))


async def check_readings(
    display: Display, results: Results, on_progress: Progress
) -> None:
    """Ask every query in the table. Other commands can run between any two."""

    async def reply_time(key: str) -> float | None:
        await display.wait_until_settled()
        try:
            await display.read(key)
        except NoReplyError, RefusedError:
            return None
        return display.line.peer(display.display_id).latency

    # The unit's answers decide which queries it has, so a new one gives those first.
    settled: set[str] = set()
    while subjects := display.undecided - settled:
        await display.run(partial(display.settle, min(subjects)))
        settled.add(min(subjects))
    groups = [[row.key for row in rows] for rows in display.series.queries.values()]
    times: list[float] = []
    unanswered: list[str] = []
    for done, keys in enumerate(groups, 1):
        if (seconds := await display.run(partial(reply_time, keys[0]))) is None:
            await require_reply(display)
            unanswered += keys
        else:
            times.append(seconds)
        on_progress(done / len(groups))
    results.answered = sum(map(len, groups)) - len(unanswered)
    results.unanswered = sorted(unanswered)
    results.reply_time = round(median(times or [0]) * 1000)
