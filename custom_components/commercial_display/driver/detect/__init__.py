"""Finds displays, and how to talk to them, with queries alone.

`search` finds the wire format, speed and port that a display answers on. Several series
can answer alike, so `identify` then looks for evidence of one. `id_scan` finds the
other displays on a line, and `series_watch` checks the series of one that is set up.
`sweep` searches many hosts, and `off_preview` tells what off will do on a new display.
"""

from .guesses import lan_guesses, serial_guesses, with_series
from .id_scan import scan
from .identify import Verdict
from .off_preview import OffEffect, preview_off
from .search import (
    PROBE_TIMEOUT,
    ROUNDS,
    TIME_LIMIT,
    WRONG_MODE,
    Found,
    Progress,
    answers,
    detect,
    opened,
)
from .series_watch import SeriesWatch
from .sweep import MOST_SOCKETS, Place, sweep, usual_ports

__all__ = [
    "MOST_SOCKETS",
    "PROBE_TIMEOUT",
    "ROUNDS",
    "TIME_LIMIT",
    "WRONG_MODE",
    "Found",
    "OffEffect",
    "Place",
    "Progress",
    "SeriesWatch",
    "Verdict",
    "answers",
    "detect",
    "lan_guesses",
    "opened",
    "preview_off",
    "scan",
    "serial_guesses",
    "sweep",
    "usual_ports",
    "with_series",
]
