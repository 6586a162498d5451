"""A first run and a check of a display, done with the mouse."""

import json

from playwright.sync_api import expect

from .checks import assert_clean_log, eventually, state_of

INTEGRATION = "/config/integrations/integration/commercial_display"
PLAYER = "media_player.atrium"
KIOSK = "media_player.kiosk"


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def type_in(page, label, text):
    page.get_by_role("textbox", name=label).fill(text)


def add_by_detection(page, device):
    page.goto(INTEGRATION)
    press(page, "Add a display")
    press(page, "Serial port or serial bridge")
    press(page, "Port *")
    page.get_by_role("option", name="Enter manually").click()
    type_in(page, "Port*", device)
    type_in(page, "Name*", "Atrium")
    press(page, "Submit")
    expect(page.get_by_text("switch on Check this display")).to_be_visible(
        timeout=30_000
    )
    expect(page.get_by_text("puts the display into standby")).to_be_visible()
    press(page, "Skip and finish")


def scan(page):
    page.goto(INTEGRATION)
    press(page, "Add displays on the same cable")
    picker = page.locator("dialog-pick-config-entry")
    picker.locator("ha-list-item-button", has_text="Atrium").click()
    press(page, "Scan for displays")
    type_in(page, "IDs to try", "1-4, 6")
    type_in(page, "Name*", "Atrium")
    type_in(page, "Name of the wall", "Atrium wall")
    press(page, "Submit")
    expect(
        page.get_by_text("Added the displays with these IDs: 2, 3, 6.")
    ).to_be_visible()


def rename_source(page):
    page.goto(INTEGRATION)
    line = page.locator("ha-config-entry-row", has_text="Atrium wall")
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
    eventually(lambda: state_of(hass, "media_player.atrium_wall"), "on")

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


def choose(page, question, answer):
    """Wait for a step of a dialog by its text, and press one of its choices."""
    expect(page.get_by_text(question)).to_be_visible()
    press(page, answer)


def open_check(page, line):
    page.goto(INTEGRATION)
    row = page.locator("ha-config-entry-row", has_text=line)
    row.get_by_role("button", name="Display settings").first.click()
    page.locator("ha-switch", has_text="Check this display").click()
    press(page, "Submit")
    choose(page, "The check has four steps", "Start")


def test_checking_a_display_that_differs_from_its_guide(page, hass, simulate):
    expect.set_options(timeout=30_000)
    faults = ("--fault", "swapped_screen", "--fault", "odd_source_codes")
    unit = simulate("hisense_bm", "--pty", *faults)
    unit.change(model="<b>BM</b>|*66*")
    flow = hass.post("config/config_entries/flow", handler="commercial_display")
    for answers in (
        {"next_step_id": "serial"},
        {"device": unit.device, "series": "hisense_bm", "name": "Kiosk"},
        {"baudrate": "9600"},
    ):
        hass.post(f"config/config_entries/flow/{flow['flow_id']}", **answers)
    eventually(lambda: state_of(hass, KIOSK), "on")
    assert state_of(hass, KIOSK, "source") is None

    open_check(page, "Kiosk")
    choose(page, "It sends only queries", "Ask for the readings")
    choose(page, "After each command", "Darken the screen")
    for question, answer in (("first", "It is lit"), ("second", "It is dark")):
        expect(page.get_by_text(f"The {question} command has been")).to_be_visible()
        assert unit.state()["screen"] is (answer == "It is lit")
        press(page, answer)
    choose(page, "each of its 4 sources", "Go through the sources")
    page.get_by_role("radio", name="HDMI 1").click()
    press(page, "Next")
    for source in ("HDMI 2", "DisplayPort", "VGA", "HDMI 1"):
        expect(page.get_by_text(f"told to show {source}.")).to_be_visible()
        assert unit.state()["source"] == source
        press(page, "That source")
    choose(page, "Have the remote control at hand", "Skip this step")

    expect(page.get_by_role("row", name="Screen commands")).to_contain_text("Reversed")
    expect(page.get_by_text("Kiosk (<b>BM</b>|*66*)")).to_be_visible()
    assert (unit.state()["screen"], unit.state()["source"]) == (True, "HDMI 1")
    assert state_of(hass, KIOSK, "source") == "HDMI 1"
    hass.call("switch.turn_off", "switch.kiosk_screen")
    assert unit.state()["screen"] is False
    assert_clean_log(hass)
