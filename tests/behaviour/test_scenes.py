"""Scenes restore, in whatever order they list their entities."""

import asyncio

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component

from ..rig import PLAYER, WALL, call, logged, set_volume, state

OPEN_HOME = "DD FF 00 06 C1 FF 00 1A 01 23 BB CC"


@pytest.fixture(autouse=True)
async def scenes(hass):
    for component in ("homeassistant", "scene"):
        assert await async_setup_component(hass, component, {})


async def snapshot_and_leave(hass, player=PLAYER):
    await call(hass, "scene.create", scene_id="before", snapshot_entities=[player])
    await call(hass, "media_player.select_source", player, source="HDMI 2")
    await set_volume(hass, 70, player)


@pytest.mark.parametrize(("ids", "player"), [([1], PLAYER), ([1, 2], WALL)])
async def test_the_home_screen_is_restored_by_open_home(hass, line, ids, player):
    rig = await line(ids=ids, source="Android")
    await snapshot_and_leave(hass, player)

    await call(hass, "scene.turn_on", "scene.before")

    assert OPEN_HOME in rig.writes
    assert {*rig.values("source"), *rig.values("volume")} == {"Android", 20}


async def test_a_running_app_is_not_closed(hass, line):
    rig = await line(source="Android")

    await call(hass, "media_player.select_source", PLAYER, source="Android")

    assert rig.writes == []


async def test_a_source_that_no_command_selects_breaks_no_scene(hass, line, caplog):
    rig = await line("hisense_bm", source="Android")
    await snapshot_and_leave(hass)
    await rig.reload()

    await call(hass, "scene.turn_on", "scene.before")

    assert (rig.display.state["volume"], state(hass, PLAYER, "source")) == (
        20,
        "HDMI 2",
    )
    assert logged(caplog) == ["Lobby has no command for the source Android"]
    with pytest.raises(ServiceValidationError):
        await call(hass, "media_player.select_source", PLAYER, source="DVI")


@pytest.mark.parametrize("series", ["hisense_dm", "hisense_e", "benq"])
@pytest.mark.parametrize("order", [list, reversed])
async def test_off_and_a_brightness_in_any_order(hass, line, series, order):
    rig = await line(series)
    entities = order([(PLAYER, "off"), ("number.lobby_brightness", "33")])

    await call(hass, "scene.apply", entities=dict(entities))

    assert (state(hass), state(hass, "number.lobby_brightness")) == ("off", "33")
    rig.display.wake()
    await asyncio.sleep(30)
    assert rig.display.state["brightness"] == 33


@pytest.mark.parametrize("order", [list, reversed])
async def test_a_wall_goes_off_together_and_keeps_its_displays_settings(
    hass, line, order
):
    rig = await line(ids=[1, 2])
    entities = order([(WALL, "off"), ("number.wall_2_brightness", "33")])

    await call(hass, "scene.apply", entities=dict(entities))

    assert rig.writes == ["DD FF 00 08 C1 15 00 00 00 AA AA DC BB CC"]
    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(30)
    assert rig.values("brightness") == [50, 33]


async def test_a_volume_that_comes_just_before_the_turn_on_is_not_lost(hass, line):
    rig = await line(power=False)

    await set_volume(hass, 33)
    await call(hass, "media_player.turn_on", PLAYER)
    await call(hass, "media_player.volume_up", PLAYER)
    await asyncio.sleep(15)

    assert rig.display.state["volume"] == 34


@pytest.mark.parametrize("order", [list, reversed])
@pytest.mark.parametrize("before", [{}, {"screen": False}, {"power": False}], ids=str)
@pytest.mark.parametrize(
    ("ids", "player", "screen"),
    [([1], PLAYER, "switch.lobby_screen"), ([1, 2], WALL, "switch.video_wall_screen")],
)
async def test_on_with_the_screen_off_always_ends_lit(
    hass, line, ids, player, screen, before, order
):
    rig = await line(ids=ids, **before)

    for _ in range(2):
        entities = order([(player, "on"), (screen, "off")])
        await call(hass, "scene.apply", entities=dict(entities))
        await asyncio.sleep(15)
        assert {*rig.values("power"), *rig.values("screen")} == {True}


async def test_a_script_may_turn_on_and_then_darken(hass, line):
    rig, context = await line(power=False), Context()

    await call(hass, "media_player.turn_on", PLAYER, context=context)
    await call(hass, "switch.turn_off", "switch.lobby_screen", context=context)

    assert (rig.display.running, rig.display.state["screen"]) == (True, False)


@pytest.mark.parametrize("order", [list, reversed])
async def test_a_wall_and_its_displays_restore_together_if_they_agree(
    hass, line, order
):
    rig = await line(ids=[1, 2])
    players = [*order([WALL, "media_player.wall_1", "media_player.wall_2"])]
    await call(hass, "scene.create", scene_id="before", snapshot_entities=players)
    await call(hass, "media_player.select_source", WALL, source="HDMI 2")
    await set_volume(hass, 70, WALL)
    await call(hass, "media_player.turn_off", WALL)

    await call(hass, "scene.turn_on", "scene.before")

    assert {*rig.values("source"), *rig.values("volume")} == {"HDMI 1", 20}
