"""The dialogs that add, find and change the displays on a line."""

import asyncio
from dataclasses import replace
from functools import partial
from types import MappingProxyType
from typing import Any

import probatio

from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigSubentry,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import TextSelector

from ..const import CONF_CHECK, CONF_DISPLAY_ID, KEY_WALL, SUBENTRY_DISPLAY
from ..driver import detect
from ..driver.errors import PortError
from ..driver.line import Line
from ..driver.table import Series
from ..issues.port import describe
from ..messages.markdown import literal
from ..messages.texts import translated_text
from ..storage.entries import line_settings
from ..storage.memory import async_unit_tables
from ..storage.titles import chosen_title
from ..validation import typed
from . import display_settings, progress, shared_settings
from .check import CheckSteps
from .forms import Input, Submitted, id_box
from .shared_settings import CONF_APPLY_TO, CONF_APPLY_WHAT, StoredDisplay
from .words import async_describe_off

CONF_IDS = "ids"
CONF_WALL_NAME = "wall_name"


class DisplayFlow(CheckSteps):
    """Probes through the open line, so the other displays carry on."""

    _subentry: ConfigSubentry | None = None
    """The display that is being changed."""
    _series: Series
    """Its own table when the form was opened, which names the form's sources."""
    _sharing_fields: dict[Any, Any]
    _typed: Input = None
    _name: str
    _wall_name: str | None = None
    _data: dict[str, Any]
    _scan: asyncio.Task[list[int]]

    @property
    def _line(self) -> Line:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("not_loaded")
        line: Line = entry.runtime_data.line
        return line

    @property
    def _ids(self) -> range:
        return line_settings(self._get_entry().data, {}).series.ids

    @property
    def _taken(self) -> set[int]:
        others = (
            s for s in self._get_entry().subentries.values() if s is not self._subentry
        )
        return {subentry.data[CONF_DISPLAY_ID] for subentry in others}

    @property
    def _port_trouble(self) -> str:
        """Return a paragraph on why the line's port is down, if it is."""
        if (failure := self._line.failure) is None:
            return ""
        return f"\n\n**{describe(self.hass, failure, self._get_entry().title)}**"

    def _stored(self, subentry: ConfigSubentry) -> StoredDisplay:
        return StoredDisplay.of(self.hass, self._get_entry(), subentry, self._series)

    def _form(
        self,
        step_id: str,
        schema: probatio.Schema,
        errors: dict[str, str] | None = None,
        details: dict[str, str] | None = None,
    ) -> SubentryFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, self._typed),
            errors=errors,
            description_placeholders=details,
        )

    def _adding_form(
        self, step_id: str, fields: dict[Any, Any], errors: dict[str, str]
    ) -> SubentryFlowResult:
        """Show a form that adds displays. If that can make a wall, ask for its name."""
        entry, displays = self._get_entry(), len(self._get_entry().subentries)
        if displays == 1 or (displays == 0 and step_id == "scan"):
            fields = fields | {probatio.Optional(CONF_WALL_NAME): TextSelector()}
        usual_name = translated_text(self.hass, "device", f"{KEY_WALL}.name")
        details = {
            "port_trouble": self._port_trouble,
            "wall": literal(chosen_title(entry) or usual_name),
        }
        return self._form(step_id, probatio.Schema(fields), errors or None, details)

    def _read_wall_name(self, form: Submitted, *new_names: str) -> None:
        """A wall with a display's name could not be told from it, by eye or voice."""
        self._wall_name = form.optional(CONF_WALL_NAME, typed.name)
        names = [subentry.title for subentry in self._get_entry().subentries.values()]
        taken = {name.casefold() for name in (*names, *new_names)}
        if self._wall_name and self._wall_name.casefold() in taken:
            form.errors[CONF_WALL_NAME] = "wall_name_taken"

    def _name_wall(self) -> None:
        """Call this before adding displays: the wall's entity ids come from it."""
        if self._wall_name:
            entry = self._get_entry()
            self.hass.config_entries.async_update_entry(entry, title=self._wall_name)

    async def async_step_user(self, user_input: Input = None) -> SubentryFlowResult:
        """Offer to scan, or to add one display."""
        if self._line.series.max_id > 1:
            return self.async_show_menu(step_id="user", menu_options=["scan", "add"])
        if self._taken:
            return self.async_abort(reason="one_display")
        return await self.async_step_add()

    async def async_step_add(self, user_input: Input = None) -> SubentryFlowResult:
        """Ask for a display's ID and name."""
        if user_input is None:
            return self._display_form({})
        form = Submitted(user_input)
        self._read_wall_name(form, form.read(CONF_NAME, typed.name) or "")
        return await self._async_check(
            form, user_input, {CONF_DISPLAY_ID: form.display_id()}
        )

    async def async_step_reconfigure(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask for a display's settings."""
        if self._subentry is None:
            self._subentry = self._get_reconfigure_subentry()
            tables = await async_unit_tables(self.hass, self._get_entry())
            self._series = tables[self._subentry.subentry_id]
        series = self._series
        self._sharing_fields = await shared_settings.async_fields(
            self.hass, self._stored(self._subentry)
        )
        if user_input is None:
            self._typed = display_settings.form_values(self._subentry, series)
            return self._display_form({})
        form = Submitted(user_input)
        data = display_settings.read(form, user_input, series, self._subentry.data)
        if user_input.get(CONF_APPLY_TO) and not user_input[CONF_APPLY_WHAT]:
            form.errors[CONF_APPLY_WHAT] = "nothing_to_apply"
        return await self._async_check(form, user_input, data)

    async def async_step_back(self, user_input: Input = None) -> SubentryFlowResult:
        """Show the display's form again."""
        return self._display_form({})

    def _display_form(self, errors: dict[str, str]) -> SubentryFlowResult:
        line = line_settings(self._get_entry().data, {})
        if self._subentry:
            line = replace(line, series=self._series)
            schema = display_settings.schema(line, self._subentry, self._sharing_fields)
            return self._form("reconfigure", schema, errors)
        free = min({*self._ids} - {0} - self._taken, default=1)
        fields: dict[Any, Any] = {probatio.Required(CONF_NAME): TextSelector()}
        if line.series.max_id > 1:
            fields[probatio.Required(CONF_DISPLAY_ID, default=free)] = id_box(self._ids)
        return self._adding_form("add", fields, errors)

    async def _async_check(
        self, form: Submitted, user_input: dict[str, Any], data: dict[str, Any]
    ) -> SubentryFlowResult:
        """Save, but first see whether anything answers at a new ID."""
        self._typed, self._data = user_input, data
        self._name = form.read(CONF_NAME, typed.name) or ""
        display_id = data[CONF_DISPLAY_ID]
        if display_id in self._taken:
            form.errors.setdefault(CONF_DISPLAY_ID, "id_taken")
        if form.errors:
            return self._display_form(form.errors)
        if self._subentry and self._subentry.data[CONF_DISPLAY_ID] == display_id:
            return await self.async_step_finish()
        try:
            answered = await detect.answers(self._line, display_id)
        except PortError:
            answered = False
        return await (
            self.async_step_finish() if answered else self.async_step_no_answer()
        )

    async def async_step_no_answer(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Offer to go on anyway: the display may be in standby."""
        return self.async_show_menu(
            step_id="no_answer",
            menu_options=["back", "finish"],
            description_placeholders={
                "id": str(self._data[CONF_DISPLAY_ID]),
                "port_trouble": self._port_trouble,
            },
        )

    async def async_step_finish(self, user_input: Input = None) -> SubentryFlowResult:
        """Store the display. If asked to, share its settings, and check it."""
        if self._subentry is None:
            return await self._async_add(self._data[CONF_DISPLAY_ID])
        if found := self._subentry.data.get(CONF_CHECK):
            self._data[CONF_CHECK] = found
        saved = self.async_update_and_abort(
            self._get_entry(),
            self._subentry,
            title=self._name,
            data=self._data,
            unique_id=str(self._data[CONF_DISPLAY_ID]),
        )
        asked = self._typed or {}
        if asked.get(CONF_APPLY_TO):
            self._applied = await shared_settings.async_apply(
                self.hass, self._stored(self._subentry), asked
            )
            saved = self.async_abort(
                reason="applied", description_placeholders={"applied": self._applied}
            )
        if asked.get(display_settings.CONF_RUN_CHECK):
            return await self.async_step_check()
        return saved

    async def _async_add(self, display_id: int) -> SubentryFlowResult:
        """Store a new display, and say what off will do on it."""
        # A second poller at an ID would take the replies of the display that has it.
        if display_id in self._taken:
            return self.async_abort(reason="already_configured")
        effect = await detect.preview_off(self._line, display_id, None)
        off = await async_describe_off(self.hass, effect)
        self._name_wall()
        return self.async_create_entry(
            title=self._name,
            data=self._data,
            unique_id=str(display_id),
            description_placeholders={"off": off},
        )

    def _scan_form(self, errors: dict[str, str]) -> SubentryFlowResult:
        fields = {
            probatio.Required(CONF_IDS, default=f"{self._ids[0]}-25"): TextSelector(),
            probatio.Required(CONF_NAME): TextSelector(),
        }
        return self._adding_form("scan", fields, errors)

    async def async_step_scan(self, user_input: Input = None) -> SubentryFlowResult:
        """Ask which IDs to try, and what to call the displays that answer."""
        if user_input is None:
            return self._scan_form({})
        self._typed, form = user_input, Submitted(user_input)
        read = partial(typed.id_ranges, minimum=self._ids[0], maximum=self._ids[-1])
        ids = form.read(CONF_IDS, read) or []
        self._name = form.read(CONF_NAME, typed.name) or ""
        self._read_wall_name(form)
        if form.errors:
            return self._scan_form(form.errors)
        free = sorted({*ids} - self._taken)
        scan = partial(detect.scan, self._line, free, self.async_update_progress)
        self._scan = progress.async_start(self.hass, scan)
        return await self.async_step_scanning()

    async def async_step_scanning(self, user_input: Input = None) -> SubentryFlowResult:
        """Show progress."""
        if self._scan.done():
            return self.async_show_progress_done(next_step_id="scanned")
        return self.async_show_progress(
            step_id="scanning", progress_action="scanning", progress_task=self._scan
        )

    async def async_step_scanned(self, user_input: Input = None) -> SubentryFlowResult:
        """Add all that answered."""
        try:
            found = sorted({*self._scan.result()} - self._taken)
        except PortError:
            return self._scan_form({"base": "port_down"})
        if not found:
            return self._scan_form({"base": "none_found"})
        self._name_wall()
        for display_id in found:
            subentry = ConfigSubentry(
                data=MappingProxyType({CONF_DISPLAY_ID: display_id}),
                subentry_type=SUBENTRY_DISPLAY,
                title=f"{self._name} {display_id}",
                unique_id=str(display_id),
            )
            self.hass.config_entries.async_add_subentry(self._get_entry(), subentry)
        ids = ", ".join(map(str, found))
        return self.async_abort(reason="scanned", description_placeholders={"ids": ids})
