"""The media player for all the displays on a line."""

import asyncio
from types import MappingProxyType

import pytest

from homeassistant.config_entries import ConfigSubentry
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..rig import POLL, WALL, call, device_of, history, spaced, state


def writes(rig):
    """Return what the last display heard that was not a query."""
    return [spaced(frame) for frame in rig.displays[-1].writes]


async def test_each_command_is_one_broadcast(hass, line):
    rig = await line(ids=[1, 2, 3])

    await call(hass, "media_player.volume_set", WALL, volume_level=0.3)
    await call(hass, "media_player.volume_mute", WALL, is_volume_muted=True)
    await call(hass, "media_player.select_source", WALL, source="hdmi 2")
    shown = hass.states.get(WALL).attributes
    assert (shown["volume_level"], shown["is_volume_muted"], shown["source"]) == (
        0.3,
        True,
        "HDMI 2",
    )
    await call(hass, "media_player.turn_off", WALL)
    assert (state(hass, WALL), rig.values("power")) == ("off", [False] * 3)
    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(30)

    assert writes(rig) == [
        "DD FF 00 07 C1 27 00 00 00 1E FF BB CC",
        "DD FF 00 07 C1 26 00 00 00 01 E1 BB CC",
        "DD FF 00 07 C1 08 00 00 00 0F C1 BB CC",
        "DD FF 00 08 C1 15 00 00 00 AA AA DC BB CC",
        "DD FF 00 08 C1 15 00 00 00 BB BB DC BB CC",
    ]
    assert (state(hass, WALL), rig.values("power")) == ("on", [True] * 3)
    assert er.async_get(hass).async_get(WALL).unique_id == f"{rig.entry.entry_id}_wall"


@pytest.mark.parametrize("series", ["hisense_dm", "hisense_e"])
async def test_a_display_that_missed_a_broadcast_gets_it_singly(hass, line, series):
    rig = await line(series, ids=[1, 2, 3])
    rig.displays[1].faults.misses_broadcasts = True

    await call(hass, "media_player.volume_set", WALL, volume_level=0.3)
    await call(hass, "media_player.volume_mute", WALL, is_volume_muted=True)
    await call(hass, "media_player.select_source", WALL, source="HDMI 2")
    await call(hass, "media_player.turn_off", WALL)
    assert rig.values("power") == [False] * 3
    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(30)

    assert rig.values("volume") == [30] * 3
    assert rig.values("mute") == rig.values("power") == [True] * 3
    assert rig.values("source") == ["HDMI 2"] * 3


async def test_old_firmware_is_turned_on_singly(hass, line):
    rig = await line(ids=[1, 2], power=False)
    for display in rig.displays:
        display.faults.old_power_on = True

    await call(hass, "media_player.turn_on", WALL)
    await call(hass, "media_player.select_source", WALL, source="VGA")

    assert rig.values("source") == ["VGA", "VGA"]


async def test_the_error_names_the_display_that_failed(hass, line):
    rig = await line(ids=[1, 2, 3])
    rig.displays[1].mains = False

    with pytest.raises(HomeAssistantError, match="No reply from Wall 2"):
        await call(hass, "media_player.volume_set", WALL, volume_level=0.3)
    assert rig.values("volume") == [30, 20, 30]

    rig.displays[2].state["power"] = False
    await asyncio.sleep(20)
    with pytest.raises(HomeAssistantError, match="Wall 2, Wall 3"):
        await call(hass, "media_player.select_source", WALL, source="VGA")


async def test_displays_that_disagree(hass, line):
    rig = await line(ids=[1, 2, 3])
    rig.displays[0].state.update(source="VGA", volume=70, mute=True)
    rig.displays[2].state["volume"] = 0
    await asyncio.sleep(POLL)

    shown = hass.states.get(WALL).attributes
    assert (shown.get("source"), shown["volume_level"], shown["is_volume_muted"]) == (
        None,
        0.7,
        False,
    )

    await call(hass, "media_player.volume_down", WALL)
    assert rig.values("volume") == [69, 19, 0]


async def test_nothing_is_broadcast_that_would_strand_or_darken_one_display(hass, line):
    rig = await line(ids=[1, 2])
    hass.config_entries.async_update_subentry(
        rig.entry, rig.subentry(2), data={"display_id": 2, "off_mode": "screen_off"}
    )

    await call(hass, "media_player.turn_off", WALL)

    assert (rig.values("power"), rig.values("screen")) == (
        [False, True],
        [True, False],
    )
    assert state(hass, WALL) == "off"


async def test_a_screen_that_would_not_light_again_is_not_darkened(hass, simulate):
    rig = await simulate(ids=[1, 2])
    await rig.add_entry(off_mode="screen_off")
    unsafe = {**rig.subentry(2).data, "check": {"screen": "unreliable"}}
    hass.config_entries.async_update_subentry(rig.entry, rig.subentry(2), data=unsafe)
    await hass.async_block_till_done()

    with pytest.raises(HomeAssistantError, match="Wall 2"):
        await call(hass, "media_player.turn_off", WALL)

    assert rig.values("screen") == [False, True]


