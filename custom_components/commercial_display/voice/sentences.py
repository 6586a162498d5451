"""Writes one language's custom sentences for the house as it is.

Assist ranks custom sentences by how much of their own text they match, and stops
guessing at a request once the nearest template is a custom one. Text in a list's value
is not counted. So each template here is a value of a list, and a sentence is only that
list. An owner's own sentence then wins, and a request for a lamp is still guessed at.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from hassil import Intents, recognize

from homeassistant.helpers import intent
from homeassistant.util.yaml import dump

from ..const import DOMAIN
from . import language as intents
from .language import BACKLIGHT, BRIGHTNESS, OTHER, Phrases
from .names import Names
from .rivals import RUN, Rivals, Topic
from .spelling import (
    any_of,
    as_list_value,
    cleaned,
    either,
    source_spellings,
    spellings,
)
from .vocabulary import CONNECTORS, Vocabulary

_HEADER = """\
# The Commercial Display integration writes this file, and deletes it with the last
# line. Changes here are lost. Put your own sentences in another file.
"""
_NOT_UNDERSTOOD = "CommercialDisplayNotUnderstood"
"""The intent of the refusals. It has no handler, because no request matches them."""
_TOPICS = {
    intent_type: topic
    for topic, intent_types in {
        Topic.POWER: (intents.TURN_ALL_ON, intents.TURN_ALL_OFF, intents.GET_POWER),
        Topic.PLAYBACK: (
            *(intents.MUTE, intents.UNMUTE, intents.PAUSE, intents.RESUME),
            *(intents.GET_VOLUME, intents.SET_VOLUME),
            *(intents.RAISE_VOLUME, intents.LOWER_VOLUME),
        ),
        Topic.PICTURE: (
            *(intents.SELECT_SOURCE, intents.GET_SOURCE),
            *(intents.FREEZE, intents.UNFREEZE, intents.BLANK, intents.UNBLANK),
        ),
        Topic.DIMMING: (
            *(intents.GET_LEVEL, intents.SET_LEVEL),
            *(intents.RAISE_LEVEL, intents.LOWER_LEVEL),
        ),
    }.items()
    for intent_type in intent_types
}
_SETTING_TOPICS = {
    BACKLIGHT: Topic.BACKLIGHT,
    BRIGHTNESS: Topic.DIMMING,
    OTHER: Topic.PICTURE,
}


def sentence_file(phrases: Phrases, vocabulary: Vocabulary) -> str:
    """Return the text of a language's file. This is too slow for the event loop."""
    return _HEADER + dump(_Document(phrases, vocabulary).content())


