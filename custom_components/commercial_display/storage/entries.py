"""Converts between entries and subentries, and the driver's terms."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryData
from homeassistant.const import CONF_BROADCAST_ADDRESS, CONF_DEVICE, CONF_MAC
from homeassistant.core import HomeAssistant, callback

from ..connection.ports import short_name
from ..const import (
    CONF_BAUDRATE,
    CONF_COMMAND_GAP,
    CONF_DISPLAY_ID,
    CONF_LINK,
    CONF_MAX_VOLUME,
    CONF_OFF_MODE,
    CONF_OWN_SOURCES,
    CONF_REPLY_TIMEOUT,
    CONF_SERIES,
    CONF_SWAPPED,
    CONF_VOLUME_STEP,
    LINK_LAN,
    LINK_SERIAL,
    OFF_SCREEN,
    SUBENTRY_DISPLAY,
)
from ..driver.check import ScreenResult
from ..driver.line import LineSettings
from ..driver.own_sources import OwnSources
from ..driver.series import SERIES
from ..driver.state import Preferences
from .findings import for_another_link, stored_results, with_key, without_findings

_SCREEN_LEFT_ALONE = (ScreenResult.IGNORED, ScreenResult.UNCORRECTABLE)


def line_settings(data: Mapping[str, Any], options: Mapping[str, Any]) -> LineSettings:
    """Return the line that an entry describes."""
    gap, series = options.get(CONF_COMMAND_GAP), SERIES[data[CONF_SERIES]]
    return LineSettings(
        url=data[CONF_DEVICE],
        series=series,
        baudrate=data[CONF_BAUDRATE],
        lan=data[CONF_LINK] == LINK_LAN,
        timeout=options.get(CONF_REPLY_TIMEOUT, series.reply_timeout),
        gap=None if gap is None else gap / 1000,
    )


def entry_data(settings: LineSettings) -> dict[str, Any]:
    """Return what an entry stores about a line."""
    return {
        CONF_DEVICE: settings.url,
        CONF_LINK: LINK_LAN if settings.lan else LINK_SERIAL,
        CONF_SERIES: settings.series.id,
        CONF_BAUDRATE: settings.baudrate,
    }


def first_display(
    name: str, display_id: int, mac: str | None = None
) -> ConfigSubentryData:
    """Return what a new entry stores about its display."""
    return ConfigSubentryData(
        subentry_type=SUBENTRY_DISPLAY,
        title=name,
        unique_id=str(display_id),
        data={CONF_DISPLAY_ID: display_id} | ({CONF_MAC: mac} if mac else {}),
    )


def entry_title(settings: LineSettings) -> str:
    """Name a line after its series and port."""
    return f"{settings.series.name} ({short_name(settings.url)})"


@callback
def async_move_entry(
    hass: HomeAssistant, entry: ConfigEntry, settings: LineSettings
) -> None:
    """Store new settings. A title that names the series and port follows them."""
    old = line_settings(entry.data, entry.options)
    for subentry in entry.subentries.values():
        data = _moved(subentry.data, old, settings)
        hass.config_entries.async_update_subentry(entry, subentry, data=data)
    hass.config_entries.async_update_entry(
        entry,
        data=entry_data(settings),
        title=entry_title(settings) if entry.title == entry_title(old) else entry.title,
    )


def _moved(
    data: Mapping[str, Any], old: LineSettings, new: LineSettings
) -> Mapping[str, Any]:
    """Return as much of a display's data as still holds on a changed line."""
    if new.series.id != old.series.id:
        # A swap corrects one series' table, and would turn another's the wrong way.
        # A check, too, found out only what that series' commands do.
        data = {k: v for k, v in without_findings(data).items() if k != CONF_SWAPPED}
        own = OwnSources(old.series, own_source_codes(data))
        return with_own_sources(data, own.valid_in(new.series))
    return data if new.lan == old.lan else for_another_link(data)


def preferences(subentry: ConfigSubentry) -> Preferences:
    """Return the user's choices for a display."""
    found = stored_results(subentry.data)
    safe_mode = OFF_SCREEN if found.wakes is False else None
    off_mode = subentry.data.get(CONF_OFF_MODE, safe_mode)
    return Preferences(
        name=subentry.title,
        mac=subentry.data.get(CONF_MAC),
        broadcast_address=subentry.data.get(CONF_BROADCAST_ADDRESS),
        screen_off=None if off_mode is None else off_mode == OFF_SCREEN,
        swapped=frozenset(subentry.data.get(CONF_SWAPPED, ())),
        max_volume=subentry.data.get(CONF_MAX_VOLUME, Preferences.max_volume),
        volume_step=subentry.data.get(CONF_VOLUME_STEP, Preferences.volume_step),
        own_sources=own_source_codes(subentry.data),
        screen_ignored=found.screen in _SCREEN_LEFT_ALONE,
        never_darken=found.screen == ScreenResult.UNRELIABLE,
        silent_in_standby=found.answers_in_standby is False,
        start_time=found.start_time or 0,
    )


def own_source_codes(data: Mapping[str, Any]) -> dict[str, bytes]:
    """Return the select codes that a display's owner has given, by source."""
    codes = data.get(CONF_OWN_SOURCES, {})
    return {name: bytes.fromhex(code) for name, code in codes.items()}


def with_own_sources(
    data: Mapping[str, Any], codes: Mapping[str, bytes]
) -> dict[str, Any]:
    """Return a display's data with these as its own sources."""
    in_hex = {name: code.hex(" ").upper() for name, code in codes.items()}
    return with_key(data, CONF_OWN_SOURCES, in_hex)
