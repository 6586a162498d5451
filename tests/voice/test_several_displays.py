"""Walls, "all displays", and which display "it" or "the screen" is."""

import asyncio

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from tests.rig import WALL, spaced

from .home import add_device, add_speaker, name_display, record_actions

FIRST, SECOND = "media_player.wall_1", "media_player.wall_2"
UNNAMED = "Sorry, I don't know which display you mean. Say its name."


async def test_all_displays_and_nothing_else(hass, classroom, line, say):
    wall = await line(ids=[1, 2])
    add_device(hass, "media_player", "Kitchen display")
    actions = record_actions(hass)

    for language, sentence, power in [
        ("en", "turn off all displays", False),
        ("en", "switch all the screens on", True),
        ("en", "turn all displays off, please", False),
        ("ru", "включи все дисплеи", True),
        ("ru", "выключи все экраны", False),
    ]:
        actions.clear()
        await say(sentence, language)
        await asyncio.sleep(30)
        assert classroom.values("power") + wall.values("power") == [power] * 3, sentence
        assert sorted(entity for _, entity in actions) == ["media_player.lobby", WALL]


async def test_a_display_that_fails_is_named_and_stops_no_other(classroom, line, say):
    wall = await line(ids=[1, 2])
    await classroom.port.unplug()
    await asyncio.sleep(10)

    assert await say("turn off all displays") == (
        "Sorry, Classroom is unavailable. It worked on the others."
    )
    assert wall.values("power") == [False, False]


async def test_the_displays_of_one_area(hass, line, say):
    rig = await line(ids=[1, 2])
    name_display(hass, FIRST, "Board", area="Gym")
    name_display(hass, SECOND, "Board", area="Library")
    speaker = add_speaker(hass, "Library")
    add_speaker(hass, "Attic")

    assert await say("turn off the screens in the attic") == (
        "Sorry, I don't know of any displays there."
    )
    assert await say("turn off the screens in here") == (
        "Sorry, I don't know which area you are in."
    )
    await say("put the gym on VGA", device_id=speaker)
    await say("put the screen on DVI", device_id=speaker)
    assert rig.values("source") == ["VGA", "DVI"]
    assert await say("turn off all displays in the gym") == "Turned off the displays."
    assert rig.values("power") == [False, True]
    await say("turn off the displays here", device_id=speaker)
    assert rig.values("power") == [False, False]


async def test_a_display_that_is_not_exposed_stays_on(hass, line, say):
    rig = await line(ids=[1, 2])
    for entity_id in (WALL, SECOND):
        async_expose_entity(hass, "conversation", entity_id, False)

    await say("turn off all displays")

    assert rig.values("power") == [False, True]


async def test_it_is_the_display_that_this_speaker_last_named(
    hass, classroom, line, say
):
    await line(ids=[1, 2])
    speaker = add_speaker(hass, "Room 12")
    assert await say("which input is it on") == UNNAMED

    await say("put wall 2 on VGA")
    assert await say("which input is it on") == "Wall 2 is on VGA."
    assert await say("switch the screen to DVI") == UNNAMED
    answer = await say("which input is it on", device_id=speaker)
    assert answer == "Classroom is on HDMI 1."
    await asyncio.sleep(300)
    assert await say("which input is it on") == UNNAMED
    assert await say("which input is the video wall on") == (
        "The displays of Video wall aren't all on one known source."
    )


async def test_a_wall_freezes_every_display(line, say):
    rig = await line(ids=[1, 2])

    assert await say("freeze the video wall") == "Froze Video wall."
    assert rig.values("freeze") == [True, True]
    rig.displays[1].faults.refuses = {"freeze"}
    failed = "Sorry, Wall 2 didn't answer. It worked on the others."
    assert await say("unfreeze the video wall") == failed
    assert rig.values("freeze") == [False, True]
    rig.displays[0].faults.refuses = {"freeze"}
    assert await say("freeze the video wall") == (
        "Sorry, Wall 1 didn't answer. Wall 2 didn't answer."
    )


async def test_a_level_of_a_wall_is_one_broadcast(line, say):
    rig = await line(ids=[1, 2, 3], backlight=80)
    rig.displays[1].state["backlight"] = 70
    await asyncio.sleep(70)

    assert await say("dim the video wall") == (
        "The displays of Video wall aren't all at one known backlight."
        " You can set them all to a percentage."
    )
    assert await say("set the video wall backlight to 42 percent") == (
        "Set the backlight of Video wall to 42 percent."
    )
    await say("dim the video wall")
    await say("установи яркость Video wall на 32 процента", "ru")
    await say("turn up the screen brightness by 1")

    assert await say("what's the video wall brightness") == (
        "The brightness of Video wall is 33 percent."
    )
    broadcasts = [
        "DD FF 00 08 C1 32 00 00 00 06 2A D7 BB CC",
        "DD FF 00 08 C1 32 00 00 00 06 20 DD BB CC",
        "DD FF 00 07 C1 36 00 00 00 20 D0 BB CC",
        "DD FF 00 07 C1 36 00 00 00 21 D1 BB CC",
    ]
    assert [[*map(spaced, each.writes)] for each in rig.displays] == [broadcasts] * 3
