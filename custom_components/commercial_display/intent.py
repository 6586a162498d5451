"""Adds the voice commands. Home Assistant loads this along with its own intents."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent

from .voice.handlers import HANDLERS


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intents."""
    for handler in HANDLERS.values():
        intent.async_register(hass, handler)
