"""Pacing, power, line faults and the ports."""

import asyncio
from pathlib import Path
import socket

import pytest
import serialx

from simulator import Bus, PtyPort, TcpPort, WakeListener, create_display

POWER_ON = bytes.fromhex("DDFF0008C115000001BBBBDDBBCC")
POWERED_ON = bytes.fromhex("ABAB0008C115000001BBBBDDCDCD")
POWER_OFF = bytes.fromhex("DDFF0008C115000001AAAADDBBCC")
SCREEN = bytes.fromhex("DDFF0006C132000101F5BBCC")
SCREEN_IS_ON = bytes.fromhex("ABAB0007C13200010101F5CDCD")
HDMI_2 = bytes.fromhex("DDFF0007C1080000010FC0BBCC")
MUTE_ALL = bytes.fromhex("DDFF0007C12600000001E1BBCC")


@pytest.fixture
async def bus():
    displays = [create_display("hisense_dm", n, boot_time=0.05) for n in (1, 2)]
    bus = Bus(displays, baudrate=115200, latency=0.001)
    yield bus
    bus.close()


@pytest.fixture
def heard(bus):
    chunks = []
    bus.receivers.append(chunks.append)
    return chunks


async def until(condition):
    async with asyncio.timeout(5):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(0.002)


async def exchange(port, request, size):
    reader, writer = await asyncio.open_connection(port.host, port.port)
    writer.write(request)
    try:
        return await asyncio.wait_for(reader.readexactly(size), 5)
    finally:
        writer.close()
        await writer.wait_closed()


async def test_bytes_take_their_time_on_the_wire(bus, heard):
    bus.baudrate, bus.latency = 9600, 0.02
    times = []
    bus.on_request = lambda frame, when: times.append(when)
    loop = asyncio.get_running_loop()
    start = loop.time()
    bus.write(b"\x00" + SCREEN[:5])
    bus.write(SCREEN[5:] + SCREEN)
    await until(lambda: len(heard) == 2)
    assert times[1] - times[0] == pytest.approx(12 / 960)
    assert loop.time() - start >= (13 + 2 * 13) / 960 + 0.02
    assert list(bus.requests) == [SCREEN, SCREEN]


async def test_a_broadcast_is_unanswered_and_can_be_missed(bus, heard):
    bus.displays[1].faults.misses_broadcasts = True
    bus.write(MUTE_ALL + SCREEN)
    await until(lambda: heard)
    assert heard == [SCREEN_IS_ON]
    assert [display.state["mute"] for display in bus.displays] == [True, False]


async def test_power_on_is_answered_twice_with_silence_between(bus, heard):
    bus.displays[0].state["power"] = False
    bus.write(POWER_ON + SCREEN)
    await until(lambda: len(heard) == 2)
    assert heard == [POWERED_ON, POWERED_ON]


@pytest.mark.parametrize(("mode", "power"), [("last", True), ("standby", False)])
async def test_mains_returns_by_the_power_on_mode(bus, mode, power):
    display = bus.displays[0]
    display.state["power_on_mode"] = mode
    display.mains = False
    display.mains = True
    assert (display.state["power"], display.booting) == (power, power)


async def test_a_dead_input_falls_back(bus):
    display = bus.displays[0]
    display.faults.dead_inputs = {"HDMI 2"}
    display.faults.fallback_after = 0.01
    bus.write(HDMI_2)
    await until(lambda: display.state["source"] == "Android")
    assert display.state["signal"]


@pytest.mark.parametrize(
    ("fault", "value", "chunks"),
    [
        ("drop_replies", 1, [SCREEN_IS_ON]),
        ("hold_replies", 1, [SCREEN_IS_ON * 2]),
        ("stray_before", b"\xab", [b"\xab" + SCREEN_IS_ON] * 2),
        ("split", 8, [SCREEN_IS_ON[:8], SCREEN_IS_ON[8:]] * 2),
        ("echo", True, [SCREEN, SCREEN, SCREEN_IS_ON, SCREEN_IS_ON]),
        (
            "corrupt_replies",
            1,
            [bytes.fromhex("ABAB0007C13200010141F5CDCD"), SCREEN_IS_ON],
        ),
        (
            "wrong_id_replies",
            1,
            [bytes.fromhex("ABAB0007C1320001630197CDCD"), SCREEN_IS_ON],
        ),
    ],
)
async def test_line_fault(bus, heard, fault, value, chunks):
    setattr(bus.faults, fault, value)
    bus.write(SCREEN * 2)
    await until(lambda: len(heard) == len(chunks))
    assert heard == chunks


async def test_a_script_replaces_the_displays(bus, heard):
    bus.script = {POWER_OFF: None, SCREEN: b"hello"}
    bus.write(POWER_OFF + SCREEN)
    await until(lambda: heard)
    assert heard == [b"hello"]
    assert bus.displays[0].state["power"]


async def test_a_pty_minds_the_baud_rate_and_survives_replugging(bus):
    bus.faults.garbage_on_wrong_baud = True
    async with PtyPort(bus) as port:
        answers = []
        for baudrate in (9600, 115200):
            await port.unplug()
            await port.plug()
            reader, writer = await serialx.open_serial_connection(
                port.url, baudrate=baudrate
            )
            writer.write(SCREEN)
            answers.append(await asyncio.wait_for(reader.read(64), 5))
            writer.close()
            await writer.wait_closed()
    assert b"\xab" not in answers[0]
    assert answers[1] == SCREEN_IS_ON
    assert not await asyncio.to_thread(Path(port.url).parent.exists)


@pytest.mark.usefixtures("socket_enabled")
async def test_a_lan_port_is_dead_in_standby_until_woken():
    display = create_display("hisense_dm", lan=True, boot_time=0.01)
    async with TcpPort(Bus([display])) as port, WakeListener([display]) as wake:
        assert (await exchange(port, POWER_OFF, 14))[9:11] == b"\xaa\xaa"
        with pytest.raises(ConnectionRefusedError):
            await exchange(port, SCREEN, 13)
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            packet = b"\xff" * 6 + bytes.fromhex("020000000001") * 16
            sender.sendto(packet, (wake.host, wake.port))
        await until(lambda: display.running)
        assert await exchange(port, SCREEN, 13) == SCREEN_IS_ON


@pytest.mark.usefixtures("socket_enabled")
async def test_a_half_open_connection_gives_way_to_a_new_one():
    async with TcpPort(Bus([create_display("hisense_dm", lan=True)])) as port:
        _, writer = await asyncio.open_connection(port.host, port.port)
        await until(lambda: port.connected)
        port.half_open()
        writer.write(POWER_OFF)
        assert await exchange(port, SCREEN, 13) == SCREEN_IS_ON
        assert (port.connections, list(port.bus.requests)) == (2, [SCREEN])
        writer.close()
        await writer.wait_closed()


@pytest.mark.usefixtures("socket_enabled")
async def test_a_bridge_closes_when_idle_and_refuses_when_unplugged(bus):
    async with TcpPort(bus) as port:
        port.idle_close = 0.01
        with pytest.raises(asyncio.IncompleteReadError):
            await exchange(port, b"", 1)
        port.idle_close = None
        await port.unplug()
        with pytest.raises(ConnectionRefusedError):
            await exchange(port, SCREEN, 13)
        await port.plug()
        assert await exchange(port, SCREEN, 13) == SCREEN_IS_ON
