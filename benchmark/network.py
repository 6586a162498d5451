"""Displays that each have a network port. These live in the simulator's process."""

import asyncio
from contextlib import AsyncExitStack
from functools import partial
import time

from simulator import Bus, Display, TcpPort, WakeListener, create_display
from simulator.displays.values import mac_bytes

from .wire import HOST, LATENCY, WAKE_PORT, Outlet

BOOT_TIME = 1.0


class Network(WakeListener):
    """Serves the displays, and notes their requests and when each is told to start."""

    def __init__(self, series: str, count: int) -> None:
        displays = [
            create_display(
                series,
                lan=True,
                boot_time=BOOT_TIME,
                mac=f"02:00:00:00:{number // 256:02x}:{number % 256:02x}",
                serial=f"SIM{number:07}",
            )
            for number in range(1, count + 1)
        ]
        super().__init__(displays, HOST, WAKE_PORT)
        self._by_mac = {mac_bytes(each.state["mac"]): each for each in displays}
        self._ports = [TcpPort(Bus([each], latency=LATENCY)) for each in displays]
        self._stack = AsyncExitStack()
        self._requests: list[tuple[float, int, bytes]] = []
        self._told_at: dict[Display, float] = {}
        self._all_told = asyncio.Event()
        self._power_on = b""

    async def start(self) -> None:
        """Take the ports."""
        await super().start()
        for index, port in enumerate(self._ports):
            port.bus.on_request = partial(self._on_request, index)
            await self._stack.enter_async_context(port)

    async def close(self) -> None:
        """Give the ports up."""
        await self._stack.aclose()
        await super().close()

    def receive(self, packet: bytes) -> None:
        """Take a magic packet, without comparing it with every display's."""
        display = self._by_mac[packet[6:12]]
        self._note_told(display)
        display.wake_on_lan()

    async def outlets(self) -> list[Outlet]:
        """Return where each display is."""
        return [
            Outlet(port.port, display.state["mac"])
            for port, display in zip(self._ports, self.displays, strict=True)
        ]

    async def standby(self, port_open: bool) -> None:
        """Put every display into standby, with its network port open or closed."""
        for display in self.displays:
            display.faults.lan_alive_in_standby = port_open
            display.state["power"] = False
        self._told_at.clear()
        self._all_told.clear()

    async def last_told(self) -> float:
        """Wait until all have had power-on or a magic packet, and return that time."""
        await self._all_told.wait()
        return max(self._told_at.values())

    async def power_on_frame(self) -> bytes:
        """Return the request that last started a display."""
        return self._power_on

    async def requests(self, since: float) -> list[tuple[float, int, bytes]]:
        """Return the time, the display's index and the bytes of each request."""
        return [each for each in self._requests if each[0] >= since]

    def _on_request(self, index: int, frame: bytes, _when: float) -> None:
        self._requests.append((time.monotonic(), index, frame))
        display = self.displays[index]
        if (request := display.framing.parse(frame)) and display.is_power_on(request):
            self._power_on = frame
            self._note_told(display)

    def _note_told(self, display: Display) -> None:
        self._told_at.setdefault(display, time.monotonic())
        if len(self._told_at) == len(self.displays):
            self._all_told.set()
