"""Which entities a series has, and how prominent each is."""

from homeassistant.const import EntityCategory, Platform

from ..const import (
    KEY_DISPLAY,
    KEY_IDENTIFY,
    KEY_REMOTE,
    KEY_RESPONDING,
    KEY_SYNC_CLOCK,
)
from ..driver.content import CONTENT_KEYS
from ..driver.line import LineSettings
from ..driver.table import (
    IDENTITY,
    LED_COLOR,
    LED_STRIPS,
    MUTE,
    POWER,
    SCREEN,
    SOUND_MODE,
    SOURCE,
    SOURCE_DETAIL,
    VOLUME,
    Series,
    Setting,
)
from ..driver.values import Choice, Color, Range, Toggle

_ELSEWHERE = {POWER, SOURCE, SOURCE_DETAIL, VOLUME, MUTE, SOUND_MODE, *IDENTITY}
"""These belong to another entity, or to the device page."""
_ELSEWHERE |= {*CONTENT_KEYS, LED_COLOR}
_WRITABLE = {
    Toggle: Platform.SWITCH,
    Range: Platform.NUMBER,
    Choice: Platform.SELECT,
    Color: Platform.LIGHT,
}
_READ_ONLY = {Platform.SENSOR, Platform.BINARY_SENSOR}

_ROOM_SENSORS = ("ambient_light", "co2", "humidity", "presence", "room_temperature")
_PRIMARY = {
    KEY_DISPLAY,
    KEY_REMOTE,
    SCREEN,
    "backlight",
    "signal",
    LED_STRIPS,
    *_ROOM_SENSORS,
}
FAULTS = (
    "fan_fault",
    "lamp_fault",
    "light_sensor_fault",
    "other_fault",
    "overheating",
    "power_supply_fault",
)
"""Flags by which a display reports that something is wrong with it."""
_EVERYDAY = _PRIMARY | {
    *FAULTS,
    KEY_IDENTIFY,
    KEY_RESPONDING,
    KEY_SYNC_CLOCK,
    "auto_backlight",
    "brightness",
    "contrast",
    "freeze",
    "operating_hours",
    "picture_mode",
    "power_on_mode",
    "reboot",
    "remote_control",
    "temperature",
    "touch",
}


def _platform(setting: Setting) -> Platform:
    if setting.write:
        return _WRITABLE[type(setting.value)]
    on_off = isinstance(setting.value, Toggle)
    return Platform.BINARY_SENSOR if on_off else Platform.SENSOR


def entities(series: Series) -> dict[str, Platform]:
    """Return the platform of each entity key."""
    keys = {KEY_DISPLAY: Platform.MEDIA_PLAYER, KEY_RESPONDING: Platform.BINARY_SENSOR}
    if series.keys:
        keys[KEY_REMOTE] = Platform.REMOTE
    if SCREEN in series.settings:
        keys[KEY_IDENTIFY] = Platform.BUTTON
    if series.clock:
        keys[KEY_SYNC_CLOCK] = Platform.BUTTON
    keys |= dict.fromkeys(series.buttons, Platform.BUTTON)
    rows = series.settings.items()
    return keys | {key: _platform(row) for key, row in rows if key not in _ELSEWHERE}


def category(key: str, platform: Platform) -> EntityCategory | None:
    """Return an entity's place on the device page."""
    if key in _PRIMARY:
        return None
    changes_nothing = platform in _READ_ONLY or key == KEY_IDENTIFY
    return EntityCategory.DIAGNOSTIC if changes_nothing else EntityCategory.CONFIG


def enabled_by_default(key: str, line: LineSettings) -> bool:
    """Enable everyday entities, if the guide promises them on this link."""
    setting = line.series.settings.get(SCREEN if key == KEY_IDENTIFY else key)
    return key in _EVERYDAY and (line.lan or not (setting and setting.lan_only))
