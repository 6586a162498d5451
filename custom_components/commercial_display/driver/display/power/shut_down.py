"""Puts a display into standby, and makes sure that it got there."""

import asyncio
from itertools import count

from ...errors import DisplayError, RefusedError
from ...line import Priority
from ..channel import Channel
from .monitor import Monitor
from .start_up import Step
from .states import LONGEST_STALL, MAY_BE_STALLED, OFF, Event

RETRY_AFTER = 2.0
"""When an unacknowledged power-off is repeated to a display that is still on."""
SHUTS_DOWN_WITHIN = 10.0
"""How long a display may go on saying that it is on, after each power-off."""
ASK_EVERY = 0.5


class ShutDown:
    """Repeats power-off only to a display that is seen to stay on."""

    def __init__(self, channel: Channel, monitor: Monitor) -> None:
        self._channel = channel
        self._monitor = monitor
        self._loop = asyncio.get_running_loop()

    async def run(self, turn_off: Step) -> None:
        """Turn the display off in some way, and leave it as on if it still is."""
        try:
            await turn_off()
        finally:
            self._monitor.take(Event.STAYED_ON)

    async def to_standby(self, broadcast: bool) -> None:
        """Go into standby. After a broadcast, send only if the display missed it."""
        monitor, machine, line = (
            self._monitor,
            self._monitor.machine,
            self._channel.line,
        )
        asleep = line.settings.lan and line.error and machine.state in OFF
        # Its port may have opened since it was last tried.
        if asleep and not await monitor.read(Priority.COMMAND) and line.error:
            monitor.require_certainty()
            return
        acknowledged = False
        for attempt in count():
            warming_up = monitor.warming_up
            monitor.take(Event.TOLD_TO_STOP)
            if attempt or not broadcast:
                acknowledged |= await self._send(refusal_is_final=not acknowledged)
            if acknowledged or (monitor.is_on and machine.answers_in_standby is False):
                monitor.take(Event.TOOK_POWER_OFF)
            patient = (acknowledged or attempt) and not warming_up
            if await self._goes_off(SHUTS_DOWN_WITHIN if patient else RETRY_AFTER):
                break
            if attempt and not warming_up:
                raise DisplayError("not_applied")
        if not acknowledged:
            monitor.require_certainty()

    async def _send(self, refusal_is_final: bool) -> bool:
        """Send power-off, and tell whether it was acknowledged."""
        warming_up = self._monitor.warming_up
        try:
            return await self._monitor.send(False) and not self._channel.ack_in_doubt
        except RefusedError:
            # A display that is in standby already may refuse it too.
            final = refusal_is_final and not warming_up
            if final and await self._monitor.read(Priority.COMMAND):
                raise
            return False

    async def _goes_off(self, within: float) -> bool:
        """Ask until the display is off, or still says after some time that it is on."""
        monitor, deadline = self._monitor, self._loop.time() + within
        while True:
            said_on = await monitor.read(Priority.STATUS, expect_silence=True)
            if monitor.machine.state in OFF:
                return True
            if monitor.machine.state not in MAY_BE_STALLED:
                monitor.require_certainty()
            # Silence takes longer to judge than a reply does.
            if self._loop.time() >= deadline + (0 if said_on else 2 * LONGEST_STALL):
                return False
            await asyncio.sleep(ASK_EVERY)
