"""Left to itself, the integration only reads."""

import asyncio

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from tests.rig import LAN_SERIES, SERIES, state

from .guides import GUIDES

LINKS = [
    *((series, "serial") for series in SERIES),
    *((series, "lan") for series in LAN_SERIES),
    ("hisense_bm", "bridge"),  # binary, though its own port takes text
]


def queries_in_guide(series, lan):
    """Return the literal queries, in their LAN form where the series has one."""
    guides = {guide.lan: guide for guide in GUIDES if guide.series == series}
    guide = guides.get(lan, guides[False])
    return guide.polls | {guide.request(frame) for frame in guide.lan_queries if lan}


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize(("series", "link"), LINKS)
async def test_set_up_polling_diagnostics_and_unloading_send_only_queries(
    hass, line, wake_listener, series, link
):
    rig = await line(series, lan=link == "lan", bridge=link == "bridge")
    await asyncio.sleep(180)
    rig.display.state["power"] = False
    await asyncio.sleep(30)
    assert state(hass) != "on"
    rig.display.wake()
    await asyncio.sleep(45)
    assert state(hass) == "on"

    assert await async_get_config_entry_diagnostics(hass, rig.entry)
    assert await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(10)

    assert set(rig.bus.requests) == queries_in_guide(series, link == "lan")
    assert b"".join(rig.bus.received) == b"".join(rig.bus.requests)
    assert not wake_listener.packets
