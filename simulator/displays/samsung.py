"""Samsung signage."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from . import samsung_launcher as launcher
from .base import Command, Display
from .commands import (
    any_data_event,
    defaults,
    one_code,
    press,
    readers,
    table,
    write_source,
    writers,
)
from .mdc import OFF, ON, REBOOT, Mdc
from .samsung_picture import ASPECTS, PICTURE_MODES, check_aspect, check_picture_mode
from .samsung_time import clock, timer
from .values import (
    ON_IS_0,
    ON_IS_1,
    PERCENT,
    Choice,
    Range,
    mac_bytes,
    numbers,
    sized,
    words,
)

BUILTIN_SOURCES = {
    "MagicInfo": 0x20,
    "MagicInfo S": 0x60,
    "Mirroring": 0x61,
    "USB": 0x62,
    "URL Launcher": 0x63,
    "Whiteboard": 0x64,
    "Browser": 0x65,
    "Remote Workspace": 0x66,
}
SOURCES = Choice(
    {
        "HDMI 1": 0x21,
        "HDMI 2": 0x23,
        "HDMI 3": 0x31,
        "HDMI 4": 0x33,
        "DisplayPort": 0x25,
        "DisplayPort 2": 0x26,
        "DisplayPort 3": 0x27,
        "DVI": 0x18,
        "VGA": 0x14,
        "AV": 0x0C,
        "Component": 0x08,
        "TV": 0x40,
        "Plug-in Module": 0x50,
        "HDBaseT": 0x55,
        **BUILTIN_SOURCES,
    }
)
#: HDMI with a PC signal and DVI with video. These are reported, but can't be set.
SIGNAL_CODES = {
    "HDMI 1": 0x22,
    "HDMI 2": 0x24,
    "HDMI 3": 0x32,
    "HDMI 4": 0x34,
    "DVI": 0x1F,
}
KEYS = Choice(
    dict(zip("1234567890", b"\x04\x05\x06\x08\x09\x0a\x0c\x0d\x0e\x11", strict=True))
    | {
        "source": 0x01,
        "power": 0x02,
        "volume_up": 0x07,
        "volume_down": 0x0B,
        "mute": 0x0F,
        "menu": 0x1A,
        "info": 0x1F,
        "exit": 0x2D,
        "rewind": 0x45,
        "stop": 0x46,
        "play": 0x47,
        "fast_forward": 0x48,
        "pause": 0x4A,
        "tools": 0x4B,
        "back": 0x58,
        "up": 0x60,
        "down": 0x61,
        "right": 0x62,
        "left": 0x65,
        "ok": 0x68,
        "home": 0x79,
    }
)
COLOR_TONES = words("cool_2 cool_1 normal warm_1 warm_2", off=0x50)
SOUND_MODES = words("standard music movie speech custom amplify optimized")
LIGHT_SENSOR, FAN = words("none fault good"), words("good fault none")
LINKS = words("serial lan")
RESETS = words("picture_reset sound_reset system_reset factory_reset screen_reset")
PICTURE_VALUES = ("contrast", "brightness", "sharpness", "saturation", "hue")
SOUND_COMMANDS = ("volume", "volume_step", "mute", "sound_mode")
FLIP_COMMANDS = ("power", "volume", "mute", "source")
TIMER_CODES = (0xA4, 0xA5, 0xA6, 0xAB, 0xAC, 0xAD, 0xAE)
NO_SOUND, FAN_OFF, BUILTIN_SIGNAL = 0xFF, 0x02, 0x02


SETTINGS = {
    "volume": one_code(0x12, PERCENT, 20),
    "mute": one_code(0x13, ON_IS_1, False),
    "aspect_ratio": one_code(0x15, ASPECTS, "16_9"),
    "contrast": one_code(0x24, PERCENT, 50),
    "brightness": one_code(0x25, PERCENT, 50),
    "sharpness": one_code(0x26, PERCENT, 50),
    "saturation": one_code(0x27, PERCENT, 50),
    "hue": one_code(0x28, numbers(*range(0, 101, 2)), 50),
    "power_on_mode": one_code(0x33, words("standby on"), "on"),
    "remote_control": one_code(0x36, ON_IS_1, True),
    "color_temperature": one_code(0x3E, COLOR_TONES, "normal"),
    "no_signal_standby": one_code(0x4A, words("off on auto"), "off"),
    "backlight": one_code(0x58, PERCENT, 80),
    "wall_mode": one_code(0x5C, words("natural full"), "natural"),
    "safety_lock": one_code(0x5D, ON_IS_1, False),
    "buttons": one_code(0x5F, ON_IS_0, True),
    "picture_mode": one_code(0x71, PICTURE_MODES, "standard"),
    "sound_mode": one_code(0x72, SOUND_MODES, "standard"),
    "buttons_and_remote": one_code(0x77, ON_IS_0, True),
    "wall_enabled": one_code(0x84, ON_IS_1, False),
    "overheat_limit": one_code(0x85, Range(75, 124), 80),
    "network_standby": one_code(0xB5, ON_IS_1, False),
}
#: The sub-commands of C6.
ECO = {"auto_power_off": one_code(0x81, words("off 4_hours"), "off")}
FACTS = {
    "brand": "Samsung",
    "model": "QM55R-B",
    "firmware": "T-KTM2ELAKUC-2330.0",
    "operating_hours": 1786,
    "clock": "2024-01-01T00:00:00",
    "lamp_fault": False,
    "overheating": False,
    "light_sensor": "none",
    "fan": "good",
    "control_link": "both",
}


def _set_power(display: Display, data: bytes) -> None:
    if data == ON:
        display.wake()
    elif data == OFF:
        display.switch_off()
    elif data == REBOOT:
        display.trigger("reboot")
    else:
        raise ValueError("Unknown power value")


def _screen_values(display: Display) -> Choice:
    return ON_IS_1 if display.faults.swapped_screen else ON_IS_0


def _get_screen(display: Display, _data: bytes) -> bytes:
    return bytes([_screen_values(display).encode(display.state["screen"])])


def _set_screen(display: Display, data: bytes) -> None:
    display.change("screen", _screen_values(display).decode(sized(data, 1)[0]))


def _source(display: Display, overrides: Mapping[str, bytes]) -> bytes:
    def documented(source: str) -> bytes:
        if display.faults.signal_source_codes and source in SIGNAL_CODES:
            return bytes([SIGNAL_CODES[source]])
        if source in SOURCES.codes:
            return bytes([SOURCES.encode(source)])
        return display.faults.select_source_codes[source]

    return display.source_code(documented, overrides)


def _get_source(display: Display, _data: bytes) -> bytes:
    return _source(display, display.faults.query_source_codes)


def _get_status(display: Display, _data: bytes) -> bytes:
    """Report power, volume, mute, source and aspect, in standby too."""
    state, faults = display.state, display.faults
    mute = state["mute"] or (faults.muted_in_standby and not state["power"])
    sound = [NO_SOUND] * 2 if faults.no_sound else [state["volume"], mute]
    source = _source(display, faults.query_source_codes | faults.status_source_codes)
    aspect = ASPECTS.encode(state["aspect_ratio"])
    return bytes([state["power"], *sound, *source, aspect, 0, 0])


def _get_picture(display: Display, _data: bytes) -> bytes:
    """Report the picture values. No source gives the colour temperature's codes."""
    tone = COLOR_TONES.encode(display.state["color_temperature"])
    return bytes([*(display.state[key] for key in PICTURE_VALUES), tone, 0, 0])


