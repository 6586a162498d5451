"""Runs the cables in their own process, so that they cost Home Assistant nothing."""

import asyncio
from collections.abc import AsyncIterator, Collection
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from itertools import count
import multiprocessing
from multiprocessing.connection import Connection
from selectors import SelectSelector
import signal
from typing import Any, cast

from simulator import PtyPort

from .cables import Cable, LgCable
from .network import Network
from .wire import Exchange, Outlet

NETWORK = "network"
"""What stands for the network, where a cable has its URL."""


class FarEnd:
    """Home Assistant's handle on the simulator's process."""

    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe
        self._numbers = count()
        self._pending: dict[int, asyncio.Future[Any]] = {}

    async def displays(self, how_many: int) -> RemoteCable:
        """Lay a cable with displays on it."""
        return RemoteCable(self, await self.call(None, "lay", Cable, how_many))

    async def lg_tv(self) -> RemoteCable:
        """Lay a cable with an LG TV on it."""
        return RemoteCable(self, await self.call(None, "lay", LgCable))

    async def network(self, series: str, how_many: int) -> RemoteNetwork:
        """Put displays on the network, each with a port of its own."""
        await self.call(None, "plug_in", series, how_many)
        return RemoteNetwork(self)

    async def call(self, url: str | None, method: str, *arguments: object) -> Any:
        """Run a method of a cable, or with no URL of the server."""
        number = next(self._numbers)
        future = self._pending[number] = asyncio.get_running_loop().create_future()
        self._pipe.send((number, url, method, arguments))
        return await future

    def receive(self) -> None:
        """Take a result from the pipe."""
        try:
            number, result = self._pipe.recv()
        except EOFError, ConnectionError:
            asyncio.get_running_loop().remove_reader(self._pipe)
            for waiting in self._pending.values():
                if not waiting.done():
                    waiting.set_exception(RuntimeError("The simulator stopped"))
            return
        if not (future := self._pending.pop(number)).done():
            future.set_result(result)


@dataclass(frozen=True)
class RemoteCable:
    """A `Cable` in the other process, where these methods are described."""

    far_end: FarEnd
    url: str

    async def pace(self, paced: bool) -> None:
        await self._call("pace", paced)

    async def slow_down(self, ids: Collection[int], latency: float) -> None:
        await self._call("slow_down", ids, latency)

    async def use_remote(self, display_id: int, volume: int) -> None:
        await self._call("use_remote", display_id, volume)

    async def silence(self, ids: Collection[int]) -> None:
        await self._call("silence", ids)

    async def log(self, since: float = 0) -> list[Exchange]:
        return cast(list[Exchange], await self._call("log", since))

    async def next_request(
        self, kind: str | None = None, *, count: int = 1, silence: bool = False
    ) -> Exchange:
        return cast(Exchange, await self._call("next_request", kind, count, silence))

    async def quiet(self, duration: float) -> None:
        await self._call("quiet", duration)

    async def distinct_requests(self) -> int:
        return cast(int, await self._call("distinct_requests"))

    async def _call(self, method: str, *arguments: object) -> object:
        return await self.far_end.call(self.url, method, *arguments)


@dataclass(frozen=True)
class RemoteNetwork:
    """The `Network` in the other process, where these methods are described."""

    far_end: FarEnd

    async def outlets(self) -> list[Outlet]:
        return cast(list[Outlet], await self._call("outlets"))

    async def standby(self, port_open: bool) -> None:
        await self._call("standby", port_open)

    async def last_told(self) -> float:
        return cast(float, await self._call("last_told"))

    async def power_on_frame(self) -> bytes:
        return cast(bytes, await self._call("power_on_frame"))

    async def requests(self, since: float) -> list[tuple[float, int, bytes]]:
        return cast(list[tuple[float, int, bytes]], await self._call("requests", since))

    async def _call(self, method: str, *arguments: object) -> object:
        return await self.far_end.call(NETWORK, method, *arguments)


@asynccontextmanager
async def far_end() -> AsyncIterator[FarEnd]:
    """Start the simulator's process. It ends when its pipe closes."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_main, args=(theirs,))
    process.start()
    theirs.close()
    loop, handle = asyncio.get_running_loop(), FarEnd(ours)
    loop.add_reader(ours, handle.receive)
    try:
        yield handle
    finally:
        loop.remove_reader(ours)
        ours.close()
        process.join()


class _Server:
    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe
        self._cables: dict[str, Cable | Network] = {}
        self._ports = AsyncExitStack()

    async def lay(self, kind: type[Cable], *arguments: Any) -> str:
        cable = kind(*arguments)
        port = await self._ports.enter_async_context(PtyPort(cable))
        self._cables[port.url] = cable
        return port.url

    async def plug_in(self, series: str, how_many: int) -> None:
        network = self._cables[NETWORK] = Network(series, how_many)
        await self._ports.enter_async_context(network)

    async def serve(self) -> None:
        loop, readable = asyncio.get_running_loop(), asyncio.Event()
        loop.add_reader(self._pipe, readable.set)
        try:
            async with self._ports, asyncio.TaskGroup() as calls:
                while await readable.wait():
                    readable.clear()
                    while self._pipe.poll():
                        calls.create_task(self._answer(*self._pipe.recv()))
        except* EOFError, ConnectionError:
            loop.remove_reader(self._pipe)

    async def _answer(
        self, number: int, url: str | None, method: str, arguments: tuple[object, ...]
    ) -> None:
        target = self._cables[url] if url else self
        self._pipe.send((number, await getattr(target, method)(*arguments)))


def _main(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # epoll rounds each timer up to a millisecond, which would lengthen every reply.
    asyncio.run(
        _Server(pipe).serve(),
        loop_factory=lambda: asyncio.SelectorEventLoop(SelectSelector()),
    )
