"""Hisense WR6CE and WR6BE touch displays: the M series with their own inputs."""

from dataclasses import replace

from ..framing import DDFF_WITH_SHORT
from ..table import Sources
from . import hisense
from .hisense_m import FIRST_EDITION as M

_INPUTS = {
    "Front HDMI": 0x05,
    "Side HDMI": 0x06,
    "DisplayPort": 0x0C,
    "USB-C": 0x0B,
    "VGA": 0x07,
    "OPS": 0x04,
}
# The status reply is documented with the M's inputs. Nothing says which of them stand
# for the two HDMI inputs and USB-C, so those codes are learned on each display.
_STATUS_SOURCES = {
    0x0500: "Android",
    0x0501: "OPS",
    0x0503: "DisplayPort",
    0x0801: "VGA",
}

SERIES = replace(
    M,
    id="hisense_wr6",
    name="Hisense WR6",
    framing=DDFF_WITH_SHORT,
    models="WR6",
    rows=(*M.rows, hisense.source(_INPUTS)),
    sources=Sources(_STATUS_SOURCES),
    fallbacks={
        # The user manual has power-on and power-off as short frames.
        "C1 15 00 00 BB BB": "A1 00 00 00",
        "C1 15 00 00 AA AA": "A1 01 00 00",
        **hisense.LATER_SOURCE_SELECT,
    },
)
