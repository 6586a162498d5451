"""What commands do to a display: settings, sources, keys and resets."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from copy import deepcopy
import math
from typing import Any, ClassVar

from ..timers import now
from .power import PoweredUnit
from .unit import SETTINGS
from .values import PERCENT, Range

PICTURE = (
    "brightness",
    "contrast",
    "sharpness",
    "color_temperature",
    "noise_reduction",
    "aspect_ratio",
    "saturation",
    "hue",
    "black_level",
    "gamma",
    "video",
)
SOUND = ("sound_mode", "balance", "eq_120", "eq_500", "eq_1500", "eq_5000", "eq_10000")
RESETS = {
    "picture_reset": (*PICTURE, "picture_mode", "backlight"),
    "sound_reset": SOUND,
    "screen_reset": ("aspect_ratio", "pixel_shift"),
}
VOLUME_KEYS = {"volume_up": 1, "volume_down": -1}
TOGGLE_KEYS = {"mute": "mute", "blank": "screen", "freeze": "freeze"}
OTHER_HDMI = {"HDMI 1": "HDMI 2", "HDMI 2": "HDMI 1"}


class ControlledUnit(PoweredUnit):
    """A unit that acts on commands, whatever bytes they came in."""

    builtin_source: ClassVar[str] = "Android"
    _switched_at = -math.inf

    def change(self, key: str, value: Any) -> None:
        """Store a value that came in a command."""
        if key == "source":
            self._switch_source(value)
        elif key != "screen" or not self.faults.screen_has_no_effect:
            self.state[key] = value

    def select_source(self, data: bytes, documented: Callable[[bytes], str]) -> None:
        """Switch to the source that a request selects."""
        self.change("source", self.selected_source(data, documented))

    def selected_source(self, data: bytes, documented: Callable[[bytes], str]) -> str:
        """Return the source that this unit's codes, or else the guide's, select."""
        own_codes = self.faults.select_source_codes
        source = next((name for name, code in own_codes.items() if code == data), None)
        if source is None:
            source = documented(data)
            if source in own_codes:
                raise ValueError(f"This unit selects {source} by another code")
        if source in self.faults.missing_sources:
            raise ValueError(f"This unit has no {source}")
        return source

    def _switch_source(self, source: str) -> None:
        faults = self.faults
        if (
            source == self.state["source"]
            or faults.ignores_source_switch
            or self._booted_within(faults.ignores_source_after_boot)
        ):
            return
        self.state["source"] = source
        self._switched_at = now()
        if faults.dead_inputs:
            self.state["signal"] = source not in faults.dead_inputs
        if faults.fallback_after:
            self._timers.after(faults.fallback_after, self._fall_back, "fallback")

    def _fall_back(self) -> None:
        if not self.state["signal"]:
            self.state.update(source=self.builtin_source, signal=True)

    def source_code(
        self, documented: Callable[[str], bytes], overrides: Mapping[str, bytes]
    ) -> bytes:
        """Return the code by which this unit reports its source."""
        source = self.state["source"]
        if source in overrides:
            return overrides[source]
        if self.faults.swapped_hdmi:
            source = OTHER_HDMI.get(source, source)
        code = documented(source)
        return self.odd_code(code) if self.faults.odd_source_codes else code

    def odd_code(self, code: bytes) -> bytes:
        """Turn a source code into one that is in no guide."""
        return code[:-1] + bytes([code[-1] + 0x20])

    def step(self, key: str, by: int, limits: Range = PERCENT) -> None:
        """Move a level up or down, as far as its range allows."""
        self.state[key] = min(max(self.state[key] + by, limits.low), limits.high)

    def press(self, key: str) -> None:
        """Take a remote key."""
        self.keys.append(key)
        self._notify("key", key)
        state = self.state
        if key in VOLUME_KEYS:
            self.step("volume", VOLUME_KEYS[key])
        elif key in TOGGLE_KEYS:
            state[TOGGLE_KEYS[key]] = not state[TOGGLE_KEYS[key]]
        elif key == "power":
            self.switch_off()

    def trigger(self, name: str) -> None:
        """Take a one-off command."""
        needs_vga = name == "vga_auto_adjust" and self.faults.vga_adjust_needs_vga
        if needs_vga and self.state["source"] != "VGA":
            raise ValueError("The source is not VGA")
        self.events.append(name)
        self._notify("event", name)
        defaults = SETTINGS | self.settings
        for key in defaults if name == "factory_reset" else RESETS.get(name, ()):
            if key in defaults:
                self.state[key] = deepcopy(defaults[key])
        if name in ("reboot", "factory_reset"):
            self._boot()
        elif name == "open_home":
            self.change("source", self.builtin_source)

    def store_schedule(self, slot: int, schedule: dict[str, Any] | None) -> None:
        """Fill a schedule slot, or empty it."""
        schedules = self.state["schedules"] | {str(slot): schedule}
        self.state["schedules"] = {key: one for key, one in schedules.items() if one}
