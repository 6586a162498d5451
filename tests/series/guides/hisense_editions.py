"""Hisense WR6, MR6, WE3 and OP: the M's or the DM's rows, with inputs of their own.

The WR6 and MR6 codes are from the notes in Rod Driscoll's Q-SYS plugin, and from the
AI4AV catalog's machine summary of Hisense's guide v1.5. The OP's are from the OpenAVC
driver, which was written from the 55OP90FE manual. The WE3's are from
zimmra/Hisense-Touch-Input-Switcher, and otherwise the MR6's.
"""

# ruff: noqa: E501

from dataclasses import replace

from ..rows import Command, Query, source
from . import ddff, hisense_dm, hisense_m

# fmt: off
WR6_INPUTS = [
    Command("OPS input", source("OPS"), "DD FF 00 07 C1 08 00 00 01 04 CB BB CC"),
    Command("Front HDMI input", source("Front HDMI"), "DD FF 00 07 C1 08 00 00 01 05 CA BB CC"),
    Command("Side HDMI input", source("Side HDMI"), "DD FF 00 07 C1 08 00 00 01 06 C9 BB CC"),
    Command("VGA input", source("VGA"), "DD FF 00 07 C1 08 00 00 01 07 C8 BB CC"),
    Command("USB-C input", source("USB-C"), "DD FF 00 07 C1 08 00 00 01 0B C4 BB CC"),
    Command("DisplayPort input", source("DisplayPort"), "DD FF 00 07 C1 08 00 00 01 0C C3 BB CC"),
]
WR6_STATUS = {
    "AB AB 00 0C C1 28 00 00 01 14 05 01 00 00 01 F5 CD CD": {"display": "on", "display.source": "OPS"},
    "AB AB 00 0C C1 28 00 00 01 14 05 03 00 00 01 F7 CD CD": {"display": "on", "display.source": "DisplayPort"},
    "AB AB 00 0C C1 28 00 00 01 14 08 01 00 00 01 F8 CD CD": {"display": "on", "display.source": "VGA"},
    # The M's HDMI 1 could be either of the WR6's HDMI inputs.
    "AB AB 00 0C C1 28 00 00 01 14 05 05 00 00 01 F1 CD CD": {"display": "on", "display.source": None},
}

MR6_INPUTS = [
    Command("PC input", source("PC"), "DD FF 00 07 C1 08 00 00 01 0C C3 BB CC"),
    Command("Front HDMI input", source("Front HDMI"), "DD FF 00 07 C1 08 00 00 01 1A D5 BB CC"),
    Command("USB-C input", source("USB-C"), "DD FF 00 07 C1 08 00 00 01 1C D3 BB CC"),
    Command("HDMI 1 input", source("HDMI 1"), "DD FF 00 07 C1 08 00 00 01 24 EB BB CC"),
    Command("HDMI 2 input", source("HDMI 2"), "DD FF 00 07 C1 08 00 00 01 25 EA BB CC"),
]
MR6_STATUS = {
    "AB AB 00 0C C1 28 00 00 01 14 05 01 00 00 01 F5 CD CD": {"display": "on", "display.source": "PC"},
    "AB AB 00 0C C1 28 00 00 01 14 05 06 00 00 01 F2 CD CD": {"display": "on", "display.source": "HDMI 1"},
    "AB AB 00 0C C1 28 00 00 01 14 05 07 00 00 01 F3 CD CD": {"display": "on", "display.source": "HDMI 2"},
    "AB AB 00 0C C1 28 00 00 01 14 05 08 00 00 01 FC CD CD": {"display": "on", "display.source": "Front HDMI"},
    "AB AB 00 0C C1 28 00 00 01 14 05 09 00 00 01 FD CD CD": {"display": "on", "display.source": "USB-C"},
}

