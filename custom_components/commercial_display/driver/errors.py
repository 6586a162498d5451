"""What can go wrong, as a translation key and its placeholders."""

UNSUPPORTED = "refused_unsupported"
"""The reason of a refusal that can't mean that the display is busy."""


class DisplayError(Exception):
    """A command or a query failed."""

    def __init__(self, key: str, **placeholders: object) -> None:
        super().__init__(key)
        self.key = key
        self.placeholders = {name: str(value) for name, value in placeholders.items()}


class InvalidInputError(DisplayError):
    """The caller asked for something impossible. Nothing was sent."""


class PortError(DisplayError):
    """The port won't open. Nothing was sent."""


class NoReplyError(DisplayError):
    """A request went out and nothing usable came back. It may have taken effect."""

    def __init__(self) -> None:
        super().__init__("no_reply")


class RefusedError(DisplayError):
    """The display is alive and said no. `reason` is the key of a text that says why."""

    def __init__(self, reason: str | None = None) -> None:
        super().__init__("refused")
        self.reason = reason

    def suggest(self, reason: str) -> None:
        """Give a likely reason, unless the display has named a definite one."""
        if self.reason in (None, "refused_cancelled"):
            self.reason = reason


class BusyError(RefusedError):
    """The display is busy, or lacks the command. That says nothing of its power."""

    def __init__(self) -> None:
        super().__init__("refused_busy")
