"""Adding many network displays at once.

These tests connect only to 127.0.0.1, so the displays differ by port. The end-to-end
tests search a whole subnet.
"""

import asyncio
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
import socket

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.commercial_display.driver.series import SERIES
from homeassistant.components import network
from tests.rig import DOMAIN, now, state

from .dialog import Dialog
from .probes import all_probes


@pytest.fixture
def panel(simulate):
    return partial(simulate, lan=True)


def at(rig):
    return f"127.0.0.1:{rig.port.port}"


async def search(hass, *rows):
    dialog = await Dialog.add_line(hass, "lan_many")
    return await dialog.submit(hosts="\n".join(rows))


def labels(dialog):
    return [each["label"] for each in dialog.choices("displays")]


def seen(dialog):
    """Return the dialog's text as its reader sees it."""
    return dialog.text.replace("\\", "").replace("**", "")


def lines(hass):
    entries = hass.config_entries.async_entries(DOMAIN)
    return {entry.title: entry.data["series"] for entry in entries}


async def test_a_pasted_table_is_searched_listed_and_added(hass, panel):
    rigs = lobby, samsung, benq, philips = [
        await panel("hisense_dm"),
        await panel("samsung", ids=[0], model="QM55R"),
        await panel("benq", model="RM6503"),
        await panel("philips", model="55BDL4050D"),
    ]
    gym, not_entered = await panel(), await panel()
    await gym.port.unplug()

    dialog = await search(
        hass,
        "Name\tIP",
        f"Lobby\t127.000.000.001:{lobby.port.port}",
        f"<b>Gym</b>\t{at(gym)}",
        "Attic\t",
        *map(at, rigs),
    )

    assert labels(dialog) == [
        f"Lobby · Hisense 55DM66D · {at(lobby)}",
        f"Samsung QM55R · {at(samsung)}",
        f"BenQ RM6503 · {at(benq)}",
        f"Philips 55BDL4050D · {at(philips)}",
    ]
    assert r"answered at:** \<b\>Gym\<\/b\> \(127" in dialog.text
    assert seen(dialog).endswith("skipped: 4")
    assert {*lobby.bus.received} <= {*all_probes()}
    ticked = dialog.filled_in["displays"]
    assert (await dialog.submit(displays=[])).errors == {"base": "none_ticked"}
    await dialog.submit(displays=ticked[:3])
    await asyncio.sleep(3)

    assert lines(hass) == {
        "Lobby": "hisense_dm",
        f"Samsung {at(samsung)}": "samsung",
        f"BenQ {at(benq)}": "benq",
    }
    assert "Displays added: 3." in dialog.text
    assert "into standby.\n\nThat holds for: Lobby\n" in seen(dialog)
    assert [each.state for each in hass.states.async_all("media_player")] == ["on"] * 3
    assert [rig.writes for rig in rigs] == [[]] * 4
    assert not_entered.port.connections == 0


async def test_lg_and_nec_are_found_on_their_usual_ports(hass, panel, usual_port):
    for series, label in (("lg_signage", "LG 55UH5F-H"), ("nec", "NEC M551")):
        rig = await panel(series)
        rig.bus.latency, rig.bus.faults.keeps_stray_input = 0.15, True
        usual_port(rig)
        started = now()

        dialog = await search(hass, "127.0.0.1")

        assert (labels(dialog), rig.writes) == ([f"{label} · 127.0.0.1"], [])
        assert now() - started < 3
        await rig.port.unplug()


async def test_what_is_set_up_is_left_alone_under_any_name(hass, panel, usual_port):
    rig = await (await panel()).add_entry(settle=2)
    usual_port(rig)
    for number in range(2, 7):
        device = f"socket://127.0.0.{number}:{rig.port.port}"
        MockConfigEntry(domain=DOMAIN, data={"device": device}).add_to_hass(hass)

    dialog = await search(hass, "localhost, 127.0.0.0/29")

    assert (dialog.step, dialog.errors) == ("lan_many", {"base": "none_found"})
    assert dialog.filled_in == {"hosts": "localhost, 127.0.0.0/29"}
    assert seen(dialog).endswith("left alone: localhost, 127.0.0.2–127.0.0.6")
    assert (rig.port.connections, rig.port.rejected, state(hass)) == (1, 0, "on")


async def test_a_display_is_listed_once_and_keeps_its_host_name(
    hass, panel, monkeypatch
):
    def look_up(name, *arguments, real=socket.getaddrinfo):
        if name == "gone.example":
            raise socket.gaierror
        return real(name, *arguments)

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    one, other = [(await panel("viewsonic")).port.port for _ in range(2)]
    two_ports = replace(SERIES["viewsonic"], lan_port=one, other_lan_ports=(other,))
    monkeypatch.setitem(SERIES, "viewsonic", two_ports)
    assert len(labels(await search(hass, "127.0.0.1"))) == 1

    dialog = await search(hass, "localhost", f"Hall,127.0.0.1:{other}", "gone.example")

    assert seen(dialog).endswith("answered at: gone.example")
    await dialog.submit()
    [hall] = hass.config_entries.async_entries(DOMAIN)
    assert (hall.title, hall.data["device"]) == ("Hall", f"socket://localhost:{other}")


