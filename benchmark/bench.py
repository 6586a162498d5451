"""Adds simulated displays and LG TVs to Home Assistant, as config entries."""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass
import gc
import time
from types import MappingProxyType

from homeassistant.config_entries import (
    SOURCE_USER,
    ConfigEntry,
    ConfigEntryState,
    ConfigSubentryData,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from .far_end import FarEnd, RemoteCable
from .players import QUIET, Players
from .wire import BAUDRATE, HOST, LG_SERIES, SERIES, Outlet

DOMAIN = "commercial_display"
LG_DOMAIN = "lg_tv_rs232"
SET_ID = 1
WALL = 25
"""The number of displays on a line, unless a measure says otherwise."""
STAGGER = 0.11
"""The time between two TVs' set-ups, and so between their polls."""


@dataclass(frozen=True)
class Bench:
    """A running Home Assistant, and the simulator beside it."""

    hass: HomeAssistant
    far_end: FarEnd
    each_turn: list[Callable[[], None]]
    """Called at each turn of the event loop."""

    async def line(self, count: int = WALL, *, polled: bool = True) -> Players:
        """Add a line whose displays have all been read once."""
        line = await self.add_line(await self.far_end.displays(count), count, polled)
        await line.finish_first_read()
        return line

    async def lg_lines(self, count: int, *, polled: bool = True) -> list[Players]:
        """Add the same TVs as `tvs` does, but with this integration, and read them."""

        async def add(number: int) -> Players:
            await asyncio.sleep(number * STAGGER)
            line = await self.add_line(await self.far_end.lg_tv(), 1, polled, LG_SERIES)
            await line.finish_first_read()
            return line

        return await asyncio.gather(*map(add, range(count)))

    async def add_line(
        self, cable: RemoteCable, count: int, polled: bool = True, series: str = SERIES
    ) -> Players:
        """Set up an entry with default options, and return once it has loaded."""
        name = f"Line {len(self.hass.config_entries.async_entries()) + 1}"
        data = {"link": "serial", "series": series, "baudrate": BAUDRATE}
        displays = [
            ConfigSubentryData(
                subentry_type="display",
                title=f"{name} display {number}",
                unique_id=str(number),
                data={"display_id": number},
            )
            for number in range(1, count + 1)
        ]
        entry, took = await self._add(DOMAIN, name, cable.url, data, displays, polled)
        entity_ids = {
            subentry.data["display_id"]: self._player(DOMAIN, f"{key}_display")
            for key, subentry in entry.subentries.items()
        }
        return Players(self.hass, entry, cable, entity_ids, took)

    async def network_lines(self, series: str, outlets: list[Outlet]) -> list[str]:
        """Set up an entry for each display's own port, and return their players."""
        data = {"link": "lan", "series": series, "baudrate": BAUDRATE}

        async def add(number: int, outlet: Outlet) -> str:
            name, url = f"Room {number}", f"socket://{HOST}:{outlet.port}"
            display = ConfigSubentryData(
                subentry_type="display",
                title=name,
                unique_id="1",
                data={"display_id": 1, "mac": outlet.mac, "broadcast_address": HOST},
            )
            entry, _ = await self._add(DOMAIN, name, url, data, [display], True)
            return self._player(DOMAIN, f"{next(iter(entry.subentries))}_display")

        # The first loads the integration. The rest start together, as after a restart.
        first, *rest = (add(*each) for each in enumerate(outlets, 1))
        return [await first, *await asyncio.gather(*rest)]

    async def remove_lines(self) -> None:
        """Unload every line, which frees its port."""
        for entry in self.hass.config_entries.async_entries(DOMAIN):
            await self.hass.config_entries.async_unload(entry.entry_id)

    async def tvs(self, count: int, *, polled: bool = True) -> list[Players]:
        """Add LG TVs, each with its own port and entry."""

        async def add(number: int) -> Players:
            await asyncio.sleep(number * STAGGER)
            cable, data = await self.far_end.lg_tv(), {"set_id": SET_ID}
            name = f"LG {number}"
            entry, took = await self._add(LG_DOMAIN, name, cable.url, data, [], polled)
            entity_ids = {SET_ID: self._player(LG_DOMAIN, entry.entry_id)}
            return Players(self.hass, entry, cable, entity_ids, took)

        return await asyncio.gather(*map(add, range(count)))

    async def warm_up(self) -> None:
        """Load the integration's code and translations, by way of an unpolled line."""
        line = await self.add_line(await self.far_end.displays(2), 2, polled=False)
        await line.cable.quiet(QUIET)
        gc.collect()

    async def _add(
        self,
        domain: str,
        title: str,
        url: str,
        data: Mapping[str, object],
        subentries: list[ConfigSubentryData],
        polled: bool,
    ) -> tuple[ConfigEntry, float]:
        entry = ConfigEntry(
            domain=domain,
            title=title,
            data={"device": url, **data},
            options={},
            subentries_data=subentries,
            pref_disable_polling=not polled,
            source=SOURCE_USER,
            unique_id=None,
            discovery_keys=MappingProxyType({}),
            version=1,
            minor_version=1,
        )
        started = time.monotonic()
        await self.hass.config_entries.async_add(entry)
        took = time.monotonic() - started
        if entry.state is not ConfigEntryState.LOADED:
            raise RuntimeError(f"{title} did not load: {entry.reason or entry.state}")
        return entry, took

    def _player(self, domain: str, unique_id: str) -> str:
        registry = er.async_get(self.hass)
        entity_id = registry.async_get_entity_id("media_player", domain, unique_id)
        if not entity_id or not self.hass.states.get(entity_id):
            raise RuntimeError(f"{domain} loaded without the player {unique_id}")
        return entity_id
