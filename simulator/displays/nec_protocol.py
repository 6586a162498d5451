"""NEC's protocol: gets and sets of numbered parameters, and commands."""

from __future__ import annotations

from typing import Any, ClassVar

from ..framing import NEC, NEC_ADDRESS, Framing, Reply, Request, checksum
from .base import Command
from .hex_display import BusyError, HexDisplay
from .values import Choice, Range, UnknownCommandError, sized

GET, SET, COMMAND = b"C", b"E", b"A"
GET_POWER, SET_POWER, ON, OFF = b"A01D6", b"AC203D6", b"\x00\x01", b"\x00\x04"
KEY, SAVE = b"AC210", b"A0C"
#: The commands that only read, on any generation: one that a model lacks is no write.
QUERY_COMMANDS = b"01D6 B1 C211 C216 C217 C220 C221 C22A C23D CA02 CA0F CA32".split()
#: No source says what a get of a reset does, only never to send one.
RESET_CODES = (b"02CB", b"0004")
#: The address of each group, and of every display.
GROUPS = {0x31 + index - NEC_ADDRESS: name for index, name in enumerate("ABCDEFGHIJ")}
ALL = 0x2A - NEC_ADDRESS
SUCCESS, UNSUPPORTED = b"00", b"01"
#: The maximum and the value after result 01. They look real, and mean nothing.
MEANINGLESS_MAXIMUM, MEANINGLESS_VALUE = 100, b"\x00\x01"


def reply_code(command: bytes) -> bytes:
    """Return the code that starts a command's reply, such as C311 for C211."""
    return b"%02X" % (int(command[1:3], 16) + 1) + command[3:]


