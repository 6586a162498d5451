"""NEC's sources, of which a model has a few."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from .base import Command
from .nec_protocol import NecProtocol
from .values import Choice, sized

SOURCES = Choice(
    {
        "HDMI 1": 0x11,
        "HDMI 2": 0x12,
        "HDMI 3": 0x82,
        "HDMI 4": 0x83,
        "DisplayPort": 0x0F,
        "DisplayPort 2": 0x10,
        "DisplayPort 3": 0x80,
        "DVI": 0x03,
        "DVI 2": 0x04,
        "OPS": 0x0D,
        "USB-C": 0x89,
        "Media Player": 0x87,
        "Compute Module": 0x88,
        "USB": 0x14,
        "VGA": 0x01,
        "RGB/HV": 0x02,
        "AV": 0x05,
        "AV 2": 0x06,
        "S-Video": 0x07,
        "TV": 0x0A,
        "Component": 0x0C,
        "Component 2": 0x0E,
    }
)


def fitted(display: NecProtocol) -> dict[str, int]:
    """Return the code of each source that this unit has."""
    faults = display.faults
    codes = {name: SOURCES.encode(name) for name in display.state["fitted_sources"]}
    codes |= {name: code[-1] for name, code in faults.select_source_codes.items()}
    return {
        name: one for name, one in codes.items() if name not in faults.missing_sources
    }


def _get_source(display: NecProtocol, _data: bytes) -> bytes:
    return display.report_source(SOURCES.encode)


def _get_list(display: NecProtocol, data: bytes) -> bytes:
    if data != b"\0":
        raise ValueError("Unknown selector")
    codes = fitted(display).values()
    return display.hex(bytes([0, 0, len(codes), *codes]))


GET_SOURCE = Command("source", _get_source, SOURCES)
GET_LIST = Command("fitted_sources", _get_list)


def select(
    aliases: Mapping[int, str] | None = None, without: Collection[str] = ()
) -> Command:
    """Select a source, perhaps by a second code, and perhaps not every one."""

    def run(display: NecProtocol, data: bytes) -> None:
        code, codes = int.from_bytes(sized(data, 2)), fitted(display)
        name = (aliases or {}).get(code) or Choice(codes).decode(code)
        if name in without or name not in codes:
            raise ValueError(f"This code doesn't select {name}")
        display.change("source", name)

    return Command("source", run, SOURCES)
