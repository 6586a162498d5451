"""Whatever ends a check, the display is put back first."""

import asyncio

import pytest

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.helpers import device_registry as dr
from tests.flows.dialog import Dialog
from tests.rig import PLAYER, call

from .owner import Owner, as_seen, found, notifications

AS_FOUND = (True, True, "HDMI 1")


async def unload(rig):
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)


async def remove_line(rig):
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)


async def remove_display(rig):
    rig.hass.config_entries.async_remove_subentry(rig.entry, rig.subentry().subentry_id)
    await rig.hass.async_block_till_done()


async def change_id(rig):
    dialog = await (await Dialog.display_settings(rig)).submit(display_id=2)
    await dialog.choose("finish")
    await asyncio.sleep(10)


async def stop(rig):
    rig.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await rig.hass.async_block_till_done()


async def walk_away(rig):
    await asyncio.sleep(610)


@pytest.mark.parametrize(
    "interrupt", [unload, remove_line, remove_display, change_id, stop, walk_away]
)
async def test_a_dark_screen_is_lit(line, interrupt):
    rig = await line()
    owner = await Owner.check(rig, "readings", "screen", until="check_screen_first")
    assert rig.display.state["screen"] is False

    await interrupt(rig)

    assert as_seen(rig) == AS_FOUND
    assert (await owner.choose("check_dark")).step == "check_ended"
    assert as_seen(rig) == AS_FOUND


async def test_unloading_puts_the_source_back(line):
    rig = await line()
    owner = await Owner.check(rig, "sources", until="check_source")

    await unload(rig)

    assert (await owner.choose("check_source_right")).step == "check_ended"
    assert as_seen(rig) == AS_FOUND


@pytest.mark.parametrize("wakes", [True, False])
async def test_unloading_wakes_the_display_and_does_not_wait_for_ever(
    hass, line, wakes
):
    rig = await line()
    rig.display.faults.never_boots = not wakes
    owner = await Owner.check(rig, until="check_power")
    await owner.dialog.choose("check_standby")
    await asyncio.sleep(5)

    async with asyncio.timeout(80):
        await unload(rig)

    assert rig.display.state["power"] is True
    assert len(notifications(hass)) == (0 if wakes else 1)
    assert (await owner.dialog.submit()).step == "check_ended"


async def test_a_display_that_was_turned_off_meanwhile_stays_off(hass, line):
    rig = await line()
    owner = await Owner.check(rig, "sources", until="check_source")
    await call(hass, "media_player.turn_off", PLAYER)

    await owner.choose("check_source_unknown")
    assert "Turn on Lobby first" in owner.dialog.text
    await owner.choose("check_finish")

    assert rig.display.state["power"] is False
    assert "source" in notifications(hass)[0].lower()


@pytest.mark.parametrize(
    ("found_as", "stage", "until", "action", "data", "expected"),
    [
        (
            {},
            "sources",
            "check_source",
            "select_source",
            {"source": "VGA"},
            (True, True, "VGA"),
        ),
        ({"power": False}, "readings", "check_screen", "turn_on", {}, AS_FOUND),
        ({"screen": False}, "readings", "check_screen", "turn_on", {}, AS_FOUND),
    ],
)
async def test_a_check_that_is_left_open_yields_to_a_later_command(
    hass, line, found_as, stage, until, action, data, expected
):
    rig = await line(**found_as)
    await Owner.check(rig, stage, until=until)

    await call(hass, f"media_player.{action}", PLAYER, **data)
    await walk_away(rig)

    assert (as_seen(rig), notifications(hass)) == (expected, [])


async def test_a_screen_that_a_check_left_dark_is_lit_at_the_next_start(hass, line):
    rig = await line()
    await Owner.check(rig, "screen", until="check_screen_first")

    await call(hass, "media_player.turn_off", PLAYER)
    await walk_away(rig)
    assert rig.display.state["power"] is False

    rig.display.wake()
    await asyncio.sleep(30)
    assert as_seen(rig) == AS_FOUND


async def test_a_display_that_a_check_darkens_again_is_muted_again(hass, line):
    rig = await line("hisense_bm", lan=True)
    await call(hass, "media_player.turn_off", PLAYER)

    await Owner.check(rig)

    assert (rig.display.state["screen"], rig.display.state["mute"]) == (False, True)


async def test_no_result_is_drawn_from_an_automations_command(hass, line):
    rig = await line()
    owner = await Owner.check(rig, "screen", until="check_screen_first")

    async def assert_disturbed():
        assert "such as an automation" in owner.dialog.text
        await owner.choose("check_skip")

    await call(hass, "media_player.turn_on", PLAYER)
    await owner.choose("check_lit")
    await assert_disturbed()

    await owner.go("sources", until="check_source")
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 1")
    await owner.choose("check_source_right")
    await assert_disturbed()

    await owner.dialog.choose("check_standby")
    await asyncio.sleep(18)
    await call(hass, "media_player.turn_off", PLAYER)
    await owner.dialog.submit()
    await assert_disturbed()

    assert found(rig) == {"answers_in_standby": True}
    assert as_seen(rig) == (False, True, "HDMI 1")


async def test_an_unplugged_adapter_is_not_taken_for_a_silent_standby(line):
    rig = await line()
    owner = await Owner.check(rig, until="check_power")
    await owner.dialog.choose("check_standby")
    await asyncio.sleep(5)

    await rig.port.unplug()
    await owner.dialog.wait()

    # A bridge that the display powers goes down like this, and then can't wake it.
    assert found(rig) == {"wakes": False}


async def test_a_display_takes_one_check_at_a_time(line):
    rig = await line()
    first = await Owner.check(rig, "screen", until="check_screen_first")

    assert (await Owner.open(rig)).step == "check_running"
    assert rig.display.state["screen"] is False
    await first.leave()

    assert (await Owner.open(rig)).step == "check_readings"


async def test_a_display_that_is_disabled_or_unloaded_is_not_checked(hass, line):
    rig = await line()
    user = dr.DeviceEntryDisabler.USER
    dr.async_get(hass).async_update_device(rig.device.id, disabled_by=user)
    assert (await Owner.open(rig)).step == "check_disabled"

    await unload(rig)
    assert (await Owner.open(rig)).step == "not_loaded"
