"""A long chain shows its values soon after Home Assistant starts."""

import asyncio

from ..rig import state

STATUS_OF_1 = "DD FF 00 06 C1 28 00 00 01 EE BB CC"


async def test_settings_are_first_read_without_a_second_status(hass, simulate):
    rig = await (await simulate(ids=range(1, 17))).add_entry(settle=9)

    shown = [s for s in hass.states.async_all() if s.domain != "button"]
    unknown = [s for s in shown if s.state == "unknown"]
    assert all(each.attributes.get("assumed_state") for each in unknown)
    assert rig.sent.count(STATUS_OF_1) == 1

    rig.display.state["volume"] = 45
    await asyncio.sleep(6)
    assert state(hass, "media_player.wall_1", "volume_level") == 0.45


async def test_a_display_that_falls_silent_ends_its_first_read(hass, simulate):
    rig = await (await simulate()).add_entry(settle=0.25)

    rig.display.mains = False
    await asyncio.sleep(25)

    assert state(hass) == "off"
