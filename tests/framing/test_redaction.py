"""Private bytes stay out of a line's logs, however its framing writes them."""

import asyncio
import json
import re

import pytest

from custom_components.commercial_display.driver import detect
from custom_components.commercial_display.driver.errors import NoReplyError
from custom_components.commercial_display.driver.framing import Frame, Framing, Request
from custom_components.commercial_display.driver.line import LineSettings, Priority
from custom_components.commercial_display.driver.table import Series, Setting
from custom_components.commercial_display.driver.values import Value
from tests.rig import spaced


class HexFraming(Framing):
    """`ka 01 ff` is answered by `a 01 OK01x`, with only the command's second letter."""

    start = re.compile(rb"[a-z] [0-9a-f]{2} OK")
    longest_start = 7
    code_size = 2

    def encode(self, request):
        data = request.data.hex(" ").encode() or b"ff"
        return b"%s %02x %s\r" % (request.code, request.display_id, data)

    def cut(self, window, idle):
        if not (size := window.find(b"x", 7) + 1):
            return None
        data = bytes.fromhex(window[7 : size - 1].decode())
        return Frame(window[:size], int(window[2:4], 16), window[:1], data), size

    def answers(self, request, frame):
        return (frame.display_id, frame.code) == (request.display_id, request.code[1:])


SERIES = Series(
    id="hex",
    brand="Hex",
    name="Hex",
    framing=HexFraming(),
    rows=[
        Setting("power", Value(), write=b"ka".hex(), read=b"ka".hex()),
        Setting("serial_number", Value(), read=b"fy".hex()),
    ],
    commands={"set_static_ip": b"sn".hex()},
)
REPLIES = {
    b"ka 02 ff\r": b"a 02 OK01x",
    b"fy 02 ff\r": b"y 02 OK5851373735x",
    b"sn 02 c0 00 02 b1\r": b"n 02 OKc00002b1x",
    b"zz 02 30 30\r": b"z 02 OK3030x",
}


def masked(shown, hidden):
    return " ".join([*spaced(shown).split(), *["**"] * hidden])


@pytest.fixture
async def far_end(clock, socket_enabled):
    """Serve the replies on a socket. Return the line, and the writer to it."""
    writers = []

    async def serve(reader, writer):
        writers.append(writer)
        while request := await reader.read(100):
            writer.write(REPLIES.get(request, b""))
        writer.close()

    async with await asyncio.start_server(serve, "127.0.0.1", 0) as server:
        url = f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        async with detect.opened(LineSettings(url, SERIES, 9600)) as line:
            await line.ask(Request(2, b"ka", query=True), Priority.COMMAND)
            yield line, writers[0]


def frames(line):
    return [frame.split(" ", 1)[1] for frame in line.diagnostics()["frames"]]


async def test_private_data_in_hex_text_is_hidden_and_the_rest_is_shown(far_end):
    line, _ = far_end

    serial = await line.ask(Request(2, b"fy", query=True), Priority.COMMAND)
    await line.ask(Request(2, b"sn", bytes([192, 0, 2, 177])), Priority.COMMAND)
    await line.ask(Request(2, b"zz", b"00", unlisted=True), Priority.COMMAND)
    await line.send_raw(2, b"sn 02 c0 00 02 b1\r")

    assert serial.data == b"XQ775"
    assert frames(line) == [
        "sent " + spaced(b"ka 02 ff\r"),
        "reply " + spaced(b"a 02 OK01x"),
        "sent " + spaced(b"fy 02 ff\r"),
        "reply " + masked(b"", 18),
        "sent " + masked(b"sn 02 ", 12),
        "reply " + masked(b"", 16),
        "sent " + masked(b"zz 02 ", 6),
        "reply " + masked(b"", 12),
        "sent " + masked(b"sn 02 ", 12),
        "reply " + masked(b"", 16),
    ]
    assert spaced(b"5851") not in json.dumps(line.diagnostics_for(2))


async def test_a_private_reply_is_hidden_however_late_it_comes(far_end):
    line, writer = far_end
    with pytest.raises(NoReplyError):
        await line.ask(Request(3, b"fy", query=True), Priority.COMMAND)

    await asyncio.sleep(15)
    writer.write(b"y 03 OK5851373735x")
    await asyncio.sleep(1)

    assert frames(line)[-1] == "unsolicited " + masked(b"", 18)
