"""Samsung, Philips and iiyama LH: their commands, variants and traps."""

# ruff: noqa: E501

import asyncio

import pytest

from simulator import Bus, TcpPort, WakeListener, create_display
from tests.simulator.conftest import Wire, as_bytes

OFF = {"power": False}
V203 = {"protocol_version": "V2.03"}
DONE, UNKNOWN, NOT_NOW = "06 01 01 00 06 00", "06 01 01 00 15 13", "06 01 01 00 18 1E"
A6_DONE, A6_TOO_HIGH = "21 01 00 00 04 01 00 00 25", "21 01 00 00 04 01 00 01 24"
A6_REFUSED, A6_MALFORMED = "21 01 00 00 04 01 00 03 26", "21 01 00 00 04 01 00 04 21"
MDC_POWER, MDC_ON, MDC_IS_ON = (
    "AA 11 01 00 12",
    "AA 11 01 01 01 14",
    "AA FF 01 03 41 11 01 56",
)
MONDAYS = {"enabled": True, "on": "07:30", "off": None, "source": "HDMI 1", "days": ["mon"], "repeat": True}  # fmt: skip

# Series, state, fault, request, reply, and the state that follows.
# fmt: off
SETTERS = [
    ("samsung", {}, None, "AA 12 01 01 4D 61", "AA FF 01 03 41 12 4D A3", {"volume": 77}),
    ("samsung", {}, None, "AA 12 01 01 65 79", "AA FF 01 03 4E 12 01 64", {"volume": 20}),
    ("samsung", {}, "no_sound", "AA 12 01 01 4D 61", "AA FF 01 03 4E 12 01 64", {"volume": 20}),
    ("samsung", {}, "wrong_checksum", "AA 12 01 01 4D 61", "AA FF 01 03 41 12 4D A2", {"volume": 77}),
    # A query that is padded with one data byte is power-off.
    ("samsung", {}, None, "AA 11 01 01 00 13", "AA FF 01 03 41 11 00 55", OFF),
    ("samsung", OFF, None, "AA 11 FE 01 01 11", "", {"power": True}),
    ("samsung", OFF, None, "AA 11 01 01 02 15", "AA FF 01 03 4E 11 01 63", OFF),
    ("samsung", OFF, None, "AA 36 01 01 00 38", "AA FF 01 03 41 36 00 7A", {"remote_control": False}),
    ("samsung", {}, None, "AA 14 01 01 22 38", "AA FF 01 03 4E 14 01 66", {"source": "HDMI 1"}),
    ("samsung", {}, None, "AA 28 01 01 33 5D", "AA FF 01 03 4E 28 01 7A", {"hue": 50}),
    ("samsung", {}, "swapped_screen", "AA F9 01 01 00 FB", "AA FF 01 03 41 F9 00 3D", {"screen": False}),
    ("samsung", {"lamp_schedule": True}, None, "AA 58 01 01 0A 64", "AA FF 01 03 41 58 0A A6", {"backlight": 10, "lamp_schedule": False}),
    ("samsung", {"wall_enabled": True}, None, "AA 15 01 01 0B 22", "AA FF 01 03 4E 15 01 67", {"aspect_ratio": "16_9"}),
    ("samsung", {}, "aspect_follows_signal", "AA 15 01 01 18 2F", "AA FF 01 03 4E 15 01 67", {"aspect_ratio": "16_9"}),
    ("samsung", {}, None, "AA 89 01 02 32 04 C2", "AA FF 01 03 4E 89 01 DB", {"wall": [1, 1, 1]}),
    ("samsung", {}, "wall_mode_needs_wall", "AA 5C 01 01 01 5F", "AA FF 01 03 4E 5C 01 AE", {"wall_mode": "natural"}),
    ("samsung", {}, None, "AA C5 01 08 15 04 1E 00 0C 07 EA 00 02", "AA FF 01 0A 41 C5 15 04 1E 00 0C 07 EA 00 44", {"clock": "2026-12-21T16:30:00"}),
    ("samsung", {"volume": 77}, None, "AA 9F 01 01 03 A4", "AA FF 01 03 41 9F 03 E6", {"volume": 20}),
    ("samsung", {}, None, "AA 8F 01 01 02 93", "AA FF 01 03 41 8F 02 D5", {"fan_stopped": True}),
    ("samsung", {}, None, "AA FE 01 02 51 00 52", "AA FF 01 04 41 FE 51 00 94", {"screen": False}),
    ("philips", {}, None, "07 01 00 44 4D 4D 42", DONE, {"volume": 77, "line_out_volume": 77}),
    ("philips", {}, None, "06 01 00 44 4D 0E", NOT_NOW, {"volume": 20}),
    ("philips", {}, "one_volume_byte", "06 01 00 44 4D 0E", DONE, {"volume": 77}),
    ("philips", {}, "one_volume_byte", "07 01 00 44 4D 4D 42", NOT_NOW, {"volume": 20}),
    ("philips", {}, "phoenix_ranges", "07 01 00 44 4D 4D 42", NOT_NOW, {"volume": 20}),
    ("philips", {}, "phoenix_ranges", "07 01 00 42 F8 08 B4", DONE, {"treble": -8, "bass": 8}),
    ("philips", OFF, None, "07 01 00 44 4D 4D 42", NOT_NOW, {"volume": 20}),
    ("philips", {}, None, "07 00 00 44 4D 4D 43", "", {"volume": 77}),
    ("philips", {}, None, "07 01 00 41 01 02 44", DONE, {"volume": 21, "line_out_volume": 20}),
    ("philips", {}, "volume_step_lacks_keep", "07 01 00 41 01 02 44", NOT_NOW, {"volume": 20}),
    ("philips", {}, None, "06 01 00 72 01 74", DONE, {"screen": False}),
    ("philips", {"protocol_version": "V2.00"}, None, "06 01 00 72 01 74", UNKNOWN, {"screen": True}),
    ("philips", {}, None, "0C 01 00 32 0A FF FF FF FF FF FF 35", DONE, {"brightness": 10, "contrast": 50}),
    ("philips", {"protocol_version": "V2.03"}, None, "0C 01 00 32 0A FF FF FF FF FF FF 35", NOT_NOW, {"brightness": 50}),
    ("philips", V203, None, "09 01 00 22 01 02 04 08 25", DONE, {"wall_enabled": True, "wall": [3, 2, 4]}),
    ("philips", V203, "zero_bezel", "09 01 00 22 01 01 00 12 38", DONE, {"bezel_compensation": True, "wall": [3, 2, 1]}),
    ("philips", {}, None, "07 01 00 86 10 1E 8E", DONE, {"clock": "2024-01-01T16:30:00"}),
    ("philips", {"time_sync": True}, None, "07 01 00 86 10 1E 8E", NOT_NOW, {"clock": "2024-01-01T00:00:00"}),
    ("philips", V203, None, "0C 01 00 5A 21 07 1E 18 3C 0D 03 45", DONE, {"schedules": {"2": MONDAYS}}),
    ("philips", V203, "schedule_playlist", "0C 01 00 5A 21 07 1E 18 3C 0D 03 45", NOT_NOW, {"schedules": {}}),
    ("philips", {}, None, "07 01 00 FE 0D 00 F5", DONE, {"mute": True}),
    ("philips", {}, None, "06 01 00 61 00 66", DONE, {"fan_mode": "off"}),
    # 56 with no data looks like a query, and is the factory reset.
    ("philips", V203 | {"volume": 77}, None, "05 01 00 56 52", DONE, {"volume": 20}),
    # So is "volume 86" without the group byte, for a display in group 68.
    ("philips", V203 | {"volume": 77, "group": 68}, None, "05 01 44 56 16", "", {"volume": 20}),
    ("philips", {}, "no_group_byte", "06 01 44 56 56 43", "05 01 00 06 02", {"volume": 86}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 05 01 44 4D 4D E7", A6_DONE, {"volume": 77}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 04 01 44 4D AB", A6_MALFORMED, {"volume": 20}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 04 01 72 01 D1", A6_REFUSED, {"screen": True}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 05 01 42 32 32 E1", A6_TOO_HIGH, {"treble": 5}),
    ("iiyama_lh", {}, "tone_to_100", "A6 01 00 00 00 05 01 42 32 32 E1", A6_DONE, {"treble": 50}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 0B 01 5A 21 07 1E 18 3C 0D 03 00 E5", A6_DONE, {"schedules": {"2": MONDAYS | {"playlist": 0}}}),
    # A Hisense E's picture group, and its schedule for every Monday.
    ("iiyama_lh", {}, None, "A6 01 00 00 00 0A 01 32 03 20 20 01 01 01 01 9D", A6_DONE, {"brightness": 3, "saturation": 32}),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 0C 01 5A 51 0D 00 0D 05 06 A0 00 32 30", A6_DONE, {"schedules": {"5": {"enabled": True, "on": "13:00", "off": "13:05", "source": "HDMI 2", "days": ["fri", "sun"], "repeat": False, "playlist": 0}}}),
]
# Series, state, fault, request, reply.
QUERIES = [
    ("samsung", {}, None, "AA 12 01 00 14", ""),
    ("samsung", {}, None, "AA 12 00 00 12", ""),
    ("samsung", {}, None, "AA 9F 01 00 A0", "AA FF 01 03 4E 9F 01 F1"),
    ("samsung", {}, None, "AA C6 01 01 99 61", "AA FF 01 03 4E C6 01 18"),
    ("samsung", OFF, "silent_in_standby", MDC_POWER, ""),
    ("samsung", {}, "no_sound", "AA 00 01 00 01", "AA FF 01 09 41 00 01 FF FF 21 01 00 00 6B"),
    ("samsung", {}, "signal_source_codes", "AA 14 01 00 15", "AA FF 01 03 41 14 22 7A"),
    ("samsung", {}, "odd_source_codes", "AA 14 01 00 15", "AA FF 01 03 41 14 A1 F9"),
    ("samsung", {"source": "MagicInfo", "overheating": True}, None, "AA 0D 01 00 0E", "AA FF 01 08 41 0D 00 01 00 02 26 00 7F"),
    ("samsung", OFF, None, "AA 0D 01 00 0E", "AA FF 01 03 4E 0D 01 5F"),
    ("samsung", OFF, "false_faults_in_standby", "AA 0D 01 00 0E", "AA FF 01 08 41 0D 01 01 01 01 26 01 81"),
    ("samsung", {"operating_hours": 20000}, "three_byte_hours", "AA 83 01 00 84", "AA FF 01 05 41 83 01 D4 C0 5E"),
    ("samsung", {"serial": "0" * 15}, "long_serial", "AA 0B 01 00 0C", "AA FF 01 14 41 0B" + " 30" * 15 + " 01 02 03 36"),
    ("samsung", {}, "old_clock", "AA C5 01 00 C6", "AA FF 01 03 4E C5 01 17"),
    ("philips", V203, None, "05 01 00 19 1C", NOT_NOW),
    ("philips", {}, None, "05 02 00 19 1E", ""),
    ("philips", {"group": 0}, None, "05 01 00 19 1D", "06 01 00 19 02 1C"),
    ("philips", {}, "no_group_byte", "04 01 19 1C", "05 01 19 02 1F"),
    ("philips", V203, "no_group_byte", "05 01 00 19 1D", "05 01 00 15 11"),
    ("philips", OFF, None, "05 01 00 45 41", NOT_NOW),
    ("philips", {}, None, "05 01 00 45 41", "07 01 01 45 14 14 42"),
    ("philips", {}, "one_volume_byte", "05 01 00 45 41", "06 01 01 45 14 57"),
    ("philips", {}, None, "05 01 00 71 75", "06 01 01 71 00 77"),
    ("philips", {}, None, "05 01 00 AD A9", "09 01 01 AD 0D 00 01 00 A8"),
    ("philips", {"model": "BDL"}, None, "06 01 00 A1 00 A6", "08 01 01 A1 42 44 4C E3"),
    ("philips", V203 | {"wall": [3, 2, 4]}, None, "05 01 00 23 27", "09 01 01 23 00 00 04 08 26"),
    ("philips", {"clock": "2026-12-21T16:30:00"}, None, "05 01 00 87 83", "07 01 01 87 10 1E 8E"),
    ("philips", V203 | {"schedules": {"2": MONDAYS}}, None, "06 01 00 5B 02 5E", "0C 01 01 5B 01 07 1E 18 3C 0D 03 65"),
    ("iiyama_lh", OFF, None, "A6 01 00 00 00 03 01 45 E0", A6_REFUSED),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 03 01 33 96", "21 01 00 00 0A 01 33 32 32 32 32 32 32 01 19"),
    ("iiyama_lh", {}, None, "A6 01 00 00 00 04 01 5B 01 F8", "21 01 00 00 0B 01 5B 00 18 3C 18 3C 00 00 00 71"),
    ("philips_a6", {}, None, "A6 01 00 00 00 03 01 AD 08", "21 01 00 00 07 01 AD 06 02 01 00 8E"),
    ("hisense_e", {}, None, "A6 01 00 00 00 04 01 A1 00 03", A6_REFUSED),
]
# fmt: on


@pytest.mark.parametrize(
    ("series", "state", "fault", "frame", "reply", "result"), SETTERS
)
async def test_setter(wire, series, state, fault, frame, reply, result):
    line = wire(series, **state)
    if fault:
        setattr(line.faults, fault, True)
    await line.expect(frame, reply)
    assert {key: line.state[key] for key in result} == result
    assert list(line.display.writes) == [as_bytes(frame)]


@pytest.mark.parametrize(("series", "state", "fault", "frame", "reply"), QUERIES)
async def test_query(wire, series, state, fault, frame, reply):
    line = wire(series, **state)
    if fault:
        setattr(line.faults, fault, True)
    await line.expect(frame, reply)
    assert not line.display.writes


async def test_samsung_id_0_is_one_display_of_a_chain(wire):
    line = wire("samsung", ids=[0, 1])
    await line.expect("AA 11 00 01 00 12", "AA FF 00 03 41 11 00 54")
    assert [one.state["power"] for one in line.bus.displays] == [False, True]


async def test_a_samsung_refuses_until_it_has_booted(wire):
    line = wire("samsung", power=False)
    await line.expect(MDC_ON, MDC_IS_ON)
    await line.expect(MDC_POWER, "AA FF 01 03 4E 11 01 63", wait=5)
    await line.expect(MDC_POWER, MDC_IS_ON)


@pytest.mark.parametrize(
    ("lan", "frame", "reply"),
    [
        (False, "AA 1D 01 01 01 20", "AA FF 01 03 41 1D 01 62"),
        (True, "AA 1D 01 01 00 1F", "AA FF 01 03 41 1D 00 61"),
        (True, "AA 1B 01 02 85 00 A3", "AA FF 01 04 41 1B 85 00 E5"),
    ],
)
async def test_a_samsung_can_be_told_to_cut_its_link(wire, lan, frame, reply):
    line = wire("samsung", lan=lan)
    await line.expect(frame, reply)
    await line.expect(MDC_POWER, "")


@pytest.mark.usefixtures("socket_enabled")
async def test_a_connection_can_go_stale_at_power_on():
    display = create_display(
        "samsung", lan=True, boot_time=0, power=False, network_standby=True
    )
    display.faults.stale_link_after_boot = True
    async with TcpPort(Bus([display], latency=0)) as port, asyncio.timeout(5):
        reader, writer = await asyncio.open_connection(port.host, port.port)
        writer.write(as_bytes(MDC_ON))
        assert await reader.readexactly(8) == as_bytes(MDC_IS_ON)
        while port.connected:  # noqa: ASYNC110
            await asyncio.sleep(0.002)
        assert not reader.at_eof()
        writer.close()
        await writer.wait_closed()


async def test_the_philips_key_command_calibrates_older_firmware(wire):
    line = wire("philips", protocol_version="V2.03")
    await line.expect("07 01 00 FE 0D 00 F5", DONE)
    assert (list(line.display.events), line.state["mute"]) == (
        ["color_calibration"],
        False,
    )


async def test_a_philips_can_be_told_to_change_its_id(wire):
    line = wire("philips")
    await line.ask("06 01 00 69 02 6C")
    await line.expect("05 01 00 19 1D", "")
    await line.expect("05 02 00 19 1E", "06 02 01 19 02 1E")


async def test_a_philips_passes_lan_requests_down_its_chain_once_routed(clock):
    line = Wire(
        Bus([create_display("philips", lan=True), create_display("philips", 2)])
    )
    await line.expect("05 02 00 19 1E", "")
    await line.expect("06 01 00 9B 01 9D", DONE)
    await line.expect("05 02 00 19 1E", "06 02 01 19 02 1E")
    line.bus.close()


@pytest.mark.parametrize(
    ("state", "port_is_open", "wakes"),
    [
        ({}, False, True),
        ({"power_save": "mode_3"}, True, True),
        ({"apm": "mode_1"}, False, True),
        ({"apm": "mode_2"}, True, False),
        ({"wake_on_lan": False}, False, False),
    ],
)
async def test_philips_standby_settings(wire, state, port_is_open, wakes):
    display = wire("philips", lan=True, power=False, **state).display
    assert display.network_up is port_is_open
    display.wake_on_lan()
    assert display.state["power"] is wakes


async def test_a_magic_packet_may_need_padding_and_then_a_power_on(wire):
    line = wire("iiyama_lh", lan=True, power=False)
    line.faults.wol_needs_padding = line.faults.wol_wakes_network_only = True
    listener = WakeListener([line.display])
    packet = b"\xff" * 6 + bytes.fromhex("020000000001") * 16
    power_on = "A6 01 00 00 00 04 01 18 02 B8"
    listener.receive(packet)
    await line.expect(power_on, "")
    listener.receive(packet + bytes(24))
    assert not line.state["power"]
    await line.expect(power_on, A6_DONE)
    assert line.state["power"]
