"""Philips' sources: the old codes and the new, the list of those fitted, playlists."""

from __future__ import annotations

from . import sicp_commands as sicp
from .base import Display
from .commands import read_source
from .philips_versions import is_old, version
from .values import Choice, Range, sized

USUAL = sicp.INPUTS | {
    "CMND Web": 0x1D,
    "Home": 0x1E,
    "USB-C": 0x1F,
    "USB-C 2": 0x25,
    "Kiosk": 0x20,
    "Cast": 0x23,
}
RARE = {
    "S-Video": 0x02,
    "DVI Card": 0x09,
    "VGA 2": 0x1A,
    "VGA 3": 0x1B,
    "Whiteboard": 0x1C,
    "Smart Info": 0x21,
    "TV": 0x22,
    "Interact": 0x24,
}
SOURCES = Choice(USUAL | RARE)
USUALLY_FITTED = list(USUAL)
#: Before 1.88: the type and number that select a source, and the code that reports it.
OLD = {
    "HDMI 1": (0x0900, 0x0A),
    "HDMI 2": (0x0501, 0x09),
    "DisplayPort": (0x0701, 0x0D),
    "DisplayPort 2": (0x0600, 0x11),
    "DVI": (0x0901, 0x0B),
    "DVI Card": (0x0700, 0x0C),
    "VGA": (0x0500, 0x08),
    "OPS": (0x0800, 0x0E),
    "USB": (0x0801, 0x0F),
    "USB 2": (0x0601, 0x10),
    "Video": (0x0100, 0x01),
    "S-Video": (0x0101, 0x02),
    "Component": (0x0300, 0x06),
}
OLD_SELECTS = {name: select for name, (select, _) in OLD.items()}
OLD_REPORTS = Choice({name: report for name, (_, report) in OLD.items()})
SWAPPED_SELECTS = {"DisplayPort 2": 0x0601, "USB 2": 0x0600}
FIRST_WITH_PLAYLISTS = 2.01
#: What stands in place of the playlist before then. It is made up, and means nothing.
NO_PLAYLIST_YET = 0x01
LABEL_SHOWN = b"\x01\x00"


def reported_codes(display: Display) -> Choice:
    """Return the codes in replies. That old schedules use them too is a guess."""
    return OLD_REPORTS if is_old(display) else SOURCES


def playlists(display: Display) -> Range:
    """Return the playlists: none, the seven stored ones and, later, USB autoplay."""
    return Range(0, 8 if version(display) >= 2.05 else 7)


def get_source(display: Display, data: bytes) -> bytes:
    """Report the source, and the playlist in use."""
    code = read_source(reported_codes(display)).run(display, data) or b""
    if is_old(display):
        return b"\xfd" + code + LABEL_SHOWN
    playlist = 0
    if version(display) < FIRST_WITH_PLAYLISTS:
        playlist = NO_PLAYLIST_YET
    elif display.state["source"] in sicp.PLAYLIST_SOURCES:
        playlist = display.state["playlist"]
    return code + bytes([playlist]) + LABEL_SHOWN


def set_source(display: Display, data: bytes) -> None:
    """Select a source and its playlist, or on an old unit a type and a number."""
    sized(data, 4)
    if is_old(display):
        swapped = SWAPPED_SELECTS if display.faults.swapped_old_sources else {}
        selects = Choice(OLD_SELECTS | swapped)
        display.select_source(
            data[:2], lambda code: selects.decode(int.from_bytes(code))
        )
        return
    fitted = Choice(
        {name: SOURCES.encode(name) for name in display.state["fitted_sources"]}
    )
    source = display.selected_source(data[:1], lambda code: fitted.decode(code[0]))
    playlist = 0
    if source in sicp.PLAYLIST_SOURCES and version(display) >= FIRST_WITH_PLAYLISTS:
        playlist = playlists(display).decode(data[1])
    display.change("source", source)
    if display.state["source"] == source:
        display.state["playlist"] = playlist


def get_fitted(display: Display, _data: bytes) -> bytes:
    """Report a count, and the code of each source that can be selected."""
    faults = display.faults
    codes = {name: SOURCES.encode(name) for name in display.state["fitted_sources"]}
    codes |= {name: code[0] for name, code in faults.select_source_codes.items()}
    fitted = [
        code for name, code in codes.items() if name not in faults.missing_sources
    ]
    return bytes([len(fitted), *fitted])
