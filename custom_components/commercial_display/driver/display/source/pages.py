"""Shows a web page through a display's launcher."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from ...content import LAUNCHER_CHOSEN, PAGE_ADDRESS, Launcher
from ...errors import DisplayError, RefusedError
from ...line import Priority
from ...own_sources import OwnSources
from ..channel import with_retries
from ..power import WarmUp
from ..readings import Readings
from ..writer import Writer
from .names import SourceNames
from .switch import Switch


class Pages:
    """Sends only what differs, so the page that is showing is left alone."""

    def __init__(
        self,
        readings: Readings,
        writer: Writer,
        warm_up: WarmUp,
        names: SourceNames,
        switch: Switch,
        select: Callable[[str], Awaitable[None]],
    ) -> None:
        self._readings = readings
        self._writer = writer
        self._warm_up = warm_up
        self._names = names
        self._switch = switch
        self._select = select

    async def show(self, launcher: Launcher, own: OwnSources, address: str) -> None:
        """Show a page, from whatever source. A failure leaves the source as it was."""
        changes: list[tuple[str, str, Any]] = []
        if is_new := await self._read(PAGE_ADDRESS) != address:
            changes.append((PAGE_ADDRESS, launcher.set_address, address))
        if is_unchosen := await self._read(LAUNCHER_CHOSEN) is False:
            changes.append((LAUNCHER_CHOSEN, launcher.choose, True))
        code = await self._switch.read_code(insist=True)
        before = self._names.name(code) if code else None
        source = own.name_for(launcher.source)
        # A launcher that is running may never load a new address.
        must_stop = is_new and before == source
        must_stop |= is_unchosen and before in {*map(own.name_for, launcher.players)}
        try:
            if must_stop:
                await self._stop_player([*map(own.name_for, launcher.exits)])
            for change in changes:
                await self._write(*change)
            await self._select(source)
        except DisplayError:
            if must_stop:
                with suppress(DisplayError):
                    await self._select(str(before))
            raise

    async def _stop_player(self, inputs: list[str]) -> None:
        """Go to the first of some inputs that the display has."""
        for name in inputs:
            try:
                await self._select(name)
            except DisplayError as err:
                if err.key not in ("refused", "source_not_applied"):
                    raise
            else:
                return
        raise DisplayError("player_not_stopped")

    async def _read(self, key: str) -> Any:
        """Return a value, or None if the display refuses to give it."""
        query = str(self._readings.settings[key].read)
        read = partial(self._readings.read, query, Priority.COMMAND)
        with suppress(RefusedError):
            await self._warm_up.repeat_until_proven(partial(with_retries, read))
            return self._readings.values.get(key)
        return None

    async def _write(self, key: str, command: str, value: Any) -> None:
        setting = replace(self._readings.settings[key], write=command)
        await self._writer.write_until_taken(setting, value)
        self._readings.keep(key, value)
