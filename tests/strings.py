"""The text that users read."""

from functools import cache
import json
from pathlib import Path
from string import Formatter

INTEGRATION = Path(__file__).parents[1] / "custom_components" / "commercial_display"


@cache
def strings(language="en"):
    return json.loads((INTEGRATION / "translations" / f"{language}.json").read_bytes())


def flat(tree, path=()):
    """Return each leaf by its path."""
    if not isinstance(tree, dict):
        return {path: tree}
    return {k: v for key in tree for k, v in flat(tree[key], (*path, key)).items()}


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}
