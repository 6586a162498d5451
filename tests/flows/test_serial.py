"""Adding a line on a serial port or a bridge, with the series named."""

import asyncio
import logging
import os
from types import SimpleNamespace

from homeassistant.components import usb
from tests.rig import DOMAIN, state

from .dialog import Dialog

CHECKLISTS = {
    "hisense_dm": ("9600", "Pin 6 carries 5 V"),
    "hisense_m": ("9600", "pin 8 to pin 2"),
    "hisense_wr": ("9600", "null-modem adapter"),
    "hisense_bm": ("9600", "came with the display"),
    "hisense_e": ("115200", "Uart Wake"),
    "benq": ("115200", "straight"),
    "lumien": ("9600", "null-modem adapter"),
}


async def add(hass, device, series="hisense_dm", **fields):
    """Fill in the form, and accept the usual speed."""
    dialog = await Dialog.add_line(hass, "serial")
    await dialog.submit(device=device, series=series, **{"name": "Lobby"} | fields)
    return await dialog.submit() if dialog.step == "baudrate" else dialog


async def test_a_line_is_tested_with_a_query_and_stored_as_the_contract_says(
    hass, simulate
):
    rig = await simulate(ids=[7])
    dialog = await Dialog.add_line(hass, "serial")
    assert dialog.filled_in == {"series": "auto", "display_id": 1}

    await dialog.submit(
        device=f" {rig.port.url} ", series="hisense_dm", display_id=7, name=" Lobby "
    )
    assert dialog.filled_in == {"baudrate": "9600"}
    await dialog.submit()

    entry = dialog.entry
    assert rig.sent[0] == "DD FF 00 06 C1 28 00 00 07 E8 BB CC"
    assert (entry.version, entry.title, entry.options) == (1, "Lobby", {})
    assert entry.data == {
        "device": rig.port.url,
        "link": "serial",
        "series": "hisense_dm",
        "baudrate": 9600,
    }
    (display,) = entry.subentries.values()
    assert (display.subentry_type, display.title) == ("display", "Lobby")
    assert repr(dict(display.data)) == "{'display_id': 7}"
    await asyncio.sleep(2)
    assert state(hass) == "on"
    assert rig.writes == []


async def test_a_speed_other_than_the_usual_one_is_used_and_stored(hass, simulate):
    rig = await simulate("benq", baudrate=38400)
    dialog = await add(hass, rig.port.url, "benq")
    assert dialog.step == "no_answer_benq"

    await dialog.choose("back")
    await dialog.submit()
    await dialog.submit(baudrate="38400")

    assert dialog.entry.data["baudrate"] == 38400


async def test_silence_shows_the_checklist_of_the_series(hass, simulate):
    rig = await simulate(ids=[9])
    for series, (baudrate, advice) in CHECKLISTS.items():
        dialog = await Dialog.add_line(hass, "serial")
        await dialog.submit(device=rig.port.url, series=series, name="Lobby")
        assert dialog.filled_in == {"baudrate": baudrate}

        await dialog.submit()

        assert dialog.step == f"no_answer_{series}"
        assert dialog.menu == ["test", "back", "finish"]
        assert advice in dialog.text
        assert f"{baudrate} baud" in dialog.text


async def test_a_silent_display_can_be_saved_anyway_and_turned_on(hass, simulate):
    rig = await simulate(power=False)
    rig.display.faults.silent_in_standby = True
    dialog = await add(hass, rig.port.url)

    await dialog.choose("finish")
    await asyncio.sleep(10)

    assert state(hass) == "off"
    await hass.services.async_call(
        "media_player", "turn_on", {"entity_id": "media_player.lobby"}, blocking=True
    )
    assert rig.display.state["power"] is True


async def test_trying_again_finds_a_display_once_its_cable_is_fixed(hass, simulate):
    rig = await simulate()
    rig.bus.faults.silent = True
    dialog = await add(hass, rig.port.url)
    await dialog.choose("test")
    assert dialog.step == "no_answer_hisense_dm"

    rig.bus.faults.silent = False
    rig.bus.faults.drop_replies = 1
    await dialog.choose("test")

    assert dialog.step == "create_entry"


