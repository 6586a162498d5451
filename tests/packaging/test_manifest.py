"""The manifest, hacs.json, and what may import what."""

import json
from pathlib import Path
import re
import sys

from awesomeversion import AwesomeVersion, AwesomeVersionStrategy

from homeassistant import components
from homeassistant.const import Platform, __version__
from tests.strings import INTEGRATION

from .source import imports

ROOT = INTEGRATION.parents[1]
MANIFEST = json.loads((INTEGRATION / "manifest.json").read_bytes())
HACS = json.loads((ROOT / "hacs.json").read_bytes())
REQUIRED = {"domain", "name", "codeowners", "documentation", "issue_tracker", "version"}
OPTIONAL = {"after_dependencies", "dependencies", "loggers", "requirements"}


def test_the_manifest_has_known_keys_in_order():
    domain, name, *rest = MANIFEST

    assert (domain, name, rest) == ("domain", "name", sorted(rest))
    assert MANIFEST.keys() >= REQUIRED
    assert {k: v for k, v in MANIFEST.items() if k not in REQUIRED | OPTIONAL} == {
        "config_flow": True,
        "integration_type": "hub",
        "iot_class": "local_polling",
    }


def test_the_manifest_has_valid_values():
    assert MANIFEST["domain"] == INTEGRATION.name
    assert AwesomeVersion(MANIFEST["version"]).strategy is AwesomeVersionStrategy.SEMVER
    assert all(owner.startswith("@") for owner in MANIFEST["codeowners"])
    for key in ("documentation", "issue_tracker"):
        assert re.fullmatch(r"https://(?!www\.home-assistant\.io)\S+", MANIFEST[key])


def test_the_one_requirement_is_the_version_that_home_assistant_uses():
    path = Path(components.__file__).parent / "wake_on_lan" / "manifest.json"

    assert MANIFEST["requirements"] == json.loads(path.read_bytes())["requirements"]


def test_hacs_finds_one_integration_with_its_icon_and_licence():
    allowed = "name homeassistant hacs zip_release filename hide_default_branch country"
    manifests = [*INTEGRATION.parent.glob("*/manifest.json")]

    assert HACS.keys() <= set(allowed.split())
    assert (HACS["name"], HACS["filename"]) == (
        MANIFEST["name"],
        "commercial_display.zip",
    )
    assert HACS["homeassistant"].split(".")[:2] == __version__.split(".")[:2]
    assert manifests == [INTEGRATION / "manifest.json"]
    assert (INTEGRATION / "brand" / "icon.png").read_bytes().startswith(b"\x89PNG")
    assert "MIT License" in (ROOT / "LICENSE").read_text()


def test_every_component_that_is_imported_is_declared():
    used = {
        name.split(".")[2]
        for name in imports(INTEGRATION, ROOT)
        if name.startswith("homeassistant.components.")
    }
    platforms = {path.stem for path in INTEGRATION.glob("*.py")}
    built_in = {"conversation", "device_automation", "homeassistant"}

    assert sorted(used - {*Platform, *platforms, *built_in}) == MANIFEST["dependencies"]


def test_the_driver_imports_nothing_of_home_assistant_or_the_rest():
    own = "custom_components.commercial_display.driver."
    names = imports(INTEGRATION / "driver", ROOT)
    packages = {name.split(".")[0] for name in names if not name.startswith(own)}

    assert packages - sys.stdlib_module_names == {"serialx", "wakeonlan"}


def test_the_simulator_imports_only_itself_and_the_standard_library():
    packages = {name.split(".")[0] for name in imports(ROOT / "simulator", ROOT)}

    assert packages - sys.stdlib_module_names == {"simulator"}
