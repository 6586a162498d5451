"""The one way in to a display's source."""

from collections.abc import Awaitable, Callable, Mapping
from functools import partial
import logging
from typing import Any

from ...content import PAGE_ADDRESS, PLAYLIST, URL, Content
from ...errors import DisplayError
from ...own_sources import OwnSources
from ...table import SOURCE
from ..channel import Channel, with_retries
from ..power import WarmUp
from ..readings import Readings
from ..writer import Check, Writer
from .names import Code, SourceNames
from .pages import Pages
from .playlists import Players
from .switch import Switch

_LOGGER = logging.getLogger(__name__)


class Source:
    """Takes every source that the display has reported, so that scenes restore."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        writer: Writer,
        warm_up: WarmUp,
        own: OwnSources,
        memory: Mapping[str, Any],
        on_change: Callable[[], None],
    ) -> None:
        self._channel = channel
        self._readings = readings
        self._writer = writer
        self._own = own
        self._names = SourceNames(own, memory)
        self._switch = Switch(channel, readings, warm_up, self._names, on_change)
        self._pages = Pages(
            readings, writer, warm_up, self._names, self._switch, self.select
        )
        self._players = Players(
            channel, readings, writer, warm_up, self._switch, memory
        )
        self._reported_only: set[str] = {*memory.get("reported_sources", ())}
        """The sources that the display has been seen on and no command selects."""

    def configure(self, own: OwnSources) -> None:
        """Take the owner's sources, and stop learning from any former ones."""
        before, self._own = self._own, own
        if (own.data, own.reports) != (before.data, before.reports):
            self._names.configure(own)
            self._switch.stop_following()

    @property
    def without_code(self) -> set[str]:
        """Return the sources that may be asked for although they have no code."""
        return {*self._openers, *self._reported_only} - self._own.data.keys()

    @property
    def is_half_read(self) -> bool:
        """Tell whether a further query has yet to confirm the source that was read."""
        if self._switch.expected or self._switch.code[0] is None:
            return False
        series = self._channel.series
        rows = filter(None, map(series.settings.get, series.sources.keys[1:]))
        return any(map(self._readings.is_unasked, rows))

    @property
    def settling_for(self) -> float:
        """Return how much longer the display may lose replies after a switch."""
        return self._switch.settling_for

    def current(self, before: str | None) -> str | None:
        """Return the source's name, which stays as `before` while it is half read."""
        self._names.note_reading(self._switch.code)
        if self.is_half_read:
            return before
        name = self._switch.expected or self._names.name(self._switch.code)
        if name and name not in self._own.data and name not in self._openers:
            self._reported_only.add(name)
        return name

    @property
    def content_keys(self) -> list[str]:
        """Return the rows to poll for what the present source is showing."""
        return [PAGE_ADDRESS] if self._is_on_launcher else []

    def content(self) -> Content | None:
        """Return the web page or the playlist that was last read as showing."""
        if self._is_on_launcher and (
            address := self._readings.values.get(PAGE_ADDRESS)
        ):
            return Content(URL, address)
        return self._players.current()

    def is_known_to_show(self, name: str) -> bool:
        """Tell whether the last reading leaves no reason to send this source."""
        code = self._switch.code
        # Content would start over, so there the table's code is taken at its word.
        trusted = self._switch.expected == name or self._has_content(name)
        is_named = self._names.name(code) == name
        return (trusted and is_named) or self._names.proves(name, code)

    def resumes(self, name: str) -> bool:
        """Tell whether selecting a source brings back its last playlist."""
        return self._players.resumes(name, self._own)

    def memory(self) -> dict[str, Any]:
        """Return what should outlast a restart."""
        reported = sorted(self._reported_only)
        return {
            **self._names.memory(),
            **self._players.memory(),
            **({"reported_sources": reported} if reported else {}),
        }

    def teach(self, codes: Mapping[str, Code | None]) -> None:
        """Take the owner's word for the code that each source reports, or has none."""
        self._names.doubt()
        self._names.learn(codes)
        self._switch.stop_following()

    async def select(self, name: str) -> None:
        """Switch to a source, unless the display is on it: some flash when told."""
        before = await self._switch.read_code(insist=self._has_content(name))
        if before and self.is_known_to_show(name):
            return
        if name not in self._own.data:
            if before and self._names.name(before) == name:
                return  # Opening the home screen again would close a running app.
            if name not in self.without_code:
                raise DisplayError("not_on_this_model")
            if name not in self._openers:
                # An error would stop a scene before it has restored the volume.
                _LOGGER.warning(
                    "%s has no command for the source %s", self._channel.name, name
                )
                return
        await self._switch.select(name, before, partial(self._send, name))

    async def show(self, content: Content) -> None:
        """Switch to a web page or a playlist, unless it is showing."""
        series = self._channel.series
        if content.kind == URL and series.launcher:
            await self._pages.show(series.launcher, self._own, content.id)
        elif content.kind == PLAYLIST and series.playlists:
            await self._players.play(series.playlists, self._own, content.id)
        else:
            raise DisplayError("content_not_on_this_model")

    def expect_broadcast(
        self, name: str, superseded: Callable[[], bool]
    ) -> Callable[[], Awaitable[None]]:
        """Note a broadcast. Return an action that sends the source if it was missed."""
        switch, before = self._switch, self._switch.expect_broadcast()

        async def send_if_missed() -> None:
            if not (await switch.followed_broadcast(name, before) or superseded()):
                await switch.select(name, before, partial(self._send, name))

        return send_if_missed

    async def close(self) -> None:
        """Stop following a switch."""
        await self._switch.close()

    @property
    def _openers(self) -> dict[str, str]:
        return self._channel.series.source_openers

    @property
    def _is_on_launcher(self) -> bool:
        launcher, shown = self._channel.series.launcher, self._switch.code
        name = launcher and self._own.name_for(launcher.source)
        return name is not None and self._names.name(shown) == name

    def _has_content(self, name: str) -> bool:
        """Tell whether a source shows content, and has the table's code to itself."""
        series, own = self._channel.series, self._own
        listed = [*series.playlists.players.values()] if series.playlists else []
        listed += [series.launcher.source] if series.launcher else []
        return name in map(own.name_for, listed) and name not in own.reported_alike

    async def _send(self, name: str, check: Check) -> bool:
        if self.resumes(name):
            return await self._players.resume(name, check)
        if name in self._own.data:
            return await self._writer.write(
                self._readings.settings[SOURCE], name, check
            )
        await with_retries(partial(self._channel.send, self._openers[name]))
        return True
