"""LG signage and hotel TVs: captures, commands, variants and traps.

The captures are from mvs90/lg_rs232_ip on a 75UH5F-HJ, JLDFACE/Symcon-LG on a 55VX1D-B,
and the device tests of AVISPL/dal-avdevices-monitors-lg-webos.
"""

# ruff: noqa: E501

import asyncio

import pytest

from simulator import Bus, create_display
from tests.simulator.conftest import Wire

OFF = {"power": False}
WALL = {"wall_enabled": True, "wall": [3, 2, 4]}
TWO_TIMERS = {"on_timers": ["mon_to_fri 07:30", "sun 09:00"]}
CAPTURED_STATE = {
    "model": "75UH5F-HJ", "temperature": 32, "operating_hours": 7210, "backlight": 75,
    "energy_saving": "minimum", "wake_on_lan": True, "power_on_mode": "on",
    "pm_mode": "network_ready", "wall": [2, 2, 1], "serial": "000AAAAAA000",
}  # fmt: skip
CAPTURES = {
    "ka 01 ff": "a 01 OK01x", "kd 01 ff": "d 01 OK00x", "xb 01 ff": "b 01 OK90x",
    "fv 01 ff": "v 01 OK3735554835462d484ax", "fz 01 ff": "z 01 OK041350x",
    "dn 01 ff": "n 01 OK20x", "dl 01 ff": "l 01 OK1c2ax", "mg 01 ff": "g 01 OK4bx",
    "kh 01 ff": "h 01 OK32x", "jq 01 ff": "q 01 OK01x", "dx 01 ff": "x 01 OK01x",
    "dy 01 ff": "y 01 OK01x", "fg 01 ff": "g 01 OK01x", "fw 01 ff": "w 01 OK01x",
    "tr 01 ff": "r 01 OK02x", "sv 01 02 ff": "v 01 OK0201x", "sv 01 03 ff": "v 01 OK0300x",
    "sn 01 0c ff": "n 01 OK0c05x", "sn 01 a3 ff": "n 01 OKa301x", "dw 01 ff": "w 01 NGffx",
    "sv 01 07 ff": "v 01 NG07ffx", "sn 01 c4 ff": "", "dz 01 ff": "z 01 OK000202x",
    "di 01 ff": "i 01 NGffx", "fy 01 ff": "y 01 OK000AAAAAA000x",
}  # fmt: skip