def _get_health(display: Display, _data: bytes) -> bytes:
    state = display.state
    if not state["power"]:
        # Only a unit with false faults answers in standby. It reports every one.
        return bytes([1, 1, 1, 1, state["temperature"], 1])
    builtin = state["source"] in BUILTIN_SOURCES
    return bytes(
        [
            state["lamp_fault"],
            state["overheating"],
            LIGHT_SENSOR.encode(state["light_sensor"]),
            BUILTIN_SIGNAL if builtin else not state["signal"],
            state["temperature"],
            FAN.encode(state["fan"]),
        ]
    )


def _get_hours(display: Display, _data: bytes) -> bytes:
    """Report the running time in units of ten minutes, as far as the bytes count."""
    size = 3 if display.faults.three_byte_hours else 2
    units = int(display.state["operating_hours"] * 6)
    return min(units, 256**size - 1).to_bytes(size)


def _get_serial(display: Display, _data: bytes) -> bytes:
    """Report 15 characters and three reserved bytes, which need not be zero."""
    reserved = b"\x01\x02\x03" if display.faults.long_serial else bytes(3)
    return display.pad(display.state["serial"], 15) + reserved


def _get_mac(display: Display, _data: bytes) -> bytes:
    mac = mac_bytes(display.state["mac"])
    return mac if display.faults.raw_mac else mac.hex().encode()


def _read_text(key: str) -> Command:
    def run(display: Display, _data: bytes) -> bytes:
        text = display.state[key]
        return display.pad(text, min(len(text.encode()) + 3, 64))

    return Command(key, run)


def _step_volume(display: Display, data: bytes) -> None:
    display.step("volume", Choice({1: 0, -1: 1}).decode(sized(data, 1)[0]))


def _require_wall(display: Display) -> None:
    if not display.state["wall_enabled"]:
        raise ValueError("The wall is off")


def _get_wall(display: Display, _data: bytes) -> bytes:
    _require_wall(display)
    *counts, position = display.state["wall"]
    high, low = reversed(counts) if display.faults.wall_rows_first else counts
    return bytes([high << 4 | low, position])


def _set_wall(display: Display, data: bytes) -> None:
    _require_wall(display)
    shape, position = sized(data, 2)
    if not shape:
        display.state["wall_enabled"] = False
        return
    counts = divmod(shape, 16)
    most_tiles = display.faults.most_tiles or 15 * 15
    # A model that takes 25 displays takes them only as 5 by 5.
    Range(1, 5 if most_tiles <= 25 else 15).check(max(counts))
    Range(1, most_tiles).check(counts[0] * counts[1])
    columns, rows = reversed(counts) if display.faults.wall_rows_first else counts
    display.state["wall"] = [columns, rows, Range(1, columns * rows).check(position)]


