"""A command from the manual, with the ID, the length and the checksum added."""

import asyncio
from contextlib import suppress
import json

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.exceptions import HomeAssistantError
from tests.framing.reference import nec_request
from tests.rig import PLAYER, POLL, WALL, call, spaced, state

from .errors import failure, refusal


async def send(rig, command, data=None, entity_id=PLAYER, **fields):
    """Send a command, and return the first frame that went out and the response."""
    rig.bus.requests.clear()
    fields |= {"command": command} | ({} if data is None else {"data": data})
    response = await call(rig.hass, "send_command", entity_id, response=True, **fields)
    return rig.bus.requests[0], response


def frame(printed):
    return printed if isinstance(printed, bytes) else bytes.fromhex(printed)


# For each series: the spellings of a command, its frame, and the data of its reply.
COMMANDS = {
    "hisense_dm": [
        (
            [("C1 27 00 00", "2D"), ("c1270000", "0x2d"), ("C1h 27h", "00 00 2DH")],
            "DD FF 00 07 C1 27 00 00 01 2D CD BB CC",
            "2D",
        ),
        (
            [("C1 28 00 00", None), (" C1 28 00 00\n", " ")],
            "DD FF 00 06 C1 28 00 00 01 EE BB CC",
            "2D 05 05 00 00 01",
        ),
    ],
    "hisense_e": [
        ([("0x44", "0x4D"), ("44 4D", "")], "A6 01 00 00 00 04 01 44 4D AB", ""),
        ([("45", None)], "A6 01 00 00 00 03 01 45 E0", "4D"),
    ],
    "benq": [
        (
            [("35", "077"), ("5", "30 37 37"), ("s 35", "077"), ("S5", "303737")],
            b"801s5077\r",
            "",
        ),
        (
            [("66", None), ("f", None), ("g 66h", "000"), ("gf", ""), ("67 66", "000")],
            b"801gf000\r",
            "30 37 37",
        ),
        ([("8F", None)], b"801s\x8f000\r", ""),
        # An hour of 13 is a CR, which a binary value may hold.
        (
            [("E0", "71 FF 0D 00 12 00 FF")],
            b">01s\xe0\x71\xff\r\0\x12\0\xff\0\0\r",
            "",
        ),
    ],
    "lumien": [
        ([("31", "-03"), ("53 31", "2D 30 33"), ("S1", "-03")], b":01S1-03\r", ""),
        ([("31", None), ("G 31", "000")], b":01G1000\r", "2D 30 33"),
    ],
    "clevertouch": [([("38", "077")], b":01S8077\r", "")],
    "viewsonic": [
        ([("35", "077"), ("s 5", "077")], b"801s5077\r", ""),
        # The backlight has type letters of its own. With "s", 42 is the remote's mode.
        ([("A 42", "060"), ("AB", "060"), ("41 42", "060")], b"801AB060\r", ""),
        ([("a 42", None), ("aB", "000")], b"801aB000\r", "30 36 30"),
    ],
    "samsung": [
        ([("0x12", "4D"), ("12 4D", None)], "AA 12 01 01 4D 61", "4D"),
        ([("12", None)], "AA 12 01 00 13", "4D"),
    ],
    "lg_signage": [
        ([("kf", "4d"), ("K F", "0x4D")], b"kf 01 4d\r", "4D"),
        ([("kf", "FF"), ("kf", None)], b"kf 01 ff\r", "4D"),
        ([("sn", "0c ff"), ("sn, 0c", "ff"), ("sn 0C", "")], b"sn 01 0c ff\r", "0C 00"),
    ],
    # A setting's reply has its value, and then its maximum.
    "nec": [
        (
            [("00 62", "4D"), ("VCP-00-62", "004D"), ("E 00h, 62h", "00 4D")],
            nec_request("E 0062004D"),
            "00 4D 00 64",
        ),
        ([("0062", None), ("C 0062", "")], nec_request("C 0062"), "00 4D 00 64"),
        ([("01d6", None), ("CTL-01D6", None)], nec_request("A 01D6"), "00 01"),
        ([("B1", None), ("'B'-'1'", None), ("A B1", "")], nec_request("A B1"), "00"),
    ],
}
# For each series: spellings of each known reset, and the frame of the first.
RESETS = {
    "hisense_dm": (
        [
            ("C1 10 00 00", None),
            ("0xc1,0x10,0x0,0x0", ""),
            ("C1", "10 00 00"),
            ("c110", "0000"),
            ("C1 10 00 00 01", "D6"),
            ("C1 10 00 01", None),
        ],
        "DD FF 00 06 C1 10 00 00 01 D6 BB CC",
    ),
    **dict.fromkeys(
        ("hisense_bm", "hisense_wr6", "hisense_mr6", "hisense_op"),
        (
            [("C1 10 00 00", None), ("c110", "0001")],
            "DD FF 00 06 C1 10 00 00 01 D6 BB CC",
        ),
    ),
    # With no data, 56 looks like a query.
    "philips": ([("56", None), ("0x56", ""), ("56h", "00")], "05 01 00 56 52"),
    "iiyama_lh": ([("56", None), ("56", "00")], "A6 01 00 00 00 03 01 56 F3"),
    "hisense_e": ([("56", None), ("56h", "00")], "A6 01 00 00 00 03 01 56 F3"),
    "benq": (
        [
            ("~", None),
            ("7E", "000"),
            ("0x7e", "30 30 30"),
            ("s~", "001"),
            ("73 7E", "000"),
            ("S 7F", "000"),
            ("&", "000"),
            (";", None),
        ],
        b"801s~000\r",
    ),
    "viewsonic": ([("7E", "000"), ("s~", None), ("73 7e", "303030")], b"801s~000\r"),
    # 02 resets the system, and has no button.
    "samsung": (
        [("9F", "02"), ("9f02", None), ("9F", "00"), ("0x9F", "0x3"), ("9F", None)],
        "AA 9F 01 01 02 A3",
    ),
    "lg_signage": ([("fk", "02"), ("F K", "00"), ("fk", None)], b"fk 01 02\r"),
    # A get of a reset is not safe either.
    "nec": (
        [("02 CB", "01"), ("02cb0005", None), ("VCP-00-04", "0001"), ("02CB", None)],
        nec_request("E 02CB0001"),
    ),
}
TRAPS = {
    "lg_signage": [
        *(("dd", "ff"), ("dd", None), ("mc", "FF"), ("fd", "e0 ff ff")),
        *(("fe", "e3ffff"), ("jx", "05"), ("sn 82", "01"), ("sn", "a7 00 00")),
    ],
    "nec": [
        ("103E", "0001"),
        ("02 3E", "05"),
        ("10D3", "01"),
        ("C22B", "01"),
        ("CA 0A", "01 01"),
    ],
}


