"""Hisense BM and GM60."""

# ruff: noqa: E501

from dataclasses import replace

from ..rows import Command, Guide, Query, action, number, select, switch
from . import ddff

# fmt: off
COMMANDS = [
    Command("Screen off", switch("screen", "off"), "DD FF 00 07 C1 31 00 01 01 00 F7 BB CC"),
    Command("Screen on", switch("screen", "on"), "DD FF 00 07 C1 31 00 01 01 01 F6 BB CC"),
    Command("Backlight", number("backlight", 0), "DD FF 00 08 C1 32 00 02 01 06 00 FE BB CC"),
    Command("Backlight", number("backlight", 32), "DD FF 00 08 C1 32 00 02 01 06 20 DE BB CC"),
    Command("Backlight", number("backlight", 100), "DD FF 00 08 C1 32 00 02 01 06 64 9A BB CC"),
    Command("Backlight", select("backlight_mode", "bright"),
            "DD FF 00 08 C1 32 00 02 01 01 20 D9 BB CC",
            script={"DD FF 00 06 C1 3E 00 01 01 F9 BB CC": "AB AB 00 08 C1 3E 00 01 01 06 20 D1 CD CD"}),
    Command("Backlight", select("backlight_mode", "soft"),
            "DD FF 00 08 C1 32 00 02 01 02 20 DA BB CC",
            script={"DD FF 00 06 C1 3E 00 01 01 F9 BB CC": "AB AB 00 08 C1 3E 00 01 01 06 20 D1 CD CD"}),
    Command("Backlight", select("backlight_mode", "auto"),
            "DD FF 00 08 C1 32 00 02 01 03 20 DB BB CC",
            script={"DD FF 00 06 C1 3E 00 01 01 F9 BB CC": "AB AB 00 08 C1 3E 00 01 01 06 20 D1 CD CD"}),
    Command("Backlight", select("backlight_mode", "stereo"),
            "DD FF 00 08 C1 32 00 02 01 04 20 DC BB CC",
            script={"DD FF 00 06 C1 3E 00 01 01 F9 BB CC": "AB AB 00 08 C1 3E 00 01 01 06 20 D1 CD CD"}),
    Command("Backlight", select("backlight_mode", "comfort"),
            "DD FF 00 08 C1 32 00 02 01 05 20 DD BB CC",
            script={"DD FF 00 06 C1 3E 00 01 01 F9 BB CC": "AB AB 00 08 C1 3E 00 01 01 06 20 D1 CD CD"}),
    Command("Backlight", select("backlight_mode", "custom"),
            "DD FF 00 08 C1 32 00 02 01 06 20 DE BB CC",
            script={"DD FF 00 06 C1 3E 00 01 01 F9 BB CC": "AB AB 00 08 C1 3E 00 01 01 06 20 D1 CD CD"}),
    Command("Color temperature", select("color_temperature", "normal"), "DD FF 00 07 C1 39 00 00 01 00 FE BB CC"),
    Command("Color temperature", select("color_temperature", "cool"), "DD FF 00 07 C1 39 00 00 01 01 FF BB CC"),
    Command("Color temperature", select("color_temperature", "slightly_cool"), "DD FF 00 07 C1 39 00 00 01 02 FC BB CC"),
    Command("Color temperature", select("color_temperature", "slightly_warm"), "DD FF 00 07 C1 39 00 00 01 03 FD BB CC"),
    Command("Color temperature", select("color_temperature", "warm"), "DD FF 00 07 C1 39 00 00 01 04 FA BB CC"),
    Command("Picture mode", select("picture_mode", "standard"), "DD FF 00 07 C1 0F 06 00 01 07 C9 BB CC"),
    Command("Picture mode", select("picture_mode", "vivid"), "DD FF 00 07 C1 0F 06 00 01 08 C6 BB CC"),
    Command("Picture mode", select("picture_mode", "soft"), "DD FF 00 07 C1 0F 06 00 01 09 C7 BB CC"),
    Command("Picture mode", select("picture_mode", "movie"), "DD FF 00 07 C1 0F 06 00 01 0A C4 BB CC"),
    Command("Zoom", select("aspect_ratio", "standard"), "DD FF 00 07 C1 3B 00 00 01 02 FE BB CC"),
    Command("Zoom", select("aspect_ratio", "full"), "DD FF 00 07 C1 3B 00 00 01 00 FC BB CC"),
    Command("Power-on delay", number("power_on_delay", 0), "DD FF 00 07 C1 3C 00 00 01 00 FB BB CC"),
    Command("Power-on delay", number("power_on_delay", 10), "DD FF 00 07 C1 3C 00 00 01 01 FA BB CC"),
    Command("Power-on delay", number("power_on_delay", 20), "DD FF 00 07 C1 3C 00 00 01 02 F9 BB CC"),
    Command("Power-on delay", number("power_on_delay", 30), "DD FF 00 07 C1 3C 00 00 01 03 F8 BB CC"),
    Command("Remote control", switch("remote_control", "on"), "DD FF 00 07 C1 70 00 00 01 00 B7 BB CC"),
    Command("Remote control", switch("remote_control", "off"), "DD FF 00 07 C1 70 00 00 01 01 B6 BB CC"),
    # The schedule is in UTC: an hour behind Berlin in winter, and two in summer.
    Command("Schedule", action("set_schedule", on_time="09:10", off_time="18:10"),
            "DD FF 00 09 C1 3E 00 02 01 01 08 0A F6 BB CC",
            "DD FF 00 09 C1 FF 00 15 01 01 11 0A 39 BB CC",
            at="2023-01-02 11:25:02"),
    Command("Schedule", action("set_schedule", on_time="09:10"),
            "DD FF 00 09 C1 FF 00 15 01 00 00 00 23 BB CC",
            "DD FF 00 09 C1 3E 00 02 01 01 08 0A F6 BB CC",
            at="2023-01-02 11:25:02"),
    Command("Schedule", action("set_schedule", off_time="18:10"),
            "DD FF 00 09 C1 3E 00 02 01 00 00 00 F5 BB CC",
            "DD FF 00 09 C1 FF 00 15 01 01 11 0A 39 BB CC",
            at="2023-01-02 11:25:02"),
    Command("Schedule", action("clear_schedule"),
            "DD FF 00 09 C1 3E 00 02 01 00 00 00 F5 BB CC",
            "DD FF 00 09 C1 FF 00 15 01 00 00 00 23 BB CC",
            at="2023-01-02 11:25:02"),
    Command("Schedule", action("set_schedule", on_time="09:10", off_time="01:30"),
            "DD FF 00 09 C1 3E 00 02 01 01 07 0A F9 BB CC",
            "DD FF 00 09 C1 FF 00 15 01 01 17 1E 2B BB CC",
            at="2024-06-30 22:30:45"),
]

