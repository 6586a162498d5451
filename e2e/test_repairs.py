"""The fixable repairs, done with the mouse."""

from playwright.sync_api import expect

from .checks import assert_clean_log, eventually, state_of
from .test_browser import press

FLOWS = "config/config_entries/flow"


def add_line(hass, simulated, name, series):
    """Add a line as a given series, and return its entry id."""
    flow = hass.post(FLOWS, handler="commercial_display")
    for answer in (
        {"next_step_id": "serial"},
        {"device": simulated.device, "series": series, "name": name},
        {"baudrate": "9600"},
    ):
        flow = hass.post(f"{FLOWS}/{flow['flow_id']}", **answer)
    return flow["result"]["entry_id"]


def reload(hass, entry_id):
    hass.post(f"config/config_entries/entry/{entry_id}/reload")


def open_repair(page, title):
    page.goto("/config/repairs")
    page.locator("ha-list-item-button", has_text=title).click()


def test_a_wrong_series_is_changed_and_a_wrong_display_is_explained(
    page, hass, simulate
):
    expect.set_options(timeout=30_000)
    simulated = simulate("hisense_dm", "--pty")
    entry_id = add_line(hass, simulated, "Foyer <b>1</b>", "hisense_bm")

    open_repair(page, "is set to the wrong series")
    expect(page.get_by_text("as Hisense DM: Foyer <b>1</b> (55DM66D).")).to_be_visible()
    press(page, "Change the series")
    eventually(lambda: state_of(hass, "sensor.foyer_b_1_b_temperature"), "38")

    simulated.change(serial="OTHER")
    reload(hass, entry_id)
    open_repair(page, "Foyer <b>1</b> has another serial number")
    expect(page.get_by_text("Was Foyer <b>1</b> replaced?")).to_be_visible()
    expect(page.get_by_text("answers now has OTHER")).to_be_visible()
    press(page, "No, choose the right port")
    expect(page.get_by_text("How is the display connected?")).to_be_visible()
    assert_clean_log(hass)