@pytest.mark.parametrize("series", COMMANDS)
async def test_a_command_is_framed_in_any_spelling_and_its_data_comes_back(
    line, series
):
    rig = await line(series)
    for spellings, request, data in COMMANDS[series]:
        for spelling in spellings:
            sent, response = await send(rig, *spelling)
            assert (sent, response["data"]) == (frame(request), data), spelling


async def test_the_display_has_its_own_id_and_the_change_shows(hass, line):
    rig = await line(ids=[1, 2])
    second = "media_player.wall_2"

    sent, _ = await send(rig, "C1 27 00 00", "2D", second)

    assert spaced(sent) == "DD FF 00 07 C1 27 00 00 02 2D CE BB CC"
    await asyncio.sleep(POLL)
    assert state(hass, second, "volume_level") == 0.45
    message = await refusal(rig, "send_command", WALL, command="C1 28 00 00")
    assert message == "This action takes one display at a time"


async def test_a_reply_that_is_text_is_also_given_as_text(line):
    rig = await line("lumien", model="LMP6505")

    assert (await send(rig, "G 53", "004"))[1]["text"] == "4 LMP6505"
    assert (await send(rig, "38", "030"))[1] == {"data": "", "text": ""}


async def test_a_reply_is_told_from_other_frames_whatever_data_it_has(line):
    rig = await line()
    report = "AB AB 00 0C C1 28 00 00 01 14 05 05 00 00 01 F1 CD CD"
    other_display = "AB AB 00 07 C1 77 00 00 02 09 BA CD CD"
    reply = "AB AB 00 07 C1 77 00 00 01 07 B7 CD CD"
    request = frame("DD FF 00 07 C1 77 00 00 01 05 B5 BB CC")
    rig.bus.script[request] = frame(report + other_display + reply)

    assert await send(rig, "C1 77 00 00", "05") == (request, {"data": "07", "text": ""})

    rig.bus.script[request] = frame(reply.replace("B7", "00"))
    assert (await send(rig, "C1 77 00 00", "05"))[1]["bad_checksum"] is True
    assert list(rig.bus.requests).count(request) == 1


@pytest.mark.parametrize(
    ("series", "fields", "faults", "message"),
    [
        ("hisense_dm", ("C1 27 00 00", "2D"), {"drop_replies": 1}, "sent once"),
        ("hisense_e", ("44", "65"), {}, "Lobby refused the command"),
    ],
)
async def test_silence_and_refusal_raise_and_are_never_retried(
    hass, line, series, fields, faults, message
):
    rig = await line(series)
    for fault, value in faults.items():
        setattr(rig.display.faults, fault, value)
    command, data = fields

    assert message in await failure(hass, "send_command", command=command, data=data)

    await asyncio.sleep(30)
    assert len(rig.writes) == 1


async def test_it_goes_once_while_the_encoding_is_still_unknown(hass, simulate):
    rig = await simulate("hisense_bm")
    rig.display.faults.silent = True
    await rig.add_entry()
    rig.bus.received.clear()

    await failure(hass, "send_command", command="C1 27 00 00", data="2D")

    sent = b"".join(rig.bus.received)
    assert (sent.count(b"\xc1\x27"), sent.count(b"C1 27")) == (1, 0)


