"""How a port is named in titles, diagnostics and repair issues."""

import asyncio

from custom_components.commercial_display import ports
from homeassistant.helpers import issue_registry as ir
from tests.rig import DOMAIN

HIDDEN = "**REDACTED**"


def test_no_name_shows_a_key_and_diagnostics_show_no_host_or_serial_number():
    for device, names in {
        "/dev/ttyUSB0": ("ttyUSB0", "/dev/ttyUSB0"),
        "/dev/serial/by-id/usb-A502": ("usb-A502", f"/dev/serial/by-id/{HIDDEN}"),
        "socket://me:s3cret@bridge:4001": ("bridge:4001", f"socket://{HIDDEN}:4001"),
        "esphome://proxy/?port_name=tv&key=s3cret": ("proxy", f"esphome://{HIDDEN}"),
        "esphome-hass://esphome/1?port_name=My+TV": (
            "My TV",
            f"esphome-hass://{HIDDEN}",
        ),
    }.items():
        assert (ports.short_name(device), ports.redacted(device)) == names


async def test_a_title_stays_plain_text_in_a_repair_issue(hass, line):
    rig = await line()
    hass.config_entries.async_update_entry(rig.entry, title="*Bar* [2](a)\n<b>")

    await rig.port.unplug()
    await asyncio.sleep(60)

    issue = ir.async_get(hass).async_get_issue(DOMAIN, rig.entry.entry_id)
    assert issue.translation_placeholders["line"] == r"\*Bar\* \[2\]\(a\) \<b\>"
