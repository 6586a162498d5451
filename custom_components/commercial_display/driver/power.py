"""Whether a display is on, and getting it from one state to the other."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
import logging
from typing import Any

from .channel import TRIES, Channel
from .errors import DisplayError, NoReplyError, PortError, RefusedError
from .exchange import Priority
from .readings import Readings
from .table import POWER

_LOGGER = logging.getLogger(__name__)

BOOT_LIMIT = 120.0
FIRST_NUDGE = 10.0
"""When power-on is repeated to a display that isn't up. The wait then doubles."""
LONGEST_LOOK = 4.0
SHUTDOWN = 10.0
"""How long a display may go on saying "on" after it was told to stop."""
QUICK_SHUTDOWN = 2.0

type Step = Callable[[], Awaitable[None]]


class Power:
    """Booting counts as on. Silence and shutting down count as off."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        on_change: Callable[[], None],
        on_booted: Callable[[], None],
    ) -> None:
        self._channel = channel
        self._readings = readings
        self._on_change = on_change
        self._on_booted = on_booted
        self._setting = channel.line.series.settings[POWER]
        self._query = str(self._setting.read)
        self._loop = asyncio.get_running_loop()
        self._stopping_until = 0.0
        self._boot: asyncio.Task[None] | None = None

    @property
    def booting(self) -> bool:
        """Tell whether the display has been started and is not up yet."""
        return self._boot is not None

    @property
    def is_on(self) -> bool | None:
        """Return the power state, or None before it is known."""
        if self.booting:
            return True
        return False if self._stopping_for else self._says_on

    @property
    def _says_on(self) -> bool | None:
        if self._channel.responding is False:
            return False
        on: bool | None = self._readings.values.get(POWER)
        return on

    @property
    def _stopping_for(self) -> float:
        return max(self._stopping_until - self._loop.time(), 0)

    async def read(self, priority: Priority, expect_silence: bool = False) -> None:
        """Ask for the power state. Going unanswered is an answer too."""
        channel = self._channel
        stirred = channel.stirred.is_set()
        channel.stirred.clear()
        hopeful = (channel.responding or stirred) and not expect_silence
        refused = False
        for attempt in range(
            1 if channel.responding is False and not stirred else TRIES
        ):
            try:
                brief = attempt > 0 or not hopeful
                await self._readings.read(self._query, priority, brief)
            except PortError:
                channel.responding = False
            except (NoReplyError, RefusedError) as err:
                refused |= isinstance(err, RefusedError)
                continue
            break
        else:
            # Some displays refuse every query in standby.
            channel.responding = refused
            self._readings.values[POWER] = False if refused else None
        if self._says_on is False:
            self._stopping_until = 0
        self._on_change()

    async def require_on(self) -> None:
        """Raise unless the display can take a command."""
        if not self.is_on:
            # It may have been turned on by hand since the last poll.
            with suppress(RefusedError):
                await self._readings.read(self._query, Priority.COMMAND)
        if self.is_on is False:
            raise DisplayError("display_off")

    async def explain_silence(self) -> None:
        """Raise if a command went unanswered because the display is now in standby."""
        await self.read(Priority.STATUS, expect_silence=True)
        if self._channel.responding and self.is_on is False:
            raise DisplayError("display_off")

    async def send(self, on: bool) -> bool:
        """Send power-on or power-off once, and tell whether it was acknowledged."""
        try:
            await self._channel.send(
                str(self._setting.write),
                self._setting.value.encode(on),
                once=True,
                brief=not self.is_on,
            )
        except NoReplyError:
            return False
        return True

    async def turn_off(self, broadcast: bool) -> None:
        """Go into standby. Repeat the command only on a display that stays on."""
        if self.is_on is False and self._channel.line.port.error:
            return
        for attempt, patience in enumerate((QUICK_SHUTDOWN, SHUTDOWN)):
            if (attempt or not broadcast) and await self._send_off():
                self._readings.values[POWER] = False
                self._on_change()
                return
            if await self._goes_down(patience):
                return
        raise DisplayError("not_applied")

    async def _send_off(self) -> bool:
        was_on = self.is_on is not False
        try:
            acknowledged = await self.send(False) and not self._channel.in_doubt
        except RefusedError:
            await self.read(Priority.COMMAND)
            if self.is_on is not False:
                raise
            return True
        if acknowledged and was_on:
            self._stopping_until = self._loop.time() + SHUTDOWN
        return acknowledged

    async def restart(self, command: str, after: Step) -> None:
        """Send a command that reboots the display. It is never repeated."""
        try:
            await self._channel.send(command, once=True)
            acknowledged = True
        except NoReplyError:
            acknowledged = False
        went_down = self._loop.create_future()

        async def cycle() -> None:
            went_down.set_result(await self._goes_down(SHUTDOWN))
            await self._come_up(None, True, after)

        self._start(cycle())
        if not acknowledged and not await asyncio.shield(went_down):
            raise NoReplyError

    def boot(self, nudge: Step, acknowledged: bool, after: Step) -> None:
        """Wait in the background for a display that was told to start."""

        async def start() -> None:
            stopping = self._stopping_for
            if stopping:
                await self._goes_down(stopping)
            await self._come_up(nudge, acknowledged and not stopping, after)

        self._start(start())

    async def booted(self) -> None:
        """Return once the display is not booting."""
        if self._boot is not None:
            await asyncio.wait([self._boot])

    async def close(self) -> None:
        """Stop waiting for a boot."""
        if self._boot is not None:
            self._boot.cancel()
            await asyncio.wait([self._boot])

    def _start(self, boot: Coroutine[Any, Any, None]) -> None:
        self._boot = asyncio.create_task(boot, name="display boot")
        self._boot.add_done_callback(self._boot_ended)
        self._on_change()

    def _boot_ended(self, boot: asyncio.Task[None]) -> None:
        self._boot = None
        if not boot.cancelled():
            self._on_change()
            self._on_booted()

    async def _goes_down(self, within: float) -> bool:
        deadline = self._loop.time() + within
        while True:
            await self.read(Priority.STATUS, expect_silence=True)
            if self._says_on is False:
                return True
            if self._loop.time() >= deadline:
                return False
            await asyncio.sleep(1)

    async def _come_up(
        self, nudge: Step | None, acknowledged: bool, after: Step
    ) -> None:
        started = self._loop.time()
        nudge_at, pause = FIRST_NUDGE, 0.5
        while (elapsed := self._loop.time() - started) < BOOT_LIMIT:
            await self.read(Priority.BACKGROUND, expect_silence=True)
            if self._says_on:
                try:
                    await after()
                except DisplayError as err:
                    self._warn(f"started, but its screen may be dark ({err.key})")
                return
            missed = self._channel.responding and not acknowledged
            if nudge and (missed or elapsed >= nudge_at):
                acknowledged, nudge_at = True, elapsed * 2 + FIRST_NUDGE
                with suppress(DisplayError):
                    await nudge()
            with suppress(TimeoutError):
                async with asyncio.timeout(pause):
                    await self._channel.stirred.wait()
            pause = min(pause * 2, LONGEST_LOOK)
        self._warn(f"did not start within {BOOT_LIMIT:.0f} seconds")

    def _warn(self, what: str) -> None:
        _LOGGER.warning("%s %s", self._channel.name, what)
