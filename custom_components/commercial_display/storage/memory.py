"""Keeps what was learned about a line's displays across restarts."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_MAC
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from ..const import CONF_SERIES, DOMAIN
from ..driver.display import fitted
from ..driver.series import SERIES
from ..driver.table import Series

VERSION = 1
SAVE_DELAY = 1
MAC_WAS_LEARNED = "mac_was_learned"


def _learned_mac(facts: Mapping[str, Any]) -> dict[str, Any]:
    mac = facts.get(CONF_MAC)
    return {CONF_MAC: mac, MAC_WAS_LEARNED: True} if mac else {}


class Memory:
    """Assumed values, source codes, and what identifies the unit, by subentry."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._store = Store[dict[str, Any]](hass, VERSION, f"{DOMAIN}.{entry.entry_id}")
        self._entry = entry
        self._series = entry.data[CONF_SERIES]
        self._displays: dict[str, dict[str, Any]] = {}
        self._changed = False

    async def async_load(self) -> None:
        """Read the file. Of another series, keep only which MAC was not typed."""
        if stored := await self._store.async_load():
            same = stored[CONF_SERIES] == self._series
            self._displays = {
                key: facts if same else _learned_mac(facts)
                for key, facts in stored["displays"].items()
            }

    def get(self, subentry_id: str) -> Mapping[str, Any]:
        """Return what is remembered about a display."""
        return self._displays.get(subentry_id, {})

    @callback
    def async_update(self, subentry_id: str, facts: Mapping[str, Any]) -> None:
        """Remember these facts about a display, and forget those that are None."""
        known = self.get(subentry_id)
        if any(
            known.get(key, fact if fact is None else {}) != fact
            for key, fact in facts.items()
        ):
            merged = {**known, **facts}
            self._displays[subentry_id] = {
                k: v for k, v in merged.items() if v is not None
            }
            self._changed = True
            self._store.async_delay_save(self._data, SAVE_DELAY)

    @callback
    def async_forget(self, subentry_id: str) -> None:
        """Forget all about a display."""
        self._displays.pop(subentry_id, None)
        self._changed = True
        self._store.async_delay_save(self._data, SAVE_DELAY)

    async def async_flush(self) -> None:
        """Write any change now, for the next load to find."""
        if self._changed:
            await self._store.async_save(self._data())

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _data(self) -> dict[str, Any]:
        present = self._displays.keys() & self._entry.subentries.keys()
        displays = {key: self._displays[key] for key in sorted(present)}
        return {CONF_SERIES: self._series, "displays": displays}


async def async_unit_tables(
    hass: HomeAssistant, entry: ConfigEntry
) -> dict[str, Series]:
    """Return each display's own table by subentry. The line need not be loaded."""
    series = SERIES[entry.data[CONF_SERIES]]
    if entry.state is ConfigEntryState.LOADED:
        running = entry.runtime_data.coordinators
        return {
            key: running[key].display.series if key in running else series
            for key in entry.subentries
        }
    memory = Memory(hass, entry)
    await memory.async_load()
    return {
        key: fitted(series, memory.get(key).get("answers", {}))
        for key in entry.subentries
    }
