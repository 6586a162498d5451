"""Every simulated series shrugs off the other protocols' bytes."""

# ruff: noqa: E501

from copy import deepcopy

import pytest

from simulator import SERIES
from tests.simulator.conftest import as_bytes

DDFF_STATUS = "DD FF 00 06 C1 28 00 00 01 EE BB CC"
A6_POWER, A6_IS_ON = "A6 01 00 00 00 03 01 19 BC", "21 01 00 00 04 01 19 02 3E"
MDC_POWER, MDC_IS_ON = "AA 11 01 00 12", "AA FF 01 03 41 11 01 56"
SICP_POWER, SICP_IS_ON = "05 01 00 19 1D", "06 01 01 19 02 1D"
NEC_POWER = "01 30 41 30 41 30 36 02 30 31 44 36 03 74 0D"
#: A query that each series answers, and how its reply starts.
OWN_QUERY = {
    **{series: (DDFF_STATUS, "AB AB") for series in SERIES if series.startswith("hisense")},
    **dict.fromkeys(("hisense_e", "iiyama_lh", "philips_a6"), (A6_POWER, A6_IS_ON)),
    **dict.fromkeys(("viewsonic", *(series for series in SERIES if series.startswith("benq"))), (b"801gl000\r", b"801rl001\r")),
    **dict.fromkeys(("lumien", "clevertouch", "iiyama_te", "infocus", "avocor_h", "avocor_s", "maxhub_v6"), (b":01G0000\r", b":01r0001\r")),
    **dict.fromkeys(("lg_signage", "lg_hotel_tv"), (b"ka 01 ff\r", b"a 01 OK01x")),
    **{series: (NEC_POWER, b"\x0100AB12") for series in SERIES if series.startswith("nec")},
    "samsung": (MDC_POWER, MDC_IS_ON),
    "philips": (SICP_POWER, SICP_IS_ON),
}  # fmt: skip
QUERIES = [
    DDFF_STATUS,
    "DD FF 00 06 C1 FE 00 02 01 3A BB CC",
    b"DD FF 00 06 C1 28 00 00 01 EE BB CC\r\n\n",
    A6_POWER,
    "A6 01 00 00 00 04 01 A1 00 03",
    "A6 01 00 00 00 03 01 45 E0",
    "A6 01 00 00 00 03 01 33 96",
    "AA 11 00 00 11",
    MDC_POWER,
    "AA 8A 01 00 8B",
    SICP_POWER,
    "06 01 00 A1 00 A6",
    "06 01 00 A2 00 A5",
    "04 01 19 1C",
    b"801gl000\r",
    b"801gz000\r",
    b"801g4000\r",
    b"801aB000\r",
    b"D01g \x02" + bytes(14) + b"\r",
    b":01G0000\r",
    b":01GS004\r",
    b":01G1000\r",
    b":01G\xa0000\r",
    b":01GK000\r",
    b"\rka 01 ff\r",
    b"fv 01 ff\r",
    NEC_POWER,
]
#: Power queries for IDs 23, 69 and 182, whose checksum is Samsung's start byte.
ENDING_IN_AA = ["A6 17 00 00 00 03 01 19 AA", "DD FF 00 06 C1 28 00 00 45 AA BB CC", "05 B6 00 19 AA"]  # fmt: skip


@pytest.mark.parametrize("series", SERIES)
async def test_no_query_of_any_protocol_changes_or_deafens_a_display(wire, series):
    line = wire(series)
    before = deepcopy(dict(line.state))
    query, reply = OWN_QUERY[series]
    everything = [as_bytes(frame) for frame in QUERIES + ENDING_IN_AA]
    for foreign in (*everything, b"".join(everything)):
        await line.ask(foreign, wait=2)
        assert (await line.ask(query)).startswith(as_bytes(reply)), foreign
    assert line.state == before
    assert [*line.display.writes, *line.display.events, *line.display.keys] == []


@pytest.mark.parametrize(
    ("series", "foreign", "pause"),
    [
        *(("samsung", frame, 1.1) for frame in ENDING_IN_AA),
        ("philips", MDC_POWER, 0.5),
        ("philips", b"801gl000\r", 0.5),
    ],
)
async def test_a_stray_start_swallows_requests_until_a_pause(
    wire, series, foreign, pause
):
    line = wire(series)
    query, reply = OWN_QUERY[series]
    await line.ask(foreign, wait=0.1)
    await line.expect(query, b"", wait=pause)
    await line.expect(query, reply)


@pytest.mark.parametrize("series", ["benq", "viewsonic", "clevertouch"])
async def test_a_binary_query_spoils_only_the_next_line_of_a_panel(wire, series):
    line = wire(series)
    line.bus.faults.keeps_stray_input = True
    query, reply = OWN_QUERY[series]
    await line.expect(MDC_POWER, b"", wait=2)
    await line.expect(query, b"401-\r")
    await line.expect(query, reply)