class _Document:
    """Lists and rules share one namespace with everyone's, so all have a prefix."""

    def __init__(self, phrases: Phrases, vocabulary: Vocabulary) -> None:
        self._phrases = phrases
        self._vocabulary = vocabulary
        self._rivals = Rivals(phrases, vocabulary)
        self._names = Names(phrases, vocabulary, self._rivals)
        self._lists: dict[str, Any] = {}
        self._rules: dict[str, str] = {}
        self._items: dict[str, object] = {}

    def content(self) -> dict[str, Any]:
        """Return what goes into the file."""
        data = self._sentences()
        data[intents.TURN_ALL_OFF] += self._doubts()
        for key, values in self._names.lists.items():
            self._lists[key] = self._values(values)
        document: dict[str, Any] = {
            "language": self._phrases.code,
            "intents": {key: {"data": blocks} for key, blocks in data.items()},
            "expansion_rules": self._rules,
            "lists": self._lists,
        }
        if refusals := self._refusals():
            document["intents"][_NOT_UNDERSTOOD] = {"data": [{"sentences": refusals}]}
        # Parsing also shows that the file is sound: a bad one would stop all of Assist.
        if scripts := [*self._scripts_and_scenes(Intents.from_dict(document))]:
            document["intents"][intent.INTENT_TURN_ON] = {"data": scripts}
        return document

    def _sentences(self) -> dict[str, list[dict[str, Any]]]:
        phrases, names = self._phrases, self._names
        inner = self._rule("except_1", names.exceptions(1))
        last = self._rule("except_3", names.exceptions(3))
        shared = self._shared_fields()
        fields = {topic: shared | self._display_fields(topic, inner) for topic in Topic}
        groups: dict[tuple[str, str], list[str]] = defaultdict(list)
        for intent_type, setting, template in self._templates():
            topic = _SETTING_TOPICS[setting] if setting else _TOPICS[intent_type]
            words = any_of(phrases.settings.get(setting, ()))
            groups[intent_type, setting].append(
                template.format(setting=words, **fields[topic])
            )
        data: dict[str, list[dict[str, Any]]] = defaultdict(list)
        for (intent_type, setting), templates in groups.items():
            block = self._block(f"{either(templates)} [{last}]")
            if setting in intents.LEVELS:
                block["slots"] = {"setting": setting}
            data[intent_type].append(block)
        return data

    def _doubts(self) -> Iterator[dict[str, Any]]:
        """Ask what "the screens" means, among displays and away from such a blind."""
        phrases, vocabulary = self._phrases, self._vocabulary
        occupied = {each.area_id for each in vocabulary.displays}
        for noun in (*phrases.nouns, *phrases.plural_nouns):
            theirs = self._rivals.areas_of_a_guess(noun)
            areas = sorted(
                place.name
                for place in vocabulary.places
                if place.kind == "area" and place.area_ids <= occupied - theirs
            )
            if phrases.switching and theirs and areas:
                yield self._block(phrases.switching.format(noun=noun)) | {
                    "slots": {"shared_word": noun},
                    "requires_context": {"area": areas},
                }

    def _block(self, template: str) -> dict[str, Any]:
        value = {"in": self._phrases.polite.format(sentence=template)}
        key = f"sentences_{len(self._lists)}"
        return {"sentences": [self._list(key, {"values": [value]}, "@sentence")]}

    def _templates(self) -> Iterator[tuple[str, str, str]]:
        """Yield each intent and template, once for each setting that it can name."""
        for intent_type, templates in self._phrases.sentences.items():
            for template in templates:
                if "{setting}" in template:
                    yield intent_type, BACKLIGHT, template
                    yield intent_type, BRIGHTNESS, template
                    yield intents.OTHER_SETTING, OTHER, template
                else:
                    yield intent_type, "", template

    def _display_fields(self, topic: Topic, exception: str) -> dict[str, str]:
        def rule(key: str, *, plain_names: bool) -> str:
            displays = self._names.displays(topic, plain_names=plain_names)
            return self._rule(key, f"{displays} [{exception}]")

        return {
            "displays": rule(topic, plain_names=True),
            "described": rule(f"{topic}_described", plain_names=False),
            "unshared_displays": f"<{DOMAIN}_{Topic.POWER}>",
        }

    def _shared_fields(self) -> dict[str, str]:
        phrases = self._phrases
        sources = source_spellings(self._vocabulary.sources, phrases)
        devices = spellings(
            (
                *(*phrases.device_words, *phrases.nouns, *phrases.loose_nouns),
                *(each.name for each in self._vocabulary.displays),
            ),
            phrases,
        )
        unshared = {
            text: source
            for text, source in sources.items()
            if text not in devices and not self._rivals.could_be_a_device(text)
        }
        number = self._list("number", {"range": {"from": 0, "to": 100}}, "level")
        too_high = {"range": {"from": 101, "to": 1000, "words": False}}
        bad_number = self._list("bad_number", too_high, "bad_level")
        named = self._list("named_level", self._values(phrases.named_levels), "level")
        return {
            "source": self._list("source", self._values(sources), "source"),
            "unshared_source": self._list(
                "unshared_source", self._values(unshared), "source"
            ),
            "level": self._rule(
                "level", f"(({number}|{bad_number})[{phrases.percent}]|{named})"
            ),
            "step": f"{number}[{phrases.percent}]",
            "state": self._list("state", self._values(phrases.states), "state"),
            "place": self._rule("place", self._names.place()),
        }

    def _refusals(self) -> list[str]:
        if not (templates := self._phrases.refusals):
            return []
        phrases, rivals = self._phrases, self._rivals
        connectors = source_spellings(CONNECTORS, phrases)
        nouns = (*phrases.nouns, *phrases.plural_nouns)
        fields = {
            "unknown": self._list("nothing", {"values": []}, "unknown"),
            "name": self._rule("name", self._names.written()),
            "dimmable_name": self._rule(
                "dimmable_name", self._names.written(Topic.DIMMING)
            ),
            "noun": any_of(n for n in nouns if not rivals.is_taken(Topic.POWER, n)),
            "lookalike": any_of(
                noun
                for noun, plural in zip(
                    phrases.nouns, phrases.plural_nouns, strict=True
                )
                if rivals.areas_of_a_guess(plural)
                and not rivals.could_be_a_device(noun)
            ),
            "connector": any_of(connectors),
        }
        return [template.format(**fields) for template in templates]

    def _scripts_and_scenes(self, ours: Intents) -> Iterator[dict[str, Any]]:
        """Give a script called "Blank the screen" its name back, as Assist hears it."""
        for domain in RUN:
            things = self._vocabulary.things
            for name in sorted({each.name for each in things if each.domain == domain}):
                if recognize(name, ours):
                    yield {
                        "sentences": [any_of([cleaned(name)])],
                        "slots": {"name": name, "domain": domain},
                        "response": domain,
                    }

    def _rule(self, key: str, template: str) -> str:
        self._rules[f"{DOMAIN}_{key}"] = " ".join(template.split())
        return f"<{DOMAIN}_{key}>"

    def _list(self, key: str, content: dict[str, Any], slot: str) -> str:
        self._lists[f"{DOMAIN}_{key}"] = content
        return f"{{{DOMAIN}_{key}:{slot}}}"

    def _values(self, values: Mapping[str, object]) -> dict[str, Any]:
        """Return a list. An item that several lists have is written only once."""
        items = ({"in": as_list_value(k), "out": out} for k, out in values.items())
        return {"values": [self._items.setdefault(repr(each), each) for each in items]}
