"""Applying one display's settings to other displays, on any line."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
import re
from typing import Any, Self

import probatio

from homeassistant.config_entries import ConfigEntry, ConfigEntryState, ConfigSubentry
from homeassistant.const import CONF_MAC
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import (
    CONF_MAX_VOLUME,
    CONF_OFF_MODE,
    CONF_VOLUME_STEP,
    DOMAIN,
    KEY_WALL,
    OFF_SCREEN,
    OFF_STANDBY,
)
from ..devices.source_labels import SourceLabels, with_source_choices
from ..driver.line import LineSettings
from ..driver.table import SCREEN, SOURCE, Series
from ..storage.entries import line_settings, preferences
from ..storage.findings import stored_results, with_key
from ..storage.memory import async_unit_tables
from .words import async_words, listed, paragraphs

CONF_APPLY_TO = "apply_to"
CONF_APPLY_WHAT = "apply_what"
_EVERY_DISPLAY = "all"

type Data = Mapping[str, Any]


@dataclass(frozen=True)
class StoredDisplay:
    """A display that is set up. Its line need not be loaded."""

    entry: ConfigEntry
    subentry: ConfigSubentry
    series: Series
    """The unit's own table."""
    model: str | None

    @classmethod
    def of(
        cls,
        hass: HomeAssistant,
        entry: ConfigEntry,
        subentry: ConfigSubentry,
        series: Series,
    ) -> Self:
        """Take the model from the display's device, which outlasts a restart."""
        device = dr.async_get(hass).async_get_device_by_identifier(
            (DOMAIN, subentry.subentry_id), entry.entry_id
        )
        return cls(entry, subentry, series, device.model if device else None)

    @property
    def line(self) -> LineSettings:
        """Return the line that it is on."""
        return line_settings(self.entry.data, {})

    @property
    def label(self) -> str:
        """Return its name, with its wall's, since two walls may name tiles alike."""
        name = self.subentry.title
        on_wall = len(self.entry.subentries) > 1
        return f"{name} ({self.entry.title})" if on_wall else name

    @property
    def only_darkens(self) -> bool:
        """Tell whether off avoids standby at present, or might if its line ran."""
        if self.entry.state is ConfigEntryState.LOADED:
            running = self.entry.runtime_data.coordinators
            if coordinator := running.get(self.subentry.subentry_id):
                return bool(coordinator.display.off_means_dark)
        return self.line.lan or bool(preferences(self.subentry).screen_off)

    @property
    def way_of_waking(self) -> tuple[object, ...]:
        """Return what two displays must share for one to wake as the other does."""
        series, lan = self.series, self.line.lan
        has_mac = lan and CONF_MAC in self.subentry.data
        by_its_menu = series.lan_standby, series.stays_connected
        return series.id, self.model, lan, has_mac, by_its_menu


# Each of these returns the target's data with one of the original's settings, or None
# if that setting does not fit it.


def _with_off_mode(
    original: StoredDisplay, target: StoredDisplay, data: Data
) -> Data | None:
    """One choice for many must not strand the display that differs from the rest.

    So one that only darkens goes on doing so, unless its own check has woken it or it
    is just like the original.
    """
    mode = original.subentry.data.get(CONF_OFF_MODE)
    known, woke = preferences(target.subentry), stored_results(data).wakes
    if mode == OFF_SCREEN:
        unusable = known.screen_ignored or known.never_darken
        fits = SCREEN in target.series.settings and not unusable
    elif woke is None:
        fits = not target.only_darkens or target.way_of_waking == original.way_of_waking
    else:
        fits = woke or mode != OFF_STANDBY
    if not fits and mode != data.get(CONF_OFF_MODE):
        return None
    return with_key(data, CONF_OFF_MODE, mode)


def _with_volume(original: StoredDisplay, target: StoredDisplay, data: Data) -> Data:
    keys = (CONF_MAX_VOLUME, CONF_VOLUME_STEP)
    chosen = {k: v for k, v in original.subentry.data.items() if k in keys}
    return {k: v for k, v in data.items() if k not in keys} | chosen


