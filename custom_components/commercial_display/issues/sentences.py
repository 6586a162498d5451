"""Raises an issue while the sentences for Assist can't be stored."""

from pathlib import Path

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..messages.markdown import literal

_ISSUE = "sentences_not_stored"


@callback
def async_update_sentences_issue(
    hass: HomeAssistant, folder: Path, error: str | None
) -> None:
    """Raise the issue, or withdraw it if there is no error."""
    if error is None:
        ir.async_delete_issue(hass, DOMAIN, _ISSUE)
        return
    ir.async_create_issue(
        hass,
        DOMAIN,
        _ISSUE,
        is_fixable=False,
        severity=ir.IssueSeverity.WARNING,
        translation_key=_ISSUE,
        translation_placeholders={
            "folder": literal(str(folder)),
            "error": literal(error),
        },
    )
