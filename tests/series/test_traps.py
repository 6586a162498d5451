"""The misprints and look-alikes that would harm a display."""

import asyncio

import pytest

from tests.rig import PLAYER, call

pytestmark = pytest.mark.usefixtures("all_entities")

FACTORY_RESET = "DD FF 00 06 C1 10 00 00 01 D6 BB CC"


@pytest.mark.parametrize(
    ("series", "query"),
    [
        ("hisense_dm", "DD FF 00 06 C1 32 00 01 01 F5 BB CC"),
        ("hisense_wr", "DD FF 00 06 C1 32 00 00 01 F4 BB CC"),
    ],
)
async def test_the_screen_query_is_not_its_printed_example(line, series, query):
    rig = await line(series, volume=33)

    assert query in rig.sent
    assert FACTORY_RESET not in rig.sent
    assert rig.display.state["volume"] == 33


@pytest.mark.parametrize(
    ("series", "power_on", "allow_remote"),
    [
        ("benq", b"801s\x21001\r", b"801s\x42001\r"),
        ("lumien", b":01S\x30003\r", b":01S\x42000\r"),
    ],
    ids=["benq", "lumien"],
)
async def test_benq_and_lumien_keep_their_own_values(
    hass, line, series, power_on, allow_remote
):
    rig = await line(series, power=False, remote_control=False)

    await call(hass, "media_player.turn_on", PLAYER)
    await call(hass, "switch.turn_on", rig.entity_id("remote_control"))

    assert [*rig.display.writes] == [power_on, allow_remote]
    assert "reboot" not in rig.display.events
    assert rig.display.state["remote_control"] is True


async def test_reading_hdmi_out_and_the_sleep_timer_leaves_them_on(line):
    rig = await line("benq", hdmi_out=True, sleep_timer=30)
    await asyncio.sleep(10)

    assert {b"801g\xf4000\r", b"801g\xf6000\r"} <= set(rig.bus.requests)
    assert rig.display.state["hdmi_out"] is True
    assert rig.display.state["sleep_timer"] == 30


async def test_a_query_that_shares_a_setters_command_carries_no_data(line):
    schedules = {"1": {"on": "09:10", "off": "18:10"}}
    rig = await line("hisense_m", backlight=32, schedules=dict(schedules))

    assert {sent for sent in rig.sent if "C1 32" in sent or "C1 3E" in sent} == {
        "DD FF 00 06 C1 32 00 00 01 F4 BB CC",
        "DD FF 00 06 C1 3E 00 00 01 F8 BB CC",
    }
    assert rig.display.state["backlight"] == 32
    assert rig.display.state["schedules"] == schedules
