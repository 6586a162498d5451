"""Signage, video walls and classroom panels over RS-232 and LAN."""

import sys

from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.typing import ConfigType

from . import issues
from .connection import adapters, ports
from .const import DOMAIN, KEY_WALL
from .devices import catalog, source_labels
from .devices.registry import unique_id
from .hub import DisplayConfigEntry, Hub
from .services import async_setup_services
from .storage.memory import Memory
from .storage.titles import title_follower
from .validation import typed

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
]

# Other code imports these modules from the top level, so they answer to both names.
for _module in (adapters, catalog, ports, source_labels, typed):
    sys.modules[f"{__name__}.{_module.__name__.rpartition('.')[2]}"] = _module


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the actions."""
    async_setup_services(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: DisplayConfigEntry) -> bool:
    """Set up a line. This waits for neither its port nor its displays."""
    memory = Memory(hass, entry)
    await memory.async_load()
    hub = entry.runtime_data = Hub(hass, entry, memory)
    _remove_entities_of_another_series(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)

    async def on_stop(_: Event) -> None:
        await hub.async_close()

    entry.async_on_unload(hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, on_stop))
    # The title comes first, since a new wall is named after it.
    entry.async_on_unload(entry.add_update_listener(title_follower(entry)))
    entry.async_on_unload(entry.add_update_listener(_async_entry_changed))
    hub.async_start()
    await hub.async_follow_entry()  # It may have changed while the platforms loaded.
    return True


async def async_unload_entry(hass: HomeAssistant, entry: DisplayConfigEntry) -> bool:
    """Unload a line, and free its port."""
    if unloaded := await hass.config_entries.async_unload_platforms(entry, PLATFORMS):
        await entry.runtime_data.async_close()
        issues.async_withdraw_series_issue(hass, entry)
    return unloaded


async def async_remove_entry(hass: HomeAssistant, entry: DisplayConfigEntry) -> None:
    """Forget what was learned about a line's displays."""
    await Memory(hass, entry).async_remove()
    issues.async_withdraw_for_removed_displays(hass)


async def _async_entry_changed(hass: HomeAssistant, entry: DisplayConfigEntry) -> None:
    await entry.runtime_data.async_follow_entry()


def _remove_entities_of_another_series(
    hass: HomeAssistant, entry: DisplayConfigEntry
) -> None:
    registry = er.async_get(hass)
    wanted = catalog.entities(entry.runtime_data.line.series)
    wall = unique_id(entry.entry_id, KEY_WALL)
    for entity in er.async_entries_for_config_entry(registry, entry.entry_id):
        owner = entity.config_subentry_id or wall
        key = entity.unique_id.removeprefix(unique_id(owner, ""))
        # Every series has the wall's player, whose unique id ends in no key.
        if entity.unique_id != wall and wanted.get(key) != entity.domain:
            registry.async_remove(entity.entity_id)
