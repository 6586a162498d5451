"""How long the event loop stalls while the sentences for Assist are updated."""

import asyncio
from collections.abc import Awaitable
import gc
from itertools import pairwise
from pathlib import Path
import time

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component

from ..bench import Bench
from ..core import in_fresh_process
from ..report import Figure, Row

DISPLAYS = 200
UPDATES = 10
TICK = 0.001
PATIENCE = 30
SAVED = 12
"""Seconds within which Home Assistant saves the registries that the set-up changed."""


def measure() -> list[Row]:
    """Renaming one of 200 displays."""
    updates, first_sentences = in_fresh_process(_job)
    return [
        Row(
            f"{DISPLAYS} displays: longest stall of the event loop in a voice update",
            Figure.worst(updates),
            max_result=Figure(0.05, "50 ms"),
        ),
        Row(
            "The same, while Assist reads the new sentences and answers one",
            Figure.worst(first_sentences),
        ),
    ]


async def _job(bench: Bench) -> tuple[list[float], list[float]]:
    hass = bench.hass
    if not await async_setup_component(hass, conversation.DOMAIN, {}):
        raise RuntimeError("Home Assistant could not set up Assist")
    line = await bench.line(DISPLAYS, polled=False)
    entities, areas = er.async_get(hass), ar.async_get(hass)
    for number, player in line.entity_ids.items():
        area = areas.async_create(f"Room {number}")
        device_id = entities.entities[player].device_id or ""
        dr.async_get(hass).async_update_device(device_id, area_id=area.id)
        light = entities.async_get_or_create(
            "light", "benchmark", str(number), original_name=f"Lamp {number}"
        )
        entities.async_update_entity(light.entity_id, area_id=area.id)
        hass.states.async_set(
            light.entity_id, "on", {"friendly_name": f"Lamp {number}"}
        )
    folder = Path(hass.config.path("custom_sentences"))

    async def rename(name: str) -> None:
        entities.async_update_entity(line.entity_ids[1], aliases=[name])
        await hass.async_add_executor_job(_wait_for_files, folder, name)

    async def ask_about(name: str) -> None:
        said = f"which input is {name} on"
        result = await conversation.async_converse(hass, said, None, Context(), "en")
        if result.response.error_code:
            raise RuntimeError(f"Assist did not answer: {said}")

    await rename("Foyer")
    await asyncio.sleep(SAVED)
    updates, first_sentences = [], []
    for name in (f"Gallery {number}" for number in range(UPDATES)):
        updates.append(await _longest_stall(rename(name)))
        await asyncio.sleep(0.1)
        first_sentences.append(await _longest_stall(ask_about(name)))
    return updates, first_sentences


async def _longest_stall(work: Awaitable[None]) -> float:
    gc.collect()  # A collection that earlier work had made due is not this work's.
    ticks = [time.perf_counter()]
    task = asyncio.ensure_future(work)
    while not task.done():
        await asyncio.sleep(TICK)
        ticks.append(time.perf_counter())
    await task
    return max(later - earlier for earlier, later in pairwise(ticks))


def _wait_for_files(folder: Path, name: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while sum(name.encode() in p.read_bytes() for p in folder.glob("*/*.yaml")) < 2:
        if time.monotonic() > deadline:
            raise RuntimeError(f"The sentences never held {name}")
        time.sleep(0.1)
