"""Reads a call's fields."""

from homeassistant.core import ServiceCall

from .. import typed


def given(call: ServiceCall, field: str) -> bool:
    """Tell whether a field is filled in. Templates and blueprints leave blanks."""
    value = call.data.get(field)
    return value is not None and bool(str(value).strip())


def number(call: ServiceCall, field: str, minimum: int, maximum: int) -> int:
    """Read a whole number."""
    return typed.whole_number(call.data[field], field, minimum, maximum)


def optional_number(
    call: ServiceCall, field: str, minimum: int, maximum: int
) -> int | None:
    """Read a whole number, if there is one."""
    return number(call, field, minimum, maximum) if given(call, field) else None
