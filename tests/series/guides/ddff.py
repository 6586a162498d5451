"""Rows that read the same in several Hisense DD FF guides."""

# ruff: noqa: E501

from ..rows import (
    Command,
    Query,
    action,
    button,
    mute,
    number,
    power,
    remote,
    select,
    sound_mode,
    source,
    switch,
    volume,
)

# fmt: off
# DM, M, WR and BM.
COMMANDS = [
    Command("Power off", power(False), "DD FF 00 08 C1 15 00 00 01 AA AA DD BB CC", wait=15),
    Command("Power on", power(True), "DD FF 00 08 C1 15 00 00 01 BB BB DD BB CC", given={"power": False}, wait=15),
    Command("Reboot", button("reboot"), "DD FF 00 06 C1 1E 00 00 01 D8 BB CC", wait=15),
    Command("Factory reset", action("factory_reset", confirm=True), "DD FF 00 06 C1 10 00 00 01 D6 BB CC", wait=15),
    Command("DisplayPort input", source("DisplayPort"), "DD FF 00 07 C1 08 00 00 01 16 D9 BB CC"),
    Command("VGA input", source("VGA"), "DD FF 00 07 C1 08 00 00 01 17 D8 BB CC"),
    Command("HDMI 1 input", source("HDMI 1"), "DD FF 00 07 C1 08 00 00 01 0E C1 BB CC"),
    Command("HDMI 2 input", source("HDMI 2"), "DD FF 00 07 C1 08 00 00 01 0F C0 BB CC"),
    Command("Screen aspect ratio", select("orientation", "landscape"), "DD FF 00 07 C1 35 00 00 01 00 F2 BB CC"),
    Command("Screen aspect ratio", select("orientation", "portrait"), "DD FF 00 07 C1 35 00 00 01 01 F3 BB CC"),
    Command("Mute", mute(True), "DD FF 00 07 C1 26 00 00 01 01 E0 BB CC"),
    Command("Unmute", mute(False), "DD FF 00 07 C1 26 00 00 01 00 E1 BB CC"),
    Command("Volume", volume(0.0), "DD FF 00 07 C1 27 00 00 01 00 E0 BB CC"),
    Command("Volume", volume(0.01), "DD FF 00 07 C1 27 00 00 01 01 E1 BB CC"),
    Command("Volume", volume(0.45), "DD FF 00 07 C1 27 00 00 01 2D CD BB CC"),
    Command("Volume", volume(1.0), "DD FF 00 07 C1 27 00 00 01 64 84 BB CC"),
    Command("Date and time", button("sync_clock"),
            "DD FF 00 09 C1 1C 00 00 01 17 01 02 C1 BB CC",
            "DD FF 00 09 C1 1D 00 00 01 0C 19 02 C3 BB CC",
            at="2023-01-02 11:25:02"),
    Command("Date and time", button("sync_clock"),
            "DD FF 00 09 C1 1C 00 00 01 18 07 01 CB BB CC",
            "DD FF 00 09 C1 1D 00 00 01 00 1E 2D E7 BB CC",
            at="2024-06-30 22:30:45"),
    Command("Date and time", button("sync_clock"),
            "DD FF 00 09 C1 1C 00 00 01 17 01 02 C1 BB CC",
            at="2023-01-02 11:25:02",
            script={"DD FF 00 09 C1 1C 00 00 01 17 01 02 C1 BB CC": "AB AB 00 09 C1 1C 00 00 01 FF FF FF 2A CD CD"},
            error="refused"),
    Command("Date and time", button("sync_clock"),
            "DD FF 00 09 C1 1C 00 00 01 17 01 02 C1 BB CC",
            "DD FF 00 09 C1 1D 00 00 01 0C 19 02 C3 BB CC",
            at="2023-01-02 11:25:02",
            script={"DD FF 00 09 C1 1D 00 00 01 0C 19 02 C3 BB CC": "AB AB 00 09 C1 1D 00 00 01 FF FF FF 2B CD CD"},
            error="refused"),
    Command("Brightness", number("brightness", 0), "DD FF 00 07 C1 36 00 00 01 00 F1 BB CC"),
    Command("Brightness", number("brightness", 32), "DD FF 00 07 C1 36 00 00 01 20 D1 BB CC"),
    Command("Brightness", number("brightness", 100), "DD FF 00 07 C1 36 00 00 01 64 95 BB CC"),
    Command("Contrast", number("contrast", 0), "DD FF 00 07 C1 37 00 00 01 00 F0 BB CC"),
    Command("Contrast", number("contrast", 32), "DD FF 00 07 C1 37 00 00 01 20 D0 BB CC"),
    Command("Contrast", number("contrast", 100), "DD FF 00 07 C1 37 00 00 01 64 94 BB CC"),
    Command("Sharpness", number("sharpness", 0), "DD FF 00 07 C1 38 00 00 01 00 FF BB CC"),
    Command("Sharpness", number("sharpness", 32), "DD FF 00 07 C1 38 00 00 01 20 DF BB CC"),
    Command("Sharpness", number("sharpness", 100), "DD FF 00 07 C1 38 00 00 01 64 9B BB CC"),
    Command("Noise reduction", select("noise_reduction", "off"), "DD FF 00 07 C1 3A 00 00 01 00 FD BB CC"),
    Command("Noise reduction", select("noise_reduction", "low"), "DD FF 00 07 C1 3A 00 00 01 01 FC BB CC"),
    Command("Noise reduction", select("noise_reduction", "medium"), "DD FF 00 07 C1 3A 00 00 01 02 FF BB CC"),
    Command("Noise reduction", select("noise_reduction", "high"), "DD FF 00 07 C1 3A 00 00 01 03 FE BB CC"),
    Command("Noise reduction", select("noise_reduction", "auto"), "DD FF 00 07 C1 3A 00 00 01 04 F9 BB CC"),
    Command("VGA auto adjust", button("vga_auto_adjust"), "DD FF 00 06 C1 01 00 00 01 C7 BB CC"),
    Command("Anti-burn-in", switch("anti_burn_in", "off"), "DD FF 00 07 C1 33 00 00 01 00 F4 BB CC"),
    Command("Anti-burn-in", switch("anti_burn_in", "on"), "DD FF 00 07 C1 33 00 00 01 01 F5 BB CC"),
    Command("Schedule", action("set_schedule", on_time="09:10", weekdays=["mon"]), error="schedule_no_weekdays"),
]

