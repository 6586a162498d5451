"""The media players that an assistant may control."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN


@callback
def async_exposed_players(hass: HomeAssistant, assistant: str | None) -> list[State]:
    """Return this integration's players. With no assistant, exposure doesn't apply."""
    registry = er.async_get(hass)
    return [
        state
        for state in hass.states.async_all(Platform.MEDIA_PLAYER)
        if (entry := registry.async_get(state.entity_id))
        and entry.platform == DOMAIN
        and (not assistant or async_should_expose(hass, assistant, state.entity_id))
    ]


def sources_of(player: State) -> list[str]:
    """Return the sources that a player offers."""
    return [*player.attributes.get("source_list", ())]