# State, faults, request, reply, and the state that follows.
# fmt: off
SETTERS = [
    ({}, {}, "kf 01 4D", "f 01 OK4dx", {"volume": 77}),
    ({}, {}, "kf 01 77", "f 01 NG77x", {"volume": 20}),
    ({}, {}, "kf 00 4d", "", {"volume": 77}),
    ({"answers_broadcasts": True}, {}, "kf 00 4d", "f 01 OK4dx", {"volume": 77}),
    ({}, {"no_sound": True}, "kf 01 4d", "f 01 NG4dx", {"volume": 20}),
    ({}, {}, "ke 01 00", "e 01 OK00x", {"mute": True}),
    ({}, {}, "kd 01 01", "d 01 OK01x", {"screen": False}),
    ({}, {}, "kk 01 33", "k 01 NG33x", {"sharpness": 25}),
    ({}, {}, "xu 01 d2", "u 01 OKd2x", {"color_temperature": 13000}),
    ({}, {"color_temperature_to_100": True}, "xu 01 d2", "u 01 NGd2x", {}),
    ({"energy_saving": "auto"}, {}, "mg 01 10", "g 01 NG10x", {"backlight": 80}),
    ({}, {}, "jq 01 05", "q 01 NG05x", {"screen": True}),
    ({}, {"older_model": True}, "jq 01 05", "q 01 OK05x", {"screen": False}),
    ({}, {}, "sn 01 0c 02", "n 01 OK0c02x", {"pm_mode": "screen_off"}),
    ({}, {}, "km 01 01", "m 01 OK01x", {"buttons_and_remote": False}),
    ({}, {}, "tp 01 01", "p 01 OK01x", {"remote_lock": "power_only"}),
    ({}, {"refuses_power_on_when_on": True}, "ka 01 01", "a 01 NG01x", {"power": True}),
    (OFF, {"silent_in_standby": True}, "ka 01 01", "a 01 OK01x", {"power": True}),
    ({}, {}, "xb 01 a1", "b 01 OKa1x", {"source": "HDMI 2", "pc_inputs": ["HDMI 2"]}),
    ({"pc_inputs": ["DVI"]}, {}, "xb 01 80", "b 01 OK80x", {"source": "DVI", "pc_inputs": []}),
    ({}, {"video_codes_only": True}, "xb 01 a1", "b 01 NGa1x", {"source": "HDMI 1"}),
    ({}, {"pc_codes_only": True}, "xb 01 91", "b 01 NG91x", {"source": "HDMI 1"}),
    ({}, {"select_source_codes": {"HDMI 3": b"\xa6"}}, "xb 01 92", "b 01 NG92x", {"source": "HDMI 1"}),
    ({}, {"select_source_codes": {"HDMI 3": b"\xa6"}}, "xb 01 a6", "b 01 OKa6x", {"source": "HDMI 3"}),
    ({}, {}, "dd 01 32", "d 01 OK32x", {"wall_enabled": True, "wall": [3, 2, 1]}),
    (WALL, {}, "dd 01 00", "d 01 OK00x", {"wall_enabled": False, "wall": [3, 2, 4]}),
    (WALL, {}, "di 01 07", "i 01 NG07x", {"wall": [3, 2, 4]}),
    ({}, {}, "fa 01 10 0c 15", "a 01 OK100c15x", {"clock": "2026-12-21T00:00:00"}),
    ({"time_sync": True}, {}, "fx 01 10 1e 00", "x 01 NG101e00x", {"clock": "2024-01-01T00:00:00"}),
    ({"time_sync": True}, {}, "fa 01 00 01", "a 01 OK0001x", {"time_sync": False}),
    ({"on_timers": ["sun 09:00"]}, {}, "fd 01 03 07 1e", "d 01 OK03071ex", TWO_TIMERS),
    ({"clock": ""}, {}, "fd 01 03 07 1e", "d 01 NG03071ex", {"on_timers": []}),
    ({"off_timers": ["daily 22:00"] * 7}, {}, "fe 01 03 07 1e", "e 01 NG03071ex", {}),
    ({}, {"timer_day_mask": True}, "fd 01 03 07 1e", "d 01 OK03071ex", {"on_timers": ["mon,tue 07:30"]}),
    (TWO_TIMERS, {}, "fd 01 e1 ff ff", "d 01 OKe1ffffx", {"on_timers": ["sun 09:00"]}),
    ({"volume": 77}, {}, "fk 01 02", "k 01 OK02x", {"volume": 20}),
    # With these, ff is not a query.
    ({}, {}, "dd 01 ff", "d 01 OKffx", {"wall_enabled": True, "wall": [15, 15, 1]}),
    ({}, {}, "mc 01 ff", "c 01 OKffx", {}),
    (TWO_TIMERS, {}, "fd 01 e0 ff ff", "d 01 OKe0ffffx", {"on_timers": []}),
]
# State, faults, request, reply.
QUERIES = [
    ({}, {}, "ka 02 ff", ""),
    (OFF, {}, "ka 01 ff", "a 01 OK00x"),
    (OFF, {}, "kf 01 ff", "f 01 NGffx"),
    (OFF, {"refusal_data_00": True}, "kf 01 ff", "f 01 NG00x"),
    (OFF, {"ignores_in_standby": True}, "kf 01 ff", ""),
    ({"asleep": True}, {}, "ka 01 ff", "a 01 OK09x"),
    ({}, {"ignores_unsupported": True}, "kr 01 ff", ""),
    ({}, {"playing_media": True}, "xb 01 ff", "b 01 NGffx"),
    ({}, {"reply_id_digits": 1}, "ka 01 ff", "a 1 OK01x"),
    ({}, {"reply_id_digits": 4, "other_hex_case": True}, "dl 001 ff", "l 0001 OK6FAx"),
    ({}, {"echo": True, "crlf": True}, "ka 01 ff", "ka 01 ff\r\r\na 01 OK01x\r\n"),
    ({}, {"older_model": True}, "fv 01 ff", "v 01 NGffx"),
    ({"source": "HDMI 3"}, {"select_source_codes": {"HDMI 3": b"\xa6"}}, "xb 01 ff", "b 01 OKa6x"),
    ({"pc_inputs": ["HDMI 1"]}, {"swapped_hdmi": True}, "xb 01 ff", "b 01 OK91x"),
    ({}, {"odd_source_codes": True}, "xb 01 ff", "b 01 OK9cx"),
    ({}, {"foreign_replies": 1}, "kf 01 ff", "f 63 OK11xf 01 OK14x"),
    ({}, {"corrupt_replies": 1}, "kf 01 ff", "f 01 OK\xf14x"),
    ({}, {"reports": True, "no_sound": True}, "kd 01 ff", "a 01 OK01xb 01 OK90xd 01 OK00x"),
    (WALL, {}, "dz 01 ff", "z 01 OK010302x"),
    (WALL, {"wall_state_rows_first": True}, "dz 01 ff", "z 01 OK010203x"),
    (TWO_TIMERS, {}, "fd 01 f1 ff ff", "d 01 OKf103071ex"),
    (TWO_TIMERS, {"timer_reply_lacks_slot": True}, "fd 01 f2 ff ff", "d 01 OK060900x"),
    (TWO_TIMERS, {}, "fd 01 f3 ff ff", "d 01 NGf3ffffx"),
]
# fmt: on


