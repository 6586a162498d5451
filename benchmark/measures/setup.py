"""Setting up an entry when nothing answers."""

from ..bench import WALL, Bench
from ..core import in_fresh_process
from ..report import Figure, Row

SAMPLES = 3


def measure() -> list[Row]:
    """Entry set-up with silent displays."""
    samples = [in_fresh_process(_job) for _ in range(SAMPLES)]
    return [
        Row(
            f"Entry set-up with {WALL} silent displays",
            Figure.worst(samples),
            max_result=Figure(1, "1 s"),
        )
    ]


async def _job(bench: Bench) -> float:
    cable = await bench.far_end.displays(WALL)
    await cable.silence(range(1, WALL + 1))
    await bench.warm_up()
    return (await bench.add_line(cable, WALL)).setup_time
