"""Work is linear in the input, counted in calls and bytes and never in time."""

from collections import Counter

from hypothesis import given, strategies as st
import pytest

from custom_components.commercial_display.driver.framing import (
    a6,
    base,
    ddff,
    mdc,
    sicp,
)
from tests.framing.invariants import FRAMINGS, MAX_FRAME, MAX_LINE, NAMES, parse, split
from tests.framing.reference import hex_line
from tests.framing.strategies import garbage, seeded, sizes

_LONG_CLAIM = bytes.fromhex("AB AB 00 FF C1")
# Each trailer in this run fails both readings of the checksum.
_TRAILERS = bytes.fromhex("AB AB 00 06 C1 00 00 00 01 00") + b"\xcd\xcd\x00\x00" * 70
WORST = [
    ("DDFF", _LONG_CLAIM),
    ("DDFF", _TRAILERS),
    ("DDFF", _LONG_CLAIM + b"\xcd" * 300),
    ("HEX_TEXT", b"AB AB 00 FF C1 "),
    ("HEX_TEXT", hex_line(_LONG_CLAIM * 60)),
    ("HEX_TEXT", hex_line(_TRAILERS)),
    ("HEX_UNSPACED", b"ABAB00FFC1"),
    ("HEX_UNSPACED", _TRAILERS.hex().encode()),
    ("A6", bytes.fromhex("21 01 00 00 28 01")),
    ("MDC", bytes.fromhex("AA FF 00 FF 41")),
    ("SICP", b"\x29"),
    ("BENQ", b"801r"),
    ("BENQ", b"D01r \r"),
    ("VIEWSONIC", b"298r"),
    ("VIEWSONIC", b"D01r \r"),
    ("LUMIEN", b":01r"),
    ("LUMIEN", b":01rG\r"),
    ("LG", b"a 1 OK"),
    ("NEC", b"\x0100AB12\x02"),
]


def measure(name, chunks, pauses=False):
    """Return the calls to cut() and the bytes summed, checking each call's share."""
    work = Counter()
    kind = type(FRAMINGS["DDFF" if name.startswith("HEX") else name])
    real_cut = kind.cut

    def counted(checksum):
        def count(data):
            work["summed"] += len(data)
            return checksum(data)

        return count

    def cut(self, window, idle):
        work["cuts"] += 1
        before = work["summed"]
        result = real_cut(self, window, idle)
        assert len(window) <= MAX_FRAME
        assert work["summed"] - before <= 4 * len(window)
        return result

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kind, "cut", cut)
        for module in (a6, ddff, sicp):
            patch.setattr(module, "checksum", counted(base.checksum))
        patch.setattr(mdc, "byte_sum", counted(mdc.byte_sum))
        parse(name, *chunks, pauses=pauses)
    return work


def most_cuts(name, chunks, flushes):
    """Each start is tried once. A read retries one, and a flush all that it holds."""
    starts = sum(map(len, chunks)) // (1 if name == "SICP" else 4)
    return starts + len(chunks) + flushes * (MAX_FRAME // 4)


@pytest.mark.parametrize("name", NAMES)
@seeded
@given(data=st.data(), sizes=sizes)
def test_any_garbage(name, data, sizes):
    chunks = split(data.draw(garbage(name)), sizes)
    assert measure(name, chunks)["cuts"] <= most_cuts(name, chunks, flushes=2)


@pytest.mark.parametrize(("name", "unit"), WORST, ids=lambda value: repr(value)[:24])
@pytest.mark.parametrize(("size", "pauses"), [(1, False), (50, True), (10_000, False)])
def test_worst_cases(name, unit, size, pauses):
    stream = unit * (3 * MAX_LINE // len(unit)) + b"\r"
    chunks = split(stream, [size])
    flushes = 2 + pauses * len(chunks)
    assert 0 < measure(name, chunks, pauses)["cuts"] <= most_cuts(name, chunks, flushes)
