"""Everything that goes wrong on a line, at random."""

import asyncio

from simulator import TcpPort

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
]
"""Each display keeps one of these for good."""


class Weather:
    def __init__(self, rig, rng):
        self.rig = rig
        self.rng = rng
        self.outages = 0
        """Goes up when an outage starts and when it ends, so it is odd during one."""
        for display, quirk in zip(rig.displays, rng.sample(QUIRKS, 9), strict=False):
            for name, value in quirk.items():
                setattr(display.faults, name, value)

    async def storm(self, over):
        """Spoil exchanges and cause outages until `over` is set."""
        faults = self.rig.bus.faults
        for rate in RATES:
            setattr(faults, rate, self.rng.choice([0, 0.01, 0.04]))
        faults.late_by = self.rng.uniform(0.2, 6)
        outages = [
            self._pull_the_plug,
            self._cut_the_mains,
            self._cut_the_cable,
            self._reload,
        ]
        if isinstance(self.rig.port, TcpPort):
            outages += [self._hang_up, self._go_half_open]
        while not over.is_set():
            await asyncio.sleep(self.rng.uniform(20, 120))
            self.outages += 1
            await self.rng.choice(outages)(self.rng.uniform(1, 60))
            self.outages += 1

    def calm(self):
        self.rig.bus.faults.clear()

    async def _pull_the_plug(self, seconds):
        await self.rig.port.unplug()
        await asyncio.sleep(seconds)
        await self.rig.port.plug()

    async def _cut_the_mains(self, seconds):
        display = self.rng.choice(self.rig.displays)
        display.mains = False
        await asyncio.sleep(seconds)
        display.mains = True

    async def _cut_the_cable(self, seconds):
        display = self.rng.choice(self.rig.displays)
        display.faults.silent = True
        await asyncio.sleep(seconds)
        display.faults.silent = False

    async def _reload(self, _):
        await self.rig.reload(settle=1)

    async def _hang_up(self, _):
        self.rig.port.drop()

    async def _go_half_open(self, _):
        self.rig.port.half_open()
