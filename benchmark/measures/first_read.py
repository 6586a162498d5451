"""From the start until a whole line shows its values."""

import asyncio
import time

from homeassistant.const import ATTR_ASSUMED_STATE, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import State
from homeassistant.helpers import entity_registry as er

from ..bench import WALL, Bench
from ..core import in_fresh_process
from ..report import Figure, Row
from ..wire import IDENTITY

SAMPLES = 3
LOOK_AGAIN = 0.05


def measure() -> list[Row]:
    """From the start until every enabled entity of a line has its value."""
    times, floors = zip(*(in_fresh_process(_job) for _ in range(SAMPLES)), strict=True)
    return [
        Row(
            f"{WALL} displays: from the start until every entity has its value",
            Figure.worst(times),
            Figure.of(min(floors)).named("floor"),
            max_ratio=1.5,
        )
    ]


async def _job(bench: Bench) -> tuple[float, float]:
    cable = await bench.far_end.displays(WALL)
    await bench.warm_up()
    began = time.monotonic()
    line = await bench.add_line(cable, WALL)
    entities = er.async_entries_for_config_entry(
        er.async_get(bench.hass), line.entry.entry_id
    )
    for entity_id in (each.entity_id for each in entities if not each.disabled):
        while not _has_value(bench.hass.states.get(entity_id)):  # noqa: ASYNC110
            await asyncio.sleep(LOOK_AGAIN)
    took = time.monotonic() - began
    needed = {e.request: e.floor for e in await cable.log() if e.kind != IDENTITY}
    return took, sum(needed.values())


def _has_value(state: State | None) -> bool:
    """A button has none to wait for, nor has a setting that can't be read."""
    if state is None:
        return False
    if state.domain == "button" or state.attributes.get(ATTR_ASSUMED_STATE):
        return True
    if state.domain == "media_player":
        shown = state.attributes.keys()
        lacks_sound_mode = "sound_mode_list" in shown and "sound_mode" not in shown
        return {"source", "volume_level"} <= shown and not lacks_sound_mode
    return state.state not in (STATE_UNKNOWN, STATE_UNAVAILABLE)
