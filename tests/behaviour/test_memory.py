"""What is kept across restarts."""

import asyncio

import pytest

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


async def move_to(hass, rig, other):
    """Point a line at another display, as Reconfigure does."""
    moved = {"device": other.port.url, "series": other.series}
    hass.config_entries.async_update_entry(rig.entry, data={**rig.entry.data, **moved})
    await asyncio.sleep(30)


async def test_a_learned_mac_gives_way_to_that_of_another_series(hass, line, simulate):
    rig = await line(lan=True)

    await move_to(hass, rig, await simulate("benq", lan=True, mac="02:00:00:00:00:77"))

    assert rig.subentry().data["mac"] == "02:00:00:00:00:77"


@pytest.mark.parametrize("series", ["hisense_bm", "hisense_e"])
async def test_off_does_not_rely_on_the_mac_of_a_replaced_display(
    hass, line, simulate, series
):
    rig, new = await line(lan=True), await simulate(series, lan=True)

    await move_to(hass, rig, new)
    await call(hass, "media_player.turn_off", PLAYER)

    assert "mac" not in rig.subentry().data
    assert (new.display.state["power"], new.display.state["screen"]) == (True, False)


async def test_a_typed_mac_is_kept_on_another_series(hass, simulate):
    rig = await (await simulate(lan=True)).add_entry(mac="02:aa:00:00:00:01")

    await move_to(hass, rig, await simulate("hisense_e", lan=True))

    assert rig.subentry().data["mac"] == "02:aa:00:00:00:01"
