"""No probe of detection changes any display, whatever its make."""

import asyncio
from collections import defaultdict
from copy import deepcopy
from functools import reduce
from operator import xor
from random import Random
import re

import pytest

from simulator import SERIES, Bus, create_display

from .probes import all_probes, scans, searches

# What the Philips and iiyama documents give as setters, and as resets or link changes.
SICP_SETTERS = bytes.fromhex(
    "17 18 1A 1C 22 32 34 3A 41 42 44 47 56 57 5A 5C 61 64 66 69 72 86 88 9B 9D A3 AC"
    "D0 D2 DB FE"
)


@pytest.fixture
def usual_port():
    """Leave the series their real ports, which decide the order. None is opened."""


def units(series):
    """Yield a series' displays: on each link, in each encoding, on and in standby."""
    for power in (True, False):
        for lan in (False, True):
            yield create_display(series, lan=lan, power=power)
        for encoding in SERIES[series].encodings[1:]:
            yield create_display(series, encoding=encoding, power=power)


@pytest.mark.usefixtures("clock")
@pytest.mark.parametrize("series", SERIES)
async def test_no_probe_writes_alone_or_run_together_with_others(series):
    probes, random = all_probes(), Random(0)
    mixed = [b"".join(random.sample(probes, len(probes))) for _ in range(3)]
    streams = [*probes, *sorted(searches(1)), *mixed]
    for display in units(series):
        display.faults.lan_alive_in_standby = True
        before, bus = deepcopy(dict(display.state)), Bus([display])

        for stream in streams:
            bus.write(stream)
            await asyncio.sleep(2)
        bus.close()

        assert bus.replies
        assert dict(display.state) == before
        assert [*display.writes, *display.events, *display.keys] == []


def windows(stream, size_at, is_valid):
    """Yield each run of bytes that a parser could take for a frame, wherever it is."""
    for start in range(len(stream) - 3):
        size = size_at(stream[start : start + 4])
        window = stream[start : start + size]
        if len(window) == size > 3 and is_valid(window):
            yield window


def test_a_search_at_any_id_holds_no_setter_for_a_parser_that_starts_anywhere():
    """A Philips needs no start marker, and a Samsung's is one byte that IDs can be."""
    for display_id in range(256):
        for stream in searches(display_id):
            for frame in windows(
                stream,
                lambda head: head[0] if head[0] <= 0x29 else 0,
                lambda frame: not reduce(xor, frame),
            ):
                # An older unit has no group byte, so its command comes one sooner.
                if frame[1] in (0, display_id):
                    assert not {*frame[2:4]} & {*SICP_SETTERS}, frame.hex(" ")
            for frame in windows(
                stream,
                lambda head: head[3] + 5 if head[0] == 0xAA else 0,
                lambda frame: sum(frame[1:-1]) % 256 == frame[-1],
            ):
                assert frame[3] == 0, f"{frame.hex(' ')} has data, so it sets"


def test_no_search_or_scan_holds_a_setter_for_any_make_at_any_id():
    """Each make's own parser may start at any byte, with no pause to help it."""
    streams = scans().union(*map(searches, [*range(256), 256, 999, 1000]))
    streams.update(probe for number in range(256) for probe in all_probes(number))
    by_framing = defaultdict(list)
    for series in SERIES:
        for display in units(series):
            by_framing[display.framing].append(display)

    for framing, displays in by_framing.items():
        anywhere = re.compile(b"(?=(%b))" % framing.pattern.pattern, re.DOTALL)
        frames = {frame for stream in streams for frame in anywhere.findall(stream)}
        requests = [r for r in map(framing.parse, frames) if r and r.intact]
        assert requests
        for display in displays:
            for request in requests:
                if not display.is_query(request):
                    display.display_id = request.display_id
                    is_setter = request.command in display.setters
                    assert not (is_setter and display.is_addressed(request)), request
