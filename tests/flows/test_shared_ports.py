"""Ports that take a second user, and those of the ESPHome integration.

That integration needs packages that the tests lack. Its stand-in here keeps one real
client to the simulated device, and opens `esphome-hass://` through it in the same way.
"""

import asyncio
from types import SimpleNamespace
from unittest.mock import AsyncMock
from urllib.parse import parse_qs, urlsplit

from aioesphomeapi import APIClient
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
)
import serialx
from serialx.platforms.serial_esphome import ESPHomeSerial, ESPHomeSerialTransport

from homeassistant.config_entries import ConfigEntryState
from tests.blueprints.test_iphone_remote import errors
from tests.faults.test_ports import issues
from tests.rig import DOMAIN, now, set_volume, state

from . import test_esphome
from .dialog import Dialog
from .test_esphome import volumes
from .test_serial import add

BY_NAME = "port_name=tv"
BY_ADAPTER = "port_udev_id=usb-FTDI_FT232R_AB000001-if00"
OTHER_ADAPTER = "port_udev_id=usb-FTDI_FT232R_AB000002-if00"
device = test_esphome.device


@pytest.fixture
async def add_to_esphome(hass, device):
    """Return a function that adds the device, and returns its entry."""
    clients = []

    class Transport(ESPHomeSerialTransport):
        async def _connect(self, *, path, **options):
            url = urlsplit(path)
            entry = hass.config_entries.async_get_entry(url.path.strip("/"))
            if entry is None:
                raise serialx.SerialException("No ESPHome config entry")
            [options["port_name"]] = parse_qs(url.query).get("port_name", [None])
            await super()._connect(path=path, api=entry.runtime_data.client, **options)

    async def add_device():
        data = {"host": "127.0.0.1", "port": device.port}
        entry = MockConfigEntry(domain="esphome", data=data)
        clients.append(APIClient("127.0.0.1", device.port))
        await clients[-1].connect(login=True)
        entry.runtime_data = SimpleNamespace(client=clients[-1])
        entry.add_to_hass(hass)
        entry.mock_state(hass, ConfigEntryState.LOADED)
        return entry

    async def unload(_, entry):
        await entry.runtime_data.client.disconnect()
        return True

    mock_integration(hass, MockModule("esphome", async_unload_entry=unload))
    unregister = serialx.register_uri_handler(
        scheme="esphome-hass://",
        unique_scheme="esphome-hass-test://",
        sync_cls=ESPHomeSerial,
        async_transport_cls=Transport,
    )
    yield add_device
    unregister()
    for client in clients:
        await client.disconnect()


def proxy(entry, query):
    return f"esphome-hass://esphome/{entry.entry_id}?{query}"


def give_to_another_integration(hass, port, entry_state=ConfigEntryState.LOADED):
    unload = AsyncMock(return_value=True)
    module = MockModule("projector", dependencies=["usb"], async_unload_entry=unload)
    mock_integration(hass, module)
    entry = MockConfigEntry(domain="projector", data={"device": port})
    entry.add_to_hass(hass)
    entry.mock_state(hass, entry_state)


@pytest.mark.parametrize("query", [BY_NAME, BY_ADAPTER])
async def test_a_proxy_that_another_integration_uses_is_left_alone(
    hass,
    device,
    add_to_esphome,
    query,
):
    esphome = await add_to_esphome()
    give_to_another_integration(hass, proxy(esphome, BY_NAME))

    dialog = await add(hass, proxy(esphome, query), "auto")

    assert dialog.errors == {"device": "port_busy"}
    assert device.proxies[0].baudrate is None
    assert not device.proxies[0].bus.received
    assert (await add(hass, proxy(esphome, OTHER_ADAPTER))).step == "create_entry"


@pytest.mark.parametrize("bridge", [False, True])
async def test_so_is_any_other_port_while_its_user_is_enabled(hass, simulate, bridge):
    taken, free = await simulate(bridge=bridge), await simulate(bridge=bridge)
    give_to_another_integration(hass, "tcp://127.0.0.1:no-number")
    give_to_another_integration(hass, taken.port.url)
    give_to_another_integration(hass, free.port.url, ConfigEntryState.NOT_LOADED)

    assert (await add(hass, taken.port.url, "auto")).errors == {"device": "port_busy"}
    assert not taken.bus.received
    assert (await add(hass, free.port.url)).step == "create_entry"


@pytest.mark.parametrize("queries", [(BY_NAME, BY_ADAPTER), (BY_ADAPTER, BY_NAME)])
async def test_a_proxy_is_set_up_once_under_any_of_its_names(
    hass,
    device,
    add_to_esphome,
    caplog,
    queries,
):
    esphome = await add_to_esphome()
    first, second = (proxy(esphome, query) for query in queries)
    await add(hass, first)

    for name in (second, f"{device.url}?port_serial_number=AB000001"):
        assert (await add(hass, name, "auto")).step == "already_configured"
    await add(hass, proxy(esphome, OTHER_ADAPTER), name="Bar")
    await asyncio.sleep(5)
    await set_volume(hass, 11)
    await set_volume(hass, 22, "media_player.bar")

    assert volumes(device) == [11, 22]
    assert errors(caplog) == []


async def test_a_device_that_does_not_answer_is_compared_by_its_urls(
    hass, device, add_to_esphome
):
    esphome = await add_to_esphome()
    give_to_another_integration(hass, proxy(esphome, BY_NAME))
    device.stalled = True

    assert (await add(hass, proxy(esphome, BY_NAME))).errors == {"device": "port_busy"}
    device.stalled = False


async def test_a_line_whose_esphome_device_was_added_again_asks_for_its_port(
    hass, add_to_esphome
):
    esphome = await add_to_esphome()
    entry = (await add(hass, proxy(esphome, BY_NAME))).entry
    await asyncio.sleep(5)

    await hass.config_entries.async_remove(esphome.entry_id)
    esphome = await add_to_esphome()
    await asyncio.sleep(45)
    assert (state(hass), issues(hass)) == ("unavailable", ["port_device_deleted"])

    dialog = await Dialog.reconfigure(SimpleNamespace(hass=hass, entry=entry), "serial")
    await dialog.submit(series="auto")
    assert dialog.errors == {"device": "port_device_deleted"}
    await dialog.submit(device=proxy(esphome, BY_NAME))
    await asyncio.sleep(10)
    assert (state(hass), issues(hass)) == ("on", [])


@pytest.mark.parametrize("stalled", [False, True])
async def test_a_direct_line_unloads_at_once_and_quietly(
    hass,
    device,
    caplog,
    stalled,
):
    await add(hass, f"{device.url}?{BY_NAME}")
    [entry] = hass.config_entries.async_entries(DOMAIN)
    await asyncio.sleep(5)
    device.stalled, started = stalled, now()

    await hass.config_entries.async_unload(entry.entry_id)

    assert now() - started < 1
    await asyncio.sleep(15)
    assert device.clients == []
    assert errors(caplog) == []
