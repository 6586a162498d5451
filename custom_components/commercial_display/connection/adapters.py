"""Chooses the path under which a USB adapter is found again after a reboot."""

import os
from pathlib import Path

import serialx

from homeassistant.components import usb

BY_PATH = Path("/dev/serial/by-path")
_COMMON_SERIAL_NUMBERS = {None, "", "0001", "00000000", "A50285BI"}
"""Unprogrammed CP210x chips and FT232R clones all report one of these."""


def lasting_path(device: str) -> str:
    """Return the adapter's `by-id` path, or else that of its USB socket. This blocks.

    Adapters with no serial number of their own share one `by-id` name, which goes to
    whichever is seen last. A link that the user has made is left as it is.
    """
    real = os.path.realpath(device)
    from_system = device == real or Path(device).parent.name == "by-id"
    if from_system and _lacks_own_serial_number(real):
        for link in sorted(BY_PATH.glob("*")):
            if os.path.realpath(link) == real:
                return str(link)
    return usb.get_serial_by_id(device)


def _lacks_own_serial_number(path: str) -> bool:
    adapters = {
        os.path.realpath(port.device): port
        for port in usb.scan_serial_ports()
        if isinstance(port, usb.USBDevice)
    }
    if (adapter := adapters.pop(path, None)) is None:
        return False
    # From Home Assistant 2026.12, serialx knows many more common numbers.
    is_common = getattr(serialx, "is_non_unique_serial", lambda _: False)
    number = adapter.serial_number
    has_twin = _identity(adapter) in map(_identity, adapters.values())
    return has_twin or number in _COMMON_SERIAL_NUMBERS or is_common(number)


def _identity(adapter: usb.USBDevice) -> tuple[object, ...]:
    return adapter.vid, adapter.pid, adapter.serial_number, adapter.interface_num
