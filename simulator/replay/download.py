"""Reads a diagnostics download of any version."""

from __future__ import annotations

from dataclasses import dataclass
import json
from pathlib import Path
from typing import Any

from ..displays import SERIES
from .fields import DownloadError, Node
from .history import History, latest_requests, read_histories, seconds

#: A wall of 255 displays makes a download of about 10 MB.
LARGEST_FILE = 64_000_000
#: The integration's names for the ways to write a DD FF frame.
ENCODINGS = {"DdFf": "binary", "HexText": "hex_text", "HexUnspaced": "hex_unspaced"}
HINT = "Choose Download diagnostics on a display's device page, and use that file"


@dataclass(frozen=True)
class Recording:
    """What a download says about one display."""

    display_id: int
    #: The owner's settings, and what the integration had learned, as they were stored.
    settings: dict[str, Any]
    learned: dict[str, Any]
    #: The values and answers that the integration held, with the source by its name.
    values: dict[str, Any]
    unsupported: list[str]
    silent: bool
    usual_latency: float | None
    histories: dict[bytes, History]
    #: The requests in the frame log, the latest first.
    latest_requests: list[bytes]
    #: How many frames of each kind there were, by the frame log's word.
    counts: dict[str, int]
    #: Which requests are known only from the frame log, in an older download.
    partial: str | None

    @property
    def was_on(self) -> bool:
        """Tell whether the display was out of standby."""
        return not self.silent and self.values.get("power") is not False


@dataclass(frozen=True)
class Download:
    """A line and its displays."""

    series: str
    lan: bool
    #: None on a display's own network port.
    baudrate: int | None
    #: None for the series' usual one.
    encoding: str | None
    port_was_open: bool
    options: dict[str, Any]
    displays: list[Recording]
    port_error: str | None = None


def read_download(path: str | Path) -> Download:
    """Read a file, or raise DownloadError."""
    report = _report(_read_json(Path(path)))
    line = report["line"]
    if (series := line["data"]["series"].need(str)) not in SERIES:
        raise DownloadError(f"this simulator has no series called {series[:40]!a}")
    lan = line["data"]["link"].need(str) == "lan"
    baudrate = None if lan else line["data"]["baudrate"].number(1, 10_000_000)
    displays = [_recording(node, series, baudrate) for node in report["displays"]]
    if not displays:
        raise DownloadError("the line in this download has no displays")
    if len({display.display_id for display in displays}) < len(displays):
        raise DownloadError("the download is damaged: two displays have the same ID")
    encoding = ENCODINGS.get(line["encoding"].get(str, ""))
    if encoding not in SERIES[series].encodings:
        encoding = None
    was_open = line["open"].get(bool, True)
    options: dict[str, Any] = line["options"].get(dict, {})
    error = line["error"].get(str, "") or None
    return Download(series, lan, baudrate, encoding, was_open, options, displays, error)


def _read_json(path: Path) -> object:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise DownloadError(str(error.strerror).lower()) from None
    if len(content) > LARGEST_FILE:
        raise DownloadError(f"it is too large to be a diagnostics download. {HINT}")
    try:
        # Given bytes, this reads UTF-8 and UTF-16, with or without a byte-order mark.
        return json.loads(content)
    except UnicodeDecodeError:
        problem = "it is not UTF-8 or UTF-16 text"
    except json.JSONDecodeError as error:
        problem = f"its JSON breaks off or is wrong at line {error.lineno}"
    except (RecursionError, ValueError):
        problem = "its JSON is not what Home Assistant writes"
    raise DownloadError(f"it is not a diagnostics download: {problem}. {HINT}")


def _report(content: object) -> Node:
    """Return the integration's part, with or without Home Assistant's around it."""
    for report in (content, isinstance(content, dict) and content.get("data")):
        if isinstance(report, dict) and report.keys() >= {"line", "displays"}:
            return Node(report)
    raise DownloadError(
        f"it is not a diagnostics download of Commercial Display. {HINT}"
    )


def _recording(node: Node, series: str, baudrate: int | None) -> Recording:
    ids = SERIES[series].ids
    values: dict[str, Any] = node["values"].get(dict, {})
    answers: dict[str, Any] = node["answers"].get(dict, {})
    refused = [key for key, answer in answers.items() if answer is None]
    counts: dict[str, Any] = node["counts"].get(dict, {})
    lacking = [key for key in ("queries", "commands") if node[key].value is None]
    return Recording(
        display_id=node["data"]["display_id"].number(ids[0], ids[-1]),
        settings=node["data"].need(dict),
        learned=node["learned"].get(dict, {}),
        values=answers | values | {"source": node["source_name"].value},
        unsupported=[key.need(str) for key in node["unsupported"]] + refused,
        silent=not node["responding"].get(bool, True),
        usual_latency=seconds(node["latency_ms"]["median"]),
        histories=read_histories(node, baudrate),
        latest_requests=latest_requests(node),
        counts={word: node["counts"][word].need(int) for word in counts},
        partial=" and ".join(lacking) or None,
    )
