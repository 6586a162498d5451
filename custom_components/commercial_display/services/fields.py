"""Reads a call's fields."""

import probatio

from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv

from ..driver.errors import InvalidInputError
from ..validation import typed


def given(call: ServiceCall, field: str) -> bool:
    """Tell whether a field is filled in. Templates and blueprints leave blanks."""
    value = call.data.get(field)
    return value is not None and bool(str(value).strip())


def flag(call: ServiceCall, field: str, default: bool = False) -> bool:
    """Read true or false."""
    try:
        return cv.boolean(call.data[field]) if given(call, field) else default
    except probatio.Invalid:
        raise InvalidInputError("invalid_boolean", field=field) from None


def number(call: ServiceCall, field: str, minimum: int, maximum: int) -> int:
    """Read a whole number."""
    return typed.whole_number(call.data[field], field, minimum, maximum)


def optional_number(
    call: ServiceCall, field: str, minimum: int, maximum: int
) -> int | None:
    """Read a whole number, if there is one."""
    return number(call, field, minimum, maximum) if given(call, field) else None
