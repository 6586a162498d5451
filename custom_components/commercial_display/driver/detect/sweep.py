"""Looks for a display on each of many hosts.

Most addresses of a subnet are absent, and cost a whole timeout on every port. So each
port is first only connected to, briefly, and detection runs on those that are open.
Every host's first port is tried before any second one. The hosts that answer it, even
with a refusal, then go ahead of the absent ones, and are detected while those time out.
"""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ..display import Channel
from ..errors import PortError
from ..line import Priority
from ..series import SERIES
from .guesses import lan_guesses
from .identify import Evidence
from .search import Found, Progress, detect, opened

MOST_SOCKETS = 256
"""Home Assistant allows itself 2,048 open files."""
CONNECT_TIMEOUT = 1.5
"""A lost SYN or ARP request is repeated after one second."""
_RECONNECT_PAUSE = 0.3
"""A display takes one connection, and must first notice that the last has ended."""

type Place = tuple[str, int | None]
"""An IP address, in brackets if it is IPv6, and a port or None for the usual ones."""
type Outcome = Found | PortError | None
"""An error is from a display that needs a setting changed before it will answer."""


def usual_ports() -> list[int]:
    """Return every network port that a series is known to use."""
    ports = (port for series in SERIES.values() for port in series.lan_ports)
    return [*dict.fromkeys(ports)]


async def sweep(places: Sequence[Place], progress: Progress) -> list[Outcome]:
    """Return what is at each place. This sends only queries."""
    sockets, usual = asyncio.Semaphore(MOST_SOCKETS), usual_ports()
    done = 0

    async def visit(address: str, port: int | None) -> Outcome:
        nonlocal done
        outcome = await _Host(address, sockets).search([port] if port else usual)
        done += 1
        progress(done / len(places))
        return outcome

    async with asyncio.TaskGroup() as group:
        visits = [group.create_task(visit(*place)) for place in places]
    return [each.result() for each in visits]


class _Host:
    """The search on one host. Each port holds one socket at a time."""

    def __init__(self, address: str, sockets: asyncio.Semaphore) -> None:
        self._address = address
        self._sockets = sockets
        self._first_port_tried = asyncio.Event()

    async def search(self, ports: Sequence[int]) -> Outcome:
        """Return the first display found: some listen on two ports."""
        outcome: Outcome = None
        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(self._try(ports[0]))]
            await self._first_port_tried.wait()
            tasks += [group.create_task(self._try(port)) for port in ports[1:]]
            for finished in asyncio.as_completed(tasks):
                if isinstance(outcome := await finished or outcome, Found):
                    break
            for task in tasks:
                task.cancel()
        return outcome

    async def _try(self, port: int) -> Outcome:
        async with self._sockets:
            is_open = await self._is_open(port)
            self._first_port_tried.set()
            if not is_open:
                return None
            await asyncio.sleep(_RECONNECT_PAUSE)
            guesses = lan_guesses(self._address, port, 1)
            try:
                found = await detect(guesses, 1, lambda _: None, factory_ids=True)
            except PortError as err:
                return err if err.key == "port_secured" else None
            return found and await _with_model(found)

    async def _is_open(self, port: int) -> bool:
        loop = asyncio.get_running_loop()
        try:
            async with asyncio.timeout(CONNECT_TIMEOUT):
                transport, _ = await loop.create_connection(
                    asyncio.Protocol, self._address.strip("[]"), port
                )
        except OSError:
            return False
        transport.close()
        return True


async def _with_model(found: Found) -> Found:
    """Detection asks for the model only where it has series to tell apart."""
    if found.model or not found.certain:
        return found
    await asyncio.sleep(_RECONNECT_PAUSE)
    with suppress(PortError):
        async with opened(found.settings) as line:
            evidence = Evidence(Channel(line, found.display_id), Priority.COMMAND)
            return replace(found, model=await evidence.model(found.candidates))
    return found
