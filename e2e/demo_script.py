"""Runs `scripts/demo` and reads what it prints, as a user would."""

from contextlib import contextmanager
from dataclasses import dataclass
import re
import subprocess

from demo.client import Client
from demo.process import ROOT, free_port, running
from demo.simulated import Simulated

SCRIPT = ROOT / "scripts" / "demo"


@dataclass(frozen=True)
class Demo:
    process: subprocess.Popen
    output: str
    client: Client

    def simulator(self, title):
        """Return the simulator behind the entry with this title."""
        row = rf"^  {title} .* (\S+) +(http\S+)/displays/"
        return Simulated(*re.search(row, self.output, re.MULTILINE).groups())


@contextmanager
def run_demo(config):
    command = [SCRIPT, "--port", str(free_port()), "--config", config]
    with running(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        output = ""
        for line in process.stdout:
            output += line
            if "Ctrl-C" in line:
                break
        else:
            raise AssertionError(f"The demo ended:\n{output}")
        url = re.search(r"Open (\S+)", output)[1]
        yield Demo(process, output, Client.log_in(url, config))
