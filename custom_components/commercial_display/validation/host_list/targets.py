"""Reads the address, range, subnet or host name in a cell."""

from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from ipaddress import IPv4Address, IPv4Interface, ip_address
import re
from unicodedata import normalize

from ...driver.errors import InvalidInputError
from .. import typed

LONGEST = 300
"""No longer cell is taken for a host, which bounds the work on each."""

IPV4 = r"[0-9]{1,3}(?:\.[0-9]{1,3}){3}"
_SPACED_RANGE = re.compile(
    rf"({IPV4}) ?(?:[-\u2010-\u2015\u2212]|\.\.|to) ?(?=[0-9.]++(?:[:,; ]|$))"
)
_SPACED_SUBNET = re.compile(rf"({IPV4}) ?/ ?(?=[0-9]{{1,2}}(?:[:,; ]|$))")
_MANY = re.compile(
    rf"(?P<first>{IPV4})(?:-(?P<last>{IPV4}|[0-9]{{1,3}})|/(?P<mask>[0-9.]+))"
    r"(?::(?P<port>[0-9]+))?"
)
_MISTYPED = re.compile(
    r"(\w+://)?([0-9]+\.[0-9]*\.\w*\.\S*|([0-9]{3}|10)\.[0-9]{1,3}\.[0-9]{1,3})"
)
"""What is meant for an address. A date or a short version number does not match."""
_POSSIBLE = re.compile(r"\w+://[^\s@]+|[\w.:\[\]/-]+", re.ASCII)
_FILE_NAME = re.compile(r"(?i)[^/]*\.(csv|docx?|ods|pdf|tsv|txt|xlsx?)")


class Kind(IntEnum):
    """How sure it is that a cell means a host."""

    WORD = 1
    """A name such as lobby, which may as well be a display's name or a heading."""
    NAME = 2
    """A name with a domain or a port."""
    ADDRESS = 3


@dataclass(frozen=True)
class Target:
    """One host, or several consecutive IPv4 addresses."""

    kind: Kind
    host: str
    """The host, or the first address as it was typed. IPv6 is in brackets."""
    port: int | None = None
    span: range | None = None
    """The addresses of a range or a subnet, as numbers."""
    is_subnet: bool = False
    subnet: Target | None = None
    """The subnet of a host that is written with its mask, as in 192.168.1.20/24."""


def with_tight_ranges(text: str) -> str:
    """Write each range or subnet as one word, and a range with a plain hyphen."""
    return _SPACED_SUBNET.sub(r"\1/", _SPACED_RANGE.sub(r"\1-", text))


def is_mistyped(word: str) -> bool:
    """Tell whether a word that is no target was meant for an address."""
    return len(word) <= LONGEST and bool(_MISTYPED.fullmatch(word))


def read(cell: str) -> Target | None:
    """Return what a whole cell stands for, or None if that is no host."""
    return _read(cell) if 0 < len(cell) <= LONGEST else None


@lru_cache(maxsize=256)
def _read(cell: str) -> Target | None:
    # A spreadsheet marks text with an apostrophe.
    text = with_tight_ranges(normalize("NFKC", cell).removeprefix("'"))
    text = re.sub(r"\.\*$", ".0/24", text)
    if not _POSSIBLE.fullmatch(text) or _FILE_NAME.fullmatch(text):
        return None
    try:
        many = _MANY.fullmatch(text)
        return _several(many) if many else _one(text)
    except ValueError, InvalidInputError:
        return None


def _one(text: str) -> Target | None:
    if "/" in text and "://" not in text:
        return None
    host, port = typed.host_and_port(text)
    if host.startswith("[") or re.fullmatch(IPV4, host):
        _require_unicast(host.strip("[]"))
        return Target(Kind.ADDRESS, host, port)
    # Room numbers such as B.12 are no names, and nor are mistyped addresses.
    if is_mistyped(host) or not re.match(
        r"[0-9-]*[a-z]", host.rstrip(".").split(".")[-1]
    ):
        return None
    return Target(
        Kind.WORD if host == text.lower() and "." not in host else Kind.NAME, host, port
    )


def _several(found: re.Match[str]) -> Target | None:
    port = found["port"] and typed.whole_number(found["port"], "", 1, typed.MAX_PORT)
    first = typed.ipv4(found["first"])
    if found["mask"]:
        mask = typed.without_padding(found["mask"])
        network = IPv4Interface(f"{first}/{mask}").network
        # A subnet's lowest and highest addresses are not hosts.
        edge = int(network.num_addresses > 2)
        span = range(int(network[0]) + edge, int(network[-1]) + 1 - edge)
    else:
        start = "" if "." in found["last"] else f"{str(first).rpartition('.')[0]}."
        span = range(int(first), int(typed.ipv4(start + found["last"])) + 1)
    if not span:
        return None
    if len(span) <= 1 << 16:  # A larger one is refused for its size, which says more.
        for number in (span[0], span[-1]):
            _require_unicast(str(IPv4Address(number)))
    is_subnet = bool(found["mask"]) and len(span) > 1
    several = Target(Kind.ADDRESS, str(first), port or None, span, is_subnet)
    if is_subnet and first != network[0] and int(first) in span:
        return Target(Kind.ADDRESS, several.host, several.port, subnet=several)
    return several


def _require_unicast(text: str) -> None:
    """Refuse what no display can have, such as a subnet mask."""
    address = ip_address(text)
    if (
        address.is_unspecified
        or address.is_multicast
        or (address.version == 4 and address.is_reserved)
    ):
        raise ValueError(text)
