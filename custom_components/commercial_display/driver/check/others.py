"""Notices commands that are not the check's own, such as an automation's.

They are carried out as ever. But what the owner then sees says nothing about the
check's command, so the step fails, and nothing false is stored. Nor does the check put
back what they have changed, because the latest command wins.
"""

from collections.abc import Callable

from ..errors import DisplayError


class DisturbedError(DisplayError):
    """Something else has changed what a step was trying."""

    def __init__(self) -> None:
        super().__init__("check_disturbed")


class OtherCommands:
    """Watches a count of the commands that would spoil one step."""

    def __init__(self, count: Callable[[], int]) -> None:
        self._count = count
        self._expected = count()

    def watch(self) -> None:
        """Count from now."""
        self._expected = self._count()

    def allow(self, own: int) -> None:
        """Go on counting, apart from this many of the check's own."""
        self._expected += own

    @property
    def came(self) -> bool:
        """Tell whether any have come."""
        return self._count() > self._expected

    def require_none(self) -> None:
        """Raise if any have come."""
        if self.came:
            raise DisturbedError
