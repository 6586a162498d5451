"""The simulated displays answer the guides' own bytes."""

# ruff: noqa: E501

import pytest

from simulator import SERIES, create_display


def ask(display, request: str | bytes) -> bytes | None:
    frame = bytes.fromhex(request) if isinstance(request, str) else request
    assert display.framing.pattern.fullmatch(frame)
    reply = display.handle(display.framing.parse(frame))
    display.close()
    return display.encode(reply) if reply else None


def as_bytes(reply: str | bytes | None) -> bytes | None:
    return bytes.fromhex(reply) if isinstance(reply, str) else reply


E_DONE = "21 01 00 00 04 01 00 00 25"
STATUS = "DDFF0006C128000001EEBBCC"
MODEL = "DDFF0006C1FE0002013ABBCC"
SOURCE = "DDFF0006C11A000001DCBBCC"

# fmt: off
SETTERS = [
    ("hisense_dm", "DDFF0007C1270000012DCDBBCC", "ABAB0007C1270000012DCDCDCD", "volume", 45),
    ("hisense_dm", "DDFF0007C10800000110DFBBCC", "ABAB0007C10800000110DFCDCD", "source", "HDMI 3"),
    ("hisense_dm", "DDFF0009C10A000001030406C2BBCC", "ABAB0009C10A000001030406C2CDCD", "wall", [3, 4, 6]),
    ("hisense_dm", "DDFF0009C11C000001170102C1BBCC", "ABAB0009C11C000001170102C1CDCD", "clock", "2023-01-02T00:00:00"),
    ("hisense_dm", "DDFF0009C11C000001170D02CDBBCC", "ABAB0009C11C000001FFFFFF2ACDCD", "clock", "2024-01-01T00:00:00"),
    ("hisense_m", "DDFF0009C13E00000101090AF5BBCC", "ABAB0009C13E00000101090AF5CDCD", "schedules", {"1": {"on": "09:10", "off": None}}),
    ("hisense_m", "DDFF0007C13400000100F3BBCC", "ABAB0007C13400000100F3CDCD", "auto_backlight", True),
    ("hisense_wr", "DDFF0007C13100000101F7BBCC", "ABAB0007C13100000101F7CDCD", "screen", False),
    ("hisense_bm", "DDFF0007C13C00000102F9BBCC", "ABAB0007C13C00000102F9CDCD", "power_on_delay", 20),
    ("hisense_e", "A6010000000401444DAB", E_DONE, "volume", 77),
    ("hisense_e", "A60100000004014465 83", "210100000401000124", "volume", 20),
    ("hisense_e", "A6010000000401444DAA", "210100000401000421", "volume", 20),
    ("hisense_e", "A601000000090132 032020010101 9F", E_DONE, "color_temperature", "cool"),
    ("hisense_e", "A601000000050142 0000 E1", E_DONE, "balance", -50),
    ("benq", b"801s$076\r", b"401+\r", "brightness", 76),
    ("benq", b"801s$176\r", b"401-\r", "brightness", 50),
    ("benq", b"801sB000\r", b"401+\r", "remote_control", False),
    ("lumien", b":01SB001\r", b"401+\r", "remote_control", False),
    ("lumien", b":01S1-03\r", b"401+\r", "treble", -3),
    ("lumien", "3A30315347 01 01000000000000 011918 011A1A 00 0D", b"401+\r", "schedules", {"1": {"on": "09:08", "off": "10:10", "days": ["sun"]}}),
]
QUERIES = [
    ("hisense_dm", {}, STATUS, "ABAB000CC128000001 14 0505 00 00 01 F1CDCD"),
    ("hisense_dm", {"power": False}, STATUS, "ABAB000CC128000001 00 0000 FF 00 00 1BCDCD"),
    ("hisense_dm", {"power": False}, SOURCE, None),
    ("hisense_dm", {}, "DDFF0006C132000101F5BBCC", "ABAB0007C13200010101F5CDCD"),
    ("hisense_dm", {}, "DDFF0006C11B000001DDBBCC", "ABAB0009C11B000001180809CBCDCD"),
    ("hisense_m", {}, MODEL, None),
    ("hisense_m", {"backlight": 32}, "DDFF0006C13E000001F8BBCC", "ABAB0008C13E0000010620D0CDCD"),
    ("hisense_bm", {}, STATUS, "ABAB000BC128000001 14 0505 00 00 F7CDCD"),
    ("hisense_bm", {"lan": True}, b"DD FF 00 06 C1 1A 00 00 01 DC BB CC\r\n\n", b"AB AB 00 09 C1 1A 00 00 01 05 03 03 D6 CD CD\r"),
    ("hisense_e", {"volume": 77}, "A6010000000301 45 E0", "210100000401454D2D"),
    ("hisense_e", {}, "A601000000030119BC", "21010000040119023E"),
    ("hisense_e", {"lan": True, "brightness": 32, "contrast": 32, "color_temperature": "cool", "overscan": True, "pc_mode": "pc"}, "A60100000003013396", "210100000A0133 03202001010132 28"),
    ("benq", {"brightness": 67}, b"801gb000\r", b"801rb067\r"),
    ("benq", {}, b"801g\xd7000\r", b"401-\r"),
    ("benq", {}, b":01gv00000\r", b":01rv01786\r"),
    ("benq", {}, b"901gq0000\r", b"901rq+038\r"),
    ("benq", {}, b"D01g \x01" + bytes(14) + b"\r", b"D01r \x01BenQ" + bytes(10) + b"\r"),
    ("benq", {}, b":01G0000\r", b"401-\r"),
    ("lumien", {"bass": -5}, b":01G2000\r", b":01r2-05\r"),
    ("lumien", {"power": False}, b":01G0000\r", b":01r0002\r"),
    ("lumien", {}, b":01GS004\r", b":01rS4 LMP6505CL\r"),
]
FAULTS = [
    ("hisense_dm", "wrong_length", True, MODEL, "ABAB0006C1FE000201 3535444D363644 77CDCD"),
    ("hisense_dm", "swapped_hdmi", True, SOURCE, "ABAB0008C11A0000010507D0CDCD"),
    ("hisense_dm", "unsupported", {"source"}, SOURCE, None),
    ("hisense_dm", "no_power_off_ack", True, "DDFF0008C115000001AAAADDBBCC", None),
    ("hisense_e", "refuses_ip_commands", True, "A6010000000301 3B 9E", "210100000401000326"),
    ("hisense_e", "short_video_reply", True, "A60100000003013396", "210100000A0133 033232000000 1B"),
    ("benq", "five_digit_length_38", True, b"801g\xab00000\r", b"801r\xab00786\r"),
    ("benq", "five_digit_length_38", True, b":01g\xab00000\r", b"401-\r"),
    ("lumien", "odd_source_codes", True, b":01G:000\r", b":01r:201\r"),
]
# fmt: on


