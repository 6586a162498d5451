"""Runs simulated displays until interrupted."""

from __future__ import annotations

import argparse
import asyncio
from contextlib import AsyncExitStack
import math
import re
import signal
import sys

from . import SERIES, Bus, ControlServer, PtyPort, TcpPort, WakeListener, create_display
from .console import USAGE, Console, say
from .displays.ddff import FRAMINGS
from .editing import set_fault, set_state
from .replay import DownloadError, left_out, read_download, replay_download

#: The options that a download settles.
RECORDED = ("ids", "lan", "chain", "encoding", "baudrate", "latency")


def _ids(text: str) -> list[int]:
    ids: set[int] = set()
    for part in text.split(","):
        match = re.fullmatch(r"\s*(\d+)\s*(?:-\s*(\d+)\s*)?", part)
        if not match or not int(match[1]) <= int(match[2] or match[1]) <= 1000:
            raise argparse.ArgumentTypeError(
                "give IDs from 1 to 255, such as 1-9,12; "
                "a Samsung can also have 0, and an LG up to 1000"
            )
        ids.update(range(int(match[1]), int(match[2] or match[1]) + 1))
    return sorted(ids)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("give a port up to 65535, or 0 for a free one")
    return int(text)


def _baudrate(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError("give a baud rate such as 9600")
    return int(text)


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 <= seconds < math.inf:
        raise argparse.ArgumentTypeError("give a number of seconds, 0 or more")
    return seconds


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m simulator",
        description="Simulate displays. The first line printed is their path or URL.",
        epilog=USAGE,
    )
    add = parser.add_argument
    what = parser.add_mutually_exclusive_group(required=True).add_argument
    what("--series", choices=SERIES)
    what("--replay", metavar="FILE", help="play the displays in a diagnostics download")
    add("--ids", type=_ids, default=[1], help="such as 1-9,12 (default: 1)")
    link = parser.add_mutually_exclusive_group().add_argument
    link("--pty", nargs="?", const="", metavar="PATH", help="a serial port (default)")
    link("--tcp", type=_port, metavar="PORT", help="a serial bridge; 0 picks a port")
    add("--lan", action="store_true", help="be the display's own network port")
    add("--chain", type=_ids, metavar="IDS", help="displays behind the one on --lan")
    add("--encoding", choices=FRAMINGS, help="how Hisense DD FF frames travel")
    add("--host", default="127.0.0.1", help="address for --tcp and --wol (loopback)")
    add("--baudrate", type=_baudrate, metavar="N", help="default: the series' own")
    add("--latency", type=_seconds, default=0.02, metavar="S", help="default: 0.02")
    add("--boot-time", type=_seconds, default=5.0, metavar="S", help="default: 5")
    add(
        "--fault",
        action="append",
        default=[],
        metavar="NAME[=VALUE]",
        help="a fault or variant, such as secured_protocol or long_boot=40",
    )
    add(
        "--state",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="a state to start in, such as power=off or protocol_version=V1.87",
    )
    add("--control", type=_port, metavar="PORT", help="serve the state over HTTP")
    add("--wol", type=_port, metavar="PORT", help="take Wake-on-LAN on this UDP port")
    return parser


async def _serve(bus: Bus, options: argparse.Namespace) -> None:
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    port: PtyPort | TcpPort
    if options.tcp is not None or bus.lan:
        port = TcpPort(bus, host=options.host, port=options.tcp or 0)
    else:
        port = PtyPort(bus, options.pty)
    async with AsyncExitStack() as stack:
        await stack.enter_async_context(port)
        lines = [port.url]
        if options.control is not None:
            control = ControlServer(bus.displays, options.control)
            await stack.enter_async_context(control)
            lines.append(f"Control: http://127.0.0.1:{control.port}/displays/<id>")
        if options.wol is not None:
            wake = WakeListener(bus.displays, options.host, options.wol)
            await stack.enter_async_context(wake)
            lines.append(f"Wake-on-LAN: UDP port {wake.port}")
        say("\n".join([*lines, USAGE]))
        Console(bus.displays).start()
        await stop.wait()


def _replayed(parser: argparse.ArgumentParser, options: argparse.Namespace) -> Bus:
    for name in RECORDED:
        if getattr(options, name) != parser.get_default(name):
            parser.error(f"--{name} can't go with --replay, which reads it in the file")
    try:
        download = read_download(options.replay)
    except DownloadError as error:
        parser.exit(2, f"Can't replay {options.replay}: {error}.\n")
    if download.lan and options.pty is not None:
        parser.error("The download is of a network port, so it can't go with --pty")
    print(*left_out(download), sep="\n", file=sys.stderr)
    return replay_download(download, boot_time=options.boot_time)


def _simulated(parser: argparse.ArgumentParser, options: argparse.Namespace) -> Bus:
    if options.lan and options.pty is not None:
        parser.error("--lan is a network port, so it can't go with --pty")
    if options.lan and len(options.ids) > 1:
        parser.error("--lan is one display's own port, so it takes one ID")
    if options.chain and (not options.lan or options.ids[0] in options.chain):
        parser.error("--chain goes with --lan, and takes the other displays' IDs")
    try:
        displays = [
            create_display(
                options.series,
                number,
                lan=options.lan and number in options.ids,
                boot_time=options.boot_time,
                encoding=options.encoding,
            )
            for number in options.ids + (options.chain or [])
        ]
    except ValueError as error:
        parser.error(str(error))
    return Bus(displays, baudrate=options.baudrate, latency=options.latency)


def main() -> None:
    """Run the command line."""
    parser = _parser()
    options = parser.parse_args()
    bus = (_simulated if options.replay is None else _replayed)(parser, options)
    try:
        for display in bus.displays:
            for state in options.state:
                set_state(display, state)
            for fault in options.fault:
                set_fault(display, fault)
    except ValueError as error:
        parser.error(str(error))
    try:
        asyncio.run(_serve(bus, options))
    except OSError as error:
        sys.exit(f"Can't open the port: {error}")


if __name__ == "__main__":
    main()
