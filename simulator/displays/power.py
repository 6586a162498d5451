"""A display's power: mains, standby, booting and shutting down."""

from __future__ import annotations

import math
from typing import Any

from ..framing import Reply
from ..timers import now
from .unit import Unit


class PoweredUnit(Unit):
    """A unit that takes time to start and to stop."""

    def __init__(
        self, series: str, display_id: int, *, lan: bool, boot_time: float
    ) -> None:
        """Start plugged in and fully booted."""
        self.boot_time = boot_time
        self.booting = False
        self._mains = True
        self._was_on = True
        self._network_woken = False
        #: Whether the display has been in standby ever since the mains came back.
        self._cold_standby = False
        self._after_boot: Reply | None = None
        self._booted_at = -math.inf
        super().__init__(series, display_id, lan=lan)

    @property
    def shutting_down(self) -> bool:
        """Tell whether the display was told to switch off, and still says it is on."""
        return "shutdown" in self._timers

    @property
    def running(self) -> bool:
        """Tell whether the display is on and has booted."""
        return self._mains and self.state["power"] and not self.booting

    @property
    def network_up(self) -> bool:
        """Tell whether the display's own port takes connections."""
        if "port_gone" in self._timers:
            return False
        stays_up = (
            self.faults.lan_alive_in_standby
            or self._keeps_network_in_standby
            or "port_lingers" in self._timers
        )
        return self.running or (self._mains and (stays_up or self._network_woken))

    @property
    def _keeps_network_in_standby(self) -> bool:
        """Tell whether a menu setting keeps the network port open."""
        return False

    @property
    def _takes_magic_packets(self) -> bool:
        return bool(self.state.get("wake_on_lan", True))

    @property
    def _awake_in_standby(self) -> bool:
        return self._mains and not self.booting and (self.network_up or not self.lan)

    @property
    def mains(self) -> bool:
        """Tell whether the display is plugged in."""
        return self._mains

    @mains.setter
    def mains(self, present: bool) -> None:
        if present == self._mains:
            return
        self._mains = present
        mode = self.state["power_on_mode"]
        if not present:
            self._was_on = self.state["power"]
            self._network_woken = False
            self._cold_standby = True
            self._timers.cancel("port_lingers")
            self.state["power"] = False
        elif mode == "on" or (mode == "last" and self._was_on):
            self._boot(self.state.get("power_on_delay", 0))
        self._notify("mains", present)

    def wake(self, then: Reply | None = None) -> None:
        """Leave standby, as by the remote or CEC, and send `then` after booting."""
        if self._mains and not self.state["power"]:
            self._boot(then=then)

    def wake_on_lan(self) -> None:
        """Take a magic packet."""
        if not self._takes_magic_packets or self.faults.ignores_wol:
            return
        if not self.faults.wol_wakes_network_only:
            self.wake()
        elif self._mains and not self.state["power"]:
            self._network_woken = True
            self._notify("event", "wake_network")

    def switch_off(self) -> None:
        """Go to standby, as by a command or the remote."""
        if delay := self.faults.slow_shutdown:
            self._timers.after(delay, self._shut_down, "shutdown")
        else:
            self._shut_down()

    def close(self) -> None:
        """Cancel the timers. A boot or a shutdown under way ends at once."""
        was_shutting_down = self.shutting_down
        self._timers.cancel("shutdown")
        if was_shutting_down:
            self._shut_down()
        self._timers.cancel_all()
        self._set_booting(False)

    def _shut_down(self) -> None:
        self.state["power"] = False

    def _booted_within(self, seconds: float) -> bool:
        return now() - self._booted_at < seconds

    def _boot(self, delay: float = 0.0, then: Reply | None = None) -> None:
        self._after_boot = then
        self._hold_port("port_gone", self.faults.port_gone_after_power_on)
        self._set_booting(True)
        self.state["power"] = True
        duration = self.faults.long_boot or self.boot_time
        self._timers.after(delay + duration, self._booted, "boot")

    def _hold_port(self, name: str, seconds: float) -> None:
        """Keep the network port shut or open for a while, and then tell the port."""
        if seconds and self.lan:
            self._timers.after(
                seconds, lambda: self._notify("network_up", self.network_up), name
            )

    def _booted(self) -> None:
        if self.faults.never_boots:
            return
        self._booted_at = now()
        self._set_booting(False)
        if self._after_boot and self.send:
            self.send(self._after_boot)

    def _set_booting(self, booting: bool) -> None:
        if booting != self.booting:
            self.booting = booting
            self._notify("booting", booting)

    def _faults_changed(self) -> None:
        if self.booting and "boot" not in self._timers:
            self._booted()
        super()._faults_changed()

    def _state_changed(self, key: str, value: Any) -> None:
        if key == "power" and not value:
            self._network_woken = False
            self.close()
            if self._mains:
                self._hold_port("port_lingers", self.faults.answers_after_power_off)
        elif key == "power":
            self._cold_standby = False
        super()._state_changed(key, value)
