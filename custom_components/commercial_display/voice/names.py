"""The ways to say which displays are meant, as lists and templates for Assist.

A template fills these slots, each with a dictionary that `targets` reads:

- `displays`, or `display` where the words mean only one, and `place` to narrow them;
- `also`, a second name;
- `except_1` and so on, each with its own `_place`.

No slot is called `name`, because Assist would rank that above an owner's own sentence.
Where words can be read in two ways, the alternative that is written first wins.

Assist explains a request that matches nothing by letting each list stand for any words,
up to the template's next whole word. Trying every such reading can take minutes. So the
ways that need no noun share two lists, every other list has a fixed word beside it, and
the small words that join lists are written in pieces, to which Assist can't skip ahead.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..const import DOMAIN
from .language import Phrases
from .rivals import Rivals, Topic
from .spelling import any_of, cleaned, either, in_pieces, spellings
from .vocabulary import Vocabulary

type Values = dict[str, dict[str, str]]
"""What each text means."""


@dataclass(frozen=True)
class _Nouns:
    """The nouns that are free to follow a name, and to come before it."""

    after: tuple[str, ...]
    before: tuple[str, ...]


class Names:
    """The names of the displays and the places, in one language."""

    def __init__(
        self, phrases: Phrases, vocabulary: Vocabulary, rivals: Rivals
    ) -> None:
        self.lists: dict[str, Values] = {}
        self._phrases = replace(
            phrases,
            article=in_pieces(phrases.article),
            preposition=in_pieces(phrases.preposition),
            after_place=in_pieces(phrases.after_place),
            conjunction=in_pieces(phrases.conjunction),
            exception=in_pieces(phrases.exception),
        )
        self._rivals = rivals
        names = spellings({each.name for each in vocabulary.displays}, phrases)
        self._names: Values = {text: {"name": name} for text, name in names.items()}

        # Where they share a name, an area comes before a floor.
        ordered = sorted(vocabulary.places, key=lambda place: place.kind == "area")
        by_name = {place.name: place for place in ordered}
        places = {k: by_name[name] for k, name in spellings(by_name, phrases).items()}
        area_ids = {each.area_id for each in vocabulary.displays}
        self._occupied = {k for k, place in places.items() if place.area_ids & area_ids}
        self._places: Values = {
            text: {place.kind: place.name}
            for text, place in places.items()
            if text in self._occupied or text not in names
        }
        self._names_in_areas = self._with_areas(vocabulary)
        self._here: Values = {text: {"here": "here"} for text in phrases.here}

    def written(self, topic: Topic | None = None) -> str:
        """Write the displays' names out, or only those that are free in a topic."""
        return any_of(
            text
            for text in self._names
            if topic is None or not self._rivals.is_taken(topic, text)
        )

    def place(self, slot: str = "place") -> str:
        """Return the template for "in the gym". A display's name serves as a place."""
        phrases = self._phrases
        places = self._list(self._names | self._places | self._here, slot)
        return f"{phrases.preposition} {phrases.article} {places} {phrases.after_place}"

    def displays(self, topic: Topic, *, plain_names: bool) -> str:
        """Return the template for any displays, in the sentences of a topic."""
        phrases, article = self._phrases, self._phrases.article
        alone = self._alone(topic, plain_names)
        names = {text: value for text, value in alone.items() if "name" in value}
        also = f"{phrases.conjunction} {article} {self._list(names, 'also')}"
        # "The screen" takes no place here, where "in the gym" could hide a Gym screen.
        nearby = {text: value for text, value in alone.items() if "nearby" in value}
        others = {text: value for text, value in alone.items() if text not in nearby}
        ways = [
            f"{article} {self._list(others, 'displays')} [{self.place()}|{also}]",
            f"{article} {self._list(nearby, 'displays')}",
            *self._with_nouns(topic),
        ]
        return either(ways)

    def exceptions(self, first: int) -> str:
        """Return the template for "but the gym and the hall", with numbered slots."""
        phrases = self._phrases
        one, another = (self._exception(f"except_{n}") for n in (first, first + 1))
        return f"{phrases.exception} {one} [{phrases.conjunction} {another}]"

    def _exception(self, slot: str) -> str:
        """Rivals don't matter here, since the sentence is already about displays."""
        phrases, article = self._phrases, self._phrases.article
        noun = any_of((*phrases.nouns, *phrases.loose_nouns))
        plural = any_of(phrases.plural_nouns)
        anything = self._places | self._names_in_areas | self._names | self._here
        left_out = f"{self._list(anything, slot)} {phrases.after_place}"
        ways = [
            f"{article} [{noun}|{plural}|{phrases.pronouns}] {self.place(slot)}",
            (
                f"[{phrases.preposition}] {article} [{noun}] {left_out}"
                f" [{noun}|{phrases.pronouns}|{self.place(f'{slot}_place')}]"
            ),
        ]
        if phrases.noun_follows_name:
            ways.append(f"{article} {self._list(self._places, slot)} {plural}")
            ways.reverse()
        return either(ways)

    def _alone(self, topic: Topic, plain_names: bool) -> Values:
        """Return the ways that are whole phrases: names, "the screens", and so on."""
        phrases, rivals = self._phrases, self._rivals
        nouns = [n for n in phrases.nouns if not rivals.is_short_for_one(topic, n)]
        values: Values = {
            **{text: {} for text in phrases.all_displays},
            **{text: {"nearby": "all"} for text in phrases.nearby_displays},
            **{text: {"nearby": "one"} for text in nouns},
        }
        values |= {
            form.format(displays=text): {**value, "here": "here"}
            for text, value in values.items()
            for form in phrases.displays_here
        }
        if topic in {Topic.PICTURE, Topic.BACKLIGHT}:
            places = self._places.items()
            values |= {k: value for k, value in places if self._has_only_displays(k)}
        values |= self._names_in_areas | self._names

        def is_free(text: str, value: dict[str, str]) -> bool:
            if not plain_names and "name" in value and _is_as_written(text, value):
                return False
            # Home Assistant has no sentence on this topic, so a name that another
            # player has too is heard, and the speaker's area settles it.
            if topic is Topic.PICTURE and text in self._names:
                return True
            return not rivals.is_taken(topic, text)

        return {text: value for text, value in values.items() if is_free(text, value)}

    def _with_nouns(self, topic: Topic) -> Iterator[str]:
        """Yield the templates for "the gym screen" and "the screens in the gym"."""
        phrases, article = self._phrases, self._phrases.article
        groups: dict[tuple[bool, _Nouns], Values] = defaultdict(dict)
        for text, value in self._names.items():
            groups[False, self._nouns_of_name(topic, text)][text] = value
        for text, value in self._places.items():
            groups[True, self._nouns_of_place(topic, text)][text] = value
        for slot, start in (
            ("display", article),
            ("displays", f"[{phrases.quantifier}] {article}"),
        ):
            for (_, nouns), values in groups.items():
                name = f"{self._list(values, slot)} {phrases.after_place}"
                after, before = (
                    [
                        n
                        for n in each
                        if (n in phrases.plural_nouns) == (slot != "display")
                    ]
                    for each in (nouns.after, nouns.before)
                )
                if after:
                    yield f"{start} {name} {any_of(after)}"
                if before:
                    where = f"[{phrases.preposition}] {article} {name}"
                    yield f"{start} {any_of(before)} {where}"

    def _nouns_of_name(self, topic: Topic, text: str) -> _Nouns:
        phrases, nouns = self._phrases, self._phrases.nouns
        if not self._rivals.has_another_player(text):
            nouns += phrases.loose_nouns
        # "The screen in the gym" is about the area, if that has displays.
        before = () if text in self._occupied else (*nouns, *phrases.plural_nouns)
        return self._free_nouns(topic, text, nouns, before)

    def _nouns_of_place(self, topic: Topic, text: str) -> _Nouns:
        nouns = (*self._phrases.nouns, *self._phrases.plural_nouns)
        if self._has_only_displays(text):
            nouns += tuple(
                noun
                for noun in self._phrases.loose_nouns
                if noun not in self._names
                and not self._rivals.is_taken(Topic.POWER, noun)
            )
        return self._free_nouns(topic, text, nouns, nouns)

    def _free_nouns(
        self, topic: Topic, text: str, after: tuple[str, ...], before: tuple[str, ...]
    ) -> _Nouns:
        """Keep the nouns that make neither a rival's name nor a display's."""

        def is_free(whole: str) -> bool:
            return whole not in self._names and not self._rivals.is_taken(topic, whole)

        after = after if self._phrases.noun_follows_name else ()
        return _Nouns(
            tuple(noun for noun in after if is_free(f"{text} {noun}")),
            tuple(noun for noun in before if is_free(f"{noun} {text}")),
        )

    def _has_only_displays(self, place: str) -> bool:
        return place in self._occupied and not self._rivals.has_another_player(place)

    def _with_areas(self, vocabulary: Vocabulary) -> Values:
        """Return names such as "gym Smartboard", which tell two Smartboards apart."""
        phrases = self._phrases
        if not phrases.noun_follows_name:
            return {}
        areas = [place for place in vocabulary.places if place.kind == "area"]
        values = {
            f"{area.name} {display.name}": {"name": display.name, "area": area.name}
            for display in vocabulary.displays
            for area in areas
            if display.area_id in area.area_ids
        }
        return {text: values[name] for text, name in spellings(values, phrases).items()}

    def _list(self, values: Values, slot: str) -> str:
        """Return a reference to a list. Most topics can share theirs."""
        equal = (key for key, each in self.lists.items() if each == values)
        key = next(equal, f"{DOMAIN}_names_{len(self.lists)}")
        self.lists[key] = values
        return f"{{{key}:{slot}}}"


def _is_as_written(text: str, value: dict[str, str]) -> bool:
    """Tell whether Home Assistant's own sentences hear a name in this spelling."""
    return text == cleaned(f"{value.get('area', '')} {value['name']}")
