"""Runs a guide's rows against one set-up, and notes each one that fails."""

import asyncio
from contextlib import nullcontext
from itertools import zip_longest

from freezegun import freeze_time

from homeassistant.exceptions import HomeAssistantError
from tests.rig import PLAYER, call, spaced, state

INTERVAL = 30
"""Rare polls keep the run short."""
PATIENCE = 5
"""How many polls a reading may take to show."""


class Bench:
    def __init__(self, rig, guide):
        self.rig, self.guide = rig, guide
        self.hass, self.bus = rig.hass, rig.bus
        self.failures = []
        self._polls = guide.polls
        self._entities = {}

    async def set_up(self):
        await self.hass.config.async_set_time_zone("Europe/Berlin")
        self.rig.display.faults.lan_alive_in_standby = True
        await self.rig.add_entry(
            options={"scan_interval": INTERVAL}, off_mode="standby"
        )

    def entity_id(self, key):
        if key not in self._entities:
            self._entities = {
                entity.unique_id.partition("_")[2]: entity.entity_id
                for entity in self.rig.entities()
            }
        return self._entities.get(key, f"missing.{key}")

    def shown(self, name):
        key, _, attribute = name.partition(".")
        if key == "device":
            return getattr(self.rig.device, attribute)
        if self.hass.states.get(entity_id := self.entity_id(key)) is None:
            return "no such entity"
        return state(self.hass, entity_id, attribute)

    def script(self, replies):
        self.bus.script |= {
            self.guide.request(request): reply and self.guide.reply(reply)
            for request, reply in replies.items()
        }

    def compare(self, row, what, found, expected):
        if found != expected:
            self.failures.append(f"{row}: {what} {found!r}, not {expected!r}")

    async def run(self, command):
        """Call an action, and check the frames, their replies and the outcome."""
        action, details = command.action, command.details
        row = f"{command.row} ({action})"
        if details.given:
            self.rig.display.state.update(details.given)
            await asyncio.sleep(INTERVAL + 5)
        self.bus.requests.clear()
        self.bus.replies.clear()
        self.script(details.script | details.asks)

        response, error = await self._call(action, details)
        self.compare(row, "raised", error, details.error)
        if details.response:
            self.compare(row, "returned", response, {PLAYER: details.response})
        for name, expected in {} if details.error else action.shows.items():
            self.compare(row, f"shows {name} as", self.shown(name), expected)

        # A frame that gets no reply is still on the wire when its call returns.
        await asyncio.sleep(details.wait or 0.05)
        self.bus.script.clear()
        frames = map(self.guide.request, [*command.frames, *details.asks])
        self.compare(row, "sent", self._sent(details.asks), [*map(spaced, frames)])
        for frame in command.frames:
            reply = details.script.get(frame, self.guide.acknowledgement(frame))
            if reply and self.guide.reply(reply) not in self.bus.replies:
                self.failures.append(f"{row}: the display did not reply {reply}")

    def _sent(self, asks):
        """Leave out polls, and repeats of the action's own queries."""
        repeatable, sent = set(map(self.guide.request, asks)), []
        for frame in self.bus.requests:
            if frame not in self._polls and not (frame in repeatable and frame in sent):
                sent.append(frame)
        return [*map(spaced, sent)]

    async def _call(self, action, details):
        entity_id, wanted = self.entity_id(action.key), bool(details.response)
        try:
            with freeze_time(details.at) if details.at else nullcontext():
                return await call(
                    self.hass, action.name, entity_id, response=wanted, **action.data
                ), None
        except HomeAssistantError as err:
            return None, err.translation_key

    async def read(self, cases):
        """Give each query its reply, and check what the polls then show."""
        self.script({query.frame: reply for query, reply in cases})
        self.bus.replies.clear()
        if self.rig.entry is None:
            await self.set_up()
        for _ in range(PATIENCE):
            await asyncio.sleep(INTERVAL)
            if not any(self._misread(*case) for case in cases):
                return
        self.failures += filter(None, (self._misread(*case) for case in cases))

    def _misread(self, query, reply):
        if self.guide.reply(reply) not in self.bus.replies:
            return f"{query.row}: {query.frame} was never sent"
        expected = query.replies[reply]
        shown = {name: self.shown(name) for name in expected}
        if shown != expected:
            return f"{query.row}: {reply} shows {shown}, not {expected}"
        return None


def rounds(queries):
    """Group replies: every query's first, then every query's second, and so on."""
    cases = [[(query, reply) for reply in query.replies] for query in queries]
    together = [each for each in cases if not each[0][0].alone]
    alone = [[case] for each in cases if each[0][0].alone for case in each]
    return [[*filter(None, group)] for group in zip_longest(*together)] + alone
