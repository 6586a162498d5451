"""An owner's sources and volume settings hold for voice, scenes and walls."""

import asyncio

import pytest

from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component
from tests.flows.test_display_settings import FIRST, change
from tests.flows.test_own_sources import add, has_input, select
from tests.rig import PLAYER, SERIES, WALL, call, set_volume, spaced, state

WITHOUT_IDS = {"benq", "lumien", "clevertouch"}
WITH_VOLUME_KEYS = {*WITHOUT_IDS, "hisense_e", "samsung", "philips", "iiyama_lh"}

# The code as typed, as the unit knows it, and the frame that selects it on ID 1.
SOURCES = {
    "hisense_dm": ("0x2a", b"\x2a", "DD FF 00 07 C1 08 00 00 01 2A E5 BB CC"),
    "hisense_e": ("0Bh", b"\x0b", "A6 01 00 00 00 04 01 AC 0B 05"),
    "benq": ("008", b"008", spaced(b'801s"008\r')),
    "lumien": ("31 30 38", b"108", spaced(b":01S:108\r")),
    "viewsonic": ("01a", b"01A", spaced(b'801s"01A\r')),
    "samsung": ("67", b"\x67", "AA 14 01 01 67 7D"),
    "philips": ("1A", b"\x1a", "09 01 00 AC 1A 00 01 00 BF"),
    "iiyama_lh": ("1A", b"\x1a", "A6 01 00 00 00 07 01 AC 1A 00 00 00 17"),
}


async def set_up(hass, line, series, **values):
    """Return a wall of two, or one display, with the first player and its name."""
    for component in ("scene", "intent"):
        assert await async_setup_component(hass, component, {})
    if series in WITHOUT_IDS:
        return await line(series, **values), PLAYER, "Lobby"
    return await line(series, ids=[1, 2], **values), FIRST, "Wall 1"


async def ask(hass, intent_type, **slots):
    """Do what Assist does with a sentence. Hearing one is slow, so one test does."""
    slots = {key: {"value": value} for key, value in slots.items()}
    await intent.async_handle(hass, "test", intent_type, slots)


async def test_assist_hears_an_own_source_and_follows_the_volume_settings(
    hass, line, say
):
    rig = await line("lumien")
    has_input(rig.display, "Rear", b"108")
    await add(rig, {"Camera (2)": "108"}, max_volume=40, volume_step=5)
    await asyncio.sleep(2)
    await hass.async_block_till_done()

    assert await say("switch Lobby to camera 2") == "Switched Lobby to Camera (2)."
    await say("turn up the Lobby volume")
    await say("set the Lobby volume to 90 percent")

    assert [*rig.display.writes] == [b":01S:108\r", b":01S8025\r", b":01S8040\r"]


@pytest.mark.parametrize("series", SOURCES)
async def test_an_own_source_works_like_any_other(hass, line, series):
    typed, code, frame = SOURCES[series]
    rig, player, name = await set_up(hass, line, series)
    for display in rig.displays:
        has_input(display, "Rear", code)
        await add(rig, {"Camera": typed}, display.display_id)

    await ask(hass, "CommercialDisplaySelectSource", name=name, source="camera")
    assert rig.writes == [frame]
    await asyncio.sleep(15)

    await call(hass, "scene.create", scene_id="lesson", snapshot_entities=[player])
    await select(hass, "HDMI 2", player)
    assert rig.display.state["source"] == "HDMI 2"
    await call(hass, "scene.turn_on", "scene.lesson")
    assert rig.display.state["source"] == "Rear"

    if series not in WITHOUT_IDS:
        await select(hass, "HDMI 2", WALL)
        await select(hass, "Camera", WALL)
        assert rig.values("source") == ["Rear", "Rear"]
        assert state(hass, WALL, "source") == "Camera"


@pytest.mark.parametrize("series", SERIES)
async def test_nothing_raises_the_volume_above_the_maximum(hass, line, series):
    rig, player, name = await set_up(hass, line, series, volume=80)
    await call(hass, "scene.create", scene_id="party", snapshot_entities=[player])
    await change(rig, max_volume=28, volume_step=5)
    ways = {
        "step": lambda: call(hass, "media_player.volume_up", player),
        "scene": lambda: call(hass, "scene.turn_on", "scene.party"),
        "spoken level": lambda: ask(hass, "HassSetVolume", name=name, volume_level=90),
        "spoken step": lambda: ask(
            hass, "HassSetVolumeRelative", name=name, volume_step="up"
        ),
    }
    if series not in WITHOUT_IDS:
        ways["wall"] = lambda: set_volume(hass, 90, WALL)
        ways["wall step"] = lambda: call(hass, "media_player.volume_up", WALL)
    if series in WITH_VOLUME_KEYS:
        keys = {"command": "volume_up", "num_repeats": 5}
        remote = rig.entity_id("remote")
        ways["key"] = lambda: call(hass, "remote.send_command", remote, **keys)

    for way, raise_volume in ways.items():
        await set_volume(hass, 25, player)
        await raise_volume()
        await asyncio.sleep(2)  # An intent doesn't wait for a slow display.
        assert rig.display.state["volume"] == 28, way
