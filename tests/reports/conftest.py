"""Plays a diagnostics download, and sets its line up as its owner had it."""

import asyncio
import json

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.helpers.json import ExtendedJSONEncoder
import simulator
from simulator import PtyPort, TcpPort
from tests.rig import DOMAIN, Rig

MADE_UP = {"broadcast_address": "127.0.0.1"}


def subentry(recording, display, alone):
    """Return a display's subentry, with made-up addresses for the hidden ones."""
    made_up = MADE_UP | {"mac": display.state["mac"]}
    return {
        "subentry_id": f"display_{recording.display_id}",
        "subentry_type": "display",
        "title": "Lobby" if alone else f"Wall {recording.display_id}",
        "unique_id": str(recording.display_id),
        "data": {
            key: made_up.get(key, value) for key, value in recording.settings.items()
        },
    }


@pytest.fixture
def download(hass, tmp_path):
    """Save a line's diagnostics as Home Assistant does, and remove the line."""

    async def save(rig):
        report = await async_get_config_entry_diagnostics(hass, rig.entry)
        content = {"home_assistant": {}, "data": report}
        path = tmp_path / "diagnostics.json"
        path.write_text(json.dumps(content, cls=ExtendedJSONEncoder))
        await hass.config_entries.async_remove(rig.entry.entry_id)
        return path

    return save


@pytest.fixture
async def replay(hass, hass_storage, simulate, wake_listener):
    """Start the line in a download: `rig = await replay(path)`."""
    rigs = []

    async def start(path, settle=10):
        download = simulator.read_download(path)
        bus = simulator.replay_download(download)
        wake_listener.displays += bus.displays
        port = TcpPort(bus) if download.lan else PtyPort(bus)
        await port.start()
        subentries = [
            subentry(recording, display, alone=len(bus.displays) == 1)
            for recording, display in zip(download.displays, bus.displays, strict=True)
        ]
        entry = MockConfigEntry(
            domain=DOMAIN,
            title="Video wall",
            data={
                "device": port.url,
                "link": "lan" if download.lan else "serial",
                "series": download.series,
                "baudrate": download.baudrate or 9600,
            },
            options=download.options,
            subentries_data=subentries,
        )
        learned = {f"display_{r.display_id}": r.learned for r in download.displays}
        hass_storage[f"{DOMAIN}.{entry.entry_id}"] = {
            "version": 1,
            "data": {"series": download.series, "displays": learned},
        }
        rigs.append(Rig(hass, download.series, bus, port, entry))
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        await asyncio.sleep(settle)
        return rigs[-1]

    yield start
    for rig in rigs:
        await hass.config_entries.async_unload(rig.entry.entry_id)
        await rig.port.close()
