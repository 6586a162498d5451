"""Reads what a bridge or a display says when a socket opens, before any reply."""

import re

from ..framing import ENCRYPTION_GREETINGS

TELNET_ESCAPE = b"\xff"
"""Telnet takes this byte for the start of a command, and doubles it in data."""
LONGEST_WORDS = 100

_NEGOTIATION = re.compile(rb"\xff[\xfb-\xfe][\x00-\x31]")
"""Telnet's WILL, WON'T, DO or DON'T, and an option."""
_TEXT = re.compile(r"\w{3}")


def asks_for_encryption(greeting: bytes) -> bool:
    """Tell whether a display has said that it won't answer plain requests."""
    return any(known in greeting for known in ENCRYPTION_GREETINGS)


def is_telnet(greeting: bytes) -> bool:
    """Tell whether a telnet negotiation comes first, or after a banner."""
    found = _NEGOTIATION.search(greeting)
    return found is not None and (not found.start() or bool(words(greeting)))


def words(greeting: bytes) -> str:
    """Return a greeting as one short line, or nothing if it isn't text."""
    decoded = _NEGOTIATION.sub(b"", greeting).decode(errors="replace")
    legible = [c for c in decoded if c.isspace() or (c.isprintable() and c != "�")]
    text = " ".join("".join(legible).split())
    if len(legible) < 0.8 * len(decoded) or not _TEXT.search(text):
        return ""
    return text if len(text) <= LONGEST_WORDS else f"{text[:LONGEST_WORDS]}…"
