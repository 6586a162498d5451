"""An LG TV on RS-232, with the commands that Home Assistant's integration polls."""

import re

from .wire import OTHER, STATUS, VOLUME

SET_ID = 1
REQUEST = re.compile(rb"([a-z]{2}) (\d\d) ([0-9a-f]{2})\r")
QUERY = 0xFF
POWER_COMMAND, VOLUME_COMMAND = b"ka", b"kf"


class LgTv:
    """Switched on, on HDMI 1, playing through its own speaker."""

    def __init__(self) -> None:
        self.values = {
            POWER_COMMAND: 0x01,
            VOLUME_COMMAND: 20,
            b"xb": 0x90,  # input
            b"ke": 0x01,  # not muted
            b"kt": 50,  # balance
        }

    def answer(self, frame: bytes) -> bytes:
        """Act on a request, and return the reply."""
        command, data = _parse(frame)
        if command not in self.values:
            return b"%c %02d NG%02xx" % (command[1], SET_ID, data)
        if data != QUERY:
            self.values[command] = data
        return b"%c %02d OK%02xx" % (command[1], SET_ID, self.values[command])


def classify(frame: bytes) -> tuple[int, str, int | None]:
    """Return a request's set ID and kind, and the volume if it sets one."""
    command, data = _parse(frame)
    if command == VOLUME_COMMAND and data != QUERY:
        return SET_ID, VOLUME, data
    return SET_ID, STATUS if (command, data) == (POWER_COMMAND, QUERY) else OTHER, None


def _parse(frame: bytes) -> tuple[bytes, int]:
    match = REQUEST.fullmatch(frame)
    if not match or int(match[2]) != SET_ID:
        raise ValueError(f"Not one request for this TV: {frame!r}")
    return match[1], int(match[3], 16)
