"""NEC's power, identity, locks, wall, keys and resets."""

from __future__ import annotations

from .base import Command
from .commands import CHANGE_ADDRESS, any_data_event
from .nec_protocol import OFF, ON, NecProtocol
from .values import Choice, Range, mac_bytes, sized, words

KEYS = Choice(
    {str(digit): 0x07 + digit for digit in range(1, 10)}
    | {
        "0": 0x12,
        "source": 0x01,
        "power": 0x03,
        "down": 0x14,
        "up": 0x15,
        "volume_down": 0x16,
        "volume_up": 0x17,
        "info": 0x19,
        "mute": 0x1B,
        "exit": 0x1F,
        "menu": 0x20,
        "left": 0x21,
        "right": 0x22,
        "ok": 0x23,
        "home": 0x79,
    }
)
LOCK_TARGETS, LOCK_MODES = words("keypad remote both"), words("free custom locked")
LINKS = Choice({"serial": 1, "lan": 2})
RESETS = {
    1: "factory_reset",
    2: "picture_reset",
    4: "sound_reset",
    5: "clear_schedules",
}
NETWORK_RESET = 0x10
WALL_SIDE = Range(1, 10)
TEXT_PADDING = 3


def _get_power(display: NecProtocol, _data: bytes) -> bytes:
    if not display.state["power"]:
        return display.hex(OFF)
    if display.state["asleep"]:
        return display.pack(3 if display.faults.sleep_reads_0003 else 2)
    return display.hex(ON)


def _set_power(display: NecProtocol, data: bytes) -> None:
    if data == ON:
        display.wake()
    elif data == OFF:
        display.switch_off()
    else:
        raise ValueError("Unknown power value")
    display.state["asleep"] = False


def _read_text(key: str) -> Command:
    def run(display: NecProtocol, _data: bytes) -> bytes:
        text = display.state[key]
        return display.hex(display.pad(text, min(len(text) + TEXT_PADDING, 30)))

    return Command(key, run)


def _get_firmware(display: NecProtocol, data: bytes) -> bytes:
    """Report the result and the selector, and then plain text."""
    Range(0, 0).check(sized(data, 1)[0])
    return b"0000" + str(display.state["firmware"]).encode()


def _read_mac(selector: int, head: str) -> Command:
    def run(display: NecProtocol, data: bytes) -> bytes:
        Range(selector, selector).check(sized(data, 1)[0])
        return display.hex(bytes.fromhex(head) + mac_bytes(display.state["mac"]))

    return Command("mac", run)


def _get_locks(display: NecProtocol, _data: bytes) -> bytes:
    """Report the one lock setting: what it covers, and how."""
    state = display.state
    keypad, remote = state["keypad_lock"], state["remote_lock"]
    if keypad == remote:
        target = state["lock_target"] if remote == "free" else "both"
    else:
        target = "keypad" if remote == "free" else "remote"
    mode = LOCK_MODES.encode(keypad if target == "keypad" else remote)
    return display.hex(
        bytes([LOCK_TARGETS.encode(target), mode, *state["custom_lock"]])
    )


def _set_locks(display: NecProtocol, data: bytes) -> bytes:
    """Replace the one lock setting, which frees whatever it no longer covers."""
    target = LOCK_TARGETS.decode(sized(data, 7)[0])
    mode = LOCK_MODES.decode(data[1])
    display.state.update(
        lock_target=target,
        keypad_lock="free" if target == "remote" else mode,
        remote_lock="free" if target == "keypad" else mode,
        custom_lock=list(data[2:]),
    )
    return b""


def _wall_part(index: int) -> tuple[Command, Command]:
    """Return the query and the setter of the columns, the rows or the position."""

    def get(display: NecProtocol, _data: bytes) -> bytes:
        return display.pack(display.state["wall"][index])

    def put(display: NecProtocol, data: bytes) -> None:
        wall = list(display.state["wall"])
        wall[index] = display.unpack(data, WALL_SIDE if index < 2 else Range(1, 100))
        columns, rows, position = wall
        display.state["wall"] = [columns, rows, min(position, columns * rows)]

    return Command("wall", get), Command("wall", put)


def _press(display: NecProtocol, data: bytes) -> None:
    display.press(KEYS.decode(int.from_bytes(sized(data, 3)[:2])))


def _get_id(display: NecProtocol, _data: bytes) -> bytes:
    return display.pack(display.display_id)


def _set_id(display: NecProtocol, data: bytes) -> None:
    display.display_id = display.unpack(data, Range(1, 100))
    display.trigger("change_id")


def _get_link(display: NecProtocol, _data: bytes) -> bytes:
    return display.pack(LINKS.encode("lan" if display.lan else "serial"))


def _set_link(display: NecProtocol, data: bytes) -> None:
    """Take requests on one link only, which need not be the one in use."""
    display.state["control_link"] = LINKS.decode(display.unpack(data, LINKS))


def _switch_network_port(display: NecProtocol, data: bytes) -> None:
    if not Choice({False: 1, True: 2}).decode(int.from_bytes(sized(data, 2))):
        display.state["control_link"] = "serial"


def _reset(display: NecProtocol, data: bytes) -> None:
    value = Range(1, 0xFF).check(int.from_bytes(sized(data, 2)))
    name = RESETS.get(value, "other_reset")
    if name in display.faults.refuses:
        raise ValueError("This unit doesn't have that reset")
    if value == NETWORK_RESET:
        CHANGE_ADDRESS.run(display, data)
        return
    display.trigger(name)
    if name == "clear_schedules":
        display.state["schedules"] = {}
    elif name == "sound_reset":
        display.state.update({key: display.settings[key] for key in ("treble", "bass")})


def _factory_reset(display: NecProtocol, data: bytes) -> None:
    if int.from_bytes(sized(data, 2)):
        display.trigger("factory_reset")


#: Each generation takes its rows from these, by the type letter and the code.
QUERIES = {
    b"C00D6": Command("power", _get_power),
    b"A01D6": Command("power", _get_power),
    b"AC216": _read_text("serial"),
    b"AC217": _read_text("model"),
    b"AC220": _read_mac(0x00, "00"),
    b"AC22A": _read_mac(0x02, "00 02 04"),
    b"C023E": Command("display_id", _get_id),
    b"C103E": Command("control_link", _get_link, words("both serial lan")),
}
SETTERS = {
    b"A0C": any_data_event("save"),
    b"AC203D6": Command("power", _set_power),
    b"AC210": Command("key", _press),
    b"AC21D": any_data_event("security_lock"),
    b"AC22B": CHANGE_ADDRESS,
    b"ACA0A": any_data_event("automatic_numbering"),
    b"E0004": Command("factory_reset", _factory_reset),
    b"E023E": Command("display_id", _set_id),
    b"E02CB": Command("reset", _reset),
    b"E103E": Command("control_link", _set_link),
    **dict.fromkeys(
        (b"E11CF", b"E11F4"), Command("network_port", _switch_network_port)
    ),
}
GET_FIRMWARE = Command("firmware", _get_firmware)
GET_LOCKS, SET_LOCKS = Command("locks", _get_locks), Command("locks", _set_locks)
WALL = {
    code: _wall_part(index) for index, code in enumerate((b"02D0", b"02D1", b"02D2"))
}
