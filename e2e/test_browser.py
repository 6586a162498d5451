"""A first run, done with the mouse."""

import json

from playwright.sync_api import expect

from .checks import assert_clean_log, eventually, state_of

INTEGRATION = "/config/integrations/integration/commercial_display"
PLAYER = "media_player.atrium"


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def type_in(page, label, text):
    page.get_by_role("textbox", name=label).fill(text)


def add_by_detection(page, device):
    page.goto(INTEGRATION)
    press(page, "Add a line")
    press(page, "Serial port or serial bridge")
    press(page, "Port *")
    page.get_by_role("option", name="Enter manually").click()
    type_in(page, "Port*", device)
    type_in(page, "Name*", "Atrium")
    press(page, "Submit")
    press(page, "Skip and finish")


def scan(page):
    page.goto(INTEGRATION)
    press(page, "Add displays to a line")
    page.locator("ha-list-item-button", has_text="Hisense DM (tty)").last.click()
    press(page, "Scan for displays")
    type_in(page, "IDs to try", "1-4, 6")
    type_in(page, "Name*", "Atrium")
    press(page, "Submit")
    expect(
        page.get_by_text("Added the displays with these IDs: 2, 3, 6.")
    ).to_be_visible()


def rename_source(page):
    page.goto(INTEGRATION)
    line = page.locator("ha-config-entry-row", has_text="Hisense DM (tty)")
    line.get_by_role("button", name="Display settings").first.click()
    page.get_by_text("Rename sources").click()
    type_in(page, "HDMI 1", "Apple <b>TV</b>")
    press(page, "Submit")
    expect(page.get_by_text("Reconfiguration was successful")).to_be_visible()


def open_device_page(page):
    page.goto(INTEGRATION)
    page.get_by_role("button", name="Atrium 55DM66D").click()
    expect(page.get_by_text("Serial number: SIMDM00001")).to_be_visible()


def test_first_run(page, hass, simulate):
    expect.set_options(timeout=30_000)
    wall = simulate("hisense_dm", "--pty", "--ids", "1-3,6")

    add_by_detection(page, wall.device)
    eventually(lambda: state_of(hass, PLAYER), "on")

    scan(page)
    eventually(lambda: state_of(hass, "media_player.atrium_6"), "on")

    rename_source(page)
    eventually(lambda: state_of(hass, PLAYER, "source"), "Apple <b>TV</b>")

    open_device_page(page)
    row = page.locator("hui-number-entity-row", has_text="Backlight")
    row.get_by_role("slider").press("Home")
    eventually(lambda: wall.state()["backlight"], 0)

    with page.expect_download() as download:
        page.get_by_text("Download diagnostics").first.click()
    text = download.value.path().read_text()
    [display] = json.loads(text)["data"]["displays"]
    assert display["values"]["backlight"] == 0
    assert "SIMDM00001" not in text
    assert_clean_log(hass)
