"""The front door of one display, which joins its parts and hands work to them."""

import asyncio
from collections.abc import Awaitable, Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from math import inf
from typing import Any

from ..content import Content
from ..errors import DisplayError
from ..framing import Frame
from ..line import Line, Priority
from ..own_sources import OwnSources
from ..state import Preferences, State
from ..table import SCREEN, SOURCE, VOLUME
from .channel import Channel, with_retries
from .command_queue import CommandQueue
from .poller import Poller
from .power import Dropout, Power, Step
from .readings import Readings
from .remote_keys import RemoteKeys
from .settings import Settings
from .source import Code, Source
from .unit import Unit
from .volume import VolumeSteps, stepped
from .writer import Writer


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
        self.display_id = display_id
        self.poll_soon = on_stale
        self.closing = False
        self.closed = False
        self._interlude: asyncio.Event | None = None
        self._on_state = on_state
        self._commands = CommandQueue(lambda: self.starting)
        self._channel = channel = Channel(line, display_id, self._on_reply)
        self._readings = readings = Readings(
            channel,
            memory.get("assumed", {}),
            self._on_answer,
            self._on_power,
            self._on_status_change,
            self.publish,
        )
        self._power: Power = Power(
            channel,
            readings,
            memory,
            lambda: self.turn_off_waits,
            self.publish,
            self._on_start_ended,
        )
        self._warm_up = warm_up = self._power.warm_up
        self._writer = Writer(channel, readings, warm_up)
        self._unit = Unit(
            channel,
            readings,
            self._power,
            memory.get("answers", {}),
            self._on_new_table,
        )
        self._keys = RemoteKeys(channel, readings, warm_up, self._unit)
        self._settings = Settings(
            self,
            self._commands,
            readings,
            self._writer,
            self._power,
            memory.get("kept", {}),
        )
        self._steps = VolumeSteps(self.run, self._commands.holds, self._send_steps)
        self._configure(preferences)
        self._source = Source(
            channel,
            readings,
            self._writer,
            warm_up,
            self.own_sources,
            memory,
            self.publish,
        )
        self._poller = Poller(channel, readings, self._power, self._source, self._unit)
        self._extra_poll: asyncio.TimerHandle | None = None
        self.state = self._snapshot(State())
        self._stop_listening = line.listen(display_id, self._on_unexpected_frame)

    def configure(self, preferences: Preferences) -> None:
        """Apply the user's choices."""
        self.expire(preferences.swapped ^ self.preferences.swapped)
        self._configure(preferences)
        self._source.configure(self.own_sources)
        self.publish()

    def _configure(self, preferences: Preferences) -> None:
        self.preferences = preferences
        self.series = self._unit.series
        """The series' table, as this unit's answers have fitted it."""
        self.own_sources = OwnSources(self.series, preferences.own_sources)
        self.settings = self.series.settings | {SOURCE: self.own_sources.setting}
        for key in preferences.swapped & self.settings.keys():
            if self.settings[key].swappable:
                self.settings[key] = self.settings[key].swapped()
        self._channel.configure(preferences.name, self.series)
        self._readings.configure(self.settings)
        self._power.configure(preferences)

    @property
    def reported_mac(self) -> str | None:
        """Return the address that the display gives for itself."""
        return self._power.reported_mac

    @property
    def mac(self) -> str | None:
        """Return the address that wakes the display, on a LAN link."""
        return self._power.mac

    @property
    def off_means_dark(self) -> bool:
        """Tell whether off darkens the screen in place of standby."""
        return self._power.off_means_dark

    @property
    def wake_advice(self) -> str | None:
        """Return the key of a text that says which menu setting would let it wake."""
        return self._power.wake_advice

    @property
    def undecided(self) -> set[str]:
        """Return what can't be broadcast, because the unit must be asked first."""
        return self._unit.undecided

    @property
    def starting(self) -> bool:
        """Tell whether the display was told to start and is not up yet."""
        return self._power.starting

    @property
    def dropout(self) -> Dropout | None:
        """Return what the display's silence means, if it fell silent while on."""
        return self._power.dropout

    @property
    def turn_off_waits(self) -> bool:
        """Tell whether a turn-off is waiting for its turn."""
        return self._commands.turn_off_waits

    @property
    def turn_on_waits(self) -> bool:
        """Tell whether a turn-on is waiting for its turn."""
        return self._commands.turn_on_waits

    @property
    def commands_given(self) -> int:
        """Return how many commands have been queued so far."""
        return self._commands.submitted.total()

    @property
    def other_sources(self) -> set[str]:
        """Return the sources that it reports but that the source command lacks."""
        return self._source.without_code

    def times_asked(self, key: str | None = None, powers: bool | None = None) -> int:
        """Count the commands so far that set a key, or else that turn it on or off."""
        return self._commands.submitted[key, powers]

    def can_read(self, key: str) -> bool:
        """Tell whether a setting has a query that this display seems to answer."""
        return key in self.settings and self._readings.can_read(self.settings[key])

    def diagnostics(self) -> dict[str, Any]:
        """Describe the display for a bug report. Its values may be private."""
        state, readings = self.state, self._readings
        return {
            "responding": state.responding,
            "on": state.on,
            "power_state": self._power.state_name,
            "source_name": state.source,
            "values": dict(readings.values),
            "supported": sorted(readings.keys_of(readings.replies) - state.unreadable),
            "unsupported": sorted(state.unreadable),
            "answers": dict(self._unit.answers),
            "learned": dict(state.memory),
            "booting": self.starting,
            "off_darkens_screen": self.off_means_dark,
            **self.line.diagnostics_for(self.display_id),
        }

    def _snapshot(self, before: State) -> State:
        """Return the present state. What is only half read stays as it was before."""
        power, readings = self._power, self._readings
        source, content = self._source.current(before.source), self._source.content()
        return State(
            reachable=power.reachable,
            responding=power.responding,
            on=power.shown_as_on(before),
            awake=power.awake,
            source=source,
            values=readings.values | self._settings.kept,
            unreadable=readings.unreadable,
            memory=self._settings.memory()
            | self._source.memory()
            | power.memory()
            | self._unit.memory(),
            failed_starts=power.failed_starts,
            content=content,
        )

    def publish(self) -> None:
        """Announce the state, if it has changed."""
        before, now = self.state, self._snapshot(self.state)
        if now == before or self.closed:
            return
        self.state = now
        if self._poller.follow(before, now):
            self.poll_soon()
        if (now.awake, now.on) != (before.awake, before.on):
            self._settings.queue_kept()
        self._on_state(now)

    def _on_reply(self) -> None:
        self._power.note_reply()

    def _on_answer(self, query: str, data: bytes) -> None:
        self._unit.note_reply(query, data)

    def _on_new_table(self) -> None:
        old, new = self.series.settings, self._unit.series.settings
        if new != old:
            self._poller.read_all_again()
        # What was sent by another row may have meant something else to this unit.
        self._readings.forget_assumed([key for key in old if old[key] != new.get(key)])
        self.configure(self.preferences)

    def _on_power(self, on: bool) -> None:
        self._power.note_reading(on)

    def _on_status_change(self) -> None:
        if not self._commands.running and not self.starting:
            self._poller.note_use()

    def _on_start_ended(self) -> None:
        self._commands.resume()
        self.publish()
        self.poll_soon()

    def _on_unexpected_frame(self, frame: Frame, trusted: bool) -> None:
        self._power.note_unsolicited()
        if trusted:
            self._readings.take_report(frame)
        else:
            self._poller.expire(self._readings.queries_in(frame))
        if self._power.responding is False or self._source.is_half_read:
            self.poll_soon()

    def expire(self, keys: Collection[str]) -> None:
        """Have the next poll read these."""
        self._poller.expire(self.series.reads(keys))

    async def poll(self, wanted: Collection[str], interval: float) -> None:
        """Read what is due. This sends only queries."""
        if self._extra_poll:
            self._extra_poll.cancel()
        urgent = [SCREEN] if self._power.dark_is_off(self.state) else []
        await self._poller.poll(wanted, urgent, interval)
        self.publish()
        self._settings.queue_kept()
        due = self._poller.extra_poll_at(polling=interval < inf)
        if due is not None and not self.closed:
            self._extra_poll = asyncio.get_running_loop().call_at(due, self.poll_soon)

    async def close(self) -> None:
        """Stop everything this display is doing, once any interlude is over."""
        self.closing = True
        if self._interlude:
            await self._interlude.wait()
        self.closed = True
        self._channel.close()
        self._stop_listening()
        if self._extra_poll:
            self._extra_poll.cancel()
        await self._commands.close()
        await self._power.close()
        await self._source.close()

    def run[T](
        self, action: Callable[[], Awaitable[T]], key: str | None = None
    ) -> asyncio.Future[T]:
        """Queue something that needs the display to be on."""
        return self._commands.submit(partial(self._power.while_on, action), key)

    def run_unless_off(self, action: Step) -> asyncio.Future[None]:
        """Queue something that there is no need for on a display that is off."""

        async def if_lit() -> None:
            if self.state.on is not False:
                await action()

        async def run() -> None:
            await self._power.unless_in_standby(if_lit)

        return self._commands.submit(run)

    def change(self, key: str, value: Any, broadcast: bool) -> asyncio.Future[None]:
        """Queue a setting. A display that is off gets it when it is next on."""
        if key == VOLUME:
            self._steps.discard()
        return self._settings.change(key, value, broadcast)

    def keep_for_later(self, key: str, value: Any) -> None:
        """Have a value sent once, when the display is next on."""
        self._settings.keep(key, value)

    def run_in_any_state[T](
        self,
        action: Callable[[], Awaitable[T]],
        powers: bool | None = None,
        delay: float = 0,
    ) -> asyncio.Future[T]:
        """Queue something that may run in standby too, after `delay` seconds.

        `powers` is True if it turns the display on, and False if it turns it off.
        """
        return self._commands.submit(action, powers=powers, delay=delay)

    def hold_commands_until(self, broadcast: asyncio.Future[Any]) -> None:
        """Start no command before a broadcast has been sent."""
        self._commands.hold_until(broadcast)

    def select_source(
        self, name: str, broadcast: bool, resolve: Callable[[], str] | None = None
    ) -> asyncio.Future[None]:
        """Queue a source change. After a broadcast, it is sent only if missed.

        `resolve` gives the name anew, since the unit's answers may rename its sources.
        """
        if broadcast:
            superseded = partial(self._commands.holds, SOURCE)
            return self.run(self._source.expect_broadcast(name, superseded), SOURCE)

        async def select() -> None:
            await self.settle(SOURCE)
            meant = resolve() if resolve else name
            await self._source.select(self.own_sources.former_names.get(meant, meant))

        return self.run(select, SOURCE)

    def show(self, content: Content) -> asyncio.Future[None]:
        """Queue a web page or a playlist, which is a source change too."""

        async def show() -> None:
            await self.settle(SOURCE)
            try:
                await self._source.show(content)
            finally:
                self.publish()

        return self.run(show, SOURCE)

    def resumes_playlist(self, source: str) -> bool:
        """Tell whether selecting a source brings back its last playlist."""
        return self._source.resumes(source)

    def is_known_to_show(self, source: str) -> bool:
        """Tell whether the last reading leaves no reason to send this source."""
        return self.state.awake and self._source.is_known_to_show(source)

    def step_volume(self, steps: int) -> asyncio.Future[None]:
        """Queue some steps of the volume, up or if negative down."""
        return self._steps.add(steps)

    async def _send_steps(self, batch: list[int], in_burst: bool) -> None:
        """No command steps the volume, so it is set. A burst reads it only once."""
        if not batch:
            return
        last_read = self._readings.values.get(VOLUME) if in_burst else None
        volume = self._settings.kept.get(VOLUME, last_read)
        if volume is None and (volume := await self.read(VOLUME)) is None:
            raise DisplayError("not_on_this_model")
        await self.write(VOLUME, stepped(volume, batch, self.preferences))

    async def wait_for_cancelled_start(self, at_most: float) -> None:
        """Wait a while for a display whose start was cancelled to be turned off."""
        await self._power.wait_for_cancelled_start(at_most)

    def teach_sources(self, codes: Mapping[str, Code | None]) -> None:
        """Take the owner's word for the code that each source reports, or has none."""
        self._source.teach(codes)

    def allow_next_start(self, seconds: float) -> None:
        """Give the next start at least this long, however long the last one took."""
        self._power.allow_next_start(seconds)

    def changed_unseen(self) -> None:
        """Have all settings read again, after a command that may change any of them."""
        self._poller.expire(
            query for query, (s, *_) in self.series.queries.items() if not s.fixed
        )
        self.poll_soon()

    def forget_assumed(self, keys: Collection[str]) -> None:
        """Drop assumed values that a reset has changed."""
        self._readings.forget_assumed(keys)
        self.publish()

    # The methods below act at once, so call them only from a queued action.

    async def settle(self, subject: str) -> None:
        """Get the answers that a command depends on. They may change `series`."""
        await self._unit.settle(subject)

    @contextmanager
    def interlude(self) -> Iterator[None]:
        """Keep the state as it is, during a change that the block itself undoes.

        Closing waits for the block, which should hurry once `closing` is set.
        """
        self._interlude = over = asyncio.Event()
        try:
            with self._readings.paused():
                yield
        finally:
            self._interlude = None
            over.set()

    async def ask(self, query: str) -> bytes:
        """Send a query, written in hex as in the table, and return the reply's data."""
        return await self._retry(partial(self._channel.ask, query, Priority.COMMAND))

    async def send(
        self, command: str, data: bytes = b"", fallback: str | None = None
    ) -> None:
        """Send a command that is safe to repeat, until it is acknowledged."""
        await self._retry(partial(self._channel.send, command, data, fallback=fallback))

    async def _retry[T](self, attempt: Callable[[], Awaitable[T]]) -> T:
        return await self._warm_up.repeat_until_proven(partial(with_retries, attempt))

    async def send_once(self, command: str, data: bytes = b"") -> None:
        """Send a command that must not be repeated, and wait for its reply."""
        await self._channel.send(command, data, once=True)

    async def send_key(self, command: str, data: bytes) -> None:
        """Send a key, and again only if a display that is warming up refuses it."""
        await self._warm_up.repeat_if_refused(partial(self.send_once, command, data))

    async def tell(self, command: str, data: bytes = b"") -> None:
        """Send a command that the display never acknowledges."""
        await self._channel.tell(command, data)

    async def press(self, key: str) -> None:
        """Press a key of the remote control, once."""
        await self.wait_until_settled()
        try:
            await self._keys.press(key)
        finally:
            self.publish()
        self.poll_soon()

    async def wait_until_settled(self) -> None:
        """Wait out the moment after a source change in which requests get lost."""
        await asyncio.sleep(self._source.settling_for)

    async def start(
        self, broadcast: bool, woken_elsewhere: bool, when_up: Step
    ) -> None:
        """Power the display on. This returns before it is up."""
        await self._power.start(broadcast, woken_elsewhere, when_up)

    async def stop(self, broadcast: bool) -> None:
        """Put the display into standby."""
        await self._power.stop(broadcast)

    def cancel_start(self, turn_off: Step) -> bool:
        """If the display is starting, have it turned off when it is up, and say so."""
        return self._power.cancel_start(turn_off, self.run_in_any_state)

    async def restart(self, command: str, when_up: Step) -> None:
        """Send a command that reboots the display. This returns before it is up."""
        await self._power.restart(command, when_up)

    async def is_powered(self) -> bool | None:
        """Tell whether the display is out of standby, asking if it seems not to be."""
        return await self._power.is_powered()

    async def says_on(self) -> bool:
        """Ask the display, and tell whether it answered that it is on."""
        return await self._power.says_on()

    async def read(self, key: str, insist: bool = True) -> Any:
        """Ask for a value. `insist` goes on asking a display that is warming up."""
        if key not in self.settings:
            return None
        query = str(self.settings[key].read)
        attempt = partial(self._readings.read, query, Priority.COMMAND)
        await (self._retry if insist else with_retries)(attempt)
        return self._readings.values.get(key)

    def keep(self, key: str, value: Any, assumed: bool) -> None:
        """Show a value that the display has acknowledged."""
        self._readings.keep(key, value, assumed)
        self.publish()

    async def write(
        self, key: str, value: Any, broadcast: bool = False, insist: bool = True
    ) -> None:
        """Change a value. After a broadcast, it is sent only if it was missed."""
        await self._settings.write(key, value, broadcast, insist)

    async def send_kept(self) -> None:
        """Send the settings that were kept while the display was off."""
        await self._settings.send_kept()

    async def mute_while_off(self) -> None:
        """Silence a display that is only dark, until it is lit again."""
        await self._settings.mute_while_off()
