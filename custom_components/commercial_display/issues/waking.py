"""Says which of a display's own settings keeps it from waking over the network."""

from homeassistant.config_entries import ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..messages.markdown import literal


@callback
def async_update_waking_issue(
    hass: HomeAssistant,
    subentry: ConfigSubentry,
    advice: str | None,
    may_raise: bool = True,
) -> None:
    """Raise or change the issue that a table names, or with None withdraw it."""
    issue_id = f"{subentry.subentry_id}_waking"
    if not (may_raise or ir.async_get(hass).async_get_issue(DOMAIN, issue_id)):
        return
    if advice is None:
        ir.async_delete_issue(hass, DOMAIN, issue_id)
        return
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        severity=ir.IssueSeverity.WARNING,
        translation_key=advice,
        # A title is plain text, and a description is Markdown.
        translation_placeholders={
            "name": subentry.title,
            "display": literal(subentry.title),
        },
    )
