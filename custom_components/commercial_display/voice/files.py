"""The integration's files in `custom_sentences`: one for each language."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from homeassistant.util.file import WriteError, write_utf8_file_atomic

from ..const import DOMAIN
from .phrases import LANGUAGES

FOLDER = "custom_sentences"
_NAME = f"{DOMAIN}_generated.yaml"
"""Not plainly the domain, which an owner may have chosen for a file of their own."""


@dataclass
class Outcome:
    """What storing the files came to."""

    changed: bool = False
    error: str | None = None


def store(folder: Path, texts: Mapping[str, str]) -> Outcome:
    """Make each language's file hold its text, or delete it if there is none."""
    outcome = Outcome()
    for language in LANGUAGES:
        path, text = folder / language / _NAME, texts.get(language)
        try:
            outcome.changed |= _delete(path) if text is None else _write(path, text)
        except (OSError, WriteError) as err:
            cause = err.__cause__ or err
            outcome.error = getattr(cause, "strerror", None) or str(cause)
    return outcome


def _write(path: Path, text: str) -> bool:
    content = text.encode()
    with suppress(FileNotFoundError):
        if path.read_bytes() == content:
            return False
    path.parent.mkdir(parents=True, exist_ok=True)
    write_utf8_file_atomic(str(path), content, mode="wb")
    return True


def _delete(path: Path) -> bool:
    if existed := path.exists():
        path.unlink()
    return existed
