"""Names for a port. A URL's query can hold a key, and no name shows that."""

import os
import socket
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit

from homeassistant.components.diagnostics import REDACTED

_BY_ID = "/dev/serial/by-id/"
_DEFAULT_PORTS = {"esphome": 6053}


def is_url(device: str) -> bool:
    """Tell a URL from a local path."""
    return "://" in device


def short_name(device: str) -> str:
    """Return what people call a port: ttyUSB0, or 192.0.2.7:8000."""
    if not is_url(device):
        return device.rpartition("/")[2]
    url = urlsplit(device)
    # Every port of the ESPHome integration has the same host.
    name = _port_name(url) if url.scheme == "esphome-hass" else ""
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
    first, second = urlsplit(one), urlsplit(other)
    return _place_on_host(first) == _place_on_host(second) and (
        first.hostname == second.hostname
        or not _addresses(first).isdisjoint(_addresses(second))
    )


def _port_name(url: SplitResult) -> str:
    """Return which of an ESPHome device's ports the query picks."""
    return dict(parse_qsl(url.query)).get("port_name", "")


def _place_on_host(url: SplitResult) -> tuple[int | None, set[str]]:
    port = url.port or _DEFAULT_PORTS.get(url.scheme)
    return port, {unquote(url.path.strip("/")), _port_name(url)} - {""}


def _addresses(url: SplitResult) -> set[object]:
    try:
        return {info[4][0] for info in socket.getaddrinfo(url.hostname, None)}
    except OSError:
        return set()
