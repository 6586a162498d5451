"""How this integration's entities are known in the entity registry."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN


def unique_id(owner: str, key: str) -> str:
    """Return the unique id of an entity. A display's are owned by its subentry's id."""
    return f"{owner}_{key}"


@callback
def async_player(hass: HomeAssistant, entity_id: str) -> er.RegistryEntry | None:
    """Return an entity if it is the media player of a display or a wall."""
    entity = er.async_get(hass).async_get(entity_id)
    if entity and entity.platform == DOMAIN and entity.domain == Platform.MEDIA_PLAYER:
        return entity
    return None
