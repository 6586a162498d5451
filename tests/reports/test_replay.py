"""A diagnostics download becomes a display that behaves as the reported one."""

import asyncio
import json
from pathlib import Path

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from tests.rig import PLAYER, POLL, SERIES, call, set_volume, slowness, state

RELEASED = Path(__file__).with_name("version_1_0_hisense_dm.json")
BRIGHTNESS = "DD FF 00 06 C1 36 00 01 01 F1 BB CC"
MODEL = "DD FF 00 06 C1 FE 00 02 01 3A BB CC"


async def report(rig):
    return await async_get_config_entry_diagnostics(rig.hass, rig.entry)


async def queries(rig):
    return {q["request"]: q for q in (await report(rig))["displays"][0]["queries"]}


def what_is_shown(rig):
    """Return every entity's state and attributes, and what the device page says."""
    states = {s.entity_id: (s.state, s.attributes) for s in rig.hass.states.async_all()}
    devices = dr.async_entries_for_config_entry(
        dr.async_get(rig.hass), rig.entry.entry_id
    )
    return states, {d.name: (d.manufacturer, d.model, d.sw_version) for d in devices}


async def test_every_query_keeps_its_outcome_after_its_frames_are_gone(simulate):
    rig = await simulate()
    rig.display.faults.unsupported = {"temperature"}
    await rig.add_entry(options={"scan_interval": 1}, settle=125)
    rig.display.faults.unsupported.add("brightness")
    await asyncio.sleep(60)

    kept = await queries(rig)

    assert kept.keys() == {*rig.sent}
    assert MODEL not in str((await report(rig))["displays"][0]["frames"])
    assert bytes.fromhex(kept[MODEL]["received"])[9:-3].startswith(b"55DM66D")
    assert kept["DD FF 00 06 C1 FE 00 00 01 38 BB CC"] == {
        "request": "DD FF 00 06 C1 FE 00 00 01 38 BB CC",
        "outcome": "silence",
        "times_in_a_row": 3,
        "received": "",
        "latency_ms": None,
    }
    assert (kept[BRIGHTNESS]["outcome"], kept[BRIGHTNESS]["last_reply"]) == (
        "silence",
        {"received": "AB AB 00 07 C1 36 00 01 01 32 C2 CD CD", "latency_ms": 34},
    )


async def test_a_reply_that_came_too_late_is_kept_with_its_latency(simulate):
    rig = await simulate()

    def answer_one_query_late(frame, _when):
        asked_again = list(rig.bus.requests).count(frame) > 1
        is_model = frame == bytes.fromhex(MODEL)
        rig.display.faults.late_replies = is_model and not asked_again
        rig.display.faults.drop_requests = is_model and asked_again

    rig.bus.on_request = answer_one_query_late
    await rig.add_entry(settle=20)

    query = (await queries(rig))[MODEL]
    assert 2000 < query.get("last_reply", query)["latency_ms"] < 2100


@pytest.mark.usefixtures("all_entities")
async def test_an_odd_unit_is_replayed_to_the_same_state(
    hass, simulate, download, replay
):
    rig = await simulate(volume=35, model="43DM66X")
    faults = rig.display.faults
    faults.latency = 0.12
    faults.odd_source_codes = faults.wrong_length = faults.decimal_modes = True
    faults.unsupported = {"temperature", "eye_protection"}
    faults.refuses = {"contrast"}
    rig.display.state["sound_mode"] = "voice"
    # No state of the simulator gives this reply: a brightness, and two bytes more.
    odd = "AB AB 00 09 C1 36 00 01 01 4D 01 02 B0 CD CD"
    rig.bus.script[bytes.fromhex(BRIGHTNESS)] = bytes.fromhex(odd)
    await rig.add_entry(settle=20)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    await asyncio.sleep(200)
    contrast = rig.entity_id("contrast")
    with pytest.raises(HomeAssistantError, match="No reply"):
        await call(hass, "number.set_value", contrast, value=70)
    shown, recorded = what_is_shown(rig), await queries(rig)
    assert state(hass, PLAYER, "source") == "HDMI 2"
    assert state(hass, rig.entity_id("brightness")) == "77"

    rig = await replay(await download(rig), settle=200)

    assert what_is_shown(rig) == shown
    for request, query in (await queries(rig)).items():
        original = recorded[request]
        assert query["outcome"] == original["outcome"]
        assert query["received"] == original["received"]
        assert query["latency_ms"] == pytest.approx(original["latency_ms"], abs=1)
    with pytest.raises(HomeAssistantError, match="No reply"):
        await call(hass, "number.set_value", contrast, value=70)
    # Commands still work, and the status reply keeps its odd source code.
    await set_volume(hass, 45)
    await asyncio.sleep(POLL)
    assert state(hass, PLAYER, "volume_level") == 0.45
    assert state(hass, PLAYER, "source") == "HDMI 2"
    await call(hass, "media_player.select_source", PLAYER, source="VGA")
    await asyncio.sleep(3 * POLL)
    assert state(hass, PLAYER, "source") == "VGA"


