"""Raises one issue for a line whose displays are not of its series."""

from collections.abc import Mapping

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import CONF_DISPLAY_ID, CONF_SERIES, DOMAIN
from ..driver.detect import Verdict
from ..driver.series import SERIES
from ..driver.table import Series
from ..messages.markdown import literal

WRONG_SERIES = "wrong_series"
_MOST_NAMED = 5


def _issue_id(entry: ConfigEntry) -> str:
    return f"{entry.entry_id}_{CONF_SERIES}"


@callback
def async_withdraw_series_issue(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Withdraw the issue."""
    ir.async_delete_issue(hass, DOMAIN, _issue_id(entry))


@callback
def async_update_series_issue(
    hass: HomeAssistant, entry: ConfigEntry, verdicts: Mapping[str, Verdict]
) -> None:
    """Raise or withdraw the issue, given the displays' verdicts by subentry id."""
    own = SERIES[entry.data[CONF_SERIES]]
    odd = {
        key: verdict
        for key, verdict in verdicts.items()
        if not verdict.series or verdict.series.id != own.id
    }
    if not odd:
        async_withdraw_series_issue(hass, entry)
        return
    better = _series_for_all(entry, verdicts)
    if unsupported := {key: each for key, each in odd.items() if not each.series}:
        problem, odd = "unsupported_model", unsupported
    else:
        problem = WRONG_SERIES if better else "mixed_series"
    names = [
        literal(f"{entry.subentries[key].title} ({verdict.model})")
        for key, verdict in odd.items()
    ]
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(entry),
        data={"entry_id": entry.entry_id, CONF_SERIES: (better or own).id},
        is_fixable=better is not None,
        severity=ir.IssueSeverity.ERROR,
        translation_key=problem,
        # A title is plain text, and a description is Markdown.
        translation_placeholders={
            "name": entry.title,
            "line": literal(entry.title),
            "displays": ", ".join(
                names[:_MOST_NAMED] + ["…"] * (len(odd) > _MOST_NAMED)
            ),
            "series": own.name,
            "new_series": (better or own).name,
        },
    )


def _series_for_all(
    entry: ConfigEntry, verdicts: Mapping[str, Verdict]
) -> Series | None:
    """Return the series that all verdicts name, if the whole line can change to it."""
    first, *rest = (verdict.series for verdict in verdicts.values())
    ids = {subentry.data[CONF_DISPLAY_ID] for subentry in entry.subentries.values()}
    agreed = all(series is first for series in rest)
    return first if first and agreed and ids <= {*first.ids} else None
