"""Units whose source codes differ from their guide."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError

from ..rig import PLAYER, WALL, call, history, state

EACH = pytest.mark.parametrize(
    "series", ["hisense_dm", "hisense_m", "hisense_bm", "hisense_e", "benq", "lumien"]
)


async def select(hass, source, entity_id=PLAYER):
    await call(hass, "media_player.select_source", entity_id, source=source)
    await asyncio.sleep(20)


async def shown_for(hass, rig, source):
    """Switch as the display's own remote would, and see what that is called."""
    rig.display.state["source"] = source
    await asyncio.sleep(12)
    return state(hass, PLAYER, "source")


def learned(hass_storage, rig):
    stored = hass_storage.get(f"commercial_display.{rig.entry.entry_id}")
    displays = stored["data"]["displays"].values() if stored else ()
    return [name for display in displays for name in display["sources"]]


@EACH
@pytest.mark.parametrize("fault", ["swapped_hdmi", "odd_source_codes"])
async def test_codes_are_learned_and_kept(hass, simulate, series, fault):
    rig = await simulate(series)
    setattr(rig.display.faults, fault, True)
    await rig.add_entry()

    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    seen = history(hass, PLAYER, "source")
    await asyncio.sleep(20)
    await select(hass, "HDMI 1")
    assert seen == ["HDMI 2", "HDMI 1"]

    await rig.reload()
    assert await shown_for(hass, rig, "HDMI 2") == "HDMI 2"
    assert await shown_for(hass, rig, "HDMI 1") == "HDMI 1"


async def test_an_unknown_code_is_no_source_and_no_error(hass, simulate):
    rig = await simulate()
    rig.display.faults.odd_source_codes = True

    await rig.add_entry()

    assert (state(hass), state(hass, PLAYER, "source")) == ("on", None)


async def test_replies_that_disagree_name_no_source_until_it_is_learned(hass, simulate):
    rig = await simulate()
    rig.display.faults.status_source_codes = {"HDMI 1": b"\x05\x04"}
    await rig.add_entry(settle=0)
    seen = history(hass, PLAYER, "source")
    await asyncio.sleep(10)

    await select(hass, "VGA")
    await select(hass, "HDMI 1")

    assert seen == [None, "VGA", "HDMI 1"]


@EACH
async def test_nothing_is_learned_from_a_switch_that_did_not_take(
    hass, hass_storage, line, series
):
    rig = await line(series)
    rig.display.faults.ignores_source_switch = True

    with pytest.raises(HomeAssistantError, match="did not switch"):
        await select(hass, "HDMI 2")
    await asyncio.sleep(20)

    assert state(hass, PLAYER, "source") == "HDMI 1"
    assert learned(hass_storage, rig) == []


@EACH
@pytest.mark.parametrize("after", [0.5, 4, 30])
async def test_nothing_is_learned_from_a_fall_back(
    hass, hass_storage, line, series, after
):
    rig = await line(series)
    rig.display.faults.dead_inputs = {"HDMI 2"}
    rig.display.faults.fallback_after = after

    await select(hass, "HDMI 2")
    await asyncio.sleep(30)

    assert state(hass, PLAYER, "source") in {"Android", "Media"}
    assert learned(hass_storage, rig) == []


@pytest.mark.parametrize("series", ["hisense_dm", "philips", "samsung", "benq"])
@pytest.mark.parametrize("start", ["HDMI 1", "HDMI 2"])
async def test_a_display_that_moves_on_by_itself_teaches_nothing(
    hass, hass_storage, line, series, start
):
    rig = await line(series, source=start)

    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    await asyncio.sleep(1)

    assert await shown_for(hass, rig, "DisplayPort") == "DisplayPort"
    assert learned(hass_storage, rig) == []


async def test_a_move_that_hides_the_switch_does_not_overturn_a_confirmed_name(
    hass, hass_storage, line
):
    rig = await line("philips")
    await select(hass, "HDMI 3")
    await select(hass, "HDMI 1")
    rig.display.faults.no_reply_after_source = 1.5
    hass.loop.call_later(1, rig.display.state.update, {"source": "DisplayPort"})

    await select(hass, "HDMI 3")

    assert state(hass, PLAYER, "source") == "DisplayPort"
    assert learned(hass_storage, rig) == []


@pytest.mark.parametrize("selected", ["HDMI 3", "DisplayPort"])
@pytest.mark.parametrize("start", ["HDMI 1", "DisplayPort"])
async def test_a_wrong_name_from_version_1_1_heals_with_use(
    hass, hass_storage, line, start, selected
):
    rig = await line("philips", source=start)
    await rig.restart_with(hass_storage, sources={"HDMI 3": [0x0A, None]})

    await select(hass, selected)

    assert rig.display.state["source"] == state(hass, PLAYER, "source") == selected
    assert await shown_for(hass, rig, "DisplayPort") == "DisplayPort"
    assert learned(hass_storage, rig) == []


@pytest.mark.parametrize("series", ["hisense_dm", "hisense_e", "benq", "samsung"])
async def test_a_confirmed_source_is_sent_only_if_the_display_has_left_it(
    hass, line, series
):
    rig = await line(series)
    # Until a switch has shown it, the code could stand for another input.
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 1")
    await select(hass, "HDMI 1")
    await rig.reload()
    await select(hass, "HDMI 1")
    assert len(rig.writes) == 1

    rig.display.state["source"] = "HDMI 2"
    await select(hass, "HDMI 1")

    assert rig.display.state["source"] == "HDMI 1"


async def test_a_wall_spares_the_displays_that_are_on_the_source(hass, line):
    rig = await line(ids=[1, 2])
    await select(hass, "HDMI 2", WALL)
    rig.displays[1].state["source"] = "VGA"

    await select(hass, "HDMI 2", WALL)

    assert rig.values("source") == ["HDMI 2"] * 2
    assert [len(display.writes) for display in rig.displays] == [1, 2]


async def test_a_lesson_belongs_to_one_display(hass, simulate):
    rig = await simulate(ids=[1, 2])
    rig.displays[0].faults.swapped_hdmi = True
    await rig.add_entry()

    await select(hass, "HDMI 2", "media_player.video_wall")

    assert state(hass, "media_player.video_wall", "source") == "HDMI 2"


@EACH
@pytest.mark.parametrize("fault", ["deaf_after_source", "no_reply_after_source"])
async def test_a_display_may_be_deaf_after_a_switch(hass, line, series, fault):
    rig = await line(series)
    setattr(rig.display.faults, fault, 1.5)
    powers, sources = history(hass), history(hass, PLAYER, "source")

    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    await call(hass, "media_player.volume_set", PLAYER, volume_level=0.3)
    await asyncio.sleep(20)

    assert rig.display.state["volume"] == 30
    assert (powers, sources) == (["on"], ["HDMI 1", "HDMI 2"])
