"""Finds out whether a port has a user already, without opening it.

Opening it is no test. An ESPHome proxy, and many a bridge, drop their first user for a
second one, and not every program locks a local port.
"""

from collections.abc import Collection, Iterable
from itertools import product

from homeassistant.components import usb
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from . import esphome, ports


async def async_any_same(
    hass: HomeAssistant, wanted: Collection[str], in_use: Iterable[str]
) -> bool:
    """Tell whether any of the wanted ports is one of those in use, by whatever name."""
    if any(port.startswith("esphome") for port in wanted):
        wanted = [await esphome.async_full_name(hass, port) for port in wanted]
        in_use = [await esphome.async_full_name(hass, port) for port in in_use]
    pairs = product(wanted, in_use)
    return await hass.async_add_executor_job(any, (ports.same(*pair) for pair in pairs))


async def async_used_by_others(hass: HomeAssistant, wanted: Collection[str]) -> bool:
    """Tell whether another integration or an app is running on any of these ports."""
    return await async_any_same(hass, wanted, await async_ports_of_others(hass, wanted))


async def async_ports_of_others(
    hass: HomeAssistant, wanted: Collection[str]
) -> list[str]:
    """Return the ports that other integrations are running on, and apps too."""
    # Apps are reported only for the ports that are asked about.
    asked = [
        usb.SerialDevice(
            device=port, serial_number=None, manufacturer=None, description=None
        )
        for port in wanted
    ]
    consumers = await usb.async_get_serial_port_consumers(hass, asked)
    return [
        port
        for port, users in consumers.items()
        if any(user.active and user.domain != DOMAIN for user in users)
    ]
