"""The opening hours blueprint."""

from asyncio import sleep

import pytest

from tests.rig import PLAYER, WALL, call

NIGHT = {"opens": "20:00:00", "closes": "02:00:00"}
ALL_DAY = {"opens": "06:00:00", "closes": "06:00:00"}


async def test_a_wall_opens_on_its_source_and_closes(it_is, line, automate):
    it_is("mon 07:59")
    rig = await line(ids=[1, 2], power=False)
    await automate("opening_hours", displays=[WALL], closes="08:01:00", source="HDMI 2")

    await sleep(40)
    assert rig.values("power") == [False, False]
    await sleep(50)
    assert rig.values("power") == [True, True]
    assert rig.values("source") == ["HDMI 2", "HDMI 2"]
    await sleep(30)
    assert rig.values("power") == [False, False]


@pytest.mark.parametrize(
    ("when", "hours", "before", "after"),
    [
        ("sat 07:59", {}, False, False),
        ("sat 07:59", {}, True, True),
        ("sat 01:59", NIGHT, True, False),
        ("tue 05:59", ALL_DAY, True, True),
    ],
)
async def test_a_boundary_passes(it_is, line, automate, when, hours, before, after):
    it_is(when)
    rig = await line(power=before)
    await automate("opening_hours", displays=[PLAYER], **hours)

    await sleep(60)

    assert rig.display.state["power"] is after


@pytest.mark.parametrize(
    ("when", "hours", "is_open"),
    [
        ("mon 12:00", {}, True),
        ("mon 07:00", {}, False),
        ("mon 18:30", {}, False),
        ("sun 12:00", {}, False),
        ("fri 23:00", NIGHT, True),
        ("sat 01:00", NIGHT, True),
        ("mon 01:00", NIGHT, False),
    ],
)
async def test_a_restart_catches_up(it_is, simulate, automate, when, hours, is_open):
    it_is(when)
    rig = await simulate(power=not is_open, source="VGA")
    await rig.add_entry(settle=0)

    await automate("opening_hours", restart=True, displays=[PLAYER], **hours)
    await sleep(15)

    assert rig.display.state["power"] is is_open
    assert rig.display.state["source"] == "VGA"


async def test_only_a_display_that_missed_its_turn_is_put_right(
    hass, simulate, automate
):
    rig = await simulate(power=False)
    await rig.port.unplug()
    await rig.add_entry(settle=0)
    await automate("opening_hours", restart=True, displays=[PLAYER], source="HDMI 2")
    await sleep(150)

    await rig.port.plug()
    await sleep(200)
    assert (rig.display.state["power"], rig.display.state["source"]) == (True, "HDMI 2")

    await call(hass, "media_player.select_source", PLAYER, source="VGA")
    await rig.port.unplug()
    await sleep(10)
    await rig.port.plug()
    await sleep(40)
    assert hass.states.get(PLAYER).state == "on"
    assert rig.display.state["source"] == "VGA"
