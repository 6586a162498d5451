"""What a line and its wall are called."""

import asyncio

import pytest

from tests.rig import WALL, state

from .dialog import Dialog


async def titled(rig, title):
    """Set up the first display, which is called Lobby, on a line with this title."""
    await rig.add_entry(ids=[1], settle=1)
    rig.hass.config_entries.async_update_entry(rig.entry, title=title)
    return rig


async def add(rig, how, **fields):
    dialog = await (await Dialog.add_display(rig)).choose(how)
    await dialog.submit(name="Tile", **fields)
    await asyncio.sleep(1)
    return dialog


@pytest.mark.parametrize("title", ["Lobby", "Hisense DM (tty)"])
async def test_a_title_that_nobody_chose_follows_the_displays(hass, simulate, title):
    rig = await titled(await simulate(ids=[1, 2]), title)

    await (await Dialog.display_settings(rig)).submit(name="Foyer")
    assert rig.entry.title == "Foyer"

    await add(rig, "add")
    assert rig.entry.title == "Hisense DM (tty)"
    assert state(hass, WALL, "friendly_name") == "Video wall"

    hass.config_entries.async_remove_subentry(rig.entry, rig.subentry().subentry_id)
    await asyncio.sleep(1)
    assert rig.entry.title == "Tile"


async def test_a_chosen_title_stays_and_names_the_wall(hass, simulate):
    rig = await titled(await simulate(ids=[1, 2]), "Atrium")

    await (await Dialog.display_settings(rig)).submit(name="Foyer")
    await add(rig, "add")

    assert rig.entry.title == "Atrium"
    assert state(hass, "media_player.atrium") == "on"


@pytest.mark.parametrize("how", ["add", "scan"])
async def test_a_new_wall_is_asked_for_its_name(hass, simulate, how):
    rig = await titled(await simulate(ids=[1, 2]), "Lobby")

    refused = await add(rig, how, wall_name="Lobby")
    assert refused.errors == {"wall_name": "wall_name_taken"}
    await add(rig, how, wall_name=" Menu  boards ")

    assert rig.entry.title == "Menu boards"
    assert state(hass, "media_player.menu_boards", "friendly_name") == "Menu boards"
    assert "wall_name" not in (await (await Dialog.add_display(rig)).choose(how)).fields


async def test_a_wall_cannot_have_the_name_of_its_new_display(simulate):
    rig = await titled(await simulate(ids=[1, 2]), "Lobby")

    refused = await add(rig, "add", wall_name="tile")

    assert refused.errors == {"wall_name": "wall_name_taken"}
