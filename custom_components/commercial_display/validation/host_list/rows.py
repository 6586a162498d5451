"""Finds the hosts in each row, and the cells that might name them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
import re

from ...driver.errors import InvalidInputError
from ...messages.errors import shortened
from .. import typed
from . import cells as pasted, header, targets
from .header import Header
from .targets import IPV4, Kind, Target

_LOWEST_PORT = 1024
"""A lower number in a Port column is a socket of the network switch."""
_COMMENT = re.compile(rf"\s*#(\s|{IPV4}|[a-z])")
_HAS_ADDRESS = re.compile(IPV4)
_MAC = re.compile(r"(?i)[0-9a-f]{2}([:.-]?[0-9a-f]{2}){5}")
_BEFORE_ADDRESS = re.compile(rf"([:=(]|(?<=[^\W\d])-)(?={IPV4})")
"""What joins a name to its address with no space, as in Lobby:192.168.1.20."""
_AROUND_NAME = "-–—•:=#\"' "


@dataclass(frozen=True)
class Row:
    """A row that is no header. It has no targets if it is a title or a note."""

    number: int
    targets: Sequence[Target] = ()
    column: int | None = None
    """Where the address is, if the other rows must tell which cell is the name."""
    names: Mapping[int, str] = field(default_factory=dict)
    """The cells that could be the name, by column."""
    empty_columns: frozenset[int] = frozenset()
    """Noted if there is no IP address, as the host may then be some other text."""


def row_error(key: str, number: int, text: str) -> InvalidInputError:
    """Return an error that names a row, and quotes the part that is to blame."""
    return InvalidInputError(key, row=number, text=shortened(" ".join(text.split())))


def read(text: str) -> Iterator[Row]:
    """Yield the rows. One that repeats another under the same header is left out."""
    table: Header | None = None
    has_addresses = bool(_HAS_ADDRESS.search(text))
    seen: set[str] = set()
    for number, raw in pasted.numbered_rows(text):
        if raw in seen:
            continue
        cells, delimiter = _split(raw, table)
        if not _HAS_ADDRESS.search(raw) and (found := header.read(cells, delimiter)):
            # A single heading may as well be a title, so it rules no columns.
            table, seen = found if sum(map(bool, cells)) > 1 else None, set()
            continue
        seen.add(raw)
        if _COMMENT.match(raw):
            yield Row(number)
        elif any(cells):
            row = _read_by_header(number, cells, table) if table else None
            row = row or _read_by_content(number, cells, table, has_addresses)
            if not (_HAS_ADDRESS.search(raw) or (table and table.addresses)):
                empty = frozenset(n for n, cell in enumerate(cells) if not cell)
                row = replace(row, empty_columns=empty)
            yield row


def _split(raw: str, table: Header | None) -> tuple[list[str], str]:
    """Cut a row at the header's delimiter, or else at one that sets a host apart."""
    present = [each for each in pasted.DELIMITERS if each in raw]
    if not present:  # The columns may be lined up with spaces.
        return pasted.split(re.sub(" {2,}", "\t", raw.strip()), "\t"), "\t"
    if table and table.addresses and table.delimiter in present:
        present = [table.delimiter]
    ways = [(pasted.split(raw, delimiter), delimiter) for delimiter in present]
    if len(ways) == 1:
        return ways[0]
    return max(ways, key=lambda way: (_surest(way[0]), len(way[0]) > 1))


def _surest(cells: Sequence[str]) -> int:
    return max((each.kind for each in map(targets.read, cells) if each), default=0)


def _cell(cells: Sequence[str], columns: Sequence[int]) -> str:
    return next((cells[n] for n in columns if n < len(cells)), "")


def _is_written_as_host(word: str) -> bool:
    """Tell lobby or LOBBY-TV from Lobby, which is likelier a display's name."""
    return word.islower() or "-" in word


def _read_by_header(number: int, cells: Sequence[str], table: Header) -> Row | None:
    """Return None for a row that is no part of the table."""
    name = _cell(cells, table.names)
    address = _cell(cells, table.addresses)
    if len(cells) < 2 or not table.addresses:
        return None
    if name != address and _surest([name]) == Kind.ADDRESS:
        return None
    if any(cells[table.width :]) and _surest([address]) < Kind.NAME:
        raise row_error("row_too_wide", number, table.delimiter.join(cells))
    for column in table.addresses:
        cell = _cell(cells, [column])
        target = targets.read(cell)
        if target and (
            target.kind > Kind.WORD
            or column in table.host_names
            or _is_written_as_host(cell)
        ):
            target = _with_port(target, _cell(cells, table.ports))
            if table.names:
                return Row(number, [target], names={0: name})
            others = {n: text for n, text in enumerate(cells) if n in table.unexplained}
            others.pop(column, None)
            return Row(number, [target], column, _possible_names(others))
        if re.search(r"[0-9][.,][0-9]|[0-9]{7}", cell):
            raise row_error("row_not_an_address", number, cell)
    return Row(number)


