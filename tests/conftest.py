"""Home Assistant and simulated displays, on real ports and a virtual clock."""

import asyncio
from random import Random

import pytest
from pytest_homeassistant_custom_component.common import mock_component

from custom_components.commercial_display import catalog
from custom_components.commercial_display.driver import wake
from homeassistant.helpers import update_coordinator
from simulator import Bus, PtyPort, TcpPort, WakeListener, create_display

from .clock import VirtualClock
from .rig import DOMAIN, Rig


@pytest.fixture
def hass_config_dir(tmp_path_factory):
    """Give each test its own folder, because the integration writes sentences there."""
    return str(tmp_path_factory.mktemp("config"))


@pytest.fixture
async def clock(monkeypatch):
    """Make `asyncio.sleep(3600)` take no time."""
    loop = asyncio.get_running_loop()
    loop.set_debug(False)
    # Home Assistant picks each coordinator's moment at random.
    monkeypatch.setattr(update_coordinator, "randint", Random(0).randint)
    return VirtualClock(loop)


@pytest.fixture
async def wake_listener(socket_enabled, monkeypatch):
    """Receive every Wake-on-LAN packet, on loopback."""
    async with WakeListener([]) as listener:
        monkeypatch.setattr(wake, "EVERYONE", "127.0.0.1")
        monkeypatch.setattr(wake, "PORT", listener.port)
        yield listener


@pytest.fixture
async def simulate(clock, hass, enable_custom_integrations, wake_listener):
    """Start a line: `await simulate("hisense_dm", ids=[1, 2], volume=30)`.

    It is a pty, or with `bridge` a serial bridge, or with `lan` the display's own port.
    """
    mock_component(hass, "usb")  # It would watch this machine's own devices.
    rigs = []

    async def start(
        series="hisense_dm",
        *,
        ids=(1,),
        lan=False,
        bridge=False,
        baudrate=None,
        seed=0,
        **state,
    ):
        displays = [create_display(series, each, lan=lan, **state) for each in ids]
        wake_listener.displays += displays
        bus = Bus(displays, baudrate=baudrate, seed=seed)
        port = TcpPort(bus) if lan or bridge else PtyPort(bus)
        await port.start()
        rigs.append(Rig(hass, series, bus, port))
        return rigs[-1]

    yield start
    for entry in hass.config_entries.async_entries(DOMAIN):
        await hass.config_entries.async_unload(entry.entry_id)
    for rig in rigs:
        await rig.port.close()


@pytest.fixture
def line(simulate):
    """Start a line as `simulate` does, set it up, and let the first polls finish."""

    async def start(*arguments, **options):
        return await (await simulate(*arguments, **options)).add_entry()

    return start


@pytest.fixture
def all_entities(monkeypatch):
    """Enable the entities that are disabled by default."""
    monkeypatch.setattr(catalog, "enabled_by_default", lambda *_: True)


@pytest.fixture
def reloads(hass, monkeypatch):
    """Note reloads in place of doing them: a moved entry would leave loopback."""
    asked = []

    async def reload(entry_id):
        asked.append(entry_id)

    monkeypatch.setattr(hass.config_entries, "async_reload", reload)
    return asked
