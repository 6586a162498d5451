"""The files that the integration keeps in custom_sentences."""

import asyncio
from pathlib import Path
from random import Random

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.const import EVENT_HOMEASSISTANT_START
from homeassistant.core import CoreState
from homeassistant.helpers import entity_registry as er, issue_registry as ir
from homeassistant.setup import async_setup_component
from tests.rig import DOMAIN, PLAYER, WALL, call

from .home import add_device, hears, name_display

OURS = {f"{code}/commercial_display_generated.yaml" for code in ("en", "ru")}


@pytest.fixture
def folder(hass):
    return Path(hass.config.path("custom_sentences"))


def stored(folder):
    """Return each file with what tells one writing of it from the next."""
    return {
        str(path.relative_to(folder)): (path.stat().st_ino, path.stat().st_mtime_ns)
        for path in folder.rglob("*")
        if path.is_file()
    }


async def test_they_come_with_the_first_line_and_go_with_the_last(
    hass, line, say, folder
):
    (folder / "en").mkdir(parents=True)
    (folder / "en" / "commercial_display.yaml").write_text("language: en\n")
    owners = stored(folder)

    first, second = await line(), await line(ids=[1, 2])
    assert stored(folder).keys() == OURS | owners.keys()
    assert not any("wildcard" in (folder / each).read_text() for each in OURS)
    assert get_agent_manager(hass).trigger_sentences == []

    await hass.config_entries.async_remove(first.entry.entry_id)
    assert await hears(hass, "switch wall 1 to VGA")
    await hass.config_entries.async_remove(second.entry.entry_id)
    assert stored(folder) == owners
    assert not await hears(hass, "switch wall 1 to VGA")
    assert stored(folder) == owners


async def test_they_are_written_only_when_their_content_changes(
    hass, line, say, folder
):
    rig = await line(ids=[1, 2])
    before = stored(folder)

    await call(hass, "media_player.select_source", WALL, source="VGA")
    add_device(hass, "switch", "Kettle")
    await rig.reload()
    assert stored(folder) == before

    (folder / "en" / "commercial_display_generated.yaml").unlink()
    await rig.reload()
    assert stored(folder).keys() == OURS


async def test_a_changed_source_list_is_followed_among_250_players(hass, line, say):
    await line()
    for number in range(250):
        entity = er.async_get(hass).async_get_or_create(
            "media_player", DOMAIN, str(number), original_name=f"Room {number}"
        )
        hass.states.async_set(entity.entity_id, "on")
    await asyncio.sleep(2)

    hass.states.async_set(entity.entity_id, "on", {"source_list": ["Visualiser"]})

    calls = async_mock_service(hass, "media_player", "select_source")
    await say("switch room 249 to the visualiser")
    assert [dict(each.data) for each in calls] == [
        {"entity_id": entity.entity_id, "source": "Visualiser"}
    ]


async def test_a_folder_that_cannot_be_written_is_a_repair(hass, line, say, folder):
    folder.write_text("A file is in the way, which stops even root.")
    rig = await line()

    issue = ir.async_get(hass).async_get_issue(DOMAIN, "sentences_not_stored")
    assert issue.translation_placeholders["error"] == "Not a directory"
    await say("set the Lobby volume to 15 percent")
    assert rig.values("volume") == [15]

    folder.unlink()
    await rig.reload()
    assert not ir.async_get(hass).issues
    assert await say("switch Lobby to VGA") == "Switched Lobby to VGA."


async def test_without_assist_they_are_not_written_but_still_removed(
    hass, line, folder
):
    rig = await line()
    assert not folder.exists()
    (folder / "ru").mkdir(parents=True)
    (folder / "ru" / "commercial_display_generated.yaml").write_text("language: ru\n")

    await hass.config_entries.async_remove(rig.entry.entry_id)

    assert stored(folder) == {}
    assert "conversation" not in hass.config.components


async def test_they_wait_until_every_other_device_has_started(hass, line, folder):
    hass.set_state(CoreState.not_running)
    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, component, {})
    await line()
    assert not folder.exists()

    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_START)

    assert await hears(hass, "switch Lobby to VGA")


async def test_no_name_can_break_assist(hass, line, say, caplog):
    rig = await line()
    random, pieces = Random(0), [*"()[]{}<>|;@\\'\"#:&*!%- aя\n\x00\x85😀", ": null\n"]
    names = ["".join(random.choices(pieces, k=6)) for _ in range(150)]
    name_display(hass, PLAYER, "Lobby", '"Bob\'s" [2] | co', *names[:100])
    for name in names[100:]:
        add_device(hass, "scene", name, name.strip() and f"x{name}")

    await say('switch "Bob\'s" [2] | co to VGA')

    assert rig.values("source") == ["VGA"]
    assert not await hears(hass, "switch co to DVI")
    assert (await say("switch some lamp to what")).startswith("Sorry")
    assert await hears(hass, "переключи Lobby на DVI")
    assert "Could not update" not in caplog.text
