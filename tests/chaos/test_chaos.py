"""Random commands through every fault, in virtual time.

For the long run: CHAOS_HOURS=24 scripts/test --quick tests/chaos --timeout 0
CHAOS_SEED picks other weather, and the same seed repeats its run exactly.
"""

import asyncio
import gc
from hashlib import sha256
import logging
import os
from random import Random
import sys

import pytest

from homeassistant.helpers.storage import Store

from ..rig import now, slowness, state
from .people import People
from .weather import Weather

HOURS = float(os.environ.get("CHAOS_HOURS", "0.5"))
SEED = int(os.environ.get("CHAOS_SEED", "1"))
STORM = 300
TWO_POLLS = 12
"""Two intervals, one reply timeout, and the time to reach every display."""
SPARE_BLOCKS = 5000


def shown(hass, screen):
    if state(hass, screen.player) != "on":
        return state(hass, screen.player)
    return [state(hass, screen.player, name) for name in ("volume_level", "source")]


def actual(screen):
    values = screen.display.state
    if not (values["power"] and values[screen.off_key]):
        return "off"
    assert not values["mute"], screen.evidence("was left muted")
    return [values["volume"] / 100, values["source"]]


def memory_in_use(rig):
    for log in (rig.bus.received, rig.bus.requests, rig.bus.replies):
        log.clear()
    for display in rig.displays:
        display.writes.clear()
        display.keys.clear()
    for mock in (Store._async_load, Store._async_write_data):
        mock.reset_mock()  # The test storage remembers every call.
    gc.collect()
    return sys.getallocatedblocks()


@pytest.mark.parametrize(
    ("series", "link"),
    [
        ("hisense_dm", {"ids": range(1, 10)}),
        ("hisense_e", {"ids": range(1, 10), "bridge": True}),
        ("hisense_bm", {"lan": True}),
        ("hisense_op", {"lan": True}),
        ("benq", {"lan": True}),
        ("lumien", {}),
        ("samsung", {"ids": range(3)}),
        ("philips", {"ids": range(1, 3)}),
        ("iiyama_lh", {"bridge": True}),
        ("viewsonic", {"ids": range(1, 3)}),
        ("clevertouch", {"lan": True}),
        ("lg_signage", {"ids": [1, 10, 1000]}),
        ("lg_signage", {"lan": True, "pm_mode": "network_ready", "wake_on_lan": True}),
        ("nec", {"ids": [1, 100]}),
    ],
)
async def test_chaos(hass, simulate, caplog, series, link):
    caplog.set_level(logging.ERROR)
    rng = Random(SEED)
    rig = await simulate(series, seed=SEED, **link)
    weather = Weather(rig, rng)
    await rig.add_entry(settle=30)
    people = People(rig, rng, weather)
    traffic = sha256()
    rig.bus.on_request = lambda frame, _: traffic.update(b"%.6f %b" % (now(), frame))
    # Displays with odd source codes have to be taught them.
    for source in reversed(people.sources):
        for screen in people.screens:
            select = ("media_player.select_source", screen.player, {"source": source})
            await people.command([screen], "source", source, *select)
        await asyncio.sleep(20)

    memory, end = [], now() + HOURS * 3600
    while now() < end:
        over = asyncio.Event()
        hass.loop.call_later(STORM, over.set)
        await asyncio.gather(people.work(over), weather.storm(over))
        await asyncio.sleep(15)
        while any(display.booting for display in rig.displays):  # noqa: ASYNC110
            await asyncio.sleep(1)
        weather.calm()
        await asyncio.sleep(TWO_POLLS + 2 * slowness(series))

        for screen in people.screens:
            assert not screen.strays, screen.strays[0]
            assert shown(hass, screen) == actual(screen), screen.evidence()
            assert not screen.unsent, screen.evidence(screen.unsent)
            assert not screen.false_offs, screen.false_offs[0]
        memory.append(memory_in_use(rig))

    print("traffic", series, traffic.hexdigest())  # noqa: T201
    print(dict(people.tally), memory[:: len(memory) // 12 + 1])  # noqa: T201
    assert caplog.records == []
    assert people.tally["done"] > people.tally.total() / 3
    assert memory[-1] - max(memory[: len(memory) // 2 + 1]) < SPARE_BLOCKS
