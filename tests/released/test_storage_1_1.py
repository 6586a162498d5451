"""What version 1.1.0 stored opens whole.

`storage_1_1/` holds the files that commit 8d0e8ad wrote for a Hisense BM behind a
bridge, after a guided check. They have its optional keys. Never edit them.
"""

import asyncio
import json
from pathlib import Path

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
from tests.rig import DOMAIN, PLAYER, call, set_volume, state

FILES = {
    path.stem: path.read_text()
    for path in (Path(__file__).parent / "storage_1_1").glob("*.json")
}


async def test_settings_findings_and_learned_data_are_used(
    hass, simulate, hass_storage
):
    rig = await simulate("hisense_bm", bridge=True)
    rig.display.faults.swapped_hdmi = rig.display.faults.swapped_screen = True
    for key, text in FILES.items():
        hass_storage[key] = json.loads(text.replace(":33525", f":{rig.port.port}"))
    [old] = hass_storage["core.config_entries"]["data"]["entries"]
    await hass.config_entries.async_initialize()
    assert await async_setup_component(hass, DOMAIN, {})
    await asyncio.sleep(30)

    new = hass.config_entries.async_get_entry(old["entry_id"]).as_dict()
    for part in ("version", "title", "data", "options", "subentries"):
        assert new[part] == old[part]
    assert rig.writes == []
    assert state(hass, PLAYER, "source") == "HDMI 1"
    assert "Camera" in state(hass, PLAYER, "source_list")
    assert state(hass, "number.lobby_contrast") == "61"

    await call(hass, "media_player.select_source", PLAYER, source="Android")
    await set_volume(hass, 90)
    await call(hass, "switch.turn_off", "switch.lobby_screen")
    assert (rig.display.state["volume"], rig.display.state["screen"]) == (60, False)

    rig.display.faults.silent = True
    with pytest.raises(HomeAssistantError, match="No reply"):
        await call(hass, "media_player.turn_off", PLAYER)
