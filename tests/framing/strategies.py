"""Replies, damage and chunk sizes for the properties to draw from."""

import re
from typing import NamedTuple

from hypothesis import HealthCheck, settings, strategies as st

from tests.framing import reference

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=20,
    suppress_health_check=[HealthCheck.too_slow],
)

_DDFF_START = rb"\xab\xab\x00.\xc1"
_STARTS = {
    "DDFF": _DDFF_START,
    "DDFF_WITH_SHORT": _DDFF_START + rb"|\xab\xab.\x04\xa1",
    "HEX_TEXT": _DDFF_START,
    "HEX_UNSPACED": _DDFF_START,
    "A6": rb"\x21.\x00\x00.\x01",
    "MDC": rb"\xaa\xff..[AN]",
    "BENQ": rb"01[rgs]|401[+-]\r",
    "VIEWSONIC": rb"\d\d[rgs]|4\d\d[+-]\r",
    "LUMIEN": rb"01[rGS]|401[+-]\r",
    "LG": rb"[a-z] [0-9a-f]+ (OK|NG)",
    "NEC": rb"\x0100.[BDF]",
}
_AWKWARD = [b"\r", b"\xab\xab", b"\xcd\xcd", b"\xcd", b"\xbb\xcc", b"\x21", b"\0"]

ids = st.integers(1, 255)
sizes = st.lists(st.sampled_from([1, 2, 3, 5, 13, 100, 300]), min_size=1, max_size=3)
codes = st.binary(min_size=1, max_size=1)
ddff_codes = st.binary(min_size=3, max_size=3).map(lambda rest: b"\xc1" + rest)


class Reply(NamedTuple):
    wire: bytes
    display_id: int
    code: bytes | None
    data: bytes


def payloads(least, most):
    pieces = st.lists(st.sampled_from(_AWKWARD) | st.binary(max_size=6), max_size=8)
    return pieces.map(lambda parts: b"".join(parts)[:most].ljust(least, b"\0"))


@st.composite
def _ddff(draw):
    fields = draw(ids), draw(ddff_codes), draw(payloads(0, 249))
    return Reply(reference.ddff_reply(*fields), *fields)


@st.composite
def _ddff_short(draw):
    display_id, code = draw(ids), b"\xa1" + draw(payloads(3, 3))
    wire = b"\xab\xab%c\x04%b\xcd\xcd" % (display_id, code)
    return Reply(wire, display_id, code, b"")


@st.composite
def _hex_text(draw):
    reply = draw(_ddff())
    separator = draw(st.sampled_from([" ", ""]))
    prefix = draw(st.sampled_from([b"", b"[1]:", b"[192.0.2.10]:"]))
    return reply._replace(wire=reference.hex_line(reply.wire, separator, prefix))


@st.composite
def _hex_unspaced(draw):
    reply = draw(_ddff())
    separator = draw(st.sampled_from(["", "", " "]))
    return reply._replace(wire=reference.hex_line(reply.wire, separator)[:-1])


@st.composite
def _a6(draw):
    display_id = draw(ids)
    if not (code := draw(st.sampled_from([0x00, 0x33]) | ids)):
        result = bytes([draw(st.integers(0, 4))])
        wire = reference.a6_reply(display_id, b"\0", result)
        return Reply(wire, display_id, None, b"")
    fields = display_id, bytes([code]), draw(payloads(1, 37))
    return Reply(reference.a6_reply(*fields), *fields)


@st.composite
def _mdc(draw):
    display_id, code = draw(st.integers(0, 253)), draw(codes)
    if draw(st.sampled_from([False, False, True])):
        refusal = reference.mdc_reply(display_id, code, b"\x01", b"N")
        return Reply(refusal, display_id, code, b"")
    fields = display_id, code, draw(payloads(0, 253))
    return Reply(reference.mdc_reply(*fields), *fields)


@st.composite
def _sicp(draw):
    display_id, code, group = draw(ids), draw(codes), draw(st.integers(0, 1))
    if code == b"\0":
        result = draw(st.sampled_from([b"\x06", b"\x15", b"\x18"]))
        wire = reference.sicp_reply(display_id, code, result, group)
        return Reply(wire, display_id, None, b"")
    fields = display_id, code, draw(payloads(1, 36))
    return Reply(reference.sicp_reply(*fields, group), *fields)


