"""What a check has found, in a display's stored data."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from ..const import CONF_CHECK, CONF_OWN_SOURCES, CONF_SWAPPED
from ..driver.check import WORKING_SCREEN, Check, Results, ScreenResult
from ..driver.table import SCREEN

type Data = Mapping[str, Any]

_ON_ANY_LINK = ("screen", "sources", "select_codes")


def stored_results(data: Data) -> Results:
    """Return the latest result of each step that has ever been run."""
    found = data.get(CONF_CHECK, {})
    return Results(**{field.name: found.get(field.name) for field in fields(Results)})


def with_findings(data: Data, check: Check) -> dict[str, Any]:
    """Return a display's data with what a check has found so far.

    What an earlier check found stays, where this one skipped the step.
    """
    results = check.results
    found = {**data.get(CONF_CHECK, {}), **results.found()}
    if results.wakes is False:
        found.pop("start_time", None)
    if results.screen in WORKING_SCREEN:
        data = _with_screen_swapped(data, results.screen is ScreenResult.REVERSED)
    if codes := results.select_codes:
        found["select_codes"] = (stored_results(data).select_codes or {}) | codes
        data = with_key(data, CONF_OWN_SOURCES, data.get(CONF_OWN_SOURCES, {}) | codes)
    return with_key(data, CONF_CHECK, found)


def without_findings(data: Data) -> dict[str, Any]:
    """Return a display's data without the results, or the corrections made by them."""
    results = stored_results(data)
    if results.screen == ScreenResult.REVERSED:
        data = _with_screen_swapped(data, swapped=False)
    own, corrected = data.get(CONF_OWN_SOURCES, {}), results.select_codes or {}
    typed = {name: code for name, code in own.items() if corrected.get(name) != code}
    data = with_key(data, CONF_OWN_SOURCES, typed)
    return with_key(data, CONF_CHECK, None)


def for_another_link(data: Data) -> dict[str, Any]:
    """Return a display's data without the results that may depend on its link.

    Its network port sleeps and wakes in its own way, and takes other commands.
    """
    found = data.get(CONF_CHECK, {})
    kept = {key: found[key] for key in _ON_ANY_LINK if key in found}
    if kept.get("screen") == ScreenResult.IGNORED:
        del kept["screen"]
    return with_key(data, CONF_CHECK, kept)


def _with_screen_swapped(data: Data, swapped: bool) -> dict[str, Any]:
    others = [key for key in data.get(CONF_SWAPPED, ()) if key != SCREEN]
    return with_key(data, CONF_SWAPPED, [*others, SCREEN] if swapped else others)


def with_key(data: Data, key: str, value: Any) -> dict[str, Any]:
    """Set a key, or leave it out if its value is empty."""
    return {k: v for k, v in {**data, key: value}.items() if v or k != key}
