"""Hisense WE3FE touch displays: the MR6 with other inputs and a network port."""

from dataclasses import replace

from ..table import Sources
from . import hisense
from .hisense_mr6 import SERIES as MR6

# HDMI 3 and USB-C 2 are on the display's front.
_INPUTS = {
    "HDMI 1": 0x24,
    "HDMI 2": 0x25,
    "HDMI 3": 0x1A,
    "USB-C 1": 0x1C,
    "USB-C 2": 0x1D,
    "PC": 0x0C,
}
_MR6_NAMES = {"Front HDMI": "HDMI 3", "USB-C": "USB-C 1"}
# Its status codes are not known. The MR6's stand until others are learned.
_STATUS_SOURCES = {
    code: _MR6_NAMES.get(name, name) for code, name in MR6.sources.codes.items()
}

SERIES = replace(
    MR6,
    id="hisense_we3",
    name="Hisense WE3",
    lan_port=8000,
    # Nothing says that it can be woken over the network.
    lan_standby=False,
    models="WE3",
    rows=(*MR6.rows, hisense.source(_INPUTS)),
    sources=Sources(_STATUS_SOURCES, aliases=_MR6_NAMES),
)
