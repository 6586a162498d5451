"""Values as people know them, to and from the bytes of a payload.

Decoding reads the documented bytes, ignores any more, and gives None for
anything it can't vouch for.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from ipaddress import IPv4Address
import re
from typing import Any

from .errors import InvalidInputError

_NUMBER = re.compile(rb" *[+-]?[0-9]+ *")


@dataclass(frozen=True)
class Wire:
    """How a whole number is written."""

    size: int
    pack: Callable[[int], bytes]
    unpack: Callable[[bytes], int | None]

    def read(self, data: bytes) -> int | None:
        """Return the number that starts the data."""
        return self.unpack(data[: self.size]) if len(data) >= self.size else None


def binary(size: int, signed: bool = False) -> Wire:
    """Write numbers big-endian."""
    return Wire(
        size,
        lambda number: number.to_bytes(size, signed=signed),
        lambda data: int.from_bytes(data, signed=signed),
    )


def digits(size: int, sign: str = "") -> Wire:
    """Write numbers as decimal text."""
    return Wire(
        size,
        lambda number: f"{number:{sign}0{size}d}".encode(),
        lambda data: int(data) if _NUMBER.fullmatch(data) else None,
    )


def followed_by(rest: str) -> Wire:
    """Write a number as one byte, and then these bytes, which are given in hex."""
    return Wire(1, lambda number: bytes([number]) + bytes.fromhex(rest), int.from_bytes)


BYTE = binary(1)
WORD = binary(2)
DIGITS = digits(3)


class Value:
    """A kind of value. Kinds that can only be read leave `encode` alone."""

    def encode(self, value: Any) -> bytes:
        """Return the payload for a value, or raise InvalidInputError."""
        raise NotImplementedError

    def spare_payloads(self, value: Any) -> list[bytes]:
        """Return what to send in turn to a display that refuses a value's payload."""
        return []

    def decode(self, data: bytes) -> Any:
        """Return the value in a payload, or None."""
        raise NotImplementedError


