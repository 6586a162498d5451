"""Whole frames of LG and NEC, from their documents and from real displays.

tests/simulator/test_lg.py and test_nec.py credit the captures.
"""

import pytest

from custom_components.commercial_display.driver.series import SERIES
from tests.framing.invariants import parse

NEC_REQUESTS = [
    (1, "volume", None, "01 30 41 30 43 30 36 02 30 30 36 32 03 01 0D"),
    (1, "volume", 77, "01 30 41 30 45 30 41 02 30 30 36 32 30 30 34 44 03 00 0D"),
    (1, "power", None, "01 30 41 30 41 30 36 02 30 31 44 36 03 74 0D"),
    (12, "power", None, "01 30 4C 30 41 30 36 02 30 31 44 36 03 79 0D"),
    (
        0,
        "power",
        True,
        "01 30 2A 30 41 30 43 02 43 32 30 33 44 36 30 30 30 31 03 18 0D",
    ),
]


@pytest.mark.parametrize(("display_id", "key", "value", "frame"), NEC_REQUESTS)
def test_nec_request(display_id, key, value, frame):
    series = SERIES["nec"]
    row = series.settings[key]
    if value is None:
        request = series.request(display_id, row.read, query=True)
    else:
        request = series.request(display_id, row.write, row.value.encode(value))

    assert series.framing.encode(request) == bytes.fromhex(frame)


@pytest.mark.parametrize(
    ("wire", "key", "value"),
    [
        (b"\x0100AB12\x020200D60000040004\x03\x71\r", "power", False),
        # It has no maximum, and its length is four too high.
        (b"\x0100AB12\x020200D6000001\x03\x70\r", "power", True),
        (b"\x0100AD12\x020000600000800011\x03\x09\r", "source", 0x11),
        (b"\x0100AD12\x0200008D0000020002\x03\x7b\r", "mute", False),
        (b"\x0100AD12\x020010B60000020002\x03\x72\r", "screen", True),
        (b"\x0100AD12\x02000062000064004D\x03\x71\r", "volume", 77),
        # The checksum of these two is a CR.
        (b"\x0100AD12\x020000620000640048\x03\r\r", "volume", 72),
        (b"\x0100AD12\x020000620000640059\x03\r\r", "volume", 89),
    ],
)
def test_nec_reply(wire, key, value):
    series = SERIES["nec"]
    row = series.settings[key]

    (frame,) = parse("NEC", *(bytes([byte]) for byte in wire))

    assert frame.checksum_valid
    assert series.framing.answers(series.request(1, row.read, query=True), frame)
    assert row.decode(frame.data) == value


def test_an_nec_null_is_busy_although_its_checksum_is_the_start_of_a_frame():
    null = bytes.fromhex("01 30 30 41 42 30 34 02 42 45 03 01 0D")

    frames = parse("NEC", null * 2)

    assert [(f.display_id, f.refused, f.busy) for f in frames] == [(1, True, True)] * 2


def test_lg_replies_are_not_split_at_an_x_that_starts_one():
    stream = b"dx 01 ff\r\r\nx 01 OK01x\r\nx 3E8 OK101e2dxi 1 NGffxl 000a OKc2ax"

    frames = parse("LG", *(bytes([byte]) for byte in stream))

    assert [(f.display_id, f.code, f.data.hex(), f.refused) for f in frames] == [
        (1, b"x", "01", False),
        (1000, b"x", "101e2d", False),
        (1, b"i", "", True),
        (10, b"l", "0c2a", False),
    ]
