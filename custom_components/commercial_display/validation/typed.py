"""Reads what people type. Each reader returns a value or raises InvalidInputError."""

from datetime import time
from ipaddress import IPv4Address, IPv4Interface, IPv6Address, ip_address
import re
from urllib.parse import urlsplit

from ..connection.ports import is_url
from ..driver.errors import InvalidInputError
from ..driver.schedule import WEEKDAYS
from ..driver.values import MAC

MAX_PORT = 65535
MAX_RAW = 256
LONGEST_NAME = 100
_DAY_NAMES = "monday tuesday wednesday thursday friday saturday sunday"
_DAYS = {name: day[:3] for day in _DAY_NAMES.split() for name in (day, day[:3])}
_HOST_NAME = re.compile(r"(?!.{254})(\w[\w-]{0,62}\.)*\w[\w-]{0,62}\.?", re.ASCII)
_FOUR_NUMBERS = re.compile(r"(?:^|(?<=[/@]))[0-9]{1,3}(?:\.[0-9]{1,3}){3}(?=$|[:/?])")
_SEPARATORS = re.compile(r"[\s,;]+")
_TIME = re.compile(
    r"(?P<hour>[0-9]{1,2})([:.](?P<minute>[0-5][0-9])([:.]00)?)?"
    r"(\s*(?P<half>[ap])\.? ?m\.?)?"
)


def words(value: object) -> list[str]:
    """Split a list, or text with commas or spaces."""
    items = value if isinstance(value, list | tuple) else [value]
    return [word for item in items for word in _SEPARATORS.split(str(item)) if word]


def whole_number(value: object, field: str, minimum: int, maximum: int) -> int:
    """Read 7, "7" or 7.0."""
    match = re.fullmatch(r"([+-]?[0-9]{1,9})(\.0*)?", str(value).strip())
    if not match or not minimum <= int(match[1]) <= maximum:
        raise InvalidInputError(
            "invalid_number", field=field, minimum=minimum, maximum=maximum
        )
    return int(match[1])


def name(value: str) -> str:
    """Read a name. Some of it must be visible."""
    text = " ".join(value.split())
    if len(text) > LONGEST_NAME or not any(map(str.isprintable, text.replace(" ", ""))):
        raise InvalidInputError("invalid_name")
    return text


def id_ranges(value: str, maximum: int, minimum: int = 1) -> list[int]:
    """Read "1-9, 12"."""
    ids: set[int] = set()
    text = re.sub(r" ?(-|–|—|\.\.) ?", "-", " ".join(value.split()))
    for word in words(text) or [""]:
        match = re.fullmatch(r"([0-9]{1,4})(?:-([0-9]{1,4}))?", word)
        first, last = sorted(map(int, match.groups(match[1]))) if match else (1, 0)
        if not minimum <= first <= last <= maximum:
            raise InvalidInputError("invalid_ids")
        ids.update(range(first, last + 1))
    return sorted(ids)


def without_padding(text: str) -> str:
    """Write 192.168.001.020, as a display's menu shows it, as 192.168.1.20.

    The system would take a leading zero for octal, and reach another host.
    """
    return _FOUR_NUMBERS.sub(
        lambda found: ".".join(str(int(part)) for part in found[0].split(".")),
        text,
        count=1,
    )


def host_and_port(value: str) -> tuple[str, int | None]:
    """Read a name, an address, host:port or a URL. IPv6 comes back in brackets."""
    text = without_padding(value.strip())
    try:
        if text.count(":") > 1 and not is_url(text) and "[" not in text:
            return f"[{IPv6Address(text)}]", None
        url = urlsplit(text if is_url(text) else f"//{text}")
        host = url.hostname or ""
        if ":" in host:
            host = f"[{IPv6Address(host)}]"
        elif re.fullmatch(r"[0-9.]+", host):
            ip_address(host)
        elif not _HOST_NAME.fullmatch(host):
            raise InvalidInputError("invalid_host")
        if url.port == 0:
            raise InvalidInputError("invalid_host")
    except ValueError:
        raise InvalidInputError("invalid_host") from None
    return host, url.port


