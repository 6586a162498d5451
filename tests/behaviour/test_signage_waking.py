"""Over LAN, off means standby only where a Samsung or a Philips is sure to wake."""

import asyncio

import pytest

from tests.actions.errors import failure
from tests.flows.test_detection import detect
from tests.rig import PLAYER, call, set_volume, state

from .test_memory import move_to
from .test_questions import issues

MAC = "02:9a:9b:9c:9d:9e"


async def goes_into_standby(hass, rig):
    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(90)
    assert state(hass) == "off"
    return not rig.display.state["power"]


async def comes_back(hass, rig):
    await call(hass, "media_player.turn_on", PLAYER)
    await set_volume(hass, 40)
    return rig.display.running and rig.display.state["screen"]


@pytest.mark.parametrize(
    ("menu", "standby", "advice"),
    [
        ({"power_save": "mode_3"}, True, []),
        ({"apm": "mode_2", "wake_on_lan": False}, True, []),
        (
            {"power_save": "mode_4", "power_on_mode": "last"},
            False,
            ["set_power_on_mode"],
        ),
        ({}, False, ["set_power_save"]),
        ({"power_save": "mode_3", "apm": "mode_1"}, False, ["set_apm"]),
        ({"power_save": "mode_3", "eco_mode": "low_power"}, False, ["set_eco_mode"]),
        ({"wake_on_lan": False}, False, ["enable_wake_on_lan"]),
    ],
)
async def test_a_philips_sleeps_only_if_its_port_stays_up(
    hass, line, menu, standby, advice
):
    rig = await line("philips", lan=True, mac=MAC, **{"power_on_mode": "on"} | menu)

    assert await goes_into_standby(hass, rig) == standby

    assert (issues(hass), rig.subentry().data["mac"]) == (advice, MAC)
    assert await comes_back(hass, rig)


async def test_each_advice_goes_when_it_is_followed(hass, line):
    rig = await line("philips", lan=True, wake_on_lan=False, power_on_mode="standby")
    assert issues(hass) == []
    await call(hass, "media_player.turn_off", PLAYER)
    await call(hass, "media_player.turn_on", PLAYER)

    for change, advice in [
        ({"wake_on_lan": True}, "set_power_save"),
        ({"power_save": "mode_3"}, "set_power_on_mode"),
    ]:
        rig.display.state.update(change)
        await asyncio.sleep(70)
        assert issues(hass) == [advice]

    await call(hass, "select.select_option", "select.lobby_power_on_mode", option="on")
    await asyncio.sleep(10)

    assert issues(hass) == []


async def test_following_advice_leaves_a_dark_display_off_and_silent(hass, line):
    rig = await line("philips", lan=True, power_save="mode_3", power_on_mode="last")
    assert not await goes_into_standby(hass, rig)

    await call(hass, "select.select_option", "select.lobby_power_on_mode", option="on")
    await asyncio.sleep(10)

    assert (issues(hass), state(hass), rig.display.state["mute"]) == ([], "off", True)
    assert await comes_back(hass, rig)
    assert await goes_into_standby(hass, rig)


@pytest.mark.parametrize("raw_mac", [False, True])
async def test_a_learned_mac_wakes_a_samsung_but_does_not_mean_standby(
    hass, simulate, raw_mac
):
    rig = await simulate("samsung", ids=[0], lan=True, mac=MAC, network_standby=False)
    rig.display.faults.raw_mac = raw_mac
    await rig.add_entry(settle=20, max_volume=0)
    await rig.reload()

    assert rig.subentry(0).data == {"display_id": 0, "max_volume": 0, "mac": MAC}
    assert not await goes_into_standby(hass, rig)
    assert issues(hass) == ["enable_network_standby"]

    rig.display.state["power"] = False
    await asyncio.sleep(30)
    assert await comes_back(hass, rig)


@pytest.mark.parametrize("series", ["samsung", "philips"])
@pytest.mark.parametrize("chosen", [{"mac": MAC}, {"off_mode": "standby"}], ids=str)
async def test_an_owner_may_rely_on_wake_on_lan(hass, simulate, series, chosen):
    """The typed MAC is the one that the display reports too."""
    rig = await simulate(series, lan=True, mac=MAC, power_on_mode="on")
    await rig.add_entry(settle=20, **chosen)
    await rig.reload()

    assert await goes_into_standby(hass, rig)
    assert await comes_back(hass, rig)
    assert issues(hass) == []


async def test_network_standby_needs_no_mac_though_the_port_is_gone_for_a_while(
    hass, simulate
):
    rig = await simulate("samsung", lan=True, network_standby=True)
    rig.display.faults.unsupported = {"mac"}
    rig.display.faults.port_gone_after_power_on = 30
    await rig.add_entry()

    assert await goes_into_standby(hass, rig)
    await rig.reload()
    assert await comes_back(hass, rig)


async def test_a_former_displays_mac_does_not_mean_standby(hass, line, simulate):
    rig, new = await line(lan=True), await simulate("samsung", lan=True)
    new.display.faults.unsupported = {"mac"}

    await move_to(hass, rig, new)

    assert not await goes_into_standby(hass, new)
    assert "mac" not in rig.subentry().data


@pytest.mark.parametrize("lan", [False, True])
async def test_a_flip_is_found_and_driven_by_its_four_commands(hass, simulate, lan):
    rig = await simulate("samsung", lan=lan, volume=35, source="HDMI 2")
    rig.display.faults.flip = True

    await detect(rig, **({"port": rig.port.port} if lan else {}))
    await asyncio.sleep(60)
    [player] = hass.states.async_entity_ids("media_player")
    shown = [state(hass, player, name) for name in ("volume_level", "source")]
    await call(hass, "media_player.select_source", player, source="HDMI 1")

    assert (shown, state(hass, player, "source")) == ([0.35, "HDMI 2"], "HDMI 1")
    assert issues(hass) == []
    if lan:
        assert "Standby" in await failure(hass, "media_player.turn_off", player)
    else:
        await call(hass, "media_player.turn_off", player)
    assert rig.display.state["power"] is lan
