"""An NEC of the M series, on ID 1. Each frame is given as its type and its message.

Whole frames are in tests/framing/test_lg_and_nec_frames.py, and the other generations
in tests/series/test_nec.py.
"""

# ruff: noqa: E501

from tests.framing.reference import nec_reply, nec_request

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
    source,
    switch,
    volume,
)


def taken(row, what, code, value):
    """Return a set of a value that only some models have, and that then reads back."""
    script = {
        f"E {code}{value}": f"F 00{code}0000FF{value}",
        f"C {code}": f"D 00{code}0000FF{value}",
    }
    return Command(row, what, f"E {code}{value}", script=script)


def readings(row, code, key, shown, maximum="0064"):
    """Return a get, given what each of its replies' values shows."""
    replies = {
        f"D 00{code}00{maximum}{value}": {key: each} for value, each in shown.items()
    }
    return Query(row, f"C {code}", replies)


# fmt: off
SELECTORS = ["E 02780001", "E 027A0001", "E 027A0002"]
"""The only setters that polling sends: for a temperature sensor, and for each fan."""
PICTURE_MODES = {"0001": "srgb", "0003": "bright", "0004": "standard", "0005": "movie", "0008": "custom_1",
                 "0009": "custom_2", "000D": "spectraview_1", "000E": "spectraview_2", "000F": "spectraview_3",
                 "0010": "spectraview_4", "0011": "spectraview_5", "001C": "retail", "001D": "conferencing",
                 "001E": "transport", "001F": "native"}
ASPECTS = {"0001": "standard", "0003": "wide", "0004": "zoom", "0006": "dynamic", "0007": "point_to_point",
           "000B": "auto", "0002": "full"}
KEYS = {"01": "source", "20": "menu", "1F": "exit", "19": "info", "79": "home", "15": "up", "14": "down",
        "21": "left", "22": "right", "23": "ok", "17": "volume_up", "16": "volume_down", "1B": "mute", "08": "1",
        "09": "2", "0A": "3", "0B": "4", "0C": "5", "0D": "6", "0E": "7", "0F": "8", "10": "9", "12": "0"}
SOURCES = {"0012": "HDMI 2", "0082": "HDMI 3", "0083": "HDMI 4", "000F": "DisplayPort", "0010": "DisplayPort 2",
           "0080": "DisplayPort 3", "0003": "DVI", "0004": "DVI 2", "000D": "OPS", "0087": "Media",
           "0088": "Compute Module", "0089": "USB-C", "0014": "USB", "0001": "VGA", "0002": "RGB/HV", "0005": "AV",
           "0006": "AV 2", "0007": "S-Video", "000A": "TV", "000C": "YPbPr", "000E": "YPbPr 2", "0011": "HDMI 1"}
FITTED = ["HDMI 1", "HDMI 2", "HDMI 3", "HDMI 4", "DisplayPort", "DisplayPort 2", "DisplayPort 3", "DVI", "DVI 2",
          "OPS", "Media Player", "Compute Module", "USB-C", "USB", "VGA", "RGB/HV", "AV", "AV 2", "S-Video", "TV",
          "Component", "Component 2"]
SLIDERS = {"0010": "backlight", "0012": "contrast", "0092": "brightness", "021F": "saturation"}
EMPTY = "183C00000000640D2000000000"
WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]

