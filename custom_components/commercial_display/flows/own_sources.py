"""The list of an owner's own sources in a display's settings."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_CODE, CONF_NAME
from homeassistant.helpers.selector import ObjectSelector, ObjectSelectorConfig

from ..const import CONF_OWN_SOURCES
from ..devices.source_labels import SourceLabels, fold
from ..driver.errors import InvalidInputError
from ..driver.own_sources import OwnSources
from ..driver.table import SOURCE, Series
from ..validation import pasted_bytes

MOST_SOURCES = 30
LONGEST_NAME = 40

SELECTOR = ObjectSelector(
    ObjectSelectorConfig(
        fields={
            CONF_NAME: {"required": True, "selector": {"text": {}}},
            CONF_CODE: {"required": True, "selector": {"text": {}}},
        },
        multiple=True,
        label_field=CONF_NAME,
        description_field=CONF_CODE,
        translation_key=CONF_OWN_SOURCES,
    )
)


def form_value(own: OwnSources) -> list[dict[str, str]]:
    """Return what to fill the list in with."""
    return [
        {CONF_NAME: name, CONF_CODE: pasted_bytes.source_code_text(own.series, code)}
        for name, code in own.codes.items()
    ]


def read(series: Series, value: Any) -> dict[str, bytes]:
    """Return each source's select code."""
    items: list[Mapping[str, Any]] = value if isinstance(value, list) else [value]
    if len(items) > MOST_SOURCES:
        raise InvalidInputError("too_many_sources")
    codes = {
        _name(series, item[CONF_NAME]): pasted_bytes.source_code(
            series, item[CONF_CODE]
        )
        for item in items
    }
    if len({*map(fold, codes)}) < len(items):
        raise InvalidInputError("source_names_clash")
    data = OwnSources(series, codes).data
    if len({data[name] for name in codes}) < len(codes):
        raise InvalidInputError("source_codes_clash")
    return codes


def _name(series: Series, text: str) -> str:
    """Read a name. One that the series knows gets the table's spelling."""
    name = " ".join(text.split())
    if len(name) > LONGEST_NAME or not name.isprintable() or not fold(name):
        raise InvalidInputError("invalid_source_name")
    reported = [*series.sources.codes.values(), *series.sources.built_in]
    known = [*series.choice(SOURCE).options, *reported]
    try:
        return SourceLabels({each: each for each in known}, ()).resolve(name)
    except InvalidInputError:
        return name
