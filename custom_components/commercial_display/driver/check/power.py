"""Whether a display answers in standby, whether it wakes, and how long that takes."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import partial

from ..display import Display
from ..errors import DisplayError, NoReplyError, PortError, RefusedError
from ..table import POWER
from .others import DisturbedError, OtherCommands
from .readings import Progress
from .results import Results

TIME_TO_STOP = 40.0
"""How long a display may go on saying that it is on after power-off."""
TIME_IN_STANDBY = 15.0
"""Some displays answer for the first seconds of standby, and then close their port."""
TIME_TO_START = 180.0
TIME_FOR_LAST_TRY = 10.0
"""How long to wait once more for a display that has already failed to start."""
LOOK_EVERY = 0.5


class PowerCheck:
    """Tries standby, and can start the display again at any point."""

    def __init__(
        self, display: Display, results: Results, turn_on: Callable[[], Awaitable[None]]
    ) -> None:
        self.start_time = 0
        """How long the last start took, in seconds."""
        self.left_on = False
        """It was found in standby, and not sent back there."""
        self._display = display
        self._results = results
        self._turn_on = turn_on
        self._time = asyncio.get_running_loop().time
        self._found_in_standby = False
        self._stopped = False
        """The display may be in standby because of the check."""
        self._stopping_until = 0.0
        self._failed_to_start = False
        self._own_commands = 0
        self._since_found = OtherCommands(self.times_others_asked)
        self._since_own = OtherCommands(self.times_others_asked)

    def times_others_asked(self) -> int:
        """Count the turn-ons and turn-offs that were not the check's own."""
        asked = self._display.times_asked
        return asked(powers=True) + asked(powers=False) - self._own_commands

    async def is_on(self) -> bool:
        """Ask whether the display is on. One that is starting is waited for."""
        return bool(await self._ask())

    async def switch_on(self, on_progress: Progress) -> None:
        """Turn the display on for the check, and wait until it is up."""
        if self._since_own.came:
            self._stopped = False
        if not (await self.is_on() or self._stopped):
            self._found_in_standby = True
            self._since_found.watch()
        try:
            started = await self._start(TIME_TO_START, on_progress)
        except DisplayError:
            # Its screen may have stayed dark, which the check is there to put right.
            if await self.is_on():
                return
            self._found_in_standby = False
            raise
        if not started:
            self._found_in_standby = False
            raise DisplayError("did_not_start")

    async def off_and_on(self, on_progress: Progress) -> bool:
        """Go into standby and start again. Tell whether the display came up."""
        self._stopped = True
        self._stopping_until = self._time() + TIME_TO_STOP
        try:
            await self._stop()
        except RefusedError:
            self._stopping_until = 0
            raise
        if not await self._goes_down():
            raise DisplayError("not_applied")
        for second in range(int(TIME_IN_STANDBY)):
            on_progress(second / (TIME_IN_STANDBY + TIME_TO_START))
            await asyncio.sleep(1)
            self._since_own.require_none()
        if (said := await self._ask()) is True:
            raise DisplayError("not_applied")
        line = self._display.line
        # A display's own port closes in standby. Any other that is down hides it.
        if line.settings.lan or line.error is None:
            self._results.answers_in_standby = said is not None
        try:
            await self._start(TIME_TO_START, on_progress, TIME_IN_STANDBY)
        except DisturbedError:
            raise
        except DisplayError:
            pass  # Only whether it is on now matters.
        if not await self.is_on():
            self.note(woke=False)
            return False
        self._stopped = False
        return True

    def note(self, woke: bool) -> None:
        """Record whether the picture came back without the remote control."""
        self._results.wakes = woke
        self._results.start_time = self.start_time if woke else None

    async def bring_up(self, needed: bool) -> None:
        """Start the display if the check stopped it, or if it is `needed` to be on."""
        if self._since_own.came or not (self._stopped or needed):
            return
        # A display that is still shutting down would ignore power-on.
        await self._goes_down()
        if not await self.is_on():
            limit = TIME_FOR_LAST_TRY if self._failed_to_start else TIME_TO_START
            if not await self._start(limit, lambda _: None):
                if self._stopped:
                    self.note(woke=False)
                raise DisplayError("did_not_start")
        self._stopped = False

    async def put_back(self) -> None:
        """Return to standby if it was found there, unless it might not wake again."""
        if self._found_in_standby and not self._since_found.came and await self.is_on():
            self.left_on = self._results.wakes is False
            if not self.left_on:
                await self._stop()

    async def _ask(self) -> bool | None:
        """Return whether the display says that it is on, or None if it is silent."""
        display = self._display
        while display.starting and not self._failed_to_start:  # noqa: ASYNC110
            await asyncio.sleep(LOOK_EVERY)
        if display.starting:
            return None
        try:
            return bool(await display.run_in_any_state(partial(display.read, POWER)))
        except RefusedError:
            return False
        except NoReplyError, PortError:
            return None

    async def _stop(self) -> None:
        async def stop() -> None:
            await self._display.wait_until_settled()
            await self._display.stop(broadcast=False)

        self._since_own.watch()
        self._own_commands += 1
        await self._display.run_in_any_state(stop, powers=False)

    async def _turn_on_as_own(self) -> None:
        before = self._display.times_asked(powers=True)
        self._since_own.watch()
        try:
            await self._turn_on()
        finally:
            self._own_commands += self._display.times_asked(powers=True) - before

    async def _goes_down(self) -> bool:
        while self._time() < self._stopping_until:
            if not await self.is_on():
                self._stopping_until = 0
                return True
            await asyncio.sleep(1)
        return False

    async def _start(
        self, limit: float, on_progress: Progress, time_before: float = 0
    ) -> bool:
        display, began = self._display, self._time()
        display.allow_next_start(limit)
        turn_offs = OtherCommands(partial(display.times_asked, powers=False))
        await self._turn_on_as_own()
        while not display.state.awake and (waited := self._time() - began) < limit:
            turn_offs.require_none()
            on_progress((time_before + waited) / (time_before + limit))
            await asyncio.sleep(LOOK_EVERY)
        self.start_time = round(self._time() - began)
        self._failed_to_start = not display.state.awake
        return display.state.awake
