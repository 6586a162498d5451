"""Older BenQ panels, which count their HDMI inputs from another code."""

import asyncio

import pytest

from tests.flows.test_detection import detect
from tests.rig import PLAYER, POLL, call, state

HOURS = {"on_time": "13:00", "off_time": "13:05"}


async def select(hass, source):
    await call(hass, "media_player.select_source", PLAYER, source=source)
    return state(hass, PLAYER, "source")


@pytest.mark.parametrize(
    ("model", "others"),
    [
        ("benq_rm01k", {"OPS": b"102"}),
        ("benq_rp654k", {"AV": b"003", "VGA 2": b"031", "PC": b"103"}),
    ],
)
async def test_each_name_selects_the_socket_that_has_it(hass, simulate, model, others):
    rig = await simulate(model, source="VGA")
    await rig.add_entry(data={"series": "benq"})
    codes = {"HDMI 1": b"001", "HDMI 2": b"002", "HDMI 3": b"021", "HDMI 4": b"022"}
    codes |= others

    assert [await select(hass, name) for name in codes] == [*codes]
    assert await select(hass, "HDMI") == "HDMI 1"

    sent = [b'801s"%s\r' % code for code in (*codes.values(), b"001")]
    assert [*rig.display.writes] == sent
    assert not {"HDMI", "USB-C", "EZWrite"} & {*state(hass, PLAYER, "source_list")}


async def test_commands_during_the_first_start_wait_for_the_model(hass, simulate):
    rig = await simulate("benq_rp53k", power=False, source="VGA")
    await rig.add_entry(data={"series": "benq"})

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.gather(
        call(hass, "set_schedule", PLAYER, **HOURS, source="HDMI"),
        select(hass, "HDMI 1"),
    )
    await call(hass, "set_schedule", PLAYER, **HOURS, slot=2, source="HDMI 4")

    assert rig.writes[1:] == [
        "3E 30 31 73 E0 71 FF 0D 00 0D 05 01 00 00 0D",
        "38 30 31 73 22 30 30 31 0D",
        "3E 30 31 73 E0 72 FF 0D 00 0D 05 16 00 00 0D",
    ]
    found = await call(hass, "get_schedule", PLAYER, response=True, slot=1)
    assert found[PLAYER]["schedules"][0]["source"] == "HDMI 1"


async def test_a_label_keeps_its_socket_during_the_first_start(hass, simulate):
    rig = await simulate("benq_rm01k", power=False, source="VGA")
    await rig.add_entry(data={"series": "benq"}, source_names={"HDMI 1": "Laptop"})

    await call(hass, "media_player.turn_on", PLAYER)

    assert await select(hass, "Laptop") == "Laptop"
    assert rig.display.writes[-1] == b'801s"002\r'


async def test_a_panel_with_no_model_is_known_by_a_code_that_only_older_ones_have(
    hass, simulate
):
    rig = await simulate("benq_rp654k", source="HDMI 2")
    rig.display.faults.unsupported = {"info"}
    await rig.add_entry(data={"series": "benq"})

    shown = [state(hass, PLAYER, "source")]
    for source in ("HDMI 4", "HDMI 2"):
        rig.display.state["source"] = source
        await asyncio.sleep(POLL)
        shown.append(state(hass, PLAYER, "source"))
    await rig.reload()

    assert shown == ["HDMI 1", "HDMI 4", "HDMI 2"]
    assert state(hass, PLAYER, "source") == "HDMI 2"


@pytest.mark.parametrize(
    ("own", "code", "shown"),
    [({"Laptop": "303031"}, b"001", "Laptop"), ({"HDMI": "303232"}, b"022", "HDMI")],
)
async def test_the_old_name_heeds_own_sources(hass, simulate, own, code, shown):
    rig = await simulate("benq_rm01k", source="VGA")
    await rig.add_entry(data={"series": "benq"}, own_sources=own)

    assert await select(hass, "HDMI") == shown
    assert [*rig.display.writes] == [b'801s"%s\r' % code]


@pytest.mark.parametrize("on", [True, False], ids=["on", "in standby"])
async def test_a_slow_panel_is_found_at_38400_baud(simulate, on):
    rig = await simulate("benq_rp53k", power=on)
    rig.bus.faults.garbage_on_wrong_baud = True
    rig.display.faults.latency = 0.3

    dialog = await detect(rig)
    if not on:
        await dialog.submit(series="benq")

    data = dialog.entry.data
    assert (data["series"], data["baudrate"]) == ("benq", 38400)
