"""Real servers, simulators and a browser, inside a network namespace."""

from contextlib import ExitStack
import os
from pathlib import Path
import shutil
import subprocess

from playwright.sync_api import sync_playwright
import pytest

from demo.simulated import run_simulator

from .demo_script import run_demo

pytest.register_assert_rewrite("e2e.checks", "e2e.main_job")


def pytest_sessionstart():
    links = subprocess.check_output(["ip", "-brief", "link", "show", "up"], text=True)
    if [link.split()[0] for link in links.splitlines()] != ["lo"]:
        pytest.exit("These tests need a private network: use scripts/test --e2e")


@pytest.fixture(scope="session")
def server_python():
    """The interpreter that has the newest Home Assistant."""
    return Path(os.environ["SERVER_PYTHON"])


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """`scripts/demo`, running for one test module."""
    with run_demo(tmp_path_factory.mktemp("demo")) as running_demo:
        yield running_demo


@pytest.fixture
def hass(demo):
    """The demo's Home Assistant: `url`, `token`, `username`, `password`, `log_path`."""
    return demo.client


@pytest.fixture
def simulate():
    """Start a simulator for the test: `simulate("hisense_dm", "--pty")`."""
    with ExitStack() as stack:
        yield lambda *arguments: stack.enter_context(run_simulator(*arguments))


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=shutil.which("chromium") or shutil.which("chromium-browser")
        )
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser, hass):
    """A page that has logged in to the demo."""
    with browser.new_context(
        base_url=hass.url, viewport={"width": 1280, "height": 800}, locale="en-GB"
    ) as context:
        page = context.new_page()
        page.goto("/")
        page.locator("input[name=username]").fill(hass.username)
        page.locator("input[name=password]").fill(hass.password)
        page.keyboard.press("Enter")
        page.locator("home-assistant-main").wait_for(state="attached")
        yield page
