"""Print the packages Home Assistant needs to start with the given custom manifests.

Run it with the Python of the Home Assistant in question.
"""

from collections.abc import Iterable
import json
from pathlib import Path
import sys

from homeassistant import bootstrap, components

BUILT_IN = Path(components.__file__).parent
DOMAINS = {
    *bootstrap.CORE_INTEGRATIONS,
    *bootstrap.DEFAULT_INTEGRATIONS,
    "assist_pipeline",
    "config",
    "conversation",
}


def manifests_of(domains: Iterable[str]) -> list[Path]:
    """Return the manifest paths of built-in integrations."""
    return [BUILT_IN / domain / "manifest.json" for domain in domains]


def requirements(manifests: Iterable[Path]) -> set[str]:
    """Return the requirements of these integrations and of all they may import."""
    pending = set(manifests)
    seen: set[Path] = set()
    found: set[str] = set()
    while pending:
        path = pending.pop()
        seen.add(path)
        manifest = json.loads(path.read_text(encoding="utf-8"))
        found.update(manifest.get("requirements", []))
        for key in ("dependencies", "after_dependencies"):
            pending.update(set(manifests_of(manifest.get(key, []))) - seen)
    return found


if __name__ == "__main__":
    roots = [*manifests_of(DOMAINS), *map(Path, sys.argv[1:])]
    print(*sorted(requirements(roots)), sep="\n")
