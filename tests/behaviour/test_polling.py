"""Polling is frugal, and people go before it."""

import asyncio
from collections import Counter

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from ..rig import PLAYER, call, now, state

STATUS = "DD FF 00 06 C1 28 00 00 01 EE BB CC"
BRIGHTNESS = "DD FF 00 06 C1 36 00 01 01 F1 BB CC"
TEMPERATURE = "DD FF 00 06 C1 FE 00 00 01 38 BB CC"
MODEL = "DD FF 00 06 C1 FE 00 02 01 3A BB CC"


async def sent_during(rig, seconds):
    rig.bus.requests.clear()
    await asyncio.sleep(seconds)
    return Counter(rig.sent)


async def test_status_each_interval_settings_each_minute_identity_once(line):
    rig = await line()
    assert rig.sent[0] == STATUS
    assert rig.sent.count(MODEL) == 1
    await asyncio.sleep(60)

    sent = await sent_during(rig, 600)

    assert (sent[STATUS], sent[BRIGHTNESS], sent[MODEL]) == (120, 10, 0)


async def test_settings_are_spread_over_the_minute(line):
    rig = await line()
    await asyncio.sleep(60)

    polls = [(await sent_during(rig, 5)).total() for _ in range(12)]

    assert max(polls) <= 3


async def test_only_enabled_entities_are_polled(hass, line):
    rig = await line()

    er.async_get(hass).async_update_entity(
        "sensor.lobby_temperature", disabled_by=er.RegistryEntryDisabler.USER
    )

    sent = await sent_during(rig, 120)
    assert BRIGHTNESS in sent
    assert TEMPERATURE not in sent


async def test_only_power_is_asked_in_standby(line):
    rig = await line("benq", power=False)

    assert set(await sent_during(rig, 120)) == {"38 30 31 67 6C 30 30 30 0D"}


async def test_the_interval_is_an_option(simulate):
    rig = await (await simulate()).add_entry(options={"scan_interval": 30})

    assert (await sent_during(rig, 300))[STATUS] == 10


async def test_a_silent_display_backs_off(line):
    rig = await line()
    rig.display.mains = False
    await asyncio.sleep(30)

    assert (await sent_during(rig, 600)).total() <= 60


@pytest.mark.parametrize(
    ("lan", "options", "gap"),
    [(False, {}, 0.05), (True, {}, 0.1), (True, {"command_gap": 400}, 0.4)],
)
async def test_requests_to_a_display_keep_their_gap(simulate, lan, options, gap):
    rig = await simulate(lan=lan)
    replied, gaps = [], []
    rig.bus.receivers.append(lambda _: replied.append(now()))
    rig.bus.on_request = lambda _, when: gaps.extend(when - at for at in replied[-1:])

    await rig.add_entry(options=options)

    assert gap - 0.001 <= min(gaps) < gap + 0.02


async def test_a_command_takes_the_next_turn(hass, simulate):
    rig = await simulate(ids=range(1, 26))
    await rig.add_entry(settle=0.3)
    before = len(rig.sent)

    await call(
        hass, "media_player.volume_set", "media_player.wall_1", volume_level=0.45
    )

    assert rig.sent.index("DD FF 00 07 C1 27 00 00 01 2D CD BB CC") <= before + 1


async def test_a_command_cuts_short_the_wait_for_a_silent_display(hass, line):
    rig = await line(ids=[1, 2])
    rig.displays[1].mains = False
    asked = asyncio.Event()
    rig.bus.on_request = lambda frame, _: frame[8] == 2 and asked.set()
    await asked.wait()
    started = now()

    await call(
        hass, "media_player.volume_set", "media_player.wall_1", volume_level=0.45
    )

    assert now() - started < 0.25


async def test_polls_do_not_pile_up_on_a_line_that_is_too_slow_for_them(hass, simulate):
    rig = await simulate(ids=range(1, 26))
    await rig.add_entry(options={"scan_interval": 1}, settle=0)

    for _ in range(60):
        await asyncio.sleep(1)
        assert rig.entry.runtime_data.line.waiting <= 25

    temperatures = {state(hass, f"sensor.wall_{n}_temperature") for n in range(1, 26)}
    assert temperatures == {"38"}


