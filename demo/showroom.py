"""The demo's displays, their config entries and their dashboard."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
import shutil
from typing import Any

from . import config_folder
from .process import HOST, ROOT
from .simulated import Simulated, run_simulator

BOOT_SECONDS = 2
DASHBOARD = Path(__file__).with_name("dashboard.yaml")
DASHBOARD_PATH = "commercial-displays"
DASHBOARD_YAML = f"""\

lovelace:
  dashboards:
    {DASHBOARD_PATH}:
      mode: yaml
      filename: {DASHBOARD.name}
      title: Displays
      icon: mdi:monitor-dashboard
"""


@dataclass(frozen=True)
class Line:
    """One config entry. A wall's displays have IDs from 1, in the order named."""

    title: str
    series: str
    baudrate: int
    link: str = "serial"
    wall: tuple[str, ...] = ()

    @property
    def entry_id(self) -> str:
        return f"demo_{self.series}"

    @property
    def names(self) -> tuple[str, ...]:
        return self.wall or (self.title,)


LINES = (
    Line(
        "Video wall", "hisense_dm", 9600, wall=tuple(f"Wall {n + 1}" for n in range(9))
    ),
    Line("Lobby", "hisense_e", 115200),
    Line("Menu board", "hisense_bm", 9600, link="lan"),
    Line("Classroom", "benq", 115200, link="lan"),
    Line("Meeting room", "lumien", 9600),
    Line("Shop window", "samsung", 9600),
    Line("Foyer", "lg_signage", 9600),
    Line("Departures", "nec", 9600),
)


def simulator_arguments(line: Line) -> list[str]:
    """Return the command line that simulates this line."""
    port = "--lan" if line.link == "lan" else "--pty"
    return [port, "--ids", f"1-{len(line.names)}", "--boot-time", str(BOOT_SECONDS)]


def new_entry(line: Line) -> dict[str, Any]:
    """Return a line's config entry as Home Assistant stores it, less its device."""
    now = datetime.now(UTC).isoformat()
    # Wake-on-LAN packets stay on this machine.
    lan = {"broadcast_address": HOST, "off_mode": "screen_off"}
    return {
        "entry_id": line.entry_id,
        "domain": config_folder.DOMAIN,
        "title": line.title,
        "data": {"link": line.link, "series": line.series, "baudrate": line.baudrate},
        "subentries": [
            {
                "subentry_id": f"{line.entry_id}_{number}",
                "subentry_type": "display",
                "title": name,
                "unique_id": str(number),
                "data": {"display_id": number} | (lan if line.link == "lan" else {}),
            }
            for number, name in enumerate(line.names, 1)
        ],
        "options": {},
        "version": 1,
        "minor_version": 1,
        "source": "user",
        "unique_id": None,
        "created_at": now,
        "modified_at": now,
        "disabled_by": None,
        "discovery_keys": {},
        "pref_disable_new_entities": False,
        "pref_disable_polling": False,
    }


def store_entries(config: Path, simulators: Mapping[Line, Simulated]) -> None:
    """Point each entry at this run's simulator, keeping what the user has changed."""
    key = "core.config_entries"
    stored = config_folder.read_store(config, key) or {"entries": []}
    entries = {entry["entry_id"]: entry for entry in stored["entries"]}
    for line, simulator in simulators.items():
        entry = entries.setdefault(line.entry_id, new_entry(line))
        entry["data"]["device"] = simulator.device
    config_folder.write_store(config, key, {"entries": [*entries.values()]}, 1, 5)


@contextmanager
def open_showroom(config: Path) -> Iterator[Mapping[Line, Simulated]]:
    """Start the simulators, and prepare a configuration folder that has them added."""
    if config_folder.create(config, DASHBOARD_YAML):
        home = {"core": {"default_panel": DASHBOARD_PATH}}
        config_folder.write_store(config, "frontend.system_data", home)
    config_folder.link_checkout(config)
    shutil.copy(DASHBOARD, config)
    shutil.copytree(ROOT / "blueprints", config / "blueprints", dirs_exist_ok=True)
    with ExitStack() as stack:
        simulators = {
            line: stack.enter_context(
                run_simulator(line.series, *simulator_arguments(line))
            )
            for line in LINES
        }
        store_entries(config, simulators)
        yield simulators
