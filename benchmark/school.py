"""A /24 on loopback with 40 network displays, where every other address is absent."""

import asyncio
from collections.abc import Collection, Iterator
from concurrent.futures import Future
from contextlib import AsyncExitStack, ExitStack, contextmanager
from ipaddress import IPv4Network
from itertools import cycle
import resource
import socket
from threading import Thread

from simulator import Bus, TcpPort, create_display

SUBNET = IPv4Network("127.0.20.0/24")
_PORTS = {
    "samsung": 1515,
    "hisense_dm": 8000,
    "philips": 5000,
    "benq": 4660,
    "hisense_e": 5000,
    "lumien": 4664,
    "hisense_bm": 8088,
    "viewsonic": 5000,
}
DISPLAYS = dict(zip((str(SUBNET[n]) for n in range(20, 255, 6)), cycle(_PORTS)))
"""The series at each address. They are spread out, up to the very last address."""
ABSENT = [str(host) for host in SUBNET.hosts() if str(host) not in DISPLAYS]


@contextmanager
def absent_hosts(ports: Collection[int]) -> Iterator[None]:
    """Have connections to the absent addresses time out, as they do on a network.

    Loopback would refuse them. But Linux drops a SYN for a listener with a full queue.
    """
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    with ExitStack() as stack:
        for address in ((host, port) for host in ABSENT for port in ports):
            stack.enter_context(socket.create_server(address, backlog=0))
            socket.create_connection(address).close()
        yield


@contextmanager
def displays() -> Iterator[None]:
    """Run the displays in a thread. Each refuses the ports that it does not use."""
    started: Future[None] = Future()
    stop: Future[None] = Future()

    async def serve() -> None:
        async with AsyncExitStack() as stack:
            try:
                for host, series in DISPLAYS.items():
                    bus = Bus([create_display(series, 1, lan=True)])
                    port = TcpPort(bus, host=host, port=_PORTS[series])
                    await stack.enter_async_context(port)
            except OSError as error:
                started.set_exception(error)
            else:
                started.set_result(None)
                await asyncio.wrap_future(stop)

    thread = Thread(target=lambda: asyncio.run(serve()))
    thread.start()
    try:
        started.result()
        yield
    finally:
        stop.set_result(None)
        thread.join()
