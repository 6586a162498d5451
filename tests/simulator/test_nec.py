"""The generations of NEC MultiSync: captures, commands, variants and traps.

The captures are from PepperDash/epi-nec-display on an M551, the tables of
Dartmouth-OpenAV/microservice-nec-display, an Extron driver and a small web controller.
"""

# ruff: noqa: E501

import asyncio
from functools import reduce
from operator import xor

import pytest

from simulator import Bus, create_display
from tests.simulator.conftest import Wire

OFF = {"power": False}
NULL = "B BE"
POWER, IS_ON, IS_OFF = "A 01D6", "B 0200D60000040001", "B 0200D60000040004"
WEEKDAYS = {"source": "HDMI 1", "days": ["mon", "tue", "wed", "thu", "fri"], "every_day": False, "repeat": True, "enabled": True, "picture_mode": None}  # fmt: skip
PAIRED, EVENT = "01071E1300111F0600" + "00" * 7, "0102071E111F0600640D2000000000"

# Series, state, faults, and the header, message and checksum of a request and its reply.
# fmt: off
CAPTURES = [
    ("nec", OFF, {}, "0A0A06 01d6 54", "00AB12 0200D60000040004 71"),
    ("nec", OFF, {}, "0A0A0C C203D60001 73", "00AB0E 00C203D60001 76"),
    ("nec", {}, {}, "0A0A06 01d6 54", "00AB04 BE 01"),
    ("nec", {}, {"wrong_length": True}, "0A0A06 01D6 74", "00AB12 0200D6000001 70"),
    ("nec", {}, {"kind_01": True}, "0A0C06 00D6 77", "00AD12 0000D60100040001 71"),
    ("nec", OFF, {}, "0A0C06 00D6 77", "00AD12 0000D60000040004 75"),
    ("nec_g3", {}, {}, "0A0C06 0060 03", "00AD12 0000600000800011 09"),
    ("nec", {"fitted_sources": ["HDMI 1", "HDMI 3"]}, {}, "0A0E0A 00600011 72", "00AF12 0000600000820011 09"),
    ("nec", {}, {}, "0A0E0A 0062004D 00", "00AF12 000062000064004D 73"),
    ("nec", {}, {}, "0A0C06 008D 79", "00AD12 00008D0000020002 7B"),
    ("nec", {}, {}, "0A0E0A 008D0002 0A", "00AF12 00008D0000020002 79"),
    ("nec_g3", {}, {}, "0A0C06 10B6 70", "00AD12 0010B60000020002 72"),
    # These two follow from the format: the checksum is CR, and ID 12 is not there.
    ("nec", {"volume": 72}, {}, "0A0C06 0062 01", "00AD12 0000620000640048 0D"),
    ("nec", {}, {}, "0L0A06 01D6 79", ""),
]
# Series, state, faults, request, reply, and the state that follows.
SETTERS = [
    ("nec", {}, {}, "E 008C0032", "F 00008C00000A0032", {"sharpness": 10}),
    ("nec_g1", {}, {}, "E 008C0032", "F 00008C0000520032", {"sharpness": 50}),
    ("nec", {}, {}, "E 0054004A", "F 00005400004A004A", {"color_temperature": 10000}),
    ("nec", {}, {}, "E 10B60001", "F 0010B60000020001", {"screen": False}),
    ("nec_g1", {}, {}, "E 10B60001", "F 0110B60000640001", {"screen": True}),
    ("nec", {"mute": True}, {}, "E 008D0000", "F 01008D0000640000", {"mute": True}),
    ("nec_g3", {"mute": True}, {}, "E 008D0000", "F 00008D0000020000", {"mute": False}),
    ("nec", {}, {"no_sound": True}, "E 0062004D", "F 010062000064004D", {"volume": 20}),
    ("nec", OFF, {}, "E 0062004D", "F 010062000064004D", {"volume": 20}),
    ("nec", {"spectraview": True}, {}, "E 00100005", "F 0100100000640005", {"backlight": 80}),
    ("nec_g1", {"source": "VGA"}, {}, "E 00600004", "F 0000600000110004", {"source": "HDMI 1"}),
    ("nec_g3", {}, {}, "E 00600004", "F 0000600000800004", {"source": "DVI 2"}),
    ("nec_g3", {}, {}, "E 00600082", "F 0100600000640082", {"source": "HDMI 1"}),
    ("nec_g3", {}, {}, "E 11060082", "F 0011060000830082", {"source": "HDMI 3"}),
    ("nec", {}, {"ignores_bad_values": True}, "E 00600003", "F 0000600000880003", {"source": "HDMI 1"}),
    ("nec", {}, {"select_source_codes": {"HDMI 3": b"\x13"}}, "E 00600013", "F 0000600000880013", {"source": "HDMI 3"}),
    ("nec_g3", {}, {}, "E 023F0004", "F 00023F0000040004", {"remote_lock": "locked"}),
    ("nec", {"remote_lock": "locked"}, {}, "A CA3300020000000000", "B CB3300", {"keypad_lock": "locked", "remote_lock": "free"}),
    ("nec", {"wall": [3, 2, 1]}, {}, "E 02D20009", "F 0002D20000060009", {"wall": [3, 2, 6]}),
    ("nec", {}, {}, "E 02D30002", "F 0002D30000020002", {"wall_enabled": True}),
    ("nec", {}, {}, "A C210001B03", "B C310001B", {"mute": True}),
    ("nec", {}, {"long_key_reply": True}, "A C210001B03", "B 00C210001B03", {"mute": True}),
    ("nec", {}, {}, "A C2121A0C1501101E00", "B C312001A0C1501101E00", {"clock": "2026-12-21T16:30:00"}),
    ("nec", {}, {}, "A C2121A0C1500101E00", "B C312011A0C1500101E00", {"clock": "2024-01-01T00:00:00"}),
    ("nec_g3", {}, {}, f"A C222{PAIRED}", f"B C32200{PAIRED}", {"schedules": {"2": WEEKDAYS | {"on": "07:30", "off": "19:00"}}}),
    ("nec", {}, {}, f"A C222{PAIRED}", NULL, {"schedules": {}}),
    ("nec", {}, {}, f"A C23E{EVENT}", f"B C33E00{EVENT}", {"schedules": {"2": WEEKDAYS | {"event": "off", "on": None, "off": "07:30", "date": None, "order": 0}}}),
    ("nec", {}, {}, "A 0C", "B 000C", {}),
    ("nec", {}, {}, "E 02780001", "F 0002780000030001", {}),
    ("nec", {"volume": 77}, {}, "E 02CB0001", "F 0002CB00FFFF0001", {"volume": 20}),
    ("nec", {"volume": 77}, {}, "E 00040001", "F 00000400FFFF0001", {"volume": 20}),
    ("nec", {"volume": 77, "contrast": 1}, {}, "E 02CB0002", "F 0002CB00FFFF0002", {"volume": 77, "contrast": 50}),
    ("nec", {}, {}, "C 02CB", "D 0102CB0000640001", {}),
    ("nec", {}, {}, "E 103E0002", "F 00103E0000020002", {"control_link": "lan"}),
]
# Series, state, faults, request, reply.
QUERIES = [
    ("nec", {"asleep": True}, {}, POWER, "B 0200D60000040002"),
    ("nec", {"control_link": "lan"}, {}, POWER, ""),
    ("nec", OFF, {}, "C 0060", "D 0000600000880011"),
    ("nec", OFF, {}, "A C217", NULL),
    ("nec", {}, {"odd_source_codes": True}, "C 0060", "D 0000600000880051"),
    ("nec", {}, {"other_hex_case": True}, "C 008D", "D 00008d0000020002"),
    ("nec", {}, {}, "C 0279", "D 0102790000640001"),
    ("nec", {"operating_hours": 40000}, {}, "C 00FF", "D 0000FF00FFFFFFFF"),
    ("nec", {"signal": False, "other_fans": ["fault"]}, {}, "A B1", "B A181B0"),
    ("nec_g1", {"signal": False}, {}, "A B1", "B A100"),
    ("nec", {}, {}, "A C217", "B C3174D353531000000"),
    ("nec", {}, {}, "A CA0200", "B CB020000R2.401"),
    ("nec", {}, {}, "A C22000", "B C32000020000000001"),
    ("nec", {}, {}, "A C22A02", NULL),
    ("nec_g3", {}, {}, "A C22A02", "B C32A000204020000000001"),
    ("nec", {}, {}, "A CA0F00", NULL),
    ("nec_m751", {"fitted_sources": ["HDMI 1", "USB-C"]}, {}, "A CA0F00", "B CB0F0000021189"),
    ("nec", {"remote_lock": "locked"}, {}, "A CA32", "B CB3201020000000000"),
    ("nec", {}, {}, "A C23D0A", NULL),
    ("nec_m751", {}, {}, "A C23D0D", "B C33D0D01183C00000000640D2000000000"),
    ("nec", {}, {"other_schedules": True}, "A C22100", "B C32100183C183C" + "00" * 11),
]
# fmt: on


