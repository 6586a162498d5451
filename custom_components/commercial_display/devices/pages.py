"""Keeps the device pages true."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_MAC
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import CONF_LINK, DOMAIN, KEY_WALL, LINK_LAN
from ..driver.table import Series
from ..storage.titles import chosen_title


@callback
def async_register_display(
    hass: HomeAssistant,
    entry: ConfigEntry,
    subentry: ConfigSubentry,
    series: Series,
    values: Mapping[str, Any],
) -> str:
    """Create or update a display's device, and return its id."""
    registry = dr.async_get(hass)
    identifier = (DOMAIN, subentry.subentry_id)
    known = registry.async_get_device_by_identifier(identifier, entry.entry_id)

    def fact(key: str, field: str) -> str | None:
        """Until the display says again, go by what it said before."""
        if key not in series.settings:
            return None
        return values.get(key) or getattr(known, field, None)

    brand = fact("brand", "manufacturer") or series.brand
    device = registry.async_get_or_create(
        config_entry_id=entry.entry_id,
        config_subentry_id=subentry.subentry_id,
        identifiers={identifier},
        name=subentry.title,
        manufacturer=series.brand if brand.lower() == series.brand.lower() else brand,
        model=fact("model", "model") or series.name,
        serial_number=fact("serial_number", "serial_number"),
        sw_version=fact("firmware", "sw_version"),
    )
    # Home Assistant reports a new DHCP address only for a MAC that a device has.
    mac = subentry.data.get(CONF_MAC) if entry.data[CONF_LINK] == LINK_LAN else None
    connections = {(dr.CONNECTION_NETWORK_MAC, dr.format_mac(mac))} if mac else set()
    # The displays of a chain may all be given the MAC of the one that wakes them.
    with suppress(dr.DeviceConnectionCollisionError):
        registry.async_update_device(device.id, new_connections=connections)
    return device.id


@callback
def async_register_wall(hass: HomeAssistant, entry: ConfigEntry, series: Series) -> str:
    """Create or update the device for all of a line's displays, and return its id."""
    title = chosen_title(entry)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        name=title,
        translation_key=None if title else KEY_WALL,
        manufacturer=series.brand,
        model=series.name,
    )
    return device.id


@callback
def async_remove_wall(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Remove that device, and its media player with it."""
    registry = dr.async_get(hass)
    identifier = (DOMAIN, entry.entry_id)
    if device := registry.async_get_device_by_identifier(identifier, entry.entry_id):
        registry.async_remove_device(device.id)