QUERIES = [
    Query("Software version", "DD FF 00 06 C1 1B 00 00 01 DD BB CC", {
        "AB AB 00 09 C1 1B 00 00 01 19 06 09 C4 CD CD": {"device.sw_version": "2025-06-09"},
    }),
    Query("Serial number", "DD FF 00 06 C1 FF 00 0B 01 32 BB CC", {
        "AB AB 00 1D C1 FF 00 0B 01 41 42 43 44 45 46 47 48 4A 4B 30 31 32 33 34 35 36 37 38 39 58 59 5A 7A CD CD": {"device.serial_number": "ABCDEFGHJK0123456789XYZ"},
    }),
]

# DM, M and WR.
MORE_COMMANDS = [
    Command("AC power-on mode", select("power_on_mode", "on"), "DD FF 00 07 C1 FF 00 09 01 00 31 BB CC"),
    Command("AC power-on mode", select("power_on_mode", "last"), "DD FF 00 07 C1 FF 00 09 01 01 30 BB CC"),
    Command("AC power-on mode", select("power_on_mode", "standby"), "DD FF 00 07 C1 FF 00 09 01 02 33 BB CC"),
    Command("PC input", source("PC"), "DD FF 00 07 C1 08 00 00 01 0C C3 BB CC"),
    Command("DVI input", source("DVI"), "DD FF 00 07 C1 08 00 00 01 09 C6 BB CC"),
    Command("Backlight", number("backlight", 0), "DD FF 00 08 C1 32 00 00 01 06 00 FC BB CC"),
    Command("Backlight", number("backlight", 32), "DD FF 00 08 C1 32 00 00 01 06 20 DC BB CC"),
    Command("Backlight", number("backlight", 100), "DD FF 00 08 C1 32 00 00 01 06 64 98 BB CC"),
    Command("Schedule", action("set_schedule", on_time="09:10", off_time="18:10"),
            "DD FF 00 09 C1 3E 00 00 01 01 09 0A F5 BB CC",
            "DD FF 00 09 C1 3F 00 00 01 01 12 0A EF BB CC"),
    Command("Schedule", action("set_schedule", on_time="09:10"),
            "DD FF 00 09 C1 3F 00 00 01 00 00 00 F6 BB CC",
            "DD FF 00 09 C1 3E 00 00 01 01 09 0A F5 BB CC"),
    Command("Schedule", action("set_schedule", off_time="18:10"),
            "DD FF 00 09 C1 3E 00 00 01 00 00 00 F7 BB CC",
            "DD FF 00 09 C1 3F 00 00 01 01 12 0A EF BB CC"),
    Command("Schedule", action("clear_schedule"),
            "DD FF 00 09 C1 3E 00 00 01 00 00 00 F7 BB CC",
            "DD FF 00 09 C1 3F 00 00 01 00 00 00 F6 BB CC"),
    Command("Color temperature", number("color_temperature", 0), "DD FF 00 07 C1 39 00 00 01 00 FE BB CC"),
    Command("Color temperature", number("color_temperature", 32), "DD FF 00 07 C1 39 00 00 01 20 DE BB CC"),
    Command("Color temperature", number("color_temperature", 100), "DD FF 00 07 C1 39 00 00 01 64 9A BB CC"),
    Command("Image scaling", select("aspect_ratio", "full"), "DD FF 00 07 C1 3B 00 00 01 00 FC BB CC"),
    Command("Image scaling", select("aspect_ratio", "16_9"), "DD FF 00 07 C1 3B 00 00 01 01 FD BB CC"),
    Command("Image scaling", select("aspect_ratio", "4_3"), "DD FF 00 07 C1 3B 00 00 01 02 FE BB CC"),
    Command("Image scaling", select("aspect_ratio", "zoom_1"), "DD FF 00 07 C1 3B 00 00 01 03 FF BB CC"),
    Command("Image scaling", select("aspect_ratio", "zoom_2"), "DD FF 00 07 C1 3B 00 00 01 04 F8 BB CC"),
    Command("Image scaling", select("aspect_ratio", "point_to_point"), "DD FF 00 07 C1 3B 00 00 01 05 F9 BB CC"),
    Command("Picture mode", select("picture_mode", "standard"), "DD FF 00 07 C1 0F 06 00 01 00 CE BB CC"),
    Command("Picture mode", select("picture_mode", "bright"), "DD FF 00 07 C1 0F 06 00 01 01 CF BB CC"),
    Command("Picture mode", select("picture_mode", "soft"), "DD FF 00 07 C1 0F 06 00 01 02 CC BB CC"),
    Command("Picture mode", select("picture_mode", "movie"), "DD FF 00 07 C1 0F 06 00 01 03 CD BB CC"),
    Command("Picture mode", select("picture_mode", "text"), "DD FF 00 07 C1 0F 06 00 01 04 CA BB CC"),
    Command("Picture mode", select("picture_mode", "game"), "DD FF 00 07 C1 0F 06 00 01 05 CB BB CC"),
    Command("Picture mode", select("picture_mode", "natural"), "DD FF 00 07 C1 0F 06 00 01 12 DC BB CC"),
    Command("Sound mode", sound_mode("standard"), "DD FF 00 07 C1 FF 00 03 01 00 3B BB CC"),
    Command("Sound mode", sound_mode("music"), "DD FF 00 07 C1 FF 00 03 01 01 3A BB CC"),
    Command("Sound mode", sound_mode("news"), "DD FF 00 07 C1 FF 00 03 01 02 39 BB CC"),
    Command("Sound mode", sound_mode("movie"), "DD FF 00 07 C1 FF 00 03 01 08 33 BB CC"),
    Command("Sound mode", sound_mode("sports"), "DD FF 00 07 C1 FF 00 03 01 10 2B BB CC"),
    Command("Sound mode", sound_mode("custom"), "DD FF 00 07 C1 FF 00 03 01 20 1B BB CC"),
    Command("Sound mode", sound_mode("voice"), "DD FF 00 07 C1 FF 00 03 01 30 0B BB CC"),
    Command("Sound mode", sound_mode("meeting"), "DD FF 00 07 C1 FF 00 03 01 40 7B BB CC"),
    Command("Eye protection", switch("eye_protection", "off"), "DD FF 00 07 C1 FF 00 1E 01 00 26 BB CC"),
    Command("Eye protection", switch("eye_protection", "on"), "DD FF 00 07 C1 FF 00 1E 01 01 27 BB CC"),
    Command("Power-on delay", number("power_on_delay", 0), "DD FF 00 07 C1 3C 00 00 01 00 FB BB CC"),
    Command("Power-on delay", number("power_on_delay", 2), "DD FF 00 07 C1 3C 00 00 01 02 F9 BB CC"),
    Command("Power-on delay", number("power_on_delay", 10), "DD FF 00 07 C1 3C 00 00 01 0A F1 BB CC"),
    Command("Power-on delay", number("power_on_delay", 255), "DD FF 00 07 C1 3C 00 00 01 FF 04 BB CC"),
    Command("Power-on delay", number("power_on_delay", 1), error="value_not_taken"),
    Command("Video wall", action("set_wall_position", columns=3, rows=4, position=6),
            "DD FF 00 09 C1 0A 00 00 01 03 04 06 C2 BB CC"),
    Command("Static IP", action("set_static_ip", ip_address="10.16.150.225", subnet_mask="255.255.248.0", gateway="10.16.144.1", dns="10.16.144.2", confirm=True),
            "DD FF 00 16 C1 1B 30 00 01 0A 10 96 E1 FF FF F8 00 0A 10 90 01 0A 10 90 02 6B BB CC"),
    Command("USB lock", switch("usb_ports", "off"), "DD FF 00 07 C1 FF 00 0E 01 00 36 BB CC"),
    Command("USB lock", switch("usb_ports", "on"), "DD FF 00 07 C1 FF 00 0E 01 01 37 BB CC"),
    Command("Remote key", remote("menu"), "DD FF 00 08 C1 17 00 00 01 00 00 DF BB CC"),
    Command("Remote key", remote("up"), "DD FF 00 08 C1 17 00 00 01 00 01 DE BB CC"),
    Command("Remote key", remote("down"), "DD FF 00 08 C1 17 00 00 01 00 02 DD BB CC"),
    Command("Remote key", remote("left"), "DD FF 00 08 C1 17 00 00 01 00 03 DC BB CC"),
    Command("Remote key", remote("right"), "DD FF 00 08 C1 17 00 00 01 00 04 DB BB CC"),
    Command("Remote key", remote("ok"), "DD FF 00 08 C1 17 00 00 01 00 05 DA BB CC"),
    Command("Remote key", remote("back"), "DD FF 00 08 C1 17 00 00 01 00 06 D9 BB CC"),
    Command("Remote key", remote("source"), "DD FF 00 08 C1 17 00 00 01 00 07 D8 BB CC"),
    Command("Open settings", button("open_settings"), "DD FF 00 06 C1 41 00 00 01 87 BB CC"),
    Command("Open home", button("open_home"), "DD FF 00 06 C1 FF 00 1A 01 23 BB CC"),
    Command("Open CMS", button("open_cms"), "DD FF 00 06 C1 FF 00 13 01 2A BB CC"),
    Command("Open ScreenShare", button("open_screen_share"), "DD FF 00 06 C1 43 00 00 01 85 BB CC"),
    Command("Hotspot", button("hotspot"), "DD FF 00 06 C1 44 00 00 01 82 BB CC"),
    Command("Screenshot", button("screenshot"), "DD FF 00 06 C1 4B 00 00 01 8D BB CC"),
    Command("Freeze", switch("freeze", "off"), "DD FF 00 07 C1 0F 08 00 01 00 C0 BB CC"),
    Command("Freeze", switch("freeze", "on"), "DD FF 00 07 C1 0F 08 00 01 01 C1 BB CC"),
]

