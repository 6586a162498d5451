"""The measures, by the names that the command takes."""

from collections.abc import Callable

from ..report import Row
from . import (
    backoff,
    idle,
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
)

MEASURES: dict[str, Callable[[], list[Row]]] = {
    "idle": idle.measure,
    "polling": polling.measure,
    "silent": silent.measure,
    "slider": slider.measure,
    "steps": steps.measure,
    "remote": remote.measure,
    "status": status.measure,
    "backoff": backoff.measure,
    "scan": scan.measure,
    "subnet": subnet.measure,
    "setup": setup.measure,
    "scale": scale.measure,
}
