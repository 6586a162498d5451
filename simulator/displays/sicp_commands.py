"""The commands that Philips and iiyama displays have in common."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .base import Command, Display
from .commands import Fields, Setting, read, read_source, write_source
from .sicp import OFF, ON
from .values import (
    ON_IS_1,
    PERCENT,
    SLOT,
    WEEKDAYS,
    Choice,
    Range,
    UnknownCommandError,
    days_of,
    mask_of,
    sized,
    time_bytes,
    time_text,
    words,
)

INPUTS = {
    "HDMI 1": 0x0D,
    "HDMI 2": 0x06,
    "HDMI 3": 0x0F,
    "HDMI 4": 0x19,
    "DisplayPort": 0x0A,
    "DisplayPort 2": 0x07,
    "DVI": 0x0E,
    "VGA": 0x05,
    "OPS": 0x0B,
    "USB": 0x0C,
    "USB 2": 0x08,
    "Video": 0x01,
    "Component": 0x03,
    "Browser": 0x10,
    "CMS": 0x11,
    "Media Server": 0x12,
    "Storage": 0x13,
    "Media Player": 0x16,
    "PDF": 0x17,
    "Custom": 0x18,
}
DIGIT_KEYS = {str(digit): digit for digit in range(10)}
PICTURE: Fields = {
    "brightness": PERCENT,
    "saturation": PERCENT,
    "contrast": PERCENT,
    "sharpness": PERCENT,
    "hue": PERCENT,
    "black_level": PERCENT,
    "gamma": Choice({"native": 1, "s": 2, "2_2": 3, "2_4": 4, "dicom": 5}),
}
COLOR_TEMPERATURES = Choice(
    {
        "user_1": 0x00,
        "native": 0x01,
        "10000k": 0x03,
        "9300k": 0x04,
        "7500k": 0x05,
        "6500k": 0x06,
        "5000k": 0x09,
        "4000k": 0x0A,
        "3000k": 0x0D,
        "user_2": 0x12,
    }
)
ASPECT_RATIOS = words("4_3 custom 1_1 full 21_9 dynamic 16_9")
LOCKS = {"free": 1, "locked": 2, "power_only": 3, "volume_only": 4, "power_volume": 7}
REMOTE_LOCKS = Choice(LOCKS | {"primary": 5, "secondary": 6})
SETTINGS = {
    "keypad_lock": Setting(0x1A, 0x1B, Choice(LOCKS), "free"),
    "remote_lock": Setting(0x1C, 0x1D, REMOTE_LOCKS, "free"),
    "color_temperature": Setting(0x34, 0x35, COLOR_TEMPERATURES, "native"),
    "aspect_ratio": Setting(0x3A, 0x3B, ASPECT_RATIOS, "full"),
    "power_on_mode": Setting(0xA3, 0xA4, words("standby on last"), "last"),
}
#: The factory values of the settings that travel in groups.
GROUP_DEFAULTS = {
    "line_out_volume": 20,
    "saturation": 50,
    "hue": 50,
    "black_level": 50,
    "gamma": "native",
    "treble": 5,
    "bass": 5,
}
GET_POWER = read("power", Choice({False: OFF[0], True: ON[0]}))
MAX_TEXT, SERIAL_SIZE = 36, 14
NO_TIME = bytes([24, 60])
PLAYLIST = Range(0, 7)
PLAYLIST_SOURCES = ("Browser", "Media Player", "PDF")


def set_power(display: Display, data: bytes) -> None:
    """Switch on or off."""
    if sized(data, 1) == ON:
        display.wake()
    elif data == OFF:
        display.switch_off()
    else:
        raise ValueError("Unknown power value")


def source(sources: Choice, rest: bytes) -> tuple[Command, Command]:
    """Return the source's query and setter. Only the first byte of four counts."""
    query, setter = read_source(sources), write_source(sources)

    def get(display: Display, data: bytes) -> bytes:
        return (query.run(display, data) or b"") + rest

    def put(display: Display, data: bytes) -> None:
        setter.run(display, sized(data, 4)[:1])

    return query._replace(run=get), setter._replace(run=put)


def get_hours(display: Display, data: bytes) -> bytes:
    """Report the operating hours, without the selector that asked for them."""
    if sized(data, 1) != b"\x02":
        raise ValueError("Unknown selector")
    return int(display.state["operating_hours"]).to_bytes(2)


def get_serial(display: Display, _data: bytes) -> bytes:
    """Report the serial number."""
    return display.pad(display.state["serial"], SERIAL_SIZE)


def read_texts(name: str, keys: Sequence[str]) -> Command:
    """Report the text that a selector picks, without the selector."""

    def run(display: Display, data: bytes) -> bytes:
        key = keys[Range(0, len(keys) - 1).decode(sized(data, 1)[0])]
        if key in display.faults.unsupported:
            raise UnknownCommandError
        text = display.state[key]
        spare = 3 if display.faults.space_padding else 0
        return display.pad(text, min(len(text.encode()) + spare, MAX_TEXT))

    return Command(name, run)


def _time(hour: int, minute: int) -> str | None:
    return (
        None if hour == NO_TIME[0] or minute == NO_TIME[1] else time_text(hour, minute)
    )


def store_schedule(
    display: Display, data: bytes, sources: Choice, playlists: Range = PLAYLIST
) -> None:
    """Store a schedule of seven bytes, or of eight with a playlist."""
    schedule: dict[str, Any] = {
        "enabled": ON_IS_1.decode(data[0] & 0x0F),
        "on": _time(*data[1:3]),
        "off": _time(*data[3:5]),
        "source": sources.decode(data[5]) if data[5] else None,
        "days": days_of(data[6] >> 1, WEEKDAYS),
        "repeat": bool(data[6] & 1),
    }
    if len(data) > 7:
        schedule["playlist"] = playlists.decode(data[7])
    display.store_schedule(SLOT.decode(data[0] >> 4), schedule)


def schedule_bytes(display: Display, data: bytes, sources: Choice) -> bytes:
    """Return a schedule with its playlist. It doesn't say which slot it is."""
    slot = SLOT.decode(sized(data, 1)[0])
    stored = display.state["schedules"].get(str(slot), {})
    on, off = stored.get("on"), stored.get("off")
    return bytes(
        [
            stored.get("enabled", bool(stored)),
            *(time_bytes(on) if on else NO_TIME),
            *(time_bytes(off) if off else NO_TIME),
            sources.encode(stored.get("source") or 0),
            mask_of(stored.get("days", []), WEEKDAYS) << 1 | stored.get("repeat", 0),
            stored.get("playlist", 0),
        ]
    )
