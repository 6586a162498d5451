"""What a wall makes of tiles that differ: their silence, and their sources."""

import asyncio

import pytest

from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..rig import POLL, WALL, call, device_of, state

RESPONDING = "binary_sensor.video_wall_responding"


async def configure(rig, *settings):
    """Give each tile its settings."""
    for number, data in enumerate(settings, 1):
        rig.hass.config_entries.async_update_subentry(
            rig.entry, rig.subentry(number), data={"display_id": number, **data}
        )
    await asyncio.sleep(POLL)


async def test_the_responding_sensor_names_the_silent_tiles(hass, simulate):
    rig = await (await simulate(ids=[1, 2, 3])).add_entry(settle=0)

    def shown():
        return state(hass, RESPONDING), state(hass, RESPONDING, "silent_displays")

    def change_device(player, **changes):
        dr.async_get(hass).async_update_device(device_of(hass, player), **changes)

    assert shown() == ("unknown", [])
    rig.displays[0].state["power"] = False
    await asyncio.sleep(POLL)
    assert shown() == ("on", [])

    rig.displays[1].mains = rig.displays[2].mains = False
    await asyncio.sleep(30)
    change_device("media_player.wall_3", name_by_user="Top right")
    assert shown() == ("off", ["Wall 2", "Top right"])

    rig.displays[1].mains = True
    change_device("media_player.wall_3", disabled_by=dr.DeviceEntryDisabler.USER)
    await asyncio.sleep(60)
    assert shown() == ("on", [])
    registered = er.async_get(hass).async_get(RESPONDING)
    assert registered.unique_id == f"{rig.entry.entry_id}_wall_responding"


@pytest.mark.parametrize(
    ("first", "second", "shown"),
    [
        ({}, {"HDMI 2": "Laptop"}, ["HDMI 1", "Laptop"]),
        ({"HDMI 1": "Menu"}, {"HDMI 1": "MENU", "HDMI 2": "PC"}, ["Menu", "PC"]),
        ({"HDMI 1": "Menu"}, {"HDMI 1": "Till"}, ["HDMI 1", "HDMI 2"]),
        ({"HDMI 1": "Menu"}, {"HDMI 2": "Menu"}, ["HDMI 1", "HDMI 2"]),
        ({"HDMI 1": "HDMI 2", "HDMI 2": "HDMI 1"}, {}, ["HDMI 1", "HDMI 2"]),
        (
            {"HDMI 1": "HDMI 2", "HDMI 2": "Left"},
            {"HDMI 1": "HDMI 2", "HDMI 2": "Right"},
            ["HDMI 1", "HDMI 2"],
        ),
    ],
)
async def test_a_name_is_the_walls_unless_a_tile_contradicts_it(
    hass, line, first, second, shown
):
    rig = await line("hisense_bm", ids=[1, 2])
    await configure(rig, {"source_names": first}, {"source_names": second})

    await call(hass, "media_player.select_source", WALL, source=shown[1])

    assert state(hass, WALL, "source_list")[:2] == shown
    assert state(hass, WALL, "source") == shown[1]
    assert rig.values("source") == ["HDMI 2", "HDMI 2"]


@pytest.mark.parametrize("second", [{}, {"own_sources": {"Till": "0F"}}])
async def test_a_tiles_own_source_leaves_the_walls_in_place(hass, line, second):
    rig = await line(ids=[1, 2])
    before = state(hass, WALL, "source_list")
    await configure(rig, {"own_sources": {"Camera": "0F"}}, second)

    await call(hass, "media_player.select_source", WALL, source="HDMI 2")

    assert sorted(state(hass, WALL, "source_list")) == sorted(before)
    assert rig.writes == ["DD FF 00 07 C1 08 00 00 00 0F C1 BB CC"]
    assert state(hass, WALL, "source") == "HDMI 2"
    assert state(hass, "media_player.wall_1", "source") == "Camera"
