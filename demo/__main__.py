"""Start Home Assistant on loopback, with simulated displays already added."""

import argparse
from collections.abc import Mapping
from pathlib import Path
import signal
import sys

from homeassistant.const import RESTART_EXIT_CODE

from .client import Client
from .process import ROOT, StartError, free_port
from .server import run_server
from .showroom import Line, open_showroom
from .simulated import Simulated


def announce(client: Client, simulators: Mapping[Line, Simulated]) -> None:
    """Say where everything is."""
    print("\nSimulated displays, their ports, and where to GET or POST their state:")
    for line, simulator in simulators.items():
        ids = f"<1-{len(line.wall)}>" if line.wall else "1"
        url = f"{simulator.control_url}/displays/{ids}"
        print(f"  {line.title:14}{line.series:12}{simulator.device:28}{url}")
    print(f"\nLog: {client.log_path}")
    print(f"\nOpen {client.url}")
    print(f"Log in as {client.username} with the password {client.password}.")
    print("Ctrl-C stops everything.", flush=True)


def run(config: Path, port: int) -> int:
    """Run until interrupted or Home Assistant stops, and return its exit status."""
    port = free_port(port)
    print("Starting Home Assistant...", flush=True)
    with open_showroom(config) as simulators:
        while True:
            with run_server(Path(sys.executable), config, port) as server:
                announce(server.client, simulators)
                if (status := server.process.wait()) != RESTART_EXIT_CODE:
                    return status


def main() -> int:
    """Run the demo from the command line."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("--port", type=int, default=8123, help="default: 8123")
    parser.add_argument(
        "--config",
        type=Path,
        default=ROOT / ".cache" / "demo",
        metavar="FOLDER",
        help="Home Assistant's folder, kept between runs (default: .cache/demo)",
    )
    arguments = parser.parse_args()
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    try:
        return run(arguments.config.resolve(), arguments.port)
    except StartError as err:
        print(err, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 0


if __name__ == "__main__":
    sys.exit(main())
