"""Hisense WR, whose table is the M series' apart from the screen setter."""

# ruff: noqa: E501

from ..rows import Command, Guide, switch
from . import ddff, hisense_m

# fmt: off
SCREEN = [
    Command("Screen off", switch("screen", "off"), "DD FF 00 07 C1 31 00 00 01 01 F7 BB CC"),
    Command("Screen on", switch("screen", "on"), "DD FF 00 07 C1 31 00 00 01 00 F6 BB CC"),
]
# fmt: on

GUIDE = Guide(
    series="hisense_wr",
    commands=ddff.COMMANDS + ddff.MORE_COMMANDS + hisense_m.COMMANDS + SCREEN,
    queries=hisense_m.GUIDE.queries,
    acknowledgement=hisense_m.acknowledgement,
)
