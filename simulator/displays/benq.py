"""BenQ interactive flat panels."""

from __future__ import annotations

from collections.abc import Collection
from ipaddress import IPv4Address
from typing import ClassVar

from ..framing import Request
from .base import Command, Display
from .commands import event, press, read, read_source, table, write, write_source
from .panel import KEYS, LANGUAGES, Panel, get_power
from .values import (
    ON_IS_1,
    PERCENT,
    SLOT,
    SUNDAY_FIRST,
    Choice,
    Range,
    days_of,
    mac_bytes,
    mask_of,
    numbers,
    time_bytes,
    time_text,
    words,
)

INPUTS = {
    "VGA": 0,
    "HDMI": 1,
    "HDMI 1": 2,
    "HDMI 2": 21,
    "USB-C": 51,
    "Android": 101,
    "OPS": 102,
}
SOURCES = Choice(INPUTS | {"DisplayPort": 7, "EZWrite": 107, "Wi-Fi": 108})
#: The guide lists these for the timer's query, and calls them reserved in its setter.
RESERVED_TIMER_SOURCES = {"Network": 0x0A, "USB Display": 0x0B}
TIMER_SOURCES = Choice({**INPUTS, **RESERVED_TIMER_SOURCES, None: 0xFF})
MORE_LANGUAGES = "thai korean hungarian persian vietnamese indonesian hebrew"
PICTURE_MODES = words("standard bright soft eco", custom_1=5, custom_2=6, custom_3=7)
INFO = {1: "brand", 2: "model", 4: "firmware", 5: "lan_firmware", 6: "serial"}
ADDRESSES = {1: "ip_address", 2: "netmask", 3: "gateway", 4: "dns", 5: "secondary_dns"}
TEMPERATURE = 0x71
#: How many value bytes a query carries, where that isn't three.
QUERY_SIZES = {0x20: 15, 0x71: 4, 0x76: 5, 0xAB: 5, 0xE0: 9, 0xE1: 9}

#: State: set code, get code, values, default.
SETTINGS: dict[str, tuple[int, int | None, Range | Choice, object]] = {
    "contrast": (0x23, 0x61, PERCENT, 50),
    "brightness": (0x24, 0x62, PERCENT, 50),
    "sharpness": (0x25, 0x63, PERCENT, 50),
    "aspect_ratio": (0x31, 0x77, words("16_9", point_to_point=2), "16_9"),
    "language": (0x32, 0x78, words(f"{LANGUAGES} {MORE_LANGUAGES}"), "english"),
    "sound_mode": (
        0x33,
        0x65,
        words("movie standard custom music", news=5, sports=6),
        "standard",
    ),
    "volume": (0x35, 0x66, PERCENT, 20),
    "mute": (0x36, 0x67, ON_IS_1, False),
    "balance": (0x39, 0x39, PERCENT, 50),
    "remote_control": (0x42, 0x68, ON_IS_1, True),
    "buttons_and_remote": (0x43, 0x69, ON_IS_1, True),
    "buttons": (0x45, 0x73, ON_IS_1, True),
    "pixel_shift": (0x47, 0x72, ON_IS_1, False),
    "eq_120": (0x51, None, PERCENT, 50),
    "eq_500": (0x52, None, PERCENT, 50),
    "eq_1500": (0x53, None, PERCENT, 50),
    "eq_5000": (0x54, None, PERCENT, 50),
    "eq_10000": (0x55, None, PERCENT, 50),
    "picture_mode": (0x81, 0xB1, PICTURE_MODES, "standard"),
    "saturation": (0x82, 0xB2, PERCENT, 50),
    "hue": (0x83, 0xB3, PERCENT, 50),
    "backlight": (0x84, 0xB4, PERCENT, 80),
    "color_temperature": (0x86, 0xB6, words("cool normal warm"), "normal"),
    "auto_backlight": (0x95, 0xC5, ON_IS_1, False),
    "touch": (0x9E, 0x9E, ON_IS_1, True),
    "power_save": (0xA9, 0xD9, words("off low high"), "off"),
    "power_on_mode": (0xAB, 0xDA, words("standby on last"), "last"),
    "wake_on_lan": (0xF0, 0xF0, ON_IS_1, True),
    "noise_reduction": (0xF1, 0xF1, words("off low medium high auto"), "off"),
    "edid": (0xF2, 0xF2, words("1_4 2_0"), "2_0"),
    "eye_protection": (0xF3, 0xF3, ON_IS_1, False),
    "hdmi_out": (0xF4, 0xF4, ON_IS_1, True),
    "sleep_timer": (
        0xF6,
        0xF6,
        numbers(0, 1, 5, 10, 20, 30, 40, 50, 60, 120, 180, 240),
        0,
    ),
}
#: Set code, get code, where the two digits stand in the ISO text, and their range.
CLOCK = (
    (0x98, 0xC8, 2, Range(0, 99)),
    (0x99, 0xC9, 5, Range(1, 12)),
    (0x9A, 0xCA, 8, Range(1, 31)),
    (0x9B, 0xCB, 11, Range(0, 23)),
    (0x9C, 0xCC, 14, Range(0, 59)),
)
FACTS = {
    "brand": "BenQ",
    "model": "RM6503",
    "firmware": "1.02",
    "lan_firmware": "1.00",
    "operating_hours": 1786,
    "co2": 786,
    "clock": "2024-01-01T00:00:00",
    "freeze": False,
    "dhcp": True,
    "netmask": "255.255.255.0",
    "gateway": "192.0.2.254",
    "dns": "192.0.2.253",
    "secondary_dns": "192.0.2.252",
    "wifi_mac": None,
}


