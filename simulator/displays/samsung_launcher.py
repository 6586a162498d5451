"""Samsung's URL launcher: which player runs, its address, and the page that shows."""

from __future__ import annotations

from .base import Command, Display
from .commands import read, write
from .values import Range, words

LAUNCHER = "URL Launcher"
PLAY_VIA = words("magicinfo url_launcher magic_iwb")
#: The sources on which one of those three players is running.
PLAYERS = ("MagicInfo", "MagicInfo S", LAUNCHER, "Whiteboard")
ADDRESS_SIZE = Range(0, 200)
SETTINGS = {"play_via": "magicinfo", "launcher_url": ""}


def _get_address(display: Display, _data: bytes) -> bytes:
    address: bytes = display.state["launcher_url"].encode("ascii")
    ADDRESS_SIZE.check(len(address))
    return address


def _set_address(display: Display, data: bytes) -> None:
    ADDRESS_SIZE.check(len(data))
    display.state["launcher_url"] = data.decode("ascii")


#: The sub-commands of C7.
QUERIES = {
    0x81: read("play_via", PLAY_VIA),
    0x82: Command("launcher_url", _get_address),
}
SETTERS = {
    0x81: write("play_via", PLAY_VIA),
    0x82: Command("launcher_url", _set_address),
}


def check_change(display: Display, key: str, value: str) -> None:
    """Refuse a new player while one runs, or a launcher that is not the player."""
    state = display.state
    if key == "play_via" and state["source"] in PLAYERS:
        raise ValueError("A player is running")
    is_player = state["play_via"] == "url_launcher"
    if value == LAUNCHER and display.faults.launcher_needs_play_via and not is_player:
        raise ValueError("Another player is chosen")


def update_page(display: Display, changed: str) -> None:
    """Load the address when the launcher starts, and perhaps when it is rewritten."""
    state = display.state
    reloads = changed == "launcher_url" and not display.faults.launcher_keeps_page
    if reloads or changed in ("power", "source", "play_via"):
        runs = (state["source"], state["play_via"]) == (LAUNCHER, "url_launcher")
        state["page"] = (
            state["launcher_url"] or None if runs and state["power"] else None
        )
