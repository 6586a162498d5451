"""Tells the user about what only they can fix, for as long as it lasts."""

import asyncio
import logging

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..connection import esphome
from ..connection.ports import short_name
from ..const import DOMAIN
from ..driver.errors import PortError
from ..driver.line import AS_IN_STANDBY, UNEXPLAINED, Line
from ..messages.markdown import literal
from ..messages.texts import translated_text

_LOGGER = logging.getLogger(__name__)

GRACE = 30.0
"""An adapter that is replugged, or slow to appear at start, raises no issue."""
GARBLED = "garbled"


@callback
def describe(hass: HomeAssistant, failure: PortError, name: str) -> str:
    """Return what an action would say about a port that is down, as Markdown."""
    message = translated_text(hass, "exceptions", f"{failure.key}.message", failure.key)
    values = {"name": name, **failure.placeholders}
    return message.format(**{key: literal(text) for key, text in values.items()})


class Problems:
    """One repair issue per line, and a log line when its port goes and returns."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, line: Line) -> None:
        self._hass = hass
        self._entry = entry
        self._line = line
        self._down = False
        self._problem: str | None = None
        self._details: dict[str, str] = {}
        self._raised = False
        self._timer: asyncio.TimerHandle | None = None

    @callback
    def async_update(self) -> None:
        """Look at the line again."""
        error = self._line.error
        # A display's own port goes down whenever it sleeps, and the display logs that.
        if bool(error) != self._down and not self._line.settings.lan:
            self._down = bool(error)
            news = f"down ({error})" if error else "back"
            _LOGGER.info("The port of %s is %s", self._entry.title, news)
        if error and esphome.async_is_deleted(self._hass, self._line.settings.url):
            error = esphome.DEVICE_DELETED
        problem = error or (GARBLED if self._line.garbled else None)
        harmless = AS_IN_STANDBY if self._line.settings.lan else {UNEXPLAINED}
        failure = self._line.failure
        self._details = failure.placeholders if failure else {}
        if problem != self._problem:
            self.async_close()
            self._problem = problem
            if problem and problem not in harmless:
                self._timer = self._hass.loop.call_later(GRACE, self._raise, problem)
        elif problem and self._raised:
            self._raise(problem)  # The bridge may say something else by now.

    @callback
    def async_close(self) -> None:
        """Withdraw the issue."""
        if self._timer:
            self._timer.cancel()
        self._raised = False
        ir.async_delete_issue(self._hass, DOMAIN, self._entry.entry_id)

    def _raise(self, problem: str) -> None:
        settings = self._line.settings
        self._raised = True
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._entry.entry_id,
            is_fixable=False,
            severity=ir.IssueSeverity.ERROR,
            translation_key=problem,
            translation_placeholders={
                "line": literal(self._entry.title),
                "port": literal(short_name(settings.url)),
                "series": settings.series.name,
                "baudrate": str(settings.baudrate),
                "words": literal(self._details.get("words", "")),
                "address": literal(self._details.get("address", "")),
            },
        )
