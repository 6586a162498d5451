"""Hisense M."""

# ruff: noqa: E501

from ..rows import Command, Guide, Query, action, switch
from . import ddff

# fmt: off
COMMANDS = [
    Command("Backlight auto adjust", switch("auto_backlight", "on"), "DD FF 00 07 C1 34 00 00 01 00 F3 BB CC"),
    Command("Backlight auto adjust", switch("auto_backlight", "off"), "DD FF 00 07 C1 34 00 00 01 01 F2 BB CC"),
    # The guide frames this reply as a request.
    Command("Static IP", action("set_static_ip", ip_address="10.16.150.225", subnet_mask="255.255.248.0", gateway="10.16.144.1", dns="10.16.144.2", confirm=True),
            "DD FF 00 16 C1 1B 30 00 01 0A 10 96 E1 FF FF F8 00 0A 10 90 01 0A 10 90 02 6B BB CC",
            script={
                "DD FF 00 16 C1 1B 30 00 01 0A 10 96 E1 FF FF F8 00 0A 10 90 01 0A 10 90 02 6B BB CC": "DD FF 00 16 C1 1B 30 00 01 0A 10 96 E1 FF FF F8 00 0A 10 90 01 0A 10 90 02 6B BB CC",
                "DD FF 00 06 C1 1B 20 00 01 FD BB CC": "AB AB 00 16 C1 1B 20 00 01 0A 10 96 E1 FF FF F8 00 0A 10 90 01 0A 10 90 02 7B CD CD",
            }),
]

QUERIES = [
    Query("Status", "DD FF 00 06 C1 28 00 00 01 EE BB CC", ddff.STATUS_REPLIES),
    Query("Screen status", "DD FF 00 06 C1 32 00 00 01 F4 BB CC", {
        "AB AB 00 07 C1 32 00 00 01 00 F5 CD CD": {"screen": "off"},
        "AB AB 00 07 C1 32 00 00 01 01 F4 CD CD": {"screen": "on"},
    }),
    # Its codes have no known names, so the status reply names the source.
    Query("Source", "DD FF 00 06 C1 1A 00 00 01 DC BB CC", {
        "AB AB 00 09 C1 1A 00 00 01 05 03 03 D6 CD CD": {"display.source": "PC"},
    }),
    Query("Backlight", "DD FF 00 06 C1 3E 00 00 01 F8 BB CC", {
        "AB AB 00 08 C1 3E 00 00 01 06 1E EE CD CD": {"backlight_mode": "custom", "backlight": "30"},
        "AB AB 00 08 C1 3E 00 00 01 06 64 94 CD CD": {"backlight_mode": "custom", "backlight": "100"},
        "AB AB 00 07 C1 3E 00 00 01 01 F8 CD CD": {"backlight_mode": "bright", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 00 01 02 FB CD CD": {"backlight_mode": "soft", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 00 01 03 FA CD CD": {"backlight_mode": "auto", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 00 01 04 FD CD CD": {"backlight_mode": "stereo", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 00 01 05 FC CD CD": {"backlight_mode": "comfort", "backlight": "unknown"},
    }),
    Query("MAC address", "DD FF 00 06 C1 6C 00 00 01 AA BB CC", {
        "AB AB 00 0E C1 6C 00 00 01 00 22 64 7E 2C 82 01 02 37 CD CD": {"mac_address": "00:22:64:7e:2c:82"},
    }),
    ddff.STANDBY,
]
# fmt: on


def acknowledgement(frame):
    """Remote keys get no reply."""
    return None if "C1 17 00 00" in frame else ddff.echo(frame)


GUIDE = Guide(
    series="hisense_m",
    commands=ddff.COMMANDS + ddff.MORE_COMMANDS + COMMANDS + ddff.SCREEN,
    queries=ddff.QUERIES + ddff.MORE_QUERIES + QUERIES,
    acknowledgement=acknowledgement,
)
