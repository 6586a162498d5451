"""The sentences that the integration adds to Assist."""

import asyncio

import pytest

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component
from tests.rig import PLAYER, call

from .home import add_speaker, hears, name_display


async def test_a_source_is_selected_however_it_is_said(simulate, say):
    rig = await simulate()
    await rig.add_entry(source_names={"HDMI 3": "Apple TV"})

    for language, sentence, source in [
        ("en", "switch the lobby display to HDMI 2", "HDMI 2"),
        ("en", "Switch Lobby to Apple TV.", "HDMI 3"),
        ("en", "switch Lobby to HDMI two", "HDMI 2"),
        ("en", "change the Lobby input to hdmi1, please", "HDMI 1"),
        ("en", "switch Lobby to HDMI-3", "HDMI 3"),
        ("en", "could you set the Lobby screen to display port?", "DisplayPort"),
        ("ru", "переключи дисплей Lobby на HDMI два", "HDMI 2"),
        ("ru", "Переключи Lobby на Apple TV", "HDMI 3"),
        ("ru", "переключи Lobby на вход эйч ди эм ай один", "HDMI 1"),
    ]:
        await say(sentence, language)
        assert rig.values("source") == [source], sentence

    assert await say("switch Lobby to vga", "en-GB") == "Switched Lobby to VGA."
    answer = await say("переключи Lobby на dvi", "ru-RU")
    assert answer == "Lobby: выбран источник DVI."
    await say("switch Lobby to HDMI 2", "de")
    assert rig.values("source") == ["DVI"]


async def test_mute_in_russian(line, say):
    rig = await line()

    assert await say("выключи звук на Lobby", "ru") == "Lobby: звук выключен."
    assert rig.display.state["mute"] is True
    assert await say("включи звук на Lobby", "ru") == "Lobby: звук включён."
    assert rig.display.state["mute"] is False


async def test_a_wall_and_its_tiles(line, say):
    rig = await line(ids=[1, 2])

    await say("switch the video wall to HDMI 2")
    assert rig.values("source") == ["HDMI 2", "HDMI 2"]
    await say("switch wall two to VGA")
    assert rig.values("source") == ["HDMI 2", "VGA"]

    rig.displays[1].faults.silent = True
    assert await say("switch the video wall to DVI") == ("Sorry, Wall 2 didn't answer.")
    assert rig.values("source") == ["DVI", "VGA"]


async def test_failures_are_spoken(hass, line, say, hass_read_only_user):
    rig = await line("hisense_bm")

    assert await say("switch Lobby to DVI") == (
        "Sorry, Lobby has no source DVI. It has HDMI 1, HDMI 2, DisplayPort, VGA."
    )
    forbidden = Context(user_id=hass_read_only_user.id)
    assert await say("switch Lobby to VGA", context=forbidden) == (
        "Sorry, you aren't allowed to control Lobby."
    )
    rig.display.faults.refuses = {"source"}
    assert await say("переключи Lobby на VGA", "ru") == (
        "Извините, дисплей Lobby не ответил."
    )
    rig.display.faults.clear()
    await call(hass, "media_player.turn_off", PLAYER)
    assert await say("switch Lobby to VGA") == "Sorry, Lobby is off or not responding."
    await rig.port.unplug()
    await asyncio.sleep(10)
    assert await say("switch Lobby to VGA") == "Sorry, Lobby is unavailable."
    assert rig.values("source") == ["HDMI 1"]


async def test_other_devices_keep_their_sentences(hass, line, say):
    await line()
    assert await hears(hass, "switch the Lobby display to HDMI 2")
    hass.states.async_set(
        "media_player.other", "on", {"friendly_name": "Lobby display"}
    )

    for sentence in [
        "switch the fan to low",
        "switch the kitchen TV to HDMI 2",
        "switch the Lobby display to HDMI 2",
        "switch the Lobby lights to red",
        "switch Lobby to off",
        "set Lobby to 50 percent",
        "set the Lobby volume to 2",
        "выключи звук на кухне",
    ]:
        assert not await hears(hass, sentence), sentence
    assert await hears(hass, "switch Lobby to HDMI 2")


async def test_exposure_aliases_and_renames_are_followed(hass, line, say):
    rig = await line()
    registry = er.async_get(hass)

    async_expose_entity(hass, "conversation", PLAYER, False)
    assert not await hears(hass, "switch Lobby to VGA")
    async_expose_entity(hass, "conversation", PLAYER, True)
    assert await hears(hass, "switch Lobby to VGA")

    device_id = registry.async_get(PLAYER).device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user="Reception")
    assert await say("switch Reception to VGA") == "Switched Reception to VGA."
    assert not await hears(hass, "switch Lobby to VGA")

    registry.async_update_entity(PLAYER, aliases=["Приёмную"])
    await say("переключи приёмную на DVI", "ru")
    assert rig.values("source") == ["DVI"]

    data = {"display_id": 1, "source_names": {"HDMI 2": "Ноутбук"}}
    hass.config_entries.async_update_subentry(rig.entry, rig.subentry(), data=data)
    await say("переключи приёмную на ноутбук", "ru")
    assert rig.values("source") == ["HDMI 2"]

    await hass.config_entries.async_remove(rig.entry.entry_id)
    assert not await hears(hass, "переключи приёмную на ноутбук")


