"""LG signage, on Set ID 1. Frames are text, and a request ends in CR."""

# ruff: noqa: E501

from ..rows import (
    Command,
    Guide,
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


def accepted(frame):
    """Return the reply that accepts a setter, which repeats its data."""
    letters, set_id, *data = frame.split()
    return f"{letters[1]} {set_id} OK{''.join(data)}x"


def taken(row, what, frame):
    """Return a command that only some models take, and not the simulated one."""
    return Command(row, what, frame, script={frame: accepted(frame)})


def readings(row, letters, key, shown):
    """Return a query, given what each of its replies' data shows."""
    replies = {
        f"{letters[1]} 01 OK{data}x": {key: value} for data, value in shown.items()
    }
    return Query(row, f"{letters[:2]} 01{letters[2:]} ff", replies)


# fmt: off
PICTURE_MODES = {"00": "retail", "01": "general", "02": "office", "03": "transport", "04": "education",
                 "05": "expert", "08": "eco", "11": "calibration", "12": "hospital"}
OLDER_PICTURE_MODES = {"00": "vivid", "01": "standard", "02": "movie", "03": "sports", "04": "game"}
SOUND_MODES = {"01": "standard", "02": "music", "03": "movie", "04": "sports", "05": "game", "07": "news"}
ENERGY_SAVING = {"01": "low", "02": "medium", "03": "high", "04": "auto", "00": "off"}
AFTER_A_POWER_CUT = {"01": "standby", "02": "on", "00": "last"}
KEYS = {"0b": "source", "02": "volume_up", "03": "volume_down", "09": "mute", "40": "up", "41": "down",
        "07": "left", "06": "right", "44": "ok", "43": "menu", "28": "back", "5b": "exit", "7c": "home",
        "aa": "info", "b0": "play", "ba": "pause", "b1": "stop", "8f": "rewind", "8e": "fast_forward",
        **{f"1{digit}": str(digit) for digit in range(10)}}
SOURCES = {"91": "HDMI 2", "92": "HDMI 3", "93": "HDMI 4", "c0": "DisplayPort", "80": "DVI", "98": "OPS",
           "c3": "HDBaseT", "60": "VGA", "20": "AV", "40": "YPbPr", "e0": "Media", "e1": "App",
           "e2": "Split Screen", "e3": "URL", "90": "HDMI 1"}
PERCENTAGES = {"mg": "backlight", "kg": "contrast", "kh": "brightness", "ki": "saturation", "kj": "hue"}

COMMANDS = [
    Command("Volume", volume(0.0), "kf 01 00", wait=60),  # All is read meanwhile.
    Command("Volume", volume(0.77), "kf 01 4d"),
    Command("Volume", volume(1.0), "kf 01 64"),
    Command("Refusal", volume(0.77), "kf 01 4d", script={"kf 01 4d": "f 01 NG4dx"}, error="refused"),
    Command("Mute", mute(True), "ke 01 00"),
    Command("Mute", mute(False), "ke 01 01"),
    Command("Screen", switch("screen", "off"), "kd 01 01"),
    Command("Screen", switch("screen", "on"), "kd 01 00"),
    *(Command(key, number(key, 75), f"{letters} 01 4b") for letters, key in PERCENTAGES.items()),
    Command("Sharpness", number("sharpness", 50), "kk 01 32"),
    Command("Color temperature", number("color_temperature", 3200), "xu 01 70"),
    Command("Color temperature", number("color_temperature", 13000), "xu 01 d2"),
    *(Command("Energy saving", select("power_save", name), f"jq 01 {code}") for code, name in ENERGY_SAVING.items()),
    *(Command("Picture mode", select("picture_mode", name), f"dx 01 {code}") for code, name in PICTURE_MODES.items()),
    *(Command("Sound mode", sound_mode(name), f"dy 01 {code}") for code, name in SOUND_MODES.items()),
    taken("Aspect", select("aspect_ratio", "4_3"), "kc 01 01"),
    taken("Aspect", select("aspect_ratio", "zoom"), "kc 01 04"),
    taken("Aspect", select("aspect_ratio", "fit"), "kc 01 09"),
    Command("Aspect", select("aspect_ratio", "real"), "kc 01 06"),
    Command("Aspect", select("aspect_ratio", "full"), "kc 01 02"),
    Command("Both locks", switch("keypad_and_remote", "off"), "km 01 01"),
    Command("Both locks", switch("keypad_and_remote", "on"), "km 01 00"),
    Command("Remote lock", switch("remote_control", "off"), "tp 01 02"),
    Command("Remote lock", switch("remote_control", "on"), "tp 01 00"),
    Command("Keypad lock", switch("keypad", "off"), "to 01 02"),
    Command("Keypad lock", switch("keypad", "on"), "to 01 00"),
    Command("On-screen messages", switch("on_screen_messages", "off"), "kl 01 00"),
    Command("On-screen messages", switch("on_screen_messages", "on"), "kl 01 01"),
    *(Command("After a power cut", select("power_on_mode", name), f"tr 01 {code}") for code, name in AFTER_A_POWER_CUT.items()),
    Command("Off without a signal", select("no_signal_power_off", "off"), "fg 01 00"),
    Command("Off without a signal", select("no_signal_power_off", "on"), "fg 01 01"),
    Command("Natural mode", switch("bezel_compensation", "on"), "dj 01 01"),
    Command("Natural mode", switch("bezel_compensation", "off"), "dj 01 00"),
    *(Command("Key", remote(name), f"mc 01 {code}") for code, name in KEYS.items()),
    *(Command("Source", source(name), f"xb 01 {code}", wait=3) for code, name in SOURCES.items()),
    # The simulated signage has no tuner, so its replies say that it has switched.
    Command("Source", source("TV"), "xb 01 00", script={"xb 01 00": "b 01 OK00x", "xb 01 ff": "b 01 OK00x"}),
    Command("Wall", action("set_wall_position", rows=2, columns=3, position=5), "dd 01 32", "di 01 05"),
    Command("Wall", action("set_wall_position", rows=15, columns=15, position=225), "dd 01 ff", "di 01 e1"),
    Command("Wall", action("set_wall_position", rows=1, columns=1, position=1), "dd 01 00"),
    Command("Wall", action("set_wall_position", rows=1, columns=16, position=1), error="wall_shape"),
    Command("Clock", button("sync_clock"), "fa 01 10 0c 15", "fx 01 10 1e 2d", at="2026-12-21 15:30:45"),
    Command("Timers", action("set_schedule", on_time="07:30"), error="not_supported"),
    Command("Reset", button("picture_reset"), "fk 01 00"),
    Command("Power", button("reboot"), "ka 01 02", wait=45),
    Command("Reset", action("factory_reset", confirm=True), "fk 01 02", wait=45),
    Command("Power", power(False), "ka 01 00", wait=15),
    # From this start on, it is a model that doesn't name itself.
    Command("Power", power(True), "ka 01 01", given={"power": False}, script={"fv 01 ff": "v 01 NGffx"}, wait=240),
    *(Command("Older picture mode", select("picture_mode", name), f"dx 01 {code}") for code, name in OLDER_PICTURE_MODES.items()),
    Command("Key", remote("power"), "mc 01 08"),
]

QUERIES = [
    Query("Power", "ka 01 ff", {
        "a 01 OK00x": {"display": "off"},
        "a 01 OK09x": {"display": "off"},
        "a 01 OK01x": {"display": "on"},
    }, alone=True),
    readings("Screen", "kd", "screen", {"01": "off", "00": "on"}),
    readings("Source", "xb", "display.source", {
        "90": "HDMI 1", "a1": "HDMI 2", "A6": "HDMI 3", "d1": "DisplayPort", "70": "DVI", "11": "TV", "55": None}),
    readings("Volume", "kf", "display.volume_level", {"00": 0, "4D": 0.77, "64": 1}),
    readings("Mute", "ke", "display.is_volume_muted", {"00": True, "01": False}),
    readings("Sound mode", "dy", "display.sound_mode", SOUND_MODES),
    *(readings(key, letters, key, {"4b": "75", "65": "unknown"}) for letters, key in PERCENTAGES.items()),
    readings("Sharpness", "kk", "sharpness", {"32": "50"}),
    readings("Color temperature", "xu", "color_temperature", {"70": "3200", "d2": "13000", "32": "50"}),
    readings("Energy saving", "jq", "power_save", ENERGY_SAVING | {"05": "screen_off"}),
    readings("Picture mode", "dx", "picture_mode", PICTURE_MODES),
    readings("Aspect", "kc", "aspect_ratio", {"02": "full", "06": "real", "09": "fit"}),
    readings("Both locks", "km", "keypad_and_remote", {"01": "off", "00": "on"}),
    readings("Remote lock", "tp", "remote_control", {"00": "on", "01": "off", "02": "off"}),
    readings("Keypad lock", "to", "keypad", {"00": "on", "01": "off", "02": "off"}),
    readings("On-screen messages", "kl", "on_screen_messages", {"00": "off", "01": "on"}),
    readings("After a power cut", "tr", "power_on_mode", AFTER_A_POWER_CUT),
    readings("Off without a signal", "fg", "no_signal_power_off", {"01": "on", "00": "off"}),
    readings("Natural mode", "dj", "bezel_compensation", {"01": "on", "00": "off"}),
    readings("Wall state", "dz", "video_wall", {"000202": "off", "010302": "on"}),
    readings("Wake On LAN", "fw", "wake_on_lan", {"01": "on", "00": "off"}),
    readings("PM Mode", "sn 0c", "pm_mode", {"0c05": "network_ready", "0C03": "screen_off_always"}),
    readings("Signal", "sv 02", "signal", {"0201": "on", "0200": "off"}),
    readings("Temperature", "dn", "temperature", {"20": "32"}),
    readings("Fan", "dw", "fan_fault", {"00": "on", "01": "off", "02": "unknown"}),
    readings("Hours", "dl", "operating_hours", {"1c2a": "7210", "c2a": "3114", "11c2a": "72746"}),
    readings("Model", "fv", "device.model", {"3735554835462d484a": "75UH5F-HJ"}),
    readings("Serial number", "fy", "device.serial_number", {"000AAAAAA000": "000AAAAAA000"}),
    readings("Firmware", "fz", "device.sw_version", {"041350": "04.13.50"}),
    readings("Date", "fa", "clock", {"100c15": "2026-12-21T15:30:45+00:00"}),
    readings("Time", "fx", "clock", {"101e2d": "2026-12-21T15:30:45+00:00"}),
]
# fmt: on

GUIDE = Guide(
    series="lg_signage",
    commands=COMMANDS,
    queries=QUERIES,
    acknowledgement=accepted,
    request=lambda frame: frame.encode() + b"\r",
    reply=str.encode,
)
