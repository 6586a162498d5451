"""Samsung, Philips and iiyama units that differ by model, version or menu setting."""

# ruff: noqa: E501

import asyncio

import pytest

from simulator import Bus, TcpPort, create_display

DONE, RESULT_15, RESULT_18 = (
    "06 01 01 00 06 00",
    "06 01 01 00 15 13",
    "06 01 01 00 18 1E",
)
A6_DONE = "21 01 00 00 04 01 00 00 25"
OLD, V188 = {"protocol_version": "V1.87"}, {"protocol_version": "V1.88"}
MDC_POWER, MDC_ON, MDC_OFF = "AA 11 01 00 12", "AA 11 01 01 01 14", "AA 11 01 01 00 13"
PLAY_VIA_LAUNCHER, SELECT_LAUNCHER = "AA C7 01 02 81 01 4C", "AA 14 01 01 63 79"
SET_ADDRESS = "AA C7 01 0B 82 68 74 74 70 3A 2F 2F 61 2E 62 9E"
C7_REFUSED = "AA FF 01 03 4E C7 01 19"
BLUE_STRIPS, DIM_STRIPS = "09 01 00 F3 01 00 00 FF 05", "09 01 00 F3 01 00 00 80 7A"
LAUNCHER = {"source": "URL Launcher", "play_via": "url_launcher", "launcher_url": "http://old"}  # fmt: skip

