"""Looks for displays at the hosts that were entered, and nowhere else."""

import asyncio
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from ipaddress import IPv4Interface, ip_address
import socket
from urllib.parse import urlsplit

from homeassistant.components import network
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ...connection import sharing
from ...const import DOMAIN
from ...driver import detect
from ...driver.errors import PortError
from ...driver.line import LineSettings
from ...driver.table import Series
from ...validation import typed
from ...validation.host_list import MOST_HOSTS, Host

_MOST_LOOKUPS = 16
"""Each takes one of the threads that all of Home Assistant shares."""

type _Endpoint = tuple[str, int]
"""An IP address and a port."""


@dataclass(frozen=True)
class NewDisplay:
    """A display that has answered, and is not set up."""

    host: Host
    found: detect.Found
    """Its URL has the IP address, even if the host was given by name."""

    @property
    def endpoint(self) -> _Endpoint:
        """Return the IP address and the port at which it answered."""
        address, port = typed.host_and_port(self.found.settings.url)
        return address, port or 0

    @property
    def settings(self) -> LineSettings:
        """Return its line. A name is kept, since the address behind it may change."""
        url = f"socket://{self.host.address}:{self.endpoint[1]}"
        return replace(self.found.settings, url=url)

    @property
    def make(self) -> str:
        """Return its make, or each that it may be."""
        return " / ".join(dict.fromkeys(each.brand for each in self.found.candidates))

    @property
    def name(self) -> str:
        """Return the name that was beside its address, or else one made from that."""
        if self.host.name:
            return self.host.name
        make = "" if "/" in self.make else self.make
        return f"{make} {self.host}".strip()[: typed.LONGEST_NAME]

    def of_series(self, series: Series) -> NewDisplay:
        """Return it as the series that its owner says it is."""
        settings = detect.with_series(self.found.settings, series)
        found = replace(
            self.found, settings=settings, candidates=[series], certain=True
        )
        return replace(self, found=found)


@dataclass
class Findings:
    """What became of the hosts."""

    new: list[NewDisplay] = field(default_factory=list)
    unsupported: list[NewDisplay] = field(default_factory=list)
    secured: list[Host] = field(default_factory=list)
    taken: list[Host] = field(default_factory=list)
    silent: list[Host] = field(default_factory=list)
    """Those that were listed. A subnet's unused addresses are no news."""


async def async_own_subnet(hass: HomeAssistant) -> str:
    """Return Home Assistant's subnet, or of a very large one the part around it."""
    adapters = await network.async_get_adapters(hass)
    own = (
        IPv4Interface((each["address"], each["network_prefix"]))
        for adapter in sorted(adapters, key=lambda adapter: not adapter["default"])
        if adapter["enabled"]
        for each in adapter["ipv4"]
    )
    if (first := next(own, None)) is None:
        return ""
    too_large = first.network.num_addresses > MOST_HOSTS
    return str(IPv4Interface((first.ip, 24)).network if too_large else first.network)


async def async_search(
    hass: HomeAssistant, hosts: Sequence[Host], progress: detect.Progress
) -> Findings:
    """Look at each host once, and not at all at one whose port has a user."""
    findings, usual = Findings(), detect.usual_ports()
    addresses = await _async_resolve(hass, (host.address for host in hosts))
    findings.silent = [host for host in hosts if host.address not in addresses]
    places = _places(hosts, addresses, usual)
    ports = {place: [place[1]] if place[1] else usual for place in places}
    in_use = await async_in_use(
        hass, [(place[0], port) for place in places for port in ports[place]]
    )
    for place, to_try in ports.items():
        if any((place[0], port) in in_use for port in to_try):
            findings.taken.append(places.pop(place))
    outcomes = await detect.sweep([*places], progress)
    for host, outcome in zip(places.values(), outcomes, strict=True):
        if isinstance(outcome, PortError):
            findings.secured.append(host)
        elif outcome:
            kind = findings.new if outcome.candidates else findings.unsupported
            kind.append(NewDisplay(host, outcome))
        elif host.expected:
            findings.silent.append(host)
    return findings


def _places(
    hosts: Sequence[Host], addresses: dict[str, str], usual: Collection[int]
) -> dict[detect.Place, Host]:
    """Merge the hosts that are one, such as a name and its address in a subnet."""
    known = [(addresses[h.address], h) for h in hosts if h.address in addresses]
    given_port = {address: host.port for address, host in known if host.port in usual}
    places: dict[detect.Place, Host] = {}
    for address, host in known:
        place = address, host.port or given_port.get(address)
        first = places.setdefault(place, host)
        places[place] = replace(first, name=first.name or host.name)
    return places


async def async_in_use(
    hass: HomeAssistant, wanted: Collection[_Endpoint]
) -> set[_Endpoint]:
    """Return the network ports that a line or another integration has."""
    urls = [e.data[CONF_DEVICE] for e in hass.config_entries.async_entries(DOMAIN)]
    urls += await sharing.async_ports_of_others(
        hass, [f"socket://{address}:{port}" for address, port in wanted]
    )
    ports = {port for _, port in wanted}
    in_use: list[tuple[str, int]] = []
    for url in urls:
        with suppress(ValueError):  # Another integration may have stored anything.
            parts = urlsplit(url)
            if parts.hostname and parts.port and parts.port in ports:
                in_use.append((parts.hostname, parts.port))
    addresses = await _async_resolve(hass, (host for host, _ in in_use))
    return {(addresses[host], port) for host, port in in_use if host in addresses}


async def _async_resolve(hass: HomeAssistant, hosts: Iterable[str]) -> dict[str, str]:
    """Return one IP address for each host that has any, and IPv4 if it has both."""
    addresses: dict[str, str] = {}
    names: list[str] = []
    for host in dict.fromkeys(hosts):
        try:
            addresses[host] = _in_url(host.strip("[]"))
        except ValueError:
            names.append(host)

    async def look_up() -> None:
        while names:
            name = names.pop()
            with suppress(OSError, ValueError):
                found = await hass.async_add_executor_job(
                    socket.getaddrinfo, name, None
                )
                first = min(found, key=lambda info: info[0] != socket.AF_INET)
                addresses[name] = _in_url(str(first[4][0]))

    await asyncio.gather(*(look_up() for _ in range(_MOST_LOOKUPS)))
    return addresses


def _in_url(text: str) -> str:
    address = ip_address(text)
    return f"[{address}]" if address.version == 6 else str(address)
