"""LG signage, and the hotel TVs that have a part of its commands."""

from __future__ import annotations

from typing import Any

from . import lg_sources, lg_time
from .base import Command
from .commands import CHANGE_ADDRESS, any_data_event, read, write
from .lg_protocol import OFF, ON, RESTART, LgProtocol
from .values import (
    BYTE,
    ON_IS_0,
    ON_IS_1,
    PERCENT,
    Choice,
    Hundreds,
    Range,
    sized,
    words,
)

KEYS = {0x10 + digit: str(digit) for digit in range(10)} | {
    0x02: "volume_up",
    0x03: "volume_down",
    0x06: "right",
    0x07: "left",
    0x08: "power",
    0x09: "mute",
    0x0B: "source",
    0x28: "back",
    0x40: "up",
    0x41: "down",
    0x43: "menu",
    0x44: "ok",
    0x5B: "exit",
    0x7C: "home",
    0x8E: "fast_forward",
    0x8F: "rewind",
    0xAA: "info",
    0xB0: "play",
    0xB1: "stop",
    0xBA: "pause",
}
PICTURE_MODES = words(
    "mall general corporate transport education expert",
    power_saving=0x08,
    calibration=0x11,
    hospital=0x12,
)
SOUND_MODES = words("", standard=1, music=2, cinema=3, sports=4, game=5, news=7)
ASPECTS = Choice({"4_3": 1, "full": 2, "zoom": 4, "original": 6, "just_scan": 9})
ENERGY_SAVING = words("off minimum medium maximum auto screen_off")
PM_MODES = words(
    "power_off keep_edid screen_off screen_off_always backlight_on network_ready"
)
LOCKS = words("free power_only locked")
KELVIN = Hundreds(3200, 13000, offset=0x70 - 32)
RESETS = words("picture_reset", factory_reset=2)
#: The values that only older models and TVs take, and those that older models lack.
OLDER_VALUES = ("4_3", "zoom", "just_scan", "screen_off")
NEWER_PICTURE_MODES = ("expert", "power_saving", "calibration", "hospital")
TIMER_SWITCHES = ("off_timers_enabled", "on_timers_enabled")
ASLEEP = 0x09

#: State: its command, its values and its default.
SETTINGS: dict[str, tuple[bytes, Range | Choice, object]] = {
    "bezel_compensation": (b"dj", ON_IS_1, False),
    "picture_mode": (b"dx", PICTURE_MODES, "general"),
    "sound_mode": (b"dy", SOUND_MODES, "standard"),
    "time_sync": (b"fa\x00", ON_IS_0, False),
    "on_timers_enabled": (b"fb", ON_IS_1, False),
    "off_timers_enabled": (b"fc", ON_IS_1, False),
    "no_signal_standby": (b"fg", ON_IS_1, True),
    "wake_on_lan": (b"fw", ON_IS_1, False),
    "energy_saving": (b"jq", ENERGY_SAVING, "off"),
    "aspect_ratio": (b"kc", ASPECTS, "full"),
    "screen": (b"kd", ON_IS_0, True),
    "mute": (b"ke", ON_IS_0, False),
    "volume": (b"kf", PERCENT, 20),
    "contrast": (b"kg", PERCENT, 50),
    "brightness": (b"kh", PERCENT, 50),
    "saturation": (b"ki", PERCENT, 50),
    "hue": (b"kj", PERCENT, 50),
    "sharpness": (b"kk", Range(0, 50), 25),
    "osd": (b"kl", ON_IS_1, True),
    "buttons_and_remote": (b"km", ON_IS_0, True),
    "backlight": (b"mg", PERCENT, 80),
    "auto_power_off": (b"mn", ON_IS_1, False),
    "pm_mode": (b"sn\x0c", PM_MODES, "power_off"),
    "boot_logo": (b"sn\xa3", ON_IS_1, True),
    "keypad_lock": (b"to", LOCKS, "free"),
    "remote_lock": (b"tp", LOCKS, "free"),
    "power_on_mode": (b"tr", words("last standby on"), "last"),
}
DEFAULTS = {key: default for key, (_, _, default) in SETTINGS.items()} | {
    "color_temperature": 6500,
    "pc_inputs": [],
    "power_on_delay": 0,
    "wall_enabled": False,
    "wall": [1, 1, 1],
    "on_timers": [],
    "off_timers": [],
}
FACTS = {
    "brand": "LG",
    "model": "55UH5F-H",
    "firmware": "04.13.50",
    "operating_hours": 1786,
    "clock": "2024-01-01T00:00:00",
    "fan": "good",
    "asleep": False,
    "answers_broadcasts": False,
}