def captured(text):
    """Frame a header, a message and a checksum."""
    if not text:
        return b""
    header, message, check = text.split()
    return f"\x01{header}\x02{message}\x03".encode() + bytes.fromhex(check) + b"\r"


def framed(text, route="0A0"):
    """Frame a type letter and a message, by the format rule."""
    if not text:
        return b""
    kind, message = text.split()
    body = f"{route}{kind}{len(message) + 2:02X}\x02{message}\x03".encode("latin-1")
    return b"\x01" + body + bytes([reduce(xor, body)]) + b"\r"


async def expect(line, request, reply, wait=0.3):
    assert await line.ask(framed(request), wait) == framed(reply, "00A")


def connect(wire, series, state, faults):
    line = wire(series, **state)
    for name, value in faults.items():
        setattr(line.faults, name, value)
    return line


@pytest.mark.parametrize(("series", "state", "faults", "frame", "reply"), CAPTURES)
async def test_capture(wire, series, state, faults, frame, reply):
    await connect(wire, series, state, faults).expect(captured(frame), captured(reply))


@pytest.mark.parametrize(
    ("series", "state", "faults", "frame", "reply", "result"), SETTERS
)
async def test_setter(wire, series, state, faults, frame, reply, result):
    line = connect(wire, series, state, faults)
    await expect(line, frame, reply)
    assert {key: line.state[key] for key in result} == result
    assert list(line.display.writes) == [framed(frame)]