def _with_port(target: Target, cell: str) -> Target:
    found = re.fullmatch(r"([0-9]{4,5})([.,]0*)?", cell)
    if target.port or not found or not _LOWEST_PORT <= int(found[1]) <= typed.MAX_PORT:
        return target
    return replace(target, port=int(found[1]))


def _read_by_content(
    number: int, cells: Sequence[str], table: Header | None, has_addresses: bool
) -> Row:
    """Take a row for a list of hosts, or else for one host among other columns."""
    found: list[tuple[int, str, Target]] = []
    texts: dict[int, str] = {}
    alone = sum(map(bool, cells)) == 1
    for column, cell in enumerate(cells):
        hosts, text = _take_apart(cell)
        if hosts and _is_plain_text(cell, hosts[0][1], alone, has_addresses):
            hosts, text = [], cell
        found += [(column, word, target) for word, target in hosts]
        if text:
            texts[column] = text
    _require_no_mistyped(number, texts, [target for *_, target in found])
    kinds = {target.kind for *_, target in found}
    if not kinds:
        return Row(number)
    # A word beside a single address is that display's name.
    has_name = Kind.WORD in kinds and any(
        target.kind is Kind.ADDRESS and not target.span for *_, target in found
    )
    if not (texts or has_name):
        return Row(number, [target for *_, target in found])
    surest = [each for each in found if each[2].kind == max(kinds)]
    column, _, target = surest[0]
    if any(other != target for *_, other in surest):
        raise row_error("row_several_hosts", number, ", ".join(w for _, w, _ in surest))
    if column in texts and target.is_subnet:
        return Row(number)  # It is a title such as "Displays in 192.168.1.0/24".
    if column in texts and _could_be_name(texts[column]):
        return Row(number, [target], names={0: texts[column]})
    if table and not table.addresses and column not in table.names and len(cells) > 1:
        return Row(number, [target], names={0: _cell(cells, table.names)})
    texts |= {n: word for n, word, other in found if other.kind < target.kind}
    return Row(number, [target], column, _possible_names(texts))


def _is_plain_text(cell: str, target: Target, alone: bool, has_addresses: bool) -> bool:
    """Tell whether what could be a host's name is likelier a title or a display's."""
    if target.kind is not Kind.WORD:
        return not alone and cell.replace(".", "").isalpha() and cell.istitle()
    if alone:
        is_title = cell.istitle() or (cell.isalpha() and not cell.islower())
        return has_addresses and is_title
    return not _is_written_as_host(cell)


def _take_apart(cell: str) -> tuple[list[tuple[str, Target]], str]:
    """Return the hosts in a cell such as "Lobby 192.168.1.20", and the other words."""
    if target := targets.read(cell):
        return [(cell, target)], ""
    hosts: list[tuple[str, Target]] = []
    others: list[str] = []
    for word in typed.words(_BEFORE_ADDRESS.sub(" ", targets.with_tight_ranges(cell))):
        bare = word.strip("()\"'")
        target = targets.read(bare) if "." in word or ":" in word[:-1] else None
        # In the middle of a sentence, a word with a dot is likelier a file's name.
        if (
            target
            and (target.kind is Kind.ADDRESS or target.port or not others)
            and not bare.endswith(".")
        ):
            hosts.append((bare, target))
        else:
            others.append(word)
    return hosts, " ".join(others).strip(_AROUND_NAME) if hosts else cell


def _require_no_mistyped(
    number: int, texts: Mapping[int, str], found: Sequence[Target]
) -> None:
    """Beside a good address, only one that starts alike is a slip and no version."""
    starts = {
        tuple(each.host.split(".")[:2]) for each in found if each.kind is Kind.ADDRESS
    }
    for word in typed.words([*texts.values()]):
        alike = not starts or tuple(word.split(".")[:2]) in starts
        if alike and targets.is_mistyped(word):
            raise row_error("row_not_an_address", number, word)


def _possible_names(texts: Mapping[int, str]) -> dict[int, str]:
    return {column: text for column, text in texts.items() if _could_be_name(text)}


def _could_be_name(text: str) -> bool:
    """Rule out dates, MAC addresses, links, long notes, and numbers but a room's."""
    return (
        len(text) <= typed.LONGEST_NAME
        and (any(map(str.isalpha, text)) or (len(text) == 3 and text.isdecimal()))
        and not _MAC.fullmatch(text)
        and not re.search(r"://|\w@\w", text)
    )
