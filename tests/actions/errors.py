"""Checks on the errors that actions raise."""

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from tests.rig import PLAYER, call


async def failure(hass, action, entity_id=PLAYER, *, kind=HomeAssistantError, **data):
    """Run an action that must fail, and return the message as the user reads it."""
    with pytest.raises(HomeAssistantError) as caught:
        await call(hass, action, entity_id, response=action.startswith("get_"), **data)
    error, message = caught.value, str(caught.value)
    assert type(error) is kind, message
    assert message != error.translation_key
    assert "{" not in message
    assert "  " not in f" {message} ", "A placeholder is empty"
    return message


async def refusal(rig, action, entity_id=PLAYER, **data):
    """The same for bad input, after which nothing may be on the wire."""
    rig.bus.received.clear()
    message = await failure(
        rig.hass, action, entity_id, kind=ServiceValidationError, **data
    )
    assert not rig.bus.received
    return message
