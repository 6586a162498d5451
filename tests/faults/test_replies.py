"""Replies that are damaged, late, lost or somebody else's."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError

from ..rig import PLAYER, POLL, call, history, set_volume, state

FRAMINGS = pytest.mark.parametrize(
    ("series", "lan"),
    [
        ("hisense_dm", False),
        ("hisense_bm", True),
        ("hisense_e", False),
        ("benq", False),
        ("lumien", False),
    ],
)
HARMLESS = [
    {"stray_before": b"\x00\xab\xab\x21:8", "stray_after": b"\xff\r\xcd"},
    {"echo": True},
    {"reports": True},
    {"split": 1},
    {"split": 6, "split_gap": 0.1},
    {"foreign_replies": 10**6},
    {"wrong_checksum": True},
    {"extra_data": b"\x01\x02"},
    {"hex_prefix": True, "hex_unspaced": True, "chatter": True},
    {"short_video_reply": True, "five_digit_length_38": True, "space_padding": True},
]
PASSING = [
    {"drop_replies": 2},
    {"drop_requests": 2},
    {"corrupt_replies": 1},
    {"corrupt_replies": 2},
    {"late_replies": 1},
    {"hold_replies": 1},
    {"wrong_id_replies": 1},
]


def strike(rig, faults):
    rig.display.faults.clear()
    for name, value in faults.items():
        setattr(rig.display.faults, name, value)


@FRAMINGS
async def test_a_messy_line_works_like_a_clean_one(hass, line, series, lan):
    rig = await line(series, lan=lan)
    powers, volumes = history(hass), history(hass, PLAYER, "volume_level")
    expected = [0.2]

    for number, faults in enumerate(HARMLESS):
        strike(rig, faults)
        await set_volume(hass, 30 + number)
        assert rig.display.state["volume"] == 30 + number, faults
        rig.display.state["volume"] = 60 + number
        await asyncio.sleep(3 * POLL)
        expected += [(30 + number) / 100, (60 + number) / 100]
        assert (powers, volumes) == (["on"], expected), faults


@FRAMINGS
async def test_a_reply_or_two_gone_wrong_changes_nothing(hass, line, series, lan):
    rig = await line(series, lan=lan)
    await asyncio.sleep(30)
    changes = []
    hass.bus.async_listen("state_changed", changes.append)

    for faults in PASSING:
        # Strike each of a poll's requests in turn.
        for skip in range(5):
            left = iter(range(skip, -(10**6), -1))
            rig.bus.on_request = lambda *_, f=faults, n=left: next(n) or strike(rig, f)
            await asyncio.sleep(40)
            assert changes == [], (faults, skip)


@FRAMINGS
async def test_a_command_outlives_a_reply_or_two_gone_wrong(hass, line, series, lan):
    rig = await line(series, lan=lan)

    for volume, faults in enumerate(PASSING, 40):
        strike(rig, faults)
        await set_volume(hass, volume)
        assert rig.display.state["volume"] == volume, faults
        await asyncio.sleep(15)
        assert state(hass, PLAYER, "volume_level") == volume / 100, faults


@FRAMINGS
async def test_an_unsolicited_report_is_state(hass, simulate, series, lan):
    rig = await simulate(series, lan=lan)
    await rig.add_entry(options={"scan_interval": 3600}, settle=30)

    rig.display.state["volume"] = 77
    rig.display.report()
    await asyncio.sleep(1)

    assert state(hass, PLAYER, "volume_level") == 0.77


@pytest.mark.parametrize(
    "fault", ["wrong_length", "checksum_of_true_length", "wrong_checksum"]
)
async def test_a_model_name_is_read_whatever_its_length_and_checksum_say(
    hass, simulate, fault
):
    rig = await simulate(model="55DM66D")
    strike(rig, {"wrong_length": fault != "wrong_checksum", fault: True})

    await rig.add_entry(settle=20)

    assert rig.device.model == "55DM66D"


async def test_a_reply_that_ends_in_three_cds(hass, line):
    rig = await line()

    await set_volume(hass, 45)

    assert rig.bus.replies[-1] == bytes.fromhex(
        "AB AB 00 07 C1 27 00 00 01 2D CD CD CD"
    )
    assert len(rig.writes) == 1


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize(
    ("series", "address"),
    [
        ("hisense_dm", "171.171.0.13"),
        ("hisense_dm", "10.205.205.13"),
        ("benq", "13.13.13.13"),
    ],
)
async def test_a_payload_may_hold_the_frame_marks(hass, line, series, address):
    await line(series, ip_address=address)
    await asyncio.sleep(20)

    assert state(hass, "sensor.lobby_ip_address") == address


@pytest.mark.parametrize("series", ["hisense_e", "benq", "lumien"])
@pytest.mark.parametrize("late_by", [1.2, 2.05, 4.0])
async def test_a_late_acknowledgement_is_not_taken_for_the_next(
    hass, line, series, late_by
):
    rig = await line(series)
    strike(rig, {"late_replies": 1, "late_by": late_by})
    await set_volume(hass, 30)

    rig.display.faults.refuses = {"volume"}
    with pytest.raises(HomeAssistantError):
        await set_volume(hass, 40)

    assert state(hass, PLAYER, "volume_level") == 0.3


@FRAMINGS
async def test_a_late_reply_does_not_undo_a_command(hass, line, series, lan):
    rig = await line(series, lan=lan)
    volumes = history(hass, PLAYER, "volume_level")

    for volume in range(30, 40):
        strike(rig, {"late_replies": 2, "late_by": 3 + volume % 5})
        await asyncio.sleep(5 + volume / 10)
        await set_volume(hass, volume)
        await asyncio.sleep(20)

    assert volumes == [0.2] + [volume / 100 for volume in range(30, 40)]


@pytest.mark.parametrize("series", ["hisense_dm", "hisense_e", "benq", "lumien"])
async def test_a_key_whose_reply_is_lost_is_not_sent_again(hass, line, series):
    rig = await line(series)
    rig.display.listeners.append(
        lambda key, _: key == "key" and setattr(rig.bus.faults, "drop_replies", 1)
    )

    with pytest.raises(HomeAssistantError, match="No reply from Lobby"):
        await call(hass, "remote.send_command", "remote.lobby_remote", command="up")

    assert [*rig.display.keys] == ["up"]


@pytest.mark.parametrize(
    ("series", "query"),
    [
        ("hisense_dm", "DD FF 00 06 C1 36 00 01 01 F1 BB CC"),
        ("benq", "38 30 31 67 62 30 30 30 0D"),
        ("lumien", "3A 30 31 47 35 30 30 30 0D"),
    ],
)
async def test_an_unsupported_query_is_dropped_until_the_next_power_on(
    hass, simulate, series, query
):
    rig = await simulate(series)
    rig.display.faults.unsupported = {"brightness"}
    await rig.add_entry(settle=60)
    rig.bus.requests.clear()
    rig.display.state["backlight"] = 12

    await call(hass, "number.set_value", "number.lobby_brightness", value=70)
    await asyncio.sleep(300)
    assert query not in rig.sent
    assert state(hass, "number.lobby_backlight") == "12"
    assert state(hass, "number.lobby_brightness") == "70"
    assert state(hass, "number.lobby_brightness", "assumed_state") is True

    rig.display.faults.clear()
    rig.display.state["brightness"] = 15
    await call(hass, "media_player.turn_off", PLAYER)
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(40)
    assert state(hass, "number.lobby_brightness") == "15"
    assert state(hass, "number.lobby_brightness", "assumed_state") is None


async def test_a_reading_that_stops_coming_goes_unknown(hass, line):
    rig = await line()

    rig.display.faults.unsupported = {"temperature"}
    await asyncio.sleep(120)

    assert state(hass, "sensor.lobby_temperature") == "unknown"
    assert state(hass) == "on"


async def test_a_dropped_query_is_tried_again_within_the_hour(hass, simulate):
    rig = await simulate("benq")
    rig.display.faults.unsupported = {"source", "backlight"}
    await rig.add_entry(settle=120)

    rig.display.faults.clear()
    await asyncio.sleep(3600)

    assert state(hass, PLAYER, "source") == "HDMI 1"
    assert state(hass, "number.lobby_backlight") == "80"
