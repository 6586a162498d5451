"""Runs the simulator as a separate process, as a user would."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
import re
import subprocess
import sys
from typing import Any

from .client import request
from .process import ROOT, StartError, running


@dataclass(frozen=True)
class Simulated:
    """A running line of simulated displays."""

    device: str
    control_url: str

    def state(self, display_id: int = 1) -> Any:
        """Return what a display is doing."""
        return request("GET", f"{self.control_url}/displays/{display_id}")

    def change(self, display_id: int = 1, /, **state: Any) -> None:
        """Change a display behind Home Assistant's back, as its remote would."""
        request("POST", f"{self.control_url}/displays/{display_id}", json=state)


@contextmanager
def run_simulator(series: str, *arguments: str) -> Iterator[Simulated]:
    """Run `python -m simulator` for a series, with further command-line arguments."""
    command = [sys.executable, "-m", "simulator", "--series", series, *arguments]
    with running(
        [*command, "--control", "0"], cwd=ROOT, stdout=subprocess.PIPE
    ) as process:
        assert process.stdout
        # It goes on to print every change, and would block on a pipe left open.
        with process.stdout as output:
            device = output.readline().strip()
            control = re.search(r"http://[^/]+", output.readline())
        if not control:
            raise StartError(f"The {series} simulator did not start.")
        yield Simulated(device, control[0])
