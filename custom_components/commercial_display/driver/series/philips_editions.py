"""What differs between the editions of SICP, which a Philips names as its version.

The series' own table is that of 1.88 to 2.09, with the rows of every edition. Before
1.88, the same bytes select other sources, and "unlock" locks.
"""

from dataclasses import replace
from datetime import datetime
from functools import partial

from ..content import Playlists
from ..table import (
    LED_COLOR,
    LED_STRIPS,
    SCHEDULER,
    SOURCE,
    TILING,
    Group,
    Question,
    Series,
    Setting,
    Sources,
    Tile,
    version_in,
)
from ..values import BYTE, Choice, Reading, Toggle, Wire, text
from . import sicp

_LOCKS = ("remote_control", "keypad")
_FIRST_VERSIONS = {
    LED_STRIPS: 1.97,
    LED_COLOR: 1.97,
    "clock": 2.07,
    "mac_address": 2.10,
}
"""The rows that are not asked of an older unit, to which the code is unknown."""

_KEEP_BEZEL = 0x02
_GRID, _WIDE_GRID = (5, 5), (15, 10)
"""The most columns and rows."""

_OLD_REPLY = b"\xfd"
"""How the source reply starts before 1.88."""
# fmt: off
_OLD_INPUTS = {
    # The type and the number that select it, and the code that reports it
    "HDMI 1": (0x09, 0, 0x0A), "HDMI 2": (0x05, 1, 0x09),
    "DisplayPort": (0x07, 1, 0x0D), "DisplayPort 2": (0x06, 0, 0x11),
    "DVI": (0x09, 1, 0x0B), "DVI Card": (0x07, 0, 0x0C), "VGA": (0x05, 0, 0x08),
    "OPS": (0x08, 0, 0x0E), "USB": (0x08, 1, 0x0F), "USB 2": (0x06, 1, 0x10),
    "AV": (0x01, 0, 0x01), "S-Video": (0x01, 1, 0x02), "YPbPr": (0x03, 0, 0x06),
}
# fmt: on
# The number is the high byte, so that an owner's code of one byte is still a type.
_OLD_WIRE = Wire(1, lambda code: code.to_bytes(2, "little") + b"\x01\x00", BYTE.unpack)


def tiling(tile: Tile) -> list[str]:
    """Number the shape row by row, in a grid that is wider on zero-bezel models."""
    columns, rows = _WIDE_GRID if tile.zero_bezel else _GRID
    tile.check(rows=rows, columns=columns)
    shape = (tile.rows - 1) * columns + tile.columns
    return ["22" + bytes([shape > 1, _KEEP_BEZEL, tile.position, shape]).hex()]


def set_time(now: datetime) -> list[str]:
    """Return the command for the hour and the minute."""
    return ["86" + bytes([now.hour, now.minute]).hex()]


def _set_time_and_date(now: datetime) -> list[str]:
    century, year = divmod(now.year, 100)
    return [*set_time(now), "96" + bytes([now.day, now.month, year, century]).hex()]


def _old_source_code(data: bytes) -> int | None:
    return BYTE.read(data[1:]) if data.startswith(_OLD_REPLY) else None


def _old_lock(key: str, bit: int) -> Setting:
    """Both locks share one byte, in which a set bit means free."""
    reply = Reading(lambda data: bool(data[0] & bit) if data else None)
    shared = Group(longest=1)
    return Setting(key, Toggle(on=bit), "1C", "1D", reply=reply, group=shared, bits=bit)


def _old(series: Series) -> Series:
    """Return the table of 1.86 and 1.87. Their schedules' source codes are unknown."""
    selects = {name: n << 8 | kind for name, (kind, n, _) in _OLD_INPUTS.items()}
    reports = {code: name for name, (_, _, code) in _OLD_INPUTS.items()}
    source = replace(
        series.settings[SOURCE],
        value=Choice(selects, _OLD_WIRE),
        reply=Reading(_old_source_code),
    )
    return replace(
        series.with_rows(
            source, _old_lock("remote_control", 0b01), _old_lock("keypad", 0b10)
        ),
        # One command table swaps two of the select codes, which must not go unnoticed.
        sources=Sources(codes=reports, built_in=(), certain=True),
        scheduler=sicp.scheduler(None),
    )


def _undecidable(series: Series) -> Series:
    """Leave out all that would do something else on an old unit."""
    row, inputs = series.settings[SOURCE], series.choice(SOURCE)
    old = {kind: name for name, (kind, n, _) in _OLD_INPUTS.items() if n == 0}
    safe = {
        name: code
        for name, code in inputs.options.items()
        if old.get(code, name) == name
    }
    source = replace(row, value=replace(inputs, options=safe))
    trimmed = series.without(*_LOCKS).with_rows(source)
    return replace(trimmed, scheduler=sicp.scheduler(None))


def _by_source_reply(series: Series, is_old: bool | None) -> Series:
    """With no version, the shape of two replies tells. Either can mark an old unit."""
    if is_old:
        return _old(series)

    def by_lock_reply(series: Series, has_two_bytes: bool | None) -> Series:
        if has_two_bytes is None and is_old is None:
            return _undecidable(series)
        return _old(series) if has_two_bytes else series

    two_bytes = Reading(lambda data: len(data) == 2)
    question = _tells_old("old_lock_reply", "1B", two_bytes, by_lock_reply)
    return series.with_questions(question)


def _fitted_codes(data: bytes) -> list[int] | None:
    """Read a count, and then that many source codes."""
    count, *codes = data
    return sorted(codes[:count]) if 0 < count <= len(codes) else None


def _by_fitted_codes(series: Series, codes: list[int] | None) -> Series:
    inputs = series.choice(SOURCE).options
    fitted = [name for name, code in inputs.items() if code in (codes or ())]
    if not fitted:
        return series
    return replace(series, sources=replace(series.sources, fitted=fitted))


def _playlists(series: Series, edition: float) -> Playlists | None:
    """Before 2.01 the playlist byte means nothing. USB autoplay came with 2.05."""
    assert series.playlists is not None
    if edition >= 2.05:
        return series.playlists
    numbers = {name: n for name, n in series.playlists.numbers.items() if name != "usb"}
    return replace(series.playlists, numbers=numbers) if edition >= 2.01 else None


def _by_edition(series: Series, edition: float | None) -> Series:
    later = (key for key, first in _FIRST_VERSIONS.items() if (edition or 0) < first)
    series = replace(series.without(*later), playlists=_playlists(series, edition or 0))
    if edition is None:
        marked = Reading(lambda data: data.startswith(_OLD_REPLY))
        question = _tells_old("old_source_reply", "AD", marked, _by_source_reply)
        return series.with_questions(question)
    if edition < 1.88:
        return _old(series)
    if edition >= 2.05:
        question = Question("sources", "AB", Reading(_fitted_codes), _by_fitted_codes)
        series = series.with_questions(question)
    if edition >= 2.07:
        series = replace(series, clock=_set_time_and_date)
    if edition >= 2.10:
        series = replace(
            series,
            tiling=lambda tile: tiling(replace(tile, zero_bezel=True)),
            # 01 is the display's own settings, and 02 would erase its Android.
            commands={**series.commands, "factory_reset": "56 01"},
        )
    return series


_tells_old = partial(Question, decides=(SOURCE, SCHEDULER, *_LOCKS))

EDITION = Question(
    "edition",
    "A2 00",
    Reading(lambda data: version_in(text().decode(data))),
    _by_edition,
    decides=(SOURCE, SCHEDULER, TILING, "factory_reset", *_LOCKS, *_FIRST_VERSIONS),
)