def _get_power(display: LgProtocol, _data: bytes) -> bytes:
    state = display.state
    return display.pack(state["power"] and (ASLEEP if state["asleep"] else 1))


def _set_power(display: LgProtocol, data: bytes) -> None:
    if data == ON:
        is_on = display.state["power"] and not display.state["asleep"]
        if is_on and display.faults.refuses_power_on_when_on:
            raise ValueError("Already on")
        display.wake()
    elif data == OFF:
        display.switch_off()
    elif data == RESTART:
        display.trigger("reboot")
    else:
        raise ValueError("Unknown power value")
    display.state["asleep"] = False


def _get_color_temperature(display: LgProtocol, _data: bytes) -> bytes:
    value = display.state["color_temperature"]
    if display.faults.color_temperature_to_100:
        return display.pack(min(value, 100))
    return display.pack(KELVIN.encode(KELVIN.check(value)))


def _set_color_temperature(display: LgProtocol, data: bytes) -> None:
    values = PERCENT if display.faults.color_temperature_to_100 else KELVIN
    display.change("color_temperature", values.decode(sized(data, 1)[0]))


def _get_panel(display: LgProtocol, _data: bytes) -> bytes:
    return display.pack(not display.state["screen"])


def _get_hours(display: LgProtocol, _data: bytes) -> bytes:
    return display.pack(int(display.state["operating_hours"]))


def _get_model(display: LgProtocol, _data: bytes) -> bytes:
    padding = b"   " if display.faults.space_padding else b""
    return display.hex(display.state["model"].encode() + padding)


def _read_plain(key: str) -> Command:
    """Report text as it is, and not in hex. The firmware's dots are not sent."""
    return Command(key, lambda display, _: display.state[key].replace(".", "").encode())


def _get_address(display: LgProtocol, _data: bytes) -> bytes:
    """Report the IP settings. All that is known of the reply is that it has spaces."""
    parts = [int(part) for part in display.state["ip_address"].split(".")]
    return b" %03d%03d%03d%03d 255255255000" % tuple(parts)


def _press(display: LgProtocol, data: bytes) -> None:
    """Take a key. One that is not in the list is logged by its code."""
    display.press(KEYS.get(sized(data, 1)[0], data.hex()))


def _set_wall_shape(display: LgProtocol, data: bytes) -> None:
    if not (shape := sized(data, 1)[0]):
        display.state["wall_enabled"] = False
        return
    counts = [Range(1, 15).check(count) for count in divmod(shape, 16)]
    columns, rows = reversed(counts) if display.faults.wall_rows_first else counts
    position = min(display.state["wall"][2], columns * rows)
    display.state.update(wall=[columns, rows, position], wall_enabled=True)


def _get_wall_shape(display: LgProtocol, _data: bytes) -> bytes:
    *counts, _ = display.state["wall"]
    if display.faults.wall_rows_first or display.faults.wall_state_rows_first:
        counts.reverse()
    return display.hex(bytes([display.state["wall_enabled"], *counts]))


def _wall(display: LgProtocol) -> list[int]:
    if not display.state["wall_enabled"]:
        raise ValueError("The wall is off")
    return list(display.state["wall"])


def _get_position(display: LgProtocol, _data: bytes) -> bytes:
    return display.pack(_wall(display)[2])


def _set_position(display: LgProtocol, data: bytes) -> None:
    columns, rows, _ = _wall(display)
    position = Range(1, columns * rows).decode(sized(data, 1)[0])
    display.state["wall"] = [columns, rows, position]


def _reset(display: LgProtocol, data: bytes) -> None:
    name = RESETS.decode(sized(data, 1)[0])
    if name in display.faults.refuses:
        raise ValueError("This unit doesn't have that reset")
    display.trigger(name)


def _set_id(display: LgProtocol, data: bytes) -> None:
    display.display_id = Range(1, 1000).decode(int.from_bytes(data))
    display.trigger("change_id")