def _get_link(display: Display, _data: bytes) -> bytes:
    return bytes([display.lan])


def _set_link(display: Display, data: bytes) -> None:
    """Take requests on one link only, which need not be the one in use."""
    display.state["control_link"] = LINKS.decode(sized(data, 1)[0])


def _cut_network(name: str) -> Command:
    """Take a command after which the display can't be reached over the network."""

    def run(display: Display, _data: bytes) -> None:
        display.trigger(name)
        display.state["control_link"] = "serial"

    return Command(name, run)


def _reset(display: Display, data: bytes) -> None:
    name = RESETS.decode(sized(data, 1)[0])
    if name in display.faults.refuses:
        raise ValueError("This unit doesn't have that reset")
    display.trigger(name)


def _set_fan(display: Display, data: bytes) -> None:
    display.state["fan_stopped"] = sized(data, 1)[0] == FAN_OFF


def _blank(display: Display, _data: bytes) -> None:
    display.change("screen", False)


#: The query and the setter of each command that holds a time.
TIMES = {
    0xA7: clock(with_seconds=False),
    0xC5: clock(with_seconds=True),
    **{code: timer(slot, SOURCES) for slot, code in enumerate(TIMER_CODES, 1)},
}
QUERIES = {
    **readers(SETTINGS | {"power": one_code(0x11, ON_IS_1, True)}),
    **{code: query for code, (query, _) in TIMES.items()},
    0x00: Command("status", _get_status),
    0x04: Command("video", _get_picture),
    0x0B: Command("serial", _get_serial),
    0x0D: Command("health", _get_health),
    0x0E: _read_text("firmware"),
    0x14: Command("source", _get_source, SOURCES),
    0x1D: Command("control_link", _get_link, words("serial lan both")),
    0x83: Command("operating_hours", _get_hours),
    0x89: Command("wall", _get_wall),
    0x8A: _read_text("model"),
    0xF9: Command("screen", _get_screen),
}
SETTERS = {
    **writers(SETTINGS),
    **{code: setter for code, (_, setter) in TIMES.items()},
    0x11: Command("power", _set_power),
    0x14: write_source(SOURCES),
    0x1D: Command("control_link", _set_link),
    0x62: Command("volume_step", _step_volume),
    0x89: Command("wall", _set_wall),
    0x8F: Command("fan_stopped", _set_fan),
    0x9F: Command("reset", _reset),
    0xB0: press(KEYS),
    0xB8: any_data_event("automatic_numbering"),
    0xF9: Command("screen", _set_screen),
}
#: The sub-commands of 1B.
NETWORK_SETTERS = {
    0x82: _cut_network("change_address"),
    0x85: _cut_network("change_address"),
    0x8A: _cut_network("drop_wifi"),
}


class Samsung(Mdc):
    """A Samsung signage display."""

    builtin_source = "MagicInfo"
    settings = defaults(SETTINGS | ECO) | {
        **launcher.SETTINGS,
        "wall": [1, 1, 1],
        "lamp_schedule": False,
        "fan_stopped": False,
    }
    facts = FACTS | {"page": None}
    queries = {
        **table(b"", QUERIES),
        b"\x1b\x81": Command("mac", _get_mac),
        **table(b"\xc6", readers(ECO)),
        **table(b"\xc7", launcher.QUERIES),
    }
    setters = {
        **table(b"", SETTERS),
        **table(b"\x1b", NETWORK_SETTERS),
        **table(b"\xc6", writers(ECO)),
        **table(b"\xc7", launcher.SETTERS),
        b"\xfe\x51": Command("blank", _blank),
    }

    def change(self, key: str, value: Any) -> None:
        """Store a value, minding the settings that depend on each other."""
        if key == "aspect_ratio":
            check_aspect(self, value)
        elif key == "picture_mode":
            check_picture_mode(self, value)
        elif key in ("source", "play_via"):
            launcher.check_change(self, key, value)
        elif key == "backlight":
            self.state["lamp_schedule"] = False
        super().change(key, value)

    def _state_changed(self, key: str, value: Any) -> None:
        super()._state_changed(key, value)
        launcher.update_page(self, key)

    def _check_query(self, command: Command) -> None:
        self._check_variant(command)
        super()._check_query(command)

    def _check_setter(self, command: Command) -> None:
        self._check_variant(command)
        super()._check_setter(command)

    def _check_variant(self, command: Command) -> None:
        if self.faults.flip and command.name not in FLIP_COMMANDS:
            raise ValueError("A Flip doesn't have this command")
        if self.faults.no_sound and command.name in SOUND_COMMANDS:
            raise ValueError("This model has no sound")
        if self.faults.wall_mode_needs_wall and command.name == "wall_mode":
            _require_wall(self)
