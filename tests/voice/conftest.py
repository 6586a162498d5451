"""Assist's own conversation agent."""

import asyncio

import pytest

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.setup import async_setup_component
from tests.rig import PLAYER

from .home import add_device, name_display
from .school import School


@pytest.fixture
async def converse(clock, hass, enable_custom_integrations):
    """Say a sentence to Assist, and return its result."""
    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, component, {})

    async def converse(text, language="en", context=None, chat=None, **options):
        await asyncio.sleep(2)
        result = await conversation.async_converse(
            hass, text, chat, context or Context(), language, **options
        )
        await asyncio.sleep(2)
        return result

    return converse


@pytest.fixture
def say(converse):
    """Say a sentence to Assist, and return what it answers."""

    async def say(*arguments, **options):
        result = await converse(*arguments, **options)
        return result.response.speech["plain"]["speech"]

    return say


@pytest.fixture
async def classroom(hass, line, say):
    """Set up a display called Classroom, among lights and players with like names."""
    rig = await line()
    assert await async_setup_component(hass, "light", {})
    name_display(hass, PLAYER, "Classroom", "Класс", area="Room 12")
    add_device(hass, "light", "Classroom lights", "Room 12")
    add_device(hass, "light", "Лампа", "Кухня")
    add_device(hass, "media_player", "Classroom speaker", "Room 12")
    add_device(hass, "media_player", "Kitchen TV", "Kitchen")
    return rig


@pytest.fixture
async def school(hass, simulate, converse):
    """Set up the house in `requests/house.json`."""
    return await School.build(hass, simulate)
