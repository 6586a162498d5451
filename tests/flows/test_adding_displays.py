"""Adding displays to a line, scanning for them, and removing them."""

import asyncio

import pytest

from tests.rig import PLAYER, POLL, WALL, call, history, now, state

from .dialog import Dialog


def stored(rig):
    return {each.title: each.data for each in rig.entry.subentries.values()}


async def start(rig, how):
    return await (await Dialog.add_display(rig)).choose(how)


@pytest.mark.parametrize("bridge", [False, True])
async def test_displays_come_and_go_while_the_others_stay_on(hass, simulate, bridge):
    rig = await (await simulate(ids=[1, 2], bridge=bridge)).add_entry(ids=[1])
    states = history(hass)

    dialog = await start(rig, "add")
    assert dialog.filled_in == {"display_id": 2}
    await dialog.submit(name=" Bar ")
    dialog = await start(rig, "add")
    await dialog.submit(name="Asleep", display_id=9)
    assert "Nothing answered at ID 9" in dialog.text
    await dialog.choose("back")
    await dialog.submit()
    await dialog.choose("finish")
    await asyncio.sleep(POLL)

    assert stored(rig) == {
        "Lobby": {"display_id": 1},
        "Bar": {"display_id": 2},
        "Asleep": {"display_id": 9},
    }
    assert state(hass, "media_player.bar") == state(hass, WALL) == "on"
    assert state(hass, "media_player.asleep") == "off"

    for display_id in (2, 9):
        subentry_id = rig.subentry(display_id).subentry_id
        hass.config_entries.async_remove_subentry(rig.entry, subentry_id)
    await asyncio.sleep(POLL)
    rig.bus.requests.clear()
    await asyncio.sleep(POLL)

    assert hass.states.async_entity_ids("media_player") == [PLAYER]
    assert {frame[8] for frame in rig.bus.requests} == {1}
    assert states == ["on"]


async def test_a_scan_adds_all_that_answer_while_commands_go_on(hass, simulate):
    rig = await (await simulate(ids=[1, 2, 5, 10, 12])).add_entry(ids=[1])
    states = history(hass)
    dialog = await start(rig, "scan")

    await dialog.start(ids="1-9, 12", name="Wall")
    await asyncio.sleep(0.4)
    started = now()
    await call(hass, "media_player.volume_set", PLAYER, volume_level=0.4)
    assert now() - started < 0.3
    await dialog.wait()
    await asyncio.sleep(POLL)

    assert dialog.text == "Added the displays with these IDs: 2, 5, 12."
    assert dialog.progress == sorted(dialog.progress)
    assert dialog.progress[0] < dialog.progress[-1] == 1
    assert stored(rig) == {"Lobby": {"display_id": 1}} | {
        f"Wall {number}": {"display_id": number} for number in (2, 5, 12)
    }
    players = hass.states.async_all("media_player")
    assert [player.state for player in players] == ["on"] * 5
    assert not any(display.writes for display in rig.displays[1:])
    assert states == ["on"]


async def test_ranges_are_taken_as_people_type_them(hass, line):
    rig = await line()
    dialog = await start(rig, "scan")
    for text, asked in {
        " 2 - 4 ,7,": [2, 3, 4, 7],
        "4-2; 3 255": [2, 3, 4, 255],
        "2–3 5..6": [2, 3, 5, 6],
        "1": [],
        **dict.fromkeys(["", "0-3", "250-256", "2-", "two", "1-2-3", "2.5"]),
    }.items():
        rig.bus.requests.clear()

        await dialog.submit(ids=text, name="Wall")

        error = {"ids": "invalid_ids"} if asked is None else {"base": "none_found"}
        assert dialog.errors == error, text
        assert [f[8] for f in rig.bus.requests if f[8] != 1] == (asked or []) * 2


async def test_a_scan_finds_a_display_that_loses_a_reply_or_is_slow(hass, simulate):
    rig = await (await simulate("hisense_e", ids=[1, 2, 3])).add_entry(ids=[1])
    rig.displays[1].faults.drop_replies = 1
    rig.displays[2].faults.late_replies = 100
    rig.displays[2].faults.late_by = 0.6

    dialog = await (await start(rig, "scan")).submit(ids="1-9", name="Wall")

    assert dialog.text == "Added the displays with these IDs: 2, 3."


async def test_a_closed_dialog_ends_its_scan(hass, line):
    rig = await line()
    dialog = await (await start(rig, "scan")).start(ids="1-255", name="Wall")
    await asyncio.sleep(2)

    dialog.close()
    await asyncio.sleep(1)
    rig.bus.requests.clear()
    await asyncio.sleep(POLL)

    assert {frame[8] for frame in rig.bus.requests} == {1}


async def test_an_id_is_added_only_once(hass, line):
    rig = await line()
    first, second = await start(rig, "add"), await start(rig, "add")

    await first.submit(name="", display_id=1)
    assert first.errors == {"name": "invalid_name", "display_id": "id_taken"}
    for dialog in (first, second):
        await dialog.submit(name="Bar", display_id=2)
    for dialog in (first, second):
        await dialog.choose("finish")

    assert (first.step, second.step) == ("create_entry", "already_configured")


async def test_a_port_that_is_down_or_a_line_that_is_unloaded_is_explained(hass, line):
    rig = await line()
    await rig.port.unplug()
    await asyncio.sleep(POLL)

    scan = await (await start(rig, "scan")).submit(name="Wall")
    assert scan.errors == {"base": "port_down"}
    add = await (await start(rig, "add")).submit(name="Bar")
    assert add.step == "no_answer"

    await hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await Dialog.add_display(rig)).step == "not_loaded"


async def test_a_panel_line_takes_one_display(hass, line):
    rig = await line("lumien")
    assert (await Dialog.add_display(rig)).step == "one_display"

    hass.config_entries.async_remove_subentry(rig.entry, rig.subentry().subentry_id)
    dialog = await Dialog.add_display(rig)
    assert [*dialog.fields] == ["name"]
    await dialog.submit(name="Room 4")
    await asyncio.sleep(POLL)

    assert stored(rig) == {"Room 4": {"display_id": 1}}
    assert state(hass, "media_player.room_4") == "on"
