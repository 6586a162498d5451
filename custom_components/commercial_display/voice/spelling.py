"""The ways in which a name can reach Assist: cleaned, inflected, or spelled out."""

from collections.abc import Iterable, Iterator, Mapping
import re

from hassil.util import is_template, normalize_text, remove_punctuation

from ..devices.source_labels import other_names
from .language import Phrases

_NEVER_SAID = "\N{REPLACEMENT CHARACTER}"


def cleaned(text: str) -> str:
    """Return what is left of a text once Assist has cleaned it."""
    return " ".join(remove_punctuation(normalize_text(text)).lower().split())


def spellings(names: Iterable[str], phrases: Phrases) -> dict[str, str]:
    """Return the name for each way to spell it. A name always means itself."""
    return _with_variants(_as_heard(names), phrases)


def source_spellings(sources: Iterable[str], phrases: Phrases) -> dict[str, str]:
    """Do the same for sources, which also have short names and lose their spaces."""
    heard = _as_heard(sources)
    heard = _as_heard(o for name in heard.values() for o in other_names(name)) | heard
    for gap in ("", " "):
        heard = {re.sub("[ -]", gap, k): v for k, v in heard.items()} | heard
    heard = _with_variants(_with_words(heard, phrases.source_words), phrases)
    return {text: name for text, name in heard.items() if text.strip()}


def as_list_value(text: str) -> str:
    """Write a text for a list, where Assist reads escapes only beside other syntax."""
    return _escaped(text) if is_template(text) else text


def any_of(texts: Iterable[str]) -> str:
    """Write a template that matches any of some texts, and nothing else."""
    return either(map(_escaped, texts))


def either(templates: Iterable[str]) -> str:
    """Join templates into one. An empty group would break every sentence of Assist."""
    return f"({'|'.join(templates) or _NEVER_SAID})"


def in_pieces(template: str) -> str:
    """Write each word in two pieces, as in "b(ut)". It matches the same text."""
    return re.sub(r"(\w)(\w+)", r"\1(\2)", template)


def _escaped(text: str) -> str:
    return re.sub(r"[\\()\[\]{}<>|;]", r"\\\g<0>", text)


def _as_heard(names: Iterable[str]) -> dict[str, str]:
    heard = {cleaned(name): name for name in sorted(names)}
    # Nobody says the brackets in "Camera (rear)", and Assist doesn't drop them.
    spoken = {cleaned(re.sub(r'[()\[\]"]', " ", k)): v for k, v in heard.items()}
    return {text: name for text, name in (spoken | heard).items() if text}


def _with_variants(heard: dict[str, str], phrases: Phrases) -> dict[str, str]:
    heard = {
        inflected: name
        for text, name in heard.items()
        for inflected in _inflections(text, phrases.endings)
    } | heard
    letters = str.maketrans(dict(phrases.plain_letters))
    heard = {text.translate(letters): name for text, name in heard.items()} | heard
    numbers = {str(n): word for n, word in enumerate(phrases.numbers.split(), 1)}
    return _with_words(heard, numbers)


def _with_words(heard: dict[str, str], words: Mapping[str, str]) -> dict[str, str]:
    return {
        re.sub(r"\w+", lambda word: words.get(word[0], word[0]), text): name
        for text, name in heard.items()
    } | heard


def _inflections(text: str, endings: Mapping[str, tuple[str, ...]]) -> Iterator[str]:
    """Yield a name in each case, with its first word inflected and with its first two.

    The second is right where a name starts with an adjective. A wrong form does no
    harm, because nobody says it.
    """
    words = text.split()
    for case in range(max(map(len, endings.values()), default=0)):
        inflected = [_inflected(word, endings, case) for word in words[:2]]
        for count in (1, 2):
            yield " ".join([*inflected[:count], *words[count:]])


def _inflected(word: str, endings: Mapping[str, tuple[str, ...]], case: int) -> str:
    for pattern, forms in endings.items():
        if match := re.search(f"(?:{pattern})$", word):
            return word[: match.start()] + forms[case]
    return word