async def test_it_reaches_standby_and_drops_the_assumed_value_that_it_changes(
    hass, line
):
    rig = await line(power=False)
    contrast = rig.entity_id("contrast")
    await send(rig, "C1 15 00 00", "BB BB")
    await asyncio.sleep(5 + POLL)
    await call(hass, "number.set_value", contrast, value=70)

    await send(rig, "C1 38 00 00", "0A")
    assert state(hass, contrast) == "70"
    await send(rig, "C1 37 00 00", "0A")
    assert state(hass, contrast) == "unknown"


@pytest.mark.parametrize("series", RESETS)
async def test_a_reset_needs_confirming_however_it_is_spelled(line, series):
    rig = await line(series)
    spellings, request = RESETS[series]
    for command, data in spellings:
        for answer in ({}, {"confirm": False}, {"confirm": "false"}):
            message = await refusal(
                rig, "send_command", command=command, data=data, **answer
            )
            assert "is a reset" in message, command

    rig.bus.requests.clear()
    command, data = spellings[0]
    with suppress(HomeAssistantError):  # Not every simulated series has its reset.
        await send(rig, command, data, confirm=True)
    await asyncio.sleep(30)
    assert list(rig.bus.requests).count(frame(request)) == 1


@pytest.mark.parametrize(
    ("series", "query"), [("lg_signage", "sn 82"), ("nec", "02 3E")]
)
async def test_a_trap_needs_confirming_and_its_query_does_not(line, series, query):
    rig = await line(series)
    for command, data in TRAPS[series]:
        message = await refusal(rig, "send_command", command=command, data=data)
        assert "even if it looks like a query" in message, command

    assert (await send(rig, query))[1]["data"]
    await send(rig, *TRAPS[series][0], confirm=True)

    assert rig.display.writes[-1] in (b"dd 01 ff\r", nec_request("E 103E0001"))


FRAME = "without the start of a frame"
BAD = {
    "hisense_dm": [
        ("C1 28", None, 'such as "C1 28 00 00"'),
        ("", "C1 10 00 00", "pairs of hex digits"),
        ("C1 27 00 00", 45, "in quotes"),
        ("C1 27 00 00", "4", "pairs of hex digits"),
        ("volume", None, "pairs of hex digits"),
        ("C1 27 00 00", "00" * 237, "at most 240 bytes"),
        ("C1 27 00 00", "00" * 5000, "at most 240 bytes"),
        ("DDFF0006C110000001D6BBCC", None, FRAME),
        ("C1 27 00 00", "BB CC DD FF 00 06 C1 10 00 00 01 D6 BB CC", FRAME),
    ],
    "hisense_e": [("A6 01 00 00 00 03 01 19 BC", None, FRAME)],
    "samsung": [("AA 9F 01 01 03 A4", None, FRAME), ("AA", "9F 01 01 03 A4", FRAME)],
    "lg_signage": [
        *((each, "01", "without the ID") for each in ("ka 01", "ka 01 ff", "k", 35)),
        ("kf", "4d\rfk 01 02", "its data in hex"),
        ("kf", "00" * 241, "at most 240 bytes"),
    ],
    "nec": [
        ("01 30 41 30 43 30 36 02 30 30 36 32 03 01 0D", None, "without the ID"),
        *((each, None, '"00 62"') for each in ("30 30 36 32", "00", "C 211", "ы", 62)),
        ("00 62", "00 00 4D", '"00 32"'),
        ("C2 22", "00" * 125, '"00 62"'),
    ],
    "benq": [
        (35, "077", "in quotes"),
        ("", "~000", 'such as "66"'),
        ("7E 30", "30 30", "one character"),
        ("801s~000", None, "one character"),
        ("0D", "000", "one character"),
        ("ы", "000", "one character"),
        ("35", 77, "in quotes"),
        ("35", "77", "three to five characters"),
        ("35", "30 0D 30", "three to five characters"),
        ("35", "077\r801s~000", "three to five characters"),
        ("E0", "00" * 10, "three to five characters"),
        ("E0", spaced(b"801s~000\r"), FRAME),
        ("8", spaced(b"01s~0"), FRAME),
    ],
}


@pytest.mark.parametrize("series", BAD)
async def test_bad_input_is_explained_and_nothing_is_sent(line, series):
    rig = await line(series)
    for command, data, message in BAD[series]:
        fields = {"command": command, "data": data, "confirm": True}
        assert message in await refusal(rig, "send_command", **fields), fields


async def test_its_data_and_its_reply_stay_out_of_diagnostics(hass, line):
    rig = await line()
    request = frame("DD FF 00 09 C1 77 00 00 01 5A 5B 5C E3 BB CC")
    rig.bus.script[request] = frame("AB AB 00 09 C1 77 00 00 01 6A 6B 6C D3 CD CD")

    assert (await send(rig, "C1 77 00 00", "5A 5B 5C"))[1]["text"] == "jkl"

    text = json.dumps(await async_get_config_entry_diagnostics(hass, rig.entry))
    assert "sent DD FF 00 09 C1 77 00 00 01 ** ** **" in text
    assert "5B 5C" not in text
    assert "6B 6C" not in text
