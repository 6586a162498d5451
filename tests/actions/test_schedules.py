"""On and off times that are stored in the display."""

from datetime import time

import pytest

from homeassistant.exceptions import ServiceValidationError
from tests.rig import PLAYER, call

from .errors import failure, refusal

HOURS = {"on_time": "13:00", "off_time": "13:05"}
EVERY_DAY = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]


async def read(hass, **fields):
    response = await call(hass, "get_schedule", PLAYER, response=True, **fields)
    return response[PLAYER]["schedules"]


async def test_a_daily_schedule_is_set_as_people_type_it_and_cleared(hass, line):
    rig = await line()
    for fields in (
        {"on_time": "09:10", "off_time": "18:10"},
        {"on_time": " 9:10 ", "off_time": "18:10:00", "slot": "1"},
        {"on_time": time(9, 10), "off_time": time(18, 10), "weekdays": EVERY_DAY},
        {"on_time": "9:10", "off_time": "18:10", "source": " ", "volume": None},
    ):
        rig.display.writes.clear()
        await call(hass, "set_schedule", PLAYER, **fields)
        assert rig.writes == [
            "DD FF 00 09 C1 3E 00 00 01 01 09 0A F5 BB CC",
            "DD FF 00 09 C1 3F 00 00 01 01 12 0A EF BB CC",
        ]

    await call(hass, "set_schedule", PLAYER, off_time="00:00")
    assert rig.display.state["schedules"] == {"1": {"on": None, "off": "00:00"}}
    await call(hass, "clear_schedule", PLAYER)
    assert rig.display.state["schedules"] == {}


async def test_bm_gets_its_times_in_utc(hass, line):
    await hass.config.async_set_time_zone("Asia/Kolkata")
    rig = await line("hisense_bm")

    await call(hass, "set_schedule", PLAYER, on_time="05:00", off_time="18:00")

    assert rig.display.state["schedules"] == {"1": {"on": "23:30", "off": "12:30"}}


async def test_bad_input_and_what_a_daily_schedule_cannot_hold_are_refused(line):
    rig = await line()
    for fields, message in [
        ({"on_time": "25:00"}, "on_time must be a time from 00:00 to 23:59"),
        ({"off_time": "24:00"}, "off_time must be a time"),
        ({"off_time": "18:60"}, "off_time must be a time"),
        ({"off_time": "18:30:15"}, "in whole minutes"),
        ({"off_time": 1110}, "In YAML, put it in quotes"),
        ({"off_time": "13:00"}, "two different times"),
        ({"on_time": "", "off_time": None}, "Give an on time, an off time"),
        ({"weekdays": "mon, someday"}, "these weekdays: mon, tue, wed"),
        ({"weekdays": []}, "these weekdays"),
        ({"slot": 8}, "slot must be a whole number from 1 to 7"),
        ({"slot": True}, "slot must be a whole number"),
        ({"volume": 101}, "volume must be a whole number from 0 to 100"),
        ({"volume": 0.5}, "volume must be a whole number"),
        ({"volume": float("nan")}, "volume must be a whole number"),
        ({"playlist": {}}, "playlist must be a whole number from 1 to 7"),
        ({"slot": 2}, "Lobby has no schedule slot 2. Its last slot is 1"),
        ({"weekdays": "mon"}, "Lobby stores one schedule for every day"),
        ({"source": "HDMI 1"}, "Lobby cannot store a source"),
        ({"source": "Xbox"}, "Lobby cannot store a source"),
        ({"volume": 0}, "Lobby cannot store a volume"),
        ({"playlist": 1}, "Lobby cannot store a playlist"),
        ({"once": True}, "Lobby can only store a schedule that repeats"),
        ({"once": "maybe"}, "once must be true or false"),
        ({"enabled": False}, "Lobby cannot pause a schedule"),
        ({"on_time": "", "off_time": "", "enabled": True}, "cannot pause a schedule"),
    ]:
        assert message in await refusal(rig, "set_schedule", **HOURS | fields)
    assert "no schedule slot 7" in await refusal(rig, "clear_schedule", slot=7)
    assert "Hisense DM series has no such query" in await refusal(rig, "get_schedule")


