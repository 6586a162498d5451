"""Runs people's commands one at a time, in order."""

import asyncio
from collections import Counter, deque
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ..errors import DisplayError, PortError

MAX_WAITING = 64


@dataclass(eq=False)
class _Command:
    run: Callable[[], Awaitable[Any]]
    key: str | None
    callers: list[asyncio.Future[Any]]
    powers: bool | None
    """True if it turns the display on, and False if off."""
    not_before: float

    def settle(self, result: Any = None, error: Exception | None = None) -> None:
        for caller in self.callers:
            if caller.done():
                continue
            if error:
                caller.set_exception(error)
            else:
                caller.set_result(result)


class CommandQueue:
    """Runs commands in a task of its own.

    So a caller that is cancelled can't leave a read-modify-write half done. Commands
    wait while `starting` is true, unless one turns the display off or the next one on.
    """

    def __init__(self, starting: Callable[[], bool] = lambda: False) -> None:
        self.running = False
        """A command is being carried out."""
        self.submitted: Counter[tuple[str | None, bool | None]] = Counter()
        """How many commands there have been, by their `key` and their `powers`."""
        self._starting = starting
        self._loop = asyncio.get_running_loop()
        self._waiting: deque[_Command] = deque()
        self._task: asyncio.Task[None] | None = None
        self._hold: asyncio.Future[Any] | None = None
        self._changed = asyncio.Event()
        self._closed = False

    @property
    def turn_off_waits(self) -> bool:
        """Tell whether a turn-off is waiting."""
        return any(command.powers is False for command in self._waiting)

    @property
    def turn_on_waits(self) -> bool:
        """Tell whether a turn-on is waiting, perhaps for its turn in a wall."""
        return any(command.powers for command in self._waiting)

    def holds(self, key: str) -> bool:
        """Tell whether a value for this key is waiting."""
        return any(command.key == key for command in self._waiting)

    def hold_until(self, event: asyncio.Future[Any]) -> None:
        """Start no command before this has happened."""
        self._hold = event
        event.add_done_callback(lambda _: self.resume())

    def resume(self) -> None:
        """Look again at whether the next command may run."""
        self._changed.set()

    def submit[T](
        self,
        run: Callable[[], Awaitable[T]],
        key: str | None = None,
        *,
        powers: bool | None = None,
        delay: float = 0,
    ) -> asyncio.Future[T]:
        """Queue a command, to run no sooner than after `delay` seconds.

        It replaces a waiting one with the same key, whose caller gets its result too.
        """
        self.submitted[key, powers] += 1
        now = self._loop.time()
        caller: asyncio.Future[T] = self._loop.create_future()
        command = _Command(run, key, [caller], powers, now + delay)
        for older in [c for c in self._waiting if self._replaces(command, c)]:
            self._waiting.remove(older)
            command.callers[:0] = older.callers
        first_turn_off = powers is False and not self.turn_off_waits
        if self._closed:
            command.settle(error=PortError("closed"))
        elif len(self._waiting) >= MAX_WAITING and not first_turn_off:
            command.settle(error=DisplayError("queue_full"))
        else:
            self._waiting.append(command)
            self.resume()
            if self._task is None or self._task.done():
                self._task = asyncio.create_task(self._work(), name="display commands")
        return caller

    async def close(self) -> None:
        """Fail whatever is waiting or running."""
        self._closed = True
        while self._waiting:
            self._waiting.popleft().settle(error=PortError("closed"))
        if self._task is not None:
            self._task.cancel()
            await asyncio.wait([self._task])

    @staticmethod
    def _replaces(new: _Command, old: _Command) -> bool:
        if new.powers is False:
            # So a display that waits for its turn to start is never started.
            return old.powers is True and old.not_before > new.not_before
        return new.key is not None and new.key == old.key

    async def _work(self) -> None:
        while self._waiting:
            held = self._hold is not None and not self._hold.done()
            about_power = self.turn_off_waits or self._waiting[0].powers
            if held or (self._starting() and not about_power):
                await self._wait_for_change(None)
            elif self._waiting[0].not_before > self._loop.time():
                await self._wait_for_change(self._waiting[0].not_before)
            else:
                await self._run(self._waiting.popleft())

    async def _wait_for_change(self, until: float | None) -> None:
        self._changed.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout_at(until):
                await self._changed.wait()

    async def _run(self, command: _Command) -> None:
        if all(caller.done() for caller in command.callers):
            return
        self.running = True
        try:
            command.settle(await command.run())
        except asyncio.CancelledError:
            command.settle(error=PortError("closed"))
            raise
        except Exception as err:  # noqa: BLE001 - the callers get it
            command.settle(error=err)
        finally:
            self.running = False
