"""Two published clients, written by others, drive the simulator over loopback.

They are vgavro's python-samsung-mdc and konikvranik's pyamasicp.
"""

import asyncio
from datetime import datetime, time
from types import SimpleNamespace

from pyamasicp import client as amasicp_client, commands as amasicp
import pytest
from samsung_mdc import MDC
from samsung_mdc.exceptions import MDCResponseError, MDCTLSRequired, NAKError

from simulator import Bus, TcpPort, create_display

pytestmark = pytest.mark.usefixtures("socket_enabled")


@pytest.fixture
async def samsung():
    """Return a Samsung with ID 0, and a client on its network port."""
    display = create_display("samsung", 0, lan=True, boot_time=0, network_standby=True)
    async with TcpPort(Bus([display], latency=0)) as port:
        client = MDC((port.host, port.port))
        yield display, client
        await client.close()


@pytest.fixture
async def iiyama(monkeypatch):
    """Return an iiyama, and a way to call its blocking client."""
    # The client pauses for 0.3 s after each request.
    monkeypatch.setattr(amasicp_client, "time", SimpleNamespace(sleep=lambda _: None))
    display = create_display("iiyama_lh", lan=True, boot_time=0)
    display.faults.lan_alive_in_standby = True
    async with TcpPort(Bus([display], latency=0)) as port:
        client = amasicp.Commands(amasicp_client.Client(port.host, port.port))
        yield (
            display,
            lambda name, *values: asyncio.to_thread(getattr(client, name), *values),
        )


def plain(values):
    """Replace the client's enumerations with their names."""
    return [getattr(value, "name", value) for value in values]


async def test_samsung_settings_mean_the_same_to_the_client(samsung):
    display, client = samsung
    for command, sent, key, value in [
        ("volume", 77, "volume", 77),
        ("mute", "ON", "mute", True),
        ("panel", "OFF", "screen", False),
        ("input_source", "HDMI3", "source", "HDMI 3"),
        ("input_source", "DISPLAY_PORT_2", "source", "DisplayPort 2"),
        ("launcher_play_via", "URL_LAUNCHER", "play_via", "url_launcher"),
        ("input_source", "URL_LAUNCHER", "source", "URL Launcher"),
        ("manual_lamp", 33, "backlight", 33),
        ("contrast", 11, "contrast", 11),
        ("brightness", 12, "brightness", 12),
        ("sharpness", 13, "sharpness", 13),
        ("color", 14, "saturation", 14),
        ("tint", 16, "hue", 16),
        ("color_tone", "WARM_1", "color_temperature", "warm_1"),
        ("launcher_url_address", "http://a.b", "launcher_url", "http://a.b"),
        ("picture_mode", "ADVERTISEMENT", "picture_mode", "advertisement"),
        ("picture_aspect", "PC_21_9", "aspect_ratio", "pc_21_9"),
        ("safety_lock", "ON", "safety_lock", True),
        ("picture_mode", "CALIBRATION", "picture_mode", "calibration"),
        ("picture_aspect", "VIDEO_4_3", "aspect_ratio", "4_3"),
        ("sound_mode", "SPEECH", "sound_mode", "speech"),
        ("ir_state", "DISABLED", "remote_control", False),
        ("panel_lock", "ON", "buttons", False),
        ("all_keys_lock", "ON", "buttons_and_remote", False),
        ("auto_power", "OFF", "power_on_mode", "standby"),
        ("standby", "AUTO", "no_signal_standby", "auto"),
        ("video_wall_state", "ON", "wall_enabled", True),
        ("video_wall_mode", "FULL", "wall_mode", "full"),
        ("network_standby", "OFF", "network_standby", False),
    ]:
        assert plain(await getattr(client, command)(0, [sent])) == [sent]
        assert display.state[key] == value
        assert plain(await getattr(client, command)(0)) == [sent]
    assert plain(await client.video(0))[:6] == [11, 12, 13, 14, 16, "WARM_1"]
    assert plain(await client.status(0))[:5] == [
        "ON",
        77,
        "ON",
        "URL_LAUNCHER",
        "VIDEO_4_3",
    ]


async def test_samsung_facts_and_health(samsung):
    display, client = samsung
    display.state.update(fan="fault", signal=False)
    assert await client.model_name(0) == ("QM55R-B",)
    assert await client.serial_number(0) == ("SIMSAMSUNG00000",)
    assert await client.software_version(0) == ("T-KTM2ELAKUC-2330.0",)
    assert await client.panel_on_time(0) == (1786 * 6,)
    assert plain(await client.error_status(0)) == [
        "NORMAL",
        "NORMAL",
        "NONE",
        "ERROR",
        38,
        "ERROR",
    ]


