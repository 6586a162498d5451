"""Starts the playlists that a display stores, and follows which one is playing."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...content import PLAYLIST, PLAYLIST_NUMBER, Content, Playlists
from ...errors import DisplayError, RefusedError
from ...own_sources import OwnSources
from ...table import SOURCE
from ...values import Raw
from ..channel import Channel
from ..power import WarmUp
from ..readings import Readings
from ..writer import Check, Writer
from .switch import SHOWS_WITHIN, Switch


class Players:
    """The source command carries a playlist, so it always starts one or stops one.

    A scene selects the source before it names the playlist. So a player is selected
    with the playlist that it last had, which is usually the scene's too.
    """

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        writer: Writer,
        warm_up: WarmUp,
        switch: Switch,
        memory: Mapping[str, Any],
    ) -> None:
        self._channel = channel
        self._readings = readings
        self._writer = writer
        self._warm_up = warm_up
        self._switch = switch
        self._last: dict[str, int] = {**memory.get("playlists", {})}
        """The number that each player was last seen with."""

    def memory(self) -> dict[str, Any]:
        """Return what should outlast a restart."""
        last = {source: number for source, number in self._last.items() if number}
        return {"playlists": last} if last else {}

    def current(self) -> Content | None:
        """Return what was last read as playing, and note it for its player."""
        playlists = self._channel.series.playlists
        if playlists is None or (playing := self._playing(playlists)) is None:
            return None
        source, number = playing
        self._last[source] = number
        return Content(PLAYLIST, playlists.ids(source)[number])

    def resumes(self, name: str, own: OwnSources) -> bool:
        """Tell whether a source has a playlist to go back to.

        It has none where the owner has given its playlists codes of their own.
        """
        is_owners = name in own.codes or name in own.reported_alike
        known = self._channel.series.playlists is not None and self._last.get(name)
        return bool(known) and not is_owners

    async def resume(self, name: str, check: Check) -> bool:
        """Send a source with its last playlist, or without if that is refused."""
        playlists = self._channel.series.playlists
        assert playlists is not None
        try:
            return await self._send(playlists.select(name, self._last[name]), check)
        except RefusedError:
            if self._warm_up.active:
                raise
            return await self._send(playlists.select(name, 0), check)

    async def play(self, playlists: Playlists, own: OwnSources, wanted: str) -> None:
        """Start a playlist, unless it is playing: that would start it over."""
        source, number = playlists.parse(wanted)
        data = playlists.select(source, number)
        name = own.name_of(data) or own.name_for(source)

        def is_playing(_: object = None) -> bool:
            return self._playing(playlists) == (source, number)

        async def reads_as_playing() -> bool:
            return bool(await self._switch.read_code(insist=True)) and is_playing()

        async def start() -> None:
            before = await self._switch.read_code(insist=True)
            if before and is_playing():
                return
            await self._switch.select(
                name, before, lambda _: self._send(data, reads_as_playing)
            )
            # Where the source can't be read, the acknowledgement is believed.
            is_read = await self._switch.read_until(is_playing, SHOWS_WITHIN)
            if is_read and not is_playing():
                raise DisplayError("playlist_not_started")

        await self._warm_up.repeat(start)

    def _playing(self, playlists: Playlists) -> tuple[str, int] | None:
        values, series = self._readings.values, self._channel.series
        codes = series.choice(SOURCE).options
        number = values.get(PLAYLIST_NUMBER)
        for source in playlists.players.values():
            if codes[source] == values.get(SOURCE) and number in playlists.ids(source):
                return source, int(number)
        return None

    async def _send(self, data: bytes, check: Check) -> bool:
        row = replace(self._readings.settings[SOURCE], value=Raw())
        return await self._writer.write(row, data, check)
