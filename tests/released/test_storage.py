"""What the first release stored opens whole.

`storage/` holds the files that commit a71d545 wrote on Home Assistant 2026.10, for a
wall of two Hisense BM behind a bridge and a Hisense E on its own port. Never edit them.
"""

import asyncio
import json
from pathlib import Path

import pytest

from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
    restore_state,
)
from homeassistant.setup import async_setup_component
from tests.rig import DOMAIN, PLAYER, call, state

FILES = {
    path.stem: path.read_text()
    for path in (Path(__file__).parent / "storage").glob("*.json")
}
LEFT = "media_player.left"


@pytest.fixture
def load_registries():
    """Leave the registries for the test to load from the files."""
    return False


@pytest.fixture
async def upgraded(hass, simulate, hass_storage):
    """Start from the files, with the two ports moved to where the simulators listen."""
    wall = await simulate("hisense_bm", ids=[1, 2], bridge=True, source="HDMI 2")
    wall.display.faults.odd_source_codes = wall.display.faults.swapped_screen = True
    lobby = await simulate("hisense_e", lan=True, mute=True)
    for key, text in FILES.items():
        moved = text.replace("127.0.0.1:36093", f"127.0.0.1:{wall.port.port}")
        moved = moved.replace("127.0.0.1:39563", f"127.0.0.1:{lobby.port.port}")
        hass_storage[key] = json.loads(moved)
    entries = [*hass_storage["core.config_entries"]["data"]["entries"]]
    await hass.config_entries.async_initialize()
    dr.async_setup(hass)
    for registry in (ar, dr, er, ir, restore_state):
        await registry.async_load(hass)
    assert await async_setup_component(hass, DOMAIN, {})
    await asyncio.sleep(30)
    return wall, lobby, entries


def stored(key, part):
    return json.loads(FILES[key])["data"][part]


async def test_entries_devices_and_entities_are_kept(hass, upgraded):
    wall, lobby, entries = upgraded

    for old in entries:
        new = hass.config_entries.async_get_entry(old["entry_id"]).as_dict()
        for part in ("version", "data", "options", "subentries"):
            assert new[part] == old[part]
    for old in stored("core.device_registry", "devices"):
        new = dr.async_get(hass).async_get(old["id"])
        assert (new.name, new.model) == (old["name"], old["model"])
    for old in stored("core.entity_registry", "entities"):
        new = er.async_get(hass).async_get(old["entity_id"])
        assert (new.unique_id, new.device_id) == (old["unique_id"], old["device_id"])
        assert new.disabled_by == old["disabled_by"]
        assert new.disabled or state(hass, new.entity_id) != "unavailable"
    assert wall.writes == lobby.writes == []
    assert not ir.async_get(hass).issues


async def test_settings_learned_data_and_restored_state_are_used(
    hass, upgraded, wake_listener
):
    wall, lobby, _ = upgraded

    assert state(hass, LEFT, "source") == "Apple TV"
    assert state(hass, LEFT, "source_list") == ["HDMI 1", "Apple TV", "DisplayPort"]
    assert state(hass, "number.left_contrast") == "61"
    assert state(hass, "select.left_picture_mode") == "movie"
    assert state(hass, PLAYER, "is_volume_muted") is True
    assert state(hass, "button.left_sync_clock") == "2026-12-21T18:41:29.434850+00:00"

    await call(hass, "media_player.turn_off", [LEFT, PLAYER])
    assert wall.writes == [
        "DD FF 00 07 C1 31 00 01 01 01 F6 BB CC",
        "DD FF 00 07 C1 26 00 00 01 01 E0 BB CC",
    ]
    assert lobby.display.state["power"] is False
    await asyncio.sleep(20)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(20)
    assert wake_listener.packets
    assert lobby.display.state["power"] is True
