"""Displays are spoken to as lights are: by area, by floor, and with exceptions."""

import asyncio

from homeassistant.helpers import intent
from tests.rig import call

from .home import add_speaker, record_actions

CAFE = {"menu", "specials"}
UPSTAIRS = {"lab", "art", "library", "notices"}
ALL = {"welcome", "wall", *CAFE, *UPSTAIRS}


async def test_which_displays_a_sentence_means(hass, school, say):
    cafe, lab = add_speaker(hass, "Café"), add_speaker(hass, "Science Lab")
    players = {rig.entity_id("display"): name for name, rig in school.rigs.items()}
    actions = record_actions(hass)

    for displays, speaker, meant in [
        ("the screens", cafe, CAFE),
        ("the screen", lab, {"lab"}),
        ("all the screens", lab, ALL),
        ("the cafe screens", lab, CAFE),
        ("the screens on the first floor", cafe, UPSTAIRS),
        ("the art room smartboard", lab, {"art"}),
        ("the menu board and the noticeboard", None, {"menu", "notices"}),
        ("every screen but the library display", None, ALL - {"library"}),
        ("all screens but the café screens and the hall", None, {"welcome", *UPSTAIRS}),
        ("all screens but the smartboard in the art room", lab, ALL - {"art"}),
        ("the first floor screens except this one", lab, UPSTAIRS - {"lab"}),
        # These are refused.
        ("the screens", None, set()),
        ("the screen", cafe, set()),
        ("the smartboard", cafe, set()),
        ("the smartboard in the library", lab, set()),
        ("the screen in the lobby sign in the hall", None, set()),
        ("the cafe screens but the café", None, set()),
        ("all screens but the smartboard", None, set()),
    ]:
        actions.clear()
        answer = await say(f"put {displays} on VGA", device_id=speaker)
        assert {players[entity_id] for _, entity_id in actions} == meant, displays
        assert answer.startswith("Switched" if meant else "Sorry"), displays

    actions.clear()
    for sentence in [
        "turn off all displays but the menu bord",
        "turn off all screens except the Samsung TV",
        "turn off everything but the menu board",
        "turn off all the TVs except the video wall",
        "mute all screens but the menu board, the video wall and the noticeboard",
        "apart from the menu board, turn all the screens off",
        "except in the hall turn off the screens",
        "turn off everything with the exception of the menu board",
        "don't turn off the menu board",
        "all screens off",
    ]:
        assert (await say(sentence)).startswith("Sorry"), sentence
    assert actions == []

    await say("выключи все экраны кроме Menu Board", "ru")
    assert school.having("power", True) == {"menu"}
    assert await say("which screens are on?") == "These displays are on: Menu Board."
    assert await say("are the displays on the first floor off?") == (
        "These displays are off: Smartboard in Science Lab, Smartboard in Art Room,"
        " Library Panel and Noticeboard."
    )
    assert await say("is the library display on?") == "Library Panel is off."
    assert await say("is any screen on in the hall?") == "No displays are on."


async def test_an_exception_splits_a_wall(hass, line, say):
    rig = await line(ids=[1, 2, 3])

    await say("turn off every screen but wall 2")

    assert rig.values("power") == [False, True, False]
    assert await say("which displays are on") == "These displays are on: Wall 2."
    await rig.port.unplug()
    await asyncio.sleep(10)
    assert await say("which displays are on") == "I can't tell about Video wall."


async def test_sound_and_backlight_of_a_group(hass, simulate, classroom, say):
    rig = await simulate(ids=[1, 2, 3, 4], volume=30, backlight=50)
    await rig.add_entry(max_volume=60)
    for number, display in enumerate(rig.displays):
        display.state["volume"] += number
    await asyncio.sleep(10)

    answer = await say("turn up the volume on all screens but the classroom by 10")
    assert (answer, rig.values("volume")) == (
        "Changed the volume of Video wall.",
        [40, 41, 42, 43],
    )
    assert await say("set the volume on all screens to 90") == (
        "Set the volume of Classroom to 90 percent."
        " Set the volume of Video wall to 60 percent."
    )
    await say("Volume down on all displays")
    assert classroom.values("volume") + rig.values("volume") == [89, *[59] * 4]
    assert await say("how loud is wall 2") == "The volume of Wall 2 is 59 percent."
    assert await say("mute all the screens") == "Muted Classroom and Video wall."
    await say("set the backlight to 30 on all displays")
    for key, value in (("mute", True), ("backlight", 30)):
        assert classroom.values(key) + rig.values(key) == [value] * 5


async def test_a_failure_is_an_error_that_names_each_display(hass, line, converse, say):
    rig = await line("samsung", ids=[1, 2, 3, 4, 5, 6])
    for number in (1, 3, 4, 5):
        await call(hass, "media_player.turn_off", rig.entity_id("display", number))
    await asyncio.sleep(30)
    rig.displays[1].faults.refuses = {"mute"}

    response = (await converse("mute all screens but wall 1")).response

    assert response.error_code is intent.IntentResponseErrorCode.FAILED_TO_HANDLE
    assert response.speech["plain"]["speech"] == (
        "Sorry, Wall 2 refused the command. Wall 3 is off or not responding."
        " Wall 4 is off or not responding. It also failed on Wall 5."
        " It worked on the others."
    )
    assert rig.values("mute") == [*[False] * 5, True]
    assert await say("which input are all screens but wall 1 and wall 2 on") == (
        "Wall 6 is on HDMI 1. Sorry, Wall 3 is off or not responding."
        " Wall 4 is off or not responding. Wall 5 is off or not responding."
    )


async def test_a_setting_that_is_only_kept_is_not_confirmed(hass, line, say):
    rig = await line(ids=[1, 2], backlight=80)
    await call(hass, "media_player.turn_off", "media_player.wall_2")

    assert await say("freeze wall 2") == "Sorry, Wall 2 is off or not responding."
    assert await say("unblank wall 2") == "Sorry, Wall 2 is off or not responding."
    assert await say("set the video wall backlight to 20") == (
        "Sorry, Wall 2 will get that only after being turned on."
    )
    assert rig.values("backlight") == [20, 80]

    await say("turn on the wall 2 screen")
    await asyncio.sleep(60)
    assert rig.values("backlight") == [20, 20]
    assert rig.values("freeze") == [False, False]

    await say("turn off all screens")
    answer = await say("unblank the video wall")
    assert answer == "Sorry, Video wall is off or not responding."


async def test_any_other_cause_is_given_in_the_speakers_language(hass, line, converse):
    rig = await line()
    rig.display.faults.ignores_source_switch = True

    async def cause(language):
        """An owner's sentence with no name is about the only display."""
        slots = {"source": {"value": "VGA"}}
        response = await intent.async_handle(
            hass, "test", "CommercialDisplaySelectSource", slots, language=language
        )
        return response.speech["plain"]["speech"]

    assert "failed on Lobby. Lobby did not switch to VGA." in await cause("de")
    assert "Проверьте" in await cause("ru")


async def test_named_displays_get_no_broadcast(simulate, say):
    rig = await simulate(ids=[1, 2, 3])
    await rig.add_entry(ids=[1, 2])

    await say("put wall 1 and wall 2 on VGA")

    assert rig.values("source") == ["VGA", "VGA", "HDMI 1"]
