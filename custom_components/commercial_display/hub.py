"""A loaded entry: one line, and a coordinator for each display on it."""

import asyncio
from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback

from . import issues
from .coordinator import DisplayCoordinator
from .driver.line import Line
from .driver.wall import Wall
from .issues.port import Problems
from .storage.entries import line_settings
from .storage.memory import Memory

type DisplayConfigEntry = ConfigEntry[Hub]
type Watcher = Callable[[list[DisplayCoordinator]], None]


class Hub:
    """Follows the entry's subentries without a reload, so that nothing flickers."""

    def __init__(
        self, hass: HomeAssistant, entry: DisplayConfigEntry, memory: Memory
    ) -> None:
        self.line = Line(line_settings(entry.data, entry.options), self._on_line_change)
        self.wall = Wall(self.line)
        self.coordinators: dict[str, DisplayCoordinator] = {}
        self._hass = hass
        self._entry = entry
        self._memory = memory
        self._loaded_with = (entry.data, entry.options)
        self._problems = Problems(hass, entry, self.line)
        self._watchers: list[Watcher] = []
        self._removals: set[asyncio.Task[None]] = set()
        """These close deleted displays, which a check may first have to put back."""
        self._port_error: str | None = None
        self._times_opened = 0
        self._closed = False
        self._add_new()

    @property
    def wall_members(self) -> list[DisplayCoordinator]:
        """Return the displays that the wall stands for."""
        return [each for each in self.coordinators.values() if each.enabled]

    @callback
    def async_watch(self, watcher: Watcher) -> None:
        """Call back with the displays now, and with any new ones after each change."""
        self._watchers.append(watcher)
        present = self._entry.subentries  # One may be deleted while the platforms load.
        watcher([each for key, each in self.coordinators.items() if key in present])

    @callback
    def async_start(self) -> None:
        """Open the port and poll, in the background."""
        issues.async_withdraw_for_removed_displays(self._hass)
        self.line.open()
        self._poll([*self.coordinators.values()])

    async def async_follow_entry(self) -> None:
        """Apply a change to the entry or its subentries."""
        entry = self._entry
        if self._stopping:
            return
        if (entry.data, entry.options) != self._loaded_with:
            self._hass.config_entries.async_schedule_reload(entry.entry_id)
            return
        for key, coordinator in [*self.coordinators.items()]:
            if key in entry.subentries:
                await coordinator.async_reconfigure()
        if not self._stopping:
            self._add_and_remove_displays()

    @property
    def _stopping(self) -> bool:
        """Tell whether changes must be left to the next set-up."""
        return self._closed or self._entry.state is ConfigEntryState.UNLOAD_IN_PROGRESS

    def _add_and_remove_displays(self) -> None:
        """Nothing is awaited here, so a reload can't come between the steps."""
        for key in self.coordinators.keys() - self._entry.subentries.keys():
            task = self._hass.async_create_task(
                self.coordinators.pop(key).async_close()
            )
            self._removals.add(task)
            task.add_done_callback(self._removals.discard)
        added = self._add_new()
        for watcher in self._watchers:
            watcher(added)
        self._poll(added)
        issues.async_withdraw_for_removed_displays(self._hass)
        self.async_review_series()

    @callback
    def async_review_series(self) -> None:
        """Tell the user if displays have shown themselves to be of another series."""
        verdicts = {
            key: verdict
            for key, each in self.coordinators.items()
            if key in self._entry.subentries and (verdict := each.series_watch.verdict)
        }
        if not self._closed:
            issues.async_update_series_issue(self._hass, self._entry, verdicts)

    async def async_close(self) -> None:
        """Stop everything, and free the port."""
        self._closed = True
        self._problems.async_close()
        coordinators, self.coordinators = self.coordinators, {}
        await self.wall.close()
        closing = (each.async_close() for each in coordinators.values())
        await asyncio.gather(*closing, *self._removals)
        await self.line.close()
        await self._memory.async_flush()

    def _add_new(self) -> list[DisplayCoordinator]:
        added = {
            key: DisplayCoordinator(
                self._hass, self._entry, subentry, self.line, self._memory
            )
            for key, subentry in self._entry.subentries.items()
            if key not in self.coordinators
        }
        self.coordinators |= added
        return [*added.values()]

    def _poll(self, coordinators: list[DisplayCoordinator]) -> None:
        for coordinator in coordinators:
            self._entry.async_create_background_task(
                self._hass, coordinator.async_refresh(), "first poll"
            )

    def _check_units_after_reopening(self) -> None:
        """A port that was down, or an adapter that was replugged, may lead elsewhere.

        A socket also reopens after it was closed for being idle, which means nothing.
        """
        before, self._times_opened = self._times_opened, self.line.times_opened
        local = "://" not in self.line.settings.url
        if 0 < before < self._times_opened and (local or self._port_error):
            for coordinator in self.coordinators.values():
                coordinator.serial_number_watch.async_read_again()
                coordinator.display.poll_soon()

    def _on_line_change(self) -> None:
        if self._closed:
            return
        self._problems.async_update()
        self._check_units_after_reopening()
        if (error := self.line.error) != self._port_error:
            self._port_error = error
            for coordinator in self.coordinators.values():
                coordinator.display.publish()
                coordinator.display.poll_soon()