@pytest.mark.parametrize(("series", "frame", "reply", "key", "value"), SETTERS)
async def test_setter(series, frame, reply, key, value):
    display = create_display(series)
    assert ask(display, frame) == as_bytes(reply)
    assert display.state[key] == value
    assert list(display.writes) == [as_bytes(frame)]


@pytest.mark.parametrize(("series", "state", "frame", "reply"), QUERIES)
async def test_query(series, state, frame, reply):
    display = create_display(series, **state)
    assert ask(display, frame) == as_bytes(reply)
    assert not display.writes


@pytest.mark.parametrize(("series", "fault", "value", "frame", "reply"), FAULTS)
async def test_firmware_fault(series, fault, value, frame, reply):
    display = create_display(series)
    setattr(display.faults, fault, value)
    assert ask(display, frame) == as_bytes(reply)


async def test_the_misprinted_screen_query_is_a_factory_reset():
    display = create_display("hisense_dm", volume=77)
    ask(display, "DDFF0006C110000001D6BBCC")
    assert list(display.events) == ["factory_reset"]
    assert display.state["volume"] == 20


async def test_a_timer_holding_a_carriage_return_reads_back():
    display = create_display("benq")
    timer = bytes.fromhex("72 0D 0D 0D 17 3B 15 00 00")
    assert ask(display, b">01s\xe0" + timer + b"\r") == b"401+\r"
    query = b">01g\xe0\x02" + bytes(8) + b"\r"
    assert ask(display, query) == b">01r\xe0" + timer + b"\r"


async def test_an_e_schedule_reads_back_as_in_the_guide():
    display = create_display("hisense_e")
    ask(display, "A6010000000C015A 51 0D00 0D05 06 A0 00 32 30")
    assert display.state["schedules"]["5"]["days"] == ["mon"]
    assert ask(display, "A601000000 04 01 5B 05 FC") == bytes.fromhex(
        "210100000C015B 01 0D00 0D05 06 A0 00 32 E6"
    )


@pytest.mark.parametrize("series", SERIES)
def test_every_setting_in_a_table_is_a_valid_state(series):
    display = create_display(series)
    for command in (*display.queries.values(), *display.setters.values()):
        if command.values:
            value = display.state[command.name]
            assert command.values.check(value) == value
