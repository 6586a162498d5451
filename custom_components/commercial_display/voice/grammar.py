"""One language's sentences, filled in with the names and sources that exist."""

from collections.abc import Collection, Iterable, Mapping
import re

from hassil import Intents, TextSlotList, recognize
from hassil.util import normalize_text, remove_punctuation

from .phrases import Phrases


class Grammar:
    """Has no wildcard, because a sentence trigger outranks every built-in sentence."""

    def __init__(
        self,
        phrases: Phrases,
        names: Collection[str],
        sources: Collection[str],
        other_names: Iterable[str],
    ) -> None:
        self._phrases = phrases
        numbers = {str(n): word for n, word in enumerate(phrases.numbers.split(), 1)}
        bare = _with_words(_as_heard(names), numbers)
        taken = _as_heard(other_names)
        longer: dict[str, str] = {}
        self._with_noun: list[str] = []
        self._alone: list[str] = []
        """Names that a noun would turn into another media player's name."""
        for short, name in bare.items():
            forms = [
                phrases.with_noun.format(name=short, noun=n) for n in phrases.nouns
            ]
            if taken.keys().isdisjoint(forms):
                self._with_noun.append(short)
                longer |= dict.fromkeys(forms, name)
            else:
                self._alone.append(short)
        inputs = _as_heard(sources)
        for gap in ("", " "):
            inputs = {re.sub("[ -]", gap, k): v for k, v in inputs.items()} | inputs
        inputs = _with_words(_with_words(inputs, phrases.source_words), numbers)
        self._lists = {
            "name": longer | bare,
            "source": {heard: name for heard, name in inputs.items() if heard.strip()},
        }

    @property
    def sentences(self) -> list[str]:
        """Return the sentences with each list written out, as a trigger needs them."""
        phrases = self._phrases
        noun = f"[{'|'.join(phrases.nouns)}]"
        groups = {phrases.with_noun: self._with_noun, "{name}": self._alone}
        return [
            template.format(
                name=form.format(name=_any_of(names), noun=noun),
                source=_any_of(self._lists["source"]),
            )
            for form, names in groups.items()
            if names
            for template in phrases.sentences.values()
        ]

    def parse(self, text: str) -> tuple[str, dict[str, str]] | None:
        """Return the intent and slots of a sentence."""
        intents = {
            intent_type: {"data": [{"sentences": [template]}]}
            for intent_type, template in self._phrases.sentences.items()
        }
        result = recognize(
            text,
            Intents.from_dict({"language": "", "intents": intents}),
            slot_lists={
                key: TextSlotList.from_tuples(heard.items(), allow_template=False)
                for key, heard in self._lists.items()
            },
        )
        if result is None:
            return None
        return result.intent.name, {k: e.value for k, e in result.entities.items()}


def _as_heard(names: Iterable[str]) -> dict[str, str]:
    """Key each name by what is left of it once Assist has cleaned a sentence."""
    return {
        heard: name
        for name in sorted(names)
        if (heard := " ".join(remove_punctuation(normalize_text(name)).lower().split()))
    }


def _with_words(heard: dict[str, str], words: Mapping[str, str]) -> dict[str, str]:
    """Add each name's other spelling, unless that is a name itself."""
    return {
        re.sub(r"\w+", lambda word: words.get(word[0], word[0]), text): name
        for text, name in heard.items()
    } | heard


def _any_of(texts: Iterable[str]) -> str:
    escaped = (re.sub(r"[\\()\[\]{}<>|;]", r"\\\g<0>", text) for text in texts)
    return f"({'|'.join(escaped)})"
