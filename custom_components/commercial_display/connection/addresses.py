"""Follows a display on its own network port to a new address."""

from dataclasses import replace
from ipaddress import IPv4Address
import logging
from urllib.parse import urlsplit

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_MAC
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.device_registry import format_mac

from ..const import CONF_LINK, DOMAIN, LINK_LAN
from ..storage.entries import async_move_entry, line_settings

_LOGGER = logging.getLogger(__name__)


def has_its_displays_address(entry: ConfigEntry) -> bool:
    """Tell whether a line's host is known to be its display.

    A bridge has an address of its own. In a chain behind one network port, nothing
    says which display has the port.
    """
    return entry.data[CONF_LINK] == LINK_LAN and len(entry.subentries) == 1


@callback
def async_move_to(
    hass: HomeAssistant, entry: ConfigEntry, address: IPv4Address
) -> None:
    """Give a line another host, and keep its port."""
    settings = line_settings(entry.data, entry.options)
    url = f"socket://{address}:{urlsplit(settings.url).port}"
    async_move_entry(hass, entry, replace(settings, url=url))


@callback
def async_follow_mac(hass: HomeAssistant, mac: str, ip: str) -> None:
    """Move the line of the display with a MAC to the address that DHCP gave it."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        macs = {format_mac(s.data.get(CONF_MAC, "")) for s in entry.subentries.values()}
        if not has_its_displays_address(entry) or macs != {format_mac(mac)}:
            continue
        # A name follows the display by itself, and an IPv6 address is not DHCP's.
        old, new = _ipv4(urlsplit(entry.data[CONF_DEVICE]).hostname), _ipv4(ip)
        if old and new and old != new:
            _LOGGER.info("%s has a new address: %s", entry.title, new)
            async_move_to(hass, entry, new)


def _ipv4(host: str | None) -> IPv4Address | None:
    try:
        return IPv4Address(host)
    except ValueError:
        return None
