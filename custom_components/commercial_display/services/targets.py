"""Finds the displays that a call means, and runs a command on all of them.

Home Assistant's entity actions skip what is unavailable. Here that is an error.
"""

from collections.abc import Callable, Iterable, Mapping

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, ENTITY_MATCH_ALL
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import (
    SelectedEntities,
    TargetSelection,
    async_extract_referenced_entity_ids,
)

from ..const import DOMAIN, KEY_DISPLAY
from ..coordinator import DisplayCoordinator
from ..devices.registry import async_player, unique_id
from ..driver.errors import InvalidInputError
from ..driver.operations import Action
from ..driver.outcomes import outcomes_of
from ..messages.errors import raise_failures, translated

type Displays = Mapping[str, DisplayCoordinator]
"""By the entity id of each one's media player."""


def _running(call: ServiceCall) -> set[str]:
    registry = er.async_get(call.hass)
    return {
        entity.entity_id
        for entry in call.hass.config_entries.async_loaded_entries(DOMAIN)
        for entity in er.async_entries_for_config_entry(registry, entry.entry_id)
    }


async def named(call: ServiceCall, entity_ids: Iterable[str]) -> Displays:
    """Return the displays behind some media players. A wall stands for all of its."""
    hass, registry = call.hass, er.async_get(call.hass)
    displays = {}
    for entity_id in entity_ids:
        if (player := async_player(hass, entity_id)) is None:
            raise InvalidInputError("not_a_display", entity_id=entity_id)
        entry = hass.config_entries.async_get_entry(str(player.config_entry_id))
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            raise InvalidInputError("not_loaded", entity_id=entity_id)
        hub, one = entry.runtime_data, player.config_subentry_id
        for coordinator in [hub.coordinators[one]] if one else hub.wall_members:
            own_id = unique_id(coordinator.subentry.subentry_id, KEY_DISPLAY)
            own = registry.async_get_entity_id(player.domain, DOMAIN, own_id)
            displays[own or entity_id] = coordinator
    if user_id := call.context.user_id:
        user = await hass.auth.async_get_user(user_id)
        for entity_id in displays:
            if not (user and user.permissions.check_entity(entity_id, POLICY_CONTROL)):
                raise Unauthorized(call.context, entity_id=entity_id)
    return displays


async def targeted(call: ServiceCall) -> Displays:
    """Return the displays in a call's target."""
    found = async_extract_referenced_entity_ids(call.hass, TargetSelection(call.data))
    if call.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL:
        found = SelectedEntities(indirectly_referenced=_running(call))
    players = {e for e in found.indirectly_referenced if async_player(call.hass, e)}
    if not (displays := await named(call, sorted(found.referenced | players))):
        raise InvalidInputError("no_target")
    return displays


async def only(call: ServiceCall) -> DisplayCoordinator:
    """Return the display of a call that must not reach more than one."""
    display, *others = (await targeted(call)).values()
    if others:
        raise InvalidInputError("one_display_only")
    return display


async def run_on_all[T](
    displays: Displays, prepare: Callable[[DisplayCoordinator], Action[T]]
) -> dict[str, T]:
    """Check the command for every display, then send it to each, whoever fails."""
    actions = []
    for coordinator in displays.values():
        with translated(coordinator.name):
            actions.append((coordinator.display, prepare(coordinator)))
    runs = [display.run(action) for display, action in actions]
    outcomes = await outcomes_of([display for display, _ in actions], runs)
    raise_failures((coordinator.name for coordinator in displays.values()), outcomes)
    return {key: run.result() for key, run in zip(displays, runs, strict=True)}