def read_formatted(key: str, form: bytes) -> Command:
    """Report a number that doesn't have three digits."""
    return Command(key, lambda display, _data: form % display.state[key])


def _read_clock(start: int) -> Command:
    def run(display: Display, _data: bytes) -> bytes:
        return b"%03d" % int(display.state["clock"][start : start + 2])

    return Command("clock", run)


def _write_clock(start: int, values: Range) -> Command:
    def run(display: Display, data: bytes) -> None:
        value = values.decode(display.unpack(data, values))
        clock = display.state["clock"]
        display.state["clock"] = f"{clock[:start]}{value:02}{clock[start + 2 :]}"

    return Command("clock", run)


def _set_power(display: Display, data: bytes) -> None:
    if data in (b"000", b"001"):
        display.change("screen", data == b"001")
        display.wake()
    elif data == b"002":
        display.switch_off()
    elif data == b"003":
        display.trigger("reboot")
    else:
        raise ValueError("Unknown power value")


def get_temperature(display: Display, data: bytes) -> bytes:
    """Report a sign and three digits, after the board's number if it was asked for."""
    selector = data[:1] if len(data) == 5 else b""
    if selector not in (b"", b"\x01", b"\x02"):
        raise ValueError("Unknown board")
    return selector + b"%+04d" % int(display.state["temperature"])


def get_info(display: Display, data: bytes) -> bytes:
    """Report the text that a selector picks."""
    key = INFO.get(data[0])
    if key is None or key in display.faults.unsupported:
        raise ValueError("Unknown selector")
    return data[:1] + display.pad(display.state[key], 14)


def _get_network(display: Display, data: bytes) -> bytes:
    state, selector = display.state, data[0]
    if selector == 0:
        key, value = "dhcp", bytes([state["dhcp"]])
    elif key := ADDRESSES.get(selector, ""):
        value = IPv4Address(state[key]).packed
    elif selector == 6:
        key, value = "mac", mac_bytes(state["wifi_mac"] or state["mac"])
    elif selector == 7 and display.lan:
        key, value = "mac", mac_bytes(state["mac"])
    if not key or key in display.faults.unsupported:
        raise ValueError("Unknown selector")
    return data[:1] + value.ljust(8, b"\0")


