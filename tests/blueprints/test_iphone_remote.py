"""The blueprint that maps HomeKit's remote to a display's keys."""

from asyncio import sleep

import pytest

from tests.rig import PLAYER, WALL, call


async def press(hass, *buttons, player=PLAYER):
    """Fire what the HomeKit Bridge integration fires, with no pause between buttons."""
    for button in buttons:
        data = {"key_name": button, "entity_id": player}
        hass.bus.async_fire("homekit_tv_remote_key_pressed", data)
    await sleep(10)


def errors(caplog):
    return [each.getMessage() for each in caplog.records if each.levelname == "ERROR"]


async def test_buttons_press_their_keys_in_order(hass, line, automate, caplog):
    rig = await line("lumien")
    await automate("iphone_remote", displays=[PLAYER], play_pause_key="freeze")

    await press(hass, "arrow_up", "arrow_down", "arrow_left", "arrow_right", "select")
    await press(hass, "back", "exit", "information", "play_pause")
    await press(hass, "rewind", "next_track")
    await press(hass, "select", player="media_player.other")

    codes = [b"010", b"011", b"012", b"013", b"014", b"022", b"022", b"020", b"032"]
    assert [*rig.display.writes] == [b":01SA" + code + b"\r" for code in codes]
    assert errors(caplog) == []


async def test_a_display_with_media_keys(hass, line, automate):
    rig = await line("hisense_e")
    await automate("iphone_remote", displays=[PLAYER], information_key="1")

    await press(hass, "rewind", "information", "play_pause")

    assert rig.writes == [
        "A6 01 00 00 00 05 01 B0 00 A8 BB",
        "A6 01 00 00 00 05 01 B0 00 02 11",
    ]


async def test_a_wall_passes_keys_to_its_displays_that_are_on(
    hass, line, automate, caplog
):
    other, wall = await line(), await line(ids=[1, 2, 3])
    await automate("iphone_remote", displays=[PLAYER, WALL, "media_player.wall_2"])
    await call(hass, "media_player.turn_off", "media_player.wall_3")
    wall.displays[2].writes.clear()

    await press(hass, "select", player=WALL)
    await press(hass, "back", player="media_player.wall_2")

    assert [len(display.writes) for display in wall.displays] == [1, 2, 0]
    assert wall.writes == ["DD FF 00 08 C1 17 00 00 01 00 05 DA BB CC"]
    assert other.writes == []
    assert errors(caplog) == []


async def test_a_display_with_no_remote_is_left_alone(hass, line, automate, caplog):
    rig = await line("hisense_bm")
    await automate("iphone_remote", displays=[PLAYER])

    await press(hass, "select")

    assert (rig.writes, errors(caplog)) == ([], [])


@pytest.mark.parametrize(
    ("series", "presses"), [("philips", 1), ("samsung", 4), ("hisense_dm", 2)]
)
async def test_a_key_that_a_display_lacks_is_skipped(
    hass, line, automate, caplog, series, presses
):
    """A Philips has none of these but Source, and a DM no keys for winding."""
    rig = await line(series, ids=[1, 2])
    await automate(
        "iphone_remote", displays=["media_player.wall_1", WALL], play_pause_key="Source"
    )
    buttons = ("rewind", "fast_forward", "information", "play_pause")

    await press(hass, *buttons, player="media_player.wall_1")
    await press(hass, *buttons, player=WALL)

    assert [len(display.writes) for display in rig.displays] == [2 * presses, presses]
    assert errors(caplog) == []
