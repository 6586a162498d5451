"""One display's name, ID, sources, polarities, off mode and MAC."""

import asyncio

import pytest

from homeassistant.exceptions import ServiceValidationError
from tests.rig import PLAYER, POLL, WALL, call, history, state

from .dialog import Dialog

FIRST, SECOND = "media_player.wall_1", "media_player.wall_2"


async def change(rig, which=1, **fields):
    dialog = await Dialog.display_settings(rig, which)
    await dialog.submit(**fields)
    await asyncio.sleep(1)
    return dialog


async def test_a_display_is_renamed_and_readdressed_and_keeps_its_entities(
    hass, simulate
):
    rig = await (await simulate(ids=[1, 2, 7])).add_entry(ids=[1, 2])
    rig.displays[2].state["volume"] = 70
    entities = {entity.entity_id for entity in rig.entities()}
    others, own = history(hass, FIRST), history(hass, SECOND)

    assert (await change(rig, 2, display_id=1)).errors == {"display_id": "id_taken"}
    silent = await change(rig, 2, display_id=8)
    assert (await silent.choose("back")).filled_in["display_id"] == 8
    await silent.submit(display_id=7, name="Top right")
    await asyncio.sleep(POLL)
    await call(hass, "media_player.volume_mute", SECOND, is_volume_muted=True)

    assert rig.subentry(7).data == {"display_id": 7}
    assert state(hass, SECOND, "friendly_name") == rig.subentry(7).title == "Top right"
    assert state(hass, SECOND, "volume_level") == 0.7
    assert [each.state["mute"] for each in rig.displays] == [False, False, True]
    assert {entity.entity_id for entity in rig.entities()} == entities
    assert others == ["on"]
    assert "unavailable" not in own


async def test_sources_are_hidden_and_renamed_and_restored(hass, line):
    rig = await line()
    listed = state(hass, attribute="source_list")
    choices = {
        "hidden_sources": ["HDMI 3", "DisplayPort", "VGA", "DVI", "PC"],
        "source_names": {"HDMI 2": "Apple TV"},
    }

    await change(rig, **choices | {"source_names": {"HDMI 2": " Apple  TV", "PC": " "}})

    assert rig.subentry().data == {"display_id": 1, **choices}
    assert state(hass, attribute="source_list") == ["HDMI 1", "Apple TV"]
    for said, source in {"appletv": "HDMI 2", "vga": "VGA", "hdmi 2": "HDMI 2"}.items():
        await call(hass, "media_player.select_source", PLAYER, source=said)
        assert rig.display.state["source"] == source
    assert state(hass, attribute="source") == "Apple TV"
    with pytest.raises(ServiceValidationError, match="Use one of: HDMI 1, Apple TV"):
        await call(hass, "media_player.select_source", PLAYER, source="Xbox")

    await change(rig, name="Foyer")
    assert rig.subentry().data == {"display_id": 1, **choices}
    clash = await change(rig, source_names={"HDMI 1": "hdmi-2"})
    assert clash.errors == {"base": "source_names_clash"}
    odd = await change(rig, name="\u200b", source_names={"HDMI 1": "x" * 101})
    assert odd.errors == {"name": "invalid_name", "source_names": "invalid_name"}
    await change(rig, hidden_sources=[], source_names={})
    assert rig.subentry().data == {"display_id": 1}
    assert state(hass, attribute="source_list") == listed


async def test_a_wall_shows_the_names_that_all_its_displays_share(hass, line):
    rig = await line("hisense_bm", ids=[1, 2])

    await change(rig, 1, source_names={"HDMI 1": "Menu", "VGA": "Till"})
    await change(rig, 2, source_names={"HDMI 1": "Menu"}, hidden_sources=["VGA"])

    sources = ["Menu", "HDMI 2", "DisplayPort", "Till"]
    assert state(hass, WALL, "source_list") == sources


async def test_swapped_polarities_and_the_off_mode_change_what_is_sent(hass, line):
    rig = await line()
    rig.display.faults.swapped_screen = True

    await change(
        rig, swapped={"screen": True, "auto_backlight": False}, off_mode="screen_off"
    )
    await change(rig)
    await call(hass, "media_player.turn_off", PLAYER)
    await call(hass, "switch.turn_on", rig.entity_id("auto_backlight"))
    await change(rig, swapped={"auto_backlight": True}, off_mode="auto")
    await call(hass, "switch.turn_on", rig.entity_id("auto_backlight"))
    await call(hass, "media_player.turn_off", PLAYER)

    assert rig.writes == [
        "DD FF 00 07 C1 31 00 00 01 01 F7 BB CC",
        "DD FF 00 07 C1 26 00 00 01 01 E0 BB CC",
        "DD FF 00 07 C1 34 00 00 01 01 F2 BB CC",
        "DD FF 00 07 C1 26 00 00 01 00 E1 BB CC",
        "DD FF 00 07 C1 34 00 00 01 00 F3 BB CC",
        "DD FF 00 08 C1 15 00 00 01 AA AA DD BB CC",
    ]
    assert rig.subentry().data == {"display_id": 1, "swapped": ["auto_backlight"]}


async def test_a_mac_in_any_spelling_lets_the_display_sleep_and_wake(hass, line):
    rig = await line("hisense_e", lan=True)
    bad = await change(rig, mac="02:00", broadcast_address="everyone")
    assert bad.errors == {"mac": "invalid_mac", "broadcast_address": "invalid_address"}

    for mac in ("02:00:00:00:00:01", "02-00-00-00-00-01", "0200.0000.0001"):
        await change(rig, mac=None)
        await change(rig, mac=f" {mac} ")
        assert rig.subentry().data == {"display_id": 1, "mac": "02:00:00:00:00:01"}
    await change(rig, mac="020000000001", broadcast_address=" 127.0.0.1 ")
    assert rig.subentry().data["broadcast_address"] == "127.0.0.1"

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(20)
    assert rig.display.state["power"] is False
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(10)
    assert rig.display.state["power"] is True


async def test_a_panel_is_offered_only_the_fields_that_mean_something(hass, simulate):
    rig = await (await simulate("benq")).add_entry(hidden_sources=["DVI", "VGA"])

    dialog = await Dialog.display_settings(rig)

    assert [*dialog.fields] == [
        "name",
        "off_mode",
        "max_volume",
        "volume_step",
        "own_sources",
        "hidden_sources",
        "source_names",
        "run_check",
    ]
    await dialog.submit()
    assert rig.subentry().data == {"display_id": 1, "hidden_sources": ["VGA"]}


async def test_darkening_is_not_offered_to_a_series_with_no_screen_command(simulate):
    """The mode was chosen while the iiyama still passed for a Hisense E."""
    rig = await (await simulate("iiyama_lh")).add_entry(off_mode="screen_off", settle=1)
    dialog = await Dialog.display_settings(rig)

    assert dialog.choices("off_mode") == ["auto", "standby"]
    await dialog.submit()
    assert rig.subentry().data == {"display_id": 1}
