"""Puts a search into words, as Markdown. What a user or a display gave stays text."""

from collections.abc import Sequence
from contextlib import suppress
from ipaddress import IPv4Address
from itertools import groupby

from ...messages.errors import shortened
from ...validation.host_list import Host
from ..words import Words, listed, paragraphs
from .search import Findings, NewDisplay

_MOST_ROWS = 20


def label(display: NewDisplay) -> str:
    """Return a display's name, make, model and address, as plain text."""
    found = display.found
    series = found.settings.series.name if found.certain else display.make
    what = f"{display.make} {shortened(found.model)}" if found.model else series
    parts = (display.host.name, what, str(display.host))
    return " · ".join(filter(None, parts))


def notes(words: Words, findings: Findings, skipped_rows: Sequence[int]) -> str:
    """Say what is not in the list of new displays, and why."""
    rows = [
        *map(str, skipped_rows[:_MOST_ROWS]),
        *["…"] * (len(skipped_rows) > _MOST_ROWS),
    ]
    lists = {
        "silent": _in_ranges(findings.silent),
        "secured": [*map(_named, findings.secured)],
        "unsupported": [
            f"{_named(each.host)}: {shortened(str(each.found.model))}"
            for each in findings.unsupported
        ],
        "taken": _in_ranges(findings.taken),
        "skipped_rows": rows,
    }
    return paragraphs(
        words(key, names=listed(names)) for key, names in lists.items() if names
    )


def _named(host: Host) -> str:
    return f"{host.name} ({host})" if host.name else str(host)


def _in_ranges(hosts: Sequence[Host]) -> list[str]:
    """Name the hosts, and write a long run of nameless addresses as a range."""

    def run(item: tuple[int, Host]) -> object:
        place, host = item
        if not (host.name or host.port):
            with suppress(ValueError):
                return int(IPv4Address(host.address)) - place
        return host

    names: list[str] = []
    for _, members in groupby(enumerate(hosts), run):
        texts = [_named(host) for _, host in members]
        names += texts if len(texts) < 5 else [f"{texts[0]}–{texts[-1]}"]
    return names
