"""Conversions between a display's state and the numbers on the wire."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
SUNDAY_FIRST = ("sun", *WEEKDAYS[:6])


class TooHighError(ValueError):
    """A value above its range."""


class TooLowError(ValueError):
    """A value below its range."""


class ParseError(ValueError):
    """A request with a wrong size."""


class DamagedFrameError(ParseError):
    """A request with a wrong checksum."""


class UnknownCommandError(ValueError):
    """A command that the firmware doesn't have."""


def sized(data: bytes, *sizes: int) -> bytes:
    """Return a request's data if it has one of these sizes."""
    if len(data) not in sizes:
        raise ParseError(f"{len(data)} data bytes don't fit this command")
    return data


@dataclass(frozen=True)
class Range:
    """A number, which travels with an offset added."""

    low: int
    high: int
    offset: int = 0

    def decode(self, code: int) -> int:
        """Return the value of a code."""
        return self.check(code - self.offset)

    def encode(self, value: int) -> int:
        """Return the code of a value."""
        return value + self.offset

    def check(self, value: int) -> int:
        """Return the value if it is in range."""
        if not self.low <= value <= self.high:
            error = TooHighError if value > self.high else TooLowError
            raise error(f"{value} is not between {self.low} and {self.high}")
        return value


@dataclass(frozen=True)
class SignedRange(Range):
    """A number that travels as one byte in two's complement."""

    def decode(self, code: int) -> int:
        """Return the value of a code."""
        return self.check(code - 256 if code > 127 else code)

    def encode(self, value: int) -> int:
        """Return the code of a value."""
        return value % 256


@dataclass(frozen=True)
class Hundreds(Range):
    """A number that travels in steps of 100, with an offset added."""

    def decode(self, code: int) -> int:
        """Return the value of a code."""
        return self.check((code - self.offset) * 100)

    def encode(self, value: int) -> int:
        """Return the code of a value."""
        return value // 100 + self.offset


@dataclass(frozen=True)
class Choice:
    """One of several values, each with its code."""

    codes: Mapping[Any, int]

    def decode(self, code: int) -> Any:
        """Return the value of a code."""
        for value, candidate in self.codes.items():
            if candidate == code:
                return value
        raise ValueError(f"Unknown code {code}")

    def encode(self, value: Any) -> int:
        """Return the code of a value. An unlisted number is its own code."""
        if isinstance(value, int) and value not in self.codes:
            return value
        return self.codes[self.check(value)]

    def check(self, value: Any) -> Any:
        """Return the value if it is listed."""
        if value not in self.codes:
            raise ValueError(f"{value} is not one of {', '.join(map(str, self.codes))}")
        return value


def words(text: str, **others: int) -> Choice:
    """Number the words from 0, and add choices with codes of their own."""
    return Choice({word: code for code, word in enumerate(text.split())} | others)


def numbers(*values: int) -> Choice:
    """Allow only these numbers."""
    return Choice({value: value for value in values})


PERCENT = Range(0, 100)
BYTE = Range(0, 255)
SLOT = Range(1, 7)
ON_IS_1 = Choice({False: 0, True: 1})
ON_IS_0 = Choice({True: 0, False: 1})


def time_text(hour: int, minute: int) -> str:
    """Return a valid time of day as HH:MM."""
    return f"{Range(0, 23).check(hour):02}:{Range(0, 59).check(minute):02}"


def time_bytes(text: str | None, offset: int = 0) -> bytes:
    """Return the hour and minute of HH:MM, or zeros for no time."""
    return bytes(int(part) + offset for part in text.split(":")) if text else bytes(2)


def days_of(mask: int, order: tuple[str, ...]) -> list[str]:
    """Name the days in a mask whose bits are in the given order."""
    return [day for day in WEEKDAYS if mask >> order.index(day) & 1]


def mask_of(days: list[str], order: tuple[str, ...]) -> int:
    """Return the mask of the named days."""
    return sum(1 << order.index(day) for day in days)


def mac_bytes(mac: str) -> bytes:
    """Return the six bytes of a MAC written with colons."""
    return bytes.fromhex(mac.replace(":", ""))


class State(dict[str, Any]):
    """A dict that tells its display of each change, whoever makes it."""

    on_change: Callable[[str, Any], None] | None = None

    def __setitem__(self, key: str, value: Any) -> None:
        """Store a value."""
        changed = key not in self or self[key] != value
        super().__setitem__(key, value)
        if changed and self.on_change:
            self.on_change(key, value)

    def update(self, *args: Any, **kwargs: Any) -> None:
        """Store several values."""
        for key, value in dict(*args, **kwargs).items():
            self[key] = value
