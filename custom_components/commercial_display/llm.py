"""Lets language-model agents switch a display's source, dim it and freeze it."""

import probatio

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent, llm

from .const import DOMAIN
from .voice.handlers import HANDLERS
from .voice.language import (
    FREEZE,
    GET_LEVEL,
    GET_SOURCE,
    SELECT_SOURCE,
    SET_LEVEL,
    UNFREEZE,
)
from .voice.players import async_exposed_players

TITLES = {
    SELECT_SOURCE: "Select source",
    GET_SOURCE: "Get source",
    GET_LEVEL: "Get backlight or brightness",
    SET_LEVEL: "Set backlight or brightness",
    FREEZE: "Freeze",
    UNFREEZE: "Unfreeze",
}
_TOGGLES = {FREEZE, UNFREEZE}
"""On some displays, these press one key that does both."""


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tools while a display is exposed."""
    if api_id != llm.LLM_API_ASSIST:
        return None
    if not async_exposed_players(hass, llm_context.assistant):
        return None
    return LLMTools(tools=[_tool(intent_type) for intent_type in TITLES])


def _tool(intent_type: str) -> llm.Tool:
    handler = HANDLERS[intent_type]
    tool = llm.IntentTool(
        f"{DOMAIN}__{intent_type}",
        handler,
        title=TITLES[intent_type],
        integration=DOMAIN,
        annotations=llm.ToolAnnotations(
            read_only=handler.is_question,
            destructive=False,
            idempotent=intent_type not in _TOGGLES,
            open_world=False,
        ),
    )
    # A model knows every display's name, so it is asked for one and not for a place.
    name = {probatio.Required("name"): intent.non_empty_string}
    tool.parameters = probatio.Schema({**name, **handler.value_slots})
    return tool
