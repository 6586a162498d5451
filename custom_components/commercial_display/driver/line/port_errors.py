"""Finds out why a port won't open, where serialx doesn't say so plainly."""

import asyncio
import errno
import re

import serialx

from ..errors import PortError
from . import urls
from .connection import SETTLE, Connection, hang_up

UNEXPLAINED = "port_unreachable"
"""This names nothing in particular to fix."""
AS_IN_STANDBY = {UNEXPLAINED, "port_hung_up"}
"""On a display's own network port, these may mean no more than standby."""

_UNPLUGGED = "port_unplugged"
_LOCAL = {
    errno.ENOENT: "port_missing",
    errno.ENODEV: "port_missing",
    errno.ENXIO: "port_missing",
    errno.EBUSY: "port_busy",
    errno.EACCES: "port_denied",
    # A container may see a device that was mounted as a volume, but not open it.
    errno.EPERM: "port_not_passed",
    # Docker mounts a new folder in place of a device that was absent.
    errno.EISDIR: "port_not_passed",
}
_REMOTE = {errno.EBUSY: "port_busy", errno.ENXIO: _UNPLUGGED}
"""These come from ESPHome. A socket's EPERM or EACCES is a firewall's doing."""
_EMPTY_SOCKET = "No device is attached"
_ESPHOME = {
    f"No serial proxy has a device|{_EMPTY_SOCKET}": _UNPLUGGED,
    r"^Serial proxy .* has a device attached with": _UNPLUGGED,
    r"port name .* is required|proxy with name .* does not exist": "port_name_needed",
    r"(?i)encryption|\bpsk\b|invalid (password|auth)": "port_key_wrong",
}
"""serialx raises one class for all of these, so only their messages tell them apart."""
_RAW_MODE_TIMEOUT = 1.5


async def explain(err: Exception, url: str, baudrate: int) -> PortError:
    """Name a failure without its message, which can quote a key from the URL."""
    key = _key(err, url)
    may_have_connected = not isinstance(err, ConnectionRefusedError)
    if key == UNEXPLAINED and urls.scheme(url) == "rfc2217" and may_have_connected:
        return await _explain_rfc2217(url, baudrate)
    return PortError(key)


def lost_its_adapter(connection: Connection, url: str) -> bool:
    """Tell whether an ESPHome device ended a connection because of its adapter."""
    return connection.error is not None and _key(connection.error, url) == _UNPLUGGED


async def still_lacks_adapter(url: str, baudrate: int, timeout: float) -> bool:
    """Tell whether the USB socket of an ESPHome device is empty.

    A port that is picked by its name alone opens even then. Asking for an adapter that
    doesn't exist makes serialx look, and say what it found.
    """
    no_such_adapter = f"{url}{'&' if '?' in url else '?'}port_usb_interface_num=-1"
    try:
        await hang_up(await Connection().open(no_such_adapter, baudrate, timeout))
    except Exception as err:  # noqa: BLE001
        return _EMPTY_SOCKET in str(err)
    return False


def _key(err: Exception, url: str) -> str:
    scheme = urls.scheme(url)
    if scheme.startswith("esphome"):
        for pattern, key in _ESPHOME.items():
            if re.search(pattern, str(err)):
                return key
    if isinstance(err, ValueError | serialx.common.UnknownUriScheme):
        return "port_invalid"
    table = _REMOTE if scheme else _LOCAL
    return table.get(getattr(err, "errno", 0), UNEXPLAINED)


async def _explain_rfc2217(url: str, baudrate: int) -> PortError:
    """Connect in raw mode and listen, since serialx doesn't say how far it got."""
    await asyncio.sleep(SETTLE)  # The bridge must first notice that we have left.
    address = urls.as_raw_socket(url)
    connection = Connection()
    try:
        transport = await connection.open(address, baudrate, _RAW_MODE_TIMEOUT)
    except OSError:
        return PortError(UNEXPLAINED)
    try:
        if await connection.wait_for_hang_up(SETTLE):
            return connection.hang_up_error()
    finally:
        await hang_up(transport)
    return PortError("port_no_negotiation", address=address)
