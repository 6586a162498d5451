"""NEC's sensors, which are read through a selector, its diagnosis and its hours."""

from __future__ import annotations

from typing import Any

from .base import Command
from .nec_protocol import NecProtocol
from .values import Range, UnknownCommandError, sized, words

FAN_STATES = words("stopped good fault", none=0xFF)
#: The selector of each kind of sensor.
SELECTORS = {b"0278": "temperature", b"027A": "fan"}
#: The code that the diagnosis gives for each state. A fan's is 80 plus its index.
FAULT_CODES = {"supply_fault": 0x70, "lamp_fault": 0x90, "overheating": 0xA1}
FIRST_FAN, NO_SIGNAL = 0x80, 0xB0
FACTS = {
    "other_temperatures": [44, 51],
    "fan": "good",
    "other_fans": ["good"],
    **dict.fromkeys(FAULT_CODES, False),
    "other_faults": [],
    "operating_hours": 1786,
    "total_hours": 2500,
}


def sensors(display: NecProtocol, key: str) -> list[Any]:
    """Return the reading of every temperature sensor, or of every fan."""
    first = display.state[key]
    return [] if first == "none" else [first, *display.state[f"other_{key}s"]]


def _count(display: NecProtocol, key: str) -> int:
    if key in display.faults.unsupported or not (count := len(sensors(display, key))):
        raise UnknownCommandError
    return count


def selector(key: str) -> tuple[Command, Command]:
    """Return the query and the setter of a selector."""

    def get(display: NecProtocol, _data: bytes) -> bytes:
        _count(display, key)
        return display.pack(display.selected[key])

    def put(display: NecProtocol, data: bytes) -> None:
        number = int.from_bytes(sized(data, 2))
        display.selected[key] = Range(1, _count(display, key)).check(number)

    return Command(f"{key}_selector", get), Command(f"{key}_selector", put)


def _reading(display: NecProtocol, key: str) -> Any:
    """Read the selected sensor. Another controller may then select the next."""
    count = _count(display, key)
    number = Range(1, count).check(display.selected[key])
    if display.faults.selectors_move:
        display.selected = display.selected | {key: number % count + 1}
    return sensors(display, key)[number - 1]


def _get_temperature(display: NecProtocol, _data: bytes) -> bytes:
    return display.pack(round(_reading(display, "temperature") * 2) % 0x10000)


def _get_fan(display: NecProtocol, _data: bytes) -> bytes:
    return display.pack(FAN_STATES.encode(_reading(display, "fan")))


GET_TEMPERATURE = Command("temperature", _get_temperature)
GET_FAN = Command("fan", _get_fan, FAN_STATES)


def diagnosis(*, reports_signal: bool) -> Command:
    """Report a code for each fault, or 00 for none."""

    def run(display: NecProtocol, _data: bytes) -> bytes:
        state, fans = display.state, enumerate(sensors(display, "fan"), FIRST_FAN)
        codes = [code for key, code in FAULT_CODES.items() if state[key]]
        codes += [code for code, fan in fans if fan == "fault"]
        codes += [NO_SIGNAL] if reports_signal and not state["signal"] else []
        return display.hex(bytes(sorted(codes + state["other_faults"]) or [0]))

    return Command("health", run)


def half_hours(key: str) -> Command:
    """Report a running time in half hours, as far as four digits count."""

    def run(display: NecProtocol, _data: bytes) -> bytes:
        return display.pack(min(int(display.state[key] * 2), 0xFFFF))

    return Command(key, run)


def minutes(key: str, *, high: bool) -> Command:
    """Report the high or the low word of a running time in minutes."""

    def run(display: NecProtocol, _data: bytes) -> bytes:
        high_word, low_word = divmod(int(display.state[key] * 60), 0x10000)
        return display.pack(high_word if high else low_word)

    return Command(key, run)
