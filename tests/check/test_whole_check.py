"""The check from end to end: its readings, its table, and what is stored."""

import asyncio

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from custom_components.commercial_display.driver.series import SERIES
from tests.flows.dialog import Dialog
from tests.flows.repair import fix
from tests.rig import PLAYER, call

from .owner import Owner, found, notifications

EVERY_STAGE = ("readings", "screen", "sources", "power")
MISSING = {
    "clevertouch": ["DTV", "YPbPr", "DVI"],
    "lg_signage": ["TV"],
    "nec": [
        *("HDMI 3", "HDMI 4", "DisplayPort 2", "DisplayPort 3", "USB-C", "DVI"),
        *("DVI 2", "USB", "VGA", "RGB/HV", "AV", "AV 2", "S-Video", "YPbPr"),
        *("YPbPr 2", "TV"),
    ],
}
"""The sources in a table that only relatives of the simulated model have."""


@pytest.mark.parametrize("series", SERIES)
async def test_a_healthy_display_passes_and_is_left_as_it_was(hass, line, series):
    rig = await line(series)
    before = dict(rig.display.state)

    owner = await Owner.check(rig, *EVERY_STAGE)

    assert rig.display.state == before
    assert [*rig.display.events] == [*rig.display.keys] == notifications(hass) == []
    assert rig.subentry().data.get("hidden_sources", []) == MISSING.get(series, [])
    assert rig.subentry().data.keys() - {"hidden_sources"} == {"display_id", "check"}
    assert owner.table["Screen commands"] in ("Work", "None in this series")
    assert owner.table["Wakes"] == "Yes"
    assert "are as they were" in owner.dialog.text


@pytest.mark.parametrize("series", ["samsung", "philips", "lg_signage", "nec"])
async def test_the_readings_end_where_a_menu_setting_is_always_asked_anew(line, series):
    rig = await line(series, lan=True)

    await Owner.check(rig, "readings")

    assert found(rig)["answered"] > 10


async def test_skipping_every_step_sends_only_queries_and_stores_nothing(line):
    rig = await line()

    owner = await Owner.check(rig)

    assert owner.steps == [f"check_{stage}" for stage in EVERY_STAGE]
    assert {*owner.table.values()} == {"Result", "Not checked"}
    assert rig.writes == []
    assert rig.subentry().data == {"display_id": 1}


async def test_the_readings_are_counted_and_timed_by_queries_alone(hass, line):
    rig = await line("hisense_bm")
    rig.display.faults.unsupported = {"backlight", "serial"}
    rig.display.faults.latency = 0.3
    owner = await Owner.open(rig)

    await owner.choose("check_ask")
    progress = owner.dialog.progress
    await owner.choose("check_finish")

    assert rig.writes == []
    assert len(progress) > 3
    assert progress == sorted(progress)
    assert owner.table["Readings answered"] == "9 / 12"
    assert owner.table["Not answered"] == r"Backlight\, Backlight mode\, Serial number"
    assert found(rig)["unanswered"] == ["backlight", "backlight_mode", "serial_number"]
    assert 300 <= found(rig)["reply_time"] < 350
    [report] = (await async_get_config_entry_diagnostics(hass, rig.entry))["displays"]
    assert report["data"]["check"] == found(rig)


async def test_a_new_display_is_asked_what_it_is_before_its_readings(line):
    """An M has no answer to the older displays' queries for the locks."""
    rig = await line("nec")

    await Owner.check(rig, "readings")

    assert found(rig)["unanswered"] == ["hue", "network_standby"]


async def test_text_from_the_display_and_its_owner_stays_text(simulate):
    rig = await simulate("hisense_bm", model="![a](b)|<i>")
    await rig.add_entry(source_names={"VGA": "[x](y) | z"})
    owner = await Owner.check(rig, "sources", until="check_source")
    for _ in range(2):
        await owner.choose("check_source_right")
    assert r"**VGA \(\[x\]\(y\) \| z\)**" in owner.dialog.text

    await (await owner.choose("check_source_right")).go()

    assert owner.dialog.text.startswith(r"**Lobby** (\!\[a\]\(b\)\|\<i\>)")
    assert r"\[x\]\(y\) \| z" in owner.table["Sources seen"]


async def test_the_table_is_in_the_language_of_home_assistant(hass, line):
    hass.config.language = "ru"
    rig = await line()

    owner = await Owner.check(rig, "screen")

    assert owner.table["Screen commands"] == "Работают"


async def test_results_outlast_settings_and_other_checks_but_not_the_series(line):
    rig = await line()
    await Owner.check(rig, "screen")
    await Owner.check(rig, "readings")

    settings = await (await Dialog.display_settings(rig)).submit(name="Foyer")
    assert settings.step == "reconfigure_successful"
    assert found(rig).keys() == {"screen", "answered", "unanswered", "reply_time"}

    owner = await Owner.check(rig, "screen", until="check_sources")
    dialog = await Dialog.reconfigure(rig, "serial")
    await (await dialog.submit(series="hisense_bm")).submit()
    await asyncio.sleep(5)
    assert rig.subentry().data == {"display_id": 1}
    assert (await owner.choose("check_skip")).step == "check_ended"


async def test_results_and_corrections_go_when_the_display_is_replaced(hass, simulate):
    rig = await simulate("hisense_bm")
    await rig.add_entry(own_sources={"Card": "7A"})
    faults = rig.display.faults
    faults.swapped_screen = True
    faults.select_source_codes = {"HDMI 1": b"\x0f", "HDMI 2": b"\x0e"}
    owner = await Owner.check(rig, "screen", "sources", until="check_hide")
    assert rig.subentry().data["swapped"] == ["screen"]

    await rig.port.unplug()
    rig.display.state["serial"] = "OTHER"
    await rig.port.plug()
    await asyncio.sleep(20)
    await (await fix(hass, "Lobby has another serial number")).choose("replaced")

    assert (await owner.dialog.submit()).step == "check_ended"
    assert rig.subentry().data == {"display_id": 1, "own_sources": {"Card": "7A"}}


async def test_what_was_found_over_the_network_does_not_hold_on_serial(simulate):
    rig, cable = await simulate(lan=True), await simulate()
    seen = {"sources": {"VGA": None}}
    await rig.add_entry(check={"screen": "ignored", "wakes": False, **seen})

    dialog = await Dialog.reconfigure(rig, "serial")
    await (await dialog.submit(device=cable.port.url, series="hisense_dm")).submit()
    await asyncio.sleep(10)
    await call(rig.hass, "media_player.turn_off", PLAYER)

    assert (found(rig), cable.display.state["power"]) == (seen, False)
