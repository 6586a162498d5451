"""Names for a port. A URL's query can hold a key, and no name shows that."""

import os
import socket
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

from homeassistant.components.diagnostics import REDACTED

_BY_ID = "/dev/serial/by-id/"
_DEFAULT_PORTS = {"esphome": 6053}
THROUGH_ESPHOME = "esphome-hass"


def is_url(device: str) -> bool:
    """Tell a URL from a local path."""
    return "://" in device


def short_name(device: str) -> str:
    """Return what people call a port: ttyUSB0, or 192.0.2.7:8000."""
    if not is_url(device):
        return device.rpartition("/")[2]
    url = urlsplit(device)
    # Every port of the ESPHome integration has the same host.
    picks = _picks(url) if url.scheme == THROUGH_ESPHOME else {}
    name = picks.get("port_name") or picks.get("port_udev_id")
    return name or url.netloc.rpartition("@")[2]


def redacted(device: str) -> str:
    """Return the kind of port, without its host or its adapter's serial number."""
    if is_url(device):
        url = urlsplit(device)
        return f"{url.scheme}://{REDACTED}" + (f":{url.port}" if url.port else "")
    return _BY_ID + REDACTED if device.startswith(_BY_ID) else device


def same(one: str, other: str) -> bool:
    """Tell whether two spellings mean one port. This reads the disk and asks DNS."""
    if not (is_url(one) and is_url(other)):
        return os.path.realpath(one) == os.path.realpath(other)
    try:
        first, second = urlsplit(one), urlsplit(other)
        return _same_place_on_host(first, second) and (
            first.hostname == second.hostname
            or not _addresses(first).isdisjoint(_addresses(second))
        )
    except ValueError:  # Another integration may have stored anything.
        return False


def _picks(url: SplitResult) -> dict[str, str]:
    """Return how a URL picks one of an ESPHome device's ports.

    That is by the port's name, by what is plugged into it, or by both.
    """
    picks = {k: v for k, v in parse_qsl(url.query) if k.startswith("port_")}
    if url.scheme != THROUGH_ESPHOME and (name := unquote(url.path.strip("/"))):
        picks.setdefault("port_name", name)
    return picks


def _endpoint(url: SplitResult) -> tuple[int | None, str]:
    """Return the TCP port, and the ESPHome integration's entry if there is one."""
    entry_id = url.path.strip("/") if url.scheme == THROUGH_ESPHOME else ""
    return url.port or _DEFAULT_PORTS.get(url.scheme), entry_id


def _same_place_on_host(first: SplitResult, second: SplitResult) -> bool:
    one, other = _picks(first), _picks(second)
    shared = one.keys() & other.keys()
    agree = all(one[key] == other[key] for key in shared) if shared else one == other
    return agree and _endpoint(first) == _endpoint(second)


def _addresses(url: SplitResult) -> set[object]:
    try:
        return {info[4][0] for info in socket.getaddrinfo(url.hostname, None)}
    except OSError:
        return set()
