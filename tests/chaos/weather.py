"""Everything that goes wrong on a line, at random."""

import asyncio
from functools import partial
from math import inf

from simulator import TcpPort

from ..rig import now

RATES = [
    "drop_request_rate",
    "drop_reply_rate",
    "corrupt_rate",
    "late_rate",
    "hold_rate",
    "wrong_id_rate",
    "foreign_rate",
    "echo_rate",
    "report_rate",
    "stray_rate",
    "split_rate",
    "miss_broadcast_rate",
]
QUIRKS = [
    {"swapped_hdmi": True},
    {"odd_source_codes": True},
    {"wrong_checksum": True},
    {"wrong_length": True, "short_video_reply": True, "extra_data": b""},
    {"no_power_off_ack": True, "silent_in_standby": True},
    {"no_reply_after_source": 1.5},
    {"deaf_after_source": 1.5, "old_power_on": True},
    {"unsupported": {"temperature", "backlight"}},
    {"long_boot": 90},
    {"latency": 0.3},
    {"refuses_after_boot": 10},
    {"ignores_source_after_boot": 15},
    {"slow_shutdown": 6},
    {"refuses_queries_when_dark": True},
]
"""Each display keeps one of these for good."""
IMPOSSIBLE = {
    "philips": {"wrong_checksum": True},
    "iiyama_lh": {"wrong_checksum": True},
}
"""A Philips reply has no start marker, so nobody could find it without its checksum.

Some of an iiyama's picture replies would read as a Hisense E's shorter one.
"""
BUSY = {
    "lg_signage": {"busy_after_source": 2},
    "nec": {"busy_after_power": 15, "busy_after_source": 10},
}
"""These makes are always busy for a while, and every second display is then silent."""
ONE_FRAME = 0.1
"""Seconds in which a command that has been written reaches the display."""


class Weather:
    def __init__(self, rig, rng):
        self.rig = rig
        self.rng = rng
        self._stall_ends_at = -inf
        self._outage_ended_at = dict.fromkeys(rig.displays, -inf)
        quirks = [q for q in QUIRKS if q != IMPOSSIBLE.get(rig.series)]
        for display, quirk in zip(rig.displays, rng.sample(quirks, 9), strict=False):
            for name, value in (quirk | BUSY.get(rig.series, {})).items():
                setattr(display.faults, name, value)
        for display in rig.displays[1::2] if rig.series in BUSY else ():
            display.faults.silent_when_busy = True
            display.state["answers_broadcasts"] = True

    def had_outage_since(self, display, since):
        return self._outage_ended_at[display] >= since

    async def bytes_delivered(self):
        """Wait for the bytes that are on the wire, and for those that a stall holds."""
        await asyncio.sleep(max(ONE_FRAME, self._stall_ends_at + 1 - now()))

    async def storm(self, over):
        """Spoil exchanges and cause outages until `over` is set."""
        faults = self.rig.bus.faults
        for rate in RATES:
            setattr(faults, rate, self.rng.choice([0, 0.01, 0.04]))
        faults.keeps_stray_input = True
        faults.late_by = self.rng.uniform(0.2, 6)
        of_one_display = [self._cut_the_mains, self._cut_the_cable]
        outages = [self._pull_the_plug, *of_one_display, self._reload]
        # These are too short to count as an outage.
        hiccups = [self._stall, self._leave_junk]
        if isinstance(self.rig.port, TcpPort):
            hiccups += [self._hang_up, self._go_half_open]
            outages += [self._turn_us_away]
        while not over.is_set():
            await asyncio.sleep(self.rng.uniform(10, 60))
            await self.rng.choice(hiccups)()
            await asyncio.sleep(self.rng.uniform(20, 60))
            outage, hit = self.rng.choice(outages), self.rig.displays
            if outage in of_one_display:
                hit = [self.rng.choice(hit)]
                outage = partial(outage, *hit)
            self._outage_ended_at |= dict.fromkeys(hit, inf)
            await outage(self.rng.uniform(1, 60))
            self._outage_ended_at |= dict.fromkeys(hit, now())

    def calm(self):
        self.rig.bus.faults.clear()

    async def _pull_the_plug(self, seconds):
        await self.rig.port.unplug()
        await asyncio.sleep(seconds)
        await self.rig.port.plug()

    async def _cut_the_mains(self, display, seconds):
        display.mains = False
        await asyncio.sleep(seconds)
        display.mains = True

    async def _cut_the_cable(self, display, seconds):
        display.faults.silent = True
        await asyncio.sleep(seconds)
        display.faults.silent = False

    async def _reload(self, _):
        await self.rig.reload(settle=1)

    async def _turn_us_away(self, seconds):
        self.rig.port.rejects_with = b"Device open failure\r\n"
        self.rig.port.drop()
        await asyncio.sleep(seconds)
        self.rig.port.rejects_with = None

    async def _stall(self):
        seconds = self.rng.uniform(1, 7)
        self._stall_ends_at = now() + seconds
        self.rig.bus.stall(seconds)

    async def _leave_junk(self):
        self.rig.bus.junk(b"boot mode:(3,6)")

    async def _hang_up(self):
        self.rig.port.drop()

    async def _go_half_open(self):
        self.rig.port.half_open()
