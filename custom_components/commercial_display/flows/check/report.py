"""Puts a check's results into words, as Markdown in Home Assistant's own language.

A dialog's text is translated by the browser, but what fills its placeholders is not.
"""

from collections.abc import Iterable

from ...coordinator import DisplayCoordinator
from ...driver.check import Check
from ...driver.errors import DisplayError
from ...messages.errors import placeholders_of, shortened
from ...messages.markdown import literal
from ...messages.texts import translated_text

_WORDS = "check_result"
"""The key under `selector`, which is where strings that a dialog picks from may go."""


class Report:
    """Anything that came from the display or its owner stays text."""

    def __init__(self, coordinator: DisplayCoordinator, check: Check) -> None:
        self._coordinator = coordinator
        self._check = check

    def _text(self, category: str, path: str) -> str:
        return translated_text(self._coordinator.hass, category, path)

    def word(self, key: str) -> str:
        """Return one of the check's own words or phrases."""
        return self._text("selector", f"{_WORDS}.options.{key}")

    def reason(self, error: DisplayError) -> str:
        """Return the message of an error."""
        message = self._text("exceptions", f"{error.key}.message")
        return literal(message.format(**placeholders_of(error, self._coordinator.name)))

    def warning(self) -> str:
        """Say what could not be put back."""
        what = ", ".join(map(self._reading_name, self._check.not_put_back))
        return self.reason(DisplayError("not_put_back", what=what))

    def table(self) -> dict[str, str]:
        """Return the cells of the table of results."""
        check, results = self._check, self._check.results
        display, skipped = check.display, self.word("skipped")
        answered, unanswered = results.answered, results.unanswered or []
        seen, labels = results.sources, self._coordinator.sources
        screen = results.screen if check.screen.possible else "no_command"
        cells = {
            "readings": None
            if answered is None
            else f"{answered} / {answered + len(unanswered)}",
            "unanswered": None
            if answered is None
            else self._list(map(self._reading_name, unanswered)),
            "reply_time": self._amount(results.reply_time, "milliseconds"),
            "screen": screen and self.word(screen),
            "sources": seen and self._list(map(labels.label, check.sources.shown)),
            "lacking": seen and self._list(map(labels.label, check.sources.lacking)),
            "answers_in_standby": self._yes_or_no(results.answers_in_standby),
            "wakes": self._yes_or_no(results.wakes),
            "start_time": "–"
            if results.wakes is False
            else self._amount(results.start_time, "seconds"),
        }
        model = display.state.values.get("model") or display.series.name
        return {
            "name": literal(self._coordinator.name),
            "model": literal(shortened(model)),
            "ending": self._ending(),
            **{key: cell or skipped for key, cell in cells.items()},
        }

    def _ending(self) -> str:
        check = self._check
        if check.not_put_back:
            return self.warning()
        left_on = check.power.left_on or check.screen.left_lit
        return self.word("left_on" if left_on else "put_back")

    def _reading_name(self, key: str) -> str:
        """Return the name of a key's entity, or the check's own word for it."""
        platform = self._coordinator.platforms.get(key)
        return self._text("entity", f"{platform}.{key}.name") or self.word(key) or key

    def _list(self, names: Iterable[str | None]) -> str:
        return literal(", ".join(map(str, names))) or self.word("none")

    def _amount(self, number: int | None, unit: str) -> str | None:
        return None if number is None else f"{number} {self.word(unit)}"

    def _yes_or_no(self, answer: bool | None) -> str | None:
        return None if answer is None else self.word("yes" if answer else "no")
