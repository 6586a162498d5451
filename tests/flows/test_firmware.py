"""An update restarts a display, so its firmware is read whenever it comes back."""

import asyncio

import pytest

from tests.rig import state


@pytest.mark.parametrize(
    ("series", "lan", "version"),
    [("hisense_dm", False, "2026-11-05"), ("samsung", True, "T-KTM2ELAKUC-2400.1")],
)
async def test_the_device_page_shows_new_firmware(line, series, lan, version):
    rig = await line(series, lan=lan)
    assert rig.device.sw_version not in (None, version)

    rig.display.mains = False
    await asyncio.sleep(30)
    rig.display.state["firmware"] = version
    rig.display.mains = True
    await asyncio.sleep(60)

    assert rig.device.sw_version == version


@pytest.mark.usefixtures("all_entities")
async def test_a_version_that_has_a_sensor_is_read_again_too(hass, line):
    rig = await line("benq")
    rig.display.state["power"] = False
    await asyncio.sleep(30)
    rig.display.state.update(power=True, lan_firmware="2.00")
    await asyncio.sleep(60)

    assert state(hass, rig.entity_id("lan_firmware")) == "2.00"
