"""Requests and replies survive the trip between the driver and the reference."""

from hypothesis import assume, given, strategies as st
import pytest

from custom_components.commercial_display.driver.framing import (
    A6,
    BENQ,
    DDFF,
    HEX_TEXT,
    HEX_UNSPACED,
    LG,
    LUMIEN,
    MDC,
    NEC,
    SICP,
    TYPE_A,
    VIEWSONIC,
    Request,
)
from tests.framing import reference
from tests.framing.invariants import NAMES, parse, split
from tests.framing.strategies import ddff_codes, ids, payloads, replies, seeded, sizes

TEXT_FORMATS = [
    pytest.param(BENQ, reference.read_benq_request, reference.BENQ_BINARY, id="BENQ"),
    pytest.param(
        LUMIEN, reference.read_lumien_request, reference.LUMIEN_BINARY, id="LUMIEN"
    ),
]


@seeded
@given(st.integers(0, 255), ddff_codes, payloads(0, 249))
def test_ddff_request(display_id, code, data):
    request, fields = Request(display_id, code, data), (display_id, code, data)
    assert reference.read_ddff_request(DDFF.wrap(DDFF.encode(request))) == fields
    assert reference.read_hex_request(HEX_TEXT.wrap(HEX_TEXT.encode(request))) == fields
    digits = HEX_UNSPACED.wrap(HEX_UNSPACED.encode(request)).decode()
    assert set(digits) <= set("0123456789ABCDEF")
    assert reference.read_ddff_request(bytes.fromhex(digits)) == fields


@seeded
@given(st.integers(0, 255), st.binary(min_size=1, max_size=1), payloads(0, 36))
def test_request_with_a_one_byte_command(display_id, code, data):
    request, fields = Request(display_id, code, data), (display_id, code, data)
    assert reference.read_a6_request(A6.wrap(A6.encode(request))) == fields
    assert reference.read_mdc_request(MDC.wrap(MDC.encode(request))) == fields
    assert reference.read_sicp_request(SICP.wrap(SICP.encode(request))) == fields


@pytest.mark.parametrize(("framing", "read", "binary"), TEXT_FORMATS)
@seeded
@given(code=ids, number=st.integers(-99, 999), query=st.booleans())
def test_text_request(framing, read, binary, code, number, query):
    assume(code not in binary)
    code, value = bytes([code]), b"%03d" % number
    wire = framing.wrap(framing.encode(Request(1, code, value, query)))
    assert read(wire) == ("get" if query else "set", code, value)


@pytest.mark.parametrize(("framing", "read", "binary"), TEXT_FORMATS)
@seeded
@given(data=st.data(), query=st.booleans())
def test_binary_request_is_padded_to_its_size(framing, read, binary, data, query):
    code, size = data.draw(st.sampled_from(list(binary.items())))
    code, value = bytes([code]), data.draw(payloads(1, size))
    wire = framing.encode(Request(1, code, value, query))
    padded = value + bytes(size - len(value))
    assert read(wire) == ("get" if query else "set", code, padded)


@pytest.mark.parametrize(
    ("marker", "query", "letter"),
    [
        (b"", False, b"s"),
        (b"", True, b"g"),
        (TYPE_A, False, b"A"),
        (TYPE_A, True, b"a"),
    ],
)
@seeded
@given(st.integers(1, 99), st.integers(0x21, 0x7E), st.integers(0, 999))
def test_viewsonic_request(marker, query, letter, display_id, code, number):
    code, value = bytes([code]), b"%03d" % number
    wire = VIEWSONIC.encode(Request(display_id, marker + code, value, query))
    assert reference.read_viewsonic_request(wire) == (display_id, letter, code, value)


@seeded
@given(st.integers(1, 1000), st.integers(1, 100), payloads(2, 40))
def test_requests_that_are_spelled_in_hex(set_id, monitor_id, data):
    wire = LG.encode(Request(set_id, b"kf", data))
    assert reference.read_lg_request(wire) == (set_id, b"kf", data)
    wire = NEC.encode(Request(monitor_id, b"A" + data[:2], data[2:]))
    assert wire == reference.nec_request(f"A {data.hex().upper()}", monitor_id)


@pytest.mark.parametrize("name", NAMES)
@seeded
@given(data=st.data(), sizes=sizes)
def test_replies(name, data, sizes):
    sent = data.draw(st.lists(replies(name), min_size=1, max_size=4))
    frames = parse(name, *split(b"".join(reply.wire for reply in sent), sizes))
    assert [(f.display_id, f.code, f.data) for f in frames] == [r[1:] for r in sent]
    assert all(frame.sound is not False for frame in frames)


@pytest.mark.parametrize("name", ["DDFF", "HEX_TEXT", "HEX_UNSPACED"])
@seeded
@given(
    display_id=ids,
    text=st.text(st.characters(min_codepoint=32, max_codepoint=126), max_size=32),
    stated=st.integers(0, 255),
    sum_stated=st.booleans(),
    sizes=sizes,
)
def test_text_with_any_stated_length(name, display_id, text, stated, sum_stated, sizes):
    fields = display_id, b"\xc1\xfe\x00\x02", text.encode()
    wire = reference.ddff_reply(*fields, stated=stated, sum_stated=sum_stated)
    if name == "HEX_TEXT":
        wire = reference.hex_line(wire)
    elif name == "HEX_UNSPACED":
        wire = wire.hex().upper().encode()
    (frame,) = parse(name, *split(wire, sizes))
    assert (frame.display_id, frame.code, frame.data, frame.sound) == (*fields, True)
