"""Runs a real Home Assistant on loopback."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
import os
from pathlib import Path
import subprocess
import time

import requests

from . import config_folder
from .client import Client, request
from .process import HOST, StartError, free_port, running

START_TIMEOUT = 180


@dataclass(frozen=True)
class Server:
    """A Home Assistant that has finished starting."""

    process: subprocess.Popen[str]
    client: Client


@contextmanager
def run_server(python: Path, config: Path, port: int = 0) -> Iterator[Server]:
    """Run the Home Assistant installed for this Python, in a prepared folder."""
    # On a busy port, Home Assistant would fall back to listening on every interface.
    port = free_port(port)
    url = f"http://{HOST}:{port}"
    config_folder.listen_on(config, port)
    console = config / "console.log"
    with (
        console.open("w") as output,
        running(
            [python, "-P", "-m", "homeassistant", "--skip-pip", "--config", config],
            cwd=config,
            env={
                key: value for key, value in os.environ.items() if key != "PYTHONPATH"
            },
            stdout=output,
            stderr=output,
        ) as process,
    ):

        def wait_for(condition: Callable[[], bool]) -> None:
            deadline = time.monotonic() + START_TIMEOUT
            while process.poll() is None and time.monotonic() < deadline:
                with suppress(requests.ConnectionError, requests.HTTPError):
                    if condition():
                        return
                time.sleep(0.2)
            raise StartError(f"Home Assistant did not start. See {console}")

        wait_for(lambda: bool(request("GET", f"{url}/auth/providers")))
        client = Client.log_in(url, config)
        wait_for(lambda: client.get("config")["state"] == "RUNNING")
        yield Server(process, client)
