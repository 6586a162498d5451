"""What people say and what Assist answers. The Russian is model-translated."""

from collections.abc import Mapping
from dataclasses import dataclass

from homeassistant.util import language as language_util

SELECT_SOURCE = "CommercialDisplaySelectSource"
MUTE = "CommercialDisplayMute"
UNMUTE = "CommercialDisplayUnmute"


@dataclass(frozen=True)
class Phrases:
    """One language."""

    sentences: Mapping[str, str]
    """A template for each intent, in Assist's syntax."""
    nouns: tuple[str, ...]
    """The words for a display that may go with its name."""
    with_noun: str
    numbers: str
    """The words for 1, 2, 3 and so on."""
    source_words: Mapping[str, str]
    """How speech-to-text may spell a word in a source's name."""
    replies: Mapping[str, str]


LANGUAGES = {
    "en": Phrases(
        sentences={
            SELECT_SOURCE: "[please|can you|could you] (switch|change|set) [the] {name}"
            " [source|input] to [the] {source} [source|input] [please]"
        },
        nouns=("display", "screen"),
        with_noun="{name} {noun}",
        numbers="one two three four five six seven eight nine ten",
        source_words={"displayport": "display port"},
        replies={
            SELECT_SOURCE: "Switched {name} to {source}.",
            MUTE: "Muted {name}.",
            UNMUTE: "Unmuted {name}.",
            "not_found": "Sorry, I don't know a display called {name}.",
            "ambiguous": "Sorry, more than one display is called {name}.",
            "unavailable": "Sorry, {name} is unavailable.",
            "no_source": "Sorry, {name} has no source {source}. It has {sources}.",
            "off": "Sorry, {name} is off or not responding.",
            "failed": "Sorry, the command failed on {name}.",
            "wall_failed": "Sorry, the command failed on one or more displays of"
            " {name}.",
        },
    ),
    "ru": Phrases(
        sentences={
            SELECT_SOURCE: "[пожалуйста] (переключи|переключите|переключить) {name}"
            " на [вход|источник] {source} [пожалуйста]",
            # Home Assistant 2026.10 has these two in English but not in Russian.
            MUTE: "(выключи|отключи|убери) звук (на|у) {name}",  # noqa: RUF001
            UNMUTE: "(включи|верни) звук (на|у) {name}",  # noqa: RUF001
        },
        nouns=("дисплей", "экран"),
        with_noun="{noun} {name}",
        numbers="один два три четыре пять шесть семь восемь девять десять",
        source_words={
            "hdmi": "эйч ди эм ай",
            "displayport": "дисплей порт",
            "android": "андроид",
        },
        replies={
            SELECT_SOURCE: "{name}: выбран источник {source}.",
            MUTE: "{name}: звук выключен.",
            UNMUTE: "{name}: звук включён.",
            "not_found": "Извините, дисплей {name} не найден.",
            "ambiguous": "Извините, имя {name} носят несколько дисплеев.",
            "unavailable": "Извините, дисплей {name} недоступен.",
            "no_source": "Извините, на дисплее {name} нет источника {source}."
            " Есть: {sources}.",
            "off": "Извините, дисплей {name} выключен или не отвечает.",
            "failed": "Извините, дисплей {name} не выполнил команду.",
            "wall_failed": "{name}: один или несколько дисплеев не выполнили команду.",
        },
    ),
}


def replies(language: str) -> Mapping[str, str]:
    """Return the replies in a language such as ru-RU, or else in English."""
    matches = language_util.matches(language, LANGUAGES)
    return LANGUAGES[matches[0] if matches else "en"].replies
