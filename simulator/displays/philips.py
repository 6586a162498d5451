"""Philips BDL signage."""

from __future__ import annotations

from datetime import date
import re

from . import philips_locks as locks, philips_sources as sources, sicp_commands as sicp
from .base import Command, Display
from .commands import (
    CHANGE_ADDRESS,
    Fields,
    Setting,
    any_data_event,
    defaults,
    event,
    read_group,
    readers,
    table,
    write_group,
    writers,
)
from .philips_versions import FIRST_VERSIONS, is_old, version
from .size_first import SizeFirst
from .values import (
    BYTE,
    ON_IS_0,
    ON_IS_1,
    PERCENT,
    Choice,
    Range,
    SignedRange,
    UnknownCommandError,
    mac_bytes,
    sized,
    time_bytes,
    time_text,
    words,
)

KEYS = Choice(
    sicp.DIGIT_KEYS
    | {
        "back": 0x0A,
        "mute": 0x0D,
        "info": 0x0F,
        "volume_up": 0x10,
        "volume_down": 0x11,
        "fast_forward": 0x28,
        "rewind": 0x2B,
        "play": 0x2C,
        "pause": 0x30,
        "stop": 0x31,
        "source": 0x38,
        "options": 0x40,
        "home": 0x54,
        "up": 0x58,
        "down": 0x59,
        "left": 0x5A,
        "right": 0x5B,
        "ok": 0x5C,
        "red": 0x6D,
        "green": 0x6E,
        "yellow": 0x6F,
        "blue": 0x70,
        "list": 0x8B,
        "adjust": 0x90,
        "power_on": 0xBE,
        "power_off": 0xBF,
        "format": 0xF5,
    }
)
PICTURE_STYLES = words(
    "high_bright srgb vivid natural standard video static_signage text energy_saving"
    " soft user"
)
POWER_SAVE = Choice({"mode_1": 4, "mode_2": 5, "mode_3": 6, "mode_4": 7})
ECO_MODES = words("low_power normal")
SETTINGS = sicp.SETTINGS | {
    "temperature": Setting(None, 0x2F, BYTE),
    "mute": Setting(0x47, 0x46, ON_IS_1, False),
    "signal": Setting(None, 0x59, ON_IS_1),
    "group": Setting(0x5C, None, BYTE, 1),
    "fan_mode": Setting(0x61, 0x62, words("off auto low middle high"), "auto"),
    "eco_mode": Setting(None, 0x63, ECO_MODES, "normal"),
    "picture_mode": Setting(0x66, 0x65, PICTURE_STYLES, "standard"),
    "screen": Setting(0x72, 0x71, ON_IS_0, True),
    "time_sync": Setting(0x88, 0x89, ON_IS_1, False),
    "lan_to_serial": Setting(0x9B, 0x9A, ON_IS_1, False),
    "wake_on_lan": Setting(0x9D, 0x9C, ON_IS_1, True),
    "apm": Setting(0xD0, 0xD1, words("off on mode_1 mode_2"), "off"),
    "power_save": Setting(0xD2, 0xD3, POWER_SAVE, "mode_1"),
}
#: Models whose picture values can't be read or set, and those with LED strips.
NO_PICTURE = re.compile(r"10BDL\d{4}T|24BDL4151T")
LED_STRIPS, DIMMABLE_STRIPS = re.compile(r"10BDL\d\d51T"), "10BDL3051T"
#: The selectors of the network query, and the MAC that each one asks for.
MACS = Choice({"mac": 0x06, "wifi_mac": 0x07})
KEEP_VALUE, KEEP_BEZEL = 0xFF, 0x02
FACTS = {
    "brand": "Philips",
    "model": "55BDL4550D",
    "firmware": "FB03.01",
    "build_date": "2024-08-09",
    "android_build": "FB03.01",
    "protocol_version": "2.10",
    "platform": "Simulator",
    "operating_hours": 1786,
    "clock": "2024-01-01T00:00:00",
    "dhcp": True,
    "wifi_mac": "02:00:00:01:00:01",
    "fitted_sources": sources.USUALLY_FITTED,
}


