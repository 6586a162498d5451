"""Says what a replay can't give back, so that nobody takes it for the unit's doing."""

from __future__ import annotations

from collections.abc import Iterator

from .download import Download, Recording

ALWAYS = (
    "What a command changes, and how a display starts, are the simulator's own."
    " A request that the download lacks is named when it comes."
)
#: The frame log's words for frames that are not played.
UNPLAYED = {
    "unsolicited": "frames that it sent unasked",
    "hung_up": "hang-ups, which are played as silence",
}


def left_out(download: Download) -> list[str]:
    """Return a sentence for each way in which the replay differs from the units."""
    lines = [ALWAYS]
    if download.port_error:
        error = ascii(download.port_error[:40])
        lines.append(f"The port had the error {error}, and now opens.")
    return lines + [
        f"Left out of display {recording.display_id}: {missing}."
        for recording in download.displays
        if (missing := "; ".join(_missing_from(recording)))
    ]


def _missing_from(recording: Recording) -> Iterator[str]:
    histories = recording.histories.values()
    if hidden := sum(history.latest.received is None for history in histories):
        yield f"private replies, which are made up ({hidden})"
    for word, what in UNPLAYED.items():
        if count := recording.counts.get(word):
            yield f"{what} ({count})"
    if not recording.was_on:
        yield "its reply to the power query while it is on"
    if recording.partial:
        yield f"{recording.partial} before its last 200 frames"
