"""Assertions about a running server."""

import re
import time

# Bounds a wait, so that a failure ends. It measures nothing.
PATIENCE = 30

# Home Assistant logs this once for every custom integration.
UNTESTED_NOTICE = "which has not been tested by Home Assistant"


def eventually(read, expected, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while (actual := read()) != expected and time.monotonic() < deadline:
        time.sleep(0.1)
    assert actual == expected


def state_of(hass, entity_id, attribute=None):
    """Return an entity's state or one attribute, or None while there is none."""
    entity = hass.states().get(entity_id, {"state": None, "attributes": {}})
    return entity["attributes"].get(attribute) if attribute else entity["state"]


def assert_clean_log(hass):
    """No warning or error is from the integration, or about it or its entities."""
    records = re.split(r"\n(?=\d{4}-\d\d-\d\d )", hass.log_path.read_text())
    ours = re.compile(
        r"commercial_display|serialx|blocking call|deprecated|never retrieved"
        r"|\b(binary_sensor|button|media_player|number|remote|select|sensor|switch)\b",
        re.IGNORECASE,
    )
    # The server's own paths may hold any of those words.
    config = str(hass.log_path.parent)
    complaints = [
        record
        for record in records
        if re.match(r"\S+ \S+ (WARNING|ERROR|CRITICAL) ", record)
        and ours.search(record.replace(config, ""))
        and UNTESTED_NOTICE not in record
    ]
    assert complaints == []
