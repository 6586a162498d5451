"""Sources with odd codes, sources that are missing, and the way back to the first."""

import asyncio

import pytest

from tests.flows.dialog import Dialog
from tests.rig import PLAYER, POLL, call, state

from .owner import Owner, as_seen, found, notifications


async def named_after_remote(hass, rig, source):
    """Return the source that is reported once the remote control has chosen one."""
    rig.display.state["source"] = source
    await asyncio.sleep(2 * POLL)
    return state(hass, attribute="source")


@pytest.mark.parametrize("fault", ["odd_source_codes", "swapped_hdmi"])
async def test_the_codes_that_a_unit_reports_are_learned(hass, simulate, fault):
    rig = await simulate("hisense_bm", source="HDMI 2")
    setattr(rig.display.faults, fault, True)
    await rig.add_entry()
    assert state(hass, attribute="source") != "HDMI 2"

    await Owner.check(rig, "sources")
    await rig.reload()

    assert state(hass, attribute="source") == rig.display.state["source"] == "HDMI 2"
    for source in ("HDMI 1", "VGA", "DisplayPort"):
        assert await named_after_remote(hass, rig, source) == source


async def test_sources_that_report_one_code_get_no_name(hass, simulate):
    rig = await simulate("hisense_e", source="HDMI 2")
    rig.display.faults.query_source_codes = {"HDMI 2": b"\x0d"}
    await rig.add_entry()

    await Owner.check(rig, "sources")

    assert as_seen(rig) == (True, True, "HDMI 2")
    assert await named_after_remote(hass, rig, "HDMI 1") is None
    assert await named_after_remote(hass, rig, "USB") == "USB"


async def test_missing_sources_are_hidden_if_the_owner_agrees(hass, simulate):
    rig = await (await simulate()).add_entry(hidden_sources=["PC"])
    rig.display.faults.missing_sources = {"DVI", "VGA", "PC"}

    owner = await Owner.check(rig, "sources", until="check_hide")
    assert owner.dialog.filled_in == {"hidden_sources": ["VGA", "DVI"]}
    await owner.dialog.submit(hidden_sources=["DVI"])
    await owner.go()

    assert owner.table["Sources missing"] == r"VGA\, DVI\, PC"
    listed = ["HDMI 1", "HDMI 2", "HDMI 3", "DisplayPort", "VGA"]
    assert state(hass, attribute="source_list") == listed
    assert found(rig)["sources"]["VGA"] is None


async def test_select_codes_that_are_the_other_way_round_are_corrected(hass, line):
    rig = await line("hisense_bm")
    rig.display.faults.select_source_codes = {"HDMI 1": b"\x0f", "HDMI 2": b"\x0e"}

    owner = await Owner.check(rig, "sources")

    assert "check_hide" not in owner.steps
    assert as_seen(rig) == (True, True, "HDMI 1")
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    assert rig.writes[-1] == "DD FF 00 07 C1 08 00 00 01 0E C1 BB CC"
    assert await named_after_remote(hass, rig, "HDMI 1") == "HDMI 1"

    await (await Dialog.display_settings(rig)).submit()
    await rig.reload()
    assert rig.subentry().data["own_sources"] == {"HDMI 1": "0F", "HDMI 2": "0E"}
    assert await named_after_remote(hass, rig, "HDMI 2") == "HDMI 2"


async def test_a_source_that_was_seen_does_not_lose_its_place_to_another(hass, line):
    rig = await line("hisense_bm")
    rig.display.faults.select_source_codes = {"HDMI 1": b"\x7f", "HDMI 2": b"\x0e"}

    await Owner.check(rig, "sources")

    assert "own_sources" not in rig.subentry().data
    assert "HDMI 1" in state(hass, attribute="source_list")