MORE_QUERIES = [
    Query("Brightness", "DD FF 00 06 C1 36 00 01 01 F1 BB CC", {
        "AB AB 00 07 C1 36 00 01 01 00 F0 CD CD": {"brightness": "0"},
        "AB AB 00 07 C1 36 00 01 01 43 B3 CD CD": {"brightness": "67"},
        "AB AB 00 07 C1 36 00 01 01 64 94 CD CD": {"brightness": "100"},
    }),
    Query("Network status", "DD FF 00 06 C1 FF 00 16 01 2F BB CC", {
        "AB AB 00 07 C1 FF 00 16 01 00 2E CD CD": {"network": "off"},
        "AB AB 00 07 C1 FF 00 16 01 01 2F CD CD": {"network": "on"},
    }),
    Query("Sound mode", "DD FF 00 06 C1 FF 00 02 01 3B BB CC", {
        "AB AB 00 07 C1 FF 00 02 01 00 3A CD CD": {"display.sound_mode": "standard"},
        "AB AB 00 07 C1 FF 00 02 01 01 3B CD CD": {"display.sound_mode": "music"},
        "AB AB 00 07 C1 FF 00 02 01 02 38 CD CD": {"display.sound_mode": "news"},
        "AB AB 00 07 C1 FF 00 02 01 08 32 CD CD": {"display.sound_mode": "movie"},
        "AB AB 00 07 C1 FF 00 02 01 10 2A CD CD": {"display.sound_mode": "sports"},
        "AB AB 00 07 C1 FF 00 02 01 20 1A CD CD": {"display.sound_mode": "custom"},
        "AB AB 00 07 C1 FF 00 02 01 30 0A CD CD": {"display.sound_mode": "voice"},
        "AB AB 00 07 C1 FF 00 02 01 40 7A CD CD": {"display.sound_mode": "meeting"},
        "AB AB 00 07 C1 FF 00 02 01 0A 30 CD CD": {"display.sound_mode": "sports"},
        "AB AB 00 07 C1 FF 00 02 01 14 2E CD CD": {"display.sound_mode": "custom"},
        "AB AB 00 07 C1 FF 00 02 01 1E 24 CD CD": {"display.sound_mode": "voice"},
        "AB AB 00 07 C1 FF 00 02 01 28 12 CD CD": {"display.sound_mode": "meeting"},
    }),
    Query("AC power-on mode", "DD FF 00 06 C1 FF 00 08 01 31 BB CC", {
        "AB AB 00 07 C1 FF 00 08 01 00 30 CD CD": {"power_on_mode": "on"},
        "AB AB 00 07 C1 FF 00 08 01 01 31 CD CD": {"power_on_mode": "last"},
        "AB AB 00 07 C1 FF 00 08 01 02 32 CD CD": {"power_on_mode": "standby"},
    }),
    Query("IP address", "DD FF 00 06 C1 1B 20 00 01 FD BB CC", {
        "AB AB 00 16 C1 1B 20 00 01 0A 10 96 E1 FF FF F8 00 0A 10 90 01 0A 10 90 02 7B CD CD": {"ip_address": "10.16.150.225", "subnet_mask": "255.255.248.0", "gateway": "10.16.144.1", "dns": "10.16.144.2"},
    }),
    Query("Temperature", "DD FF 00 06 C1 FE 00 00 01 38 BB CC", {
        "AB AB 00 07 C1 FE 00 00 01 00 39 CD CD": {"temperature": "0"},
        "AB AB 00 07 C1 FE 00 00 01 29 10 CD CD": {"temperature": "41"},
    }),
    Query("Eye protection", "DD FF 00 06 C1 FF 00 1D 01 24 BB CC", {
        "AB AB 00 07 C1 FF 00 1D 01 00 25 CD CD": {"eye_protection": "off"},
        "AB AB 00 07 C1 FF 00 1D 01 01 24 CD CD": {"eye_protection": "on"},
    }),
    Query("Device ID", "DD FF 00 06 C1 FF 00 0D 01 34 BB CC", {
        "AB AB 00 26 C1 FF 00 0D 01 38 36 31 30 30 33 30 30 39 30 30 30 30 30 31 30 30 30 30 30 30 36 30 61 31 32 33 34 35 36 37 38 4F CD CD": {"device_id": "86100300900000100000060a12345678"},
    }),
]

