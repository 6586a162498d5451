"""What a display holds: its state, its faults and the logs that tests read."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from copy import deepcopy
from typing import Any, ClassVar

from ..faults import DisplayFaults
from ..framing import Reply
from ..timers import Timers
from .values import State

LOG_SIZE = 1000
SETTINGS: dict[str, Any] = {
    "screen": True,
    "source": "HDMI 1",
    "volume": 20,
    "mute": False,
    "backlight": 80,
    "brightness": 50,
    "contrast": 50,
    "sharpness": 50,
    "picture_mode": "standard",
    "sound_mode": "standard",
    "power_on_mode": "last",
    "schedules": {},
}


class Unit:
    """A display's state. It tells its listeners of every change."""

    ids: ClassVar[range] = range(1, 256)
    #: What stands before the five digits of the serial number, if not the series' name.
    serial_prefix: ClassVar[str] = ""
    #: State that a factory reset restores, and state that it leaves alone.
    settings: ClassVar[dict[str, Any]]
    facts: ClassVar[dict[str, Any]]

    def __init__(self, series: str, display_id: int, *, lan: bool) -> None:
        """Start switched on, with factory settings."""
        if display_id not in self.ids:
            raise ValueError(
                f"A {series} ID must be between {self.ids[0]} and {self.ids[-1]}"
            )
        self.series = series
        self.display_id = display_id
        self.lan = lan
        self.keys: deque[str] = deque(maxlen=LOG_SIZE)
        self.events: deque[str] = deque(maxlen=LOG_SIZE)
        self.writes: deque[bytes] = deque(maxlen=LOG_SIZE)
        #: Called with a state's key, or with "key", "event", "booting", "mains",
        #: "network_up" or "faults".
        self.listeners: list[Callable[[str, Any], None]] = []
        self.send: Callable[[Reply], None] | None = None
        name = series.rsplit("_", maxsplit=1)[-1].upper()
        self.state = State(
            power=True,
            signal=True,
            temperature=38,
            serial=f"{self.serial_prefix or f'SIM{name}'}{display_id:05}",
            mac=f"02:00:00:00:{display_id.to_bytes(2).hex(':')}",
            ip_address=f"192.0.2.{min(display_id, 254) or 254}",
            **deepcopy(SETTINGS | self.settings | self.facts),
        )
        self.state.on_change = self._state_changed
        self._timers = Timers()
        self.faults = DisplayFaults()

    @property
    def faults(self) -> DisplayFaults:
        """Return the faults in force."""
        return self._faults

    @faults.setter
    def faults(self, faults: DisplayFaults) -> None:
        self._faults = faults
        faults.on_change = self._faults_changed

    def _faults_changed(self) -> None:
        self._notify("faults", self.faults)

    def _state_changed(self, key: str, value: Any) -> None:
        self._notify(key, value)

    def _notify(self, key: str, value: Any) -> None:
        for listener in tuple(self.listeners):
            listener(key, value)
