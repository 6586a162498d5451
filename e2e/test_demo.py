"""The server that `scripts/demo` starts."""

from playwright.sync_api import expect
import pytest

from .checks import assert_clean_log, eventually, state_of
from .main_job import add_and_control_a_display

WALL = [f"Wall {number}" for number in range(1, 10)]
PANELS = [
    "Lobby",
    "Menu board",
    "Classroom",
    "Meeting room",
    "Shop window",
    "Foyer",
    "Departures",
]


def player(name):
    return f"media_player.{name.lower().replace(' ', '_')}"


@pytest.fixture(autouse=True)
def clean_log(hass):
    yield
    assert_clean_log(hass)


def test_add_and_control_a_display(hass, simulate):
    add_and_control_a_display(hass, simulate("hisense_dm", "--pty"))


@pytest.mark.parametrize("name", PANELS)
def test_each_panel_takes_commands(demo, hass, name):
    eventually(lambda: state_of(hass, player(name)), "on")

    hass.call("media_player.volume_set", player(name), volume_level=0.42)

    assert demo.simulator(name).state()["volume"] == 42


def test_the_wall_switches_together(demo, hass):
    wall = demo.simulator("Video wall")
    eventually(lambda: {state_of(hass, player(name)) for name in WALL}, {"on"})

    hass.call("media_player.select_source", player("Video wall"), source="HDMI 2")

    eventually(lambda: {wall.state(n)["source"] for n in range(1, 10)}, {"HDMI 2"})


def test_assist_controls_a_display(demo, hass):
    eventually(lambda: state_of(hass, player("Lobby")), "on")

    hass.post("conversation/process", text="set the Lobby volume to 15 percent")
    hass.post("conversation/process", text="switch the lobby display to HDMI 2")

    lobby = demo.simulator("Lobby").state()
    assert (lobby["volume"], lobby["source"]) == (15, "HDMI 2")


def test_it_opens_on_a_dashboard_of_every_display(page):
    names = page.locator("hui-tile-card [slot=primary]")

    expect(names).to_have_text([*WALL, "Video wall", *PANELS], timeout=30_000)
    expect(page.locator("hui-error-card, hui-warning")).to_have_count(0)


def test_the_remote_pad_and_the_walls_controls(demo, hass, page):
    wall = demo.simulator("Video wall")
    eventually(lambda: {state_of(hass, player(n)) for n in (*WALL, "Lobby")}, {"on"})

    page.locator("hui-button-card", has_text="Down").click()
    row = page.locator("hui-number-entity-row", has_text="Backlight")
    row.get_by_role("slider").press("End")

    lobbys_frames = "diagnostics/config_entry/demo_hisense_e"
    eventually(lambda: "B0 00 6C" in str(hass.get(lobbys_frames)), True)
    eventually(lambda: {wall.state(n)["backlight"] for n in range(1, 10)}, {100})


def test_what_the_editors_save_is_loaded(demo, hass):
    eventually(lambda: state_of(hass, player("Lobby")), "on")
    quiet = {player("Lobby"): {"state": "on", "volume_level": 0.07}}
    run_scene = [{"action": "scene.turn_on", "target": {"entity_id": "scene.quiet"}}]

    hass.post("config/scene/config/1", name="Quiet", entities=quiet)
    hass.post("config/script/config/hush", sequence=run_scene)
    hass.post(
        "config/automation/config/2",
        alias="Bell",
        triggers=[{"trigger": "event", "event_type": "bell"}],
        actions=[{"action": "script.hush"}],
    )
    saved = {"scene.quiet", "script.hush", "automation.bell"}
    eventually(lambda: saved - hass.states().keys(), set())
    hass.post("events/bell")

    eventually(lambda: demo.simulator("Lobby").state()["volume"], 7)
