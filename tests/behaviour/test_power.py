"""A display can always be turned on, and off never strands it."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component

from ..rig import (
    LAN_SERIES,
    PLAYER,
    POLL,
    SERIES,
    call,
    device_of,
    history,
    state,
    two_sources,
)

MAC = "02:00:00:00:00:01"
MAGIC_PACKET = bytes.fromhex("FF" * 6 + "020000000001" * 16)
CAN_DARKEN = [series for series in SERIES if series != "iiyama_lh"]


@pytest.mark.parametrize(
    ("series", "lan"),
    [(s, False) for s in SERIES] + [(s, True) for s in LAN_SERIES if s in CAN_DARKEN],
)
async def test_off_then_on_then_a_source_in_one_script(hass, line, series, lan):
    rig = await line(series, lan=lan)
    seen = history(hass)
    _, source = two_sources(series)

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(60)
    can_wake = not lan or series in ("hisense_dm", "hisense_op")
    assert rig.display.state["power" if can_wake else "screen"] is False
    assert rig.display.state["power"] is not can_wake

    await call(hass, "media_player.turn_on", PLAYER)
    await call(hass, "media_player.select_source", PLAYER, source=source)
    await asyncio.sleep(30)

    assert seen == ["on", "off", "on"]
    shown = [rig.display.state[key] for key in ("power", "screen", "source")]
    assert shown == [True, True, source]


@pytest.mark.parametrize("series", CAN_DARKEN)
@pytest.mark.parametrize("power", [False, True])
async def test_on_ends_with_a_lit_screen(hass, line, series, power):
    rig = await line(series, power=power, screen=False)

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(20)

    assert (rig.display.state["power"], rig.display.state["screen"]) == (True, True)


async def test_on_straight_after_off(hass, line):
    rig = await line()

    await call(hass, "remote.turn_off", "remote.lobby_remote")
    await call(hass, "remote.turn_on", "remote.lobby_remote")
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(30)

    assert rig.display.running
    assert state(hass) == "on"


async def test_screen_off_mode_on_a_serial_line(hass, simulate):
    rig = await (await simulate()).add_entry(off_mode="screen_off")

    await call(hass, "media_player.turn_off", PLAYER)
    assert rig.writes == [
        "DD FF 00 07 C1 31 00 00 01 00 F6 BB CC",
        "DD FF 00 07 C1 26 00 00 01 01 E0 BB CC",
    ]
    assert state(hass) == "off"

    rig.display.state["screen"] = True
    await asyncio.sleep(POLL)
    assert state(hass) == "on"


async def test_the_mac_is_learned_and_wakes_the_display_after_a_restart(
    hass, line, wake_listener
):
    rig = await line(lan=True)
    assert rig.subentry().data == {"display_id": 1, "mac": MAC}

    await call(hass, "media_player.turn_off", PLAYER)
    await rig.reload()
    assert (state(hass), state(hass, "binary_sensor.lobby_responding")) == (
        "off",
        "off",
    )
    await call(hass, "media_player.turn_on", PLAYER)
    await call(hass, "media_player.volume_set", PLAYER, volume_level=0.4)

    assert [*wake_listener.packets] == [MAGIC_PACKET]
    assert rig.display.state["volume"] == 40


@pytest.mark.parametrize(
    ("typed", "kept"),
    [({}, "02:00:00:00:00:77"), ({"mac": "02:aa:00:00:00:01"}, "02:aa:00:00:00:01")],
)
async def test_a_learned_mac_follows_the_display_and_a_typed_one_stays(
    simulate, typed, kept
):
    rig = await (await simulate(lan=True)).add_entry(**typed)

    rig.display.state["mac"] = "02:00:00:00:00:77"
    await rig.reload()

    assert rig.subentry().data["mac"] == kept


async def test_a_display_that_ignores_wake_on_lan_takes_power_on_over_tcp(hass, line):
    rig = await line(lan=True)
    rig.display.faults.ignores_wol = rig.display.faults.lan_alive_in_standby = True

    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(20)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(20)

    assert rig.display.running


async def test_a_lan_display_that_nothing_can_wake_is_unavailable(hass, line):
    await line("hisense_e", lan=True, power=False)

    assert state(hass) == "unavailable"
    assert state(hass, "binary_sensor.lobby_responding") == "off"


async def test_lumien_goes_off_and_on_where_lan_refuses_standby(hass, line):
    rig = await line("lumien", lan=True)
    rig.display.faults.power_serial_only = True

    await call(hass, "media_player.turn_off", PLAYER)
    assert (state(hass), rig.display.state["screen"]) == ("off", False)

    await call(hass, "media_player.turn_on", PLAYER)
    assert (state(hass), rig.display.state["screen"]) == ("on", True)


async def test_an_e_without_uart_wake_goes_back_to_off(hass, line, caplog):
    rig = await line("hisense_e")
    rig.display.faults.uart_wake_off = True
    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(30)
    seen = history(hass)

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(130)

    assert seen == ["off", "on", "off"]
    assert "Lobby did not start" in caplog.text


async def test_on_works_where_serial_refuses_the_screen_command(hass, line):
    rig = await line("hisense_e")
    rig.display.faults.refuses_ip_commands = True

    await call(hass, "media_player.turn_on", PLAYER)

    assert state(hass) == "on"


async def test_a_dark_picture_that_refuses_to_light_is_an_error(hass, line):
    rig = await line("lumien", picture=False)
    rig.bus.script[b":01SE001\r"] = b"401-\r"

    with pytest.raises(HomeAssistantError, match="refused"):
        await call(hass, "media_player.turn_on", PLAYER)


async def test_a_wake_packet_that_cannot_be_sent_is_an_error(
    hass, simulate, monkeypatch
):
    def no_network(*_, **__):
        raise OSError

    monkeypatch.setattr("wakeonlan.send_magic_packet", no_network)
    await (await simulate(lan=True, power=False)).add_entry(mac=MAC)

    with pytest.raises(HomeAssistantError, match="Wake-on-LAN could not be sent"):
        await call(hass, "media_player.turn_on", PLAYER)
    assert state(hass) == "off"


async def test_a_screen_with_the_other_polarity_is_reported_and_can_be_swapped(
    hass, line
):
    rig = await line(screen=False)
    rig.display.faults.swapped_screen = True

    with pytest.raises(HomeAssistantError, match="stayed dark"):
        await call(hass, "media_player.turn_on", PLAYER)

    hass.config_entries.async_update_subentry(
        rig.entry, rig.subentry(), data={"display_id": 1, "swapped": ["screen"]}
    )
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(70)
    assert rig.display.state["screen"] is True
    assert state(hass, "switch.lobby_screen") == "on"


@pytest.mark.parametrize(
    ("refused", "mac"), [(False, "02:00:00:00:00:01"), (True, "02:00:00:00:00:66")]
)
async def test_benq_has_a_second_mac_to_fall_back_on(simulate, refused, mac):
    rig = await simulate("benq", lan=True, wifi_mac="02:00:00:00:00:66")
    if refused:
        rig.bus.script[b">01g\xe1\x07" + bytes(8) + b"\r"] = b"401-\r"

    await rig.add_entry(settle=30)

    assert rig.subentry().data["mac"] == mac


async def test_a_screen_that_stays_lit_is_an_error(hass, simulate):
    rig = await (await simulate()).add_entry(off_mode="screen_off")
    rig.display.faults.swapped_screen = True

    with pytest.raises(HomeAssistantError, match="stayed lit"):
        await call(hass, "media_player.turn_off", PLAYER)

    assert state(hass) == "on"


@pytest.mark.parametrize(
    ("series", "assumed"), [("hisense_bm", None), ("hisense_e", True)]
)
async def test_a_dark_display_never_reads_on_at_a_restart(hass, line, series, assumed):
    rig = await line(series, lan=True)
    await call(hass, "media_player.turn_off", PLAYER)
    seen = history(hass)

    await rig.reload()

    assert seen == ["off", "unavailable", "unknown", "off"]
    assert state(hass, PLAYER, "assumed_state") is assumed


async def test_a_display_that_refuses_queries_in_standby_is_off(hass, line):
    rig = await line("benq", power=False)
    rig.bus.script[b"801gl000\r"] = b"401-\r"

    await asyncio.sleep(30)

    assert (state(hass), state(hass, "binary_sensor.lobby_responding")) == ("off", "on")


async def test_a_whole_device_can_be_turned_off_and_on(hass, line):
    assert await async_setup_component(hass, "homeassistant", {})
    rig = await line()
    device = device_of(hass, PLAYER)

    await call(hass, "homeassistant.turn_off", device_id=device)
    await call(hass, "switch.turn_off", "switch.lobby_screen")
    assert rig.display.state["power"] is False

    await call(hass, "homeassistant.turn_on", device_id=device)
    await asyncio.sleep(30)
    assert (rig.display.running, rig.display.state["screen"]) == (True, True)


async def test_a_scene_may_list_a_setting_before_the_power(hass, line):
    for component in ("homeassistant", "scene"):
        assert await async_setup_component(hass, component, {})
    rig = await line(power=False)

    await call(
        hass, "scene.apply", entities={"number.lobby_backlight": "33", PLAYER: "on"}
    )
    await asyncio.sleep(15)

    assert rig.display.state["backlight"] == 33
