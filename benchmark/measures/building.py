"""A building, in which each display is a line of its own on the network."""

import asyncio
from collections.abc import Awaitable
from functools import partial
import time

from .. import bare
from ..bench import Bench
from ..core import in_fresh_process
from ..far_end import RemoteNetwork
from ..machine import resident_memory
from ..players import LOOK_AGAIN
from ..report import Figure, Row, kilobytes, megabytes, percent
from ..wire import SERIES, Outlet

LINES = 200
STARTS = 3
SETTLE = 20
"""The seconds in which new lines finish their first read."""
WINDOW = 60
"""Each setting is read once in this many seconds."""
CHATTY = "benq"
"""A series that takes five queries for the status that a DM gives in one."""
MAX_CPU = Figure(0.05, "5% of a core")
ROUTES = {True: "by power-on", False: "by Wake-on-LAN"}
"""How a display is started, by whether its port is open in standby."""


def measure() -> list[Row]:
    """200 network lines: turning all on, and CPU and memory when idle."""
    return [
        *in_fresh_process(_turning_on),
        *in_fresh_process(partial(_idle, SERIES, "")),
        *in_fresh_process(partial(_idle, CHATTY, ", of BenQ panels")),
    ]


async def _turning_on(bench: Bench) -> list[Row]:
    network = await bench.far_end.network(SERIES, LINES)
    outlets = await network.outlets()
    players = await bench.network_lines(SERIES, outlets)
    await asyncio.sleep(SETTLE)
    times = {
        port_open: [
            await _start_all(bench, network, players, port_open) for _ in range(STARTS)
        ]
        for port_open in ROUTES
    }
    await bench.remove_lines()
    return [
        Row(
            f"{LINES} network lines: one action turns all on, {route}",
            Figure.worst(times[port_open]),
            Figure.of(await _start_bare(network, outlets, port_open)).named("floor"),
            max_result=Figure(1, "1 s"),
        )
        for port_open, route in ROUTES.items()
    ]


async def _start_all(
    bench: Bench, network: RemoteNetwork, players: list[str], port_open: bool
) -> float:
    async def reach(state: str, signal_known: bool) -> None:
        is_state = bench.hass.states.is_state
        signals = [f"binary_sensor.{each.partition('.')[2]}_signal" for each in players]
        while not all(is_state(each, state) for each in players) or any(  # noqa: ASYNC110
            is_state(each, "unknown") is signal_known for each in signals
        ):
            await asyncio.sleep(LOOK_AGAIN)

    await network.standby(port_open)
    await reach("off", signal_known=False)
    called = time.monotonic()
    await bench.hass.services.async_call(
        "media_player", "turn_on", {"entity_id": players}, blocking=True
    )
    took = await network.last_told() - called
    # A player reads on while it starts, but only a running display has a signal.
    await reach("on", signal_known=True)
    return took


async def _start_bare(
    network: RemoteNetwork, outlets: list[Outlet], port_open: bool
) -> float:
    await network.standby(port_open)
    frame = await network.power_on_frame()
    async with bare.connected(outlets if port_open else []) as transports:
        await asyncio.sleep(1)
        began = time.monotonic()
        for transport in transports:
            transport.write(frame)
        bare.wake([] if port_open else outlets)
        return await network.last_told() - began


async def _idle(series: str, label: str, bench: Bench) -> list[Row]:
    network = await bench.far_end.network(series, LINES)
    outlets = await network.outlets()
    await bench.warm_up()
    empty = resident_memory()
    async with bare.connected(outlets):
        least_memory = resident_memory() - empty
    await bench.network_lines(series, outlets)
    await asyncio.sleep(SETTLE)
    began = time.monotonic()
    cpu = await _share_of_a_core(asyncio.sleep(WINDOW))
    memory = resident_memory() - empty
    requests = await network.requests(began)
    await bench.remove_lines()
    async with bare.connected(outlets) as transports:
        least_cpu = await _share_of_a_core(bare.repeat(transports, requests, WINDOW))
    note = f"{len(requests) / WINDOW:.0f} requests a second"
    return [
        Row(
            f"{LINES} idle network lines{label}: CPU",
            Figure.of(cpu, percent, note),
            Figure.of(least_cpu, percent).named("floor"),
            max_result=MAX_CPU,
        ),
        Row(
            f"{LINES} idle network lines{label}: memory for each",
            Figure.of(memory / LINES, megabytes),
            Figure.of(max(least_memory, 1) / LINES, kilobytes).named("floor"),
            max_result=Figure(0.5e6, "0.5 MB"),
        ),
    ]


async def _share_of_a_core(work: Awaitable[None]) -> float:
    began, cpu = time.monotonic(), time.process_time()
    await work
    return (time.process_time() - cpu) / (time.monotonic() - began)
