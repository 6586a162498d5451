"""Adds the voice commands. Home Assistant loads this along with its own intents."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import intent
from homeassistant.helpers.importlib import async_import_module
from homeassistant.setup import async_when_setup

from .voice.handlers import HANDLERS


async def async_setup_intents(hass: HomeAssistant) -> None:
    """Register the intents, and their sentences once Assist is there."""
    for handler in HANDLERS.values():
        intent.async_register(hass, handler)
    async_when_setup(hass, "conversation", _async_listen)


async def _async_listen(hass: HomeAssistant, _: str) -> None:
    # Imported late because it needs hassil, which comes with `conversation`.
    module = await async_import_module(hass, f"{__package__}.voice.listener")
    await module.Listener(hass).async_start()
