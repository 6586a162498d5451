"""How displays find and take apart the requests in a stream of bytes."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
import math
from operator import xor
import re
from typing import NamedTuple

#: The length byte of Hisense's short frame, which has its ID first and no checksum.
SHORT_FRAME = 4
#: Samsung commands whose first data byte is a sub-command.
MDC_FAMILIES = b"\x1b\xc6\xc7\xfe"
#: An NEC's address is this byte plus its ID. Its groups and "all" lie below.
NEC_ADDRESS = 0x40


class Request(NamedTuple):
    """A frame from the host."""

    frame: bytes
    display_id: int
    command: bytes
    data: bytes
    intact: bool = True


class Reply(NamedTuple):
    """An answer, before it is framed."""

    command: bytes
    data: bytes
    is_query: bool = False


class Framing(NamedTuple):
    """A wire format: what a whole request looks like, and how to read one."""

    pattern: re.Pattern[bytes]
    parse: Callable[[bytes], Request | None]
    #: Whether a display collects bytes until a CR, however long that takes.
    reads_lines: bool = False
    #: A byte that makes a display count off a whole frame, whatever follows it.
    opener: re.Pattern[bytes] | None = None
    #: The seconds of silence after which a display gives up on an unfinished frame.
    timeout: float = 1.0
    #: On a display that reads lines: the junk that spoils one, and for how long.
    spoiler: re.Pattern[bytes] = re.compile(rb".", re.DOTALL)
    spoils_for: float = math.inf


def checksum(data: bytes) -> int:
    """XOR the bytes together."""
    return reduce(xor, data, 0)


def byte_sum(data: bytes) -> int:
    """Add the bytes up, modulo 256."""
    return sum(data) % 256


def _counted(sizes: range, *, more: int = 0) -> bytes:
    """Match a length byte and as many bytes as it counts, or that many more."""
    choices = (rb"\x%02x.{%d}" % (size, size + more) for size in sizes)
    return b"(?:%b)" % b"|".join(choices)


def _parse_ddff(frame: bytes) -> Request | None:
    if frame[3] == SHORT_FRAME:
        return Request(frame, frame[2], frame[4:6], frame[6:8])
    if checksum(frame[2:-2]):
        return None
    return Request(frame, frame[8], frame[4:8], frame[9:-3])


def _parse_hex_text(frame: bytes) -> Request | None:
    binary = bytes.fromhex(frame.decode())
    request = _parse_ddff(binary) if DDFF.pattern.fullmatch(binary) else None
    return request._replace(frame=frame) if request else None


def _parse_a6(frame: bytes) -> Request:
    intact = frame[6] == 1 and not checksum(frame)
    return Request(frame, frame[1], frame[7:8], frame[8:-1], intact)


def _parse_mdc(frame: bytes) -> Request | None:
    if byte_sum(frame[1:-1]) != frame[-1]:
        return None
    command, data = frame[1:2], frame[4:-1]
    if command in MDC_FAMILIES:
        command, data = command + data[:1], data[1:]
    return Request(frame, frame[2], command, data)


def _parse_size_first(frame: bytes) -> Request:
    """Read a frame that has a group byte. A short one is left with no command."""
    body = frame[3:-1]
    return Request(frame, frame[1], body[:1], body[1:], not checksum(frame))


def _parse_panel(frame: bytes) -> Request:
    return Request(frame, int(frame[1:3]), frame[3:5], frame[5:-1])


def _parse_lg(frame: bytes) -> Request:
    """Read the data as bytes. A sub-command goes with the two letters."""
    command, set_id, *words = frame.split()
    data = b"".join(int(word, 16).to_bytes((len(word) + 1) // 2) for word in words)
    is_time_sync = command == b"fa" and len(data) == 2 and not data[0]
    if command in (b"sn", b"sv") or is_time_sync:
        command, data = command + data[:1], data[1:]
    return Request(frame, int(set_id, 16), command, data)


def _parse_nec(frame: bytes) -> Request | None:
    """Read the type letter and the code as the command, and the rest as bytes."""
    message = frame[8:-3].upper()
    if checksum(frame[1:-1]) or int(frame[5:7], 16) != len(message) + 2:
        return None
    size = 6 if message.startswith(b"C203D6") else 4
    try:
        data = bytes.fromhex(message[size:].decode())
    except ValueError:
        size, data = len(message), b""
    return Request(frame, frame[2] - NEC_ADDRESS, frame[4:5] + message[:size], data)


DDFF = Framing(
    re.compile(
        rb"\xdd\xff(?:\x00%b|.\x04\xa1.{3})\xbb\xcc" % _counted(range(6, 64)), re.DOTALL
    ),
    _parse_ddff,
)
HEX_UNSPACED = Framing(
    re.compile(
        rb"DDFF00(?:%b)BBCC"
        % b"|".join(b"%02X[0-9A-F]{%d}" % (size, 2 * size) for size in range(6, 64))
    ),
    _parse_hex_text,
)
HEX_TEXT = Framing(re.compile(rb"DD FF(?: [0-9A-F]{2})+ ?\r\n\n"), _parse_hex_text)
A6 = Framing(
    re.compile(rb"\xa6.\x00\x00\x00%b" % _counted(range(3, 40)), re.DOTALL),
    _parse_a6,
)
MDC = Framing(
    re.compile(rb"\xaa..%b" % _counted(range(256), more=1), re.DOTALL),
    _parse_mdc,
    opener=re.compile(rb"\xaa"),
)
# Philips frames have no start marker, so any byte that could be a size opens one.
# A host may repeat a request after 500 ms, so a display gives up sooner than that.
SIZE_FIRST = Framing(
    re.compile(_counted(range(0x03, 0x29), more=-1), re.DOTALL),
    _parse_size_first,
    opener=re.compile(rb"[\x03-\x28]"),
    timeout=0.4,
)
# BenQ, ViewSonic and Lumien frames are so alike that each panel refuses the others',
# rather than ignoring them. Binary payloads can hold a CR, so they are matched by size.
PANEL = Framing(
    re.compile(
        rb"[0-O]\d\d(?:g\x20.{15}|[sg][\xe0\xe1].{9}|[SG]G.{15}|gq.\0{4}"
        rb"|[sgSGAa].[ -~]{3,8})\r",
        re.DOTALL,
    ),
    _parse_panel,
    reads_lines=True,
)
LG = Framing(
    re.compile(rb"[a-z]{2} [0-9a-fA-F]{2,4}(?: [0-9a-fA-F]{2,12})+\r"),
    _parse_lg,
    reads_lines=True,
)
# The checksum can be any byte. A stray 01 opens a frame that is given up after 10 s.
NEC = Framing(
    re.compile(rb"\x010.0[ACE][0-9A-Fa-f]{2}\x02[^\x01\x03]*\x03.\r", re.DOTALL),
    _parse_nec,
    reads_lines=True,
    spoiler=re.compile(rb"\x01"),
    spoils_for=10.0,
)
