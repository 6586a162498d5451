"""Repeats commands to a display that has only just come up.

Such a display answers queries before the rest of its software runs. Until then it
refuses commands, leaves them unanswered, or acknowledges them and does nothing.
"""

import asyncio
from collections.abc import Awaitable, Callable

from ...errors import DisplayError, RefusedError
from ...line import AS_IN_STANDBY
from ..channel import Channel
from .monitor import Monitor
from .states import Event

REPEAT_AFTER = 1.0
NOT_READY = (
    "refused",
    "no_reply",
    "not_applied",
    "source_not_applied",
    "playlist_not_started",
)
"""The errors that may only mean that the display is not ready yet."""

type Attempt[T] = Callable[[], Awaitable[T]]


class WarmUp:
    """Gives up early when `turn_off_waits`, since a person wants the display off."""

    def __init__(
        self, channel: Channel, monitor: Monitor, turn_off_waits: Callable[[], bool]
    ) -> None:
        self._channel = channel
        self._monitor = monitor
        self._turn_off_waits = turn_off_waits

    @property
    def active(self) -> bool:
        """Tell whether the display is warming up."""
        return self._monitor.warming_up

    @property
    def unproven(self) -> bool:
        """Tell whether it is warming up and has not been seen to change a setting."""
        return self._monitor.machine.unproven(asyncio.get_running_loop().time())

    def note_obeyed(self) -> None:
        """Note that a setting has really changed."""
        self._monitor.take(Event.OBEYED)

    async def repeat[T](self, attempt: Attempt[T]) -> T:
        """Do something that is safe to repeat, until it works or the warm-up ends."""
        return await self._repeat(attempt, lambda err: err.key in NOT_READY)

    async def repeat_until_proven[T](self, attempt: Attempt[T]) -> T:
        """The same, but a display that has changed a setting means what it says."""
        return await self._repeat(
            attempt, lambda err: err.key in NOT_READY and self.unproven
        )

    async def repeat_if_refused[T](self, attempt: Attempt[T]) -> T:
        """Do something that must not happen twice, such as pressing a key."""

        def had_no_effect(err: DisplayError) -> bool:
            # After a lost reply, the refusal may be a late one for something else.
            in_step = self._channel.unanswered_at < self._monitor.machine.came_up_at
            return isinstance(err, RefusedError) and in_step

        return await self._repeat(attempt, had_no_effect)

    async def _repeat[T](
        self, attempt: Attempt[T], worth_repeating: Callable[[DisplayError], bool]
    ) -> T:
        while self.active:
            try:
                return await attempt()
            except DisplayError as err:
                # Its own port may close for a while, and nothing has then been sent.
                port_closed = (
                    err.key in AS_IN_STANDBY and self._channel.line.settings.lan
                )
                if not (port_closed or worth_repeating(err)) or self._turn_off_waits():
                    raise
            await asyncio.sleep(REPEAT_AFTER)
        return await attempt()