async def test_only_a_host_that_was_listed_is_missed(hass, simulate):
    device = f"socket://127.0.0.2:{SERIES['samsung'].lan_port}"
    MockConfigEntry(domain=DOMAIN, data={"device": device}).add_to_hass(hass)

    assert "answered at" not in (await search(hass, "127.0.0.0/30")).text
    assert "answered at: 127.0.0.1\n" in seen(await search(hass, "127.0.0.1-2"))


async def test_look_alikes_get_one_question_for_each_group(hass, panel):
    first, second = await panel("hisense_wr"), await panel("hisense_wr")
    asleep = await panel("lumien", power=False)
    asleep.display.faults.lan_alive_in_standby = True
    await asleep.port.plug()

    dialog = await search(hass, f"A,{at(first)}", at(asleep), f"B,{at(second)}")
    await dialog.submit()
    assert f"A · Hisense · {at(first)}, B · Hisense" in seen(dialog)
    await dialog.submit(series="hisense_wr")
    assert set(dialog.choices("series")) == {"lumien", "clevertouch"}
    await dialog.submit()

    assert lines(hass) == {"A": "hisense_wr", "B": "hisense_wr"}
    assert "no series was chosen: Lumien / Clevertouch" in seen(dialog)


async def test_what_cannot_be_added_is_named_and_a_web_server_is_no_display(
    hass, panel
):
    secured, signage = await panel("samsung"), await panel("benq", model="ST5502")
    secured.display.faults.secured_protocol = True
    web, echo = await panel(), await panel()
    web.port.rejects_after = 0.1
    web.port.rejects_with = b"HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\n"
    echo.display.faults.drop_replies, echo.bus.faults.echo = 1000, True

    dialog = await search(hass, *map(at, (secured, signage, web, echo)))

    assert dialog.errors == {"base": "none_found"}
    assert f"answered at: {at(web)}, {at(echo)}\n" in seen(dialog)
    assert f"search again: {at(secured)}\n" in seen(dialog)
    assert f"not supported: {at(signage)}: BenQ ST5502" in seen(dialog)
    assert dialog.progress == sorted(dialog.progress)
    assert dialog.progress[0] < dialog.progress[-1] == 1


async def test_of_several_dialogs_only_one_adds_a_display(hass, panel):
    rig = await panel("samsung")
    dialogs = [await search(hass, f"Hall,{at(rig)}") for _ in range(3)]

    await asyncio.gather(dialogs[0].submit(), dialogs[1].submit())
    await dialogs[2].submit()

    assert len(hass.config_entries.async_entries(DOMAIN)) == 1
    assert "Displays added: 0." in dialogs[2].text


def open_files():
    return len([*Path("/proc/self/fd").iterdir()])


async def test_sockets_are_bounded_and_closing_the_dialog_frees_them(hass, panel):
    last, hosts = await panel(), []
    with ExitStack() as stack:
        for _ in range(300):
            # With its queue full, a listener lets connections time out.
            full = stack.enter_context(
                socket.create_server(("127.0.0.1", 0), backlog=0)
            )
            socket.create_connection(full.getsockname()).close()
            hosts.append(f"127.0.0.1:{full.getsockname()[1]}")
        dialog = await Dialog.add_line(hass, "lan_many")
        before = open_files()

        await dialog.start(hosts=" ".join([*hosts, at(last)]))
        await asyncio.sleep(1)
        assert 200 < open_files() - before <= 256
        dialog.close()
        await asyncio.sleep(0.1)

        assert open_files() <= before
        await asyncio.sleep(10)
        assert last.port.connections == 0


async def test_too_much_or_nothing_is_refused_at_once(hass, panel):
    rig = await panel()
    dialog = await Dialog.add_line(hass, "lan_many")
    started = now()

    for hosts, error in {
        "127.0.0.0/8": "too_many_hosts",
        "127.0.8.0-127.0.12.0": "too_many_hosts",
        f"{at(rig)}\n" + "я" * 500_000: "too_much_text",
        "Name, IP\n": "no_hosts",
        f"{at(rig)}\n127.0.0.256": "row_not_an_address",
    }.items():
        await dialog.submit(hosts=hosts)
        assert (dialog.errors, dialog.filled_in) == ({"hosts": error}, {"hosts": hosts})

    assert dialog.error_texts[0].startswith("Row 2: “127.0.0.256” is not an address")
    assert (now(), rig.port.connections) == (started, 0)


@pytest.mark.parametrize(
    ("prefix", "subnet"), [(23, "127.0.8.0/23"), (16, "127.0.9.0/24"), (None, "")]
)
async def test_the_form_is_filled_in_with_the_own_subnet(
    hass, simulate, prefix, subnet
):
    [adapter] = await network.async_get_adapters(hass)
    own = {"address": "127.0.9.7", "network_prefix": prefix}
    adapter.update(enabled=True, ipv4=[own] if prefix else [])

    assert (await Dialog.add_line(hass, "lan_many")).filled_in == {"hosts": subnet}


async def test_a_line_that_is_being_moved_is_not_offered_the_search(hass, simulate):
    rig = await (await simulate()).add_entry(settle=0)

    result = await rig.entry.start_reconfigure_flow(hass)

    assert result["menu_options"] == ["serial", "lan"]