def connect(wire, state, faults, series="lg_signage"):
    line = wire(series, **state)
    for name, value in faults.items():
        setattr(line.faults, name, value)
    return line


async def expect(line, request, reply, wait=0.2):
    assert (await line.ask(f"{request}\r".encode(), wait)).decode("latin-1") == reply


async def test_captures(wire):
    line = connect(wire, CAPTURED_STATE, {"unsupported": {"fan"}})
    for request, reply in CAPTURES.items():
        await expect(line, request, reply)
    assert not line.display.writes


@pytest.mark.parametrize(("state", "faults", "frame", "reply", "result"), SETTERS)
async def test_setter(wire, state, faults, frame, reply, result):
    line = connect(wire, state, faults)
    await expect(line, frame, reply)
    assert {key: line.state[key] for key in result} == result
    assert list(line.display.writes) == [f"{frame}\r".encode()]


@pytest.mark.parametrize(("state", "faults", "frame", "reply"), QUERIES)
async def test_query(wire, state, faults, frame, reply):
    line = connect(wire, state, faults)
    await expect(line, frame, reply)
    assert not line.display.writes


async def test_a_chain_behind_a_network_port_is_addressed_in_hex(clock):
    behind = [create_display("lg_signage", number) for number in (10, 16, 1000)]
    line = Wire(Bus([create_display("lg_signage", lan=True), *behind]))
    await expect(line, "kf 10 4d", "f 10 OK4dx")
    await expect(line, "kf 3e8 05", "f 3e8 OK05x")
    assert [one.state["volume"] for one in behind] == [20, 77, 5]
    line.bus.close()


async def test_a_hotel_tv_has_a_tuner_and_no_model_or_pc_codes(wire):
    line = wire("lg_hotel_tv")
    await expect(line, "fv 01 ff", "v 01 NGffx")
    await expect(line, "xb 01 a0", "b 01 NGa0x")
    await expect(line, "xb 01 11", "b 01 OK11x")
    await expect(line, "xb 01 ff", "b 01 OK11x")
    assert line.state["source"] == "TV"


async def test_power_on_can_be_acknowledged_after_the_boot_and_its_delay(wire):
    line = connect(wire, OFF | {"power_on_delay": 10}, {"late_power_ack": True})
    await expect(line, "ka 01 01", "", wait=14)
    await expect(line, "ka 01 ff", "a 01 NGffxa 01 OK01x", wait=2)


@pytest.mark.parametrize(
    ("state", "port_is_open", "wakes"),
    [
        ({}, False, False),
        ({"pm_mode": "network_ready"}, False, False),
        ({"wake_on_lan": True}, False, True),
        ({"pm_mode": "network_ready", "wake_on_lan": True}, True, True),
    ],
)
async def test_settings_decide_what_wakes_it(wire, state, port_is_open, wakes):
    display = wire("lg_signage", lan=True, power=False, **state).display
    assert display.network_up is port_is_open
    display.wake_on_lan()
    assert display.state["power"] is wakes


async def test_a_dozing_network_answers_a_while_after_the_first_request(wire):
    state = OFF | {"lan": True, "pm_mode": "network_ready", "wake_on_lan": True}
    line = connect(wire, state, {"network_dozes": 5})
    await asyncio.sleep(60)
    await expect(line, "ka 01 01", "", wait=5.1)
    await expect(line, "ka 01 01", "a 01 OK01x")


async def test_a_binary_query_spoils_the_next_line_unless_a_cr_comes_first(wire):
    line = wire("lg_signage")
    line.bus.faults.keeps_stray_input = True
    for request, reply in (("ka 01 ff", ""), ("\rka 01 ff", "a 01 OK01x")):
        await line.expect("AA 11 01 00 12", b"", wait=60)
        await expect(line, request, reply)
