"""The dialogs that fix the issues raised in `issues/`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import probatio

from homeassistant.components.repairs import FlowType, RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigEntryState,
)
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import issue_registry as ir

from .connection import ports
from .connection.adapters import lasting_path
from .const import CONF_LINK, CONF_SERIES, DOMAIN
from .driver import detect
from .driver.series import SERIES
from .flows.forms import Input
from .hub import DisplayConfigEntry
from .issues.serial_number import async_expect_again, async_expected
from .storage.entries import async_move_entry, line_settings


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the dialog for an issue."""
    return SeriesRepair() if CONF_SERIES in (data or {}) else SerialNumberRepair()


class _Repair(RepairsFlow):
    """An issue can change or go while its dialog is open, so each step looks again."""

    @property
    def _issue(self) -> ir.IssueEntry:
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        if issue is None or issue.data != self.data:
            raise AbortFlow("outdated")
        return issue

    @property
    def _facts(self) -> Mapping[str, Any]:
        return self._issue.data or {}

    @property
    def _entry(self) -> DisplayConfigEntry:
        return self.hass.config_entries.async_get_known_entry(self._facts["entry_id"])


class SeriesRepair(_Repair):
    """Changes a line to the series that its displays have shown themselves to be."""

    async def async_step_init(self, user_input: Input = None) -> RepairsFlowResult:
        """Start."""
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: Input = None) -> RepairsFlowResult:
        """Say what will change, and change it. The line then reloads by itself."""
        if user_input is None:
            return self.async_show_form(
                step_id="confirm",
                data_schema=probatio.Schema({}),
                description_placeholders=self._issue.translation_placeholders,
            )
        entry, series = self._entry, SERIES[self._facts[CONF_SERIES]]
        old = line_settings(entry.data, entry.options)
        async_move_entry(self.hass, entry, detect.with_series(old, series))
        return self.async_create_entry(data={})


class SerialNumberRepair(_Repair):
    """Asks whether the display was replaced, or the line reaches the wrong one."""

    async def _async_home_line(self) -> ConfigEntry | None:
        """Return the line that expects the unit which this one has found.

        Its port must be another: a shared `by-id` name can leave two lines on one.
        """
        hass, own, found = self.hass, self._entry, self._facts["found"]
        for entry in hass.config_entries.async_entries(DOMAIN):
            expected = (async_expected(hass, entry, key) for key in entry.subentries)
            if entry.data[CONF_LINK] == own.data[CONF_LINK] and found in expected:
                devices = entry.data[CONF_DEVICE], own.data[CONF_DEVICE]
                if not await hass.async_add_executor_job(ports.same, *devices):
                    return entry
        return None

    async def async_step_init(self, user_input: Input = None) -> RepairsFlowResult:
        """Ask. Where the unit belongs to another line, offer to exchange the ports."""
        home = await self._async_home_line()
        return self.async_show_menu(
            step_id="init",
            menu_options=["exchange" if home else "choose_port", "replaced"],
            description_placeholders={
                **(self._issue.translation_placeholders or {}),
                # A menu's options are plain text, as titles are.
                "other_line": home.title if home else "",
            },
        )

    async def async_step_replaced(self, user_input: Input = None) -> RepairsFlowResult:
        """Take the new unit, and forget what was true only of the old one."""
        if (entry := self._entry).state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_loaded")
        coordinator = entry.runtime_data.coordinators[self._facts["subentry_id"]]
        await coordinator.async_take_replacement()
        return self.async_create_entry(data={})

    async def async_step_choose_port(
        self, user_input: Input = None
    ) -> RepairsFlowResult:
        """Go on to the line's own dialog. The issue stays until the unit is back."""
        flow = await self.hass.config_entries.flow.async_init(
            DOMAIN,
            context={"source": SOURCE_RECONFIGURE, "entry_id": self._entry.entry_id},
        )
        return self.async_abort(
            reason="choose_port", next_flow=(FlowType.CONFIG_FLOW, flow["flow_id"])
        )

    async def async_step_exchange(self, user_input: Input = None) -> RepairsFlowResult:
        """Give each of the two lines the other's port, by a name that won't swap."""
        if (home := await self._async_home_line()) is None:
            return self.async_abort(reason="outdated")
        lines, entries = [self._entry, home], self.hass.config_entries
        devices = [
            await self.hass.async_add_executor_job(lasting_path, each.data[CONF_DEVICE])
            for each in reversed(lines)
        ]
        # A port takes one user at a time, so both let go before either opens.
        loaded = [entry for entry in lines if entry.state is ConfigEntryState.LOADED]
        for entry in loaded:
            await entries.async_unload(entry.entry_id)
        for entry, device in zip(lines, devices, strict=True):
            async_expect_again(self.hass, entry)
            old = line_settings(entry.data, entry.options)
            async_move_entry(self.hass, entry, replace(old, url=device))
        for entry in loaded:
            await entries.async_setup(entry.entry_id)
        return self.async_create_entry(data={})
