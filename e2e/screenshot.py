"""Retakes the pictures in docs/. It runs only when named.

scripts/test --e2e e2e/screenshot.py
"""

from playwright.sync_api import expect

from benchmark import school
from demo.process import ROOT

from .checks import eventually, state_of
from .test_browser import INTEGRATION, press, type_in

expect.set_options(timeout=30_000)

ROOMS = ["Library", "Hall", "Reception", "Science lab", "Canteen", "Art room"]
SOURCES = {
    "video_wall": "DisplayPort",
    "lobby": "CMS",
    "classroom": "Android",
    "meeting_room": "USB-C 1",
    "shop_window": "HDMI 2",
}
SETTINGS = [
    ("number.set_value", "number.video_wall_backlight", {"value": 80}),
    ("number.set_value", "number.video_wall_brightness", {"value": 50}),
    ("select.select_option", "select.video_wall_picture_mode", {"option": "standard"}),
    ("media_player.turn_off", "media_player.menu_board", {}),
]


def save(part, name):
    part.page.mouse.move(0, 0)
    part.page.wait_for_timeout(2000)  # The icons load, and the sliders come to rest.
    # The page behind a dialog would show at its round corners.
    hidden = "ha-config-integration-page { opacity: 0 }"
    part.screenshot(path=ROOT / "docs" / f"{name}.png", style=hidden)


def test_the_dashboard(page, hass):
    def player_states():
        states = hass.states().items()
        return {s["state"] for key, s in states if key.startswith("media_player.")}

    eventually(player_states, {"on"})
    for name, source in SOURCES.items():
        hass.call("media_player.select_source", f"media_player.{name}", source=source)
    for action, entity_id, data in SETTINGS:
        hass.call(action, entity_id, **data)
    eventually(lambda: state_of(hass, "media_player.menu_board"), "off")

    page.set_viewport_size({"width": 1600, "height": 900})
    expect(page.get_by_text("On · DisplayPort")).to_have_count(10)
    expect(page.locator("hui-error-card, hui-warning")).to_have_count(0)
    save(page.locator("hui-root"), "dashboard")


def test_the_dialogs(page):
    dialog = page.locator("dialog-data-entry-flow dialog").first
    page.goto(INTEGRATION)
    press(page, "Add a display")
    expect(page.get_by_text("Many displays on the network")).to_be_visible()
    save(dialog, "first-menu")

    displays = zip(ROOMS, school.DISPLAYS, strict=False)
    rows = [*map(",".join, displays), f"Gym,{school.ABSENT[0]}"]
    with school.displays():
        press(page, "Many displays on the network")
        type_in(page, "Addresses", "\n".join(rows))
        press(page, "Next")
        expect(page.get_by_text("Displays found: 6")).to_be_visible()
        save(dialog, "found-displays")


def test_the_device_page(page):
    page.set_viewport_size({"width": 1000, "height": 640})
    page.goto(INTEGRATION)
    press(page, "Shop window QM55R-B")
    expect(page.get_by_text("Serial number:")).to_be_visible()
    save(page.locator("ha-config-device-page"), "device-page")
