"""Says what the figures were taken on."""

import gc
from importlib.metadata import version
import json
import os
from pathlib import Path
import platform
import re

from demo.config_folder import INTEGRATION
from demo.process import ROOT

from .wire import BAUDRATE, LATENCY, LG_SERIES, SERIES


def describe() -> str:
    """Return the versions, the machine and the line, as a Markdown list."""
    manifest = json.loads((ROOT / INTEGRATION / "manifest.json").read_bytes())
    model = re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return (
        f"- Commercial Display {manifest['version']}, "
        f"Home Assistant {version('homeassistant')}, serialx {version('serialx')}, "
        f"lg-rs232-tv {version('lg-rs232-tv')}, Python {platform.python_version()}\n"
        f"- {model[1] if model else 'Unknown processor'}, "
        f"{os.process_cpu_count()} cores, {memory / 1e9:.0f} GB, "
        f"{platform.system()} {platform.machine()}; "
        f"load average {os.getloadavg()[0]:.1f} at the start\n"
        f"- Against a simulator: `{SERIES}` and `{LG_SERIES}` on ptys, "
        f"{BAUDRATE} baud, {LATENCY * 1000:.0f} ms reply latency"
    )


def resident_memory() -> int:
    """Return the process's resident memory in bytes, after a collection."""
    gc.collect()
    pages = Path("/proc/self/statm").read_text().split()[1]
    return int(pages) * os.sysconf("SC_PAGE_SIZE")