COMMANDS = [
    # Meanwhile it is read, as a model that has every input and the tint.
    Command("Volume", volume(0.77), "E 0062004D", given={"fitted_sources": FITTED}, script={"C 0090": "D 00009000003F001F"}, wait=240),
    Command("Volume", volume(1.0), "E 00620064"),
    Command("Refusal", volume(0.77), "E 0062004D", script={"E 0062004D": "F 010062000064004D"}, error="refused"),
    Command("Mute", mute(True), "E 008D0001"),
    Command("Mute", mute(False), "E 008D0002"),
    Command("Screen", switch("screen", "off"), "E 10B60001"),
    Command("Screen", switch("screen", "on"), "E 10B60002"),
    *(Command(key, number(key, 75), f"E {code}004B") for code, key in SLIDERS.items()),
    Command("Sharpness", number("sharpness", 10), "E 008C000A"),
    Command("Sharpness", number("sharpness", 11), error="out_of_range"),
    Command("Treble", number("treble", 7), "E 008F0007"),
    Command("Bass", number("bass", 0), "E 00910000"),
    Command("Balance", number("balance", 50), "E 00930032"),
    taken("Tint", number("hue", 63), "0090", "003F"),
    Command("Color temperature", number("color_temperature", 2600), "E 00540000"),
    Command("Color temperature", number("color_temperature", 10000), "E 0054004A"),
    *(taken("Picture mode", select("picture_mode", name), "021A", code) for code, name in PICTURE_MODES.items()),
    *(Command("Aspect", select("aspect_ratio", name), f"E 0270{code}") for code, name in ASPECTS.items()),
    Command("Locks", switch("keypad", "off"), "A CA3300020000000000"),
    Command("Locks", switch("remote_control", "off"), "A CA3302020000000000"),
    Command("Locks", switch("keypad", "on"), "A CA3301020000000000"),
    Command("Locks", switch("remote_control", "on"), "A CA3301000000000000"),
    Command("Wall", switch("video_wall", "on"), "E 02D30002"),
    Command("Wall", switch("video_wall", "off"), "E 02D30001"),
    Command("Bezel compensation", switch("bezel_compensation", "on"), "E 02D50002"),
    Command("Bezel compensation", switch("bezel_compensation", "off"), "E 02D50001"),
    Command("Wall", action("set_wall_position", rows=2, columns=3, position=5), "E 02D00003", "E 02D10002", "E 02D20005", "E 02D30002"),
    Command("Wall", action("set_wall_position", rows=1, columns=1, position=1), "E 02D30001"),
    Command("Wall", action("set_wall_position", rows=11, columns=1, position=1), error="wall_shape"),
    Command("Power-on delay", number("power_on_delay", 50), "E 02D80032"),
    Command("Power-on delay", number("power_on_delay", 0), "E 02D80000"),
    *(Command("Key", remote(name), f"A C21000{code}03") for code, name in KEYS.items()),
    *(Command("Source", source(name), f"E 0060{code}") for code, name in SOURCES.items()),
    Command("Clock", button("sync_clock"), "A C2121A0C1501101E00", at="2026-12-21 15:30:00"),
    Command("Clock", button("sync_clock"), "A C2121A0C1400000500", at="2026-12-19 23:05:00"),
    Command("Schedule", action("set_schedule", slot=2, on_time="08:15", off_time="23:59", weekdays=WEEKDAYS, source="HDMI 2"),
            "A C23E0201080F121F0600640D2000000000", "A C23E0302173B001F0600640D2000000000", "A C23D02", "A C23D03"),
    Command("Schedule", action("get_schedule", slot=2), "A C23D02", "A C23D03",
            response={"schedules": [{"slot": 2, "enabled": True, "on_time": "08:15", "off_time": "23:59", "weekdays": WEEKDAYS, "source": "HDMI 2"}]}),
    Command("Schedule", action("set_schedule", slot=5, off_time="18:00", weekdays=["sun"], enabled=False),
            f"A C23E0801{EMPTY}", "A C23E0902120000400200640D2000000000", "A C23D08", "A C23D09"),
    Command("Schedule", action("clear_schedule", slot=2), f"A C23E0201{EMPTY}", f"A C23E0302{EMPTY}", "A C23D02", "A C23D03"),
    Command("Schedule", action("clear_schedule", slot=6), error="no_such_slot"),
    Command("Save", button("save_settings"), "A 0C"),
    Command("Reset", button("picture_reset"), "E 02CB0002"),
    Command("Reset", button("sound_reset"), "E 02CB0004"),
    Command("Reset", action("factory_reset", confirm=True), "E 02CB0001", wait=45),
    Command("Power", power(False), "A C203D60004", wait=20),
    Command("Power", power(True), "A C203D60001", given={"power": False}, wait=45),
    Command("Key", remote("power"), "A C210000303"),
]

