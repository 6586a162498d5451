"""A replayed LG or NEC is of the unit's generation, with its inputs and its values."""

import asyncio

import pytest

from tests.actions.errors import failure
from tests.rig import PLAYER, call, state

pytestmark = pytest.mark.usefixtures("all_entities")
READ = 150
"""Seconds in which an NEC has been asked everything."""


@pytest.fixture
def replayed(simulate, download, replay):
    async def start(series, model, settle, faults=None, **unit):
        rig = await simulate(model, **unit)
        rig.series = series
        for name, value in (faults or {}).items():
            setattr(rig.display.faults, name, value)
        await rig.add_entry(settle=settle)
        return await replay(await download(rig), settle=settle)

    return start


async def select(hass, source):
    await call(hass, "media_player.select_source", PLAYER, source=source)
    await asyncio.sleep(15)
    return state(hass, PLAYER, "source")


@pytest.mark.parametrize(
    ("model", "source", "sharpness"),
    [("nec_g1", "VGA", 82), ("nec_g3", "HDMI 4", 24), ("nec_m751", "USB-C", 10)],
)
async def test_an_nec_keeps_its_generation(hass, replayed, model, source, sharpness):
    rig = await replayed("nec", model, READ, fan="fault", remote_lock="locked")
    remote, slider = rig.entity_id("remote_control"), rig.entity_id("sharpness")
    assert state(hass, remote) == "off"

    await call(hass, "switch.turn_on", remote)
    await call(hass, "number.set_value", slider, value=sharpness)
    await call(hass, "set_schedule", PLAYER, slot=7, on_time="07:00")
    assert await select(hass, source) == source
    await asyncio.sleep(90)

    shown = [state(hass, each) for each in (remote, slider, rig.entity_id("fan_fault"))]
    assert shown == ["on", str(sharpness), "on"]


async def test_an_nec_keeps_an_input_that_its_generation_lacks(hass, replayed):
    codes = {"select_source_codes": {"HDMI 3": b"\x13"}}
    await replayed("nec", "nec", 30, codes, source="HDMI 3")

    assert await select(hass, "HDMI 1") == "HDMI 1"
    assert await select(hass, "HDMI 3") == "HDMI 3"


async def test_an_lg_keeps_its_input_codes_and_its_values(hass, replayed):
    unit = {"source": "HDMI 3", "picture_mode": "mall"}
    codes = {"select_source_codes": {"HDMI 3": b"\xa6"}}
    rig = await replayed("lg_signage", "lg_signage", 20, codes, **unit)
    mode = rig.entity_id("picture_mode")

    await call(hass, "select.select_option", mode, option="general")
    assert await select(hass, "HDMI 1") == "HDMI 1"
    assert await select(hass, "HDMI 3") == "HDMI 3"
    await asyncio.sleep(60)

    assert rig.display.writes[-1] == b"xb 01 a6\r"
    assert state(hass, mode) == "general"


async def test_an_lg_that_can_be_woken_still_can(hass, replayed):
    menu = {"wake_on_lan": True, "pm_mode": "network_ready", "pc_inputs": ["HDMI 1"]}
    rig = await replayed("lg_signage", "lg_signage", 20, lan=True, **menu)

    for action, running in (("turn_off", False), ("turn_on", True)):
        await call(hass, f"media_player.{action}", PLAYER)
        await asyncio.sleep(30)
        assert rig.display.running is running

    assert rig.display.state["pc_inputs"] == ["HDMI 1"]


async def test_a_hotel_tv_has_a_tuner_and_no_signage_inputs(hass, replayed):
    await replayed("lg_signage", "lg_hotel_tv", 20)

    assert await select(hass, "TV") == "TV"
    assert "refused" in await failure(hass, "media_player.select_source", source="DVI")