async def test_samsung_power_and_keys(samsung):
    display, client = samsung
    await client.virtual_remote(0, ["KEY_MENU"])
    await client.volume_change(0, ["DOWN"])
    assert (list(display.keys), display.state["volume"]) == (["menu"], 19)
    await client.power(0, ["OFF"])
    assert plain(await client.power(0)) == ["OFF"]
    with pytest.raises(NAKError):
        await client.volume(0)
    await client.power(0, ["ON"])
    assert display.state["power"]


@pytest.mark.parametrize(("old", "command"), [(False, "clock_s"), (True, "clock_m")])
@pytest.mark.parametrize("moment", ["2026-12-21T00:30:00", "2026-12-21T12:30:00"])
async def test_samsung_clock(samsung, old, command, moment):
    display, client = samsung
    display.faults.old_clock = old
    await getattr(client, command)(0, [datetime.fromisoformat(moment)])
    assert display.state["clock"] == moment
    assert await getattr(client, command)(0) == (datetime.fromisoformat(moment),)


@pytest.mark.parametrize(("command", "halves"), [("timer_15", 2), ("timer_13", 1)])
async def test_samsung_timer(samsung, command, halves):
    display, client = samsung
    display.faults.short_timers = halves == 1
    weekday = MDC.timer_15.WEEKDAY
    days = ["MANUAL_WEEKDAY", (weekday.SUN, weekday.TUE)] * halves
    timer = [
        time(7, 30),
        True,
        time(19, 5),
        True,
        *days,
        25,
        "HDMI2",
        "DONT_APPLY_BOTH",
    ]
    await getattr(client, command)(0, 4, timer)
    stored = display.state["schedules"]["4"]
    assert (stored["on"], stored["off"], stored["days"]) == (
        "07:30",
        "19:05",
        ["tue", "sun"],
    )
    assert plain(await getattr(client, command)(0, 4)) == timer


async def test_the_samsung_client_cannot_read_an_unset_timer(samsung):
    """Samsung's document gives FF for an unset time, and the simulator follows it."""
    _, client = samsung
    with pytest.raises(MDCResponseError, match="ON_TIME"):
        await client.timer_15(0, 1)


@pytest.mark.parametrize(
    ("rows_first", "wall"), [(False, [2, 3, 4]), (True, [3, 2, 4])]
)
async def test_the_samsung_client_puts_the_rows_first(samsung, rows_first, wall):
    """It sends 3 across and 2 down as 23, which other sources read the other way."""
    display, client = samsung
    display.state["wall_enabled"] = True
    display.faults.wall_rows_first = rows_first
    await client.video_wall_model(0, ["3,2", 4])
    assert display.state["wall"] == wall
    assert await client.video_wall_model(0) == ((3, 2), 4)


async def test_the_samsung_client_recognises_secured_protocol(samsung):
    display, client = samsung
    display.faults.secured_protocol = True
    with pytest.raises(MDCTLSRequired):
        await client.power(0, ["OFF"])
    assert display.state["power"]


async def test_iiyama_power_volume_and_facts(iiyama):
    display, call = iiyama
    await call("set_volume", 30, 40)
    assert (display.state["volume"], display.state["line_out_volume"]) == (30, 40)
    assert await call("get_volume") == [30, 40]
    assert await call("get_model_number") == "LH5554UHS-B1AG"
    assert await call("get_osc_implementation_version") == "V2.03"
    assert await call("get_platform_version") == "1.0"
    await call("set_power_state", False)
    assert await call("get_power_state") is False
    assert await call("get_volume") is None
    await call("set_power_state", True)
    assert await call("get_power_state") is True


async def test_iiyama_sources(iiyama):
    display, call = iiyama
    for theirs, ours in [
        ("HDMI 2", "HDMI 2"),
        ("HDMI 4", "HDMI 4"),
        ("Display Port 1", "DisplayPort"),
        ("DVI-D", "DVI"),
        ("Card OPS", "OPS"),
        ("PDF Player", "PDF"),
        # The guides give 01 as the video input, and the simulator follows them.
        ("Display Port", "Video"),
    ]:
        code = amasicp.INPUT_SOURCES[theirs]
        await call("set_input_source", code)
        assert display.state["source"] == ours
        assert await call("get_input_source") == [code, 0, 0, 0]


async def test_iiyama_keys(iiyama):
    display, call = iiyama
    for code in (amasicp.IR_MUTE, amasicp.IR_RETURN, amasicp.IR_BTN_7, amasicp.IR_RED):
        await call("ir_command", code)
    assert list(display.keys) == ["mute", "back", "7", "red"]
    assert display.state["mute"]
