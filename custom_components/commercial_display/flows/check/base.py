"""Opening and ending a check, its readings, and what all its stages share."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine, Mapping
from functools import partial
from typing import Any

import probatio

from homeassistant.components import persistent_notification
from homeassistant.config_entries import (
    ConfigEntryState,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow

from ...const import DOMAIN
from ...coordinator import DisplayCoordinator
from ...driver.check import Check, CheckEndedError
from ...driver.errors import DisplayError
from ...messages.markdown import literal
from ...storage.entries import line_settings
from ...storage.findings import with_findings
from .. import progress
from ..forms import Input
from .report import Report

STAGES = ("check_readings", "check_screen", "check_sources", "check_power")
"""The first step of each stage, which says what the stage will do."""

type Next = Callable[[], Awaitable[SubentryFlowResult]]


class BaseSteps(ConfigSubentryFlow):
    """However the dialog ends, the check saves what it found and puts all back."""

    _applied = ""
    """What came of applying the settings to other displays, just before the check."""
    _check: Check
    _coordinator: DisplayCoordinator
    _opened = False
    _stage = 0
    _task: asyncio.Task[Any]
    _action: str
    _then: Next
    _failure: DisplayError

    @callback
    def async_remove(self) -> None:
        if self._opened:
            self._check.end()

    # Opening

    async def async_step_check(self, user_input: Input = None) -> SubentryFlowResult:
        """Say what the check is, and open it."""
        if user_input is None:
            return self.async_show_form(
                step_id="check",
                data_schema=probatio.Schema({}),
                description_placeholders={"applied": self._applied},
                last_step=False,
            )
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        coordinator = entry.runtime_data.coordinators.get(self.context["subentry_id"])
        if coordinator is None or not coordinator.enabled:
            return self.async_abort(reason="check_disabled")
        if coordinator.check and coordinator.check.running:
            return self.async_abort(reason="check_running")
        self._coordinator, self._opened = coordinator, True
        self._check = coordinator.check = Check(
            coordinator.display, partial(coordinator.async_turn_on, None), self._on_end
        )
        return await self.async_step_check_look()

    async def async_step_check_look(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """See whether the display is on, and go on to the current stage."""

        async def look() -> bool:
            await self._check.undo_step()
            return await self._check.is_ready()

        async def then() -> SubentryFlowResult:
            ready = self._task.result()
            return await (self._show_stage() if ready else self.async_step_check_off())

        return await self._work("check_looking", look, then)

    async def async_step_check_off(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Offer to turn on a display that is off, dark or silent."""
        return self._menu("check_off", "check_turn_on", "check_look", "check_finish")

    async def async_step_check_turn_on(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Turn the display on for the check."""
        switch_on = partial(self._check.switch_on, self.async_update_progress)
        return await self._work("check_starting", switch_on, self._show_stage)

    # The readings

    async def async_step_check_readings(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Say what asking for the readings does."""
        return self._stage_menu("check_readings", "check_ask")

    async def async_step_check_ask(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask for every reading."""
        ask = partial(self._check.ask_readings, self.async_update_progress)
        return await self._work("check_asking", ask, self._next_stage)

    # From stage to stage

    async def _show_stage(self) -> SubentryFlowResult:
        if self._stage == len(STAGES):
            return await self.async_step_check_finish()
        step: Next = getattr(self, f"async_step_{STAGES[self._stage]}")
        return await step()

    async def _next_stage(self) -> SubentryFlowResult:
        self._stage += 1
        return await self._show_stage()

    async def async_step_check_skip(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Leave the current stage, and undo what it has done so far."""
        check, last = self._check, self._stage == len(STAGES) - 1
        if not last and (check.screen.changed or check.sources.changed):
            return await self._work("check_undoing", check.undo_step, self._next_stage)
        return await self._next_stage()

    async def async_step_check_failed(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Say why a step failed."""
        reason = Report(self._coordinator, self._check).reason(self._failure)
        return self._stage_menu("check_failed", "check_look", reason=reason)

    # Ending

    async def async_step_check_finish(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Put the display back, and then show the results."""
        ending = self._check.end()
        # Closing the dialog cancels its task, which must not cancel the putting back.
        wait = partial(asyncio.wait, [ending])
        return await self._show_progress("check_ending", wait, self._show_results)

    async def _show_results(self) -> SubentryFlowResult:
        placeholders = Report(self._coordinator, self._check).table()
        return self.async_abort(
            reason="check_done", description_placeholders=placeholders
        )

    def _on_end(self) -> None:
        self._store({})
        if self._check.not_put_back:
            # The dialog may be gone.
            persistent_notification.async_create(
                self.hass,
                Report(self._coordinator, self._check).warning(),
                notification_id=f"{DOMAIN}_check_{self.context['subentry_id']}",
            )

    def _save(self, choices: Mapping[str, Any] | None = None) -> None:
        """Store the findings so far, and any settings that the owner has chosen."""
        if self._check.ended:
            # The display may have been replaced, or checked again, since then.
            raise AbortFlow("check_ended")
        self._store(choices or {})

    def _store(self, choices: Mapping[str, Any]) -> None:
        entry, subentry = self._coordinator.config_entry, self._coordinator.subentry
        now, then = line_settings(entry.data, {}), self._coordinator.line_settings
        same_line = (now.series.id, now.lan) == (then.series.id, then.lan)
        exists = self.hass.config_entries.async_get_entry(entry.entry_id) is entry
        if exists and same_line and subentry.subentry_id in entry.subentries:
            data = {**with_findings(subentry.data, self._check), **choices}
            self.hass.config_entries.async_update_subentry(entry, subentry, data=data)

    # What the steps are built from

    @property
    def _open_check(self) -> Check:
        """Return the check. If something else has ended it, end the dialog too."""
        if self._check.ended:
            raise AbortFlow("check_ended")
        return self._check

    def _placeholders(self, **more: str) -> dict[str, str]:
        return {"name": literal(self._open_check.display.preferences.name), **more}

    def _menu(self, step_id: str, *options: str, **more: str) -> SubentryFlowResult:
        return self.async_show_menu(
            step_id=step_id,
            menu_options=[*options],
            description_placeholders=self._placeholders(**more),
        )

    def _stage_menu(self, step_id: str, option: str, **more: str) -> SubentryFlowResult:
        return self._menu(step_id, option, "check_skip", "check_finish", **more)

    async def _work(
        self, action: str, step: Callable[[], Coroutine[Any, Any, Any]], then: Next
    ) -> SubentryFlowResult:
        """Run a step of the check behind a progress bar, and then go on."""
        return await self._show_progress(action, partial(self._check.run, step), then)

    async def _show_progress(
        self, action: str, work: Callable[[], Awaitable[Any]], then: Next
    ) -> SubentryFlowResult:
        self._task = progress.async_start(self.hass, work)
        self._action, self._then = action, then
        return await self.async_step_check_working()

    async def async_step_check_working(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Show progress."""
        if self._task.done():
            return self.async_show_progress_done(next_step_id="check_worked")
        return self.async_show_progress(
            step_id="check_working",
            progress_action=self._action,
            progress_task=self._task,
        )

    async def async_step_check_worked(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Save what a step has found, and go on."""
        try:
            self._task.result()
        except CheckEndedError:
            return self.async_abort(reason="check_ended")
        except DisplayError as err:
            self._failure, self._then = err, self.async_step_check_failed
        if not self._check.ended:
            self._save()
        return await self._then()
