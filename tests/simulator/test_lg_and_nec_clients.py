"""NEC's own nec-pd-sdk, and Home Assistant's lg-rs232-tv, drive the simulator."""

import asyncio
from contextlib import asynccontextmanager
from datetime import datetime

import lg_rs232_tv as lg
from nec_pd_sdk import constants
from nec_pd_sdk.nec_pd_sdk import NECPD
import pytest

from simulator import Bus, TcpPort, create_display

pytestmark = pytest.mark.usefixtures("socket_enabled")


@asynccontextmanager
async def lg_client(series, set_id):
    """Yield a display, and a client on a serial bridge to it."""
    display = create_display(series, set_id, boot_time=0)
    async with TcpPort(Bus([display], baudrate=115200, latency=0)) as port:
        client = lg.LGTV(port.url, set_id)
        await client.connect()
        yield display, client
        await client.disconnect()


@asynccontextmanager
async def nec_client(series, **state):
    """Yield a display with ID 100, and a way to call a client on its network port."""
    display = create_display(series, 100, lan=True, boot_time=0, **state)
    async with TcpPort(Bus([display], latency=0)) as port:
        client = await asyncio.to_thread(NECPD.from_ip_address, port.host, port.port)
        client.helper_set_destination_monitor_id(100)
        yield (
            display,
            lambda name, *values: asyncio.to_thread(getattr(client, name), *values),
        )
        client.close()


async def test_lg_settings_mean_the_same_to_the_client():
    async with lg_client("lg_signage", 26) as (display, client):
        for name, sent, key, value in [
            ("volume", 77, "volume", 77),
            ("contrast", 11, "contrast", 11),
            ("brightness", 12, "brightness", 12),
            ("color", 13, "saturation", 13),
            ("tint", 14, "hue", 14),
            ("sharpness", 15, "sharpness", 15),
            ("backlight", 16, "backlight", 16),
            ("screen_mute", lg.ScreenMute.SCREEN_ON, "screen", False),
            ("aspect_ratio", lg.AspectRatio.SET_BY_PROGRAM, "aspect_ratio", "original"),
            ("energy_saving", lg.EnergySaving.MEDIUM, "energy_saving", "medium"),
            ("picture_mode", lg.PictureMode.APS, "picture_mode", "power_saving"),
            ("sound_mode", lg.SoundMode.CINEMA, "sound_mode", "cinema"),
        ]:
            await getattr(client, f"set_{name}")(sent)
            assert display.state[key] == value
            assert await getattr(client, f"query_{name}")() == sent
        await client.mute_on()
        await client.remote_lock_on()
        assert display.state["mute"]
        assert not display.state["buttons_and_remote"]


async def test_lg_tv_sources_keys_and_power():
    async with lg_client("lg_hotel_tv", 1) as (display, client):
        display.faults.echo = display.faults.crlf = True
        for theirs, ours in [
            ("HDMI4", "HDMI 4"),
            ("RGB_PC", "VGA"),
            ("DTV_CABLE", "TV"),
        ]:
            await client.select_input_source(lg.InputSource[theirs])
            assert display.state["source"] == ours
            assert await client.query_input_source() is lg.InputSource[theirs]
        await client.send_remote_key(lg.RemoteKey.MENU)
        assert list(display.keys) == ["menu"]
        await client.power_off()
        assert await client.query_power() is lg.PowerState.OFF
        with pytest.raises(lg.CommandRejected):
            await client.query_volume()
        await client.power_on()
        assert display.state["power"]


async def test_nec_parameters_mean_the_same_to_the_client():
    async with nec_client("nec_g3") as (display, call):
        for name, sent, key, value in [
            ("AUDIO__AUDIO_VOLUME", 77, "volume", 77),
            ("PICTURE__BRIGHTNESS", 33, "backlight", 33),
            ("PICTURE__BLACK_LEVEL", 12, "brightness", 12),
            ("PICTURE__CONTRAST", 11, "contrast", 11),
            ("PICTURE__SHARPNESS", 24, "sharpness", 24),
            ("AUDIO__MUTE", 1, "mute", True),
            ("SCREEN_MUTE", 1, "screen", False),
            ("INPUT_ALT", 131, "source", "HDMI 4"),
            ("INPUT", 15, "source", "DisplayPort"),
            ("KEY_LOCK", 1, "keypad_lock", "locked"),
            ("LAN_POWER", 1, "lan_power", False),
        ]:
            code = getattr(constants, f"OPCODE_{name}")
            assert (await call("command_set_parameter", code, sent)).result == 0
            assert display.state[key] == value
            assert (await call("command_get_parameter", code)).current_value == sent
        assert await call("command_lan_mac_address_read") == ("2-0-0-0-0-64", 4)


async def test_nec_facts_health_power_and_keys():
    async with nec_client("nec_m751", fan="fault", operating_hours=40000) as (
        display,
        call,
    ):
        assert await call("command_model_name_read") == "M751"
        assert await call("command_serial_number_read") == "SIMNEC000100"
        assert await call("command_firmware_version_read", 0) == "R2.401"
        assert await call("helper_get_power_on_hours") == 40000
        assert await call("helper_get_temperature_sensor_values") == [38, 44, 51]
        assert await call("helper_get_fan_statuses") == ["Error", "On"]
        assert await call("command_self_diagnosis_status_read") == [0x80]
        assert (await call("command_get_terminal_list"))[2][:3] == [0x11, 0x12, 0x0F]
        for key in ("menu", "9", "vol+"):
            code = constants.PD_IR_COMMAND_CODES[key]
            await call("command_send_ir_remote_control_code", code)
        assert list(display.keys) == ["menu", "9", "volume_up"]
        await call("command_save_current_settings")
        for state in (4, 1):
            assert await call("command_power_status_set", state) == state
            assert await call("command_power_status_read") == state


async def test_nec_clock_and_paired_schedule():
    async with nec_client("nec_g1") as (display, call):
        moment = datetime.fromisoformat("2026-12-20T16:30:00")
        await call("helper_date_and_time_write", moment)
        assert display.state["clock"] == "2026-12-20T16:30:00"
        assert await call("helper_date_and_time_read") == (moment, 0)
        schedule = (await call("command_schedule_read", 6))._replace(
            turn_on_hour=7, turn_on_minute=30, week_setting=0x41, option=0x06
        )
        assert await call("command_schedule_write", 6, schedule) == schedule
        assert await call("command_schedule_read", 6) == schedule
        stored = display.state["schedules"]["7"]
        assert (stored["on"], stored["off"]) == ("07:30", None)
        assert stored["days"] == ["mon", "sun"]


async def test_nec_event_schedule():
    async with nec_client("nec") as (display, call):
        # The client reads the unset year as 2100, and can't write that back.
        schedule = (await call("command_advanced_schedule_read", 9))._replace(
            event=2, hour=19, minute=5, week=0x02, type=0x06, year=100
        )
        written = await call("command_advanced_schedule_write", 9, schedule)
        assert await call("command_advanced_schedule_read", 9) == written
        stored = display.state["schedules"]["10"]
        assert (stored["on"], stored["off"], stored["days"]) == (None, "19:05", ["tue"])
