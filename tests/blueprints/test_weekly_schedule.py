"""The blueprint that follows a Schedule helper and a calendar of closed days."""

from asyncio import sleep

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from homeassistant.helpers.entity_component import DATA_INSTANCES
from homeassistant.setup import async_setup_component
from tests.rig import PLAYER, WALL, call, state

CALENDAR = "calendar.holidays"
ADVICE = "Check its power and its connection."
POWER_OFF = "DD FF 00 08 C1 15 00 00 01 AA AA DD BB CC"
HOURS = {
    "monday": [{"from": "08:00", "to": "08:20"}],
    "friday": [{"from": "20:00", "to": "24:00"}],
    "saturday": [{"from": "00:00", "to": "00:02"}, {"from": "08:00", "to": "08:02"}],
}


@pytest.fixture
async def follow(hass, automate):
    """Create the schedule and the calendar, and use the blueprint."""

    async def create(displays=PLAYER, calendar="off", **inputs):
        config = {"schedule": {"shop": {"name": "Shop", **HOURS}}}
        assert await async_setup_component(hass, "schedule", config)
        if calendar:
            hass.states.async_set(CALENDAR, calendar)
            inputs["closed_days"] = [CALENDAR]
        await automate(
            "weekly_schedule", displays=[displays], schedule="schedule.shop", **inputs
        )

    yield create
    await hass.data[DATA_INSTANCES]["schedule"].async_remove_entity("schedule.shop")


@pytest.mark.parametrize(("day", "on_at_five_past"), [("mon", True), ("sat", False)])
async def test_each_day_has_its_own_hours(
    it_is, line, follow, alerts, day, on_at_five_past
):
    it_is(f"{day} 07:59")
    rig = await line(ids=[1, 2], power=False)
    await follow(WALL, calendar=None, source="HDMI 2")

    await sleep(40)
    assert rig.values("power") == [False, False]
    await sleep(50)
    assert rig.values("power") == [True, True]
    assert rig.values("source") == ["HDMI 2", "HDMI 2"]
    await sleep(260)
    assert (rig.values("power"), alerts) == ([on_at_five_past] * 2, [])


async def test_midnight_within_the_hours_changes_nothing(it_is, line, follow):
    it_is("fri 23:59")
    rig = await line()
    await follow(source="HDMI 2")

    await sleep(120)
    assert rig.writes == []
    await sleep(60)
    assert rig.display.state["power"] is False


async def test_the_calendar_counts_only_within_the_hours(hass, it_is, line, follow):
    it_is("mon 07:58")
    rig = await line()
    await follow()

    async def power_after(calendar):
        hass.states.async_set(CALENDAR, calendar)
        await sleep(30)
        return rig.display.state["power"]

    assert await power_after("on") is True
    await call(hass, "media_player.turn_off", PLAYER)
    await sleep(120)
    assert rig.display.state["power"] is False
    steps = ("unavailable", "on", "off", "on")
    assert [await power_after(each) for each in steps] == [False, False, True, False]


async def test_an_event_that_just_covers_the_hours_starts_nothing(
    hass, it_is, line, follow
):
    it_is("sat 07:59")
    rig = await line(power=False)
    await follow()

    await sleep(50.2)
    assert state(hass, "schedule.shop") == "on"
    hass.states.async_set(CALENDAR, "on")
    await sleep(119.6)
    assert state(hass, "schedule.shop") == "on"
    hass.states.async_set(CALENDAR, "off")
    await sleep(30)

    assert {*rig.writes} == {POWER_OFF}


@pytest.mark.parametrize(
    ("when", "calendar", "is_open"),
    [
        ("mon 08:05", "off", True),
        ("mon 08:05", "unavailable", True),
        ("mon 08:05", "on", False),
        ("tue 08:05", "off", False),
    ],
)
async def test_a_restart_catches_up(
    it_is, simulate, follow, alerts, when, calendar, is_open
):
    it_is(when)
    rig = await (await simulate(power=not is_open)).add_entry(settle=0)

    await follow(calendar=calendar, restart=True, minutes=0)
    await sleep(15)

    assert (rig.display.state["power"], alerts) == (is_open, [])


@pytest.mark.parametrize(
    ("series", "link"),
    [
        ("hisense_dm", {}),
        ("hisense_dm", {"bridge": True}),
        ("hisense_dm", {"lan": True}),
        ("samsung", {"lan": True}),  # It has no MAC, so it becomes unavailable.
    ],
)
@pytest.mark.parametrize(
    ("when", "problem", "text"),
    [
        ("mon 07:55", "start_failed", "did not start"),
        ("mon 08:01", "stopped_responding", "stopped responding"),
    ],
)
async def test_a_display_that_should_be_on_alerts_once_on_any_link(
    hass, it_is, line, follow, alerts, series, link, when, problem, text
):
    it_is(when)
    rig = await line(series, **link)
    phone = async_mock_service(hass, "test", "phone")
    notify = {"action": "test.phone", "data": {"text": "{{ problem }} {{ display }}"}}
    await follow(source="HDMI 2", extra_actions=[notify])

    rig.display.mains = False
    if "bridge" in link:
        await rig.port.unplug()
    await sleep(100 if problem == "stopped_responding" else 380)
    assert alerts == []
    await sleep(300)

    assert alerts == [f"Lobby {text}. {ADVICE}"]
    assert [each.data["text"] for each in phone] == [f"{problem} {PLAYER}"]


async def test_a_display_that_was_turned_off_here_does_not_alert(
    hass, it_is, line, follow, alerts
):
    it_is("mon 08:17")
    rig = await line(lan=True)
    await follow(minutes=0)

    for action in ("turn_off", "turn_on"):
        await call(hass, f"media_player.{action}", PLAYER)
        await sleep(60)
    await sleep(120)

    assert (rig.display.network_up, alerts) == (False, [])


async def test_only_a_display_that_missed_its_turn_is_put_right(
    hass, it_is, line, follow, alerts
):
    it_is("mon 07:59")
    rig = await line(power=False)
    await follow(source="HDMI 2")
    await rig.port.unplug()
    await sleep(80)

    await rig.port.plug()
    await sleep(200)
    assert (rig.display.state["power"], rig.display.state["source"]) == (True, "HDMI 2")

    await call(hass, "media_player.select_source", PLAYER, source="VGA")
    await rig.port.unplug()
    await sleep(10)
    await rig.port.plug()
    await sleep(40)
    assert (rig.display.state["source"], alerts) == ("VGA", [])