async def test_it_uses_the_source_names_that_all_displays_share(hass, simulate):
    rig = await simulate("hisense_bm", ids=[1, 2])
    names = {"HDMI 1": "Player", "HDMI 2": "Laptop"}
    await rig.add_entry(source_names=names, hidden_sources=["VGA", "DisplayPort"])

    hass.config_entries.async_update_subentry(
        rig.entry,
        rig.subentry(2),
        data={
            "display_id": 2,
            "source_names": {"HDMI 1": "Player"},
            "hidden_sources": ["VGA"],
        },
    )

    assert state(hass, WALL, "source_list") == ["Player", "Laptop", "DisplayPort"]
    assert state(hass, WALL, "source") == "Player"


async def test_it_comes_with_the_second_display_and_goes_with_it(hass, simulate):
    rig = await (await simulate(ids=[1, 2])).add_entry(ids=[1])
    seen = history(hass)
    assert hass.states.get(WALL) is None

    for _ in range(2):
        second = ConfigSubentry(
            data=MappingProxyType({"display_id": 2}),
            subentry_type="display",
            title="Hall",
            unique_id="2",
        )
        hass.config_entries.async_add_subentry(rig.entry, second)
        await asyncio.sleep(POLL)
        assert state(hass, WALL) == state(hass, "media_player.hall") == "on"

        hass.config_entries.async_remove_subentry(rig.entry, second.subentry_id)
        await asyncio.sleep(POLL)
        assert hass.states.get(WALL) is None
    assert seen == ["on"]


async def test_a_wall_behind_a_network_port_is_woken(hass, line):
    rig = await line(ids=[1, 2], lan=True)
    await call(hass, "media_player.turn_off", WALL)
    await asyncio.sleep(30)
    assert (state(hass, WALL), rig.values("power")) == ("off", [False, False])

    await call(hass, "media_player.turn_off", WALL)
    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(30)

    assert (state(hass, WALL), rig.values("power")) == ("on", [True, True])


async def test_it_is_called_video_wall_until_the_line_is_renamed(hass, line):
    rig = await line(ids=[1, 2])

    for title, name in [("Hisense DM (tty)", "Video wall"), ("Atrium", "Atrium")]:
        hass.config_entries.async_update_entry(rig.entry, title=title)
        await hass.async_block_till_done()
        assert state(hass, WALL, "friendly_name") == name


async def test_quick_steps_all_count_from_the_real_volume(hass, line):
    rig = await line(ids=[1, 2])
    rig.displays[0].state["volume"] = 60

    await asyncio.gather(
        *(call(hass, "media_player.volume_up", WALL) for _ in range(5))
    )

    assert rig.values("volume") == [65, 25]


async def test_a_later_command_to_one_display_wins(hass, line):
    rig = await line(ids=[1, 2])

    await asyncio.gather(
        call(hass, "media_player.volume_set", WALL, volume_level=0.3),
        call(hass, "media_player.volume_set", "media_player.wall_1", volume_level=0.7),
    )

    assert rig.values("volume") == [70, 30]


async def test_off_just_as_a_boot_ends_stays_off(hass, line):
    rig = await line(ids=[1, 2], power=False, boot_time=80)
    for display in rig.displays:
        display.faults.drop_reply_rate = 1  # So they are not seen to come up.
    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(81)
    for display in rig.displays:
        display.faults.clear()

    await call(hass, "media_player.turn_off", WALL)
    await asyncio.sleep(200)

    assert rig.values("power") == [False, False]


async def test_off_reaches_a_display_that_is_deaf_after_a_switch(hass, line):
    rig = await line(ids=[1, 2, 3, 4])
    rig.display.faults.deaf_after_source = 1.5
    await call(hass, "media_player.select_source", "media_player.wall_1", source="VGA")

    await call(hass, "media_player.turn_off", WALL)

    assert rig.values("power") == [False] * 4


async def test_a_wall_that_fell_asleep_since_the_last_poll_is_woken(hass, simulate):
    rig = await simulate(ids=[1, 2], lan=True)
    await rig.add_entry(options={"scan_interval": 3600})
    for display in rig.displays:
        display.state["power"] = False
    await asyncio.sleep(1)

    await call(hass, "media_player.turn_on", WALL)

    assert rig.values("power") == [True, True]


async def test_a_disabled_display_is_neither_polled_nor_waited_for(hass, line):
    rig = await line(ids=[1, 2, 3])
    rig.displays[2].mains = False
    device = device_of(hass, "media_player.wall_3")
    dr.async_get(hass).async_update_device(
        device, disabled_by=dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(POLL)
    rig.bus.requests.clear()

    await call(hass, "media_player.volume_set", WALL, volume_level=0.3)
    await call(hass, "clear_schedule", WALL)
    await asyncio.sleep(60)

    assert {frame[8] for frame in rig.bus.requests} == {0, 1, 2}
