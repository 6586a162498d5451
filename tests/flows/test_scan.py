"""A scan of every ID, on lines that are slow, full, busy or damaged.

The clock is virtual, so the times are those of the wire and not of the machine.
"""

import asyncio

import pytest

from custom_components.commercial_display.driver import detect
from custom_components.commercial_display.driver.line import LineSettings
from custom_components.commercial_display.driver.series import SERIES
from tests.rig import history, now

from .dialog import Dialog


async def scan(rig, ids=range(256)):
    """Scan with no entry, since hundreds of new devices would take long to set up."""
    settings = LineSettings(rig.port.url, SERIES[rig.series], 9600, rig.bus.lan)
    started = now()
    async with detect.opened(settings) as line:
        found = await detect.scan(line, ids, lambda _: None)
        assert not line.garbled
    assert not any(display.writes for display in rig.displays)
    return found, now() - started


@pytest.mark.parametrize(
    ("series", "ids"),
    [
        ("hisense_dm", [1, 2, 128, 255]),
        ("hisense_dm", range(1, 256)),
        ("viewsonic", range(1, 99)),
        ("philips", [1, 5, 6, 255]),
        ("samsung", [0, 1, 170, 253]),
        ("lg_signage", [1, 10, 255]),
        ("nec", range(1, 101)),
    ],
)
async def test_displays_that_take_300_ms_are_all_found_in_30_s(simulate, series, ids):
    rig = await simulate(series, ids=ids)
    for display in rig.displays:
        display.faults.latency = 0.3
    rig.bus.faults.split = 1  # as a real port delivers them, so replies span requests
    rig.bus.faults.split_gap = 0

    found, took = await scan(rig)

    assert found == [*ids]
    assert took <= 30


async def test_a_scan_of_a_busy_line_ends_in_30_s_and_nothing_flickers(hass, simulate):
    rig = await simulate(ids=[*range(1, 10), 200], bridge=True)
    rig.displays[-1].faults.latency = rig.display.faults.latency = 0.3
    await rig.add_entry(ids=range(1, 10), settle=30)
    states = history(hass, "media_player.wall_1")
    dialog = await (await Dialog.add_display(rig)).choose("scan")
    started = now()

    await dialog.submit(ids="1-255", name="Wall")

    assert now() - started <= 30
    assert dialog.text == "Added the displays with these IDs: 200."
    assert states == ["on"]


async def test_a_wrong_checksum_counts_only_if_the_display_repeats_it(simulate):
    rig = await simulate(ids=[2])
    rig.display.faults.wrong_checksum = True
    # This answers ID 3 once, with a reply that noise has damaged.
    asks_3 = bytes.fromhex("DD FF 00 06 C1 28 00 00 03 EC BB CC")
    damaged = "AB AB 00 0C C1 28 00 00 03 14 05 05 00 00 01 00 CD CD"
    rig.bus.script[asks_3] = bytes.fromhex(damaged)
    asyncio.get_running_loop().call_later(0.2, rig.bus.script.clear)

    found, _ = await scan(rig, [2, 3, 4])

    assert found == [2]


async def test_a_network_port_keeps_its_gap_between_ids(hass, simulate):
    rig = await simulate(ids=[1, 2, 3, 5], lan=True)
    rig.port.min_gap = 0.09
    await rig.add_entry(ids=[1])

    dialog = await (await Dialog.add_display(rig)).choose("scan")
    await dialog.submit(name="Wall")
    await asyncio.sleep(20)

    assert dialog.text == "Added the displays with these IDs: 2, 3, 5."
    assert rig.port.connections == 1
