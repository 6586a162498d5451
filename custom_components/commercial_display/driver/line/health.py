"""Judges a line by what comes back on it."""

from collections.abc import Callable
from math import inf

MAX_MISSES = 2
"""After this many expected replies bring no byte at all, a socket is replaced."""
MAX_SILENCE = 20.0
"""Where no reply was expected, it is replaced after this many seconds of silence."""
MAX_NOISE = 4
"""After this many requests get only noise, the line counts as garbled."""


class Health:
    """Spots a half-open socket, which is only silence, and a wrong baud rate."""

    def __init__(self, now: float, on_change: Callable[[], None]) -> None:
        self.garbled = False
        self._on_change = on_change
        self._heard_at = now
        self._misses = 0
        self._reconnect_at = inf
        self._noise = 0
        self._has_accepted_a_request = False

    def heard(self, now: float) -> None:
        """Note that bytes arrived."""
        self._heard_at = now
        self._misses = 0
        self._reconnect_at = inf

    def silent_for(self, now: float) -> float:
        """Return how long nothing has arrived."""
        return now - self._heard_at

    def answered(self, refused: bool) -> None:
        """Note that a request got its reply.

        Refusals count as noise until something has been accepted, because a display
        of another series may refuse every request.
        """
        self._has_accepted_a_request |= not refused
        self._set_noise(0 if self._has_accepted_a_request else self._noise + 1)

    def cut_short(self, sent_at: float, timeout: float) -> None:
        """Note that the wait for an expected reply was pre-empted.

        Displays can pre-empt each other for ever, so that no wait times out. The time
        that the misses would have taken then counts in their place.
        """
        if self._heard_at <= sent_at:
            self._reconnect_at = min(self._reconnect_at, sent_at + MAX_MISSES * timeout)

    def unanswered(self, now: float, expected: bool, noisy: bool) -> bool:
        """Note that a request got no reply, and tell whether to reconnect."""
        self._set_noise(self._noise + (1 if noisy else -1))
        self._misses += expected
        too_long = now >= min(self._reconnect_at, self._heard_at + MAX_SILENCE)
        reconnect = self._misses >= MAX_MISSES or too_long
        if reconnect:
            self.heard(now)
        return reconnect

    def _set_noise(self, noise: int) -> None:
        self._noise = min(max(noise, 0), MAX_NOISE)
        if self._noise == (0 if self.garbled else MAX_NOISE):
            self.garbled = not self.garbled
            self._on_change()