QUERIES = [
    Query("Power", "A 01D6", {
        "B 0200D60000040004": {"display": "off"},
        "B 0200D6000001": {"display": "on"},
        "B 0200D60000040002": {"display": "off"},
        "B 0200D60000040001": {"display": "on"},
        "B 0200D60000040003": {"display": "off"},
    }, alone=True),
    readings("Screen", "10B6", "screen", {"0001": "off", "0002": "on"}),
    readings("Source", "0060", "display.source", {"0011": "HDMI 1", "0013": "HDMI 3", "0004": "DVI 2", "0084": None}),
    readings("Volume", "0062", "display.volume_level", {"004D": 0.77, "0048": 0.72, "0059": 0.89}),
    readings("Mute", "008D", "display.is_volume_muted", {"0001": True, "0000": False, "0002": False}),
    *(readings(key, code, key, {"004B": "75"}) for code, key in SLIDERS.items()),
    readings("Sharpness", "008C", "sharpness", {"0052": "82"}, maximum="0052"),
    readings("Tint", "0090", "hue", {"001F": "31"}, maximum="003F"),
    readings("Treble", "008F", "treble", {"0006": "6"}, maximum="000C"),
    readings("Bass", "0091", "bass", {"0005": "5"}, maximum="000A"),
    readings("Balance", "0093", "balance", {"001E": "30"}, maximum="003C"),
    readings("Color temperature", "0054", "color_temperature", {"0027": "6500"}),
    readings("Picture mode", "021A", "picture_mode", {"001D": "conferencing", "000D": "spectraview_1"}),
    readings("Aspect", "0270", "aspect_ratio", {"0007": "point_to_point"}),
    readings("Wall", "02D3", "video_wall", {"0002": "on", "0001": "off"}),
    readings("Bezel compensation", "02D5", "bezel_compensation", {"0002": "on", "0001": "off"}),
    readings("Power-on delay", "02D8", "power_on_delay", {"0032": "50"}),
    readings("LAN power", "10D3", "network_standby", {"0002": "on", "0001": "off"}),
    readings("Temperature", "0279", "temperature", {"0032": "25.0", "FFFB": "-2.5"}),
    readings("Fan", "027B", "fan_fault", {"0002": "on", "0000": "off", "0001": "off"}),
    readings("Minutes, high", "11FE", "operating_hours", {"0020": "34954"}),
    readings("Minutes, low", "11FF", "operating_hours", {"0078": "34954"}),
    Query("Locks", "A CA32", {
        "B CB3200020000000000": {"keypad": "off", "remote_control": "on"},
        "B CB3201010000000000": {"keypad": "on", "remote_control": "off"},
        "B CB3202000000000000": {"keypad": "on", "remote_control": "on"},
    }),
    Query("Self-diagnosis", "A B1", {
        "B A100": {"signal": "on", "power_supply_fault": "off", "lamp_fault": "off", "overheating": "off", "other_fault": "off"},
        "B A178A2B0": {"signal": "off", "power_supply_fault": "on", "lamp_fault": "off", "overheating": "on", "other_fault": "off"},
        "B A191D0": {"signal": "on", "power_supply_fault": "off", "lamp_fault": "on", "overheating": "off", "other_fault": "on"},
    }),
    Query("Clock", "A C211", {"B C3111A0C1501101E00": {"clock": "2026-12-21T15:30:00+00:00"}}),
    Query("Model", "A C217", {"B C3174D3535310041": {"device.model": "M551"}}),
    Query("Serial number", "A C216", {"B C316313233414243": {"device.serial_number": "123ABC"}}),
    Query("Firmware", "A CA0200", {"B CB020000R2.401": {"device.sw_version": "R2.401"}}),
    Query("MAC", "A C22A02", {"B C32A0002040022647E2C82": {"mac_address": "00:22:64:7e:2c:82"}}),
]
# fmt: on

GUIDE = Guide(
    series="nec",
    commands=COMMANDS,
    queries=QUERIES,
    other_queries=[
        *SELECTORS,
        *("C 027A", "C 1106", "A CA0F00", "A C23D00", "A C23D0D", "A C22000"),
    ],
    lan_queries=["C 029A"],
    acknowledgement=lambda _: None,
    request=nec_request,
    reply=nec_reply,
)
