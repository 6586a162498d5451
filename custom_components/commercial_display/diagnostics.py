"""A complete bug report, made without sending anything."""

from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.const import CONF_BROADCAST_ADDRESS, CONF_DEVICE, CONF_MAC
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceEntry

from .connection.ports import redacted
from .coordinator import DisplayCoordinator
from .driver.table import PRIVATE
from .hub import DisplayConfigEntry

_REDACT = {*PRIVATE, CONF_MAC, CONF_BROADCAST_ADDRESS}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: DisplayConfigEntry
) -> dict[str, Any]:
    """Describe a line and all its displays."""
    coordinators = entry.runtime_data.coordinators.values()
    return {"line": _line(entry), "displays": [*map(_display, coordinators)]}


async def async_get_device_diagnostics(
    hass: HomeAssistant, entry: DisplayConfigEntry, device: DeviceEntry
) -> dict[str, Any]:
    """Describe one display and its line, or for a wall, all of them."""
    ((_, key),) = device.identifiers
    if (coordinator := entry.runtime_data.coordinators.get(key)) is None:
        return await async_get_config_entry_diagnostics(hass, entry)
    return {"line": _line(entry), "displays": [_display(coordinator)]}


def _line(entry: DisplayConfigEntry) -> dict[str, Any]:
    return {
        "data": {**entry.data, CONF_DEVICE: redacted(entry.data[CONF_DEVICE])},
        "options": dict(entry.options),
        **entry.runtime_data.line.diagnostics(),
    }


def _display(coordinator: DisplayCoordinator) -> dict[str, Any]:
    report = {
        "data": dict(coordinator.subentry.data),
        **coordinator.display.diagnostics(),
    }
    return async_redact_data(report, _REDACT)
