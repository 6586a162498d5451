"""Prepares a Home Assistant configuration folder."""

from base64 import b64encode
import json
from pathlib import Path
import re
from typing import Any

import bcrypt

from .client import PASSWORD, USERNAME
from .process import HOST, ROOT, StartError

DOMAIN = "commercial_display"
INTEGRATION = Path("custom_components", DOMAIN)
MARKER = ".commercial_display_demo"
CONFIGURATION = """\
homeassistant:
  name: Commercial Display
  country: GB
  unit_system: metric

assist_pipeline:
config:
conversation:
"""
EDITOR_FILES = {
    "automation": ("automations.yaml", "[]\n"),
    "scene": ("scenes.yaml", "[]\n"),
    "script": ("scripts.yaml", "{}\n"),
}
"""Where each of Home Assistant's editors saves, and what that file starts with."""


def read_store(config: Path, key: str) -> Any:
    """Return the data of a file in .storage, or None if there is no such file."""
    path = config / ".storage" / key
    return json.loads(path.read_bytes())["data"] if path.exists() else None


def write_store(
    config: Path, key: str, data: object, version: int = 1, minor_version: int = 1
) -> None:
    """Write a file in .storage."""
    store = {"version": version, "minor_version": minor_version, "key": key}
    path = config / ".storage" / key
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps({**store, "data": data}), encoding="utf-8")


def create(config: Path, more_yaml: str = "") -> bool:
    """Fill a new folder and return True, or return False for one filled earlier."""
    if (config / MARKER).exists():
        include_editor_files(config)
        return False
    if config.exists() and (config.is_file() or any(config.iterdir())):
        raise StartError(f"{config} holds other files. Choose a new or empty folder.")
    config.mkdir(parents=True, exist_ok=True)
    (config / "configuration.yaml").write_text(
        CONFIGURATION + more_yaml, encoding="utf-8"
    )
    include_editor_files(config)
    done = ["user", "core_config", "analytics", "integration"]
    write_store(config, "onboarding", {"done": done}, version=4)
    # Whoever logs in first becomes the owner.
    hashed = b64encode(bcrypt.hashpw(PASSWORD.encode(), bcrypt.gensalt(4))).decode()
    login = {"username": USERNAME, "password": hashed}
    write_store(config, "auth_provider.homeassistant", {"users": [login]})
    (config / MARKER).touch()
    return True


def include_editor_files(config: Path) -> None:
    """Have what the editors save be loaded, unless the configuration has its own."""
    path = config / "configuration.yaml"
    text = path.read_text(encoding="utf-8")
    for domain, (name, empty) in EDITOR_FILES.items():
        if not re.search(rf"^{domain}:", text, re.MULTILINE):
            text = f"{text.rstrip()}\n\n{domain}: !include {name}\n"
        if not (config / name).exists():
            (config / name).write_text(empty, encoding="utf-8")
    path.write_text(text, encoding="utf-8")


def link_checkout(config: Path) -> None:
    """Have Home Assistant load the integration straight from this checkout."""
    link = config / INTEGRATION
    link.parent.mkdir(exist_ok=True)
    link.unlink(missing_ok=True)
    link.symlink_to(ROOT / INTEGRATION)


def listen_on(config: Path, port: int) -> None:
    """Bind the web server to loopback.

    Not through `http:` in YAML: Home Assistant takes that as a trial, and after five
    minutes unconfirmed it restarts on every interface.
    """
    write_store(config, "http", {"server_host": [HOST], "server_port": port})
