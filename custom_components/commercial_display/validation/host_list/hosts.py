"""Turns the rows into a list in which each host comes once, with its name."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from ipaddress import IPv4Address
import re

from ...driver.errors import InvalidInputError
from ...driver.series import SERIES
from .. import typed
from . import rows as pasted
from .rows import Row, row_error
from .targets import Kind, Target

MOST_HOSTS = 1024
MOST_BYTES = 1_000_000

_MAKES = tuple({series.brand.casefold() for series in SERIES.values()})
_MODEL = re.compile(r"(?=.*([0-9][A-Z]|[A-Z][0-9]{4}))[A-Z0-9/-]{5,}")
"""A model or a serial number, such as QM55R or IFP6550."""

type _Key = tuple[str, int | None]
type _Named = tuple[int, Target, str]
"""A row's number, one of its targets, and that target's name, which may be empty."""


@dataclass(frozen=True)
class Host:
    """Where to look for a display."""

    address: str
    """An address or a name. IPv6 is in brackets."""
    port: int | None = None
    name: str = ""
    expected: bool = True
    """It was listed, and is not just one of a subnet's addresses."""

    def __str__(self) -> str:
        return f"{self.address}:{self.port}" if self.port else self.address


@dataclass(frozen=True)
class HostList:
    """What a text stands for."""

    hosts: Sequence[Host]
    skipped_rows: Sequence[int]
    """The rows that have text but no host, apart from headers."""


def read(text: str) -> HostList:
    """Read a list. A long one takes a moment, so keep this off the event loop."""
    if len(text.encode(errors="replace")) > MOST_BYTES:
        raise InvalidInputError("too_much_text")
    rows, skipped = _rows_with_hosts(text)
    if not rows:
        raise InvalidInputError("no_hosts")
    named = _with_meant_subnets([*_with_names(rows)])
    hosts = _single_hosts(named)
    for subnets in (False, True):
        for host in _in_spans([each for each in named if each[1].is_subnet is subnets]):
            hosts.setdefault((host.address, host.port), host)
            _require_few(len(hosts))
    return HostList([*hosts.values()], skipped)


def _rows_with_hosts(text: str) -> tuple[list[Row], list[int]]:
    """Return the rows that have a host, and the numbers of the others.

    Where a table's address is left empty, a word or a link in another cell is no host.
    """
    rows: list[Row] = []
    single: set[_Key] = set()
    for row in pasted.read(text):
        rows.append(row)
        single.update((t.host, t.port) for t in row.targets if t.span is None)
        _require_few(len(single))
    address_columns = {
        row.column for row in rows if row.targets and row.targets[0].kind > Kind.NAME
    }
    skipped = {
        row.number
        for row in rows
        if not row.targets or row.empty_columns & address_columns
    }
    return [row for row in rows if row.number not in skipped], sorted(skipped)


def _require_few(count: int) -> None:
    if count > MOST_HOSTS:
        raise InvalidInputError("too_many_hosts")


def _with_names(rows: Sequence[Row]) -> Iterator[_Named]:
    columns = _name_columns(rows)
    for row in rows:
        text = row.names.get(columns.get(row.column, 0), "")
        try:
            name = text and typed.name(text)
        except InvalidInputError:
            raise row_error("row_bad_name", row.number, text) from None
        for target in row.targets:
            yield row.number, target, name


def _with_meant_subnets(named: Sequence[_Named]) -> list[_Named]:
    """Take 192.168.1.20/24 for its whole subnet, as network scanners do.

    It is one display if it has a name, or if others in that subnet are written so.
    """
    written = {(each.subnet.span, each.host) for _, each, _ in named if each.subnet}
    hosts_in = Counter(span for span, _ in written)
    return [
        (number, target.subnet, name)
        if target.subnet and not name and hosts_in[target.subnet.span] == 1
        else (number, target, name)
        for number, target, name in named
    ]


def _name_columns(rows: Sequence[Row]) -> dict[int | None, int]:
    """Return the column of names that goes with each column of addresses.

    It is the nearest whose cells mostly differ, and are no makes, models or numbers.
    """
    hosts: dict[int, set[Target]] = defaultdict(set)
    texts: dict[int, dict[int, set[str]]] = defaultdict(lambda: defaultdict(set))
    for row in rows:
        if row.column is not None:
            hosts[row.column].update(row.targets)
            for column, text in row.names.items():
                is_make = text.casefold().startswith(_MAKES)
                likely = not (is_make or _MODEL.fullmatch(text) or text.isdecimal())
                texts[row.column][column].update([text] if likely else [])
    return {
        at: min(
            (3 * len(seen) <= 2 * len(hosts[at]), abs(column - at), column)
            for column, seen in columns.items()
        )[-1]
        for at, columns in texts.items()
    }


def _single_hosts(named: Sequence[_Named]) -> dict[_Key, Host]:
    hosts: dict[_Key, Host] = {}
    for number, target, name in named:
        if target.span is None:
            key = target.host, target.port
            earlier = hosts[key].name if key in hosts else ""
            if name and earlier and name.casefold() != earlier.casefold():
                names = f"{target.host}: {earlier}, {name}"
                raise row_error("row_second_name", number, names)
            hosts[key] = Host(target.host, target.port, earlier or name)
    return hosts


def _in_spans(named: Sequence[_Named]) -> Iterator[Host]:
    """Yield each address of some ranges once, however much they overlap.

    A name beside a range is numbered: Room gives Room 20, Room 21 and so on.
    """
    spans = [(target.span, target, name) for _, target, name in named if target.span]
    reached: dict[int | None, int] = {}
    for span, target, name in sorted(spans, key=lambda each: each[0].start):
        start = max(span.start, reached.get(target.port, 0))
        for number in range(start, span.stop):
            numbered = name and f"{name[: typed.LONGEST_NAME - 4]} {number % 256}"
            address = str(IPv4Address(number))
            yield Host(address, target.port, numbered, not target.is_subnet)
        reached[target.port] = max(start, span.stop)
