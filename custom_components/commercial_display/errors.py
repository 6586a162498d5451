"""Turns the driver's errors into translated ones that name the display."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .const import DOMAIN
from .driver.errors import DisplayError, InvalidInputError


def _translate(err: DisplayError, name: str) -> HomeAssistantError:
    invalid = isinstance(err, InvalidInputError)
    return (ServiceValidationError if invalid else HomeAssistantError)(
        translation_domain=DOMAIN,
        translation_key=err.key,
        translation_placeholders={"name": name, **err.placeholders},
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
