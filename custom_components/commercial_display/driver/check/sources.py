"""Which source each select code really shows, and what the display then reports.

The way back is found by the code that the display reported at first, not by its name:
on a unit with odd codes the name is missing or wrong.
"""

import asyncio
from collections.abc import Collection
from dataclasses import replace
from functools import partial

from ..display import Display, SourceCode, same_source
from ..errors import DisplayError, PortError
from ..own_sources import OwnSources
from ..table import SOURCE
from ..values import Choice
from .others import OtherCommands
from .readings import read_if_possible, require_reply
from .results import Results

READ_EVERY = 2.0
READS_TO_CHANGE = 3
"""How many readings a switch back may take to show."""


class SourceCheck:
    """Steps through the sources, and can go back to the first at any point."""

    def __init__(self, display: Display, results: Results) -> None:
        self.changed = False
        """The display may be on another source because of the check."""
        self.selected: str | None = None
        """The source that was selected last."""
        self._display = display
        self._results = results
        self._found_code: SourceCode = (None, None)
        self._found_name: str | None = None
        self._named_by_owner = False
        self._showing: str | None = None
        self._waiting: list[str] = []
        self._left_out: set[str] = set()
        """The sources that the owner does not use."""
        self._select_data: dict[str, bytes] = {}
        """What selected each source at the time of the owner's answers."""
        self._seen: dict[str, str | None] = {}
        self._unchanged_on: dict[str, str | None] = {}
        """What was showing when selecting a source changed nothing."""
        self._codes: dict[str, SourceCode | None] = {}
        self._switched_to: SourceCode | None = None
        """The code that the last switch led to, if it was seen to change."""
        self._others = OtherCommands(partial(display.times_asked, SOURCE))

    @property
    def _choice(self) -> Choice:
        choice = self._display.settings[SOURCE].value
        assert isinstance(choice, Choice)
        return choice

    @property
    def names(self) -> list[str]:
        """Return every source that can be selected."""
        return [*self._choice.options]

    @property
    def remaining(self) -> int:
        """Return how many sources are still to be selected."""
        return len(self._waiting)

    @property
    def shown(self) -> list[str]:
        """Return the sources that the owner has seen."""
        seen = [*self._seen.values(), self._named_by_owner and self._found_name]
        return [name for name in self.names if name in seen]

    @property
    def lacking(self) -> list[str]:
        """Return the sources that were selected, and never seen."""
        return [name for name in self._seen if name not in self.shown]

    async def remember(self) -> None:
        """Note the source, before the check does anything that may change it."""
        if self._others.came or not self.changed:
            self._others.watch()
            await require_reply(self._display)
            code = await self._read_code()
            if not (self._named_by_owner and same_source(code, self._found_code)):
                self._found_name = self._display.state.source
                self._named_by_owner = False
            self._found_code, self.selected, self.changed = code, None, True

    async def begin(self, showing: str | None, in_use: Collection[str] = ()) -> None:
        """Take the owner's word for what is showing. None is none of the sources.

        Only the sources in use are gone through, or all if none is named.
        """
        as_found = not self.changed
        await self.remember()
        if showing:
            if as_found:
                self._found_name, self._named_by_owner = showing, True
            self._learn(showing, await self._read_code())
        self._showing = showing
        self._select_data = {name: self._choice.encode(name) for name in self.names}
        wanted = [name for name in self.names if name in in_use or not in_use]
        self._left_out = {*self.names} - {*wanted}
        # Selecting the source that is showing would show no change, so it comes last.
        self._waiting = sorted(wanted, key=lambda name: name == showing)

    async def select_next(self) -> None:
        """Select the next source. Only the owner can say whether that worked."""
        self._others.require_none()
        before = await self._read_code()
        await self._select(self._waiting[0])
        after = await self._read_code()
        changed = after[0] is not None and not same_source(after, before)
        self._switched_to = after if changed else None
        del self._waiting[0]

    async def note(self, seen: str | None) -> None:
        """Take the owner's word for what is showing. None means no change."""
        self._others.require_none()
        selected = str(self.selected)
        if seen in (None, self._showing):
            seen = selected if selected == self._showing else None
            self._unchanged_on.setdefault(selected, self._showing)
        self._seen[selected] = seen
        self._results.sources = dict(self._seen)
        if seen != selected:
            # The display may have learned by itself that this code is `selected`.
            self._codes.setdefault(selected, None)
            self._display.teach_sources(self._codes)
        if seen:
            code = await self._read_code()
            if seen == selected and not same_source(code, self._switched_to or code):
                # It has left an input with no signal while the owner was answering.
                self._showing = None
            else:
                self._showing = seen
                self._learn(seen, code)
        if seen != selected and (instead := self._showing) in self._left_out:
            # The two may have each other's select codes, which only trying both shows.
            self._left_out.remove(instead)
            self._waiting.append(instead)
        if not self._waiting:
            self._waiting = self._worth_another_try()

    def _worth_another_try(self) -> list[str]:
        """Return the sources whose data may select what was showing at the time.

        That matters only for a source that its own data turned out not to show.
        """
        unchanged_on, self._unchanged_on = self._unchanged_on, {}
        return [
            selected
            for selected, showing in unchanged_on.items()
            if showing in self._seen and showing not in self._seen.values()
            if showing != self._showing
        ]

    async def note_unknown(self) -> None:
        """Note that the owner can't tell what is showing."""
        self._showing = None

    async def put_back(self) -> None:
        """Return to the source that the display was found on, or leave a later one."""
        self.changed &= not self._others.came
        if not self.changed:
            return
        await require_reply(self._display)
        likely, code_tells = self._ways_back(), self._found_code_tells()
        if not (likely or code_tells):
            raise DisplayError("not_applied")
        # Some units report one code for several sources, so a name is safer.
        name_is_safer = likely and self._named_by_owner and self.selected
        if name_is_safer or not (code_tells and await self._is_back()):
            await self._search(likely)
        self.changed = False

    def correct_select_codes(self) -> None:
        """Give a source that only another's code showed that code as its own.

        This comes last, since it changes what the names select.
        """
        display = self._display
        codes = {
            seen: self._select_data[selected]
            for selected, seen in self._seen.items()
            if seen and seen not in display.series.sources.built_in
            if self._seen.get(seen, seen) != seen
        }
        own = OwnSources(display.series, {**display.preferences.own_sources, **codes})
        # No source that was seen may be left without a code, or share one.
        complete = own.data.keys() >= {*self.shown}
        if codes and complete and len({*own.data.values()}) == len(own.data):
            display.configure(replace(display.preferences, own_sources=own.codes))
            display.teach_sources(self._codes)
            self._results.select_codes = {
                name: code.hex(" ").upper() for name, code in codes.items()
            }

    def _found_code_tells(self) -> bool:
        """Tell whether a display that reports its first code again must be back."""
        found = self._found_code
        alike = [c for c in self._codes.values() if c and same_source(c, found)]
        return found[0] is not None and len(alike) < 2

    def _ways_back(self) -> list[str]:
        """Return the sources that should lead back, the likeliest first."""
        found, choice = self._found_name, self._choice
        proven = [
            self._select_data[selected]
            for selected, seen in self._seen.items()
            if found and seen == found
        ]
        selectable = (*self.names, *self._display.other_sources)
        names = [name for name in self.names if choice.encode(name) in proven]
        return names or [name for name in selectable if name == found]

    async def _search(self, likely: list[str]) -> None:
        untried = [name for name in self.names if name not in (*self._seen, *likely)]
        if self._found_name in self._display.series.sources.built_in:
            untried = []
        for name in (*likely, *untried):
            await self._select(name)
            for _ in range(READS_TO_CHANGE):
                if await self._is_back():
                    return
                await asyncio.sleep(READ_EVERY)
        if likely and untried:
            await self._select(likely[0])
        raise DisplayError("not_applied")

    async def _select(self, name: str) -> None:
        self.selected = name
        self._others.allow(own=1)
        try:
            await self._display.select_source(name, broadcast=False)
        except PortError:
            raise
        except DisplayError:
            # A model refuses or ignores the sources that it lacks.
            await require_reply(self._display)

    async def _is_back(self) -> bool:
        return same_source(await self._read_code(), self._found_code)

    async def _read_code(self) -> SourceCode:
        display = self._display
        await display.wait_until_settled()
        first, *further = display.series.sources.keys
        code = [await read_if_possible(display, first)]
        for key in further:
            code += [
                await read_if_possible(display, key) if display.can_read(key) else None
            ]
        return (*code,)

    def _learn(self, name: str, code: SourceCode) -> None:
        if code[0] is not None:
            self._codes[name] = code
            self._display.teach_sources(self._codes)
