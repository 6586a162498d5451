"""Gives a simulated display the state that a download reports."""

from __future__ import annotations

from contextlib import suppress

from ..displays import Display
from ..editing import apply_changes
from .download import Recording
from .lg_and_nec import seed_from_replies

REDACTED = "**REDACTED**"
#: The simulator's names for the integration's keys, where some series has another.
NAMES = {
    "anti_burn_in": "pixel_shift",
    "keypad": "buttons",
    "keypad_and_remote": "buttons_and_remote",
    "mac_address": "mac",
    "serial_number": "serial",
    "serial_port_id": "display_id",
    "speakers": "speaker",
}


def seed(display: Display, recording: Recording) -> None:
    """Take over each value that the series can hold. The display stays on."""
    for key, value in recording.values.items():
        name = key if key in display.state else NAMES.get(key, key)
        if name in display.state.keys() - {"power"} and value not in (None, REDACTED):
            with suppress(ValueError, OverflowError):
                apply_changes(display, {name: value})
    seed_from_replies(display, recording)
    # A hidden MAC is made up, but one that was of no use must stay so.
    macs = [value for key, value in recording.values.items() if "mac_address" in key]
    if macs and not any(macs):
        display.state["mac"] = "00:00:00:00:00:00"
    for key in recording.unsupported:
        display.faults.unsupported |= {key, NAMES.get(key, key)}
    swapped = recording.settings.get("swapped")
    if isinstance(swapped, list):
        display.faults.swapped_screen = "screen" in swapped
        display.faults.swapped_auto_backlight = "auto_backlight" in swapped
    _seed_findings(display, recording)


def _seed_findings(display: Display, recording: Recording) -> None:
    """Take over what was found out about the unit, and that no one reply shows."""
    check = recording.settings.get("check")
    found = check if isinstance(check, dict) else {}
    key = "answers_in_standby_on_lan" if display.lan else "answers_in_standby"
    answers = recording.learned.get(key, found.get("answers_in_standby"))
    display.faults.silent_in_standby = answers is False
    display.faults.lan_alive_in_standby = display.lan and answers is True
    display.faults.screen_has_no_effect = found.get("screen") == "ignored"
