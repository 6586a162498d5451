"""One check of one display, which always ends by undoing what it changed."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from typing import Any

from ..display import Display
from ..errors import DisplayError
from ..table import POWER, SCREEN, SOURCE
from .power import PowerCheck
from .readings import Progress, check_readings
from .results import Results
from .screen import ScreenCheck
from .sources import SourceCheck

IDLE_LIMIT = 600.0
"""A check ends after this long without a step, since a closed browser says nothing."""
CLOSE_LIMIT = 75.0
"""How long putting back may hold up closing the display."""


class CheckEndedError(Exception):
    """The check has ended, so it takes no more steps."""


class Check:
    """Runs one step at a time. It calls `on_end` once it has put the display back."""

    def __init__(
        self,
        display: Display,
        turn_on: Callable[[], Awaitable[None]],
        on_end: Callable[[], None],
    ) -> None:
        self.results = Results()
        self.power = PowerCheck(display, self.results, turn_on)
        self.screen = ScreenCheck(display, self.results, self.power.times_others_asked)
        self.sources = SourceCheck(display, self.results)
        self.not_put_back: list[str] = []
        """Which of power, screen and source may not be as they were found."""
        self.display = display
        self._on_end = on_end
        self._loop = asyncio.get_running_loop()
        self._step: asyncio.Task[Any] | None = None
        self._ending: asyncio.Task[None] | None = None
        self._idle_timer = self._loop.call_later(IDLE_LIMIT, self.end)

    @property
    def running(self) -> bool:
        """Tell whether the check has yet to finish putting the display back."""
        return self._ending is None or not self._ending.done()

    @property
    def ended(self) -> bool:
        """Tell whether the check takes no more steps."""
        return self._ending is not None

    async def run[T](self, step: Callable[[], Coroutine[Any, Any, T]]) -> T:
        """Run a step, in a task that ending the check can interrupt."""
        if self._ending:
            raise CheckEndedError
        self._idle_timer.cancel()
        task = asyncio.create_task(step(), name="check step")
        self._step = task
        await asyncio.wait([task])
        if task.cancelled():
            raise CheckEndedError
        if not self.ended:
            self._idle_timer = self._loop.call_later(IDLE_LIMIT, self.end)
        return task.result()

    def end(self) -> asyncio.Task[None]:
        """Stop the step under way and put the display back, in the background."""
        if self._ending is None:
            self._idle_timer.cancel()
            if self._step:
                self._step.cancel()
            self._ending = asyncio.create_task(self._put_back(), name="check end")
            self._ending.add_done_callback(self._finish)
        return self._ending

    async def close(self) -> None:
        """End the check, and wait a limited time for the display to be put back."""
        ending = self.end()
        await asyncio.wait([ending], timeout=CLOSE_LIMIT)
        ending.cancel()
        await asyncio.wait([ending])

    # The steps that involve several parts

    async def undo_step(self) -> None:
        """Undo a step that was left half-way. What fails is tried again at the end."""
        for undo in (self.screen.light, self.sources.put_back):
            with suppress(DisplayError):
                await undo()

    async def is_ready(self) -> bool:
        """Tell whether the display is on, with its screen lit."""
        return await self.power.is_on() and not await self.screen.is_dark()

    async def switch_on(self, on_progress: Progress) -> None:
        """Turn on a display that is in standby or dark, until the check ends."""
        if await self.power.is_on():
            await self.screen.remember_dark()
        await self.power.switch_on(on_progress)

    async def ask_readings(self, on_progress: Progress) -> None:
        """Find out which readings the display gives."""
        await check_readings(self.display, self.results, on_progress)

    async def off_and_on(self, on_progress: Progress) -> bool:
        """Try standby, and tell whether the display came up again."""
        # Many displays start on a source of their own choosing.
        await self.sources.remember()
        return await self.power.off_and_on(on_progress)

    def _finish(self, _: asyncio.Task[None]) -> None:
        self.sources.correct_select_codes()
        self._on_end()

    async def _put_back(self) -> None:
        async def bring_up() -> None:
            await self.power.bring_up(self.screen.changed or self.sources.changed)

        steps = (
            (POWER, bring_up),
            (SCREEN, self.screen.light),
            (SOURCE, self.sources.put_back),
            (SCREEN, self.screen.put_back),
            (POWER, self.power.put_back),
        )
        if self._step:
            await asyncio.wait([self._step])
        for subject, step in steps:
            # It counts as failed from the start, in case closing cuts it short.
            before = self.not_put_back
            self.not_put_back = [*dict.fromkeys([*before, subject])]
            try:
                await step()
            except DisplayError:
                continue
            self.not_put_back = before