@pytest.mark.parametrize("named", ["VGA", None])
async def test_closing_finds_the_way_back_to_a_source_with_an_odd_code(
    hass, simulate, named
):
    rig = await simulate("hisense_bm", source="VGA")
    rig.display.faults.odd_source_codes = True
    await rig.add_entry()
    owner = await Owner.check(rig, "sources", until="check_source_now")
    await owner.dialog.submit(showing=named)
    assert rig.display.state["source"] == "HDMI 1"

    await owner.leave(90)

    assert (as_seen(rig), notifications(hass)) == ((True, True, "VGA"), [])


async def test_what_the_owner_cannot_tell_or_skips_is_not_recorded(line):
    rig = await line()
    owner = await Owner.check(rig, "sources", until="check_source")

    await owner.choose("check_source_right")
    await owner.choose("check_source_unknown")
    await (await owner.choose("check_source_other")).dialog.submit(showing="not_listed")
    await owner.choose("check_sources_end")

    assert (owner.step, as_seen(rig)) == ("check_power", (True, True, "HDMI 1"))
    assert found(rig) == {"sources": {"HDMI 2": "HDMI 2"}}


async def test_the_home_screen_is_put_back(hass, line):
    rig = await line(source="Android")
    owner = await Owner.check(rig, "sources", until="check_source")

    await owner.leave()

    assert (as_seen(rig), notifications(hass)) == ((True, True, "Android"), [])


async def test_a_source_that_cannot_be_put_back_is_reported(line):
    rig = await line("hisense_bm")
    owner = await Owner.check(rig, "sources", until="check_source")
    rig.display.faults.missing_sources = {"HDMI 1"}

    await (await owner.choose("check_sources_end")).go()

    assert r"as they were\: Source" in owner.dialog.text


async def test_the_home_screen_is_not_learned_as_the_input_that_was_left(hass, line):
    rig = await line()
    rig.display.faults.dead_inputs = {"HDMI 2"}
    rig.display.faults.fallback_after = 8
    owner = await Owner.check(rig, "sources", until="check_source")
    await asyncio.sleep(12)

    await owner.choose("check_source_right")
    await owner.leave()
    rig.display.state["source"] = "Android"
    await asyncio.sleep(10)

    assert state(hass, attribute="source") == "Android"


async def test_a_source_that_nobody_could_name_is_not_said_to_be_back(hass, simulate):
    rig = await simulate("benq")
    rig.display.faults.unsupported = {"source"}
    owner = await Owner.check(await rig.add_entry(), until="check_sources")
    await owner.choose("check_source_now")
    await owner.dialog.submit(showing="not_listed")

    await owner.leave()

    assert "may not be as they were: Source" in notifications(hass)[0]


async def test_only_the_sources_in_use_are_gone_through(line):
    rig = await line("samsung", source="HDMI 1")
    owner = await Owner.check(rig, "sources", until="check_source_now")

    await owner.dialog.submit(showing="HDMI 1", in_use=["HDMI 2", "DisplayPort"])
    await owner.go()

    assert found(rig)["sources"] == {"HDMI 2": "HDMI 2", "DisplayPort": "DisplayPort"}
    assert [frame[:14] for frame in sorted(rig.writes)] == [
        "AA 14 01 01 21",
        "AA 14 01 01 23",
        "AA 14 01 01 25",
    ]
    assert "check_hide" not in owner.steps
    assert as_seen(rig) == (True, True, "HDMI 1")


@pytest.mark.parametrize("showing", ["HDMI 2", "VGA"])
async def test_a_source_in_use_is_corrected_with_the_code_of_one_that_is_not(
    hass, line, showing
):
    rig = await line("hisense_bm", source=showing)
    rig.display.faults.select_source_codes = {"HDMI 1": b"\x0f", "HDMI 2": b"\x0e"}
    owner = await Owner.check(rig, "sources", until="check_source_now")

    await owner.dialog.submit(showing=showing, in_use=["HDMI 1"])
    await owner.go()

    assert as_seen(rig) == (True, True, showing)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 1")
    assert rig.display.state["source"] == "HDMI 1"