@pytest.mark.parametrize(("series", "state", "faults", "frame", "reply"), QUERIES)
async def test_query(wire, series, state, faults, frame, reply):
    line = connect(wire, series, state, faults)
    await expect(line, frame, reply)
    assert not line.display.writes


async def test_a_reading_is_of_whichever_sensor_was_selected_last(wire):
    line = connect(wire, "nec", {"temperature": -5.5}, {"selectors_move": True})
    await line.ask(framed("E 02780001"))
    await expect(line, "C 0279", "D 00027900FFFFFFF5")
    await expect(line, "C 0279", "D 00027900FFFF0058")


@pytest.mark.parametrize(("silent", "reply"), [(False, NULL), (True, "")])
async def test_it_is_busy_after_power_and_after_a_source_change(wire, silent, reply):
    faults = {
        "busy_after_power": 15,
        "busy_after_source": 10,
        "silent_when_busy": silent,
    }
    line = connect(wire, "nec", {}, faults)
    await expect(line, "E 00600012", "F 0000600000880012", wait=9)
    await expect(line, "A C203D60004", reply, wait=2)
    await expect(line, "A C203D60004", "B 00C203D60004", wait=14)
    await expect(line, POWER, reply, wait=2)
    await expect(line, POWER, IS_OFF)


async def test_a_request_can_come_too_soon(wire):
    line = connect(wire, "nec_g1", {}, {"busy_after_request": 0.6})
    for reply in (IS_ON, NULL, IS_ON):
        await expect(line, POWER, reply, wait=0.4)


async def test_each_display_answers_a_broadcast_or_its_group(wire):
    line = wire("nec", ids=[1, 2, 100])
    _, second, last = line.bus.displays
    second.state["answers_broadcasts"] = False
    last.state["groups"] = ["B"]
    done = "B 00C203D60004"
    await line.expect(framed(POWER, "020"), framed(IS_ON, "00\xa4"))
    await line.expect(
        framed("A C203D60004", "0*0"), framed(done, "00A") + framed(done, "00\xa4")
    )
    assert not any(one.state["power"] for one in line.bus.displays)


async def test_an_m751_passes_requests_on_only_with_command_transfer(clock):
    line = Wire(Bus([create_display("nec_m751", lan=True), create_display("nec", 2)]))
    await line.expect(framed(POWER, "0B0"), framed(IS_ON, "00B"))
    await line.ask(framed("E 114F0001"))
    await line.expect(framed(POWER, "0B0"), b"")
    line.bus.close()


@pytest.mark.parametrize(
    ("series", "frame"),
    [("nec_g1", "E 029A0002"), ("nec_g3", "E 10D30001"), ("nec", "E 11EE0001")],
)
async def test_without_lan_power_nothing_on_the_network_wakes_it(wire, series, frame):
    line = wire(series, lan=True)
    await line.ask(framed(frame) + framed("A C203D60004"))
    line.display.wake_on_lan()
    await expect(line, "A C203D60001", "")
    assert not line.state["power"]


@pytest.mark.parametrize(
    ("foreign", "pause", "reply"),
    [
        ("AA 11 01 00 12", 9, ""),
        ("AA 11 01 00 12", 11, IS_ON),
        ("AA 11 00 00 11", 2, IS_ON),
    ],
)
async def test_a_stray_01_spoils_a_frame_for_ten_seconds(wire, foreign, pause, reply):
    line = wire("nec")
    line.bus.faults.keeps_stray_input = True
    line.bus.write(bytes.fromhex(foreign))
    await asyncio.sleep(pause)
    await expect(line, POWER, reply)
    await expect(line, POWER, IS_ON)


@pytest.mark.parametrize("fault", ["wrong_checksum", "corrupt_replies"])
async def test_a_damaged_reply_fails_its_checksum(wire, fault):
    reply = await connect(wire, "nec", {}, {fault: True}).ask(framed(POWER))
    assert len(reply) == len(framed(IS_ON))
    assert reduce(xor, reply[1:-1])