#: The query and the setter of each command that is more than one number.
PAIRS = {
    b"di": (Command("wall", _get_position), Command("wall", _set_position)),
    b"fa": (Command("clock", lg_time.get_date), Command("clock", lg_time.set_date)),
    b"fd": lg_time.timers("on_timers"),
    b"fe": lg_time.timers("off_timers"),
    b"fx": (Command("clock", lg_time.get_time), Command("clock", lg_time.set_time)),
    b"ka": (Command("power", _get_power), Command("power", _set_power)),
    b"xb": lg_sources.source(lg_sources.SIGNAGE, lg_sources.PC_CODES),
    b"xu": (
        Command("color_temperature", _get_color_temperature),
        Command("color_temperature", _set_color_temperature),
    ),
}
QUERIES = {
    **{code: read(key, values) for key, (code, values, _) in SETTINGS.items()},
    **{code: query for code, (query, _) in PAIRS.items()},
    b"dl": Command("operating_hours", _get_hours),
    b"dn": read("temperature", BYTE),
    b"dw": read("fan", words("fault good none")),
    b"dz": Command("wall", _get_wall_shape),
    b"fv": Command("model", _get_model),
    b"fy": _read_plain("serial"),
    b"fz": _read_plain("firmware"),
    b"sn\x82": Command("ip_address", _get_address),
    b"sv\x02": read("signal", ON_IS_1),
    b"sv\x03": Command("panel", _get_panel),
}
SETTERS = {
    **{code: write(key, values) for key, (code, values, _) in SETTINGS.items()},
    **{code: setter for code, (_, setter) in PAIRS.items()},
    b"dd": Command("wall", _set_wall_shape),
    b"fk": Command("reset", _reset),
    b"jx": Command("display_id", _set_id),
    b"mc": Command("key", _press),
    **dict.fromkeys((b"sn\x80", b"sn\x81", b"sn\x82"), CHANGE_ADDRESS),
    b"sn\xa7": any_data_event("change_password"),
}


class LgSignage(LgProtocol):
    """An LG signage display or video wall."""

    builtin_source = "Media Player"
    serial_prefix = "SIMLG00"
    settings = DEFAULTS
    facts = FACTS
    queries = QUERIES
    setters = SETTERS

    @property
    def _takes_older_values(self) -> bool:
        return self.faults.older_model

    def change(self, key: str, value: Any) -> None:
        """Store a value, if this model has it."""
        is_older_value = key != "pm_mode" and value in OLDER_VALUES
        if is_older_value and not self._takes_older_values:
            raise ValueError("Only older models have that value")
        if self.faults.older_model and value in NEWER_PICTURE_MODES:
            raise ValueError("Only newer models have that mode")
        if key == "energy_saving" and "screen_off" in (value, self.state[key]):
            self.state["screen"] = value != "screen_off"
        super().change(key, value)

    def _has(self, command: Command) -> bool:
        if command.name in TIMER_SWITCHES:
            return self.faults.timer_switches
        if command.name == "model":
            return not self.faults.older_model
        return super()._has(command)

    def _check_query(self, command: Command) -> None:
        self._check_backlight(command)
        super()._check_query(command)

    def _check_setter(self, command: Command) -> None:
        self._check_backlight(command)
        super()._check_setter(command)

    def _check_backlight(self, command: Command) -> None:
        saves_most = self.state["energy_saving"] in ("maximum", "auto")
        if command.name == "backlight" and saves_most:
            raise ValueError("Energy saving sets the backlight")


def _for_tvs(
    commands: dict[bytes, Command], source: Command, color_temperature: Command
) -> dict[bytes, Command]:
    kept = {code: one for code, one in commands.items() if code[0] in b"jkmx"}
    return kept | {b"xb": source, b"xu": color_temperature}


GET_TV_SOURCE, SET_TV_SOURCE = lg_sources.source(lg_sources.TV, {})


class LgHotelTv(LgSignage):
    """A hotel or commercial TV, with no model query, sensors, clock or wall."""

    builtin_source = "TV"
    settings = DEFAULTS | {
        "color_temperature": 50,
        "tuner": "digital",
        "wake_on_lan": True,
    }
    facts = FACTS | {"model": "55UN570H"}
    queries = _for_tvs(QUERIES, GET_TV_SOURCE, read("color_temperature", PERCENT))
    setters = _for_tvs(SETTERS, SET_TV_SOURCE, write("color_temperature", PERCENT))

    @property
    def _takes_older_values(self) -> bool:
        return True
