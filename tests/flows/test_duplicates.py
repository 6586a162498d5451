"""A port is set up once, however it is spelled."""

import socket

from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.commercial_display import ports
from tests.rig import DOMAIN

from .dialog import Dialog


def store(hass, device):
    MockConfigEntry(domain=DOMAIN, data={"device": device}).add_to_hass(hass)


async def test_a_serial_port_is_refused_under_any_path(hass, simulate, tmp_path):
    rig = await simulate()
    store(hass, rig.port.url)
    (alias := tmp_path / "alias").symlink_to(rig.port.url)

    for device in (rig.port.url, str(alias), rig.port.url.replace("/tty", "/.//tty")):
        dialog = await Dialog.add_line(hass, "serial")
        await dialog.submit(device=device, name="Again")
        assert dialog.step == "already_configured"
    assert not rig.bus.received


async def test_a_network_port_is_refused_under_any_name(hass, simulate, usual_port):
    rig = await simulate(lan=True)
    usual_port(rig)
    store(hass, rig.port.url)
    port = rig.port.port

    for link, fields in [
        ("serial", {"device": f"127.0.0.1:{port}"}),
        ("serial", {"device": f"TCP://127.0.0.1:{port}/?key=1"}),
        ("serial", {"device": f"rfc2217://LocalHost:{port}"}),
        ("lan", {"host": "127.0.0.1"}),
        ("lan", {"host": "localhost", "series": "hisense_dm"}),
        ("lan", {"host": "127.0.0.1", "port": port, "series": "benq"}),
        ("lan", {"host": f"http://127.0.0.1:{port}/"}),
    ]:
        dialog = await Dialog.add_line(hass, link)
        await dialog.submit(name="Again", **fields)
        assert dialog.step == "already_configured", fields
    assert rig.port.connections == 0


async def test_of_two_dialogs_for_one_port_only_the_first_to_finish_is_saved(
    hass, simulate
):
    rig = await simulate()
    dialog = await Dialog.add_line(hass, "serial")
    await dialog.submit(device=rig.port.url, series="hisense_dm", name="Lobby")

    store(hass, rig.port.url)
    await dialog.submit()

    assert dialog.step == "already_configured"


def test_urls_that_cannot_be_opened_here_are_compared_by_what_they_pick():
    for one, other, same in [
        ("esphome://a?port_name=tv&key=1", "esphome://a:6053/tv?key=2", True),
        ("esphome://a?port_name=tv", "esphome://a?port_name=wall", False),
        ("esphome-hass://e/1?port_name=tv", "esphome-hass://e/2?port_name=tv", False),
        ("socket://[::1]:4001", "socket://[0:0:0:0:0:0:0:1]:4001", True),
        ("socket://127.0.0.1:4001", "socket://127.0.0.1:4002", False),
        ("socket://127.0.0.1:4001", "socket://127.0.0.2:4001", False),
        ("socket://127.0.0.1:4001", "/dev/ttyUSB0", False),
    ]:
        assert ports.same(one, other) is same, (one, other)


def test_names_that_do_not_resolve_are_different_hosts(monkeypatch):
    def unknown(*_):
        raise socket.gaierror

    monkeypatch.setattr(socket, "getaddrinfo", unknown)
    assert not ports.same("socket://a:4001", "socket://b:4001")


async def test_a_port_that_is_taken_while_the_last_page_is_prepared_is_refused(
    hass, simulate
):
    rig = await simulate()
    rig.bus.faults.silent = True
    dialog = await Dialog.add_line(hass, "serial")
    await dialog.submit(device=rig.port.url, series="hisense_dm", name="Lobby")
    await dialog.submit()

    hass.loop.call_later(0.5, store, hass, rig.port.url)
    await dialog.choose("finish")

    assert dialog.step == "already_configured"
