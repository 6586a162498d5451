"""The dialogs offer a unit's own sources, and keep what was chosen for them."""

import asyncio

import pytest

from tests.check.owner import Owner
from tests.rig import PLAYER, call, state

from .dialog import Dialog

OLDER = ["HDMI 1", "HDMI 2", "HDMI 3", "HDMI 4", "VGA", "VGA 2", "AV", "Android"]
OLDER += ["OPS", "PC"]


@pytest.fixture
async def older_benq(simulate):
    """A panel with choices made under the newer panels' names, as 1.1.0 stored them."""
    rig = await simulate("benq_rm01k", source="VGA")
    return await rig.add_entry(
        data={"series": "benq"},
        source_names={"HDMI": "Laptop", "HDMI 1": "Apple TV", "USB-C": "Dock"},
        hidden_sources=["HDMI 2", "EZWrite"],
    )


async def test_names_and_hidden_sources_stay_with_their_sockets(hass, older_benq):
    offered = ["Laptop", "Apple TV", *OLDER[3:]]
    assert state(hass, PLAYER, "source_list") == offered
    await call(hass, "media_player.select_source", PLAYER, source="Apple TV")
    assert [*older_benq.display.writes] == [b'801s"002\r']

    for loaded in (True, False):
        if not loaded:
            await hass.config_entries.async_unload(older_benq.entry.entry_id)
        dialog = await Dialog.display_settings(older_benq)
        assert dialog.choices("hidden_sources") == OLDER
        assert dialog.filled_in["hidden_sources"] == ["HDMI 3"]
        names = {"HDMI 1": "Laptop", "HDMI 2": "Apple TV"}
        assert dialog.filled_in["source_names"] == names
        await dialog.submit()
    await older_benq.reload()

    assert state(hass, PLAYER, "source_list") == offered
    stored = older_benq.subentry().data
    assert stored["hidden_sources"] == ["HDMI 3", "EZWrite"]
    assert stored["source_names"] == names | {"USB-C": "Dock"}


async def test_the_check_tries_only_the_units_sources(hass, older_benq):
    dialog = await Dialog.display_settings(older_benq)
    await dialog.submit(source_names={"HDMI 4": "Wi-Fi"})

    owner = await Owner.check(older_benq, "sources", until="check_source_now")
    assert [each["value"] for each in owner.dialog.choices("in_use")] == OLDER
    await owner.dialog.submit(showing="VGA", in_use=["HDMI 1", "AV"])
    await owner.go()

    assert older_benq.subentry().data["hidden_sources"] == ["HDMI 3", "EZWrite", "AV"]
    await call(hass, "media_player.select_source", PLAYER, source="Wi-Fi")
    assert older_benq.display.state["source"] == "HDMI 4"


async def test_what_a_unit_lacks_is_not_hidden_on_others(simulate, older_benq):
    newer = await (await simulate("benq")).add_entry(source_names={"USB-C": "Mac"})

    dialog = await Dialog.display_settings(older_benq)
    await dialog.submit(apply_to=["all"], hidden_sources=["VGA"])
    await asyncio.sleep(2)

    stored = newer.subentry().data
    assert stored["hidden_sources"] == ["VGA"]
    names = {"HDMI 1": "Laptop", "HDMI 2": "Apple TV", "USB-C": "Mac"}
    assert stored["source_names"] == names
