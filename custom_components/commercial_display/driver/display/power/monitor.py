"""Asks a display whether it is on, and turns what comes of that into events."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
import logging

from ...errors import BusyError, DisplayError, NoReplyError, PortError, RefusedError
from ...line import Priority
from ...table import POWER
from ..channel import TRIES, Channel
from ..readings import Readings
from .states import (
    CHANGING,
    LONGEST_STALL,
    MAY_BE_STALLED,
    SILENCES,
    WAS_ON,
    Contact,
    Event,
    PowerMachine,
    PowerState,
)

_LOGGER = logging.getLogger(__name__)

SILENT_EVERY = 8.0
"""The least time between two polls of a silent display."""


class Monitor:
    """Feeds the `PowerMachine`, and calls `on_change` after each event."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        machine: PowerMachine,
        on_change: Callable[[], None],
    ) -> None:
        self.machine = machine
        self._channel = channel
        self._line = channel.line
        self._readings = readings
        self._on_change = on_change
        self._loop = asyncio.get_running_loop()
        self._worth_asking = asyncio.Event()
        self._next_poll_at = 0.0
        self._logged_silent = False

    @property
    def is_on(self) -> bool | None:
        """Return the state as people see it, or None if it is not known."""
        return None if self.cancel_failure else self.machine.reads_on

    @property
    def cancel_failure(self) -> PortError | None:
        """Return why a display whose start was cancelled may be on and stay so."""
        line, machine = self._line, self.machine
        if machine.state is not PowerState.CANCELLED or line.may_be_standby:
            return None
        comes_up_too = machine.contact is Contact.PORT_ASLEEP and line.is_unreachable
        return None if comes_up_too else line.failure

    @property
    def warming_up(self) -> bool:
        """Tell whether the display has only just come up."""
        return self.machine.warming_up(self._loop.time())

    def take(self, event: Event, at: float | None = None) -> None:
        """Move the state by an event, which happened now unless a time is given."""
        self.machine.take(event, self._loop.time() if at is None else at)
        self._log_silence()
        self._on_change()

    def take_start(self, limit: float) -> None:
        """Note that the display was told to start, and may take `limit` seconds."""
        self.machine.start(self._loop.time(), limit)
        self._on_change()

    def ask_soon(self) -> None:
        """Note that a silent display may be up, so that it gets a full query."""
        self._worth_asking.set()

    async def pause(self, seconds: float) -> None:
        """Wait between two queries, unless `ask_soon` is called meanwhile."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._worth_asking.wait()

    async def send(self, on: bool) -> bool:
        """Send power-on or power-off once, and tell whether it was acknowledged."""
        setting = self._readings.settings[POWER]
        command, data = str(setting.write), setting.value.encode(on)
        try:
            await self._channel.send(command, data, once=True, brief=not self.is_on)
        except NoReplyError:
            return False
        if on:
            self.machine.take(Event.TOOK_POWER_ON, self._loop.time())
        return True

    async def poll(self, priority: Priority) -> bool:
        """Like `read`, but a silent display is asked less often, and last."""
        silent = (
            self.machine.responding is False
            and self.machine.state not in WAS_ON
            and not self._worth_asking.is_set()
        )
        if silent and self._loop.time() < self._next_poll_at:
            return False
        on = await self.read(Priority.BACKGROUND if silent else priority)
        self._next_poll_at = 0 if self._line.error else self._loop.time() + SILENT_EVERY
        return on

    async def read(self, priority: Priority, expect_silence: bool = False) -> bool:
        """Send the power query, and tell whether the display said that it is on."""
        machine, began = self.machine, self._loop.time()
        may_be_up = self._worth_asking.is_set()
        self._worth_asking.clear()
        known_silent = not may_be_up and (
            machine.responding is False or machine.state in MAY_BE_STALLED
        )
        expects_reply = (machine.responding or may_be_up) and not (
            expect_silence or known_silent
        )
        if self._line.error and self._silence_would_mean_off(began):
            # The port may be back since it was last tried. A command tries it at once.
            priority = Priority.COMMAND
        failure = await self._ask(priority, 1 if known_silent else TRIES, expects_reply)
        if isinstance(failure, NoReplyError) and await self._is_only_slow(began):
            failure = await self._ask(priority, 1, expects_reply=True)
            if isinstance(failure, NoReplyError):
                return False
        if failure is None:
            return bool(self._readings.values.get(POWER))
        if failure.key == "closed":
            return False  # We have hung up, which says nothing about the display.
        event = self._event_for(failure)
        heard_lately = self._line.silent_for(self._channel.display_id) < LONGEST_STALL
        if machine.state in MAY_BE_STALLED and event in SILENCES and heard_lately:
            return False  # Any frame counts against silence, even a damaged one.
        seems_off = machine.state not in WAS_ON or self._silence_would_mean_off(began)
        if seems_off and event is not Event.BUSY:
            self._readings.keep(POWER, False if event is Event.REFUSED else None)
        # Only a query that was sent after a limit can show that the limit has passed.
        self.take(event, at=began)
        return False

    async def require_on(self) -> None:
        """Raise unless the display can take a command."""
        if not self.is_on and self.machine.state not in CHANGING:
            # It may have been turned on by hand since the last poll.
            with suppress(RefusedError):
                await self._ask_before_command()
        if self.is_on is False or self.machine.state in CHANGING:
            raise DisplayError("display_off")

    def require_certainty(self) -> None:
        """Raise if the display is out of touch, so that it may well be on."""
        line, lost = self._line, self.machine.state is PowerState.LOST
        if (failure := line.failure) and (lost or not line.may_be_standby):
            raise failure
        if lost:
            raise NoReplyError

    def _silence_would_mean_off(self, now: float) -> bool:
        stalled = self.machine.state in MAY_BE_STALLED
        return stalled and now - self.machine.since >= LONGEST_STALL

    def _event_for(self, failure: DisplayError) -> Event:
        if isinstance(failure, PortError):
            asleep = self._line.may_be_standby
            return Event.OWN_PORT_CLOSED if asleep else Event.PORT_DOWN
        if isinstance(failure, BusyError):
            return Event.BUSY
        return Event.REFUSED if isinstance(failure, RefusedError) else Event.SILENCE

    async def _query(self, priority: Priority, brief: bool = False) -> None:
        query = str(self._readings.settings[POWER].read)
        await self._readings.read(query, priority, brief)

    async def _ask(
        self, priority: Priority, tries: int, expects_reply: bool
    ) -> DisplayError | None:
        """Return why no value came. A refusal outranks a lost reply."""
        failure: DisplayError = NoReplyError()
        for attempt in range(tries):
            try:
                await self._query(priority, brief=attempt > 0 or not expects_reply)
            except PortError as err:
                return err
            except RefusedError as err:
                failure = err
            except NoReplyError:
                pass
            else:
                return None
        return failure

    async def _is_only_slow(self, since: float) -> bool:
        """Tell whether the display has been heard, late or garbled.

        Another request may have cut the wait short, which proves nothing. So unless
        silence would change nothing, this listens for the rest of the reply timeout.
        """
        if self.machine.state in (PowerState.SILENT, PowerState.LOST):
            return False
        return await self._channel.is_heard_from(since)

    async def _ask_before_command(self) -> None:
        """Ask once. A silent display yields the line to the others' commands."""
        if self.machine.responding is False:
            began = self._loop.time()
            try:
                await self._query(Priority.COMMAND, brief=True)
            except NoReplyError:
                if not await self._channel.is_heard_from(began):
                    raise
            else:
                return
        await self._query(Priority.COMMAND)

    def _log_silence(self) -> None:
        silent = self.machine.responding is False
        # A serial port that is down is one event, however many displays it has.
        port_is_down = self._line.error and not self._line.settings.lan
        if silent != self._logged_silent and not port_is_down:
            self._logged_silent = silent
            news = "not responding" if silent else "responding again"
            _LOGGER.info("%s is %s", self._channel.name, news)
