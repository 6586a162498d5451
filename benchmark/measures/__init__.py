"""The measures, by the names that the command takes."""

from collections.abc import Callable

from ..report import Row
from . import (
    backoff,
    building,
    first_read,
    idle,
    lg,
    polling,
    remote,
    scale,
    scan,
    setup,
    silent,
    slider,
    status,
    steps,
    subnet,
    voice,
)

MEASURES: dict[str, Callable[[], list[Row]]] = {
    "idle": idle.measure,
    "polling": polling.measure,
    "lg": lg.measure,
    "silent": silent.measure,
    "slider": slider.measure,
    "steps": steps.measure,
    "remote": remote.measure,
    "status": status.measure,
    "backoff": backoff.measure,
    "scan": scan.measure,
    "subnet": subnet.measure,
    "setup": setup.measure,
    "first": first_read.measure,
    "scale": scale.measure,
    "building": building.measure,
    "voice": voice.measure,
}
