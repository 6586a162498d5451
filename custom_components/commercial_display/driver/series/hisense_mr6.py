"""Hisense MR6DE touch displays: the M series with their own inputs."""

from dataclasses import replace

from ..table import Sources
from . import hisense
from .hisense_m import FIRST_EDITION as M

# HDMI 1 and HDMI 2 are on the display's side.
_INPUTS = {
    "HDMI 1": 0x24,
    "HDMI 2": 0x25,
    "Front HDMI": 0x1A,
    "USB-C": 0x1C,
    "PC": 0x0C,
}
_STATUS_SOURCES = {
    0x0500: "Android",
    0x0501: "PC",
    0x0506: "HDMI 1",
    0x0507: "HDMI 2",
    0x0508: "Front HDMI",
    0x0509: "USB-C",
}

SERIES = replace(
    M,
    id="hisense_mr6",
    name="Hisense MR6",
    models="MR6",
    rows=(*M.rows, hisense.source(_INPUTS)),
    sources=Sources(_STATUS_SOURCES),
)
