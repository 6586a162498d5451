"""The search for many displays, through its dialog."""

import asyncio
import time

from custom_components.commercial_display.driver.detect.sweep import (
    CONNECT_TIMEOUT,
    MOST_SOCKETS,
    usual_ports,
)
from homeassistant.config_entries import SOURCE_USER

from .. import school
from ..bench import DOMAIN, Bench
from ..core import in_fresh_process
from ..report import Figure, Row

RUNS = 3
TARGET = 20


def measure() -> list[Row]:
    """A search of a /24 with 40 displays, where absent hosts time out."""
    ports = usual_ports()
    with school.displays(), school.absent_hosts(ports):
        times = in_fresh_process(_job)
    # Each port of an absent host holds one of the sockets for a whole timeout.
    floor = len(school.ABSENT) * len(ports) * CONNECT_TIMEOUT / MOST_SOCKETS
    return [
        Row(
            f"Search of a /24 with {len(school.DISPLAYS)} displays, submit to list",
            Figure.worst(times),
            Figure.of(floor, note=f"{len(ports)} ports").named("floor"),
            max_result=Figure(TARGET, f"{TARGET} s"),
        )
    ]


async def _job(bench: Bench) -> list[float]:
    return [await _search(bench) for _ in range(RUNS)]


async def _search(bench: Bench) -> float:
    flows = bench.hass.config_entries.flow
    flow_id = (await flows.async_init(DOMAIN, context={"source": SOURCE_USER}))[
        "flow_id"
    ]
    await flows.async_configure(flow_id, {"next_step_id": "lan_many"})
    searched = asyncio.Event()

    async def on_progressed(_: object) -> None:
        searched.set()

    stop = bench.hass.bus.async_listen("data_entry_flow_progressed", on_progressed)
    started = time.monotonic()
    await flows.async_configure(flow_id, {"hosts": str(school.SUBNET)})
    await searched.wait()
    form = await flows.async_configure(flow_id)
    took = time.monotonic() - started
    stop()
    flows.async_abort(flow_id)

    found = (form["description_placeholders"] or {}).get("count", "0")
    if int(found) != len(school.DISPLAYS):
        raise RuntimeError(f"The search found {found} of {len(school.DISPLAYS)}")
    return took