def device(value: str) -> str:
    """Read a path or a URL. A bare host:port is a serial bridge."""
    text = value.strip()
    if text.startswith("/") and not is_url(text) and text.isprintable():
        return text
    try:
        host, port = host_and_port(text)
    except InvalidInputError:
        raise InvalidInputError("port_invalid") from None
    scheme, _, rest = without_padding(text).partition("://")
    if rest:
        if port is None and scheme.lower() in {"socket", "tcp", "rfc2217"}:
            raise InvalidInputError("port_invalid")
        return f"{scheme.lower()}://{rest}"
    if port is None:
        raise InvalidInputError("port_invalid")
    return f"socket://{host}:{port}"


def mac(value: str) -> str:
    """Read twelve hex digits, with colons, dashes, dots, spaces or nothing."""
    digits = re.sub(r"[\s:.-]", "", value)
    if re.fullmatch(r"[0-9A-Fa-f]{12}", digits) and (
        address := MAC.decode(bytes.fromhex(digits))
    ):
        return str(address)
    raise InvalidInputError("invalid_mac")


def ipv4(value: object, field: str = "") -> IPv4Address:
    """Read an IPv4 address."""
    try:
        return IPv4Address(without_padding(str(value).strip()))
    except ValueError:
        raise InvalidInputError("invalid_address", field=field) from None


def interface(address: IPv4Address, mask: object) -> IPv4Interface:
    """Read a subnet mask: 255.255.255.0, 24 or /24."""
    text = without_padding(str(mask).strip().removeprefix("/"))
    try:
        result = IPv4Interface(f"{address}/{text}")
    except ValueError:
        raise InvalidInputError("invalid_mask") from None
    # The library also takes 0.0.0.255, which is more likely a slip.
    if not result.network.prefixlen or ("." in text and text != str(result.netmask)):
        raise InvalidInputError("invalid_mask")
    return result


def hex_bytes(value: object) -> bytes:
    """Read hex pairs, run together or apart, with or without 0x."""
    # YAML has already turned an unquoted 0x10 or 0110 into some other number.
    items = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) for item in items):
        raise InvalidInputError("invalid_hex")
    pairs = []
    for word in words([re.sub("(?i)0x", " 0x", str(item)) for item in items]) or [""]:
        match = re.fullmatch(r"0x([0-9a-f])|(?:0x)?((?:[0-9a-f]{2})+)", word.lower())
        if not match:
            raise InvalidInputError("invalid_hex")
        pairs.append(match[2] or f"0{match[1]}")
    if len(data := bytes.fromhex("".join(pairs))) > MAX_RAW:
        raise InvalidInputError("raw_too_long", maximum=MAX_RAW)
    return data


def time_of_day(value: object, field: str) -> time:
    """Read 8:30, 08:30:00, 8.30, 8:30 AM or 8 pm. Displays store no seconds.

    YAML turns an unquoted 8.30 into 8.3, which still says what was typed. It turns
    20:00 into 1200, which could have been typed for noon, so a whole number is refused.
    """
    if isinstance(value, float) and round(value, 2) == value:
        value = f"{value:.2f}"
    if match := _TIME.fullmatch(str(value).strip().lower()):
        hour, minute = int(match["hour"]), int(match["minute"] or 0)
        if match["half"] and 1 <= hour <= 12:
            return time(hour % 12 + (12 if match["half"] == "p" else 0), minute)
        if not match["half"] and match["minute"] and hour <= 23:
            return time(hour, minute)
    raise InvalidInputError("invalid_time", field=field)


def weekdays(value: object) -> tuple[str, ...]:
    """Read days such as "mon" or "Monday", and return them in order."""
    days = {_DAYS.get(word.lower()) for word in words(value)}
    if not days or None in days:
        raise InvalidInputError("invalid_weekdays", options=", ".join(WEEKDAYS))
    return tuple(day for day in WEEKDAYS if day in days)
