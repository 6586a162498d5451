"""What a replay of an LG or an NEC needs beyond the values in a download.

Each make is one series to the integration and several to the simulator, so the unit's
answers choose among them. The two also name many values differently. But a reply holds
its value as the setter takes it, so the recorded replies can be given back as commands.
"""

from __future__ import annotations

from contextlib import suppress
import re

from ..displays import Display, lg_sources, nec_sources
from ..displays.lg_protocol import READ, LgProtocol
from ..displays.nec_protocol import GET, SET, NecProtocol
from ..framing import Request
from .download import Recording

_LG_DATA = re.compile(rb"OK((?:[0-9a-f]{2})+)x", re.IGNORECASE)
_NEC_MESSAGE = re.compile(rb"\x02((?:[0-9a-f]{2})+)\x03", re.IGNORECASE)
#: The setter that takes what each of these queries gives: locks and schedules.
_NEC_SETTERS = {b"ACA32": b"ACA33", b"AC221": b"AC222", b"AC23D": b"AC23E"}
#: The codes that only some NEC models have for an input.
_OTHER_NEC_CODES = {0x13: "HDMI 3", 0x09: "TV"}
#: The integration's keys for some of what LG signage reports, and a TV does not.
_SIGNAGE_READINGS = ("model", "operating_hours", "picture_mode", "temperature")


def simulated_series(series: str, recording: Recording) -> str:
    """Return the simulator's series that is most like a recorded unit."""
    values, lacking = recording.values, recording.unsupported
    if series == "lg_signage" and "names_its_model" in lacking:
        is_signage = any(values.get(key) is not None for key in _SIGNAGE_READINGS)
        return series if is_signage else "lg_hotel_tv"
    if series == "nec" and "has_events" in lacking:
        return "nec_g1" if "names_its_firmware" in lacking else "nec_g3"
    return "nec_m751" if series == "nec" and values.get("has_14_events") else series


def seed_from_replies(display: Display, recording: Recording) -> None:
    """Give an LG or an NEC the unit's inputs, and each value that it last reported."""
    if isinstance(display, LgProtocol):
        _seed_lg_inputs(display, recording)
        as_setter = _as_lg_setter
    elif isinstance(display, NecProtocol):
        _seed_nec_inputs(display, recording)
        as_setter = _as_nec_setter
    else:
        return
    framing = display.framing
    for frame, history in recording.histories.items():
        request = framing.pattern.fullmatch(frame) and framing.parse(frame)
        reply = history.last_reply and history.last_reply.received
        if not (request and reply and display.is_query(request)):
            continue
        code, data = as_setter(request, reply)
        setter = display.setters.get(code)
        if setter and data and setter.name in {*display.state, "locks"} - {"power"}:
            with suppress(ValueError):
                setter.run(display, data)


def raise_fan_fault(display: Display, recording: Recording) -> None:
    """Fail an NEC's first fan. Its fans share a query, whose last reply may be good."""
    if isinstance(display, NecProtocol) and recording.values.get("fan_fault") is True:
        display.state["fan"] = "fault"


def _as_lg_setter(query: Request, reply: bytes) -> tuple[bytes, bytes]:
    """The reply repeats any sub-command, which follows the command's two letters."""
    found = _LG_DATA.search(reply)
    data = bytes.fromhex(found[1].decode()) if found and query.data[0] == READ else b""
    return query.command, data[len(query.command) - 2 :]


def _nec_message(reply: bytes | None) -> bytes:
    found = _NEC_MESSAGE.search(reply or b"")
    return bytes.fromhex(found[1].decode()) if found else b""


def _as_nec_setter(query: Request, reply: bytes) -> tuple[bytes, bytes]:
    """A get's value follows its maximum, and a command's fields follow its code."""
    message = _nec_message(reply)
    if query.command.startswith(GET):
        return SET + query.command[1:], message[6:8]
    return _NEC_SETTERS.get(query.command, b""), message[2:]


def _is_code(value: object) -> bool:
    return isinstance(value, int) and 0 <= value <= 0xFF


def _seed_lg_inputs(display: LgProtocol, recording: Recording) -> None:
    """Give each input the code that it last reported."""
    display.faults.older_model = "names_its_model" in recording.unsupported
    in_kelvin = recording.values.get("color_in_kelvin")
    display.faults.color_temperature_to_100 = in_kelvin is False
    reported = recording.values.get("input_codes")
    for name, code in reported.items() if isinstance(reported, dict) else ():
        if name not in lg_sources.PC_CODES or not _is_code(code):
            continue
        if code == lg_sources.PC_CODES[name]:
            display.state["pc_inputs"] = sorted([*display.state["pc_inputs"], name])
        elif code != lg_sources.SIGNAGE.encode(name):
            display.faults.select_source_codes[name] = bytes([code])


def _seed_nec_inputs(display: NecProtocol, recording: Recording) -> None:
    """Fit the inputs that the unit lists, or else add those that it was seen on."""
    listed = recording.values.get("source_list")
    codes = [*filter(_is_code, listed)] if isinstance(listed, list) else []
    fitted = [] if codes else [*display.state["fitted_sources"]]
    display.faults.lists_sources = bool(codes)
    for frame, history in recording.histories.items():
        is_about_source = frame[8:12] in (b"0060", b"1106")
        if is_about_source and history.last_reply:
            codes += _nec_message(history.last_reply.received)[7:8]
    names = {code: name for name, code in nec_sources.SOURCES.codes.items()}
    fitted += [names[code] for code in codes if code in names]
    display.state["fitted_sources"] = [*dict.fromkeys(fitted)]
    for code in _OTHER_NEC_CODES.keys() & codes:
        display.faults.select_source_codes[_OTHER_NEC_CODES[code]] = bytes([code])