@pytest.mark.parametrize(
    ("series", "link"),
    [
        *((each, {}) for each in SERIES),
        ("hisense_bm", {"lan": True}),
        ("hisense_dm", {"lan": True, "encoding": "hex_unspaced"}),
    ],
)
async def test_every_series_is_replayed(hass, simulate, download, replay, series, link):
    rig = await simulate(series, volume=35, **link)
    rig.display.faults.odd_source_codes = True
    rig.display.faults.unsupported = {"brightness", "video"}
    settle = 30 + 12 * slowness(series)  # until it has been asked everything
    await rig.add_entry(settle=settle)
    shown, recorded = what_is_shown(rig), await queries(rig)

    rig = await replay(await download(rig), settle=settle)

    assert what_is_shown(rig) == shown
    outcomes = {key: query["outcome"] for key, query in (await queries(rig)).items()}
    assert outcomes == {key: query["outcome"] for key, query in recorded.items()}
    await set_volume(hass, 45)
    await asyncio.sleep(POLL)
    assert state(hass, PLAYER, "volume_level") == 0.45


async def test_a_wall_with_a_display_in_standby_and_a_silent_one_can_be_turned_on(
    hass, line, download, replay
):
    rig = await line(ids=[1, 2, 3], volume=35)
    rig.displays[2].faults.silent_in_standby = True
    rig.displays[2].faults.no_power_off_ack = True
    players = [f"media_player.wall_{number}" for number in (1, 2, 3)]
    await call(hass, "media_player.turn_off", players[1:])
    await asyncio.sleep(40)
    responding = [rig.entity_id("responding", number) for number in (1, 2, 3)]
    before = [state(hass, each) for each in players + responding]
    assert before == ["on", "off", "off", "on", "on", "off"]

    await replay(await download(rig), settle=40)

    assert [state(hass, each) for each in players + responding] == before
    await call(hass, "media_player.turn_on", players[1:])
    await asyncio.sleep(30)
    assert [state(hass, each, "volume_level") for each in players] == [0.35] * 3
    await call(hass, "media_player.turn_off", players[2])
    await asyncio.sleep(40)
    assert state(hass, players[2]) == "off"


async def test_one_lost_reply_is_played_once_and_stray_bytes_with_it(
    hass, line, download, replay
):
    rig = await line(volume=35)
    status = bytes.fromhex("DD FF 00 06 C1 28 00 00 01 EE BB CC")
    rig.bus.script[status] = b"\xf8\xfe"
    asked = asyncio.Event()
    rig.bus.on_request = lambda frame, _: frame == status and asked.set()
    await asked.wait()
    await asyncio.sleep(rig.entry.runtime_data.line.settings.timeout + 0.01)

    rig = await replay(await download(rig), settle=20)

    assert list(rig.bus.replies).count(b"\xf8\xfe") == 1
    assert state(hass, PLAYER, "volume_level") == 0.35


async def test_a_download_of_version_1_0_is_replayed(hass, replay):
    """Its frames no longer hold the model's query, and it has no record of queries."""
    rig = await replay(RELEASED, settle=200)

    [recorded] = json.loads(RELEASED.read_bytes())["data"]["displays"]
    [display] = json.loads(json.dumps(await report(rig), default=str))["displays"]
    for key in ("values", "supported", "unsupported", "source_name", "on"):
        assert display[key] == recorded[key], key
    assert rig.device.model == "43DM66X"
    assert display["latency_ms"]["median"] == pytest.approx(
        recorded["latency_ms"]["median"], abs=5
    )