def _with_sources(
    original: StoredDisplay, target: StoredDisplay, data: Data
) -> Data | None:
    """The sources that only the target has keep their names, and stay as they are."""
    given = SourceLabels.of(original.series, original.subentry.data)
    series = target.series
    own = SourceLabels.of(series, data)
    names, hidden = {}, []
    for source in own.labels:
        chosen = given if source in given.fitted else own
        label = chosen.labels[source]
        # An own source is renamed in its own list.
        if label != source and source in series.choice(SOURCE).options:
            names[source] = label
        if source in chosen.hidden_by_owner:
            hidden.append(source)
    data = with_source_choices(series, data, names, hidden)
    return data if SourceLabels.of(series, data).distinct else None


_PARTS: dict[str, Callable[[StoredDisplay, StoredDisplay, Data], Data | None]] = {
    "off_mode": _with_off_mode,
    "volume": _with_volume,
    "sources": _with_sources,
}


async def _async_others(
    hass: HomeAssistant, original: StoredDisplay
) -> list[StoredDisplay]:
    others = [
        StoredDisplay.of(hass, entry, entry.subentries[key], series)
        for entry in hass.config_entries.async_entries(DOMAIN)
        for key, series in (await async_unit_tables(hass, entry)).items()
        if key != original.subentry.subentry_id
    ]
    return sorted(others, key=_by_name_and_number)


def _by_name_and_number(display: StoredDisplay) -> str:
    """Return a sort key that puts Room 5 before Room 39."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), display.label.casefold())


async def async_fields(hass: HomeAssistant, original: StoredDisplay) -> dict[Any, Any]:
    """Return the fields that pick other displays, if there are any."""
    if not (others := await _async_others(hass, original)):
        return {}
    words = await async_words(hass, CONF_APPLY_TO)
    tiles = sum(other.entry is original.entry for other in others)
    groups = {KEY_WALL: tiles > 0, _EVERY_DISPLAY: tiles < len(others)}
    labels = {key: words(key) for key, offered in groups.items() if offered}
    labels |= {other.subentry.subentry_id: other.label for other in others}
    displays = SelectSelectorConfig(
        options=[SelectOptionDict(value=k, label=label) for k, label in labels.items()],
        multiple=True,
        mode=SelectSelectorMode.DROPDOWN,
    )
    parts = SelectSelectorConfig(
        options=[*_PARTS],
        multiple=True,
        mode=SelectSelectorMode.LIST,
        translation_key=CONF_APPLY_WHAT,
    )
    return {
        probatio.Optional(CONF_APPLY_TO): SelectSelector(displays),
        probatio.Optional(CONF_APPLY_WHAT, default=[*_PARTS]): SelectSelector(parts),
    }


async def async_apply(
    hass: HomeAssistant, original: StoredDisplay, user_input: Data
) -> str:
    """Apply the saved settings to the displays picked, and return paragraphs on it."""
    words = await async_words(hass, CONF_APPLY_TO)
    picked = {*user_input[CONF_APPLY_TO]}
    targets = [
        other
        for other in await _async_others(hass, original)
        if picked & {_EVERY_DISPLAY, other.subentry.subentry_id}
        or (KEY_WALL in picked and other.entry is original.entry)
    ]
    unfit: dict[str, list[str]] = {}
    for target in targets:
        data: Data = target.subentry.data
        for part in user_input[CONF_APPLY_WHAT]:
            if (changed := _PARTS[part](original, target, data)) is None:
                unfit.setdefault(part, []).append(target.label)
            else:
                data = changed
        hass.config_entries.async_update_subentry(
            target.entry, target.subentry, data=data
        )
    sentences = [words("applied", count=len(targets))]
    sentences += [words(part, names=listed(names)) for part, names in unfit.items()]
    return paragraphs(sentences)