def _volume_fields(display: Display) -> dict[str, Range]:
    faults = display.faults
    one_byte = faults.one_volume_byte or is_old(display)
    keys = ["volume"] if one_byte else ["volume", "line_out_volume"]
    return dict.fromkeys(keys, Range(0, 60) if faults.phoenix_ranges else PERCENT)


def _tone_fields(display: Display) -> Fields:
    values = SignedRange(-8, 8) if display.faults.phoenix_ranges else PERCENT
    return {"treble": values, "bass": values}


def _step_volume(display: Display, data: bytes) -> None:
    fields = _volume_fields(display)
    keep = {} if display.faults.volume_step_lacks_keep else {0: 2}
    steps = [
        Choice({-1: 0, 1: 1} | keep).decode(one) for one in sized(data, len(fields))
    ]
    for (key, limits), step in zip(fields.items(), steps, strict=True):
        display.step(key, step, limits)


def _picture_fields(display: Display) -> Fields:
    phoenix = {"sharpness": Range(0, 10), "hue": SignedRange(-50, 50)}
    return {**sicp.PICTURE, **(phoenix if display.faults.phoenix_ranges else {})}


def _get_picture(display: Display, _data: bytes) -> bytes:
    """Report the picture. A level that is beyond a Phoenix's range reads as its top."""
    codes = []
    for key, values in _picture_fields(display).items():
        value = display.state[key]
        if display.faults.phoenix_ranges and isinstance(values, Range):
            value = min(value, values.high)
        codes.append(values.encode(value))
    return bytes(codes)


def _keeping(query: Command, setter: Command) -> Command:
    """Let FF in a group's setter keep the present value, as it does from 2.09."""

    def run(display: Display, data: bytes) -> None:
        if version(display) >= 2.09:
            present = query.run(display, b"") or b""
            pairs = zip(sized(data, len(present)), present, strict=True)
            data = bytes(old if new == KEEP_VALUE else new for new, old in pairs)
        setter.run(display, data)

    return setter._replace(run=run)


def _wall_limits(display: Display) -> tuple[int, int]:
    """Return the most columns and the most tiles that a wall can have."""
    counts_by_15 = display.faults.zero_bezel or version(display) >= 2.10
    return (15, 150) if counts_by_15 else (5, 25)


def _get_wall(display: Display, _data: bytes) -> bytes:
    state = display.state
    columns, rows, position = state["wall"]
    shape = (rows - 1) * _wall_limits(display)[0] + columns
    return bytes([state["wall_enabled"], state["bezel_compensation"], position, shape])


def _set_wall(display: Display, data: bytes) -> None:
    enabled, bezel, new_position, shape = sized(data, 4)
    most_columns, most_tiles = _wall_limits(display)
    columns, rows, position = display.state["wall"]
    if Range(0, most_tiles).check(shape):
        rows, columns = (count + 1 for count in divmod(shape - 1, most_columns))
    position = Range(0, most_tiles).check(new_position) or position
    changes = {
        "wall_enabled": ON_IS_1.decode(enabled),
        "wall": [columns, rows, position],
    }
    if bezel != KEEP_BEZEL:
        changes["bezel_compensation"] = ON_IS_1.decode(bezel)
    display.state.update(changes)


def _get_clock(display: Display, _data: bytes) -> bytes:
    return time_bytes(display.state["clock"][11:16])


def _require_manual_time(display: Display) -> None:
    if display.state["time_sync"]:
        raise ValueError("The clock is synchronised")


def _set_clock(display: Display, data: bytes) -> None:
    _require_manual_time(display)
    moment = time_text(*sized(data, 2))
    display.state["clock"] = f"{display.state['clock'][:11]}{moment}:00"


