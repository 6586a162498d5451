"""Polls one display, and hands its state to its entities."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta
import logging
from math import inf
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_MAC, CONF_SCAN_INTERVAL, Platform
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.trigger import PluggableAction
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .const import CONF_DISPLAY_ID, DEFAULT_SCAN_INTERVAL
from .devices import catalog
from .devices.pages import async_register_display
from .devices.source_labels import SourceLabels
from .driver import on_off
from .driver.check import Check
from .driver.detect import SeriesWatch
from .driver.display import Display
from .driver.line import Line
from .driver.state import Preferences, State
from .driver.table import IDENTITY, MAC_ADDRESSES
from .issues import SerialNumberWatch, async_update_waking_issue
from .storage.entries import preferences
from .storage.findings import without_findings
from .storage.memory import MAC_WAS_LEARNED, Memory
from .trigger import (
    Subject,
    async_report_dropout,
    async_report_failed_start,
    turn_on_key,
)

_LOGGER = logging.getLogger(__name__)

SOON = 0.25
_OF_ONE_UNIT = (CONF_MAC,)
"""The keys of a subentry that say nothing about a unit that replaces it."""


class DisplayCoordinator(DataUpdateCoordinator[State]):
    """A poll never fails: silence is a state. Listeners name the keys they want."""

    config_entry: ConfigEntry
    platforms: dict[str, Platform]
    """The platform of each entity key that this unit has."""
    sources: SourceLabels

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        subentry: ConfigSubentry,
        line: Line,
        memory: Memory,
    ) -> None:
        self._interval = entry.options.get(CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL)
        self._soon = Debouncer[Any](
            hass, _LOGGER, cooldown=SOON, immediate=False, background=True
        )
        super().__init__(
            hass,
            _LOGGER,
            config_entry=entry,
            name=subentry.title,
            update_interval=timedelta(seconds=self._interval),
            request_refresh_debouncer=self._soon,
            always_update=False,
        )
        self.subentry = subentry
        self.series = line.series
        """The series' own table, from which entities are made. See `display.series`."""
        self.line_settings = line.settings
        self.check: Check | None = None
        """The latest check of the display, which may still be running."""
        self._memory = memory
        self._turning_on: list[Context | None] = []
        self._connect(line)
        self.device_id = self._register()
        self.wakers = PluggableAction(self.async_update_listeners)
        """The automations that have a turn-on trigger for this display."""
        self._unplug = self.wakers.async_register(hass, turn_on_key(self.device_id))

    @property
    def device(self) -> dr.AnyDeviceEntry | None:
        """Return the display's device."""
        return dr.async_get(self.hass).async_get(self.device_id)

    @property
    def enabled(self) -> bool:
        """Tell whether the device is enabled. A disabled display is left alone."""
        return bool(self.device and not self.device.disabled)

    @property
    def reachable(self) -> bool:
        """Tell whether anything could reach the display."""
        return self.data.reachable or bool(self.wakers)

    async def async_request_refresh(self) -> None:
        """Poll now for `update_entity`, so that its caller reads fresh state."""
        await self.async_refresh()

    async def async_turn_on(self, context: Context | None) -> None:
        """Start the display by every means there is."""
        with self.turning_on(context):
            await asyncio.gather(
                on_off.turn_on(self.display, helped=bool(self.wakers)),
                self.wakers.async_run(self.hass, context),
            )

    @contextmanager
    def turning_on(self, context: Context | None) -> Iterator[None]:
        """Note that a scene or a person is turning the display on."""
        self._turning_on.append(context)
        try:
            yield
        finally:
            self._turning_on.remove(context)

    def is_being_turned_on_by(self, context: Context | None) -> bool:
        """Tell whether a caller has a turn-on under way. A script's would be over."""
        return context is not None and context in self._turning_on

    async def async_reconfigure(self) -> None:
        """Follow the subentry, keeping the entities."""
        if self.display.display_id != self.subentry.data[CONF_DISPLAY_ID]:
            await self._async_end_check()
        old, wanted = self.display, self._preferences()
        sources = SourceLabels.of(old.series, self.subentry.data)
        moved = old.display_id != self.subentry.data[CONF_DISPLAY_ID]
        if not moved and (wanted, sources) == (old.preferences, self.sources):
            return
        self.name, self.sources = self.subentry.title, sources
        self._register()
        if moved:
            self._connect(old.line)
        self.display.configure(wanted)
        self._follow_table()
        self.display.poll_soon()
        self.async_update_listeners()
        if moved:
            await old.close()

    async def async_take_replacement(self) -> None:
        """Start afresh with the unit that is connected now, keeping the entities.

        Even a typed MAC goes: off must not rely on waking the former unit.
        """
        await self._async_end_check()
        old, subentry = self.display, self.subentry
        self.serial_number_watch.async_accept()
        self._memory.async_forget(subentry.subentry_id)
        data = {k: v for k, v in subentry.data.items() if k not in _OF_ONE_UNIT}
        self.hass.config_entries.async_update_subentry(
            self.config_entry, subentry, data=without_findings(data)
        )
        self._connect(old.line)
        self.display.poll_soon()
        self.async_update_listeners()
        await old.close()

    async def async_close(self) -> None:
        """End any check, stop polling, and fail any command that is waiting."""
        await self._async_end_check()
        self._unplug()
        async_report_dropout(self.hass, self._subject, None)
        await self.async_shutdown()
        await self.display.close()
        async_update_waking_issue(self.hass, self.subentry, None)

    async def _async_end_check(self) -> None:
        """Let a check put the display back, while the display can still be reached."""
        if self.check and self.check.running:
            await self.check.close()

    async def _async_update_data(self) -> State:
        if self.enabled:
            wanted = {key for keys in self.async_contexts() for key in keys}
            once = self.config_entry.pref_disable_polling
            self.serial_number_watch.async_before_poll()
            await self.display.poll(wanted, inf if once else self._interval)
            self._keep_mac()
            await self._check_series()
        return self.display.state

    async def _check_series(self) -> None:
        before = self.series_watch.verdict
        await self.series_watch.look()
        if self.series_watch.verdict != before:
            self.config_entry.runtime_data.async_review_series()

    def _connect(self, line: Line) -> None:
        self.display = Display(
            line,
            self.subentry.data[CONF_DISPLAY_ID],
            self._preferences(),
            self._memory.get(self.subentry.subentry_id),
            self._on_state,
            self._soon.async_schedule_call,
        )
        self.data = self.display.state
        self._follow_table()
        self.series_watch = SeriesWatch(self.display)
        self.serial_number_watch = SerialNumberWatch(
            self.hass, self.config_entry, self.subentry, self.display, self._memory
        )

    def _preferences(self) -> Preferences:
        chosen, known = (
            preferences(self.subentry),
            self._memory.get(self.subentry.subentry_id),
        )
        learned = known.get(MAC_WAS_LEARNED) and known.get(CONF_MAC) == chosen.mac
        return replace(chosen, mac_was_learned=bool(learned))

    def _follow_table(self) -> None:
        """Go by the unit's own table, which its answers may have changed."""
        self.platforms = catalog.entities(self.display.series)
        self.sources = SourceLabels.of(self.display.series, self.subentry.data)
        self._advise_on_waking()

    def _advise_on_waking(self) -> None:
        """Raise the issue only once it matters: some displays are never turned off."""
        advice = self.display.wake_advice
        matters = self.data.on is False or not self.display.off_means_dark
        async_update_waking_issue(self.hass, self.subentry, advice, may_raise=matters)

    def _register(self) -> str:
        series, values = self.display.series, self.data.values
        return async_register_display(
            self.hass, self.config_entry, self.subentry, series, values
        )

    @callback
    def _on_state(self, state: State) -> None:
        # Not async_set_updated_data: each command would put the next poll off.
        before, self.data = self.data, state
        forgotten = dict.fromkeys(before.memory)
        self._memory.async_update(
            self.subentry.subentry_id, {**forgotten, **state.memory}
        )
        self.serial_number_watch.async_update(state)
        if state.memory.get("answers") != before.memory.get("answers"):
            self._follow_table()
            self._register()
        elif state.on != before.on:
            self._advise_on_waking()
        if any(before.values.get(key) != state.values.get(key) for key in IDENTITY):
            self._register()
        self.async_update_listeners()
        if state.failed_starts > before.failed_starts:
            async_report_failed_start(self.hass, self._subject)
        if state.responding != before.responding:
            async_report_dropout(self.hass, self._subject, self.display.dropout)

    @property
    def _subject(self) -> Subject:
        entry_id, subentry_id = self.config_entry.entry_id, self.subentry.subentry_id
        return Subject(entry_id, subentry_id, self.device_id, self.name)

    def _keep_mac(self) -> None:
        """Store the MAC that the display gives, unless the user has typed another.

        Where the display gives none, a learned MAC is a former display's, and goes.
        """
        subentry, mac = self.subentry, self.display.reported_mac
        awaited = not mac and bool(self.series.reads(MAC_ADDRESSES))
        if self.series.needs_typed_mac and self.display.preferences.mac_was_learned:
            # Only some units of such a series give one.
            awaited &= any(map(self.display.can_read, MAC_ADDRESSES))
        if awaited or not self.line_settings.lan or self.display.closed:
            return
        learned = self._memory.get(subentry.subentry_id).get(CONF_MAC)
        if mac != learned:
            self._memory.async_update(subentry.subentry_id, {CONF_MAC: mac})
        if (stored := subentry.data.get(CONF_MAC)) != mac and stored in (None, learned):
            if self.series.needs_typed_mac:
                self._memory.async_update(subentry.subentry_id, {MAC_WAS_LEARNED: True})
            data = {k: v for k, v in subentry.data.items() if k != CONF_MAC}
            data |= {CONF_MAC: mac} if mac else {}
            self.hass.config_entries.async_update_subentry(
                self.config_entry, subentry, data=data
            )
