"""Starts or reboots a display, and watches until it is up."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
import logging
from typing import Any

from ...errors import DisplayError, NoReplyError, PortError, RefusedError
from ...line import Priority
from ..channel import Channel
from .monitor import Monitor
from .states import BOOTING, CHANGING, Event, PowerState

_LOGGER = logging.getLogger(__name__)

FIRST_RETRY = 10.0
"""When power-on is repeated to a display that isn't up. The wait then doubles."""
LONGEST_POLL_PAUSE = 4.0
"""A starting display is asked whether it is up at least this often."""
START_MARGIN = 2
"""A start may take this many times as long as the one that was measured."""
REBOOT_BEGINS_WITHIN = 10.0
STALE_AFTER = 5.0
"""A starting display may forget its network connection without closing it. One that
has been silent this long is replaced before power-on is repeated."""

type Step = Callable[[], Awaitable[None]]
type Wake = Callable[[bool], Awaitable[None]]
"""Sends Wake-on-LAN, and is told whether this is a repeat."""


class StartUp:
    """Calls `on_ended` when a start is over, whether or not the display came up."""

    def __init__(
        self, channel: Channel, monitor: Monitor, on_ended: Callable[[], None]
    ) -> None:
        self.failures = 0
        """How many starts have been given up."""
        self._channel = channel
        self._line = channel.line
        self._monitor = monitor
        self._on_ended = on_ended
        self._loop = asyncio.get_running_loop()
        self._watcher: asyncio.Task[None] | None = None
        self._turn_off: Step | None = None
        self._usual_limit = self._next_limit = 0.0

    def configure(self, start_time: float) -> None:
        """Take how long a start was measured to take."""
        self._usual_limit = START_MARGIN * start_time

    def allow_next(self, seconds: float) -> None:
        """Give the next start at least this long."""
        self._next_limit = seconds

    async def start(
        self, broadcast: bool, woken_elsewhere: bool, wake: Wake | None, when_up: Step
    ) -> None:
        """Tell the display to start, and wait for it in the background.

        `when_up` runs once the display is on, which may be at once.
        """
        if self._monitor.machine.state is PowerState.STARTING:
            return
        # A display that was starting a moment ago may have its own port closed.
        resumed = self._monitor.machine.state in BOOTING and self._line.may_be_standby
        needs_port = not (woken_elsewhere or wake or resumed)
        acknowledged = False
        if not broadcast and (needs_port or not self._line.error):
            try:
                acknowledged = await self._monitor.send(True)
            except RefusedError:
                pass  # It is alive, and may only need its screen lit.
            except PortError:
                if needs_port:
                    raise
        if self._monitor.is_on is not False and await self._monitor.read(
            Priority.COMMAND
        ):
            await when_up()
            return
        if needs_port and not acknowledged and (failure := self._line.failure):
            raise failure
        try:
            if wake:
                await wake(False)
        except PortError:
            if self._line.error and not (woken_elsewhere or acknowledged):
                raise
        if not (woken_elsewhere or self._line.may_be_standby) and self._line.failure:
            raise self._line.failure

        async def retry() -> None:
            with suppress(PortError):
                if wake:
                    await wake(True)
            if self._line.settings.lan:
                self._line.reconnect_if_silent(STALE_AFTER)
            await self._monitor.send(True)

        self._watch(self._come_up(retry, acknowledged, when_up))

    async def restart(self, command: str, when_up: Step) -> None:
        """Send a command that reboots the display. It is never repeated."""
        try:
            await self._channel.send(command, once=True)
            acknowledged = True
        except NoReplyError:
            acknowledged = False
        went_down = self._loop.create_future()

        async def watch() -> None:
            went_down.set_result(await self._goes_down())
            await self._come_up(None, True, when_up)

        self._watch(watch())
        if not acknowledged and not await asyncio.shield(went_down):
            raise NoReplyError

    def cancel(self, turn_off: Step) -> bool:
        """Tell whether the display is starting, and if so run `turn_off` once it is up.

        This raises if the port is down, since the display may then be up unseen.
        """
        if self._monitor.machine.state not in BOOTING:
            return False
        self._turn_off = turn_off
        self._monitor.take(Event.START_CANCELLED)
        self._monitor.ask_soon()  # It may be up already.
        if failure := self._monitor.cancel_failure:
            raise failure
        return True

    async def wait_if_cancelled(self, at_most: float) -> None:
        """Wait for a cancelled start, and for the turn-off that follows it."""
        state = self._monitor.machine.state
        if self._watcher and state in (PowerState.CANCELLED, PowerState.STOPPING):
            await asyncio.wait([self._watcher], timeout=at_most)

    async def close(self) -> None:
        """Stop watching a start."""
        if self._watcher is not None:
            self._watcher.cancel()
            await asyncio.wait([self._watcher])

    def _watch(self, watcher: Coroutine[Any, Any, None]) -> None:
        if self._watcher is not None:
            self._watcher.cancel()
        self._turn_off = None
        self._monitor.take_start(max(self._usual_limit, self._next_limit))
        self._next_limit = 0
        self._watcher = asyncio.create_task(watcher, name="display start")
        self._watcher.add_done_callback(self._watcher_ended)

    def _watcher_ended(self, watcher: asyncio.Task[None]) -> None:
        if not watcher.cancelled():
            self._on_ended()

    async def _goes_down(self) -> bool:
        deadline = self._loop.time() + REBOOT_BEGINS_WITHIN
        while await self._monitor.read(Priority.STATUS, expect_silence=True):
            if self._loop.time() >= deadline:
                return False
            await asyncio.sleep(1)
        return True

    async def _come_up(
        self, retry: Step | None, acknowledged: bool, when_up: Step
    ) -> None:
        if not await self._says_on(retry, acknowledged):
            if self._turn_off is None:
                self.failures += 1
                limit = round(self._monitor.machine.start_limit)
                self._warn(f"did not start within {limit} seconds")
            return
        try:
            if self._turn_off is None:
                await when_up()
        except DisplayError as err:
            self._warn(f"started, but its screen may be dark ({err.key})")
        self._monitor.take(Event.CAME_UP)
        try:
            if self._turn_off is not None:
                await self._turn_off()
        except DisplayError as err:
            self._warn(f"came up after it was turned off, and may be on ({err.key})")

    async def _says_on(self, retry: Step | None, delivered: bool) -> bool:
        """Ask until the display is on, or the state machine gives the start up.

        Unless power-on was `delivered`, it is repeated as soon as the display answers.
        """
        started = self._loop.time()
        retry_at, pause = FIRST_RETRY, 0.5
        while not await self._monitor.read(Priority.BACKGROUND, expect_silence=True):
            if self._monitor.machine.state not in CHANGING:
                return False
            elapsed = self._loop.time() - started
            missed_power_on = self._monitor.machine.responding and not delivered
            due = missed_power_on or elapsed >= retry_at
            if retry and due and self._turn_off is None:
                retry_at = elapsed * 2 + FIRST_RETRY
                # Wake-on-LAN may only open the network port, and take its time. So a
                # power-on that found the port closed is still owed.
                with suppress(PortError):
                    with suppress(RefusedError):
                        await retry()
                    delivered = True
            await self._monitor.pause(pause)
            pause = min(pause * 2, LONGEST_POLL_PAUSE)
        return True

    def _warn(self, what: str) -> None:
        _LOGGER.warning("%s %s", self._channel.name, what)
