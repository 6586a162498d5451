"""The media players that an assistant may control, and their other entities."""

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er, intent

from ..const import DOMAIN, KEY_DISPLAY, KEY_WALL
from ..devices.registry import async_player


@callback
def async_exposed_players(hass: HomeAssistant, assistant: str | None) -> list[State]:
    """Return this integration's players. With no assistant, exposure doesn't apply."""
    return [
        state
        for state in hass.states.async_all(Platform.MEDIA_PLAYER)
        if async_player(hass, state.entity_id)
        and (not assistant or async_should_expose(hass, assistant, state.entity_id))
    ]


@callback
def async_players_in(
    hass: HomeAssistant, assistant: str | None, areas: set[str | None] | None = None
) -> list[State]:
    """Return the exposed players in some areas, or in all, with no display twice.

    A wall stands for its displays, unless one of them is somewhere else. It then
    switches them together, and with the delay that its owner has set between them.
    """
    exposed = async_exposed_players(hass, assistant)

    def is_inside(entity_id: str, default: str | None = None) -> bool:
        return areas is None or (area_of(hass, entity_id) or default) in areas

    walls = [player for player in exposed if is_wall(hass, player)]
    chosen = {
        player.entity_id: player
        for player in exposed
        if player not in walls and is_inside(player.entity_id)
    }
    for wall in walls:
        tiles = {tile.entity_id for tile in tiles_of(hass, wall)}
        wall_area = area_of(hass, wall.entity_id)
        if all(is_inside(tile, wall_area) for tile in tiles or {wall.entity_id}):
            chosen = {key: each for key, each in chosen.items() if key not in tiles}
            chosen[wall.entity_id] = wall
    return [*chosen.values()]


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
    return [*player.attributes.get("source_list", ())]
