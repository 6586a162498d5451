"""Plays the displays in a diagnostics download.

`download` reads the file, `history` reads what came of each request, `seeding` gives a
simulated display the recorded state, and `display` lays the recording over it.
`lg_and_nec` has what only those makes need, and `omissions` says what is left out.
"""

from __future__ import annotations

from ..bus import Bus
from .display import replayed_display
from .download import Download, read_download
from .fields import DownloadError
from .omissions import left_out

__all__ = ["Download", "DownloadError", "left_out", "read_download", "replay_download"]


def replay_download(download: Download, *, boot_time: float = 5.0) -> Bus:
    """Return a cable with the download's displays on it."""
    displays = [
        replayed_display(download, recording, boot_time)
        for recording in download.displays
    ]
    return Bus(displays, baudrate=download.baudrate)
