"""Applies line faults to an exchange."""

from __future__ import annotations

from itertools import cycle
from random import Random
from typing import NamedTuple

from .displays import Display
from .faults import LineFaults
from .framing import Reply


class Burst(NamedTuple):
    """Bytes that leave for the host together, and how they travel."""

    data: bytes
    frames: tuple[bytes, ...] = ()
    delay: float = 0.0
    held: bool = False
    chunk_size: int = 0
    chunk_gap: float = 0.0


class Noise:
    """Decides which faults of a bus and its displays strike."""

    def __init__(self, rng: Random) -> None:
        """Draw from the given generator."""
        self._rng = rng
        # Noise doesn't repeat, so the damage varies. Bit 6 makes any digit a letter.
        self._flips = cycle(range(0x40, 0x80))

    def loses(self, *layers: LineFaults, broadcast: bool) -> bool:
        """Tell whether a request never arrives."""
        return bool(
            any(faults.silent for faults in layers)
            or self._strikes(layers, "drop_requests", "drop_request_rate")
            or (
                broadcast
                and self._strikes(layers, "misses_broadcasts", "miss_broadcast_rate")
            )
        )

    def echoes(self, *layers: LineFaults) -> bool:
        """Tell whether a request comes back to the host."""
        return self._strikes(layers, "echo", "echo_rate") is not None

    def shape(
        self, display: Display, reply: Reply, *layers: LineFaults
    ) -> Burst | None:
        """Turn a reply into what the host gets, if anything."""
        if any(faults.silent for faults in layers) or self._strikes(
            layers, "drop_replies", "drop_reply_rate"
        ):
            return None
        frames = self._frames(display, reply, layers)
        data = b"".join(frames)
        for faults in layers:
            data = faults.stray_before + data + faults.stray_after
            if self._chance(faults.stray_rate):
                data = self._strays() + data + self._strays()
        late = self._strikes(layers, "late_replies", "late_rate")
        held = self._strikes(layers, "hold_replies", "hold_rate")
        burst = Burst(data, frames, late.late_by if late else 0.0, held is not None)
        for faults in layers:
            if faults.split or self._chance(faults.split_rate):
                size = faults.split or self._rng.randint(1, 8)
                return burst._replace(chunk_size=size, chunk_gap=faults.split_gap)
        return burst

    def garbage(self, size: int) -> bytes:
        """Return what a UART reads at the wrong speed."""
        return bytes(self._rng.choices(b"\x00\x80\xe0\xf0\xf8\xfc\xfe\xff", k=size))

    def _frames(
        self, display: Display, reply: Reply, layers: tuple[LineFaults, ...]
    ) -> tuple[bytes, ...]:
        frames = []
        if self._strikes(layers, "reports", "report_rate"):
            frames += [display.encode(report) for report in display.reports()]
        if faults := self._strikes(layers, "foreign_replies", "foreign_rate"):
            other = reply
            if reply.is_query and reply.data:
                other = reply._replace(data=display.other_value(reply.data))
            frames.append(display.encode(other, faults.other_id))
        wrong = self._strikes(layers, "wrong_id_replies", "wrong_id_rate")
        corrupt = self._strikes(layers, "corrupt_replies", "corrupt_rate")
        flip = next(self._flips) if corrupt else 0
        frames.append(display.encode(reply, wrong.other_id if wrong else None, flip))
        return tuple(frames)

    def _strikes(
        self, layers: tuple[LineFaults, ...], switch: str, rate: str
    ) -> LineFaults | None:
        """Return the layer whose flag, count or rate strikes, using up a count."""
        for faults in layers:
            if left := getattr(faults, switch):
                if left is not True:
                    setattr(faults, switch, left - 1)
                return faults
            if self._chance(getattr(faults, rate)):
                return faults
        return None

    def _chance(self, rate: float) -> bool:
        return rate > 0 and self._rng.random() < rate

    def _strays(self) -> bytes:
        return self._rng.randbytes(self._rng.randint(0, 4))