# Series, state, fault, request, reply, and the state that follows.
# fmt: off
EXCHANGES = [
    ("samsung", {}, "flip", "AA 00 01 00 01", "AA FF 01 03 4E 00 01 52", {}),
    ("samsung", {}, "flip", "AA 12 01 00 13", "AA FF 01 03 41 12 14 6A", {}),
    ("samsung", {}, None, "AA 1B 01 01 81 9E", "AA FF 01 0F 41 1B 81" + b"020000000001".hex() + "2F", {}),
    ("samsung", {}, "raw_mac", "AA 1B 01 01 81 9E", "AA FF 01 09 41 1B 81 02 00 00 00 00 01 E9", {}),
    ("samsung", {"power": False}, None, "AA 5F 01 01 01 62", "AA FF 01 03 41 5F 01 A4", {"buttons": False}),
    ("samsung", {"source": "MagicInfo"}, None, PLAY_VIA_LAUNCHER, C7_REFUSED, {"play_via": "magicinfo"}),
    ("samsung", {}, None, "AA C7 01 02 82 E9 35", C7_REFUSED, {"launcher_url": ""}),
    ("samsung", {}, None, "AA C7 01 CA 82" + "61" * 201 + "3D", C7_REFUSED, {"launcher_url": ""}),
    ("samsung", {"launcher_url": "http://a.b"}, None, SELECT_LAUNCHER, "AA FF 01 03 41 14 63 BB", {"page": None}),
    ("samsung", {}, "launcher_needs_play_via", SELECT_LAUNCHER, "AA FF 01 03 4E 14 01 66", {"source": "HDMI 1"}),
    ("samsung", {"source": "VGA"}, "picture_mode_follows_signal", "AA 71 01 01 02 75", "AA FF 01 03 4E 71 01 C3", {"picture_mode": "standard"}),
    ("samsung", {"wall_enabled": True}, None, "AA 89 01 02 00 01 8D", "AA FF 01 04 41 89 00 01 CF", {"wall_enabled": False}),
    ("samsung", {}, None, "AA A4 01 0F 07 1E 01 01 FF FF 01 00 01 00 01 00 0A 21 00 07", "AA FF 01 03 4E A4 01 F6", {"schedules": {}}),

    ("philips", {"protocol_version": "V1.85"}, None, "04 01 19 1C", "05 01 19 02 1F", {}),
    ("philips", OLD, None, "06 01 00 1C 01 1A", DONE, {"remote_lock": "free", "keypad_lock": "locked"}),
    ("philips", OLD, None, "06 01 00 1A 01 1C", DONE, {"remote_lock": "locked", "keypad_lock": "locked"}),
    ("philips", OLD | {"keypad_lock": "locked"}, None, "06 01 00 1C 03 18", DONE, {"keypad_lock": "free"}),
    ("philips", OLD | {"keypad_lock": "power_only"}, None, "05 01 00 1B 1F", "07 01 01 1B 00 03 1F", {}),
    ("philips", OLD, None, "09 01 00 AC 06 00 01 00 A3", DONE, {"source": "DisplayPort 2"}),
    ("philips", OLD, "swapped_old_sources", "09 01 00 AC 06 00 01 00 A3", DONE, {"source": "USB 2"}),
    ("philips", OLD, None, "05 01 00 AD A9", "09 01 01 AD FD 0A 01 00 52", {}),
    ("philips", OLD, None, "06 01 00 A1 00 A6", RESULT_15, {}),
    ("philips", OLD, None, "05 01 00 45 41", "06 01 01 45 14 57", {}),
    ("philips", V188, None, "06 01 00 1C 01 1A", DONE, {"keypad_lock": "free"}),
    ("philips", V188, None, "09 01 00 AC 10 03 01 00 B6", DONE, {"source": "Browser", "playlist": 0}),
    ("philips", V188, None, "05 01 00 AB AF", RESULT_15, {}),
    ("philips", V188 | {"volume": 77}, None, "06 01 00 56 01 50", RESULT_18, {"volume": 77}),
    ("philips", {"volume": 77}, None, "06 01 00 56 01 50", DONE, {"volume": 20}),
    ("philips", {"volume": 77}, None, "05 01 00 56 52", RESULT_18, {"volume": 77}),
    ("philips", {}, None, "05 01 00 19 1C", RESULT_15, {}),
    ("philips", {}, None, "09 01 00 22 01 02 01 22 0A", DONE, {"wall": [4, 3, 1]}),
    ("philips", {}, None, "06 01 00 82 06 83", "14 01 01 82 00 01 06" + b"020000000001".hex() + "92", {}),
    ("philips", {"fitted_sources": ["HDMI 1", "TV"]}, None, "05 01 00 AB AF", "08 01 01 AB 02 0D 22 8E", {}),
    ("philips", {"fitted_sources": ["HDMI 1"]}, None, "09 01 00 AC 10 03 01 00 B6", RESULT_18, {"source": "HDMI 1"}),
    ("philips", {}, None, "09 01 00 AC 10 03 01 00 B6", DONE, {"source": "Browser", "playlist": 3}),
    ("philips", {"source": "PDF", "playlist": 2}, None, "05 01 00 AD A9", "09 01 01 AD 17 02 01 00 B0", {}),
    ("philips", {}, None, "09 01 00 96 15 0C 1A 14 89", DONE, {"clock": "2026-12-21T00:00:00"}),
    ("philips", {"time_sync": True}, None, "09 01 00 96 15 0C 1A 14 89", RESULT_18, {"clock": "2024-01-01T00:00:00"}),
    ("philips", {}, None, BLUE_STRIPS, RESULT_18, {"led_strips": False}),
    ("philips", {"model": "10BDL4551T/00"}, None, BLUE_STRIPS, DONE, {"led_strips": True, "led_color": [0, 0, 255]}),
    ("philips", {"model": "10BDL4551T/00"}, None, DIM_STRIPS, RESULT_18, {"led_strips": False}),
    ("philips", {"model": "10BDL3051T"}, None, DIM_STRIPS, DONE, {"led_color": [0, 0, 128]}),
    ("philips", {}, None, "06 01 00 7B 01 7D", DONE, {"screen": False, "mute": True, "touch": False}),

    ("iiyama_lh", {}, None, "A6 01 00 00 00 0B 01 5A 20 07 1E 18 3C 16 03 00 FF", "21 01 00 00 04 01 00 02 27", {"schedules": {}}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 0B 01 5A 20 07 1E 18 3C 16 03 01 FE", A6_DONE, {}),
]
# fmt: on


@pytest.mark.parametrize(
    ("series", "state", "fault", "frame", "reply", "result"), EXCHANGES
)
async def test_exchange(wire, series, state, fault, frame, reply, result):
    line = wire(series, **state)
    if fault:
        setattr(line.faults, fault, True)
    await line.expect(frame, reply, wait=0.4)
    assert {key: line.state[key] for key in result} == result


async def test_a_samsung_shows_a_page_after_three_commands(wire):
    line = wire("samsung")
    for frame in (SET_ADDRESS, PLAY_VIA_LAUNCHER, SELECT_LAUNCHER):
        assert line.state["page"] is None
        await line.ask(frame)
    assert line.state["page"] == "http://a.b"


@pytest.mark.parametrize(
    ("keeps", "page"), [(False, "http://a.b"), (True, "http://old")]
)
async def test_a_running_launcher_may_keep_its_page(wire, keeps, page):
    line = wire("samsung", **LAUNCHER)
    line.faults.launcher_keeps_page = keeps
    await line.ask(SET_ADDRESS)
    assert line.state["page"] == page


async def test_a_network_port_outlasts_power_off_and_lags_power_on(wire):
    line = wire("samsung", lan=True)
    line.faults.answers_after_power_off = 60
    line.faults.port_gone_after_power_on = 30
    await line.ask(MDC_OFF, wait=59)
    await line.expect(MDC_POWER, "AA FF 01 03 41 11 00 55", wait=2)
    await line.expect(MDC_ON, "")
    line.display.wake_on_lan()
    await asyncio.sleep(29)
    await line.expect(MDC_POWER, "", wait=2)
    await line.expect(MDC_POWER, "AA FF 01 03 41 11 01 56")


@pytest.mark.usefixtures("socket_enabled")
async def test_a_port_that_outlasted_power_off_hangs_up():
    display = create_display("philips", lan=True)
    display.faults.answers_after_power_off = 0.05
    async with TcpPort(Bus([display], latency=0)) as port, asyncio.timeout(5):
        reader, writer = await asyncio.open_connection(port.host, port.port)
        writer.write(bytes.fromhex("06 01 00 18 01 1E 05 01 00 19 1D"))
        assert await reader.read() == bytes.fromhex(DONE + "06 01 01 19 01 1E")
        writer.close()
        await writer.wait_closed()


@pytest.mark.parametrize(
    ("series", "state", "port_is_open", "wakes"),
    [
        ("philips", {"power_save": "mode_3", "apm": "mode_1"}, False, True),
        ("philips", {"power_save": "mode_3", "eco_mode": "low_power"}, False, False),
        ("iiyama_lh", {"model": "LH5542UHS-B3", "power_save": "mode_2"}, False, True),
        ("iiyama_lh", {"model": "LH4352UHS-B1", "power_save": "mode_3"}, True, False),
        ("iiyama_lh", {"power_save": "mode_2"}, True, True),
        ("iiyama_lh", {"power_save": "mode_3"}, False, True),
    ],
)
async def test_settings_decide_what_wakes_it(wire, series, state, port_is_open, wakes):
    display = wire(series, lan=True, power=False, **state).display
    assert display.network_up is port_is_open
    display.wake_on_lan()
    assert display.state["power"] is wakes


async def test_a_philips_left_in_standby_by_a_power_cut_is_off_the_network(wire):
    line = wire("philips", lan=True, power_save="mode_3", power_on_mode="standby")
    display = line.display
    display.mains = False
    display.mains = True
    display.wake_on_lan()
    assert (display.network_up, display.state["power"]) == (False, False)
    display.wake()
    display.switch_off()
    assert display.network_up
