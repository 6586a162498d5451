"""Finds the displays that an intent is for. Home Assistant matches names and places."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import State
from homeassistant.helpers import area_registry as ar, floor_registry as fr, intent

from ..messages.errors import shortened
from .answers import SpokenError
from .phrases import replies
from .players import area_of, async_exposed_players, displays_of, is_wall, names_of
from .subject import async_last_spoken_of

type Description = Mapping[str, str]
"""What was said of some displays. An empty one fits all. Its keys are:

- `name`, `area` and `floor`, and `here` for the speaker's area;
- `nearby`, which is `one` for "the screen" and `all` for "the screens".
"""

_EXCEPTIONS = [f"except_{number}" for number in range(1, 5)]


@dataclass(frozen=True)
class Target:
    """A display or a wall, and what the answer calls it."""

    player: State
    name: str


class Finder:
    """Reads an intent's slots: `name`, `area`, `floor`, or those that `names` fills."""

    def __init__(self, intent_obj: intent.Intent, slots: Mapping[str, Any]) -> None:
        self.intent = intent_obj
        self._hass = hass = intent_obj.hass
        self.slots = slots
        self._area_id: str | None = slots.get("preferred_area_id")
        self._exposed = {
            player.entity_id: player
            for player in async_exposed_players(hass, intent_obj.assistant)
        }
        self._walls = [each for each in self._exposed.values() if is_wall(hass, each)]
        self._spoken_names: dict[str, str] = {}

    @property
    def is_singular(self) -> bool:
        """Tell whether the speaker meant one display or wall."""
        slots, said = self.slots, self.slots.get("displays", {})
        is_named = "name" in slots or "name" in said
        is_one = is_named or "display" in slots or said.get("nearby") == "one"
        return is_one and "also" not in slots

    async def async_find(self, *, default_to_all: bool) -> list[Target]:
        """Return the targets, with no display twice, or raise SpokenError."""
        slots = self.slots
        chosen = await self._async_choose(default_to_all)
        if "also" in slots:
            chosen |= self._fitting(slots["also"])
        for key in _EXCEPTIONS:
            if key in slots:
                left_out = self._fitting(_within(slots[key], slots.get(f"{key}_place")))
                chosen = {k: each for k, each in chosen.items() if k not in left_out}
        if not chosen:
            raise SpokenError(reply="none_left")
        return self.targets(chosen.values())

    def targets(self, displays: Iterable[State]) -> list[Target]:
        """Let a wall stand for its displays where all of them are meant.

        It switches them together, and with the delay that its owner has set. Displays
        that were named stay apart, since a broadcast reaches all on the cable.
        """
        players = {each.entity_id: each for each in displays}
        for wall in self._walls:
            tiles = self._displays([wall])
            named = tiles.keys() & self._spoken_names.keys()
            if tiles.keys() <= players.keys() and not named:
                players = {k: each for k, each in players.items() if k not in tiles}
                players[wall.entity_id] = wall
        return [self._target(player) for player in players.values()]

    def displays_of(self, target: Target) -> list[Target]:
        """Return a wall's displays, or a display itself."""
        return [self._target(each) for each in displays_of(self._hass, target.player)]

    def _target(self, player: State) -> Target:
        """Call a player as the speaker did, or else by a name that tells it apart."""
        if name := self._spoken_names.get(player.entity_id):
            return Target(player, name)
        name, area_id = self._first_name(player), area_of(self._hass, player.entity_id)
        area = ar.async_get(self._hass).async_get_area(area_id or "")
        if area and self._name_counts[name] > 1:
            say = replies(self.intent.language)
            name = say["in_area"].format(name=name, area=area.name)
        return Target(player, name)

    async def _async_choose(self, default_to_all: bool) -> dict[str, State]:
        slots, place = self.slots, self.slots.get("place")
        if "shared_word" in slots:
            raise SpokenError(reply="shared_word", name=slots["shared_word"])
        if given := {k: slots[k] for k in ("name", "area", "floor") if k in slots}:
            return self._fitting(given)
        if "display" in slots:
            return self._only(self._fitting(_within(slots["display"], place)))
        if "displays" in slots:
            said = _within(slots["displays"], place)
        elif default_to_all or place:
            said = place or {}
        elif (subject := await async_last_spoken_of(self.intent)) is not None:
            return self._remembered(subject)
        else:
            said = {"nearby": "one"}
        found = self._nearby(said) if [*said] == ["nearby"] else self._fitting(said)
        return self._only(found) if said.get("nearby") == "one" else found

    def _nearby(self, said: Description) -> dict[str, State]:
        """Return the speaker's displays. The only one in a house needs no area."""
        everywhere = self._fitting({})
        if len(self.targets(everywhere.values())) == 1:
            players = (*self._exposed, *everywhere)
            if not self._area_id or not any(area_of(self._hass, p) for p in players):
                return everywhere
        if not self._area_id:
            raise SpokenError(
                reply="unnamed" if said["nearby"] == "one" else "which_area"
            )
        return self._fitting({"here": "here"})

    def _only(self, displays: dict[str, State]) -> dict[str, State]:
        if len(self.targets(displays.values())) > 1:
            raise SpokenError(reply="unnamed")
        return displays

    def _remembered(self, names: Mapping[str, str]) -> dict[str, State]:
        if not names or not names.keys() <= self._exposed.keys():
            raise SpokenError(reply="unnamed")
        self._spoken_names |= names
        return self._displays(self._exposed[entity_id] for entity_id in names)

    def _fitting(self, description: Description) -> dict[str, State]:
        """Return the displays that fit, with a wall as its displays."""
        area_ids = self._area_ids(description)
        if "name" in description:
            return self._displays([self._named(description["name"], area_ids)])
        # A wall's display is where the wall is, unless it has an area of its own.
        found = {
            display.entity_id: display
            for player in self._exposed.values()
            for display in displays_of(self._hass, player)
            if area_ids is None or self._area_of(display, player) in area_ids
        }
        if not found:
            raise SpokenError(reply="no_displays")
        return found

    def _area_ids(self, description: Description) -> set[str | None] | None:
        """Return the areas that a description allows, or None for any."""
        areas, limits = ar.async_get(self._hass), []
        if "here" in description:
            if not self._area_id:
                raise SpokenError(reply="unknown_area")
            limits.append({self._area_id})
        if "area" in description:
            limits.append({a.id for a in intent.find_areas(description["area"], areas)})
        if "floor" in description:
            floors = intent.find_floors(description["floor"], fr.async_get(self._hass))
            ids = {floor.floor_id for floor in floors}
            limits.append({a.id for a in areas.async_list_areas() if a.floor_id in ids})
        return {*set.intersection(*limits)} if limits else None

    def _named(self, name: str, area_ids: set[str | None] | None) -> State:
        """Match among all exposed players, so that another's name never means ours."""
        hass = self._hass
        constraints = intent.MatchTargetsConstraints(
            name=name,
            domains=[Platform.MEDIA_PLAYER],
            assistant=self.intent.assistant,
            allow_duplicate_names=True,
        )
        found = intent.async_match_targets(hass, constraints).states
        if not any(each.entity_id in self._exposed for each in found):
            raise SpokenError(reply="not_found", name=shortened(name))

        def inside(ids: set[str | None]) -> list[State]:
            return [each for each in found if area_of(hass, each.entity_id) in ids]

        if area_ids is not None and not (found := inside(area_ids)):
            raise SpokenError(reply="not_found_there", name=name)
        if len(found) > 1 and self._area_id:
            found = inside({self._area_id})
        if len(found) != 1:
            raise SpokenError(reply="ambiguous", name=name)
        if found[0].entity_id not in self._exposed:
            raise SpokenError(reply="other_player", name=name)
        self._spoken_names[found[0].entity_id] = name
        return found[0]

    def _displays(self, players: Iterable[State]) -> dict[str, State]:
        return {
            display.entity_id: display
            for player in players
            for display in displays_of(self._hass, player)
        }

    def _area_of(self, display: State, wall: State) -> str | None:
        hass = self._hass
        return area_of(hass, display.entity_id) or area_of(hass, wall.entity_id)

    def _first_name(self, player: State) -> str:
        return next(filter(None, names_of(self._hass, player)), player.name)

    @cached_property
    def _name_counts(self) -> Counter[str]:
        return Counter(map(self._first_name, self._exposed.values()))


def _within(description: Description, place: Description | None) -> Description:
    """Join what was said about one thing. Two different areas would be a guess."""
    if place and any(description.get(k, v) != v for k, v in place.items()):
        raise SpokenError(reply="unnamed")
    return {**description, **(place or {})}