class NecProtocol(HexDisplay):
    """A display that speaks NEC's protocol. It ignores a damaged frame.

    A reply's `command` is its type letter, and its message up to the data.
    """

    ids = range(1, 101)
    broadcast_id: ClassVar[int | None] = ALL
    idle_close: ClassVar[float | None] = 15 * 60
    digits = 4
    upper_case = True

    def __init__(
        self, series: str, display_id: int, *, lan: bool, boot_time: float
    ) -> None:
        """Start with no sensor and no fan selected."""
        #: The sensor that a reading is of, from 1. It is not state, since polls set it.
        self.selected = {"temperature": 0, "fan": 0}
        super().__init__(series, display_id, lan=lan, boot_time=boot_time)

    @property
    def framing(self) -> Framing:
        """Return the wire format."""
        return NEC

    @property
    def forwards_from_lan(self) -> bool:
        """Tell whether Command Transfer is on, on a model that has the setting."""
        return bool(self.state.get("lan_to_serial", True))

    @property
    def _keeps_network_in_standby(self) -> bool:
        return bool(self.state["lan_power"])

    @property
    def _takes_magic_packets(self) -> bool:
        return False

    def is_broadcast(self, request: Request) -> bool:
        """Tell whether a request is meant for all displays, or for a group."""
        return request.display_id in GROUPS or super().is_broadcast(request)

    def is_addressed(self, request: Request) -> bool:
        """Tell whether a request has this display's ID or one of its groups."""
        in_group = GROUPS.get(request.display_id) in self.state["groups"]
        return in_group or super().is_addressed(request)

    def is_query(self, request: Request) -> bool:
        """Tell whether a request only reads. Setting a selector is a write."""
        kind, code = request.command[:1], request.command[1:]
        if kind == GET:
            return code not in RESET_CODES
        return kind == COMMAND and code in QUERY_COMMANDS

    def is_power_on(self, request: Request) -> bool:
        """Tell whether a request wakes the display."""
        return (request.command, request.data) == (SET_POWER, ON)

    def validate(self, request: Request) -> None:
        """Turn down lower case, which is understood only in standby."""
        super().validate(request)
        text = request.frame[5:-3]
        if self.state["power"] and text != text.upper():
            raise BusyError

    def _hears(self, request: Request, command: Command | None, *, query: bool) -> bool:
        link = "lan" if self.lan else "serial"
        is_selected = self.state["control_link"] in ("both", link)
        return is_selected and super()._hears(request, command, query=query)

    def _works_in_standby(
        self, request: Request, command: Command | None, *, query: bool
    ) -> bool:
        names = ("power", "source") if query else ("power",)
        return command is not None and command.name in names

    def _state_changed(self, key: str, value: Any) -> None:
        if key == "power":
            self.selected = dict.fromkeys(self.selected, 0)
        super()._state_changed(key, value)

    def unpack(self, data: bytes, values: Range | Choice) -> int:
        """Read a set's value. A slider stops at its ends, whatever the reply says."""
        code = int.from_bytes(sized(data, 2))
        if isinstance(values, Choice):
            return code
        return min(max(code, values.encode(values.low)), values.encode(values.high))

    def odd_code(self, code: bytes) -> bytes:
        """Turn a source code into one that is in no guide."""
        return bytes([code[-1] ^ 0x40])

    def maximum(self, code: bytes, command: Command) -> int:
        """Return a slider's top, or the highest code of a choice."""
        if isinstance(values := command.values, Choice):
            return max(values.codes.values())
        return values.encode(values.high) if values else 0xFFFF

    def _parameter(self, command: bytes, result: bytes, value: bytes) -> Reply:
        """Return the reply to a get or a set."""
        is_get, code = command.startswith(GET), command[1:]
        maximum = MEANINGLESS_MAXIMUM
        if result == SUCCESS:
            table = self.queries if is_get else self.setters
            maximum = self.maximum(code, table[command])
        kind = b"01" if self.faults.kind_01 else b"00"
        head = self.cased(result + code + kind) + self.pack(maximum)
        return Reply((b"D" if is_get else b"F") + head, value)

    def _message(self, head: bytes, data: bytes = b"") -> Reply:
        """Return the reply to a command."""
        return Reply(b"B" + self.cased(head), data)

    def answer(self, command: bytes, data: bytes) -> Reply:
        """Return the reply to a query."""
        if command.startswith(GET):
            value = data + self.hex(self.faults.extra_data)
            reply = self._parameter(command, SUCCESS, value)
        elif command == GET_POWER:
            maximum = b"" if self.faults.wrong_length else b"0004"
            reply = self._message(b"0200D600" + maximum, data)
        else:
            head = b"A1" if command == b"AB1" else reply_code(command)
            reply = self._message(head, data)
        return reply._replace(is_query=True)

    def _outcome(self, request: Request, result: bytes, data: bytes | None) -> Reply:
        """Return the reply to a write. It repeats what was asked, not what was done."""
        command = request.command
        asked = self.hex(request.data) if data is None else data
        if not command.startswith(COMMAND):
            return self._parameter(command, result, asked)
        if command == KEY and result == SUCCESS and not self.faults.long_key_reply:
            return self._message(reply_code(KEY), asked[:4])
        if command in (SET_POWER, KEY, SAVE):
            return self._message(result + command[1:], asked)
        return self._message(reply_code(command), result + asked)

    def acknowledge(self, request: Request, data: bytes | None) -> Reply:
        """Report success."""
        return self._outcome(request, SUCCESS, data)

    def refuse(self, request: Request, error: ValueError) -> Reply:
        """Give result 01 where the reply has a result, and otherwise NULL."""
        command = request.command
        is_known = command in self.setters and not isinstance(
            error, UnknownCommandError
        )
        if isinstance(error, BusyError) or (
            command.startswith(COMMAND) and not (is_known and self.running)
        ):
            return self._message(b"", self.cased(b"BE"))
        if command.startswith(GET):
            return self._outcome(request, UNSUPPORTED, self.hex(MEANINGLESS_VALUE))
        pretends = self.faults.ignores_bad_values and is_known and self.running
        return self._outcome(request, SUCCESS if pretends else UNSUPPORTED, None)

    def encode(
        self, reply: Reply, display_id: int | None = None, flip: int = 0
    ) -> bytes:
        """Frame a reply."""
        kind, head = reply.command[:1], reply.command[1:]
        sender = (NEC_ADDRESS + (display_id or self.display_id)) % 256
        # The power reply that leaves out its maximum still counts those four digits.
        missing = 4 if head.upper() == b"0200D600" else 0
        length = self.hex(bytes([min(len(head + reply.data) + 2 + missing, 255)]))
        body = b"00%c%b%b\x02%b%b\x03" % (sender, kind, length, head, reply.data)
        check = checksum(body) ^ self.faults.wrong_checksum
        frame = bytearray([0x01, *body, check, 0x0D])
        frame[8 + len(head)] ^= flip
        return bytes(frame)
