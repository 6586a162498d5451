"""The phrases that a dialog puts together itself, in Home Assistant's own language."""

from collections.abc import Callable, Iterable

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..driver.detect import OffEffect
from ..messages.markdown import literal

type Words = Callable[..., str]
"""Returns a phrase by its key, with keyword arguments for its placeholders."""


def listed(names: Iterable[str]) -> str:
    """Return names with commas between them, as Markdown that keeps them text."""
    return literal(", ".join(names))


def paragraphs(texts: Iterable[str]) -> str:
    """Return paragraphs to put after a dialog's own text."""
    return "".join(f"\n\n{text}" for text in texts)


async def async_words(hass: HomeAssistant, group: str) -> Words:
    """Load a group of phrases. Before the first display is added, none is loaded.

    They are kept under `selector`, which is where a dialog's own strings may go.
    """
    texts = await async_get_translations(
        hass, hass.config.language, "selector", [DOMAIN]
    )
    prefix = f"component.{DOMAIN}.selector.{group}.options"
    return lambda key, **values: texts[f"{prefix}.{key}"].format(**values)


async def async_describe_off(hass: HomeAssistant, effect: OffEffect) -> str:
    """Say what off does, and how to get standby if it does less."""
    return (await async_words(hass, "off_effect"))(effect)
