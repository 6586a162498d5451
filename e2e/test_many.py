"""Forty network displays are found, added and set up, with the mouse."""

from playwright.sync_api import expect

from benchmark import school

from .checks import assert_clean_log, eventually
from .test_browser import INTEGRATION, press, type_in


def rooms(hass):
    states = hass.states().items()
    return [state for key, state in states if key.startswith("media_player.room_")]


def add_all(page):
    rows = [f"Room {n}\t{host}" for n, host in enumerate(school.DISPLAYS, 1)]
    table = ["Name\tIP address", *rows, f"<b>Gym</b>\t{school.ABSENT[0]}"]
    page.goto(INTEGRATION)
    press(page, "Add a display")
    press(page, "Many displays on the network")
    type_in(page, "Addresses", "\n".join([str(school.SUBNET), *table]))
    press(page, "Next")
    expect(page.get_by_text("Displays found: 40")).to_be_visible()
    expect(page.get_by_text("answered at: <b>Gym</b> (127.0.20.1)")).to_be_visible()
    expect(page.get_by_role("checkbox", name="Room", checked=True)).to_have_count(40)
    press(page, "Submit")
    expect(page.get_by_text("Displays added: 40.")).to_be_visible()


def name_a_source_on_all(page):
    page.goto(INTEGRATION)
    line = page.locator("ha-config-entry-row", has_text="Room 40")
    line.get_by_role("button", name="Display settings").first.click()
    page.get_by_text("Rename sources").click()
    type_in(page, "HDMI 1", "Laptop")
    picker = page.locator("ha-selector-select", has_text="Also apply to")
    picker.get_by_role("button", name="Add").click()
    page.get_by_text("All other displays").click()
    press(page, "Submit")
    expect(page.get_by_text("the settings were applied to")).to_be_visible()


def test_a_school(page, hass):
    expect.set_options(timeout=30_000)
    with school.displays():
        add_all(page)
        eventually(lambda: [room["state"] for room in rooms(hass)], ["on"] * 40)

        name_a_source_on_all(page)
        eventually(
            lambda: ["Laptop" in r["attributes"]["source_list"] for r in rooms(hass)],
            [True] * 40,
        )
        assert_clean_log(hass)
