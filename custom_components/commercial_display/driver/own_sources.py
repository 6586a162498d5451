"""A display's sources, once its owner has added some or corrected their codes."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from .table import SOURCE, Series, Setting, Sources
from .values import Choice


@dataclass(frozen=True)
class _WithOwnCodes(Choice):
    """An owner's code need not have the size or the form of the table's."""

    own: Mapping[str, bytes] = field(default_factory=dict)

    def encode(self, value: Any) -> bytes:
        return self.own[value] if value in self.own else super().encode(value)


@dataclass(frozen=True)
class OwnSources:
    """Lays the owner's sources over those in the series' table.

    One with the name of a source in the table replaces that source's code. One with
    the code of a source in the table displaces that source.
    """

    series: Series
    codes: Mapping[str, bytes]
    """The select code of each own source, as its owner gave it."""

    @cached_property
    def data(self) -> dict[str, bytes]:
        """Return the data of the source command for every source, the table's first."""
        table = self._table_data
        return {
            name: data
            for name, data in (table | self._own_data).items()
            if name in self.codes or data not in self._owners
        }

    @property
    def unfitted(self) -> list[str]:
        """Return the table's sources that the unit lacks. They can still be sent."""
        if (fitted := self.series.sources.fitted) is None:
            return []
        return [name for name in self.data if name not in (*fitted, *self.codes)]

    @cached_property
    def displaced(self) -> dict[str, str]:
        """Return the own source that stands in for each displaced one."""
        return {
            name: self._owners[data]
            for name, data in self._table_data.items()
            if name not in self.data
        }

    @cached_property
    def former_names(self) -> dict[str, str]:
        """Return the source that is meant by each name that this display has lost."""
        aliases = {
            alias: self.name_for(name)
            for alias, name in self.series.sources.aliases.items()
            if alias not in self.data
        }
        return aliases | self.displaced

    @property
    def setting(self) -> Setting:
        """Return the source row that selects all of them."""
        row, table = self.series.settings[SOURCE], self.series.choice(SOURCE)
        own = {name: int.from_bytes(code) for name, code in self.codes.items()}
        numbers = {**table.options, **own}
        options = {name: numbers[name] for name in self.data}
        spares = {name: c for name, c in table.spares.items() if name not in own}
        choice = _WithOwnCodes(options, table.wire, table.also, spares, self._own_data)
        return replace(row, value=choice)

    @property
    def reports(self) -> Sources:
        """Return how the display should report them.

        Where a select code doesn't tell what will be reported, that has to be learned.
        """
        listed = self.series.sources
        options = self.series.choice(SOURCE).options
        codes = self._renamed(listed.codes or {n: name for name, n in options.items()})
        for name, data in self._own_data.items():
            code = self._reported_code(data)
            if code is not None and name not in self.reported_alike:
                codes[code] = name
        built_in = tuple(map(self.name_for, listed.built_in))
        return replace(
            listed,
            codes=codes,
            details=self._renamed(listed.details),
            built_in=built_in,
        )

    @cached_property
    def reported_alike(self) -> dict[str, int]:
        """Return the sources that share a reported code, such as two playlists."""
        codes = {name: self._reported_code(data) for name, data in self.data.items()}
        return {
            name: code
            for name, code in codes.items()
            if code is not None and [*codes.values()].count(code) > 1
        }

    def name_for(self, listed: str) -> str:
        """Return what a source of the table is called on this display."""
        return self.displaced.get(listed, listed)

    def name_of(self, data: bytes) -> str | None:
        """Return the own source that this data selects, if there is one."""
        return self._owners.get(data)

    def in_schedules(self, listed: Choice) -> dict[str, str]:
        """Return the scheduler's name for each source that a schedule can hold."""
        pack = self.series.choice(SOURCE).wire.pack
        names = {}
        for name, number in listed.options.items():
            if owner := self._owners.get(pack(number)):
                names[owner] = name
            elif name not in (*self.codes, *self.displaced):
                names[name] = name
        return names

    def valid_in(self, other: Series) -> dict[str, bytes]:
        """Return the own sources whose bytes mean the same in another series."""
        if other.framing is not self.series.framing:
            return {}
        moved = OwnSources(other, self.codes)
        return {
            name: code
            for name, code in self.codes.items()
            if self._meaning(name) == moved._meaning(name)
        }

    @cached_property
    def _table_data(self) -> dict[str, bytes]:
        table = self.series.choice(SOURCE)
        return {name: table.encode(name) for name in table.options}

    @cached_property
    def _own_data(self) -> dict[str, bytes]:
        """Where the table follows every code with fixed bytes, they are added."""
        wire = self.series.choice(SOURCE).wire
        fixed = wire.pack(0)[wire.size :]
        return {
            name: code + fixed if len(code) == wire.size else code
            for name, code in self.codes.items()
        }

    @cached_property
    def _owners(self) -> dict[bytes, str]:
        return {data: name for name, data in self._own_data.items()}

    def _reported_code(self, data: bytes) -> int | None:
        """Read select data as a reply. Data that is too short for one gives None."""
        row = self.series.settings[SOURCE]
        code: int | None = (row.reply or row.value).decode(data)
        return code

    def _renamed[T](self, reported: Mapping[T, str]) -> dict[T, str]:
        """Give the table's reported codes the names that they have on this display."""
        names: dict[str, str | None] = {**self.displaced}
        for name in self.codes.keys() & self._table_data.keys():
            # A reported code that only repeats the old select code goes with it.
            if self._reported_code(old := self._table_data[name]) is not None:
                names[name] = self._owners.get(old)
        return {
            code: new
            for code, name in reported.items()
            if (new := names.get(name, name))
        }

    def _meaning(self, name: str) -> tuple[str | None, bytes, set[str]]:
        """Return a source's command and data, and what the table calls that data."""
        data = self.data[name]
        listed = {each for each, other in self._table_data.items() if other == data}
        return self.series.settings[SOURCE].write, data, listed
