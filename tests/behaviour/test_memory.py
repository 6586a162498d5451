"""What is kept across restarts."""

import asyncio

from ..rig import DOMAIN, PLAYER, call, state

CONTRAST = "number.lobby_contrast"


async def test_an_assumed_value_survives_a_restart_and_is_not_sent_again(hass, line):
    rig = await line()
    assert state(hass, CONTRAST) == "unknown"
    await call(hass, "number.set_value", CONTRAST, value=61)

    await rig.reload(settle=120)

    assert state(hass, CONTRAST) == "61"
    assert state(hass, CONTRAST, "assumed_state") is True
    assert state(hass, "number.lobby_brightness", "assumed_state") is None
    assert rig.writes == ["DD FF 00 07 C1 37 00 00 01 3D CD BB CC"]


async def test_a_factory_reset_forgets_assumed_values(hass, line):
    rig = await line()
    await call(hass, "number.set_value", CONTRAST, value=61)

    await call(hass, "factory_reset", PLAYER, confirm=True)
    await rig.reload()

    assert state(hass, CONTRAST) == "unknown"


async def test_stored_format_version_1(hass, line, hass_storage):
    rig = await line(lan=True)
    rig.display.faults.swapped_hdmi = True
    rig.display.state["source"] = "VGA"
    await asyncio.sleep(10)
    await call(hass, "number.set_value", CONTRAST, value=61)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 1")
    await asyncio.sleep(20)

    key = f"{DOMAIN}.{rig.entry.entry_id}"
    assert hass_storage[key]["version"] == 1
    assert hass_storage[key]["data"] == {
        "series": "hisense_dm",
        "displays": {
            rig.subentry().subentry_id: {
                "mac": "02:00:00:00:00:01",
                "assumed": {"contrast": 61},
                "sources": {"HDMI 1": [0x0504, "05 07"]},
            }
        },
    }

    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert key not in hass_storage


async def test_nothing_is_carried_over_to_another_series(hass, line):
    rig = await line()
    await call(hass, "number.set_value", CONTRAST, value=61)

    hass.config_entries.async_update_entry(
        rig.entry, data={**rig.entry.data, "series": "hisense_bm"}
    )
    await asyncio.sleep(10)

    assert state(hass, CONTRAST) == "unknown"
    assert hass.states.get("sensor.lobby_temperature") is None