@dataclass(frozen=True)
class Range(Value):
    """A whole number. On the wire it is (value + offset) / step, after a prefix."""

    minimum: int
    maximum: int
    wire: Wire = BYTE
    step: int = 1
    offset: int = 0
    prefix: bytes = b""
    gap: int | None = None
    """A value inside the range that the display doesn't take."""

    def encode(self, value: Any) -> bytes:
        """Return the payload for a number."""
        if not self.minimum <= value <= self.maximum:
            raise InvalidInputError(
                "out_of_range", value=value, minimum=self.minimum, maximum=self.maximum
            )
        if value % self.step:
            raise InvalidInputError("not_a_step", value=value, step=self.step)
        if value == self.gap:
            raise InvalidInputError("value_not_taken", value=self.gap)
        return self.prefix + self.wire.pack((int(value) + self.offset) // self.step)

    def decode(self, data: bytes) -> int | None:
        """Return the number in a payload."""
        number = self.wire.read(data[len(self.prefix) :])
        if number is None or not data.startswith(self.prefix):
            return None
        value = number * self.step - self.offset
        return value if self.minimum <= value <= self.maximum else None


@dataclass(frozen=True)
class Choice(Value):
    """One of several names."""

    options: Mapping[str, int]
    wire: Wire = BYTE
    also: Mapping[int, str] = field(default_factory=dict)
    """Codes that are read but never sent."""
    spares: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """The codes that an option has on some units. They are tried after a refusal."""

    def encode(self, value: Any) -> bytes:
        """Return the payload for a name."""
        if value not in self.options:
            raise InvalidInputError(
                "unknown_option", value=value, options=", ".join(self.options)
            )
        return self.wire.pack(self.options[value])

    def spare_payloads(self, value: Any) -> list[bytes]:
        """Return the payloads for an option's other codes."""
        codes = self.spares.get(value, ())
        return [self.wire.pack(code) for code in codes if code != self.options[value]]

    def decode(self, data: bytes) -> str | None:
        """Return the name in a payload."""
        names = {code: name for name, code in self.options.items()} | dict(self.also)
        code = self.wire.read(data)
        return None if code is None else names.get(code)


def numbered(names: str, wire: Wire = BYTE, start: int = 0) -> Choice:
    """Return a choice whose codes count up."""
    return Choice({name: code for code, name in enumerate(names.split(), start)}, wire)


@dataclass(frozen=True)
class Toggle(Value):
    """On or off."""

    on: int = 1
    off: int = 0
    wire: Wire = BYTE
    also_on: int | None = None

    def encode(self, value: Any) -> bytes:
        """Return the payload for a state."""
        return self.wire.pack(self.on if value else self.off)

    def decode(self, data: bytes) -> bool | None:
        """Return the state in a payload."""
        if (code := self.wire.read(data)) is None:
            return None
        return {self.also_on: True, self.on: True, self.off: False}.get(code)


@dataclass(frozen=True)
class Color(Value):
    """A light: False while it is dark, or else its red, green and blue in hex.

    On the wire, a byte for on comes before the three levels.
    """

    dims: bool = True
    """A level may be more than just off or full."""

    def nearest(self, levels: Sequence[int]) -> str:
        """Return the value that comes closest to some levels, of which one is lit."""
        if not self.dims:
            levels = [0xFF if each * 2 > max(levels) else 0 for each in levels]
        return bytes(levels).hex()

    def encode(self, value: Any) -> bytes:
        """Return the payload. Off is one byte, so that a group keeps the levels."""
        if not value:
            return b"\x00"
        return b"\x01" + bytes.fromhex(self.nearest(bytes.fromhex(value)))

    def decode(self, data: bytes) -> str | bool | None:
        """Return the light in a payload."""
        if len(data) < 4 or data[0] > 1:
            return None
        return data[1:4].hex() if data[0] and any(data[1:4]) else False


class Raw(Value):
    """Bytes that are sent as they are."""

    def encode(self, value: Any) -> bytes:
        """Return the payload."""
        return bytes(value)


@dataclass(frozen=True)
class Reading(Value):
    """A value that can only be read."""

    parse: Callable[[bytes], Any]

    def decode(self, data: bytes) -> Any:
        """Return the value in a payload."""
        try:
            return self.parse(data)
        except ValueError:
            return None


def text(size: int | None = None) -> Reading:
    """Read padded text, and keep what is printable."""

    def parse(data: bytes) -> str | None:
        letters = data[:size].lstrip(b"\0").partition(b"\0")[0].decode(errors="ignore")
        return "".join(filter(str.isprintable, letters)).strip() or None

    return Reading(parse)


def hexadecimal(size: int) -> Reading:
    """Read a code that has no meaning of its own."""
    return Reading(lambda data: data[:size].hex(" ").upper() or None)


def _mac(data: bytes) -> str | None:
    """Return a MAC only if one network card could have it."""
    mac = data[:6]
    return mac.hex(":") if len(mac) == 6 and any(mac) and not mac[0] & 1 else None


def _written_mac(data: bytes) -> str | None:
    return _mac(bytes.fromhex(re.sub(r"[:. -]", "", text().decode(data) or "")))


def _date(data: bytes) -> str:
    year, month, day = data[:3]
    return date(2000 + year, month, day).isoformat()


def _clock(data: bytes) -> datetime | None:
    """Read minute, year, month, day, hour and minute again, in case it turned."""
    fields = data.split(b"\r")
    if any(Range(0, 99, DIGITS).decode(n) is None for n in fields):
        return None
    first, year, month, day, hour, minute = (int(n[:3]) for n in fields)
    if first != minute:
        return None
    return datetime(2000 + year, month, day, hour, minute)  # noqa: DTZ001 - has no zone


MAC = Reading(_mac)
WRITTEN_MAC = Reading(_written_mac)
IPV4 = Reading(lambda data: str(IPv4Address(data[:4])))
DATE = Reading(_date)
CLOCK = Reading(_clock)
