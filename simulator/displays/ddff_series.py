"""The command tables of the Hisense DM, M, WR and BM series."""

from __future__ import annotations

from typing import ClassVar

from ..framing import Request
from .base import Command
from .commands import event, press, read, write, write_source
from .ddff import STATUS_SOURCES, Ddff, read_mode, read_text, write_schedule
from .values import BYTE, ON_IS_0, ON_IS_1, PERCENT, Choice, Range, numbers, words


def table(rows: dict[str, Command]) -> dict[bytes, Command]:
    """Key rows by their four command bytes."""
    return {bytes.fromhex(code): command for code, command in rows.items()}


BM_SOURCES = {"HDMI 1": 0x0E, "HDMI 2": 0x0F, "DisplayPort": 0x16, "VGA": 0x17}
M_SOURCES = BM_SOURCES | {"PC": 0x0C, "DVI": 0x09}
DM_SOURCES = M_SOURCES | {"HDMI 3": 0x10}
#: A real BM selects a source by the first of these, and its guide by the second.
SOURCE_SELECTS = ("C1 08 00 00", "C1 08 00 01")
POWER_ON_MODES = words("on last standby")
PICTURE_MODES = words("standard bright soft movie text game", natural=0x12)
SHOWN_PICTURE_MODES = Choice({**PICTURE_MODES.codes, "ai": 0x06, "user": 0x07})
SOUND_MODES = words(
    "standard music news", movie=8, sports=0x10, custom=0x20, voice=0x30, meeting=0x40
)
SCALINGS = words("full 16_9 4_3 zoom_1 zoom_2 point_to_point")
KEYS = words("menu up down left right ok back source")
MAX_BACKLIGHT, MIN_BACKLIGHT = Range(50, 100), Range(0, 49)

SHARED_SETTERS = {
    "C1 15 00 00": Command("power", Ddff.set_power),
    "C1 1E 00 00": event("reboot"),
    "C1 10 00 00": event("factory_reset"),
    "C1 01 00 00": event("vga_auto_adjust"),
    "C1 26 00 00": write("mute", ON_IS_1),
    "C1 27 00 00": write("volume", PERCENT),
    "C1 1C 00 00": Command("clock", Ddff.set_date),
    "C1 1D 00 00": Command("clock", Ddff.set_time),
    "C1 33 00 00": write("anti_burn_in", ON_IS_1),
    "C1 35 00 00": write("orientation", words("landscape portrait")),
    "C1 36 00 00": write("brightness", PERCENT),
    "C1 37 00 00": write("contrast", PERCENT),
    "C1 38 00 00": write("sharpness", PERCENT),
    "C1 3A 00 00": write("noise_reduction", words("off low medium high auto")),
}
M_SETTERS = SHARED_SETTERS | {
    "C1 08 00 00": write_source(Choice(M_SOURCES)),
    "C1 31 00 00": write("screen", ON_IS_1),
    "C1 32 00 00": Command("backlight", Ddff.set_backlight, PERCENT),
    "C1 34 00 00": write("auto_backlight", ON_IS_0),
    "C1 39 00 00": write("color_temperature", PERCENT),
    "C1 3B 00 00": write("aspect_ratio", SCALINGS),
    "C1 3C 00 00": write("power_on_delay", numbers(0, *range(2, 256))),
    "C1 3E 00 00": write_schedule("on"),
    "C1 3F 00 00": write_schedule("off"),
    "C1 0A 00 00": Command("wall", Ddff.set_wall),
    "C1 0F 06 00": write("picture_mode", PICTURE_MODES),
    "C1 0F 08 00": write("freeze", ON_IS_1),
    "C1 1B 30 00": Command("ip_address", Ddff.set_network),
    "C1 FF 00 03": write("sound_mode", SOUND_MODES),
    "C1 FF 00 09": write("power_on_mode", POWER_ON_MODES),
    "C1 FF 00 0E": write("usb_ports", ON_IS_1),
    "C1 FF 00 1E": write("eye_protection", ON_IS_1),
    "C1 17 00 00": press(KEYS),
    "C1 41 00 00": event("open_settings"),
    "C1 FF 00 1A": event("open_home"),
    "C1 FF 00 13": event("open_cms"),
    "C1 43 00 00": event("open_screen_share"),
    "C1 44 00 00": event("hotspot"),
    "C1 4B 00 00": event("screenshot"),
}
WR_SETTERS = M_SETTERS | {"C1 31 00 00": write("screen", ON_IS_0)}
DM_SETTERS = M_SETTERS | {
    "C1 08 00 00": write_source(Choice(DM_SOURCES)),
    "C1 34 00 00": write("auto_backlight", ON_IS_1),
    "C1 0F 00 05": write("max_backlight", MAX_BACKLIGHT),
    "C1 0F 00 06": write("min_backlight", MIN_BACKLIGHT),
    "C1 0F 00 07": Command("ambient_level", Ddff.set_ambient_level),
    "C1 0F 00 08": Command("ambient_curve", Ddff.set_ambient_curve),
}
BM_SETTERS = SHARED_SETTERS | {
    **dict.fromkeys(SOURCE_SELECTS, write_source(Choice(BM_SOURCES))),
    "C1 31 00 01": write("screen", ON_IS_1),
    "C1 32 00 02": Command("backlight", Ddff.set_backlight_mode, PERCENT),
    "C1 39 00 00": write(
        "color_temperature", words("standard cold slightly_cold slightly_warm warm")
    ),
    "C1 0F 06 00": write(
        "picture_mode", Choice({"standard": 7, "vivid": 8, "soft": 9, "movie": 10})
    ),
    "C1 3B 00 00": write("aspect_ratio", words("full", standard=2)),
    "C1 3C 00 00": write("power_on_delay", Choice({0: 0, 10: 1, 20: 2, 30: 3})),
    "C1 70 00 00": write("remote_control", ON_IS_0),
    "C1 3E 00 02": write_schedule("on"),
    "C1 FF 00 15": write_schedule("off"),
}

