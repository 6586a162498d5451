"""Actions that can cut a display off or wipe it. Each takes one display."""

import re

from homeassistant.core import ServiceCall, ServiceResponse
from homeassistant.util.json import JsonObjectType

from ..connection.addresses import async_move_to, has_its_displays_address
from ..driver import operations, unlisted
from ..driver.errors import InvalidInputError
from ..messages.errors import translated
from ..validation import pasted_bytes, typed
from .fields import given
from .targets import only


def _is_confirmed(call: ServiceCall) -> bool:
    return call.data.get("confirm") is True


def _require_confirmation(call: ServiceCall) -> None:
    if not _is_confirmed(call):
        raise InvalidInputError("not_confirmed")


async def set_static_ip(call: ServiceCall) -> None:
    """Give a display a fixed address, and follow it there if that is the link."""
    _require_confirmation(call)
    address = typed.ipv4(call.data["ip_address"], "ip_address")
    interface = typed.interface(address, call.data["subnet_mask"])
    gateway = typed.ipv4(call.data["gateway"], "gateway")
    dns = typed.ipv4(call.data["dns"], "dns") if given(call, "dns") else gateway
    coordinator = await only(call)
    display, entry = coordinator.display, coordinator.config_entry
    with translated(coordinator.name):
        await display.run(operations.set_static_ip(display, interface, gateway, dns))
    if has_its_displays_address(entry):
        async_move_to(call.hass, entry, address)


async def factory_reset(call: ServiceCall) -> None:
    """Erase a display's settings."""
    _require_confirmation(call)
    coordinator = await only(call)
    with translated(coordinator.name):
        await coordinator.display.run(operations.factory_reset(coordinator.display))


async def send_command(call: ServiceCall) -> ServiceResponse:
    """Frame and send a command from the manual, and return the data of its reply."""
    coordinator = await only(call)
    display = coordinator.display
    data = call.data["data"] if given(call, "data") else ""
    with translated(coordinator.name):
        request = pasted_bytes.command(
            display.series, display.display_id, call.data["command"], data
        )
        reply = await unlisted.send(display, request, _is_confirmed(call))
    if not call.return_response:
        return None
    response: JsonObjectType = {
        "data": reply.data.hex(" ").upper(),
        "text": re.sub(rb"[^ -~]", b"", reply.data).decode().strip(),
    }
    if reply.checksum_valid is False:
        response["bad_checksum"] = True
    return response


async def send_raw(call: ServiceCall) -> ServiceResponse:
    """Send any bytes, and return the reply."""
    data = typed.hex_bytes(call.data["data"])
    coordinator = await only(call)
    with translated(coordinator.name):
        reply = await operations.send_raw(coordinator.display, data)
    return {"reply": reply.hex(" ").upper()} if call.return_response else None
