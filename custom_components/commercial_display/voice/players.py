"""The media players that an assistant may control."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback

from ..registry import async_player


@callback
def async_exposed_players(hass: HomeAssistant, assistant: str | None) -> list[State]:
    """Return this integration's players. With no assistant, exposure doesn't apply."""
    return [
        state
        for state in hass.states.async_all(Platform.MEDIA_PLAYER)
        if async_player(hass, state.entity_id)
        and (not assistant or async_should_expose(hass, assistant, state.entity_id))
    ]


def sources_of(player: State) -> list[str]:
    """Return the sources that a player offers."""
    return [*player.attributes.get("source_list", ())]
