"""The names that sentences can hold, and the names that belong to something else."""

import asyncio
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Self

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import (
    area_registry as ar,
    entity_registry as er,
    floor_registry as fr,
)

from ..const import CONF_SOURCE_NAMES, DOMAIN
from .players import area_of, names_of, sources_of

ASSIST = "conversation"
ASSIST_MODULE = f"homeassistant.components.{ASSIST}"
"""Imported late, because its packages are installed only where it is in use."""
CONNECTORS = (*(f"HDMI {n}" for n in range(1, 10)), "DisplayPort", "DVI", "VGA")
"""Heard for any display, so that one that lacks the source can say so."""
_ENTITIES_PER_TURN = 100
"""How many entities are read before the event loop gets a turn."""


@dataclass(frozen=True)
class Thing:
    """One name of an entity."""

    name: str
    domain: str
    area_id: str | None


@dataclass(frozen=True)
class Place:
    """One name of an area or a floor."""

    name: str
    kind: str
    area_ids: frozenset[str]


@dataclass
class Vocabulary:
    """Every name is as its owner wrote it."""

    displays: set[Thing] = field(default_factory=set)
    sources: set[str] = field(default_factory=lambda: {*CONNECTORS})
    places: set[Place] = field(default_factory=set)
    things: set[Thing] = field(default_factory=set)
    """The other exposed entities, and the other players even if not exposed."""

    @classmethod
    async def async_read(cls, hass: HomeAssistant) -> Self:
        """Read the names that exist now."""
        vocabulary = cls(places={*_places(hass)})
        for number, state in enumerate(hass.states.async_all(), 1):
            vocabulary._add(hass, state)
            if number % _ENTITIES_PER_TURN == 0:
                await asyncio.sleep(0)
        for entry in hass.config_entries.async_entries(DOMAIN):
            for subentry in entry.subentries.values():
                # A source that was renamed answers to its first name too.
                vocabulary.sources.update(subentry.data.get(CONF_SOURCE_NAMES, ()))
        return vocabulary

    def _add(self, hass: HomeAssistant, state: State) -> None:
        entity = er.async_get(hass).async_get(state.entity_id)
        is_ours = entity is not None and entity.platform == DOMAIN
        is_player = state.domain == Platform.MEDIA_PLAYER
        if is_ours and not is_player and state.domain != Platform.LIGHT:
            return  # "The Lobby screen" is the display, not its switch called Screen.
        exposed = async_should_expose(hass, ASSIST, state.entity_id)
        if not exposed and not is_player:
            return
        names, area_id = names_of(hass, state), area_of(hass, state.entity_id)
        if exposed and is_ours and is_player:
            self.displays.update(Thing(name, state.domain, area_id) for name in names)
            self.sources.update(sources_of(state))
        else:
            area_id = area_id if exposed else None
            self.things.update(Thing(name, state.domain, area_id) for name in names)


def _places(hass: HomeAssistant) -> Iterable[Place]:
    areas = [*ar.async_get(hass).async_list_areas()]
    for area in areas:
        for name in (area.name, *area.aliases):
            yield Place(name, "area", frozenset([area.id]))
    for floor in fr.async_get(hass).async_list_floors():
        ids = frozenset(area.id for area in areas if area.floor_id == floor.floor_id)
        for name in (floor.name, *floor.aliases):
            yield Place(name, "floor", ids)
