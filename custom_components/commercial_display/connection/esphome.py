"""The serial proxies that are reached through Home Assistant's ESPHome integration.

Such a URL holds the id of the device's config entry, and picks a proxy by its name or
by the adapter that is plugged into it. Only the device knows which go together.
"""

import asyncio
import logging
from urllib.parse import SplitResult, parse_qsl, urlencode, urlsplit

import serialx

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant, callback

from .ports import THROUGH_ESPHOME

_LOGGER = logging.getLogger(__name__)

DEVICE_DELETED = "port_device_deleted"
_LIST_TIMEOUT = 3.0


def _is_proxy(device: str) -> bool:
    return device.startswith(f"{THROUGH_ESPHOME}://")


def _entry(hass: HomeAssistant, url: SplitResult) -> ConfigEntry | None:
    return hass.config_entries.async_get_entry(url.path.strip("/"))


@callback
def async_is_deleted(hass: HomeAssistant, device: str) -> bool:
    """Tell whether a port's ESPHome device is gone. Adding it again makes a new URL."""
    return _is_proxy(device) and _entry(hass, urlsplit(device)) is None


async def async_full_name(hass: HomeAssistant, device: str) -> str:
    """Return a proxy as a direct URL that picks it in every way, to compare it by.

    Any other port is returned as it is.
    """
    if not _is_proxy(device) or not (entry := _entry(hass, url := urlsplit(device))):
        return device
    picks = dict(parse_qsl(url.query))
    for proxy in await _async_proxies(entry):
        shared = picks.keys() & proxy.keys()
        if shared and all(picks[key] == proxy[key] for key in shared):
            picks = proxy
            break
    host, port = (
        entry.data.get(CONF_HOST, entry.entry_id),
        entry.data.get(CONF_PORT, ""),
    )
    host = f"[{host}]" if ":" in host else host
    return f"esphome://{host}:{port}/?{urlencode(picks)}"


async def _async_proxies(entry: ConfigEntry) -> list[dict[str, str]]:
    """Ask a device for all the ways to pick each of its proxies. This opens none."""
    try:
        async with asyncio.timeout(_LIST_TIMEOUT):
            # Home Assistant's own list of ports gives each proxy only one of its names.
            proxies = await serialx.async_list_serial_ports(
                serialx.Platform.ESPHOME,
                api=entry.runtime_data.client,
                loop=asyncio.get_running_loop(),
            )
    # An entry that isn't loaded has no client, and a client has errors of its own.
    except Exception as err:  # noqa: BLE001
        _LOGGER.debug("%s does not list its ports: %r", entry.title, err)
        return []
    return [_picks(proxy) for proxy in proxies]


def _picks(proxy: serialx.SerialPortInfo) -> dict[str, str]:
    picks = {
        "port_name": proxy.interface_description,
        "port_serial_number": proxy.serial_number,
        **dict(parse_qsl(urlsplit(proxy.device).query)),
    }
    return {key: value for key, value in picks.items() if value}