async def test_a_relative_that_refuses_every_query_is_no_answer(hass, simulate):
    rig = await simulate("benq", baudrate=9600)

    dialog = await add(hass, rig.port.url, "lumien")

    assert dialog.step == "no_answer_lumien"


async def test_a_port_that_wont_open_says_why_and_keeps_the_form(
    hass, simulate, tmp_path
):
    bridge, held = await simulate(bridge=True), await simulate()
    await bridge.port.unplug()
    holder = await Dialog.add_line(hass, "serial")
    held.bus.faults.silent = True

    for device, error in {
        str(tmp_path / "gone"): "port_missing",
        bridge.port.url: "port_unreachable",
        bridge.port.url.replace("socket", "telnet"): "port_invalid",
    }.items():
        for series in ("hisense_dm", "auto"):
            dialog = await add(hass, device, series)
            assert (dialog.step, dialog.errors) == ("serial", {"device": error})
            assert dialog.filled_in["device"] == device

    await holder.start(device=held.port.url, name="Other")
    await asyncio.sleep(0.1)
    assert (await add(hass, held.port.url)).errors == {"device": "port_busy"}
    await holder.wait()


async def test_bad_fields_are_marked_and_nothing_is_sent(hass, simulate):
    rig = await simulate()
    for fields, errors in [
        ({"device": " "}, {"device": "port_invalid"}),
        ({"device": "ttyUSB0"}, {"device": "port_invalid"}),
        ({"device": "127.0.0.1"}, {"device": "port_invalid"}),
        ({"device": "socket://127.0.0.1"}, {"device": "port_invalid"}),
        ({"device": "socket://127.0.0.1:99999"}, {"device": "port_invalid"}),
        ({"device": "socket://[::1"}, {"device": "port_invalid"}),
        ({"device": "/dev/tty\0"}, {"device": "port_invalid"}),
        ({"name": "  "}, {"name": "invalid_name"}),
        ({"display_id": 1.5}, {"display_id": "invalid_number"}),
        ({"series": "benq", "display_id": 2}, {"base": "only_id_1"}),
        ({"series": "viewsonic", "display_id": 99}, {"base": "id_not_in_series"}),
    ]:
        dialog = await add(hass, **{"device": rig.port.url} | fields)
        assert (dialog.step, dialog.errors) == ("serial", errors), fields
    assert not rig.bus.received


async def test_a_bare_host_and_port_is_a_bridge(hass, simulate):
    rig = await simulate(bridge=True)

    dialog = await add(hass, f" 127.0.0.1:{rig.port.port} ")

    assert dialog.entry.data["device"] == f"socket://127.0.0.1:{rig.port.port}"
    assert dialog.entry.data["link"] == "serial"


async def test_the_by_id_path_is_stored_where_there_is_one(
    hass, simulate, tmp_path, monkeypatch
):
    rig = await simulate()
    by_id = tmp_path / "usb-FTDI_FT232R-if00-port0"
    by_id.symlink_to(rig.port.url)
    path = SimpleNamespace(isdir=lambda _: True, realpath=os.path.realpath)
    fake_os = SimpleNamespace(path=path, scandir=lambda _: [*os.scandir(tmp_path)])
    monkeypatch.setattr(usb, "os", fake_os)

    dialog = await add(hass, await asyncio.to_thread(os.path.realpath, by_id))

    assert dialog.entry.data["device"] == str(by_id)


async def test_a_key_in_the_url_reaches_no_title_name_or_log(hass, simulate, caplog):
    caplog.set_level(logging.DEBUG)
    rig = await simulate(bridge=True)
    url = f"socket://admin:s3cret@127.0.0.1:{rig.port.port}?key=s3cret"
    await rig.port.unplug()
    assert (await add(hass, url, "auto")).errors == {"device": "port_unreachable"}
    await rig.port.plug()

    await add(hass, url, "auto")
    await asyncio.sleep(5)
    await rig.port.unplug()
    await asyncio.sleep(40)

    (entry,) = hass.config_entries.async_entries(DOMAIN)
    assert entry.data["device"] == url
    assert entry.title == "Lobby"
    assert "is down" in caplog.text
    assert "s3cret" not in caplog.text + repr(hass.states.async_all())