async def test_e_stores_every_field_and_reads_back_what_would_set_it(hass, simulate):
    rig = await simulate("hisense_e")
    await rig.add_entry(source_names={"HDMI 2": "Apple TV"})
    slot = {"slot": 5, **HOURS, "weekdays": ["mon"], "source": "Apple TV", "volume": 50}

    for typed in ({}, {"weekdays": "Monday,mon", "source": "hdmi2", "volume": 50.0}):
        await call(hass, "set_schedule", PLAYER, **slot | typed)

    frame = "A6 01 00 00 00 0C 01 5A 51 0D 00 0D 05 06 A0 00 32 30"
    assert rig.writes == [frame, frame]
    assert await read(hass, slot=5) == [{"enabled": True, **slot}]
    assert [each["slot"] for each in await read(hass) if each["enabled"]] == [5]
    await call(hass, "clear_schedule", PLAYER, slot=5)
    assert await read(hass, slot=5) == [{"slot": 5, "enabled": False}]


async def test_e_keeps_its_source_and_volume_and_needs_both_times(hass, line):
    rig = await line("hisense_e", source="USB", volume=33)
    for fields, message in [
        ({"on_time": "08:00"}, "Lobby cannot store a schedule without off_time"),
        (HOURS | {"playlist": 2}, "a playlist only on the source Media"),
        (HOURS | {"source": "VGA"}, 'Lobby does not know "VGA". Use one of: HDMI 1'),
    ]:
        assert message in await refusal(rig, "set_schedule", **fields)

    await call(hass, "set_schedule", PLAYER, **HOURS)
    await call(
        hass, "set_schedule", PLAYER, **HOURS, slot=2, source="media", playlist=7
    )

    first, second, *_ = await read(hass)
    assert (first["source"], first["volume"]) == ("USB", 33)
    assert first["weekdays"] == EVERY_DAY
    assert (second["source"], second["playlist"]) == ("Media", 7)


async def test_benq_checks_its_sources_and_reads_a_timer_back(hass, line):
    rig = await line("benq")
    message = await refusal(rig, "set_schedule", **HOURS, source="EZWrite")
    assert "Lobby cannot start on EZWrite from a schedule" in message
    slot = {"slot": 2, "on_time": "13:13", "weekdays": ["sat", "sun"], "source": "OPS"}

    await call(hass, "set_schedule", PLAYER, **slot)

    assert rig.writes == ["3E 30 31 73 E0 62 41 0D 0D 00 00 66 00 00 0D"]
    assert await read(hass, slot=2) == [{"enabled": True, **slot}]
    rig.bus.script[b">01s\xe0\x02\0\0\0\0\0\xff\0\0\r"] = b"401+\r"
    assert "no effect on Lobby" in await failure(hass, "clear_schedule", slot=2)


async def test_e_stores_a_one_off_without_the_every_week_bit(hass, line):
    rig = await line("hisense_e")
    slot = {"slot": 5, **HOURS, "weekdays": ["mon"], "source": "HDMI 2", "volume": 50}

    await call(hass, "set_schedule", PLAYER, **slot, once=True)

    assert rig.writes == ["A6 01 00 00 00 0C 01 5A 51 0D 00 0D 05 06 20 00 32 B0"]
    assert await read(hass, slot=5) == [{"enabled": True, **slot, "once": True}]


async def test_samsung_stores_a_one_off_that_has_no_weekdays(hass, line):
    rig = await line("samsung")

    await call(hass, "set_schedule", PLAYER, **HOURS, once=True)
    with pytest.raises(ServiceValidationError, match="Leave out the weekdays"):
        await call(hass, "set_schedule", PLAYER, **HOURS, once=True, weekdays="mon")

    assert rig.display.state["schedules"]["1"]["repeat"] == "once"
    assert (await read(hass, slot=1))[0]["once"] is True


