"""The media players that an assistant may control, and their other entities."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er, intent

from ..const import CONF_SERIES, DOMAIN, KEY_DISPLAY, KEY_WALL
from ..devices.registry import async_player
from ..driver.series import SERIES


@callback
def async_exposed_players(hass: HomeAssistant, assistant: str | None) -> list[State]:
    """Return this integration's players. With no assistant, exposure doesn't apply."""
    return [
        state
        for state in hass.states.async_all(Platform.MEDIA_PLAYER)
        if async_player(hass, state.entity_id)
        and (not assistant or async_should_expose(hass, assistant, state.entity_id))
    ]


def displays_of(hass: HomeAssistant, player: State) -> list[State]:
    """Return the players of a wall's displays, or a display's own."""
    return (tiles_of(hass, player) if is_wall(hass, player) else []) or [player]


def tiles_of(hass: HomeAssistant, wall: State) -> list[State]:
    """Return the players of a wall's displays."""
    registry = er.async_get(hass)
    entry_id = registry.entities[wall.entity_id].config_entry_id or ""
    return [
        state
        for entity in er.async_entries_for_config_entry(registry, entry_id)
        if entity.domain == Platform.MEDIA_PLAYER and entity.config_subentry_id
        if (state := hass.states.get(entity.entity_id))
    ]


@callback
def async_control(
    hass: HomeAssistant, player: State, platform: Platform, key: str
) -> er.RegistryEntry | None:
    """Return another entity of a player's display or wall, even if it is disabled."""
    registry = er.async_get(hass)
    owner = registry.entities[player.entity_id].unique_id.removesuffix(
        f"_{KEY_DISPLAY}"
    )
    entity_id = registry.async_get_entity_id(platform, DOMAIN, f"{owner}_{key}")
    return registry.async_get(entity_id) if entity_id else None


def is_wall(hass: HomeAssistant, player: State) -> bool:
    """Tell whether a player stands for all the displays of a line."""
    return er.async_get(hass).entities[player.entity_id].translation_key == KEY_WALL


def area_of(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return the id of an entity's own area, or else its device's."""
    entity = er.async_get(hass).async_get(entity_id)
    return er.async_get_effective_area_id(hass, entity) if entity else None


def names_of(hass: HomeAssistant, state: State) -> list[str]:
    """Return the names and aliases that Assist knows an entity by."""
    entity = er.async_get(hass).async_get(state.entity_id)
    return intent.async_get_entity_aliases(hass, entity, state=state)


def sources_of(player: State) -> list[str]:
    """Return the sources that a player offers."""
    return [*(player.attributes.get("source_list") or ())]


def keys_of(hass: HomeAssistant, player: State) -> list[str]:
    """Return the keys of a display's remote, even if that entity is disabled."""
    entry_id = er.async_get(hass).entities[player.entity_id].config_entry_id or ""
    entry = hass.config_entries.async_get_known_entry(entry_id)
    keys = SERIES[entry.data[CONF_SERIES]].keys
    return [*keys.names.options] if keys else []
