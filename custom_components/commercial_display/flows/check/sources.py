"""The steps that go through the sources."""

from collections.abc import Awaitable, Callable, Iterable
from functools import partial
from typing import Any

import probatio

from homeassistant.config_entries import SubentryFlowResult
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ...const import CONF_HIDDEN_SOURCES
from ...messages.markdown import literal
from ..forms import Input
from .base import BaseSteps
from .report import Report

CONF_SHOWING = "showing"
CONF_IN_USE = "in_use"
_NOT_LISTED = "not_listed"
_MOST_RADIO_BUTTONS = 8
"""A longer list would push the rest of its form out of sight."""


class SourceSteps(BaseSteps):
    """Selects each source, asks what is showing, and offers to hide the missing."""

    async def async_step_check_sources(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Say what going through the sources does."""
        count = str(len(self._check.sources.names))
        return self._stage_menu("check_sources", "check_source_now", count=count)

    async def async_step_check_source_now(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask what is showing, and which sources are in use, before any is selected."""
        sources = self._check.sources
        if user_input is None:
            ticks = self._source_list(sources.names, multiple=True)
            fields = self._showing_field() | {probatio.Optional(CONF_IN_USE): ticks}
            return self._source_form("check_source_now", fields)
        in_use = user_input.get(CONF_IN_USE, ())
        return await self._go_on(partial(sources.begin, _named(user_input), in_use))

    async def async_step_check_source(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask whether the source that was selected is showing."""
        sources = self._check.sources
        return self._menu(
            "check_source",
            "check_source_right",
            "check_source_other",
            "check_source_unchanged",
            "check_source_unknown",
            "check_sources_end",
            source=literal(self._label(str(sources.selected))),
            remaining=str(sources.remaining),
        )

    async def async_step_check_source_right(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Take the answer that it is showing."""
        sources = self._check.sources
        return await self._go_on(partial(sources.note, sources.selected))

    async def async_step_check_source_other(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask which other source is showing."""
        if user_input is None:
            return self._source_form("check_source_other", self._showing_field())
        if (seen := _named(user_input)) is None:
            return await self.async_step_check_source_unknown()
        return await self._go_on(partial(self._check.sources.note, seen))

    async def async_step_check_source_unchanged(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Take the answer that nothing changed."""
        return await self._go_on(partial(self._check.sources.note, None))

    async def async_step_check_source_unknown(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Go on without learning anything about this source."""
        return await self._go_on(self._check.sources.note_unknown)

    async def _go_on(self, note: Callable[[], Awaitable[None]]) -> SubentryFlowResult:
        """Note an answer, and select the next source or else go back to the first."""
        check = self._check

        async def step() -> bool:
            await note()
            if more := bool(check.sources.remaining):
                await check.sources.select_next()
            else:
                await check.undo_step()
            return more

        async def then() -> SubentryFlowResult:
            if self._task.result():
                return await self.async_step_check_source()
            return await self.async_step_check_hide()

        return await self._work("check_switching", step, then)

    async def async_step_check_sources_end(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Skip the remaining sources."""
        undo, hide = self._check.undo_step, self.async_step_check_hide
        return await self._work("check_undoing", undo, hide)

    async def async_step_check_hide(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Offer to hide the sources that this model seems to lack."""
        hidden = self._coordinator.subentry.data.get(CONF_HIDDEN_SOURCES, [])
        lacking = [name for name in self._check.sources.lacking if name not in hidden]
        if user_input is None and lacking:
            field = self._source_list(lacking, multiple=True)
            fields = {probatio.Optional(CONF_HIDDEN_SOURCES): field}
            return self._source_form("check_hide", fields, lacking)
        if chosen := (user_input or {}).get(CONF_HIDDEN_SOURCES):
            self._save({CONF_HIDDEN_SOURCES: [*hidden, *chosen]})
        return await self._next_stage()

    def _label(self, name: str) -> str:
        """Return the name in the display's menu, with the owner's own if it has one."""
        label = self._coordinator.sources.label(name)
        return name if label == name else f"{name} ({label})"

    def _source_list(
        self, names: Iterable[str], *more: SelectOptionDict, multiple: bool = False
    ) -> SelectSelector:
        options = [SelectOptionDict(value=n, label=self._label(n)) for n in names]
        folded = not multiple and len(options) > _MOST_RADIO_BUTTONS
        mode = SelectSelectorMode.DROPDOWN if folded else SelectSelectorMode.LIST
        return SelectSelector(
            SelectSelectorConfig(
                options=[*options, *more], multiple=multiple, mode=mode
            )
        )

    def _showing_field(self) -> dict[Any, Any]:
        # Nothing is filled in: what the display reports is what is being checked.
        label = Report(self._coordinator, self._check).word(_NOT_LISTED)
        not_listed = SelectOptionDict(value=_NOT_LISTED, label=label)
        field = self._source_list(self._check.sources.names, not_listed)
        return {probatio.Optional(CONF_SHOWING): field}

    def _source_form(
        self, step_id: str, fields: dict[Any, Any], ticked: list[str] | None = None
    ) -> SubentryFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(
                probatio.Schema(fields), {CONF_HIDDEN_SOURCES: ticked}
            ),
            description_placeholders=self._placeholders(),
            last_step=False,
        )


def _named(user_input: dict[str, Any]) -> str | None:
    showing: str = user_input.get(CONF_SHOWING, _NOT_LISTED)
    return None if showing == _NOT_LISTED else showing
