"""Checked changes to a display, for input that a person or a script typed."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import fields
from functools import partial
import json
import math
import struct
from typing import Any

from .displays import Display
from .displays.values import Choice, State, mac_bytes

SWITCH_WORDS = {"on": True, "true": True, "off": False, "false": False}
#: What a reply to a nonsensical state can fail with.
STATE_ERRORS = (
    ValueError,
    TypeError,
    LookupError,
    AttributeError,
    OverflowError,
    struct.error,
)
#: Data for queries that need some: a slot, a level or a selector.
SELECTORS = [bytes([number]) for number in range(8)] + [b"000", b"Y00", b"H00"]


def find_display(displays: Sequence[Display], text: str) -> Display:
    """Return the display with the ID that the text spells."""
    for display in displays:
        if str(display.display_id) == text:
            return display
    raise LookupError(f"There is no display {text}")


def parse_value(display: Display, key: str, text: str) -> Any:
    """Read typed text as the kind of value that the state holds."""
    current = display.mains if key == "mains" else display.state.get(key)
    if isinstance(current, bool):
        return SWITCH_WORDS.get(text.lower(), text)
    if isinstance(current, str):
        return text
    try:
        return json.loads(text)
    except ValueError:
        return text


def _amount(kind: type[int | float], text: str) -> float:
    if not 0 <= (number := kind(text)) < math.inf:
        raise ValueError(text)
    return number


def _source_codes(text: str) -> dict[str, bytes]:
    pairs = (pair.split(":") for pair in text.split(","))
    return {source: bytes.fromhex(code) for source, code in pairs}


#: How to read each kind of fault, and an example of it.
FAULT_READERS: dict[type, tuple[Callable[[str], object], str]] = {
    bool: (lambda text: SWITCH_WORDS[text.lower()], "on"),
    int: (partial(_amount, int), "2"),
    float: (partial(_amount, float), "0.5"),
    bytes: (bytes.fromhex, "00FF"),
    set: (lambda text: set(text.split(",")), "volume,mute"),
    dict: (_source_codes, "HDMI 1:0505,VGA:0801"),
}


def set_fault(display: Display, text: str) -> None:
    """Set a fault from NAME=VALUE, or switch it on from its name alone."""
    name, has_value, value = text.partition("=")
    names = sorted(fault.name for fault in fields(display.faults) if fault.init)
    if name not in names:
        raise ValueError(f"There is no fault {name}; choose from {', '.join(names)}")
    kind = type(getattr(display.faults, name))
    read, example = FAULT_READERS[kind]
    usage = f"Give this fault as in {name}={example}"
    if not has_value and kind is not bool:
        raise ValueError(usage)
    try:
        setattr(display.faults, name, read(value) if has_value else True)
    except (ValueError, KeyError):
        raise ValueError(usage) from None


def set_state(display: Display, text: str) -> None:
    """Set a state from KEY=VALUE."""
    key, has_value, value = text.partition("=")
    if not has_value:
        raise ValueError("Give a state as in volume=30")
    apply_changes(display, {key: parse_value(display, key, value)})


def apply_changes(display: Display, changes: Mapping[str, Any]) -> None:
    """Make all of the changes, or raise ValueError and make none."""
    for key, value in changes.items():
        _check(display, key, value)
    for key, value in changes.items():
        if key == "mains":
            display.mains = value
        else:
            display.state[key] = value


def _check(display: Display, key: str, value: Any) -> None:
    state = display.state | {"mains": display.mains}
    if key not in state:
        raise ValueError(f"There is no {key}; choose from {', '.join(sorted(state))}")
    if state[key] is not None and type(value) is not type(state[key]):
        raise ValueError(f"{key} takes a value like {json.dumps(state[key])}")
    for command in (*display.queries.values(), *display.setters.values()):
        if command.name == key and (values := command.values):
            if key == "source" and isinstance(values, Choice):
                others = (display.builtin_source, *display.faults.select_source_codes)
                values = Choice({**values.codes, **dict.fromkeys(others, 0)})
            values.check(value)
            return
    if _answers(display, {key: value}) < _answers(display, {}):
        raise ValueError(f"{json.dumps(value)} is not a valid {key}")


def _answers(display: Display, changes: Mapping[str, Any]) -> int:
    """Count the queries that a copy of the display can answer after the changes."""
    trial = copy(display)
    # Some queries are answered only while the display is on, or is part of a wall.
    switched_on = {"power": True, "wall_enabled": True}
    trial.state = State(display.state | dict(changes) | switched_on)
    count = 0
    for command in trial.queries.values():
        for data in SELECTORS:
            try:
                mac_bytes(trial.state["mac"])
                command.run(trial, data)
            except STATE_ERRORS:
                continue
            count += 1
    return count