def set_timer(display: Display, data: bytes, sources: Choice = TIMER_SOURCES) -> None:
    """Store a timer."""
    if len(data) != 9 or data[0] & 0x80 or any(data[7:]):
        raise ValueError("Reserved bits are set")
    is_reserved = data[6] in RESERVED_TIMER_SOURCES.values()
    if is_reserved and display.faults.refuses_reserved_timer_sources:
        raise ValueError("That source can be set only in the menu")
    on, off = time_text(*data[2:4]), time_text(*data[4:6])
    timer = {
        "enabled": bool(data[0] & 0x40),
        "on": on if data[0] & 0x20 else None,
        "off": off if data[0] & 0x10 else None,
        "days": days_of(data[1], SUNDAY_FIRST),
        "every_day": bool(data[1] & 0x80),
        "source": sources.decode(data[6]),
    }
    for half, moment in (("on", on), ("off", off)):
        if not timer[half] and moment != "00:00":
            timer[f"paused_{half}"] = moment
    display.store_schedule(SLOT.decode(data[0] & 0x0F), timer)


def get_timer(display: Display, data: bytes, sources: Choice = TIMER_SOURCES) -> bytes:
    """Report a timer."""
    slot = SLOT.decode(data[0])
    timer = display.state["schedules"].get(str(slot), {})
    on, off = timer.get("on"), timer.get("off")
    enabled = timer.get("enabled", bool(timer))
    days = mask_of(timer.get("days", []), SUNDAY_FIRST)
    return bytes(
        [
            slot | enabled << 6 | bool(on) << 5 | bool(off) << 4,
            days | timer.get("every_day", 0) << 7,
            *time_bytes(on or timer.get("paused_on")),
            *time_bytes(off or timer.get("paused_off")),
            sources.encode(timer.get("source")),
            0,
            0,
        ]
    )


QUERIES = {
    **{row[1]: read(key, row[2]) for key, row in SETTINGS.items() if row[1]},
    **{code: _read_clock(start) for _, code, start, _ in CLOCK},
    0x20: Command("info", get_info),
    0x22: read("signal", ON_IS_1),
    0x6A: read_source(SOURCES),
    0x6C: Command("power", get_power),
    0x71: Command("temperature", get_temperature),
    0x76: read_formatted("operating_hours", b"%05d"),
    0xAB: read_formatted("co2", b"%05d"),
    0xE0: Command("schedules", get_timer),
    0xE1: Command("network", _get_network),
}
SETTERS = {
    **{row[0]: write(key, row[2]) for key, row in SETTINGS.items()},
    **{code: _write_clock(start, values) for code, _, start, values in CLOCK},
    0x21: Command("power", _set_power),
    0x22: write_source(SOURCES),
    0x26: event("picture_reset", b"000"),
    0x3B: event("sound_reset", b"000"),
    0x40: press(Choice(KEYS)),
    0x7E: event("factory_reset", b"000"),
    0x7F: event("screen_reset", b"000"),
    0x8F: event("vga_auto_adjust", b"000"),
    0xE0: Command("schedules", set_timer),
}
DEFAULTS = {key: row[3] for key, row in SETTINGS.items()}


class Benq(Panel):
    """A BenQ panel, whose frames start with their length."""

    baudrate = 115200
    settings = DEFAULTS
    facts = FACTS
    queries = table(b"g", QUERIES)
    setters = table(b"s", SETTERS)
    power_on = (b"s\x21", b"001")
    screen_requests: ClassVar[Collection[tuple[bytes, bytes]]] = (
        (b"s\x21", b"000"),
        (b"s\x21", b"001"),
    )
    text_queries = ("info",)
    query_sizes: ClassVar[dict[int, int]] = QUERY_SIZES

    def first_byte(self, data: bytes) -> int:
        """Return 0x30 plus the number of bytes before the CR."""
        if len(data) == 5 and self.faults.five_digit_length_38:
            return 0x38
        return 0x35 + len(data)

    @property
    def _temperature_has_selector(self) -> bool:
        return self.faults.temperature_with_selector

    def validate(self, request: Request) -> None:
        """Turn down a query of the wrong size, too."""
        super().validate(request)
        size = self.query_sizes.get(request.command[1], 3)
        if request.command[1] == TEMPERATURE and self._temperature_has_selector:
            size = 5
        if self.is_query(request) and len(request.data) != size:
            raise ValueError("Wrong size")