async def test_names_are_only_text(hass, line, say):
    rig = await line()
    names = ["A (b|c) {x}", "{{ 1 }}", "a\\", "[x; <y>", "A.C.", "Go to 1 - 2", "Hi!"]
    er.async_get(hass).async_update_entity(PLAYER, aliases=[*names, "?!"])

    for name, source in zip(names, ["VGA", "DVI"] * 4, strict=False):
        assert (
            await say(f"switch {name} to {source}") == f"Switched {name} to {source}."
        )
        assert rig.values("source") == [source]
    assert not await hears(hass, "switch A b anything to VGA")
    assert not await hears(hass, "switch to VGA")

    data = {"display_id": 1, "source_names": {"PC": "{{ 2 }} (a|b)", "DVI": "-"}}
    hass.config_entries.async_update_subentry(rig.entry, rig.subentry(), data=data)
    assert await say("switch Hi to {{ 2 }} (a|b)") == "Switched Hi! to {{ 2 }} (a|b)."
    assert rig.values("source") == ["PC"]


async def test_a_shared_name_means_the_display_in_the_speakers_area(hass, line, say):
    rig = await line(ids=[1, 2])
    registry, devices = er.async_get(hass), dr.async_get(hass)
    area = ar.async_get(hass).async_create("Hall")
    registry.async_update_entity("media_player.wall_1", aliases=["Board"])
    second = registry.async_update_entity("media_player.wall_2", aliases=["Board"])
    devices.async_update_device(second.device_id, area_id=area.id)
    speaker = add_speaker(hass, "Hall")

    assert await say("switch the board to VGA") == (
        "Sorry, more than one display is called Board."
    )
    await say("switch the board to DVI", device_id=speaker)
    assert rig.values("source") == ["HDMI 1", "DVI"]


async def test_assist_is_optional_and_may_load_later(hass, line):
    rig = await line()
    await call(hass, "media_player.select_source", PLAYER, source="VGA")
    assert rig.values("source") == ["VGA"]
    assert "conversation" not in hass.config.components

    for component in ("homeassistant", "conversation"):
        assert await async_setup_component(hass, component, {})

    assert await hears(hass, "switch Lobby to HDMI 2")


MANUAL = {
    "en": [
        ("Put Lobby on HDMI 2", "Switched Lobby to HDMI 2."),
        ("Select VGA on Lobby", "Switched Lobby to VGA."),
        ("Switch the Lobby display to Apple TV", "Switched Lobby to Apple TV."),
        ("Which input is Lobby on?", "Lobby is on Apple TV."),
        ("Which input is it on?", "Lobby is on Apple TV."),
        ("Set the Lobby brightness to 60 percent", "brightness of Lobby to 60"),
        ("Set the Lobby backlight to half", "backlight of Lobby to 50"),
        ("Dim Lobby", "backlight of Lobby to 40"),
        ("Turn up the Lobby brightness by 20", "brightness of Lobby to 80"),
        ("What's the Lobby brightness?", "brightness of Lobby is 80"),
        ("Freeze Lobby", "Froze Lobby."),
        ("Unfreeze the picture", "Unfroze Lobby."),
        ("Put the gym screen on HDMI two", "Switched Lobby to HDMI 2."),
        ("Put the Lobby monitor on HDMI1", "Switched Lobby to HDMI 1."),
        ("Set the screen brightness in the lobby to 30 percent", "Lobby to 30"),
        ("Unblank Lobby", "Unblanked Lobby."),
        ("Turn off the Lobby sound", "Muted Lobby."),
        ("Turn the Lobby's sound back on", "Unmuted Lobby."),
        ("Unmute the screens", "Unmuted Lobby."),
        ("Is the gym display off?", "Lobby is on."),
        ("Turn off all displays", "Turned off the displays."),
        ("Turn on the screens in the gym", "Turning on the displays."),
    ],
    "ru": [
        ("Выключи звук на Холле", "Холл: звук выключен."),
        ("Включи HDMI два в Холле", "Холл: выбран источник HDMI 2."),
        ("Переключи Холл на приставку", "Холл: выбран источник Приставка."),
        ("Какой вход в Холле?", "Холл: сейчас выбран источник Приставка."),
        ("На каком он входе?", "Холл: сейчас выбран источник Приставка."),
        ("Установи яркость Холла на 60 процентов", "Холл: яркость 60%."),
        ("Поставь подсветку Холла на минимум", "Холл: подсветка 0%."),
        ("Сделай Холл ярче", "Холл: подсветка 10%."),
        ("Поставь подсветку Холла на максимум", "Холл: подсветка 100%."),
        ("Убавь яркость Холла на 20", "Холл: яркость 40%."),
        ("Какая яркость в Холле?", "Холл: яркость сейчас 40%."),
        ("Заморозь Холл", "Холл: стоп-кадр включён."),
        ("Выключи стоп-кадр в Холле", "Холл: стоп-кадр выключен."),
        ("Убери изображение в Холле", "Холл: изображение скрыто."),
        ("Верни изображение", "Холл: изображение включено."),
        ("Сделай все экраны потише", "Lobby: громкость 19%."),
        ("Поставь Холл на паузу", "Холл нет кнопок воспроизведения и паузы."),
        ("Какие экраны включены?", "Включены: Lobby."),
        ("Выключи все дисплеи", "Дисплеи выключены."),
        ("Включи экраны здесь", "Включаю дисплеи."),
    ],
}


@pytest.mark.parametrize("language", MANUAL)
async def test_the_sentences_of_the_manual(hass, simulate, say, language):
    rig = await simulate()
    await rig.add_entry(source_names={"HDMI 3": "Apple TV", "DVI": "Приставка"})
    name_display(hass, PLAYER, "Lobby", "Холл", area="Gym")
    speaker = add_speaker(hass, "Gym")

    for sentence, answer in MANUAL[language]:
        assert answer in await say(sentence, language, device_id=speaker), sentence
