"""The rows that the series' command tables are made of."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from .base import Command, Display
from .values import Choice, Range, sized

#: The states that travel together, in their order, each as one byte.
Fields = Mapping[str, Range | Choice]


class Setting(NamedTuple):
    """A state that travels as one number: its codes, its values and its default."""

    set_code: int | None
    get_code: int | None
    values: Range | Choice
    default: object = None


def one_code(code: int, values: Range | Choice, default: object) -> Setting:
    """Return a setting whose query and setter share a code."""
    return Setting(code, code, values, default)


def readers(settings: Mapping[str, Setting]) -> dict[int, Command]:
    """Return the queries of the settings that have one, by code."""
    return {
        row.get_code: read(key, row.values)
        for key, row in settings.items()
        if row.get_code is not None
    }


def writers(settings: Mapping[str, Setting]) -> dict[int, Command]:
    """Return the setters of the settings that have one, by code."""
    return {
        row.set_code: write(key, row.values)
        for key, row in settings.items()
        if row.set_code is not None
    }


def defaults(settings: Mapping[str, Setting]) -> dict[str, object]:
    """Return the settings' factory values. A reading has none."""
    return {
        key: row.default for key, row in settings.items() if row.default is not None
    }


def table(kind: bytes, rows: Mapping[int, Command]) -> dict[bytes, Command]:
    """Key rows by the bytes that lead their code, if any, and that code."""
    return {kind + bytes([code]): command for code, command in rows.items()}


def read(key: str, values: Range | Choice) -> Command:
    """Report a state as one number."""

    def run(display: Display, _data: bytes) -> bytes:
        return display.pack(values.encode(display.state[key]), values)

    return Command(key, run, values)


def write(key: str, values: Range | Choice) -> Command:
    """Store one number as a state."""

    def run(display: Display, data: bytes) -> None:
        display.change(key, values.decode(display.unpack(data, values)))

    return Command(key, run, values)


def read_group(name: str, fields_of: Callable[[Display], Fields]) -> Command:
    """Report several settings together."""

    def run(display: Display, _data: bytes) -> bytes:
        fields = fields_of(display).items()
        return bytes(values.encode(display.state[key]) for key, values in fields)

    return Command(name, run)


def write_group(name: str, fields_of: Callable[[Display], Fields]) -> Command:
    """Store several settings together, or none of them."""

    def run(display: Display, data: bytes) -> None:
        fields = fields_of(display).items()
        pairs = zip(fields, sized(data, len(fields)), strict=True)
        display.state.update(
            {key: values.decode(code) for (key, values), code in pairs}
        )

    return Command(name, run)


def write_source(sources: Choice) -> Command:
    """Select the source, with the faults that change its code."""

    def run(display: Display, data: bytes) -> None:
        display.select_source(
            data, lambda code: sources.decode(display.unpack(code, sources))
        )

    return Command("source", run, sources)


def read_source(sources: Choice) -> Command:
    """Report the source. One that is in no guide reports the code that selects it."""

    def run(display: Display, _data: bytes) -> bytes:
        own_codes = display.faults.select_source_codes

        def documented(source: str) -> bytes:
            if source in own_codes and source not in sources.codes:
                return own_codes[source]
            return display.pack(sources.encode(source), sources)

        return display.source_code(documented, display.faults.query_source_codes)

    return Command("source", run, sources)


def press(keys: Choice) -> Command:
    """Take a remote key."""

    def run(display: Display, data: bytes) -> None:
        display.press(keys.decode(display.unpack_key(data, keys)))

    return Command("key", run)


def any_data_event(name: str) -> Command:
    """Take a one-off whose data no source describes."""
    return Command(name, lambda display, _data: display.trigger(name))


def event(name: str, data: bytes = b"") -> Command:
    """Take a one-off whose request holds exactly this data."""

    def run(display: Display, received: bytes) -> None:
        if received != data:
            raise ValueError(f"Unexpected data for {name}")
        display.trigger(name)

    return Command(name, run)


def _change_address(display: Display, _data: bytes) -> None:
    display.trigger("change_address")
    display.faults.silent |= display.lan


#: The display moves to another address, where the host's requests no longer arrive.
CHANGE_ADDRESS = Command("change_address", _change_address)
