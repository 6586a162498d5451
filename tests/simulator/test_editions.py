"""Units that differ from the guide of their series."""

import pytest

from simulator import create_display

STATUS = "DDFF0006C128000001EEBBCC"
SOURCE = "DDFF0006C11A000001DCBBCC"
HDMI_2 = "DDFF0007C1080000010FC0BBCC"
LONG_ON = "DDFF0008C115000001BBBBDDBBCC"


@pytest.mark.parametrize(
    ("series", "select", "source", "reported"),
    [
        ("hisense_wr6", "DDFF0007C10800000106C9BBCC", "Side HDMI", "0504"),
        ("hisense_mr6", "DDFF0007C1080000011CD3BBCC", "USB-C", "0509"),
        ("hisense_op", "DDFF0007C1080000012AE5BBCC", "HDBaseT", "052a"),
        ("hisense_we3", "DDFF0007C1080000011DD2BBCC", "USB-C 2", "050a"),
    ],
)
async def test_an_edition_has_its_own_sources(wire, series, select, source, reported):
    line = wire(series)
    await line.expect("DDFF0007C10800000116D9BBCC", "")
    await line.ask(select)
    assert line.state["source"] == source
    assert (await line.ask(STATUS))[10:12].hex() == reported


@pytest.mark.parametrize(
    ("series", "other", "takes_0001"),
    [
        ("hisense_bm", False, False),
        ("hisense_bm", True, True),
        ("hisense_m_v15", False, True),
    ],
)
async def test_the_bm_table_has_one_form_of_source_select(
    wire, series, other, takes_0001
):
    line = wire(series, source="VGA")
    line.faults.other_source_select = other
    await line.ask("DDFF0007C1080001010EC0BBCC" + HDMI_2)
    assert line.state["source"] == ("HDMI 1" if takes_0001 else "HDMI 2")
    assert len(line.heard) == 1


async def test_a_disabled_page_of_an_e_keeps_its_times(wire):
    line = wire("hisense_e")
    await line.ask("A6010000000C015A 50 0D00 0D05 06 A0 00 32 31")
    await line.expect(
        "A60100000004015B05FC", "210100000C015B 00 0D00 0D05 06 A0 00 32 E7"
    )


@pytest.mark.parametrize(
    ("series", "baudrate"),
    [("benq_rm01k", 115200), ("benq_rp53k", 38400), ("benq_rp654k", 9600)],
)
async def test_the_guides_hdmi_1_is_hdmi_2_on_an_older_benq(wire, series, baudrate):
    line = wire(series)
    await line.expect(b'801s"002\r801s"051\r', b"401+\r401-\r")
    assert (line.state["source"], line.bus.baudrate) == ("HDMI 2", baudrate)


async def test_an_rm01k_has_few_queries(wire):
    await wire("benq_rm01k").expect(b"801gb000\r801gf000\r", b"401-\r801rf020\r")


async def test_an_st4301k_has_a_panels_standby_and_signage_sources(wire):
    line = wire("benq_st4301k")
    await line.expect(b"801gj000\r", b"801rj001\r")
    await line.expect(b"801s!002\r801gl000\r", b"401+\r801rl002\r")


async def test_a_benq_timer_can_have_a_source_that_its_setter_refuses(wire):
    line = wire("benq")
    timer = bytes.fromhex("72 3E 08 1E 11 00 0A 00 00")
    await line.expect(b">01s\xe0" + timer + b"\r", b"401+\r")
    line.faults.refuses_reserved_timer_sources = True
    await line.expect(b">01s\xe0" + timer + b"\r", b"401-\r")
    await line.expect(b">01g\xe0\x02" + bytes(8) + b"\r", b">01r\xe0" + timer + b"\r")


