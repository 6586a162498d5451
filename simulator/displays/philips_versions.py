"""The versions of Philips' SICP, which decide what a display's bytes mean."""

from __future__ import annotations

import re

from .base import Display

FIRST_WITH_GROUP = 1.86
#: Sources and locks got their present codes in this version.
FIRST_WITH_NEW_CODES = 1.88
#: The first version that has each command.
FIRST_VERSIONS = {
    "factory_reset": 1.85,
    "info": 1.88,
    "led_strips": 1.97,
    "mute": 2.00,
    "eco_mode": 2.00,
    "reboot": 2.02,
    "screen": 2.03,
    "picture_mode": 2.03,
    "signal": 2.03,
    "fitted_sources": 2.05,
    "wake_on_lan": 2.07,
    "clock": 2.07,
    "date": 2.07,
    "time_sync": 2.07,
    "av_mute": 2.09,
    "mac": 2.10,
}


def version(display: Display) -> float:
    """Return the first number in the version's text. Text without one plays 1.88."""
    number = re.search(r"\d+(\.\d+)?", display.state["protocol_version"])
    return float(number[0]) if number else FIRST_WITH_NEW_CODES


def is_old(display: Display) -> bool:
    """Tell whether a display has the old sources and locks."""
    return version(display) < FIRST_WITH_NEW_CODES
