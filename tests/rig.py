"""A simulated line, with or without a config entry on it."""

import asyncio
from dataclasses import dataclass
import logging

from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from simulator import Bus, PtyPort, TcpPort

DOMAIN = "commercial_display"
SERIES = [
    "hisense_dm",
    "hisense_m",
    "hisense_wr",
    "hisense_bm",
    "hisense_e",
    "hisense_wr6",
    "hisense_mr6",
    "hisense_op",
    "hisense_we3",
    "benq",
    "lumien",
    "viewsonic",
    "clevertouch",
    "samsung",
    "philips",
    "iiyama_lh",
    "lg_signage",
    "nec",
]
LAN_SERIES = [
    "hisense_dm",
    "hisense_bm",
    "hisense_e",
    "hisense_op",
    "hisense_we3",
    "benq",
    "lumien",
    "viewsonic",
    "clevertouch",
    "samsung",
    "philips",
    "iiyama_lh",
    "lg_signage",
    "nec",
]
PLAYER = "media_player.lobby"
WALL = "media_player.video_wall"
POLL = 6
"""Seconds within which every display is polled once."""


def slowness(series):
    """Return how much longer than most a poll may take, for its pauses."""
    return {"lg_signage": 3, "nec": 10}.get(series, 0)


def two_sources(series):
    """Name two sources that a series can select and report."""
    return ("VGA", "DisplayPort") if series == "hisense_wr6" else ("HDMI 1", "HDMI 2")


def spaced(data):
    return data.hex(" ").upper()


def now():
    return asyncio.get_running_loop().time()


async def call(hass, action, entity_id=None, *, response=False, context=None, **data):
    """Run an action. One with no domain is this integration's."""
    domain, _, name = action.rpartition(".")
    return await hass.services.async_call(
        domain or DOMAIN,
        name,
        data | ({"entity_id": entity_id} if entity_id else {}),
        blocking=True,
        return_response=response,
        context=context,
    )


async def set_volume(hass, volume, entity_id=PLAYER):
    await call(hass, "media_player.volume_set", entity_id, volume_level=volume / 100)


def device_of(hass, entity_id=PLAYER):
    return er.async_get(hass).async_get(entity_id).device_id


def logged(caplog):
    """Return the integration's log lines, apart from debug."""
    ours = (r for r in caplog.records if r.name.startswith("custom_components."))
    return [record.getMessage() for record in ours if record.levelno >= logging.INFO]


def state(hass, entity_id=PLAYER, attribute=None):
    found = hass.states.get(entity_id)
    return found.attributes.get(attribute) if attribute else found.state


def history(hass, entity_id=PLAYER, attribute=None):
    """Return a list that grows by each new state, or value of an attribute."""
    seen = [state(hass, entity_id, attribute)]

    @callback
    def changed(event):
        if event.data["entity_id"] == entity_id and event.data["new_state"]:
            value = state(hass, entity_id, attribute)
            if value != seen[-1]:
                seen.append(value)

    hass.bus.async_listen("state_changed", changed)
    return seen


@dataclass
class Rig:
    hass: HomeAssistant
    series: str
    bus: Bus
    port: PtyPort | TcpPort
    entry: MockConfigEntry | None = None

    @property
    def displays(self):
        return self.bus.displays

    @property
    def display(self):
        return self.displays[0]

    @property
    def sent(self):
        """Every request on the line, in hex."""
        return [spaced(frame) for frame in self.bus.requests]

    @property
    def writes(self):
        """Every frame for the first display that is not a query, in hex."""
        return [spaced(frame) for frame in self.display.writes]

    @property
    def device(self):
        """The device of a line with one display."""
        registry = dr.async_get(self.hass)
        [device] = dr.async_entries_for_config_entry(registry, self.entry.entry_id)
        return device

    def values(self, key):
        """One value of each simulated display."""
        return [display.state[key] for display in self.displays]

    async def add_entry(
        self, *, ids=None, options=None, data=None, settle=10, **display
    ):
        """Set the line up. One display is Lobby; several are Wall 1, Wall 2 and so on.

        `display` goes into each subentry's data. `settle` seconds then pass.
        """
        ids = ids or [each.display_id for each in self.displays]
        self.entry = MockConfigEntry(
            domain=DOMAIN,
            title="Video wall",
            data={
                "device": self.port.url,
                "link": "lan" if self.bus.lan else "serial",
                "series": self.series,
                "baudrate": self.bus.baudrate or 9600,
            }
            | (data or {}),
            options=options or {},
            subentries_data=[
                {
                    "subentry_type": "display",
                    "title": f"Wall {number}" if len(ids) > 1 else "Lobby",
                    "unique_id": str(number),
                    "data": {"display_id": number, **display},
                }
                for number in ids
            ],
        )
        self.entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await asyncio.sleep(settle)
        return self

    def subentry(self, display_id=1):
        subentries = self.entry.subentries.values()
        return next(s for s in subentries if s.data["display_id"] == display_id)

    def entities(self):
        registry = er.async_get(self.hass)
        return er.async_entries_for_config_entry(registry, self.entry.entry_id)

    def entity_id(self, key, display_id=1):
        """Find an entity by the key in its unique id."""
        unique_id = f"{self.subentry(display_id).subentry_id}_{key}"
        return next(e.entity_id for e in self.entities() if e.unique_id == unique_id)

    async def reload(self, settle=10):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await asyncio.sleep(settle)

    async def restart_with(self, hass_storage, **learned):
        """Load the line again, with this in its file about the first display."""
        await self.hass.config_entries.async_unload(self.entry.entry_id)
        displays = {self.subentry(self.display.display_id).subentry_id: learned}
        hass_storage[f"{DOMAIN}.{self.entry.entry_id}"] = {
            "version": 1,
            "data": {"series": self.series, "displays": displays},
        }
        await self.reload()
