"""Looks up translations, for the places where the browser doesn't fill them in."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN


@callback
def translated_text(
    hass: HomeAssistant, category: str, path: str, default: str = ""
) -> str:
    """Return one of the integration's strings, in Home Assistant's own language."""
    texts = async_get_cached_translations(hass, hass.config.language, category, DOMAIN)
    return texts.get(f"component.{DOMAIN}.{category}.{path}", default)