async def test_a_wr6_may_take_only_the_short_power_frame(wire):
    line = wire("hisense_wr6", boot_time=1)
    line.faults.short_power_only = True
    await line.expect("DDFF 01 04 A1070021 BBCC", "ABAB 01 04 A1070021 CDCD")
    await line.expect("DDFF 01 04 A1010000 BBCC", "ABAB 01 04 A1010000 CDCD")
    await line.expect(LONG_ON, "")
    assert (line.state["power"], line.state["volume"]) == (False, 33)
    await line.expect("DDFF 01 04 A1000000 BBCC", "ABAB 01 04 A1000000 CDCD" * 2, 2)
    assert line.display.running


async def test_frames_can_travel_as_text(wire):
    line = wire("hisense_dm", lan=True, encoding="hex_unspaced")
    await line.expect(SOURCE, "")
    await line.expect(SOURCE.encode() * 2, b"ABAB0008C11A0000010506D1CDCD" * 2)
    line = wire("hisense_bm", encoding="hex_text")
    await line.expect(SOURCE, "")
    await line.expect(
        b"DD FF 00 06 C1 1A 00 00 01 DC BB CC\r\n\n",
        b"AB AB 00 09 C1 1A 00 00 01 05 03 03 D6 CD CD\r",
    )
    with pytest.raises(ValueError, match="benq has no hex_text encoding"):
        create_display("benq", encoding="hex_text")


async def test_a_unit_can_select_by_other_codes_and_lack_inputs(wire):
    line = wire("hisense_dm")
    line.faults.select_source_codes = {"HDMI 2": b"\x05\x04", "SDI": b"\x2b"}
    line.faults.missing_sources = {"VGA"}
    await line.expect(HDMI_2 + "DDFF0007C10800000117D8BBCC", "")
    await line.expect("DDFF0008C1080000010504C1BBCC", "ABAB0008C1080000010504C1CDCD")
    assert line.state["source"] == "HDMI 2"
    await line.ask("DDFF0007C1080000012BE4BBCC")
    await line.expect(SOURCE, "ABAB0008C11A000001052BFCCDCD")

    line = wire("lumien")
    line.faults.select_source_codes = {"DVI": b"108"}
    await line.expect(b":01S:108\r:01G:000\r", b"401+\r:01r:108\r")


async def test_an_m_can_echo_a_schedule_short(wire):
    line = wire("hisense_m")
    line.faults.short_schedule_echo = True
    await line.expect("DDFF0009C13E00000101090AF5BBCC", "ABAB0008C13E000001090AF5CDCD")


async def test_a_dm_takes_its_guides_ambient_example(wire):
    line = wire("hisense_dm")
    await line.ask("DD FF 00 09 C1 0F 00 07 01 02 03 20 E0 BB CC")
    assert line.state["ambient_curve"][2] == 800


async def test_an_e_schedule_can_run_once(wire):
    line = wire("hisense_e")
    await line.ask("A6010000000C015A 51 0D00 0D05 06 20 00 32 B0")
    assert not line.state["schedules"]["5"]["repeat"]
    await line.expect(
        "A60100000004015B05FC", "210100000C015B 01 0D00 0D05 06 20 00 32 66"
    )


@pytest.mark.parametrize("flags", ["32", "02"])
async def test_a_paused_benq_timer_keeps_its_times(wire, flags):
    line = wire("benq")
    timer = bytes.fromhex(flags + "3E 08 1E 11 00 FF 00 00")
    await line.expect(b">01s\xe0" + timer + b"\r", b"401+\r")
    await line.expect(b">01g\xe0\x02" + bytes(8) + b"\r", b">01r\xe0" + timer + b"\r")


async def test_a_benq_has_one_temperature_layout_or_the_other(wire):
    line = wire("benq")
    both = b"901gq0000\r:01gq\x01\0\0\0\0\r"
    await line.expect(both, b"901rq+038\r401-\r")
    line.faults.temperature_with_selector = True
    await line.expect(both, b"401-\r:01rq\x01+038\r")


async def test_a_lumien_keeps_any_no_signal_time_up_to_an_hour(wire):
    line = wire("lumien")
    await line.expect(b":01SF007\r:01SF061\r:01GF000\r", b"401+\r401-\r:01rF007\r")
