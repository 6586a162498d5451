"""Other devices, an owner's sentences and other agents keep what is theirs."""

from pathlib import Path

from hassil import Intents, recognize_all

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import chat_session, intent
from homeassistant.setup import async_setup_component
from tests.rig import PLAYER

from .home import add_device, add_speaker, hears, name_display, record_actions

OWNERS_SENTENCES = """
language: en
intents:
  Assembly:
    data:
      - sentences: ["turn off [the] screens", "put Lobby on {source}"]
lists:
  source:
    values: [VGA]
"""
UNNAMED = "Sorry, I don't know which display you mean. Say its name."


async def test_a_plug_called_tv_is_not_a_source(hass, simulate, say):
    rig = await simulate()
    await rig.add_entry(source_names={"DVI": "TV"})
    name_display(hass, PLAYER, "Menu board", area="Kitchen")
    plug = add_device(hass, "switch", "Kitchen TV", "Kitchen")
    actions = record_actions(hass)

    await say("turn on the TV in the kitchen")

    assert ("switch.turn_on", plug) in actions
    assert rig.writes == []
    assert await say("put the menu board on TV") == "Switched Menu board to TV."


async def test_a_blind_called_screens_keeps_its_name(hass, classroom, line, say):
    await line(ids=[1, 2])
    name_display(hass, "media_player.wall_1", "Easel", area="Studio")
    assert await async_setup_component(hass, "cover", {})
    blind = add_device(hass, "cover", "Screens", "Studio")
    add_device(hass, "cover", "Room 12 screen", "Room 12")
    studio, elsewhere = add_speaker(hass, "Studio"), add_speaker(hass, "Room 12")
    actions = record_actions(hass)

    await say("turn off the screens", device_id=studio)
    await say("turn off the screens")
    await say("close the screens", device_id=elsewhere)
    answer = await say("turn the screens off", device_id=elsewhere)

    assert actions == [("cover.close_cover", blind)] * 3
    assert answer.startswith("Sorry, something in another area is called screens.")
    assert await say("power off the screens", device_id=elsewhere) == answer
    assert not await hears(hass, "turn off the screen in room 12")
    await say("turn off the screens in here", device_id=elsewhere)
    assert classroom.values("power") == [False]

    add_device(hass, "switch", "Screens", "Studio")
    assert not await hears(hass, "turn off the screens", device_id=elsewhere)


async def test_an_owners_sentences_and_scenes_come_first(hass, line, say):
    path = Path(hass.config.path("custom_sentences", "en", "assembly.yaml"))
    path.parent.mkdir(parents=True)
    path.write_text(OWNERS_SENTENCES)  # noqa: ASYNC240 - nothing else is running
    script = {"Assembly": {"speech": {"text": "Theirs."}}}
    assert await async_setup_component(hass, "intent_script", {"intent_script": script})
    assert await async_setup_component(hass, "scene", {})
    scene = add_device(hass, "scene", "Blank the screen")
    rig = await line()
    actions = record_actions(hass)

    assert await say("turn off the screens") == "Theirs."
    assert await say("put Lobby on VGA") == "Theirs."
    await say("blank the screen")

    assert {entity_id for _, entity_id in actions} == {scene}
    assert await say("put Lobby on DVI") == "Switched Lobby to DVI."
    assert rig.values("screen") == [True]


async def test_home_assistant_still_guesses_at_requests_for_others(
    hass, classroom, say
):
    actions = record_actions(hass)

    for sentence in [
        "turn off the clasroom lights",
        "flick the classroom lights off",
        "set the brightness of the classroom lights to half",
        "turn on the classroom lights and turn off the kitchen TV",
    ]:
        actions.clear()
        await say(sentence)
        assert "light.other_classroom_lights" in dict(map(reversed, actions)), sentence
    assert classroom.writes == []


async def test_a_long_request_for_lights_has_few_readings(hass, classroom, say):
    """Assist tries every reading of a request that matches nothing, while one waits."""
    await say("put the classroom on VGA")
    path = Path(hass.config.path("custom_sentences", "en"))
    ours = Intents.from_files([path / "commercial_display_generated.yaml"])
    request = (
        "turn on the lights in the hall and in the kitchen"
        " but not in the den or on the stairs for now"
    )

    readings = recognize_all(request, ours, allow_unmatched_entities=True)

    assert len([*readings]) < 200


async def test_a_language_model_gets_what_is_not_wholly_ours(hass, classroom, say):
    async def locally(text):
        """Do as a pipeline does before it turns to its agent."""
        said = conversation.ConversationInput(
            text, Context(), None, None, None, "en", ""
        )
        with (
            chat_session.async_get_chat_session(hass) as session,
            conversation.async_get_chat_log(hass, session, said) as log,
        ):
            answer = await conversation.async_handle_sentence_triggers(hass, said, log)
            return answer or await conversation.async_handle_intents(hass, said, log)

    assert await hears(hass, "put the classroom on VGA")
    for text in [
        "put the classroom on VGA and close the blinds",
        "set the classroom brightness to 60 and close the blinds",
        "put the classroom on Netflix",
        "turn off every screen but the big one",
        "turn off the screens in the kitchen",
    ]:
        assert await locally(text) is None, text
    assert classroom.writes == []
    response = await locally("put the classroom on VGA")
    assert response.response_type is intent.IntentResponseType.ACTION_DONE


async def test_another_players_name_never_lands_on_a_display(hass, classroom, say):
    name_display(hass, PLAYER, "Kitchen TV", area="Room 12")
    kitchen, room = add_speaker(hass, "Kitchen"), add_speaker(hass, "Room 12")

    assert not await hears(hass, "pause the kitchen TV")
    assert await say("freeze the kitchen TV", device_id=kitchen) == (
        "Sorry, Kitchen TV is a player that I can't do that on."
    )
    assert (await say("put the kitchen TV on VGA")).startswith("Sorry")
    assert (await say("put the classroom speaker on HDMI 1")).startswith("Sorry")
    assert classroom.writes == []
    assert await say("freeze the kitchen TV", device_id=room) == "Froze Kitchen TV."


async def test_it_follows_the_conversation(hass, classroom, line, converse, say):
    wall = await line(ids=[1, 2])
    speaker = add_speaker(hass, "Room 12")
    chat = (await converse("put wall 1 on VGA", device_id=speaker)).conversation_id

    async def after(sentence, then="put it on DVI"):
        await say(sentence, chat=chat, device_id=speaker)
        return await say(then, chat=chat, device_id=speaker)

    assert await after("mute wall 2") == "Switched Wall 2 to DVI."
    assert await after("mute the kitchen TV") == UNNAMED
    assert await after("turn up the wall 1 volume") == UNNAMED
    assert await after("put wall 1 on Netflix") == UNNAMED
    assert wall.values("source") == ["VGA", "DVI"]
    assert classroom.writes == []
    answer = await after("turn off the classroom lights", "freeze the picture")
    assert answer == "Froze Classroom."
    await after("blank wall 1", "turn it off")
    assert wall.values("power") == [False, True]


async def test_it_is_in_doubt_once_another_display_was_commanded(classroom, line, say):
    wall = await line(ids=[1, 2])
    await say("freeze wall 1")
    await say("mute wall 2")

    assert await say("unfreeze it") == UNNAMED
    assert wall.values("freeze") == [True, False]
