"""Levels and freezing on displays that lack a control, or can't use it now."""

import asyncio

import pytest

from homeassistant.helpers import entity_registry as er
from tests.rig import PLAYER, call, state


async def test_a_panel_freezes_by_its_key(line, say):
    rig = await line("lumien")

    assert await say("freeze Lobby") == (
        "Pressed the freeze key of Lobby, which freezes and unfreezes."
    )
    assert rig.writes == [b":01SA032\r".hex(" ").upper()]


async def test_a_control_that_the_series_lacks_is_named(line, say):
    rig = await line("hisense_e")

    assert await say("freeze Lobby") == "Sorry, Lobby has no freeze control."
    assert await say("set the Lobby backlight to 20") == (
        "Sorry, Lobby has no backlight control."
    )
    assert rig.writes == []
    assert await say("dim Lobby to 20") == "Set the brightness of Lobby to 20 percent."
    assert rig.values("brightness") == [20]


async def test_another_setting_is_not_taken_for_the_volume(line, say):
    rig = await line()

    for sentence in (
        "set the Lobby contrast to 60",
        "set the Lobby bass to 200 percent",
        "turn up the sharpness on Lobby",
    ):
        assert await say(sentence) == (
            "Sorry, that setting of Lobby has no voice control. Use the device's page."
        )
    assert "недоступна голосом" in await say("поставь контраст Lobby на 60", "ru")
    assert rig.writes == []


async def test_a_disabled_control(hass, line, say):
    rig = await line()
    for key in ("brightness", "freeze"):
        er.async_get(hass).async_update_entity(
            rig.entity_id(key), disabled_by=er.RegistryEntryDisabler.USER
        )

    assert await say("freeze Lobby") == (
        "Sorry, the freeze control of Lobby is disabled."
        " Enable it on the device's page."
    )
    assert await say("set the Lobby brightness to 20") == (
        "Set the backlight of Lobby to 20 percent."
    )
    assert rig.values("backlight") == [20]


async def test_a_level_that_cannot_be_read_is_not_guessed(line, say):
    rig = await line("hisense_bm")

    assert await say("turn up the Lobby brightness") == (
        "Sorry, I don't know the brightness of Lobby."
        " You can still set it to a percentage."
    )
    assert rig.writes == []


async def test_a_display_that_is_off_or_out_of_reach(hass, line, say):
    rig = await line()
    sentences = ["dim Lobby", "dim Lobby to 20", "which input is Lobby on"]

    await call(hass, "media_player.turn_off", PLAYER)
    for sentence in sentences:
        assert await say(sentence) == "Sorry, Lobby is off or not responding."
    await rig.port.unplug()
    await asyncio.sleep(10)
    for sentence in sentences:
        assert await say(sentence) == "Sorry, Lobby is unavailable."
    assert await say("turn on all displays") == "Sorry, Lobby is unavailable."


@pytest.mark.parametrize(
    ("off_mode", "blanked"), [("standby", "on"), ("screen_off", "off")]
)
async def test_blanking_is_undone_whatever_off_means(
    hass, simulate, say, off_mode, blanked
):
    rig = await simulate()
    await rig.add_entry(off_mode=off_mode)

    assert await say("blank the screen") == "Blanked Lobby."
    assert (state(hass), rig.values("screen")) == (blanked, [False])
    assert await say("верни изображение на Lobby", "ru") == (
        "Lobby: изображение включено."
    )
    assert [each for each in rig.writes if "C1 31" in each] == [
        "DD FF 00 07 C1 31 00 00 01 00 F6 BB CC",
        "DD FF 00 07 C1 31 00 00 01 01 F7 BB CC",
    ]


@pytest.mark.parametrize(
    ("series", "answer", "keys"),
    [
        ("samsung", "Pressed pause on Lobby.", ["pause", "play"]),
        (
            "hisense_e",
            "Pressed the one key of Lobby that plays and pauses.",
            ["play_pause", "play_pause"],
        ),
        ("hisense_dm", "Sorry, Lobby has no play or pause key.", []),
    ],
)
async def test_pausing_presses_the_key_that_there_is(line, say, series, answer, keys):
    rig = await line(series)

    assert await say("pause Lobby") == answer
    await say("сними Lobby с паузы", "ru")

    assert [*rig.display.keys] == keys
