"""One display: its parts, its queue of commands, and the state that it publishes."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import replace
import logging
from typing import Any

from .channel import Channel, patiently
from .commands import CommandQueue
from .errors import DisplayError, NoReplyError, RefusedError
from .exchange import Priority
from .framing import Frame
from .line import Line
from .poller import Poller
from .power import Power
from .readings import Readings
from .sources import SourceNames
from .state import Preferences, State
from .switching import Switching
from .table import MAC_ADDRESSES, SCREEN
from .values import Toggle
from .writer import Writer

_LOGGER = logging.getLogger(__name__)


class Display:
    """Calls `on_state` with each new state, and `on_stale` when a poll would help."""

    def __init__(
        self,
        line: Line,
        display_id: int,
        preferences: Preferences,
        memory: Mapping[str, Any],
        on_state: Callable[[State], None],
        on_stale: Callable[[], None],
    ) -> None:
        self.line = line
        self.series = line.series
        self.channel = Channel(line, display_id)
        self.readings = Readings(self.channel, self.publish)
        self.power = Power(self.channel, self.readings, self.publish, on_stale)
        self.commands = CommandQueue(before=self.power.booted)
        self._names = SourceNames(self.series, memory.get("sources", {}))
        self.switching = Switching(
            self.series, self.readings, self._names, self.publish
        )
        self._poller = Poller(self.channel, self.readings, self.power, self.switching)
        self.writer = Writer(self.channel, self.readings)
        self._on_state = on_state
        self.poll_soon = on_stale
        self._assumed: set[str] = set(memory.get("assumed", {}))
        self.closed = False
        self._logged_silent = False
        self.readings.values.update(memory.get("assumed", {}))
        self._configure(preferences)
        self.state = self._snapshot()
        self.channel.peer.listener = self._overhear

    def configure(self, preferences: Preferences) -> None:
        """Apply the user's choices."""
        self._configure(preferences)
        self.publish()

    def _configure(self, preferences: Preferences) -> None:
        self.preferences = preferences
        self.channel.name = preferences.name
        self.settings = dict(self.series.settings)
        for key in preferences.swapped & self.settings.keys():
            setting = self.settings[key]
            if setting.swappable and isinstance(toggle := setting.value, Toggle):
                swapped = replace(toggle, on=toggle.off, off=toggle.on)
                self.settings[key] = replace(setting, value=swapped)

    @property
    def reported_mac(self) -> str | None:
        """Return the address that the display gives for itself."""
        return next(filter(None, map(self.readings.values.get, MAC_ADDRESSES)), None)

    @property
    def mac(self) -> str | None:
        """Return the address that wakes the display, on a LAN link."""
        if not self.line.settings.lan:
            return None
        return self.preferences.mac or self.reported_mac

    @property
    def off_means_dark(self) -> bool:
        """Tell whether off darkens the screen in place of standby."""
        if self.preferences.screen_off is not None:
            return self.preferences.screen_off
        return self.line.settings.lan and not (self.mac and self.series.lan_standby)

    def _snapshot(self) -> State:
        values, on = self.readings.values, self.power.is_on
        awake = bool(on) and not self.power.booting
        dropped = (self.series.queries[query] for query in self.readings.dropped)
        if awake and self.off_means_dark:
            unasked = self.readings.is_unasked(self.settings[SCREEN])
            on = self.state.on if unasked else values.get(SCREEN) is not False
        return State(
            reachable=self.line.port.error is None or self.mac is not None,
            responding=self.channel.responding,
            on=on,
            awake=awake,
            source=self.switching.source,
            values=dict(values),
            unreadable=frozenset(s.key for settings in dropped for s in settings),
            memory={
                "assumed": {key: values.get(key) for key in sorted(self._assumed)},
                "sources": {
                    name: [*code] for name, code in self._names.learned.items()
                },
            },
        )

    def publish(self) -> None:
        """Announce the state, if it has changed."""
        before, now = self.state, self._snapshot()
        if now == before or self.closed:
            return
        self.state = now
        if now.awake and not before.awake:
            self._poller.start_over()
        if now.responding != before.responding:
            self._log_silence(now.responding is False)
        self._on_state(now)

    def _log_silence(self, silent: bool) -> None:
        # A serial port that is down is one event, however many displays it has.
        port_is_down = self.line.port.error and not self.line.settings.lan
        if silent != self._logged_silent and not port_is_down:
            self._logged_silent = silent
            news = "not responding" if silent else "responding again"
            _LOGGER.info("%s is %s", self.preferences.name, news)

    def _overhear(self, frame: Frame, trusted: bool) -> None:
        self.channel.stirred.set()
        if trusted:
            self.readings.take_report(frame, self.settings)
        else:
            self._poller.expire(self.readings.queries_in(frame))
        if self.channel.responding is False:
            self.poll_soon()

    def expire(self, keys: Collection[str]) -> None:
        """Have the next poll read these."""
        self._poller.expire(self.series.reads(keys))

    async def poll(self, wanted: Collection[str], interval: float) -> None:
        """Read what is due. This sends only queries."""
        await self._poller.poll(
            wanted, [SCREEN] if self.off_means_dark else [], interval
        )
        self.publish()

    async def close(self) -> None:
        """Stop everything this display is doing."""
        self.closed = True
        if self.channel.peer.listener == self._overhear:
            self.channel.peer.listener = None
        await self.commands.close()
        await self.power.close()
        await self.switching.close()

    def run[T](
        self, action: Callable[[], Awaitable[T]], key: str | None = None
    ) -> asyncio.Future[T]:
        """Queue something that needs the display to be on."""

        async def run() -> T:
            try:
                await self.power.require_on()
            except DisplayError:
                # A scene sets everything at once, in no particular order.
                if not await self.commands.turn_on_early():
                    raise
                await self.power.require_on()
            try:
                return await action()
            except NoReplyError:
                await self.power.explain_silence()
                raise

        return self.commands.submit(run, key)

    def changed_unseen(self) -> None:
        """Note that anything may have changed."""
        self._poller.expire(
            query for query, (s, *_) in self.series.queries.items() if not s.fixed
        )
        self.poll_soon()

    def forget_assumed(self, keys: Collection[str]) -> None:
        """Drop assumed values that a reset has changed."""
        for key in self._assumed.intersection(keys):
            self._assumed.remove(key)
            del self.readings.values[key]
        self.publish()

    async def read(self, key: str) -> Any:
        """Ask for a value now. Call this from the queue."""
        query = str(self.settings[key].read)
        await patiently(lambda: self.readings.read(query, Priority.COMMAND))
        return self.readings.values.get(key)

    def keep(self, key: str, value: Any, assumed: bool) -> None:
        """Show a value that the display has acknowledged."""
        self.readings.values[key] = value
        (self._assumed.add if assumed else self._assumed.discard)(key)
        self.publish()

    async def write(self, key: str, value: Any, broadcast: bool = False) -> None:
        """Change a value now. Call this from the queue."""
        setting = self.settings[key]
        readable = self.readings.can_read(setting)
        if broadcast and readable:
            with suppress(NoReplyError, RefusedError):
                arrived = await self.writer.reads_as(setting, value, Priority.STATUS)
                if arrived or self.commands.holds(key):
                    return
        await self.writer.write(setting, value)
        self.keep(key, value, assumed=not readable)
        self.expire([key])