def _get_date(display: Display, _data: bytes) -> bytes:
    today = date.fromisoformat(display.state["clock"][:10])
    return bytes([today.day, today.month, today.year % 100, today.year // 100])


def _set_date(display: Display, data: bytes) -> None:
    _require_manual_time(display)
    day, month, year, century = sized(data, 4)
    today = date(century * 100 + Range(0, 99).check(year), month, day)
    display.state["clock"] = f"{today}{display.state['clock'][10:]}"


def _schedule_size(display: Display) -> int:
    return 8 if display.faults.schedule_playlist or version(display) >= 2.05 else 7


def _get_schedule(display: Display, data: bytes) -> bytes:
    schedule = sicp.schedule_bytes(display, data, sources.reported_codes(display))
    return schedule[: _schedule_size(display)]


def _set_schedule(display: Display, data: bytes) -> None:
    sicp.store_schedule(
        display,
        sized(data, _schedule_size(display)),
        sources.reported_codes(display),
        sources.playlists(display),
    )


def _clear_schedules(display: Display, _data: bytes) -> None:
    display.trigger("clear_schedules")
    display.state["schedules"] = {}


def _get_led_strips(display: Display, _data: bytes) -> bytes:
    return bytes([display.state["led_strips"], *display.state["led_color"]])


def _set_led_strips(display: Display, data: bytes) -> None:
    lit, *color = sized(data, 4)
    if not display.state["model"].startswith(DIMMABLE_STRIPS) and {*color} - {0, 255}:
        raise ValueError("Each color of this model is either on or off")
    display.state.update(led_strips=ON_IS_1.decode(lit), led_color=color)


def _get_mac(display: Display, data: bytes) -> bytes:
    mac = mac_bytes(display.state[MACS.decode(sized(data, 1)[0])])
    return bytes([not display.state["dhcp"], 1, *data]) + mac.hex().upper().encode()


def _get_av_mute(display: Display, _data: bytes) -> bytes:
    state = display.state
    return bytes([state["mute"] and not state["screen"] and not state["touch"]])


def _set_av_mute(display: Display, data: bytes) -> None:
    """Switch the screen, the sound and the touch panel off or on together."""
    muted = ON_IS_1.decode(sized(data, 1)[0])
    display.change("screen", not muted)
    display.state.update(mute=muted, touch=not muted)


def _reset(display: Display, data: bytes) -> None:
    """Take the factory reset, which has no data until 2.10 gave it a target."""
    if version(display) < 2.10:
        sized(data, 0)
    elif sized(data, 1) == b"\x02":
        display.trigger("android_reset")
        display.trigger("reboot")
        return
    elif data != b"\x01":
        raise ValueError("Unknown target")
    display.trigger("factory_reset")


def _press(display: Display, data: bytes) -> None:
    """Take a key. On older firmware this command belongs to colour calibration."""
    if version(display) < 2.10:
        display.trigger("color_calibration")
        return
    key, reserved = sized(data, 2)
    if reserved:
        raise ValueError("The second byte must be zero")
    display.press(KEYS.decode(key))


def _set_id(display: Display, data: bytes) -> None:
    display.display_id = Range(1, 255).decode(sized(data, 1)[0])
    display.trigger("change_id")


def _set_eco_mode(display: Display, data: bytes) -> None:
    display.state["eco_mode"] = ECO_MODES.decode(sized(data, 1)[0])
    display.trigger("eco_mode")


GET_PICTURE = Command("video", _get_picture)
GET_VOLUME = read_group("volume", _volume_fields)._replace(values=PERCENT)
INFO = ("model", "firmware", "build_date", "android_build")
QUERIES = {
    **readers(SETTINGS),
    0x0F: Command("operating_hours", sicp.get_hours),
    0x15: Command("serial", sicp.get_serial),
    0x19: sicp.GET_POWER,
    **locks.QUERIES,
    0x23: Command("wall", _get_wall),
    0x33: GET_PICTURE,
    0x43: read_group("sound", _tone_fields),
    0x45: GET_VOLUME,
    0x5B: Command("schedules", _get_schedule),
    0x7A: Command("av_mute", _get_av_mute),
    0x82: Command("mac", _get_mac),
    0x87: Command("clock", _get_clock),
    0x95: Command("date", _get_date),
    0xA1: sicp.read_texts("info", INFO),
    0xA2: sicp.read_texts("protocol_info", ("protocol_version", "platform")),
    0xAB: Command("fitted_sources", sources.get_fitted),
    0xAD: Command("source", sources.get_source, sources.SOURCES),
    0xF4: Command("led_strips", _get_led_strips),
}
SETTERS = {
    **writers(SETTINGS),
    0x17: any_data_event("set_orientation"),
    0x18: Command("power", sicp.set_power),
    **locks.SETTERS,
    0x20: any_data_event("firmware_update"),
    0x22: Command("wall", _set_wall),
    0x2E: any_data_event("erase_content"),
    0x32: _keeping(GET_PICTURE, write_group("video", _picture_fields)),
    0x41: Command("volume_step", _step_volume),
    0x42: write_group("sound", _tone_fields),
    0x44: _keeping(GET_VOLUME, write_group("volume", _volume_fields)),
    0x56: Command("factory_reset", _reset),
    0x57: event("reboot", b"\x00"),
    0x5A: Command("schedules", _set_schedule),
    0x60: Command("clear_schedules", _clear_schedules),
    0x64: Command("eco_mode", _set_eco_mode),
    0x69: Command("display_id", _set_id),
    0x7B: Command("av_mute", _set_av_mute),
    0x81: CHANGE_ADDRESS,
    0x86: Command("clock", _set_clock),
    0x96: Command("date", _set_date),
    0xAC: Command("source", sources.set_source, sources.SOURCES),
    0xF3: Command("led_strips", _set_led_strips),
    0xFE: Command("key", _press),
}


class Philips(SizeFirst):
    """A Philips signage display. Its protocol version decides what it can do."""

    builtin_source = "Media Player"
    serial_prefix = "SIMBDL000"
    settings = {
        **defaults(SETTINGS),
        **sicp.GROUP_DEFAULTS,
        "wall_enabled": False,
        "bezel_compensation": False,
        "wall": [1, 1, 1],
        "playlist": 0,
        "touch": True,
        "led_strips": False,
        "led_color": [255, 255, 255],
    }
    facts = FACTS
    queries = table(b"", QUERIES)
    setters = table(b"", SETTERS)

    @property
    def forwards_from_lan(self) -> bool:
        """Tell whether the routing is "LAN > RS232"."""
        return bool(self.state["lan_to_serial"])

    @property
    def _network_sleeps(self) -> bool:
        """Tell whether standby is so deep that nothing on the network wakes it."""
        deepest = "normal" if self.faults.swapped_eco_mode else "low_power"
        return self._cold_standby or self.state["eco_mode"] == deepest

    @property
    def _keeps_network_in_standby(self) -> bool:
        apm, power_save = self.state["apm"], self.state["power_save"]
        if self._network_sleeps or apm == "mode_1":
            return False
        return apm == "mode_2" or power_save in ("mode_3", "mode_4")

    @property
    def _takes_magic_packets(self) -> bool:
        if self._network_sleeps or self.state["apm"] == "mode_2":
            return False
        return super()._takes_magic_packets

    def press(self, key: str) -> None:
        """Take a remote key. This remote has one for on and one for off."""
        super().press(key)
        if key == "power_off":
            self.switch_off()

    def _check_query(self, command: Command) -> None:
        self._require_command(command)
        super()._check_query(command)

    def _check_setter(self, command: Command) -> None:
        self._require_command(command)
        super()._check_setter(command)

    def _require_command(self, command: Command) -> None:
        name, model = command.name, self.state["model"]
        if (
            version(self) < FIRST_VERSIONS.get(name, 0)
            or (name == "led_strips" and not LED_STRIPS.match(model))
            or (name == "video" and NO_PICTURE.match(model))
        ):
            raise UnknownCommandError
