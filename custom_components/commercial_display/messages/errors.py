"""Turns the driver's errors into translated ones that name the display."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from homeassistant.core import async_get_hass
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from ..const import DOMAIN
from ..driver.errors import DisplayError, InvalidInputError, RefusedError
from .texts import translated_text

_LONGEST_VALUE = 40
_LONGEST_TEXT = 200
_LISTS = {"name", "options"}
"""The placeholders that are of no use unless they are whole."""


def shortened(text: str, longest: int = _LONGEST_VALUE) -> str:
    """Return as much of a value as an error should quote."""
    return text if len(text) <= longest else f"{text[:longest]}…"


def _quoted(placeholder: str, text: str) -> str:
    if placeholder in _LISTS:
        return text
    return shortened(text, _LONGEST_VALUE if placeholder == "value" else _LONGEST_TEXT)


def _reason(err: RefusedError) -> str:
    """Say why a display refused, in Home Assistant's language.

    Every refusal has the one translation key, so that callers can recognise it.
    """
    key = err.reason or "refused_no_reason"
    return translated_text(async_get_hass(), "exceptions", f"{key}.message", key)


def placeholders_of(err: DisplayError, name: str) -> dict[str, str]:
    """Return all that the message of an error needs."""
    quoted = {key: _quoted(key, text) for key, text in err.placeholders.items()}
    if isinstance(err, RefusedError):
        quoted["reason"] = _reason(err)
    return {"name": name, **quoted}


def _translate(err: DisplayError, name: str) -> HomeAssistantError:
    invalid = isinstance(err, InvalidInputError)
    return (ServiceValidationError if invalid else HomeAssistantError)(
        translation_domain=DOMAIN,
        translation_key=err.key,
        translation_placeholders=placeholders_of(err, name),
    )


@contextmanager
def translated(name: str = "") -> Iterator[None]:
    """Translate what the block raises."""
    try:
        yield
    except DisplayError as err:
        raise _translate(err, name) from err


def raise_failures(names: Iterable[str], outcomes: Iterable[object]) -> None:
    """Raise one error that names every display whose part failed."""
    failures: list[tuple[str, DisplayError]] = []
    for name, outcome in zip(names, outcomes, strict=True):
        if isinstance(outcome, DisplayError):
            failures.append((name, outcome))
        elif isinstance(outcome, BaseException):
            raise outcome
    if failures:
        first = failures[0][1]
        alike = all(err.key == first.key for _, err in failures)
        raise _translate(
            first if alike else DisplayError("several_failed"),
            ", ".join(name for name, _ in failures),
        ) from first
