"""What LG and NEC share: numbers written in hex, and spells of being busy.

A request's data reaches a command as bytes. A reply's data is the text on the wire.
"""

from __future__ import annotations

from collections.abc import Callable
import math
from typing import Any, ClassVar

from ..framing import Reply, Request
from ..timers import now
from .base import Command, Display
from .values import Choice, Range, UnknownCommandError


class BusyError(ValueError):
    """A request that came while the display was starting, stopping or switching."""


class HexDisplay(Display):
    """A display that turns requests down while it is busy."""

    refuses_in_standby = True
    #: How many digits a number has, and whether they are in upper case.
    digits: ClassVar[int]
    upper_case: ClassVar[bool]
    _power_changed_at = _asked_at = -math.inf

    @property
    def answers_broadcasts(self) -> bool:
        """Tell whether this display answers a broadcast, under its own ID."""
        return bool(self.state["answers_broadcasts"])

    @property
    def busy(self) -> bool:
        """Tell whether the display can't take a request now."""
        faults, moment = self.faults, now()
        return (
            self.booting
            or moment - self._power_changed_at < faults.busy_after_power
            or moment - self._switched_at < faults.busy_after_source
            or moment - self._asked_at < faults.busy_after_request
        )

    def cased(self, text: bytes) -> bytes:
        """Put hex digits in the case that this unit writes."""
        is_upper = self.upper_case != self.faults.other_hex_case
        return text.upper() if is_upper else text.lower()

    def hex(self, data: bytes) -> bytes:
        """Write each byte as two digits."""
        return self.cased(data.hex().encode())

    def pack(self, code: int, values: Range | Choice | None = None) -> bytes:
        """Write a number."""
        return self.cased(b"%0*x" % (self.digits, code))

    def other_value(self, data: bytes) -> bytes:
        """Return data that differs in its last digit."""
        return data[:-1] + (b"0" if data.endswith(b"1") else b"1")

    def report_source(self, documented: Callable[[str], int]) -> bytes:
        """Report the source. One with a code of this unit's own reports that code."""
        own_codes = self.faults.select_source_codes
        code = self.source_code(
            lambda name: own_codes.get(name) or bytes([documented(name)]),
            self.faults.query_source_codes,
        )
        return self.pack(int.from_bytes(code))

    def handle(self, request: Request) -> Reply | None:
        """Act on a request, and note when the display was last free to take one."""
        was_busy = self.busy
        reply = super().handle(request)
        if not was_busy:
            self._asked_at = now()
        return reply

    def validate(self, request: Request) -> None:
        """Turn everything down while the display is busy."""
        if self.busy:
            raise BusyError

    def reports(self, *names: str) -> list[Reply]:
        """Return the replies to those of the named queries that this model has."""
        known = {one.name for one in self.queries.values() if self._has(one)}
        names = tuple(name for name in names or self.reported if name in known)
        return super().reports(*names) if names else []

    def _has(self, command: Command) -> bool:
        """Tell whether this variant has a command that is in its series' table."""
        return not (self.faults.no_sound and command.name in ("volume", "mute"))

    def _run(
        self, request: Request, command: Command | None, *, query: bool
    ) -> Reply | None:
        if command and not self._has(command):
            raise UnknownCommandError
        return super()._run(request, command, query=query)

    def _hears(self, request: Request, command: Command | None, *, query: bool) -> bool:
        if not request.intact or (self.faults.silent_when_busy and self.busy):
            return False
        if self.booting:
            linked = self.network_up or not self.lan
            return linked and not self.faults.silent_in_standby
        return super()._hears(request, command, query=query)

    def _boot(self, delay: float = 0.0, then: Reply | None = None) -> None:
        """Wait out the power-on delay at every start, not only after a power cut."""
        super()._boot(self.state["power_on_delay"], then)

    def _state_changed(self, key: str, value: Any) -> None:
        if key == "power" and self.faults.busy_after_power:
            self._power_changed_at = now()
        super()._state_changed(key, value)
