"""What the last page of set-up says about off is what off then does."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError
from tests.rig import PLAYER, call

from .dialog import Dialog

STANDBY = "Turning off puts the display into standby"
MAC = "02:00:00:00:00:01"


async def add(rig, **fields):
    dialog = await Dialog.add_line(rig.hass, "lan")
    await dialog.submit(host=rig.port.url, series=rig.series, name="Lobby", **fields)
    assert rig.writes == []
    await asyncio.sleep(10)
    return dialog.text


@pytest.mark.parametrize(
    ("series", "state", "mac", "said"),
    [
        ("hisense_dm", {}, None, STANDBY),
        ("hisense_bm", {}, None, "enter the MAC address"),
        ("hisense_bm", {}, MAC, STANDBY),
        ("philips", {"wake_on_lan": True}, MAC, STANDBY),
        ("philips", {"wake_on_lan": False}, MAC, "the check, which offers standby"),
        ("samsung", {"network_standby": True}, None, STANDBY),
        ("samsung", {"network_standby": False}, None, "Network Standby in its own"),
        ("benq", {}, None, "the check, which offers standby"),
    ],
)
async def test_it_goes_by_what_the_display_reports(
    hass, simulate, series, state, mac, said
):
    rig = await simulate(series, lan=True, **state)

    text = await add(rig, mac=mac)
    await call(hass, "media_player.turn_off", PLAYER)

    assert said in text
    assert "Check this display" in text
    assert ("only darkens" in text) is rig.display.state["power"] is (said != STANDBY)


async def test_it_promises_no_dark_screen_where_there_is_no_such_command(
    hass, simulate
):
    assert "cannot be turned off" in await add(await simulate("iiyama_lh", lan=True))
    with pytest.raises(HomeAssistantError):
        await call(hass, "media_player.turn_off", PLAYER)


async def test_a_display_that_joins_a_cable_is_told_about_too(hass, simulate):
    hass.config.language = "ru"
    rig = await (await simulate(ids=[1, 2])).add_entry(ids=[1], settle=1)

    dialog = await (await (await Dialog.add_display(rig)).choose("add")).submit(
        name="B"
    )

    assert "Выключение переводит дисплей в режим ожидания" in dialog.text
