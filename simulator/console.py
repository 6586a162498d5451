"""Tells the terminal what the displays do, and takes changes typed there."""

from __future__ import annotations

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
import json
import os
import signal
from typing import Any

from .displays import Display
from .editing import apply_changes, find_display, parse_value

STDIN = 0
MAX_LINE = 65_536
USAGE = 'Type an ID, a state and a value, such as "1 volume 30", or an ID alone.'


def say(text: str) -> None:
    """Print a line, unless nothing reads the output any more."""
    with suppress(BrokenPipeError):
        print(text, flush=True)


class Console:
    """The standard input and output of a simulator that runs by itself."""

    def __init__(self, displays: Sequence[Display]) -> None:
        """Serve these displays."""
        self._displays = displays
        self._pending = b""

    def start(self) -> None:
        """Log changes, and read the input until it ends."""
        for display in self._displays:
            display.listeners.append(partial(self._log, display))
        # In the background of a terminal, fail to read rather than be stopped.
        signal.signal(signal.SIGTTIN, signal.SIG_IGN)
        try:
            asyncio.get_running_loop().add_reader(STDIN, self._read)
        except OSError:
            # A file can't be waited on, and needn't be.
            while self._read():
                pass

    def _read(self) -> bool:
        try:
            data = os.read(STDIN, 4096)
        except OSError:
            data = b""
        *lines, rest = (self._pending + (data or b"\n")).split(b"\n")
        self._pending = rest[:MAX_LINE]
        for line in lines:
            if words := line.decode(errors="replace").strip().split(maxsplit=2):
                self._run(words)
        if not data:
            asyncio.get_running_loop().remove_reader(STDIN)
        return bool(data)

    def _run(self, words: list[str]) -> None:
        try:
            display = find_display(self._displays, words[0])
            if len(words) == 3:
                _, key, text = words
                apply_changes(display, {key: parse_value(display, key, text)})
            else:
                say(json.dumps(display.state) if len(words) == 1 else USAGE)
        except LookupError as error:
            say(f"{error}. {USAGE}")
        except ValueError as error:
            say(str(error))

    @staticmethod
    def _log(display: Display, key: str, value: Any) -> None:
        if key == "faults":
            return
        if key == "booting":
            text = "is booting" if value else "is no longer booting"
        elif key == "unrecorded":
            text = f"was sent {value}, which the download lacks"
        elif key in ("key", "event"):
            text = f"got the {value} key" if key == "key" else f"was told: {value}"
        else:
            shown = ("on" if value else "off") if isinstance(value, bool) else value
            text = f"{key} is now {shown}"
        say(f"Display {display.display_id} {text}")
