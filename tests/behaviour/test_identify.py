"""The Identify button blinks the screen, and nothing else notices."""

import asyncio

import pytest

from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError

from ..rig import PLAYER, SERIES, call, now, set_volume, state

BUTTON = "button.lobby_identify"
DARKEN = "DD FF 00 07 C1 31 00 00 01 00 F6 BB CC"
LIGHT = "DD FF 00 07 C1 31 00 00 01 01 F7 BB CC"


def press(hass):
    return asyncio.ensure_future(call(hass, "button.press", BUTTON))


def seen_on(rig, wanted="screen"):
    """Return a list that grows by each change that a person in the room would see."""
    seen = []
    rig.display.listeners.append(
        lambda key, value: key == wanted and seen.append(value)
    )
    return seen


def other_changes(hass):
    """Return a list that grows by each entity that changes, apart from the button."""
    changed = []
    hass.bus.async_listen(
        "state_changed",
        callback(lambda event: changed.append(event.data["entity_id"])),
        callback(lambda data: data["entity_id"] != BUTTON),
    )
    return changed


async def error_of(pressed):
    with pytest.raises(HomeAssistantError) as raised:
        await pressed
    return raised.value.translation_key


@pytest.mark.parametrize("lit", [True, False])
async def test_only_the_screen_changes_and_no_entity_shows_it(hass, simulate, lit):
    rig = await simulate()
    await rig.add_entry(options={"scan_interval": 1}, off_mode="screen_off")
    if not lit:
        await call(hass, "media_player.turn_off", PLAYER)
    rig.display.writes.clear()
    rig.display.faults.reports = True
    rig.display.faults.refuses_queries_when_dark = lit
    changed = other_changes(hass)

    await press(hass)
    await asyncio.sleep(10)

    assert rig.writes == ([DARKEN, LIGHT] if lit else [LIGHT, DARKEN]) * 3
    assert (changed, state(hass)) == ([], "on" if lit else "off")


@pytest.mark.parametrize("series", SERIES)
async def test_every_series_that_can_darken_blinks(hass, line, series):
    rig = await line(series, lan=series == "hisense_e")
    if series == "iiyama_lh":
        assert hass.states.get(BUTTON) is None
        return
    seen = seen_on(rig)

    await press(hass)

    assert seen == [False, True] * 3


async def test_a_blank_picture_is_what_blinks(hass, line):
    rig = await line("lumien", picture=False)
    picture, screen = seen_on(rig, "picture"), seen_on(rig)

    await press(hass)

    assert (picture, screen) == ([True, False] * 3, [])


@pytest.mark.parametrize("lit", [True, False])
@pytest.mark.parametrize("series", ["hisense_dm", "samsung"])
async def test_reversed_commands_end_as_they_began(hass, line, series, lit):
    rig = await line(series, screen=lit)
    rig.display.faults.swapped_screen = True
    seen = seen_on(rig)

    await press(hass)

    assert seen == [not lit, lit] * 3


@pytest.mark.parametrize(
    ("series", "fault"),
    [("benq", "ignores_screen"), ("hisense_dm", "screen_has_no_effect")],
)
async def test_a_screen_that_did_not_blink_is_an_error(hass, line, series, fault):
    rig = await line(series)
    setattr(rig.display.faults, fault, True)

    assert await error_of(press(hass)) == "did_not_blink"


@pytest.mark.parametrize(
    ("settings", "error"),
    [
        ({}, "blink_unsafe"),
        ({"check": {"screen": "unreliable"}}, "blink_unsafe"),
        ({"check": {"screen": "ignored"}}, "did_not_blink"),
        ({"check": {"screen": "reversed"}, "swapped": ["screen"]}, None),
    ],
)
async def test_a_screen_that_cannot_be_read_needs_its_check(
    hass, simulate, settings, error
):
    rig = await simulate()
    rig.display.faults.unsupported = {"screen"}
    rig.display.faults.swapped_screen = True
    await rig.add_entry(**settings)

    if error:
        assert await error_of(press(hass)) == error
    else:
        await press(hass)

    assert rig.writes == ([] if error else [LIGHT, DARKEN] * 3)


async def test_standby_is_left_alone(hass, line):
    rig = await line("benq", power=False)

    assert await error_of(press(hass)) == "display_off"
    assert rig.writes == []


@pytest.mark.parametrize("after", [0.5, 1.7])
@pytest.mark.parametrize("reversed_", [False, True])
@pytest.mark.parametrize("mishap", ["cancel", "unload", "lost replies", "stall"])
async def test_an_interrupted_blink_ends_lit(hass, line, mishap, reversed_, after):
    rig = await line()
    faults = rig.display.faults
    faults.swapped_screen = reversed_
    pressed = press(hass)
    await asyncio.sleep(after)

    if mishap == "cancel":
        pressed.cancel()
        await asyncio.sleep(20)
    elif mishap == "unload":
        await hass.config_entries.async_unload(rig.entry.entry_id)
    elif mishap == "lost replies":
        faults.drop_replies = 7
    else:
        faults.silent = True
        await asyncio.sleep(9)
        faults.silent = False
    await asyncio.gather(pressed, return_exceptions=True)

    assert rig.display.state["screen"] is True


@pytest.mark.parametrize("reload", [False, True])
async def test_a_display_that_is_cut_off_is_lit_when_it_is_back(hass, line, reload):
    rig = await line()
    pressed = press(hass)
    await asyncio.sleep(0.5)

    rig.bus.faults.silent = True
    if reload:
        await rig.reload()
    assert await error_of(pressed) == "blink_not_undone"
    assert rig.display.state["screen"] is False
    rig.bus.faults.silent = False
    await asyncio.sleep(20)

    assert rig.display.state["screen"] is True


async def test_another_command_cuts_the_blink_short(hass, line):
    rig = await line()
    pressed = press(hass)
    await asyncio.sleep(0.5)

    began = now()
    await set_volume(hass, 45)
    await pressed

    assert now() - began < 3.5
    assert rig.writes == [DARKEN, LIGHT, "DD FF 00 07 C1 27 00 00 01 2D CD BB CC"]