async def test_a_paused_benq_timer_keeps_its_times(hass, line):
    rig = await line("benq")
    slot = {"slot": 2, **HOURS, "weekdays": ["sat", "sun"], "source": "OPS"}
    paused = "3E 30 31 73 E0 32 41 0D 00 0D 05 66 00 00 0D"
    running = "3E 30 31 73 E0 72 41 0D 00 0D 05 66 00 00 0D"

    await call(hass, "set_schedule", PLAYER, **slot, enabled=False)
    assert await read(hass, slot=2) == [{"enabled": False, **slot}]
    await call(hass, "set_schedule", PLAYER, slot=2, enabled=True)
    assert await read(hass, slot=2) == [{"enabled": True, **slot}]
    await call(hass, "set_schedule", PLAYER, slot=2, enabled="off")
    with pytest.raises(ServiceValidationError, match="slot 3 of Lobby is empty"):
        await call(hass, "set_schedule", PLAYER, slot=3, enabled=False)

    assert rig.writes == [paused, running, paused]


@pytest.mark.parametrize(("code", "name"), [("0A", "Network"), ("0B", "USB Display")])
async def test_a_benq_timer_on_a_source_that_only_timers_have_can_be_changed(
    hass, line, code, name
):
    rig = await line("benq")
    slot = {"slot": 2, **HOURS, "weekdays": ["sat", "sun"], "source": name}

    await call(hass, "set_schedule", PLAYER, **slot)
    await call(hass, "set_schedule", PLAYER, slot=2, enabled=False)

    assert rig.writes == [
        f"3E 30 31 73 E0 72 41 0D 00 0D 05 {code} 00 00 0D",
        f"3E 30 31 73 E0 32 41 0D 00 0D 05 {code} 00 00 0D",
    ]
    assert await read(hass, slot=2) == [{"enabled": False, **slot}]


async def test_pausing_keeps_a_source_that_has_no_name(hass, line):
    rig = await line("benq")
    paused = bytes.fromhex("3E 30 31 73 E0 32 80 0D 00 0D 05 07 00 00 0D")
    rig.bus.script |= {
        b">01g\xe0\x02" + bytes(8) + b"\r": b">01r\xe0\x72" + paused[6:],
        paused: b"401+\r",
    }

    message = await failure(hass, "set_schedule", slot=2, enabled=False)

    assert paused in rig.bus.requests
    assert "no effect on Lobby" in message


async def test_a_disabled_page_on_the_e_keeps_its_times(hass, line):
    rig = await line("hisense_e", source="HDMI 2", volume=50)
    slot = {"slot": 5, **HOURS, "weekdays": ["mon"]}
    paused = "A6 01 00 00 00 0C 01 5A 50 0D 00 0D 05 06 A0 00 32 31"
    running = "A6 01 00 00 00 0C 01 5A 51 0D 00 0D 05 06 A0 00 32 30"
    message = await refusal(rig, "set_schedule", on_time="08:00", enabled=False)
    assert "without off_time" in message

    await call(hass, "set_schedule", PLAYER, **slot, enabled=False)
    stored = {"enabled": False, **slot, "source": "HDMI 2", "volume": 50}
    assert await read(hass, slot=5) == [stored]
    await call(hass, "set_schedule", PLAYER, slot=5, enabled=True)
    await call(hass, "set_schedule", PLAYER, slot=5, enabled=False)

    assert rig.writes == [paused, running, paused]
    rig.bus.script[bytes.fromhex("A6 01 00 00 00 04 01 5B 01 F8")] = bytes.fromhex(
        "21 01 00 00 0C 01 5B 00 FF FF 00 00 06 00 00 00 70"
    )
    assert await read(hass, slot=1) == [{"slot": 1, "enabled": False}]


async def test_a_reply_that_holds_no_time_is_an_error(hass, line):
    rig = await line("hisense_e")
    rig.bus.script[bytes.fromhex("A6 01 00 00 00 04 01 5B 01 F8")] = bytes.fromhex(
        "21 01 00 00 0C 01 5B 01 19 00 0D 05 06 A0 00 32 F2"
    )

    message = await failure(hass, "get_schedule", slot=1)

    assert "The reply from Lobby could not be read" in message