SCREEN = read("screen", ON_IS_1)
BACKLIGHT = Command("backlight", Ddff.get_backlight)
SHARED_QUERIES = {
    "C1 28 00 00": Command("status", Ddff.get_status),
    "C1 1A 00 00": Command("source", Ddff.get_source),
    "C1 1B 00 00": Command("firmware", Ddff.get_firmware),
    "C1 FF 00 0B": read_text("serial", 23),
}
NAME_QUERIES = {"C1 FE 00 01": read_text("brand"), "C1 FE 00 02": read_text("model")}
SETTING_QUERIES = {
    "C1 36 00 01": read("brightness", PERCENT),
    "C1 1B 20 00": Command("ip_address", Ddff.get_network),
    "C1 6C 00 00": Command("mac", Ddff.get_mac),
    "C1 FE 00 00": read("temperature", BYTE),
    "C1 FF 00 02": read_mode("sound_mode", SOUND_MODES),
    "C1 FF 00 08": read("power_on_mode", POWER_ON_MODES),
    "C1 FF 00 0D": read_text("device_id", 32),
    "C1 FF 00 16": read("network", ON_IS_1),
    "C1 FF 00 1D": read("eye_protection", ON_IS_1),
}
M_QUERIES = {
    **SHARED_QUERIES,
    **SETTING_QUERIES,
    "C1 32 00 00": SCREEN,
    "C1 3E 00 00": BACKLIGHT,
}
DM_QUERIES = {
    **SHARED_QUERIES,
    **SETTING_QUERIES,
    **NAME_QUERIES,
    "C1 32 00 01": SCREEN,
    "C1 3E 00 24": BACKLIGHT,
    "C1 6D 00 00": read_mode("picture_mode", SHOWN_PICTURE_MODES),
    "C1 6E 00 00": read("usb_ports", ON_IS_1),
    "C1 7D 00 00": read("volume", PERCENT),
    "C1 1B 10 00": Command("display_id", Ddff.get_id),
    "C1 FE 00 04": read("max_backlight", MAX_BACKLIGHT),
    "C1 FE 00 05": read("min_backlight", MIN_BACKLIGHT),
    "C1 FE 00 06": Command("ambient_level", Ddff.get_ambient_level),
    "C1 FE 00 07": Command("ambient_curve", Ddff.get_ambient_curve),
}
BM_QUERIES = {
    **SHARED_QUERIES,
    **NAME_QUERIES,
    "C1 32 00 01": SCREEN,
    "C1 3E 00 01": BACKLIGHT,
}

