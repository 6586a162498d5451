"""Recognises the row that says what a table's columns hold."""

from collections.abc import Sequence, Set as AbstractSet
from dataclasses import dataclass
import re

from .targets import LONGEST

_OF_DISPLAY = r"((display|device|screen|panel|static|lan) )?"
_IP = _OF_DISPLAY + r"ip(v4)?( ?(addr|address|addresses|adresse|адрес|адреса))?"
_HOST = r"hosts?|host ?names?|хост|имя хоста"
_ADDRESS = r"address|addresses|url|адрес"
_NAME = _OF_DISPLAY + r"name|название|имя|наименование"
_PLACE = (
    r"((class ?)?room|location|display|screen|label)( (name|number|no))?"
    r"|кабинет|номер кабинета|помещение|дисплей"
)
_NO_NAME = re.compile(
    r"\b(asset|brand|comments?|firmware|make|manufacturer|model|notes?|owner|port"
    r"|serial|size|status|type|vendor|модель|примечание|производитель|серийный)\b"
)
_PORT = r"(tcp )?port|порт"
_HEADING = re.compile(f"{_IP}|{_HOST}|{_ADDRESS}|{_NAME}")


@dataclass(frozen=True)
class Header:
    """The columns of a table, the likeliest first for each purpose."""

    delimiter: str
    width: int
    addresses: Sequence[int]
    host_names: Sequence[int]
    """The columns in which any word is a host."""
    names: Sequence[int]
    unexplained: AbstractSet[int]
    """The columns whose heading doesn't rule out that they hold the names."""
    ports: Sequence[int]


def _heading(cell: str) -> str:
    """Reduce a cell such as "IP-Address (static)" to its words."""
    return " ".join(re.findall(r"[^\W_]+", cell[:LONGEST].partition("(")[0])).casefold()


def read(cells: Sequence[str], delimiter: str) -> Header | None:
    """Return the header that a row without an address is, if it is one."""
    headings = [*map(_heading, cells)]
    if not any(map(_HEADING.fullmatch, headings)):
        return None

    def columns(*patterns: str) -> list[int]:
        """Return the first column that fits each pattern, where there is one."""
        found = (
            next((n for n, each in enumerate(headings) if re.fullmatch(p, each)), None)
            for p in patterns
        )
        return [number for number in found if number is not None]

    ips, hosts = columns(_IP), columns(_HOST)
    # Beside a column of IP addresses, a plain "Address" is likelier the street's.
    addresses = [*ips, *hosts] or columns(_ADDRESS)
    names = columns(_NAME, _PLACE) or (hosts if ips else [])
    unexplained = {n for n, each in enumerate(headings) if not _NO_NAME.search(each)}
    return Header(
        delimiter, len(cells), addresses, hosts, names[:1], unexplained, columns(_PORT)
    )