async def test_setup_waits_for_no_display(hass, simulate):
    rig = await simulate()
    rig.display.mains = False
    started = now()

    await rig.add_entry(settle=0)

    assert now() - started < 0.01
    assert state(hass, PLAYER) == "unknown"


async def test_update_entity_returns_with_fresh_state(hass, simulate):
    rig = await (await simulate()).add_entry(options={"scan_interval": 3600})
    assert await async_setup_component(hass, "homeassistant", {})
    rig.display.state.update(volume=44, backlight=11)

    await call(hass, "homeassistant.update_entity", "number.lobby_backlight")

    assert state(hass, PLAYER, "volume_level") == 0.44
    assert state(hass, "number.lobby_backlight") == "11"


async def test_a_long_interval_still_reads_every_setting_at_first(hass, simulate):
    rig = await simulate(ids=range(1, 10))

    await rig.add_entry(options={"scan_interval": 3600}, settle=60)

    assert {state(hass, f"sensor.wall_{n}_temperature") for n in range(1, 10)} == {"38"}


@pytest.mark.parametrize("series", ["hisense_dm", "hisense_e", "benq", "lumien"])
async def test_somebody_with_the_remote_is_followed_closely_for_a_while(
    hass, line, series
):
    rig = await line(series)
    await asyncio.sleep(60)
    idle = (await sent_during(rig, 60)).total()
    rig.display.state["volume"] = 30
    await asyncio.sleep(6)

    for volume, pause in [(31, 0), (32, 0.37), (33, 13), (34, 0.11)]:
        await asyncio.sleep(pause)
        rig.display.state["volume"] = volume
        await asyncio.sleep(1)
        assert state(hass, PLAYER, "volume_level") == volume / 100

    await asyncio.sleep(60)
    assert abs((await sent_during(rig, 60)).total() - idle) <= 1


async def test_a_display_in_use_does_not_wait_for_the_rest_of_a_wall(hass, simulate):
    rig = await (await simulate(ids=range(1, 26))).add_entry(settle=120)
    player, *others = (rig.entity_id("display", display_id=n) for n in range(1, 26))
    rig.display.state["volume"] = 30
    await asyncio.sleep(7)

    rig.bus.latency = 0.05
    await async_setup_component(hass, "homeassistant", {})
    sweep = asyncio.create_task(call(hass, "homeassistant.update_entity", others))
    await asyncio.sleep(0.1)
    rig.display.state["volume"] = 31
    await asyncio.sleep(1)

    assert state(hass, player, "volume_level") == 0.31
    await sweep


@pytest.mark.parametrize("lan", [False, True])
async def test_a_network_port_and_our_own_commands_bring_no_extra_polls(
    hass, line, lan
):
    rig = await line(lan=lan)

    if lan:
        rig.display.state["volume"] = 30
    else:
        await call(hass, "media_player.volume_up", PLAYER)

    assert (await sent_during(rig, 20))[STATUS] == 4


async def test_extra_polls_leave_a_full_line_time_for_its_settings(hass, simulate):
    rig = await (await simulate(ids=range(1, 26))).add_entry(settle=120)

    for volume in range(14):
        for display in rig.displays:
            display.state.update(volume=volume, backlight=11)
        await asyncio.sleep(5)

    assert {state(hass, f"number.wall_{n}_backlight") for n in range(1, 26)} == {"11"}


async def test_a_poll_ends_quietly_when_its_display_is_deleted(hass, simulate, caplog):
    rig = await (await simulate(ids=[1, 2, 3])).add_entry(settle=1)

    hass.config_entries.async_remove_subentry(rig.entry, rig.subentry(2).subentry_id)
    await asyncio.sleep(0.3)
    rig.bus.requests.clear()
    await asyncio.sleep(10)

    assert {frame[8] for frame in rig.bus.requests} == {1, 3}
    assert "not responding" not in caplog.text
