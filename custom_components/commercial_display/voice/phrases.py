"""The languages that Assist is heard and answered in."""

from collections.abc import Mapping

from homeassistant.util import language as language_util

from .english import ENGLISH
from .russian import RUSSIAN

LANGUAGES = {phrases.code: phrases for phrases in (ENGLISH, RUSSIAN)}


def language_of(dialect: str) -> str:
    """Return the language in which to answer one such as ru-RU, or else English."""
    return next(iter(language_util.matches(dialect, LANGUAGES)), ENGLISH.code)


def replies(dialect: str) -> Mapping[str, str]:
    """Return the replies for a speaker."""
    return LANGUAGES[language_of(dialect)].replies
