"""An M that follows guide v1.5, a BM with that guide's source select, and the WE3."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from simulator import create_display
from tests.rig import PLAYER, call, state

FIRST_QUERY = "DD FF 00 06 C1 3E 00 00 01 F8 BB CC"
SELECT = "DD FF 00 07 C1 08 00 00 01 0E C1 BB CC"
LATER_SELECT = "DD FF 00 07 C1 08 00 01 01 0E C0 BB CC"
AS_M = {"series": "hisense_m"}


async def choose(hass, entity_id, option):
    await call(hass, "select.select_option", entity_id, option=option)


@pytest.mark.usefixtures("all_entities")
async def test_an_m_with_the_later_guide_gets_that_guides_commands(hass, simulate):
    await hass.config.async_set_time_zone("Asia/Kolkata")
    rig = await simulate("hisense_m_v15", source="VGA", backlight=70)
    await rig.add_entry(data=AS_M, settle=30)
    assert state(hass, "number.lobby_backlight") == "70"

    await call(hass, "media_player.select_source", PLAYER, source="HDMI 1")
    await call(hass, "number.set_value", "number.lobby_backlight", value=32)
    await call(hass, "number.set_value", "number.lobby_power_on_delay", value=20)
    await choose(hass, "select.lobby_picture_mode", "vivid")
    await choose(hass, "select.lobby_aspect_ratio", "standard")
    await choose(hass, "select.lobby_color_temperature", "warm")
    await call(hass, "set_schedule", PLAYER, on_time="13:40", off_time="22:40")
    await call(hass, "switch.turn_off", "switch.lobby_screen")

    assert rig.writes == [
        SELECT,
        LATER_SELECT,
        "DD FF 00 08 C1 32 00 02 01 06 20 DE BB CC",
        "DD FF 00 07 C1 3C 00 00 01 02 F9 BB CC",
        "DD FF 00 07 C1 0F 06 00 01 08 C6 BB CC",
        "DD FF 00 07 C1 3B 00 00 01 02 FE BB CC",
        "DD FF 00 07 C1 39 00 00 01 04 FA BB CC",
        "DD FF 00 09 C1 3E 00 02 01 01 08 0A F6 BB CC",
        "DD FF 00 09 C1 FF 00 15 01 01 11 0A 39 BB CC",
        "DD FF 00 07 C1 31 00 01 01 00 F7 BB CC",
    ]
    await asyncio.sleep(60)
    assert not ir.async_get(hass).issues

    entities = {each.entity_id: each.id for each in rig.entities()}
    await rig.reload()
    assert {each.entity_id: each.id for each in rig.entities()} == entities
    assert state(hass, "select.lobby_color_temperature") == "warm"
    lacking = ("number.lobby_color_temperature", "button.lobby_hotspot")
    lacking += ("remote.lobby_remote",)
    assert {state(hass, each) for each in lacking} == {"unavailable"}
    assert rig.sent.count(FIRST_QUERY) == 1


async def test_what_was_kept_for_the_first_start_gets_the_units_own_bytes(
    hass, simulate
):
    rig = await simulate("hisense_m_v15", power=False, source="HDMI 1")
    await rig.add_entry(data=AS_M)
    await choose(hass, "select.lobby_picture_mode", "movie")

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(30)

    assert [frame for frame in rig.writes if "C1 0F" in frame] == [
        "DD FF 00 07 C1 0F 06 00 01 0A C4 BB CC"
    ]


async def test_a_mode_that_the_first_guides_code_set_is_no_longer_assumed(
    hass, simulate, hass_storage
):
    rig = await simulate("hisense_m_v15")
    await rig.add_entry(data=AS_M)

    await rig.restart_with(hass_storage, assumed={"picture_mode": "movie"})

    assert state(hass, "select.lobby_picture_mode") == "unknown"


async def test_a_wall_of_both_editions_gives_each_its_own_bytes(hass, simulate):
    rig = await simulate("hisense_m", source="HDMI 1")
    rig.displays.append(create_display("hisense_m_v15", 2, source="HDMI 1"))
    await rig.add_entry(settle=20)
    picture_mode = "select.video_wall_picture_mode"
    assert state(hass, picture_mode, "options") == ["standard", "soft", "movie"]

    await choose(hass, picture_mode, "movie")

    assert [frame for frame in rig.sent if "C1 0F" in frame] == [
        "DD FF 00 07 C1 0F 06 00 01 03 CD BB CC",
        "DD FF 00 07 C1 0F 06 00 02 0A C7 BB CC",
    ]


async def test_a_bm_gets_the_other_form_of_source_select(hass, simulate):
    rig = await simulate("hisense_bm", source="VGA")
    rig.display.faults.other_source_select = True
    await rig.add_entry()

    for source in ("HDMI 1", "HDMI 2"):
        await call(hass, "media_player.select_source", PLAYER, source=source)

    assert rig.writes == [
        SELECT,
        LATER_SELECT,
        "DD FF 00 07 C1 08 00 01 01 0F C1 BB CC",
    ]
    assert state(hass, PLAYER, "source") == "HDMI 2"


async def test_an_unanswered_setter_never_becomes_another_command(hass, line):
    rig = await line("hisense_m")
    backlight = "DD FF 00 08 C1 32 00 00 01 06 20 DC BB CC"
    on_timer = "DD FF 00 09 C1 3E 00 00 01 01 09 0A F5 BB CC"
    rig.bus.script |= dict.fromkeys(map(bytes.fromhex, (backlight, on_timer)))
    rig.bus.requests.clear()

    with pytest.raises(HomeAssistantError):
        await call(hass, "number.set_value", "number.lobby_backlight", value=32)
    with pytest.raises(HomeAssistantError):
        await call(hass, "set_schedule", PLAYER, on_time="09:10", off_time="18:10")

    with_data = {frame for frame in rig.sent if not frame.startswith("DD FF 00 06")}
    assert with_data == {backlight, on_timer}


async def test_a_we3_learns_the_code_of_its_front_usb_c(hass, line):
    rig = await line("hisense_we3", lan=True, source="HDMI 1")

    await call(hass, "media_player.select_source", PLAYER, source="USB-C 2")
    await asyncio.sleep(20)

    assert rig.writes == ["DD FF 00 07 C1 08 00 00 01 1D D2 BB CC"]
    assert state(hass, PLAYER, "source") == "USB-C 2"
