"""Watches one simulated display and its player, and notes what must never happen."""

import asyncio
from functools import partial
from math import inf

from homeassistant.core import callback

from ..rig import now, state

LONGEST_STALL = 10
START_LIMIT = 130
KEPT_IN_STANDBY = ("volume", "brightness")


class Screen:
    """One simulated display, its entities, and what it may be told right now."""

    def __init__(self, rig, display, weather):
        self.rig = rig
        self.display = display
        self.weather = weather
        self.entity = partial(rig.entity_id, display_id=display.display_id)
        self.player = self.entity("display")
        self.lock = asyncio.Lock()
        self.allowed = set()
        self.kept = set()
        """Values that it may be sent at its next start."""
        self.owed = {}
        """The latest of those for each key, which it must be sent."""
        self._owed_at_start = set()
        self.seen = []
        self.strays = []
        self.false_offs = []
        self._disturbed_at = -inf
        """When it last went on or off, was asked to go off, or ends a silent start."""
        self.turned_on_at = self._own_boot_ended_at = -inf
        self._writes_before = 0
        self._driver = self.driver
        display.listeners.append(self._changed)
        rig.hass.bus.async_listen("state_changed", self._shown)

    @property
    def driver(self):
        """The integration's display, or during a reload the one that was closed.

        It is used to wait for its queue and to describe a failure, and never to judge.
        """
        subentry_id = self.rig.subentry(self.display.display_id).subentry_id
        hub = getattr(self.rig.entry, "runtime_data", None)
        if hub and subentry_id in hub.coordinators:
            self._driver = hub.coordinators[subentry_id].display
        return self._driver

    @property
    def off_key(self):
        """What turning off changes. On the network, only two here can be woken."""
        wakes = self.rig.series in ("hisense_op", "lg_signage")
        darkens = self.rig.bus.lan and not wakes
        return "screen" if darkens else "power"

    @property
    def may_be_starting(self):
        """Tell whether a turn-on may still be under way, and hold up a turn-off."""
        return now() < self.turned_on_at + START_LIMIT

    @property
    def may_have_lost_a_request(self):
        """Tell whether the weather drops requests, and the latest never came."""
        faults = self.rig.bus.faults
        stale_replies = faults.late_rate or faults.hold_rate
        unheard = len(self.display.writes) == self._writes_before
        return bool(faults.drop_request_rate and stale_replies and unheard)

    @property
    def unsent(self):
        """Return the values that were kept for it, and that it runs without."""
        display = self.display
        owed = self.owed.items() if display.running else ()
        return {key: value for key, value in owed if display.state[key] != value}

    def booted_by_itself_since(self, since):
        return self._own_boot_ended_at >= since

    def had_outage_since(self, since):
        return self.weather.had_outage_since(self.display, since)

    def expect(self, key, value):
        self.allowed.add((key, value))
        self.owed.pop(key, None)
        self._writes_before = len(self.display.writes)
        self.seen = [(key, value)] if self.display.state.get(key) == value else []
        if value is False and not self.display.state["power"]:
            self.seen = [(key, value)]  # A screen is dark in standby.
        if value is False and self.may_be_starting:
            self._disturbed_at = now()
        if value is True:
            self.turned_on_at = now()

    def may_keep(self, key, value, succeeded):
        """Note a call that is over, whose value may be waiting for the next start."""
        if key not in KEPT_IN_STANDBY:
            return
        if succeeded and (key, value) in self.seen:
            self.kept = {each for each in self.kept if each[0] != key}
        if not succeeded or state(self.rig.hass, self.player) != "on":
            self.kept.add((key, value))

    async def commands_done(self):
        """Wait for a command that a slow member of a wall still has in its queue."""
        while self.driver.starting:  # noqa: ASYNC110
            await asyncio.sleep(1)
        await asyncio.gather(
            self.driver.run_in_any_state(partial(asyncio.sleep, 0.1)),
            return_exceptions=True,
        )

    def evidence(self, *what):
        """Describe a failure, with the frames that led to it."""
        report = self.driver.diagnostics()
        frames = [frame[13:] for frame in report["frames"][-30:]]
        running, seen = self.display.running, self.seen[-5:]
        facts = f"{report['power_state']}; running: {running}; {seen}"
        return "\n".join([f"{self.player} at {now():.0f} s: {what}", facts, *frames])

    def _changed(self, key, value):
        self.seen.append((key, value))
        if key in {"power", "booting", "screen"}:
            self._disturbed_at = now()
        if (key, value) == ("booting", False):
            self._owed_at_start = {*self.owed.items()}
            if self.display.faults.silent_when_busy:
                self._disturbed_at += self.display.faults.busy_after_power
        elif (key, value) == ("mains", False):
            # If this cuts their sending short, the next boot may pass unseen.
            self.owed = dict(self.owed.items() - self._owed_at_start)
        if key == "mains" and self.display.booting:
            self._own_boot_ended_at = inf
        elif (key, value) == ("booting", False):
            self._own_boot_ended_at = min(self._own_boot_ended_at, now())
        watched = key in {"volume", "brightness", "source", "key", "event"}
        if watched and self.owed.get(key) == value:
            self.owed.pop(key, None)
        if watched and (key, value) not in self.allowed | self.kept:
            self.strays.append(
                self.evidence("was meant for another, or came late", key, value)
            )

    @callback
    def _shown(self, event):
        """A display that stayed on and kept answering never reads off."""
        old, new = event.data["old_state"], event.data["new_state"]
        if event.data["entity_id"] != self.player or not new or new.state != "off":
            return
        lit = self.display.running and self.display.state.get("screen", True)
        since = now() - LONGEST_STALL
        steady = self._disturbed_at < since and not self.had_outage_since(since)
        steady &= not (self.may_be_starting and (self.off_key, False) in self.allowed)
        if old and old.state != "off" and lit and steady:
            self.false_offs.append(self.evidence("reads off"))
