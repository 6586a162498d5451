"""People who give random commands, and check each against the simulator."""

import asyncio
from collections import Counter
from contextlib import AsyncExitStack

from homeassistant.exceptions import HomeAssistantError

from ..rig import WALL, call, now, state, two_sources
from .screen import KEPT_IN_STANDBY, START_LIMIT, Screen


class People:
    def __init__(self, rig, rng, weather):
        self.hass = rig.hass
        self.rig = rig
        self.rng = rng
        self.weather = weather
        self.sources = two_sources(rig.series)
        self.screens = [Screen(rig, display, weather) for display in rig.displays]
        self.tally = Counter()
        self._keys = {
            e.unique_id.partition("_")[2] for e in rig.entities() if not e.disabled
        }

    async def work(self, over):
        groups = [[screen] for screen in self.screens]
        groups += [self.screens] if len(groups) > 1 else []
        await asyncio.gather(*(self._work_on(group, over) for group in groups))

    async def _work_on(self, screens, over):
        while not over.is_set():
            await asyncio.sleep(self.rng.expovariate(1 / 12) * len(screens) ** 0.5)
            async with AsyncExitStack() as stack:
                for screen in screens:
                    await stack.enter_async_context(screen.lock)
                await self._do_something(screens)

    async def _do_something(self, screens):
        rng, [screen, *others] = self.rng, screens
        player = WALL if others else screen.player
        level, source = rng.randrange(101), rng.choice(self.sources)
        volume = {"volume_level": level / 100}
        commands = [
            ("volume", level, "media_player.volume_set", player, volume),
            (
                "source",
                source,
                "media_player.select_source",
                player,
                {"source": source},
            ),
            ("power", True, "media_player.turn_on", player, {}),
        ] * 3 + [("power", False, "media_player.turn_off", player, {})]
        if not others:
            number = screen.entity("brightness")
            commands += [
                ("brightness", level, "number.set_value", number, {"value": level})
            ] * 2
            if "remote" in self._keys:
                remote = screen.entity("remote")
                commands += [
                    ("key", "up", "remote.send_command", remote, {"command": "up"})
                ] * 3
            if rng.random() < 0.1:
                screen.allowed.add(("volume", level))
                screen.owed.pop("volume", None)
                screen.display.state["volume"] = level
                return
        await self.command(screens, *rng.choice(commands))

    async def command(self, screens, key, value, action, entity_id, data):
        shown = self.hass.states.get(entity_id)
        if shown is None or shown.state == "unavailable":
            return  # Home Assistant would drop the call.
        if (key, value) == ("power", False):
            key = screens[0].off_key
        for screen in screens:
            screen.expect(key, value)
        began = now()
        task = asyncio.create_task(call(self.hass, action, entity_id, **data))
        if key == "brightness" and self.rng.random() < 0.2:
            await asyncio.sleep(self.rng.uniform(0, 0.2))
            task.cancel()
            await asyncio.gather(task, return_exceptions=True)
            self.tally["cancelled"] += 1
            screens[0].kept.add((key, value))
            return
        try:
            await task
        except HomeAssistantError as err:
            self.tally[f"raised {err.translation_key}"] += 1
            await asyncio.gather(*(screen.commands_done() for screen in screens))
            await self.weather.bytes_delivered()
        else:
            self.tally["done"] += 1
            for screen in screens:
                await self._check(screen, key, value, began)
        for screen in screens:
            screen.may_keep(key, value, succeeded=task.exception() is None)
            assert screen.seen.count(("key", "up")) <= 1, screen.evidence("key doubled")
            screen.allowed = {each for each in screen.allowed if each[0] != key}

    async def _check(self, screen, key, value, began):
        """A call that succeeded had its effect, but for the documented exceptions."""
        if key in KEPT_IN_STANDBY and (key, value) not in screen.seen:
            assert state(self.hass, screen.player) != "on", screen.evidence(key, value)
            screen.owed[key] = value
            return
        if key == "key":
            # An earlier command's late acknowledgement may pass for the key's.
            await self.weather.bytes_delivered()
            if screen.may_have_lost_a_request:
                return
        if value is False and screen.had_outage_since(began):
            return  # Its standby may be silent, so silence counts as off.
        if value is False and screen.booted_by_itself_since(began):
            return  # A boot looks like standby.
        if value is True or (value is False and screen.may_be_starting):
            # These calls return before the display is up.
            deadline = now() + START_LIMIT
            while (key, value) not in screen.seen and now() < deadline:  # noqa: ASYNC110
                await asyncio.sleep(0.25)
            if screen.had_outage_since(min(began, screen.turned_on_at)):
                return  # A reload forgets a start, and the boot looks like standby.
        assert (key, value) in screen.seen, screen.evidence(key, value)
