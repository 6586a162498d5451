"""Fields that several dialogs share, and reading a submitted form."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any

from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import CONF_DISPLAY_ID
from ..driver.errors import InvalidInputError
from ..driver.series import SERIES
from ..validation import typed

type Input = dict[str, Any] | None

ANY_ID = {number for series in SERIES.values() for number in series.ids}


def number_box(
    minimum: float, maximum: float, step: float = 1, unit: str | None = None
) -> NumberSelector:
    """Return a field to type a number in."""
    config = NumberSelectorConfig(
        min=minimum, max=maximum, step=step, mode=NumberSelectorMode.BOX
    )
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def id_box(ids: Collection[int]) -> NumberSelector:
    """Return a field to type one of these display IDs in."""
    return number_box(min(ids), max(ids))


def dropdown(
    options: Iterable[str], translation_key: str, sort: bool = False
) -> SelectSelector:
    """Return a field to pick one translated option in. `sort` goes by the labels."""
    return SelectSelector(
        SelectSelectorConfig(
            options=[*options],
            translation_key=translation_key,
            mode=SelectSelectorMode.DROPDOWN,
            sort=sort,
        )
    )


class Submitted:
    """Reads a form field by field, and collects the errors."""

    def __init__(self, user_input: Mapping[str, Any]) -> None:
        self.errors: dict[str, str] = {}
        self._input = user_input

    def read[T](self, field: str, reader: Callable[[Any], T]) -> T | None:
        """Return a field's value, or None if it is wrong."""
        try:
            return reader(self._input.get(field, ""))
        except InvalidInputError as err:
            self.errors[field] = err.key
            return None

    def optional[T](self, field: str, reader: Callable[[Any], T]) -> T | None:
        """Return a field's value, or None if it is blank or wrong."""
        filled = str(self._input.get(field, "")).strip()
        return self.read(field, reader) if filled else None

    def number(self, field: str, maximum: int) -> int | None:
        """Return a whole number from 1 up."""
        return self.optional(field, lambda n: typed.whole_number(n, field, 1, maximum))

    def display_id(self) -> int:
        """Return the display ID, which is 1 where the form has none. It may be 0."""
        number = self.optional(
            CONF_DISPLAY_ID,
            lambda n: typed.whole_number(n, CONF_DISPLAY_ID, min(ANY_ID), max(ANY_ID)),
        )
        return 1 if number is None else number
