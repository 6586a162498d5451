"""Names for a port. A URL's query can hold a key, so none of them shows it."""

import os
from urllib.parse import parse_qsl, urlsplit

from homeassistant.components.diagnostics import REDACTED

_BY_ID = "/dev/serial/by-id/"


def is_url(device: str) -> bool:
    """Tell a URL from a local path."""
    return "://" in device


def short_name(device: str) -> str:
    """Return what people call a port: ttyUSB0, or 192.0.2.7:8000."""
    if is_url(device):
        return urlsplit(device).netloc.rpartition("@")[2]
    return device.rpartition("/")[2]


def redacted(device: str) -> str:
    """Return the kind of port, without its host or its adapter's serial number."""
    if is_url(device):
        url = urlsplit(device)
        return f"{url.scheme}://{REDACTED}" + (f":{url.port}" if url.port else "")
    return _BY_ID + REDACTED if device.startswith(_BY_ID) else device


def identity(device: str) -> object:
    """Return something equal for all spellings of one port. This reads the disk."""
    if not is_url(device):
        return os.path.realpath(device)
    url = urlsplit(device)
    # ESPHome picks one of a device's ports with these.
    picks = {pair for pair in parse_qsl(url.query) if pair[0].startswith("port_")}
    return url.hostname, url.port, url.path.strip("/"), frozenset(picks)