STATUS_REPLIES = {
    "AB AB 00 0C C1 28 00 00 01 00 05 01 00 00 01 E1 CD CD": {"display": "on", "display.volume_level": 0.0, "display.source": "PC", "display.is_volume_muted": False, "signal": "on"},
    "AB AB 00 0C C1 28 00 00 01 2D 05 02 00 01 01 CE CD CD": {"display": "on", "display.volume_level": 0.45, "display.source": "DVI", "display.is_volume_muted": True, "signal": "on"},
    "AB AB 00 0C C1 28 00 00 01 64 05 03 00 00 00 86 CD CD": {"display": "on", "display.volume_level": 1.0, "display.source": "DisplayPort", "display.is_volume_muted": False, "signal": "off"},
    "AB AB 00 0C C1 28 00 00 01 07 05 04 00 01 00 E3 CD CD": {"display": "on", "display.volume_level": 0.07, "display.source": "HDMI 2", "display.is_volume_muted": True, "signal": "off"},
    "AB AB 00 0C C1 28 00 00 01 0D 05 05 00 00 01 E8 CD CD": {"display": "on", "display.volume_level": 0.13, "display.source": "HDMI 1", "display.is_volume_muted": False, "signal": "on"},
    "AB AB 00 0C C1 28 00 00 01 20 08 01 00 01 01 CD CD CD": {"display": "on", "display.volume_level": 0.32, "display.source": "VGA", "display.is_volume_muted": True, "signal": "on"},
}

STANDBY = Query("Status", "DD FF 00 06 C1 28 00 00 01 EE BB CC", {
    "AB AB 00 0C C1 28 00 00 01 00 00 00 FF 00 00 1B CD CD": {"display": "off"},
}, alone=True)

# DM and M.
SCREEN = [
    Command("Screen off", switch("screen", "off"), "DD FF 00 07 C1 31 00 00 01 00 F6 BB CC"),
    Command("Screen on", switch("screen", "on"), "DD FF 00 07 C1 31 00 00 01 01 F7 BB CC"),
]
# fmt: on


def echo(frame):
    """Return a setter's reply: its own bytes, between AB AB and CD CD."""
    return f"AB AB {frame[6:-6]} CD CD"
