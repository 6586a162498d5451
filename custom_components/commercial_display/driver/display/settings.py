"""Changes a display's settings, or keeps them until it is next on.

A display in standby takes no settings. Raising would stop a scene or a script half-way,
and turning the display on would surprise its owner. So the value is shown, stored, and
sent once at the next start.
"""

import asyncio
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import partial
import logging
from typing import Any, Protocol

from ..errors import DisplayError, NoReplyError, PortError, RefusedError
from ..state import Preferences, State
from ..table import MUTE, PICTURE, Series
from .command_queue import CommandQueue
from .power import Power
from .readings import Readings
from .writer import Writer

_LOGGER = logging.getLogger(__name__)

_KEPT = "kept settings"
"""The key under which sending the kept settings waits in the queue."""


def is_due(key: str, value: Any, state: State) -> bool:
    """Tell whether a running display may get a value. While off, it stays muted."""
    return state.on is not False or (key, value) != (MUTE, False)


class Owner(Protocol):
    """What `Settings` needs of its display."""

    series: Series
    state: State
    preferences: Preferences

    def publish(self) -> None:
        """Announce the state, if it has changed."""

    def expire(self, keys: Collection[str]) -> None:
        """Have the next poll read these."""

    async def read(self, key: str, insist: bool = True) -> Any:
        """Ask for a value."""

    async def settle(self, subject: str) -> None:
        """Get the unit's answers that a command depends on."""

    async def press(self, key: str) -> None:
        """Press a key of the remote control."""


class Settings:
    """Every setting but the power and the source."""

    def __init__(
        self,
        display: Owner,
        commands: CommandQueue,
        readings: Readings,
        writer: Writer,
        power: Power,
        kept: Mapping[str, Any],
    ) -> None:
        self._display = display
        self._commands = commands
        self._readings = readings
        self._writer = writer
        self._power = power
        self._kept = {**kept}

    @property
    def kept(self) -> dict[str, Any]:
        """Return the kept values to show. A screen is dark until it is really lit."""
        lights = self._display.series.lights
        return {key: value for key, value in self._kept.items() if key not in lights}

    def memory(self) -> dict[str, Any]:
        """Return what should outlast a restart."""
        kept = {"kept": {**self._kept}} if self._kept else {}
        return {"assumed": self._readings.assumed, **kept}

    def change(self, key: str, value: Any, broadcast: bool) -> asyncio.Future[None]:
        """Queue a value. One that waits for a start raises if that comes to nothing."""
        waits_for_start = self._power.starting and not self._commands.turn_off_waits

        async def write() -> None:
            if is_due(key, value, self._display.state):
                if self._kept.get(key) != value:
                    self._kept.pop(key, None)  # It is outdated even if this one fails.
                await self.write(key, value, only_if_different=broadcast)
            else:
                self.keep(key, value)

        async def run() -> None:
            if waits_for_start:
                await self._power.while_on(write)
            elif not await self._power.unless_in_standby(write):
                self.keep(key, value)

        return self._commands.submit(run, key)

    def keep(self, key: str, value: Any) -> None:
        """Keep a value until the display is next on, in place of any earlier one."""
        if key in self._display.series.lights and not value:
            self._kept.pop(key, None)  # It is dark already, and should not start so.
        else:
            self._kept[key] = value
        self._display.publish()

    def queue_kept(self) -> None:
        """Have the kept values sent, if the display has come on."""
        if any(map(self._is_ready_for, self._kept)) and not self._commands.holds(_KEPT):
            queued = self._commands.submit(self.send_kept, _KEPT)
            queued.add_done_callback(asyncio.Future.exception)

    # The methods below act at once, so call them only from a queued action.

    async def write(
        self, key: str, value: Any, only_if_different: bool, patient: bool = True
    ) -> None:
        """Send a value now. `patient` repeats it to a display that is warming up."""
        await self._send(key, value, only_if_different, patient)
        self._kept.pop(key, None)
        self._display.publish()

    async def send_kept(self) -> None:
        """Send each kept value that is due, unless a newer one is waiting."""
        for key in [*self._kept]:
            if self._is_ready_for(key) and not self._commands.holds(key):
                await self._send_one_kept(key)

    async def mute_while_off(self) -> None:
        """Silence a display that is only dark, and keep its owner's mute for later."""
        display, setting = self._display, self._readings.settings.get(MUTE)
        if setting is None and not self._has_mute_key:
            return
        if setting and self._readings.can_read(setting):
            with suppress(NoReplyError, RefusedError):
                await display.read(MUTE, insist=False)
        # None is a model with no sound, or a toggle key whose effect is not known.
        if self._readings.values.get(MUTE, False) is not False:
            return
        self.keep(MUTE, self._kept.get(MUTE, False))
        try:
            await self._send(MUTE, True)
        except RefusedError:
            _LOGGER.warning("%s is dark, but refused to mute", display.preferences.name)
        finally:
            display.publish()

    @property
    def _has_mute_key(self) -> bool:
        keys = self._display.series.keys
        return keys is not None and MUTE in keys.names.options

    def _is_ready_for(self, key: str) -> bool:
        state = self._display.state
        running = state.awake and state.on is not None and self._power.steady
        return running and is_due(key, self._kept[key], state)

    async def _send_one_kept(self, key: str) -> None:
        """Send a value. It stays kept only if the display goes off or out of reach."""
        # On a unit with reversed codes, lighting a lit screen would darken it.
        is_light = key in self._display.series.lights
        for is_retry in (False, True):
            try:
                await self.write(key, self._kept[key], only_if_different=is_light)
            except DisplayError as err:
                cut_short = isinstance(err, PortError) or self._commands.turn_off_waits
                if cut_short or not await self._power.says_on():
                    return
                if isinstance(err, NoReplyError) and not is_retry:
                    continue  # The link may have stalled, and that is now over.
                name, setting = self._display.preferences.name, key.replace("_", " ")
                _LOGGER.warning(
                    "%s did not take its new %s (%s)", name, setting, err.key
                )
                del self._kept[key]
                self._display.publish()
            return

    async def _send(
        self,
        key: str,
        value: Any,
        only_if_different: bool = False,
        patient: bool = True,
    ) -> None:
        display = self._display
        await display.settle(key)
        if key not in self._readings.settings:
            if key != MUTE or not self._has_mute_key:
                raise DisplayError("not_on_this_model")
            await self._mute_by_key(value)
            return
        superseded = partial(self._commands.holds, key)
        if only_if_different and await self._writer.is_needless(key, value, superseded):
            return
        try:
            await self._writer.change(key, value, patient)
        except RefusedError as err:
            built_in = display.state.source in (None, *display.series.sources.built_in)
            if key in PICTURE and built_in:
                err.suggest("refused_on_this_source")
            raise
        display.expire([key])

    async def _mute_by_key(self, muted: bool) -> None:
        """Mute a display that has only a toggle key, and no query.

        It is taken to start unmuted. After a lost reply its state is unknown, and the
        key is then pressed whichever state is asked for.
        """
        if muted != self._readings.values.get(MUTE, False):
            await self._display.press(MUTE)
            self._readings.keep(MUTE, muted, assumed=True)