QUERIES = [
    Query("Status", "DD FF 00 06 C1 28 00 00 01 EE BB CC", {
        "AB AB 00 0B C1 28 00 00 01 00 05 03 00 00 E5 CD CD": {"display": "on", "display.volume_level": 0.0, "display.source": "DisplayPort", "display.is_volume_muted": False},
        "AB AB 00 0B C1 28 00 00 01 2D 05 04 00 01 CE CD CD": {"display": "on", "display.volume_level": 0.45, "display.source": "HDMI 2", "display.is_volume_muted": True},
        "AB AB 00 0B C1 28 00 00 01 64 05 05 00 00 87 CD CD": {"display": "on", "display.volume_level": 1.0, "display.source": "HDMI 1", "display.is_volume_muted": False},
        "AB AB 00 0B C1 28 00 00 01 07 08 01 00 01 EC CD CD": {"display": "on", "display.volume_level": 0.07, "display.source": "VGA", "display.is_volume_muted": True},
    }),
    Query("Screen status", "DD FF 00 06 C1 32 00 01 01 F5 BB CC", {
        "AB AB 00 07 C1 32 00 01 01 00 F4 CD CD": {"screen": "off"},
        "AB AB 00 07 C1 32 00 01 01 01 F5 CD CD": {"screen": "on"},
    }),
    # A code with no known name leaves the source to the status reply.
    Query("Source", "DD FF 00 06 C1 1A 00 00 01 DC BB CC", {
        "AB AB 00 09 C1 1A 00 00 01 00 00 00 D3 CD CD": {"display.source": "DisplayPort"},
    }),
    Query("Backlight", "DD FF 00 06 C1 3E 00 01 01 F9 BB CC", {
        "AB AB 00 08 C1 3E 00 01 01 06 1E EF CD CD": {"backlight_mode": "custom", "backlight": "30"},
        "AB AB 00 08 C1 3E 00 01 01 06 64 95 CD CD": {"backlight_mode": "custom", "backlight": "100"},
        "AB AB 00 07 C1 3E 00 01 01 01 F9 CD CD": {"backlight_mode": "bright", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 01 01 02 FA CD CD": {"backlight_mode": "soft", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 01 01 03 FB CD CD": {"backlight_mode": "auto", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 01 01 04 FC CD CD": {"backlight_mode": "stereo", "backlight": "unknown"},
        "AB AB 00 07 C1 3E 00 01 01 05 FD CD CD": {"backlight_mode": "comfort", "backlight": "unknown"},
    }),
    Query("Brand", "DD FF 00 06 C1 FE 00 01 01 39 BB CC", {
        "AB AB 00 06 C1 FE 00 01 01 47 65 6E 65 72 69 63 68 CD CD": {"device.manufacturer": "Generic"},
    }),
    Query("Model", "DD FF 00 06 C1 FE 00 02 01 3A BB CC", {
        "AB AB 00 06 C1 FE 00 02 01 34 33 42 4D 36 36 44 76 CD CD": {"device.model": "43BM66D"},
    }),
    Query("Source", "DD FF 00 06 C1 1A 00 00 01 DC BB CC", {
        "AB AB 00 09 C1 1A 00 00 01 05 03 03 D6 CD CD": {"display.source": "HDMI 1"},
        "AB AB 00 09 C1 1A 00 00 01 05 03 04 D1 CD CD": {"display.source": "HDMI 2"},
        "AB AB 00 09 C1 1A 00 00 01 05 03 02 D7 CD CD": {"display.source": "DisplayPort"},
        "AB AB 00 09 C1 1A 00 00 01 06 04 00 D1 CD CD": {"display.source": "VGA"},
    }, alone=True),
    Query("Status", "DD FF 00 06 C1 28 00 00 01 EE BB CC", {
        "AB AB 00 0B C1 28 00 00 01 00 00 00 FF 00 1C CD CD": {"display": "off"},
    }, alone=True),
]
# fmt: on

GUIDE = Guide(
    series="hisense_bm",
    commands=ddff.COMMANDS + COMMANDS,
    queries=ddff.QUERIES + QUERIES,
    acknowledgement=ddff.echo,
)
# On its own port, the frames above travel as the very text that they are written in.
LAN_GUIDE = replace(
    GUIDE,
    lan=True,
    request=lambda frame: frame.encode() + b"\r\n\n",
    reply=lambda frame: frame.encode() + b"\r",
)
