"""Forms that some units use in place of the usual one."""

import asyncio

import pytest

from tests.rig import POLL, call, state


async def test_bm_reads_each_form_of_hex_text(hass, line):
    rig = await line("hisense_bm", lan=True)
    status = b"DD FF 00 06 C1 28 00 00 01 EE BB CC\r\n\n"
    replies = {
        b"AB AB 00 0B C1 28 00 00 01 0A 05 05 00 00 E9 CD CD\r": 0.1,
        b"ABAB000BC1280000011E05050000FDCDCD\r": 0.3,
        b"[192.0.2.1]:ABAB000BC1280000012805050000CBCDCD\r": 0.4,
        b"232 time out\r\nABAB000BC1280000013205050000D1CDCD\r": 0.5,
    }

    shown = []
    for reply in replies:
        rig.bus.script[status] = reply
        await asyncio.sleep(POLL)
        shown.append(state(hass, attribute="volume_level"))

    assert shown == [*replies.values()]


async def test_e_on_lan_writes_50_for_a_sharpness_it_has_never_read(hass, simulate):
    rig = await simulate("hisense_e", lan=True, sharpness=80)
    rig.bus.script[bytes.fromhex("A6 01 00 00 00 03 01 33 96")] = bytes.fromhex(
        "21 01 00 00 0A 01 33 03 20 20 01 01 01 1A"
    )
    await rig.add_entry()

    await call(hass, "number.set_value", rig.entity_id("brightness"), value=32)

    assert rig.writes == ["A6 01 00 00 00 0A 01 32 03 20 20 01 01 01 32 AE"]


@pytest.mark.parametrize(
    ("key", "usual", "printed", "reply", "shown"),
    [
        ("operating_hours", b":01gv00000\r", b"801gv00000\r", b"801rv00042\r", "42"),
        ("co2", b":01g\xab00000\r", b"801g\xab00000\r", b"801r\xab00450\r", "450"),
    ],
    ids=["operating_hours", "co2"],
)
async def test_benq_falls_back_to_the_printed_length(
    hass, simulate, key, usual, printed, reply, shown
):
    rig = await simulate("benq")
    rig.bus.script |= {usual: b"401-\r", printed: reply}

    await rig.add_entry()

    assert state(hass, rig.entity_id(key)) == shown


async def test_dm_modes_may_be_reported_in_decimal(hass, simulate):
    rig = await simulate(sound_mode="meeting", picture_mode="natural")
    rig.display.faults.decimal_modes = True

    await rig.add_entry()

    assert state(hass, attribute="sound_mode") == "meeting"
    assert state(hass, rig.entity_id("picture_mode")) == "natural"