SHARED_SETTINGS = {
    "anti_burn_in": False,
    "aspect_ratio": "full",
    "backlight_mode": "custom",
    "noise_reduction": "off",
    "orientation": "landscape",
    "power_on_delay": 0,
}
M_SETTINGS = SHARED_SETTINGS | {
    "auto_backlight": False,
    "color_temperature": 50,
    "eye_protection": False,
    "freeze": False,
    "usb_ports": True,
    "wall": [1, 1, 1],
}
DM_SETTINGS = M_SETTINGS | {
    "max_backlight": 100,
    "min_backlight": 0,
    "ambient_curve": [
        0,
        500,
        1000,
        1500,
        2000,
        4000,
        10000,
        17000,
        22000,
        26000,
        30000,
    ],
}
BM_SETTINGS = SHARED_SETTINGS | {
    "color_temperature": "standard",
    "remote_control": True,
}
SHARED_FACTS = {
    "brand": "Hisense",
    "firmware": "2024-08-09",
    "clock": "2024-01-01T00:00:00",
}
M_FACTS = SHARED_FACTS | {
    "device_id": "0123456789abcdef0123456789abcdef",
    "network": True,
    "netmask": "255.255.255.0",
    "gateway": "192.0.2.254",
    "dns": "192.0.2.253",
}
DM_SOURCE_CODES = STATUS_SOURCES | {
    "HDMI 1": "05 06",
    "HDMI 2": "05 07",
    "DisplayPort": "05 01",
    "PC": "05 08",
}
M_SOURCE_CODES = {name: f"{code} 00" for name, code in STATUS_SOURCES.items()}
BM_SOURCE_CODES = {
    "HDMI 1": "05 03 03",
    "HDMI 2": "05 03 04",
    "DisplayPort": "05 03 02",
    "VGA": "06 04 00",
    "Android": "05 00 00",
}


class HisenseDm(Ddff):
    """DM66D, GM50D and their relatives."""

    settings = DM_SETTINGS
    facts = M_FACTS | {"model": "55DM66D"}
    queries = table(DM_QUERIES)
    setters = table(DM_SETTERS)
    source_codes = DM_SOURCE_CODES


class HisenseM(Ddff):
    """The M series."""

    settings = M_SETTINGS
    facts = M_FACTS | {"model": "55M5E"}
    queries = table(M_QUERIES)
    setters = table(M_SETTERS)
    source_codes = M_SOURCE_CODES
    acknowledges_keys = False
    mac_size = 8


class HisenseWr(HisenseM):
    """The WR touch displays."""

    facts = M_FACTS | {"model": "75WR6BE"}
    setters = table(WR_SETTERS)


class HisenseMV15(Ddff):
    """An M that follows guide v1.5, whose table is the BM's."""

    settings = BM_SETTINGS
    facts = SHARED_FACTS | {"model": "55M5E"}
    queries = table(
        {code: row for code, row in BM_QUERIES.items() if code not in NAME_QUERIES}
    )
    setters = table(BM_SETTERS)
    source_codes = BM_SOURCE_CODES
    reports_signal = False
    source_select: ClassVar[str] = SOURCE_SELECTS[1]

    def validate(self, request: Request) -> None:
        """Take only one of the two forms of source select."""
        super().validate(request)
        code = request.command.hex(" ").upper()
        is_usual = code == self.source_select
        if code in SOURCE_SELECTS and is_usual == self.faults.other_source_select:
            raise ValueError("This unit selects its source by the other command")


class HisenseBm(HisenseMV15):
    """BM66 and GM60, whose own network port carries frames as hex text."""

    facts = SHARED_FACTS | {"model": "65BM66D"}
    queries = table(BM_QUERIES)
    source_select = SOURCE_SELECTS[0]

    def __init__(
        self, series: str, display_id: int, *, lan: bool, boot_time: float
    ) -> None:
        """Speak hex text on the network, and binary on the serial port."""
        super().__init__(series, display_id, lan=lan, boot_time=boot_time)
        self.encoding = "hex_text" if lan else "binary"
