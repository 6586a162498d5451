"""Timers on the running loop that can be cancelled together."""

import asyncio
from collections.abc import Callable


def now() -> float:
    """Return the running loop's time."""
    return asyncio.get_running_loop().time()


class Timers:
    """Pending callbacks. Starting a named timer replaces its predecessor."""

    def __init__(self) -> None:
        """Start with nothing scheduled."""
        self._handles: dict[object, asyncio.TimerHandle] = {}

    def __contains__(self, name: str) -> bool:
        """Tell whether the named timer is pending."""
        return name in self._handles

    def at(self, when: float, callback: Callable[[], None], name: str = "") -> None:
        """Run a callback at a loop time."""
        key = name or object()
        self.cancel(key)
        loop = asyncio.get_running_loop()
        self._handles[key] = loop.call_at(when, self._fire, key, callback)

    def after(self, delay: float, callback: Callable[[], None], name: str = "") -> None:
        """Run a callback after a delay."""
        self.at(now() + delay, callback, name)

    def cancel(self, name: object) -> None:
        """Cancel one timer, if it is pending."""
        if handle := self._handles.pop(name, None):
            handle.cancel()

    def cancel_all(self) -> None:
        """Cancel every timer."""
        for name in list(self._handles):
            self.cancel(name)

    def _fire(self, key: object, callback: Callable[[], None]) -> None:
        del self._handles[key]
        callback()
