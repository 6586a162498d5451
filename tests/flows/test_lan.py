"""Adding a display by its own network port."""

import asyncio

import pytest

from custom_components.commercial_display import typed
from tests.rig import LAN_SERIES, PLAYER, call

from .dialog import Dialog


async def add(hass, **fields):
    dialog = await Dialog.add_line(hass, "lan")
    return await dialog.submit(**{"host": "127.0.0.1", "name": "Lobby"} | fields)


async def test_the_port_defaults_by_series_and_bm_is_asked_in_hex_text(
    hass, simulate, usual_port
):
    rig = await simulate("hisense_bm", lan=True)
    usual_port(rig)

    entry = (await add(hass, series="hisense_bm", mac=" 02-00-00-00-00-0A ")).entry

    assert rig.bus.requests[0] == b"DD FF 00 06 C1 28 00 00 01 EE BB CC\r\n\n"
    assert entry.data == {
        "device": f"socket://127.0.0.1:{rig.port.port}",
        "link": "lan",
        "series": "hisense_bm",
        "baudrate": 9600,
    }
    (display,) = entry.subentries.values()
    assert display.data == {"display_id": 1, "mac": "02:00:00:00:00:0a"}


async def test_the_host_is_taken_as_people_type_it(hass, simulate):
    rig = await simulate(lan=True, ids=[2])
    port = rig.port.port
    for count, fields in enumerate(
        [
            {"host": " 127.0.0.1 ", "port": port},
            {"host": f"127.0.0.1:{port}"},
            {"host": f"http://127.0.0.1:{port}/index.html"},
            {"host": f"socket://127.0.0.1:{port}"},
        ],
        1,
    ):
        dialog = await add(hass, series="hisense_m", **fields)
        assert (dialog.step, rig.port.connections) == ("no_answer", count), fields
    assert dialog.menu == ["test", "back", "finish"]


def test_names_and_ipv6_are_read_into_the_form_a_url_needs():
    for text, read in {
        "Lobby-TV.local": ("lobby-tv.local", None),
        " ::1 ": ("[::1]", None),
        "2001:DB8:0:0::7": ("[2001:db8::7]", None),
        "[2001:db8::7]:8000": ("[2001:db8::7]", 8000),
        "http://[2001:db8::7]/": ("[2001:db8::7]", None),
    }.items():
        assert typed.host_and_port(text) == read


async def test_bad_fields_are_marked_and_nothing_connects(hass, simulate, usual_port):
    rig = await simulate(lan=True)
    usual_port(rig)
    hosts = [
        "",
        "a b",
        "127.0.1",
        "127.0.0.256",
        "127.0.0.1:0",
        "127.0.0.1:x",
        "1::2::",
    ]
    macs = ["02:00:00:00:00", "02:00:00:00:00:GG", "FF:FF:FF:FF:FF:FF", "0" * 12]
    for fields, errors in [
        *(({"host": host}, {"host": "invalid_host"}) for host in hosts),
        *(({"mac": mac}, {"mac": "invalid_mac"}) for mac in macs),
        ({"port": 80.5}, {"port": "invalid_number"}),
        ({"series": "hisense_wr"}, {"base": "port_needed"}),
    ]:
        dialog = await add(hass, **fields)
        assert (dialog.step, dialog.errors) == ("lan", errors), fields
    assert rig.port.connections == 0


@pytest.mark.parametrize("series", ["hisense_e", "auto"])
async def test_a_display_asleep_can_be_saved_anyway_and_woken(
    hass, simulate, usual_port, series
):
    rig = await simulate("hisense_e", lan=True, power=False)
    usual_port(rig)
    dialog = await add(hass, series=series, mac="0200.0000.0001")
    assert dialog.step == "not_reached"

    await dialog.choose(dialog.menu[-1])
    if series == "auto":
        assert dialog.choices("series") == LAN_SERIES
        await dialog.submit(series="hisense_e")

    assert dialog.entry.data["device"] == rig.port.url
    await asyncio.sleep(5)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(10)
    assert rig.display.state["power"] is True


async def test_going_back_tests_the_connection_afresh(hass, simulate, usual_port):
    rig = await simulate(lan=True, ids=[2])
    usual_port(rig)
    await rig.port.unplug()
    dialog = await add(hass, series="hisense_dm")
    assert (dialog.step, dialog.menu) == ("not_reached", ["back", "finish"])

    await rig.port.plug()
    await dialog.choose("back")
    await dialog.submit()

    assert dialog.step == "no_answer"
