"""Lets language-model agents switch a display's source."""

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import llm

from .const import DOMAIN
from .voice.handlers import HANDLERS
from .voice.phrases import SELECT_SOURCE
from .voice.players import async_exposed_players


@callback
def async_get_tools(
    hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str
) -> LLMTools | None:
    """Offer the tool while a display is exposed."""
    if api_id != llm.LLM_API_ASSIST:
        return None
    if not async_exposed_players(hass, llm_context.assistant):
        return None
    tool = llm.IntentTool(
        f"{DOMAIN}__{SELECT_SOURCE}",
        HANDLERS[SELECT_SOURCE],
        title="Select source",
        integration=DOMAIN,
        annotations=llm.ToolAnnotations(idempotent=True, open_world=False),
    )
    return LLMTools(tools=[tool])
