"""Cuts pasted text into rows, and a row into cells."""

from collections.abc import Iterator
import csv
import re
from unicodedata import normalize

DELIMITERS = "\t;,|"
"""Those that are least likely to be part of a name come first."""

_INVISIBLE = re.compile(
    r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]"
)
"""A terminal's colours, control characters, and marks of no width."""
_QUOTED_CELL = r'(?<![^\t;,| \n])"(?:[^"]|"")*+"(?![^\t;,| \n])'
_ROW = re.compile(rf"(?:{_QUOTED_CELL}|[^\n])++")
"""A row ends at a line break, unless that is inside a quoted cell."""
_QUOTES = ('""', "''", "\u201c\u201d", "\u2018\u2019")
_PLACEHOLDER = re.compile(r"(?i)\[?(n/a|none|unknown|tb[acd]|dhcp|[-\u2013\u2014?])]?")
"""What people write in a cell that has nothing to say yet."""


def numbered_rows(text: str) -> Iterator[tuple[int, str]]:
    """Yield each row that is not empty, with the number of its first line."""
    text = re.sub(r"\r\n?", "\n", normalize("NFC", _INVISIBLE.sub("", text)))
    number, counted_to = 1, 0
    for row in _ROW.finditer(text):
        number += text.count("\n", counted_to, row.start())
        counted_to = row.start()
        yield number, row[0]


def split(row: str, delimiter: str) -> list[str]:
    """Return a row's cells, without quotes, spare spaces or placeholders."""
    try:
        cells = next(csv.reader([row], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:  # A cell is huge, or the quotes belong to another delimiter.
        cells = row.split(delimiter)
    texts = (_unquoted(" ".join(cell.split())) for cell in cells)
    return ["" if _PLACEHOLDER.fullmatch(text) else text for text in texts]


def _unquoted(cell: str) -> str:
    # A spreadsheet keeps the leading zeros of a cell that is written as ="001".
    bare = cell.removeprefix("=")
    return bare[1:-1].strip() if bare[:1] + bare[1:][-1:] in _QUOTES else cell