WE3_INPUTS = [
    Command("PC input", source("PC"), "DD FF 00 07 C1 08 00 00 01 0C C3 BB CC"),
    Command("HDMI 3 input", source("HDMI 3"), "DD FF 00 07 C1 08 00 00 01 1A D5 BB CC"),
    Command("USB-C 1 input", source("USB-C 1"), "DD FF 00 07 C1 08 00 00 01 1C D3 BB CC"),
    Command("USB-C 2 input", source("USB-C 2"), "DD FF 00 07 C1 08 00 00 01 1D D2 BB CC"),
    Command("HDMI 1 input", source("HDMI 1"), "DD FF 00 07 C1 08 00 00 01 24 EB BB CC"),
    Command("HDMI 2 input", source("HDMI 2"), "DD FF 00 07 C1 08 00 00 01 25 EA BB CC"),
]
WE3_STATUS = {
    "AB AB 00 0C C1 28 00 00 01 14 05 01 00 00 01 F5 CD CD": {"display": "on", "display.source": "PC"},
    "AB AB 00 0C C1 28 00 00 01 14 05 06 00 00 01 F2 CD CD": {"display": "on", "display.source": "HDMI 1"},
    "AB AB 00 0C C1 28 00 00 01 14 05 07 00 00 01 F3 CD CD": {"display": "on", "display.source": "HDMI 2"},
    "AB AB 00 0C C1 28 00 00 01 14 05 08 00 00 01 FC CD CD": {"display": "on", "display.source": "HDMI 3"},
    "AB AB 00 0C C1 28 00 00 01 14 05 09 00 00 01 FD CD CD": {"display": "on", "display.source": "USB-C 1"},
}

OP_INPUTS = [
    Command("HDMI 3 input", source("HDMI 3"), "DD FF 00 07 C1 08 00 00 01 12 DD BB CC"),
    Command("HDBaseT input", source("HDBaseT"), "DD FF 00 07 C1 08 00 00 01 2A E5 BB CC"),
    Command("HDMI 1 input", source("HDMI 1"), "DD FF 00 07 C1 08 00 00 01 0E C1 BB CC"),
    Command("HDMI 2 input", source("HDMI 2"), "DD FF 00 07 C1 08 00 00 01 0F C0 BB CC"),
]
OP_STATUS = {
    "AB AB 00 0C C1 28 00 00 01 14 05 05 00 00 01 F1 CD CD": {"display": "on", "display.source": "HDMI 1"},
    "AB AB 00 0C C1 28 00 00 01 14 05 04 00 00 01 F0 CD CD": {"display": "on", "display.source": "HDMI 2"},
    "AB AB 00 0C C1 28 00 00 01 14 05 0B 00 00 01 FF CD CD": {"display": "on", "display.source": "HDMI 3"},
    "AB AB 00 0C C1 28 00 00 01 14 05 2A 00 00 01 DE CD CD": {"display": "on", "display.source": "HDBaseT"},
}

# No reply to Query Source has a known name, so the status reply names the source.
QUERY_SOURCE = Query("Source", "DD FF 00 06 C1 1A 00 00 01 DC BB CC", {
    "AB AB 00 08 C1 1A 00 00 01 05 06 D1 CD CD": {"display": "on"},
})
# fmt: on


def edition(guide, series, inputs, status):
    """Return a guide with other inputs."""
    commands = [each for each in guide.commands if not each.row.endswith(" input")]
    queries = [each for each in guide.queries if each.row not in ("Status", "Source")]
    own = [Query("Status", ddff.STANDBY.frame, status), QUERY_SOURCE, ddff.STANDBY]
    return replace(
        guide, series=series, commands=commands + inputs, queries=queries + own
    )


GUIDES = [
    edition(hisense_m.GUIDE, "hisense_wr6", WR6_INPUTS, WR6_STATUS),
    edition(hisense_m.GUIDE, "hisense_mr6", MR6_INPUTS, MR6_STATUS),
    edition(hisense_dm.GUIDE, "hisense_op", OP_INPUTS, OP_STATUS),
    edition(hisense_m.GUIDE, "hisense_we3", WE3_INPUTS, WE3_STATUS),
]
