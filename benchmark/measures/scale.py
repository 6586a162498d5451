"""How the costs grow with ten times the displays."""

from dataclasses import dataclass
from functools import partial
import gc
import time

from ..bench import WALL, Bench
from ..core import in_fresh_process
from ..far_end import RemoteCable
from ..machine import resident_memory
from ..players import Players
from ..report import Figure, Row, megabytes, seconds
from ..wire import STATUS

MANY = 10 * WALL
MAX_RATIO = 11
SETUPS = 5
WINDOW = 20
"""CPU is measured over whole sweeps, until this many seconds have passed."""


@dataclass(frozen=True)
class SetUp:
    """How long an entry took to load."""

    total: float
    collecting: float
    """The part that Python's garbage collector took."""


@dataclass(frozen=True)
class Costs:
    """What one process spent on one line."""

    setup: SetUp
    memory: int
    cpu: Figure
    longest_queue: int


def measure() -> list[Row]:
    """Set-up time, memory, CPU and queue, with ten times the displays."""
    few, many = (in_fresh_process(partial(_run, count)) for count in (WALL, MANY))
    setups = {WALL: [few.setup], MANY: [many.setup]}
    for count in [WALL, MANY] * (SETUPS - 1):
        setups[count].append(in_fresh_process(partial(_set_up_only, count)))

    total = {n: Figure.median([s.total for s in setups[n]]) for n in setups}
    net = {
        n: Figure.median([s.total - s.collecting for s in setups[n]]) for n in setups
    }

    def growth(what: str, large: Figure, small: Figure) -> Row:
        reference = small.named(f"{WALL} displays")
        return Row(f"{MANY} displays: {what}", large, reference, max_ratio=MAX_RATIO)

    return [
        Row(
            f"{MANY} displays: set-up time",
            total[MANY],
            total[WALL].named(f"{WALL} displays"),
        ),
        Row(
            "The same, less garbage collection",
            net[MANY],
            net[WALL].named(f"{WALL} displays"),
        ),
        growth(
            "memory",
            Figure.of(many.memory, megabytes),
            Figure.of(few.memory, megabytes),
        ),
        growth("CPU per sweep", many.cpu, few.cpu),
        Row(
            f"{MANY} displays: memory for each",
            Figure.of(many.memory / MANY, megabytes),
            Figure.of(few.memory / WALL, megabytes).named(f"{WALL} displays"),
            max_result=Figure(1e6, "1 MB"),
        ),
        Row(
            f"{MANY} displays: longest queue",
            Figure.of(many.longest_queue, str),
            Figure.of(few.longest_queue, str).named(f"{WALL} displays"),
            max_result=Figure(MANY, "one request a display"),
        ),
    ]


async def _set_up(
    bench: Bench, cable: RemoteCable, count: int
) -> tuple[Players, SetUp]:
    marks: list[float] = []

    def mark(_phase: str, _info: dict[str, int]) -> None:
        marks.append(time.monotonic())

    gc.callbacks.append(mark)
    line = await bench.add_line(cable, count)
    gc.callbacks.remove(mark)
    return line, SetUp(line.setup_time, sum(marks[1::2]) - sum(marks[::2]))


async def _set_up_only(count: int, bench: Bench) -> SetUp:
    cable = await bench.far_end.displays(count)
    await bench.warm_up()
    _, setup = await _set_up(bench, cable, count)
    return setup


async def _run(count: int, bench: Bench) -> Costs:
    cable = await bench.far_end.displays(count)
    await bench.warm_up()
    before = resident_memory()
    line, setup = await _set_up(bench, cable, count)
    driver, longest = line.entry.runtime_data.line, 0

    def watch_queue() -> None:
        nonlocal longest
        longest = max(longest, driver.waiting)

    bench.each_turn.append(watch_queue)
    await line.finish_first_read()
    await line.cable.next_request(STATUS)
    started, cpu, sweeps = time.monotonic(), time.process_time(), 0
    while (elapsed := time.monotonic() - started) < WINDOW:
        await line.cable.next_request(STATUS, count=count)
        sweeps += 1
    cpu = time.process_time() - cpu
    memory = resident_memory() - before
    requests = sum(
        e.started <= started + elapsed for e in await line.cable.log(started)
    )
    note = (
        f"mean of {sweeps}; a sweep is {requests / sweeps:.0f} requests "
        f"in {seconds(elapsed / sweeps)}"
    )
    return Costs(setup, memory, Figure.of(cpu / sweeps, note=note), longest)
