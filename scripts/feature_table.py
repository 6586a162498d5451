"""Rewrite the feature tables in docs/displays.md from the series tables.

Run it from the project's root: .venv/bin/python -m scripts.feature_table
"""

from collections.abc import Iterable, Iterator, Sequence
import json
from pathlib import Path
from typing import Any

from custom_components.commercial_display import catalog
from custom_components.commercial_display.driver import table
from custom_components.commercial_display.driver.series import SERIES
from custom_components.commercial_display.driver.table import Series, Setting

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs/displays.md"
ENGLISH = ROOT / "custom_components/commercial_display/translations/en.json"
START = "<!-- Start of what scripts/feature_table.py writes. -->\n"
END = "<!-- End of what scripts/feature_table.py writes. -->\n"

YES = "✓"
PLAYER = {
    table.POWER: "Power",
    table.SOURCE: "Source",
    table.VOLUME: "Volume",
    table.MUTE: "Mute",
    table.SOUND_MODE: "Sound mode",
}
DEVICE_PAGE = {
    "brand": "Brand",
    "model": "Model",
    "serial_number": "Serial number",
    "firmware": "Firmware",
}


def mark(setting: Setting) -> str:
    """Say how far a setting is supported."""
    writable = YES if setting.read else "assumed"
    marks = [writable if setting.write else "read-only"]
    marks += ["LAN"] * setting.lan_only + ["some models"] * setting.optional
    return ", ".join(marks)


def built_in(series: Series, names: dict[str, str]) -> dict[str, str]:
    """Return the marks of values that have no entity, and so no translated name."""
    rows = series.settings
    return {name: mark(rows[key]) for key, name in names.items() if key in rows}


def player(series: Series) -> dict[str, str]:
    """Return the marks of the media player. Mute falls back on the remote's key."""
    marks = built_in(series, PLAYER)
    if series.keys and table.MUTE in series.keys.names.options:
        marks.setdefault(PLAYER[table.MUTE], "assumed")
    return marks


def entities(series: Series, english: dict[str, Any]) -> dict[str, str]:
    """Return the marks of the entities that have a name of their own."""
    return {
        name: mark(series.settings[key]) if key in series.settings else YES
        for key, platform in catalog.entities(series).items()
        if (name := english["entity"][platform][key].get("name"))
    }


def actions(series: Series, english: dict[str, Any]) -> dict[str, str]:
    """Return the marks of the actions."""
    keys = {*series.commands, "send_raw"}
    if scheduler := series.scheduler:
        keys |= {"set_schedule", "clear_schedule"}
        if scheduler.read:
            keys.add("get_schedule")
    if "set_wall_position" in keys:
        keys.add("arrange_wall")
    return {
        english["services"][key]["name"]: YES for key in keys & {*english["services"]}
    }


def markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table."""
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def grid(title: str, columns: Sequence[dict[str, str]]) -> str:
    """Return a table with a column for each series, and its rows in name order."""
    names = sorted({name for column in columns for name in column}, key=str.casefold)
    return markdown(
        [title, *(series.name for series in SERIES.values())],
        ([name, *(column.get(name, "") for column in columns)] for name in names),
    )


def code(words: Iterable[str]) -> str:
    """Return a list of things to type."""
    return ", ".join(f"`{word}`" for word in words)


def tables() -> Iterator[str]:
    """Yield each table of the page."""
    english = json.loads(ENGLISH.read_text(encoding="utf-8"))
    every = SERIES.values()
    yield grid("Media player", [player(series) for series in every])
    yield grid("Entity", [entities(series, english) for series in every])
    yield grid("Device page", [built_in(series, DEVICE_PAGE) for series in every])
    yield grid("Action", [actions(series, english) for series in every])
    yield markdown(
        ["Series", "Schedule slots", "A slot holds, besides its times"],
        (
            [series.name, str(scheduler.slots), code(scheduler.fields)]
            for series in every
            if (scheduler := series.scheduler)
        ),
    )
    yield markdown(
        ["Series", "Sources", "Remote keys"],
        (
            [
                series.name,
                ", ".join(series.choice(table.SOURCE).options),
                code(series.keys.names.options) if series.keys else "",
            ]
            for series in every
        ),
    )


def refreshed(page: str) -> str:
    """Return the page with today's tables between its markers."""
    before, rest = page.split(START)
    _, after = rest.split(END)
    return "\n".join([before + START, *tables(), END + after])


if __name__ == "__main__":
    PAGE.write_text(refreshed(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
