"""The form for one display's settings, to and from its subentry's data."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import probatio

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import CONF_BROADCAST_ADDRESS, CONF_MAC, CONF_NAME, PERCENTAGE
from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from ..const import (
    CONF_DISPLAY_ID,
    CONF_HIDDEN_SOURCES,
    CONF_MAX_VOLUME,
    CONF_OFF_MODE,
    CONF_OWN_SOURCES,
    CONF_SOURCE_NAMES,
    CONF_SWAPPED,
    CONF_VOLUME_STEP,
    OFF_SCREEN,
    OFF_STANDBY,
)
from ..devices.source_labels import SourceLabels
from ..driver.line import LineSettings
from ..driver.own_sources import OwnSources
from ..driver.state import Preferences
from ..driver.table import SCREEN, SOURCE, Series
from ..storage.entries import own_source_codes, with_own_sources
from ..validation import typed
from . import own_sources
from .forms import Submitted, dropdown, id_box, number_box

CONF_RUN_CHECK = "run_check"
_AUTOMATIC = "auto"
_VOLUME_FIELDS = {
    CONF_MAX_VOLUME: (0, 100, Preferences.max_volume),
    CONF_VOLUME_STEP: (1, 25, Preferences.volume_step),
}
"""The lowest value, the highest and the default of each."""


def _folded(fields: dict[Any, Any]) -> section:
    return section(probatio.Schema(fields), SectionConfig(collapsed=True))


def _off_modes(series: Series) -> list[str]:
    darken = [OFF_SCREEN] if SCREEN in series.settings else []
    return [_AUTOMATIC, OFF_STANDBY, *darken]


def schema(
    line: LineSettings, subentry: ConfigSubentry, sharing: Mapping[Any, Any]
) -> probatio.Schema:
    """Return the fields that mean something for a display on a line.

    `sharing` has the fields that apply them to other displays.
    """
    series = line.series
    sources = [*SourceLabels.of(series, subentry.data).labels]
    fields: dict[Any, Any] = {probatio.Required(CONF_NAME): TextSelector()}
    if series.max_id > 1:
        fields[probatio.Required(CONF_DISPLAY_ID)] = id_box(series.ids)
    fields[probatio.Required(CONF_OFF_MODE, default=_AUTOMATIC)] = dropdown(
        _off_modes(series), CONF_OFF_MODE
    )
    if line.lan:
        fields[probatio.Optional(CONF_MAC)] = TextSelector()
        fields[probatio.Optional(CONF_BROADCAST_ADDRESS)] = TextSelector()
    for field, (lowest, highest, _) in _VOLUME_FIELDS.items():
        fields[probatio.Optional(field)] = number_box(lowest, highest, unit=PERCENTAGE)
    fields[probatio.Optional(CONF_OWN_SOURCES)] = own_sources.SELECTOR
    fields[probatio.Optional(CONF_HIDDEN_SOURCES)] = SelectSelector(
        SelectSelectorConfig(
            options=sources, multiple=True, mode=SelectSelectorMode.DROPDOWN
        )
    )
    # An own source is renamed in its own list.
    listed = [name for name in sources if name in series.choice(SOURCE).options]
    fields[probatio.Optional(CONF_SOURCE_NAMES)] = _folded(
        {probatio.Optional(source): TextSelector() for source in listed}
    )
    if swappable := [key for key, row in series.settings.items() if row.swappable]:
        fields[probatio.Optional(CONF_SWAPPED)] = _folded(
            {probatio.Optional(key): BooleanSelector() for key in swappable}
        )
    fields.update(sharing)
    fields[probatio.Optional(CONF_RUN_CHECK)] = BooleanSelector()
    return probatio.Schema(fields)


def form_values(subentry: ConfigSubentry, series: Series) -> dict[str, Any]:
    """Return what to fill the form in with."""
    data = subentry.data
    own = OwnSources(series, own_source_codes(data))
    # The line may have been changed to a series that lacks the stored mode.
    off_mode = data.get(CONF_OFF_MODE)
    return {
        **data,
        CONF_OFF_MODE: off_mode if off_mode in _off_modes(series) else _AUTOMATIC,
        CONF_NAME: subentry.title,
        CONF_OWN_SOURCES: own_sources.form_value(own),
        CONF_HIDDEN_SOURCES: [
            s for s in data.get(CONF_HIDDEN_SOURCES, ()) if s in own.data
        ],
        CONF_SWAPPED: dict.fromkeys(data.get(CONF_SWAPPED, ()), True),
    }


def _source_names(names: Mapping[str, str]) -> dict[str, str]:
    return {source: typed.name(name) for source, name in names.items() if name.strip()}


def read(
    form: Submitted, user_input: Mapping[str, Any], series: Series
) -> dict[str, Any]:
    """Return the data to store. What was left at its default is left out."""
    off_mode = user_input[CONF_OFF_MODE]
    names = form.optional(CONF_SOURCE_NAMES, _source_names) or {}
    codes = form.optional(CONF_OWN_SOURCES, partial(own_sources.read, series)) or {}
    sources = OwnSources(series, codes).data
    data: dict[str, Any] = {
        CONF_OFF_MODE: None if off_mode == _AUTOMATIC else off_mode,
        CONF_MAC: form.optional(CONF_MAC, typed.mac),
        CONF_BROADCAST_ADDRESS: form.optional(
            CONF_BROADCAST_ADDRESS, lambda text: str(typed.ipv4(text))
        ),
        CONF_HIDDEN_SOURCES: [
            s for s in user_input.get(CONF_HIDDEN_SOURCES, ()) if s in sources
        ],
        CONF_SOURCE_NAMES: {
            source: name for source, name in names.items() if source in sources
        },
        CONF_SWAPPED: [k for k, on in user_input.get(CONF_SWAPPED, {}).items() if on],
    }
    data = with_own_sources({k: v for k, v in data.items() if v}, codes)
    for field, (lowest, highest, default) in _VOLUME_FIELDS.items():
        whole = partial(
            typed.whole_number, field=field, minimum=lowest, maximum=highest
        )
        if (number := form.optional(field, whole)) not in (None, default):
            data[field] = number
    data[CONF_DISPLAY_ID] = form.display_id()  # which may be 0
    if not SourceLabels.of(series, data).distinct:
        form.errors["base"] = "source_names_clash"
    return data
