"""The forms: the hosts, what was found, and a question for each set of look-alikes."""

import asyncio
from collections import defaultdict
from functools import partial
from typing import Any

import probatio

from homeassistant.config_entries import SOURCE_IMPORT, ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_DEVICE, CONF_HOSTS, CONF_NAME
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
    TextSelectorConfig,
)

from ...const import CONF_DISPLAY_ID, CONF_SERIES, DOMAIN
from ...driver import detect
from ...driver.errors import InvalidInputError
from ...driver.series import SERIES
from ...storage.entries import entry_data, first_display, line_settings
from ...validation import host_list
from .. import progress
from ..forms import Input, dropdown
from ..words import async_describe_off, async_words, listed, paragraphs
from . import search, summary
from .search import Findings, NewDisplay

STEP_MANY = "lan_many"
CONF_DISPLAYS = "displays"
_WORDS = "many_result"
_PAUSE_BETWEEN_ENTRIES = 0.05
"""Time to tell open browsers of the new entities. One that falls behind is dropped."""
_HOSTS_FORM = probatio.Schema(
    {probatio.Required(CONF_HOSTS): TextSelector(TextSelectorConfig(multiline=True))}
)


class ManySteps(ConfigFlow):
    """Adds each display as a line of its own. It sends only queries."""

    _text: str
    _hosts: host_list.HostList
    _search: asyncio.Task[Findings]
    _notes = ""
    _chosen: list[NewDisplay]
    """The ticked displays whose series is known."""
    _questions: list[list[NewDisplay]]
    """The other ticked displays, in groups that answer alike."""
    _left_out: list[NewDisplay]

    async def async_step_lan_many(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask where to look."""
        if user_input is None:
            self._text = await search.async_own_subnet(self.hass)
            return self._hosts_form({})
        self._text, self._notes = user_input[CONF_HOSTS], ""
        try:
            self._hosts = await self.hass.async_add_executor_job(
                host_list.read, self._text
            )
        except InvalidInputError as err:
            return self._hosts_form({CONF_HOSTS: err.key}, **err.placeholders)
        work = partial(
            search.async_search,
            self.hass,
            self._hosts.hosts,
            self.async_update_progress,
        )
        self._search = progress.async_start(self.hass, work)
        return await self.async_step_many_search()

    def _hosts_form(self, errors: dict[str, str], **details: str) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=STEP_MANY,
            data_schema=self.add_suggested_values_to_schema(
                _HOSTS_FORM, {CONF_HOSTS: self._text}
            ),
            errors=errors,
            description_placeholders={"notes": self._notes, **details},
            last_step=False,
        )

    async def async_step_many_search(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Show progress. Closing the dialog cancels the search."""
        if self._search.done():
            return self.async_show_progress_done(next_step_id="many_searched")
        return self.async_show_progress(
            step_id="many_search",
            progress_action="many_search",
            progress_task=self._search,
            description_placeholders={"count": str(len(self._hosts.hosts))},
        )

    async def async_step_many_searched(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Go on to the list, or back to the hosts if it is empty."""
        findings, words = self._search.result(), await async_words(self.hass, _WORDS)
        self._notes = summary.notes(words, findings, self._hosts.skipped_rows)
        if not findings.new:
            return self._hosts_form({"base": "none_found"})
        return await self.async_step_many_found()

    async def async_step_many_found(self, user_input: Input = None) -> ConfigFlowResult:
        """List the displays, all ticked."""
        found = {each.settings.url: each for each in self._search.result().new}
        if user_input and (ticked := {*user_input[CONF_DISPLAYS]}):
            self._sort([each for url, each in found.items() if url in ticked])
            return await self.async_step_many_series()
        config = SelectSelectorConfig(
            options=[
                SelectOptionDict(value=url, label=summary.label(each))
                for url, each in found.items()
            ],
            multiple=True,
            mode=SelectSelectorMode.LIST,
        )
        key = probatio.Required(CONF_DISPLAYS, default=[*found])
        return self.async_show_form(
            step_id="many_found",
            data_schema=probatio.Schema({key: SelectSelector(config)}),
            errors={"base": "none_ticked"} if user_input else None,
            description_placeholders={"count": str(len(found)), "notes": self._notes},
        )

    def _sort(self, ticked: list[NewDisplay]) -> None:
        """Group the look-alikes by all that might tell them apart."""
        groups: dict[object, list[NewDisplay]] = defaultdict(list)
        for each in ticked:
            found, port = each.found, each.endpoint[1]
            if not found.certain:
                series = frozenset(series.id for series in found.candidates)
                usual_port = port if port in detect.usual_ports() else None
                groups[series, found.model, usual_port].append(each)
        self._chosen = [each for each in ticked if each.found.certain]
        self._questions, self._left_out = [*groups.values()], []

    async def async_step_many_series(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask for the series of the next group. When none is left, add the displays."""
        if user_input is not None:
            group = self._questions.pop(0)
            if series := SERIES.get(user_input.get(CONF_SERIES, "")):
                self._chosen += [each.of_series(series) for each in group]
            else:
                self._left_out += group
        if not self._questions:
            return await self._async_add_chosen()
        group = self._questions[0]
        options = dropdown((each.id for each in group[0].found.candidates), CONF_SERIES)
        names = listed(map(summary.label, group))
        return self.async_show_form(
            step_id="many_series",
            data_schema=probatio.Schema({probatio.Optional(CONF_SERIES): options}),
            description_placeholders={"names": names},
            last_step=len(self._questions) == 1,
        )

    async def _async_add_chosen(self) -> ConfigFlowResult:
        """Add the displays, and say what off will do on them."""
        # Another dialog may have taken some meanwhile.
        taken = await search.async_in_use(self.hass, [d.endpoint for d in self._chosen])
        free = [each for each in self._chosen if each.endpoint not in taken]
        sockets = asyncio.Semaphore(detect.MOST_SOCKETS)

        async def preview(display: NewDisplay) -> detect.OffEffect:
            async with sockets, detect.opened(display.found.settings) as line:
                return await detect.preview_off(line, display.found.display_id, None)

        effects = await asyncio.gather(*map(preview, free))
        added: dict[detect.OffEffect, list[str]] = defaultdict(list)
        for display, effect in zip(free, effects, strict=True):
            if await self._async_add(display):
                added[effect].append(display.name)
            await asyncio.sleep(_PAUSE_BETWEEN_ENTRIES)
        words, notes = await async_words(self.hass, _WORDS), []
        for effect, names in added.items():
            notes.append(await async_describe_off(self.hass, effect))
            if len(added) > 1:
                notes.append(words("holds_for", names=listed(names)))
        if self._left_out:
            left_out = listed(map(summary.label, self._left_out))
            notes.append(words("left_out", names=left_out))
        return self.async_abort(
            reason="many_added",
            description_placeholders={
                "count": str(sum(map(len, added.values()))),
                "notes": paragraphs(notes),
            },
        )

    async def _async_add(self, display: NewDisplay) -> bool:
        """A flow creates one entry at most, so each display gets a flow of its own."""
        result = await self.hass.config_entries.flow.async_init(
            DOMAIN,
            context={"source": SOURCE_IMPORT},
            data=entry_data(display.settings)
            | {CONF_NAME: display.name, CONF_DISPLAY_ID: display.found.display_id},
        )
        return result["type"] is FlowResultType.CREATE_ENTRY

    async def async_step_import(self, data: dict[str, Any]) -> ConfigFlowResult:
        """Store one of the displays that were ticked."""
        self._async_abort_entries_match({CONF_DEVICE: data[CONF_DEVICE]})
        return self.async_create_entry(
            title=data[CONF_NAME],
            data=entry_data(line_settings(data, {})),
            subentries=[first_display(data[CONF_NAME], data[CONF_DISPLAY_ID])],
        )
