"""Tells which words could mean something else in the house.

A custom sentence outranks a built-in one, and can't hand a request back. So a way of
saying a display is left out of the sentences in which it could mean another device.
"""

from collections import defaultdict
from collections.abc import Iterable
from enum import StrEnum, auto

from homeassistant.const import Platform

from .language import BACKLIGHT, Phrases
from .spelling import spellings
from .vocabulary import Place, Thing, Vocabulary

type Words = frozenset[str]

_SWITCHED = {"climate", "fan", "input_boolean", "light", "media_player", "switch"}
"""What Home Assistant's own "turn on" and "turn off" can mean, even by its floor."""
RUN = ("scene", "script")
"""What Home Assistant runs on hearing nothing but its name."""


class Topic(StrEnum):
    """What a sentence is about, which decides the devices that it could be for."""

    POWER = auto()
    """Anything can be turned on or off."""
    PLAYBACK = auto()
    """Other players have a volume, and can be paused."""
    PICTURE = auto()
    """Home Assistant has no sentences for a source, or for freezing or blanking."""
    DIMMING = auto()
    """Lights are dimmed by their name, their area or their floor."""
    BACKLIGHT = auto()
    """A light may be called "Lobby backlight"."""


class Rivals:
    """The other devices that the sentences of each topic could be for."""

    def __init__(self, phrases: Phrases, vocabulary: Vocabulary) -> None:
        self._phrases = phrases
        self._places: dict[str | None, list[Place]] = defaultdict(list)
        for place in vocabulary.places:
            for area_id in place.area_ids:
                self._places[area_id].append(place)
        self._things = things = vocabulary.things
        players = [each for each in things if each.domain == Platform.MEDIA_PLAYER]
        lights = [each for each in things if each.domain == Platform.LIGHT]
        self._player_places = self._places_of(players)
        self._everything = self._names_of(things)

        of_players, of_lights = self._names_of(players), self._names_of(lights)
        backlight = self._words(" ".join(phrases.settings[BACKLIGHT]))
        self._names = {
            Topic.POWER: self._everything,
            Topic.PLAYBACK: of_players,
            Topic.PICTURE: of_players,
            Topic.DIMMING: of_players | of_lights | self._places_of(lights),
            Topic.BACKLIGHT: of_players
            | {name - backlight for name in of_lights if name & backlight},
        }
        player_words = self._all_words(players)
        light_words = player_words | self._all_words(lights)
        self._words_in_names = {
            topic: light_words if topic is Topic.DIMMING else player_words
            for topic in Topic
        }

    def is_taken(self, topic: Topic, text: str) -> bool:
        """Tell whether a text names a rival, in any order and with or without its area.

        So "the screen in the gym" is taken by a Gym screen, and by a Screen in the gym.
        """
        return self._words(text) in self._names[topic]

    def areas_of_a_guess(self, text: str) -> set[str | None]:
        """Return where the things of this name are, if none can be turned on or off.

        Home Assistant would only guess that "turn off" is to close such a blind.
        """
        words = self._words(text)
        if words not in self._everything:
            return set()
        named = [each for each in self._things if words in self._spelled([each.name])]
        if any(each.domain in {*_SWITCHED, *RUN} or not each.area_id for each in named):
            return set()
        return {each.area_id for each in named}

    def is_short_for_one(self, topic: Topic, text: str) -> bool:
        """Tell whether a text is part of a player's name, or of a dimmed light's."""
        return self._words(text) <= self._words_in_names[topic]

    def could_be_a_device(self, text: str) -> bool:
        """Tell whether a text is all or part of the name of anything at all."""
        words = self._words(text)
        return any(words <= name for name in self._everything)

    def has_another_player(self, place: str) -> bool:
        """Tell whether an area or a floor has an exposed player that is no display."""
        return self._words(place) in self._player_places

    def _words(self, text: str) -> Words:
        words = (word.removesuffix("'s") for word in text.replace("-", " ").split())
        return frozenset(words) - self._phrases.small_words

    def _spelled(self, names: Iterable[str]) -> set[Words]:
        return {self._words(text) for text in spellings(names, self._phrases)}

    def _all_words(self, things: Iterable[Thing]) -> Words:
        return frozenset[str]().union(*self._spelled({each.name for each in things}))

    def _places_of(self, things: Iterable[Thing]) -> set[Words]:
        area_ids = {each.area_id for each in things}
        return self._spelled({p.name for each in area_ids for p in self._places[each]})

    def _names_of(self, things: Iterable[Thing]) -> set[Words]:
        """Return each name alone, and with the places by which Assist can find it."""
        groups: dict[tuple[str | None, bool], set[str]] = defaultdict(set)
        for thing in things:
            groups[thing.area_id, thing.domain in _SWITCHED].add(thing.name)
        found: set[Words] = set()
        for (area_id, by_floor), names in groups.items():
            near = (
                p.name for p in self._places[area_id] if by_floor or p.kind == "area"
            )
            places = {frozenset[str](), *self._spelled(near)}
            found |= {name | place for name in self._spelled(names) for place in places}
        return found
