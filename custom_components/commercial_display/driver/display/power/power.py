"""The one way in to a display's power."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from typing import Any

from ...errors import DisplayError, NoReplyError, RefusedError
from ...line import Priority
from ...state import Preferences, State
from ...table import MAC_ADDRESSES, SCREEN
from ...wake import KNOWN_PADDING, send_wake
from ..channel import Channel
from ..readings import Readings
from .monitor import Monitor
from .shut_down import ShutDown
from .start_up import StartUp, Step
from .states import (
    BOOTING,
    CHANGING,
    WAS_ON,
    Contact,
    Dropout,
    Event,
    PowerMachine,
    PowerState,
)
from .warm_up import WarmUp

_ANSWERS_IN_STANDBY = {False: "answers_in_standby", True: "answers_in_standby_on_lan"}
"""Where that is stored, by `LineSettings.lan`. A link says nothing of the other."""


class Power:
    """Calls `on_change` after each event, and `on_start_ended` when a start is over."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        memory: Mapping[str, Any],
        turn_off_waits: Callable[[], bool],
        on_change: Callable[[], None],
        on_start_ended: Callable[[], None],
    ) -> None:
        self._channel = channel
        self._line = channel.line
        self._readings = readings
        self._now = asyncio.get_running_loop().time
        self._memory_key = _ANSWERS_IN_STANDBY[self._line.settings.lan]
        # Settings are kept only for a display that is off, so it may be starting now.
        was_off = bool(memory.get("kept"))
        self._machine = PowerMachine(self._now(), memory.get(self._memory_key), was_off)
        self._monitor = Monitor(channel, readings, self._machine, on_change)
        self._start_up = StartUp(channel, self._monitor, on_start_ended)
        self._shut_down = ShutDown(channel, self._monitor)
        self.warm_up = WarmUp(channel, self._monitor, turn_off_waits)

    def configure(self, preferences: Preferences) -> None:
        """Apply the owner's choices, and what a check has found."""
        self._preferences = preferences
        self._machine.configure(preferences.silent_in_standby)
        self._start_up.configure(preferences.start_time)

    # What is known

    @property
    def state_name(self) -> str:
        """Return the name of the state, for a bug report."""
        return self._machine.state.name.lower()

    @property
    def is_on(self) -> bool | None:
        """Return the state as people see it, or None if it is not known."""
        return self._monitor.is_on

    @property
    def awake(self) -> bool:
        """Tell whether the display is up, as far as is known."""
        running = self._machine.state in (*WAS_ON, PowerState.STOPPING)
        return running and bool(self.is_on)

    @property
    def steady(self) -> bool:
        """Tell whether it is on, and answered when it was last asked."""
        return self._machine.state is PowerState.ON

    @property
    def stalled(self) -> bool:
        """Tell whether it was on a moment ago, and has stopped answering."""
        return self._machine.state is PowerState.UNANSWERED

    @property
    def starting(self) -> bool:
        """Tell whether the display was told to start and is not up yet."""
        return self._machine.state is PowerState.STARTING

    @property
    def responding(self) -> bool | None:
        """Tell whether the display answers at all, or None before that is known."""
        return self._machine.responding

    @property
    def dropout(self) -> Dropout | None:
        """Return what the display's silence means, if it fell silent while on."""
        return self._machine.dropout(self._line.settings.lan)

    @property
    def reachable(self) -> bool:
        """Tell whether a command could get to the display.

        A port that has come back counts once the display has been asked through it. Its
        own port may close while it starts, and its commands then wait.
        """
        machine, line = self._machine, self._line
        if self.mac or (line.may_be_standby and machine.state in (*BOOTING, *WAS_ON)):
            return True
        was_down = machine.contact in (Contact.PORT_DOWN, Contact.PORT_ASLEEP)
        return not (line.error or was_down)

    @property
    def in_standby(self) -> bool:
        """Tell whether it is off, with no sign that it has only been cut off."""
        lost = self._machine.state is PowerState.LOST
        return self.is_on is False and not lost and self.dropout is not Dropout.FAULT

    @property
    def failed_starts(self) -> int:
        """Return how many starts have been given up."""
        return self._start_up.failures

    @property
    def reported_mac(self) -> str | None:
        """Return the address that the display gives for itself."""
        return next(filter(None, map(self._readings.values.get, MAC_ADDRESSES)), None)

    @property
    def mac(self) -> str | None:
        """Return the address that wakes the display, on a LAN link."""
        if not self._line.settings.lan:
            return None
        return self._preferences.mac or self.reported_mac

    @property
    def off_means_dark(self) -> bool:
        """Tell whether off darkens the screen in place of standby."""
        if self._preferences.screen_off is not None:
            return self._preferences.screen_off
        return not self._wakes

    @property
    def wake_advice(self) -> str | None:
        """Return which of its own settings keeps it from waking, if that matters."""
        if self._preferences.screen_off or not self._line.settings.lan:
            return None
        series = self._channel.series
        usually_wakes = self._wakes or series.stays_connected
        return series.standby_advice if usually_wakes else series.wake_advice

    @property
    def _wakes(self) -> bool:
        """Tell whether standby can be counted on to be undone over this link."""
        series, known = self._channel.series, self._preferences
        if not self._line.settings.lan:
            return True
        # An owner who chooses standby relies on the MAC as much as one who types it.
        chosen = known.screen_off is False or (known.mac and not known.mac_was_learned)
        if series.stays_connected:
            return bool(chosen or not series.standby_advice)
        trusted = chosen or not series.needs_typed_mac
        return bool(series.lan_standby and self.mac and trusted)

    def dark_is_off(self, before: State) -> bool:
        """Tell whether a dark screen reads as off.

        One that reads so already stays off if the unit turns out to wake after all.
        """
        was_dark = before.awake and before.on is False
        if was_dark and self._channel.series.stays_connected:
            return self._preferences.screen_off is not False
        return self.off_means_dark

    def shown_as_on(self, before: State) -> bool | None:
        """Like `is_on`, but a dark screen is off where off means that.

        Until the screen has been asked for, it stays as it was `before`.
        """
        screen = self._readings.settings.get(SCREEN)
        if screen and self.awake and self.dark_is_off(before):
            if self._readings.is_unasked(screen):
                return before.on
            if not self._preferences.screen_ignored:
                return self._readings.values.get(SCREEN) is not False
        return self.is_on

    def memory(self) -> dict[str, Any]:
        """Return what should outlast a restart."""
        answers = self._machine.answers_in_standby
        return {} if answers is None else {self._memory_key: answers}

    # What the display has said

    def note_reply(self) -> None:
        """Note a reply to a request of any kind."""
        self._machine.take(Event.REPLIED, self._now())

    def note_unsolicited(self) -> None:
        """Note a frame that nobody was waiting for."""
        self._monitor.ask_soon()

    def note_reading(self, on: bool) -> None:
        """Note the power value in any reply or report."""
        self._monitor.take(Event.SAID_ON if on else Event.SAID_STANDBY)

    # Asking

    async def poll(self, priority: Priority) -> bool:
        """Ask if that is due, and tell whether the display said that it is on."""
        return self._machine.state not in CHANGING and await self._monitor.poll(
            priority
        )

    async def says_on(self) -> bool:
        """Ask now, and tell whether the display said that it is on."""
        return await self._monitor.read(Priority.COMMAND)

    async def is_powered(self) -> bool | None:
        """Tell whether the display is out of standby, asking if it seems not to be."""
        if not self.is_on:
            if await self.says_on():
                return True
            self._monitor.require_certainty()
        return self.is_on

    async def while_on[T](self, action: Callable[[], Awaitable[T]]) -> T:
        """Do something, or raise `display_off` if the display is in standby."""
        await self._monitor.require_on()
        try:
            return await action()
        except NoReplyError, RefusedError:
            await self._monitor.read(Priority.STATUS, expect_silence=True)
            if self._machine.state is PowerState.STANDBY:
                raise DisplayError("display_off") from None
            raise

    async def unless_in_standby(self, action: Step) -> bool:
        """Do something if the display is on, and tell whether it was."""
        if self.in_standby and self._line.error:
            return False  # Trying the port again would hold up a scene for seconds.
        try:
            await self.while_on(action)
        except DisplayError as err:
            if err.key == "closed" or not self.in_standby:
                raise
            return False
        return True

    # Starting and stopping

    def allow_next_start(self, seconds: float) -> None:
        """Give the next start at least this long, however long the last one took."""
        self._start_up.allow_next(seconds)

    async def start(
        self, broadcast: bool, woken_elsewhere: bool, when_up: Step
    ) -> None:
        """Power the display on. This returns before it is up."""
        listens = self._channel.series.stays_connected and self.responding
        needs_no_wake = listens and self._preferences.mac_was_learned
        wake = self._wake if self.mac and not needs_no_wake else None
        await self._start_up.start(broadcast, woken_elsewhere, wake, when_up)

    async def restart(self, command: str, when_up: Step) -> None:
        """Send a command that reboots the display. This returns before it is up."""
        await self._start_up.restart(command, when_up)

    async def stop(self, broadcast: bool) -> None:
        """Put the display into standby."""
        await self._shut_down.run(partial(self._shut_down.to_standby, broadcast))

    def cancel_start(
        self, turn_off: Step, in_turn: Callable[[Step], Awaitable[None]]
    ) -> bool:
        """If the display is starting, have it turned off when it is up, and say so."""
        when_up = partial(in_turn, partial(self._shut_down.run, turn_off))
        return self._start_up.cancel(when_up)

    async def wait_for_cancelled_start(self, at_most: float) -> None:
        """Wait a while for a display whose start was cancelled to be turned off."""
        await self._start_up.wait_if_cancelled(at_most)

    async def close(self) -> None:
        """Stop watching a start."""
        await self._start_up.close()

    async def _wake(self, again: bool) -> None:
        if self.mac:
            usual = self._channel.series.wake_padding
            padding = usual or (KNOWN_PADDING if again else 0)
            await send_wake(self.mac, self._preferences.broadcast_address, padding)
