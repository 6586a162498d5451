"""Which entities and device pages a line gets."""

import asyncio

import pytest

from homeassistant.exceptions import ServiceValidationError

from ..rig import PLAYER, POLL, SERIES, call, state


async def test_a_dm_starts_with_its_everyday_entities(hass, line):
    rig = await line()

    prefix = f"{rig.subentry().subentry_id}_"
    enabled = {
        e.entity_id: (e.unique_id.removeprefix(prefix), e.entity_category)
        for e in rig.entities()
        if not e.disabled
    }
    assert enabled == {
        "media_player.lobby": ("display", None),
        "remote.lobby_remote": ("remote", None),
        "switch.lobby_screen": ("screen", None),
        "number.lobby_backlight": ("backlight", None),
        "binary_sensor.lobby_signal": ("signal", None),
        "switch.lobby_automatic_backlight": ("auto_backlight", "config"),
        "switch.lobby_freeze_picture": ("freeze", "config"),
        "number.lobby_brightness": ("brightness", "config"),
        "number.lobby_contrast": ("contrast", "config"),
        "select.lobby_picture_mode": ("picture_mode", "config"),
        "select.lobby_power_on_mode": ("power_on_mode", "config"),
        "button.lobby_reboot": ("reboot", "config"),
        "button.lobby_sync_clock": ("sync_clock", "config"),
        "button.lobby_identify": ("identify", "diagnostic"),
        "sensor.lobby_temperature": ("temperature", "diagnostic"),
        "binary_sensor.lobby_responding": ("responding", "diagnostic"),
    }


@pytest.mark.parametrize("series", SERIES)
async def test_nothing_that_wipes_or_readdresses_is_an_entity(line, series):
    rig = await line(series)

    keys = " ".join(entity.unique_id for entity in rig.entities())
    assert not any(word in keys for word in ("factory", "static", "raw"))
    assert all(e.disabled for e in rig.entities() if e.unique_id.endswith("_reset"))


@pytest.mark.parametrize(("lan", "disabled"), [(False, True), (True, False)])
async def test_ip_control_settings_are_disabled_on_serial(hass, line, lan, disabled):
    await line("hisense_e", lan=lan)

    assert (hass.states.get("switch.lobby_screen") is None) is disabled


async def test_the_device_page_fills_in_once_the_display_is_on(hass, line):
    rig = await line(power=False, model="55DM66D", firmware="2024-08-09")
    assert (rig.device.model, rig.device.serial_number) == (
        "Hisense DM",
        None,
    )

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(20)
    rig.display.mains = False
    await rig.reload()

    page = rig.device
    assert (page.name, page.manufacturer, page.model) == ("Lobby", "Hisense", "55DM66D")
    assert (page.serial_number, page.sw_version) == ("SIMDM00001", "2024-08-09")


async def test_a_sensor_appears_only_on_a_panel_that_has_it(hass, simulate):
    rig = await simulate("benq", co2=640)
    rig.display.faults.unsupported = {"temperature"}
    await rig.add_entry(settle=30)

    assert state(hass, "sensor.lobby_co2") == "640"
    assert hass.states.get("sensor.lobby_temperature") is None

    rig.display.mains = False
    await rig.reload()
    assert state(hass, "sensor.lobby_co2") == "unknown"


async def test_standby_shows_no_stale_reading(hass, line):
    rig = await line(temperature=52, brightness=35)

    rig.display.state["power"] = False
    await asyncio.sleep(POLL)

    assert state(hass) == state(hass, "remote.lobby_remote") == "off"
    assert state(hass, "switch.lobby_screen") == "off"
    assert state(hass, "sensor.lobby_temperature") == "unknown"
    assert state(hass, "binary_sensor.lobby_signal") == "unknown"
    assert state(hass, "binary_sensor.lobby_responding") == "on"
    assert state(hass, "number.lobby_brightness") == "35"


async def test_a_mode_that_can_only_be_read_is_shown(hass, simulate):
    rig = await simulate()
    rig.bus.script[bytes.fromhex("DD FF 00 06 C1 6D 00 00 01 AB BB CC")] = (
        bytes.fromhex("AB AB 00 07 C1 6D 00 00 01 06 AC CD CD")
    )
    await rig.add_entry()

    assert state(hass, "select.lobby_picture_mode") == "ai"
    with pytest.raises(ServiceValidationError):
        await call(
            hass, "select.select_option", "select.lobby_picture_mode", option="ai"
        )
    assert rig.writes == []


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize(
    ("series", "key", "value", "error"),
    [
        ("hisense_dm", "power_on_delay", 1, "value_not_taken"),
        ("hisense_bm", "power_on_delay", 15, "not_a_step"),
        ("hisense_dm", "brightness", "nan", "out_of_range"),
    ],
)
async def test_a_number_that_the_display_cannot_take_is_not_sent(
    hass, line, series, key, value, error
):
    rig = await line(series)

    with pytest.raises(ServiceValidationError) as raised:
        await call(hass, "number.set_value", rig.entity_id(key), value=value)

    assert raised.value.translation_key == error
    assert rig.writes == []


async def test_a_fraction_is_rounded(hass, line):
    rig = await line()

    await call(hass, "number.set_value", "number.lobby_brightness", value=32.6)

    assert rig.writes == ["DD FF 00 07 C1 36 00 00 01 21 D0 BB CC"]
