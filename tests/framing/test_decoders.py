"""Whatever a display sends, a decoder gives a possible value or None."""

from datetime import datetime

from hypothesis import given, strategies as st
import pytest

from custom_components.commercial_display.driver.series import SERIES
from custom_components.commercial_display.driver.values import CLOCK
from tests.framing.invariants import check_decoders
from tests.framing.strategies import seeded

_NUMBERS = st.text("0123456789+- _", min_size=2, max_size=5).map(str.encode)
_PAYLOADS = (
    st.binary(max_size=40)
    | _NUMBERS
    | st.lists(_NUMBERS, min_size=5, max_size=7).map(b"\r".join)
    | st.text(max_size=20).map(str.encode)
)


@pytest.mark.parametrize("series_id", SERIES)
@seeded
@given(data=_PAYLOADS)
def test_any_payload_cut_off_anywhere(series_id, data):
    for size in range(len(data) + 1):
        check_decoders(series_id, data[:size])


@pytest.mark.parametrize("series_id", SERIES)
def test_every_byte_repeated(series_id):
    for byte in range(256):
        check_decoders(series_id, bytes([byte]) * 20)


def test_clock():
    moment = CLOCK.decode(b"005\r026\r012\r021\r011\r005")
    assert moment == datetime.fromisoformat("2026-12-21 11:05")


@pytest.mark.parametrize(
    "data",
    [
        pytest.param(b"059\r026\r012\r021\r012\r000", id="minute turned"),
        pytest.param(b"005\r-01\r012\r021\r011\r005", id="negative year"),
        pytest.param(b"005\r126\r012\r021\r011\r005", id="year over 99"),
        pytest.param(b"005\r026\r1_2\r021\r011\r005", id="underscore"),
        pytest.param(b"005\r026\r012\r02\r011\r005", id="lost digit"),
        pytest.param(b"005\r026\r002\r030\r011\r005", id="no such day"),
        pytest.param(b"005\r026\r012\r021\r005", id="lost field"),
    ],
)
def test_doubtful_clock(data):
    assert CLOCK.decode(data) is None
