"""What must hold for any bytes at all. The properties and the fuzzer share these."""

from contextlib import suppress
from itertools import cycle
import struct

from custom_components.commercial_display.driver import framing as framings
from custom_components.commercial_display.driver.schedule import Schedule
from custom_components.commercial_display.driver.series import SERIES
from custom_components.commercial_display.driver.values import Choice, Range, Toggle
from tests.framing.reference import sicp_frames_in, xor

NAMES = (
    "DDFF",
    "DDFF_WITH_SHORT",
    "HEX_TEXT",
    "HEX_UNSPACED",
    "A6",
    "MDC",
    "SICP",
    "BENQ",
    "LUMIEN",
    "VIEWSONIC",
    "LG",
    "NEC",
)
FRAMINGS = {name: getattr(framings, name) for name in NAMES}
HEX = ("HEX_TEXT", "HEX_UNSPACED")
MAX_FRAME = 264
MAX_LINE = 1024


def parse(name, *chunks, pauses=False):
    """Return the frames in a stream that pauses at its end, or after every chunk."""
    parser, frames = FRAMINGS[name].parser(), []
    limit = MAX_LINE if name in HEX else MAX_FRAME
    for chunk in chunks:
        frames += parser.feed(chunk)
        assert len(parser.buffer) <= limit
        if pauses:
            frames += parser.flush()
    frames += parser.flush()
    assert len(parser.buffer) <= limit
    assert parser.flush() == []
    return frames


def split(stream, sizes):
    chunks, position, sizes = [], 0, cycle(sizes)
    while position < len(stream):
        chunks.append(stream[position : (position := position + next(sizes))])
    return chunks


def check_chunking(name, stream, sizes):
    assert parse(name, *split(stream, sizes)) == parse(name, stream)


def check_honesty(name, stream, sizes):
    """Frames come from the stream, in order, and are sound only if they verify."""
    position = 0
    for frame in parse(name, *split(stream, sizes), pauses=True):
        raw = frame.raw
        assert len(raw) <= MAX_FRAME
        if name not in HEX:
            position = stream.index(raw, position) + 1
        if name == "A6":
            assert frame.sound == (xor(raw[:-1]) == raw[-1])
        elif name == "MDC":
            assert frame.sound == (sum(raw[1:-1]) & 0xFF == raw[-1])
        elif name == "NEC":
            assert (frame.sound, raw[-3]) == (xor(raw[1:-2]) == raw[-2], 0x03)
        elif name == "SICP":
            assert (frame.sound, raw[0], xor(raw)) == (True, len(raw), 0)
        elif name == "DDFF_WITH_SHORT" and raw[4] == 0xA1:
            assert (frame.sound, raw[:2], raw[8:]) == (None, b"\xab\xab", b"\xcd\xcd")
        elif name in ("DDFF", "DDFF_WITH_SHORT", *HEX):
            assert (raw[:2], raw[-2:]) == (b"\xab\xab", b"\xcd\xcd")
            sums = [xor([length, *raw[4:-3]]) for length in (raw[3], len(raw) - 6)]
            assert frame.sound == (raw[-3] in sums)
        else:
            assert frame.sound is (True if frame.code is None else None)


def check_recovery(name, garbage, wires, sizes):
    """Good replies after garbage are found, unless a chance checksum covers them.

    The replies' payloads must not hold the start of a reply.
    """
    stream = garbage + b"".join(wires)
    expected = [frame for wire in wires for frame in parse(name, wire)]
    assert len(expected) == len(wires)
    found = parse(name, *split(stream, sizes))
    lost = 0
    while lost < len(wires) and found[lost - len(wires) :] != expected[lost:]:
        lost += 1
    if not lost:
        return
    assert name not in ("BENQ", "LUMIEN", "VIEWSONIC", "LG", "NEC")
    if name == "HEX_TEXT":
        # Only the reply that shares a line with the garbage is at risk.
        assert lost == 1
        assert any(f.sound and expected[0].raw[:5] in f.raw[1:] for f in found)
        return
    if name == "HEX_UNSPACED":
        assert any(f.sound and expected[0].raw[:5] in f.raw[1:] for f in found)
        return
    if name == "SICP":
        # With no start marker, the rest of a covered reply can open another frame.
        assert any(start < len(garbage) < end for start, end in sicp_frames_in(stream))
        return
    last_lost = len(garbage) + sum(map(len, wires[: lost - 1]))
    assert any(
        stream.startswith(frame.raw, start) and start + len(frame.raw) > last_lost
        for frame in found
        if frame.sound
        for start in range(max(len(garbage) - MAX_FRAME, 0), len(garbage))
    )


def check_decoders(series_id, data):
    """No decoder raises unexpectedly, or gives a value that its setting can't have."""
    series = SERIES[series_id]
    for setting in series.settings.values():
        # A display reports some settings in the form of their setter's echo.
        _check_value(setting.value, setting.value.decode(data))
        _check_value(setting.reply or setting.value, setting.decode(data))
    for question in series.questions:
        fitted = question.fit(series, question.value.decode(data))
        for setting in fitted.settings.values():
            if setting is not series.settings.get(setting.key):
                _check_value(setting.reply or setting.value, setting.decode(data))
        for further in fitted.questions[len(series.questions) :]:
            _check_scheduler(further.fit(fitted, further.value.decode(data)), data)
    _check_scheduler(series, data)


def _check_scheduler(series, data):
    # A slot that makes no sense is a ValueError, which the user sees as unreadable.
    if (scheduler := series.scheduler) and scheduler.decode:
        with suppress(ValueError, struct.error):
            assert scheduler.decode(1, data).slot == 1
        if scheduler.rewrite:
            with suppress(ValueError):
                assert all(map(bytes.fromhex, scheduler.rewrite(Schedule(), data)))


def _check_value(kind, value):
    if value is None:
        return
    if isinstance(kind, Range):
        assert kind.minimum <= value <= kind.maximum
    elif isinstance(kind, Choice):
        assert value in {*kind.options, *kind.also.values()}
    elif isinstance(kind, Toggle):
        assert isinstance(value, bool)
    elif isinstance(value, str):
        assert value
        assert value.isprintable()