@st.composite
def _text(draw, build, binary):
    kind = draw(st.sampled_from(["text", "binary", "acknowledgement"]))
    if kind == "acknowledgement":
        wire = draw(st.sampled_from([reference.ACCEPTED, reference.REFUSED]))
        return Reply(wire, 1, None, b"")
    code = draw(st.sampled_from(list(binary)) if kind == "binary" else ids)
    if size := binary.get(code):
        value = draw(payloads(size, size))
    else:
        value = draw(st.binary(min_size=3, max_size=20)).replace(b"\r", b"0")
    return Reply(build(bytes([code]), value), 1, bytes([code]), value)


@st.composite
def _viewsonic(draw):
    display_id = draw(st.integers(1, 98))
    if result := draw(st.sampled_from([b"+", b"-", None, None, None])):
        return Reply(b"4%02d%b\r" % (display_id, result), display_id, None, b"")
    code = bytes([draw(st.integers(0x21, 0x7E))])
    value = draw(st.binary(min_size=3, max_size=27)).replace(b"\r", b"0")
    wire = reference.viewsonic_reply(display_id, code, value)
    return Reply(wire, display_id, code, wire[5:-1])


@st.composite
def _lg(draw):
    display_id, data = draw(st.integers(1, 1000)), draw(payloads(1, 20))
    letter = draw(st.sampled_from([b"a", b"b", b"f", b"x", b"x"]))
    if draw(st.sampled_from([False, False, True])):
        refusal = reference.lg_reply(display_id, letter, data, b"NG")
        return Reply(refusal, display_id, letter, b"")
    return Reply(reference.lg_reply(display_id, letter, data), display_id, letter, data)


@st.composite
def _nec(draw):
    display_id, words = draw(st.integers(1, 100)), st.binary(min_size=2, max_size=2)
    code, maximum, value, data = *(draw(words) for _ in range(3)), draw(payloads(0, 40))
    setting = f"00{code.hex()}00{maximum.hex()}{value.hex()}".upper()
    text, *fields = draw(
        st.sampled_from(
            [
                ("B BE", None, b""),
                (f"D {setting}", b"C" + code, value + maximum),
                (f"F {setting}", b"E" + code, value + maximum),
                (f"B C317{data.hex()}", b"A\xc2\x17", data),
            ]
        )
    )
    return Reply(reference.nec_reply(text, display_id), display_id, *fields)


_REPLIES = {
    "DDFF": _ddff(),
    "DDFF_WITH_SHORT": _ddff() | _ddff_short(),
    "HEX_TEXT": _hex_text(),
    "HEX_UNSPACED": _hex_unspaced(),
    "A6": _a6(),
    "MDC": _mdc(),
    "SICP": _sicp(),
    "BENQ": _text(reference.benq_reply, reference.BENQ_BINARY),
    "VIEWSONIC": _viewsonic(),
    "LUMIEN": _text(reference.lumien_reply, reference.LUMIEN_BINARY),
    "LG": _lg(),
    "NEC": _nec(),
}


def replies(name):
    """Well-formed replies that don't hold the start of another frame."""

    def is_plain(reply):
        if name.startswith("HEX"):
            return not re.search("abab00..c1", reply.data.hex())
        if name == "SICP":
            return not any(reference.sicp_frames_in(reply.wire[1:]))
        return not re.compile(_STARTS[name], re.DOTALL).search(reply.wire, 2)

    return _REPLIES[name].filter(is_plain)


@st.composite
def _damaged(draw, name):
    wire = draw(_REPLIES[name]).wire
    at = draw(st.integers(0, len(wire)))
    head, tail, stray = wire[:at], wire[at:], draw(st.binary(min_size=1, max_size=1))
    lost, changed = head + tail[1:], head + stray + tail[1:]
    return draw(st.sampled_from([head, tail, lost, changed, head + stray + tail]))


def garbage(name):
    """Noise, damaged replies, and runs longer than any buffer."""
    piece = _damaged(name) | payloads(0, 20)
    run = st.tuples(piece, st.sampled_from([1, 1, 1, 2, 90]))
    return st.lists(run, max_size=4).map(lambda runs: b"".join(p * n for p, n in runs))
