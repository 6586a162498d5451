"""The target that scripts/fuzz runs. Arguments go to libFuzzer.

An input is a byte that picks a framing or a series, two chunk sizes, and a stream.
"""

from pathlib import Path
import sys
from types import ModuleType

import atheris

# The integration's own __init__ needs Home Assistant, and the driver doesn't.
_package = ModuleType("custom_components.commercial_display")
_package.__path__ = ["custom_components/commercial_display"]
sys.modules[_package.__name__] = _package

with atheris.instrument_imports(include=["custom_components"]):
    from custom_components.commercial_display.driver.series import SERIES
    from tests.framing import invariants, reference

_VOLUME = bytes.fromhex("AB AB 00 07 C1 27 00 00 01 2D CD CD CD")
_MODEL = reference.ddff_reply(1, b"\xc1\xfe\x00\x02", b"55DM66D", stated=6)
_PORT_ID = bytes.fromhex("AB AB 00 06 C1 1B 10 00 01 01 CD CD CD")
_TIMER = bytes.fromhex("71 80 0D 0D 12 00 FF 00 00")
REPLIES = {
    "DDFF": [_VOLUME, _MODEL, _PORT_ID],
    "DDFF_WITH_SHORT": [bytes.fromhex("AB AB 05 04 A1 00 00 00 CD CD"), _VOLUME],
    "HEX_TEXT": [
        reference.hex_line(_VOLUME),
        reference.hex_line(_MODEL, "", b"[1]:"),
        reference.hex_line(_PORT_ID),
    ],
    "HEX_UNSPACED": [each.hex().upper().encode() for each in (_VOLUME, _MODEL)],
    "A6": [
        bytes.fromhex("210100000401000025"),
        bytes.fromhex("210100000A01330320200101011A"),
        bytes.fromhex("210100000A01330320200101013228"),
    ],
    "MDC": [
        bytes.fromhex("AAFF00094100010000141000006E"),
        bytes.fromhex("AAFF00034EB50106"),
        reference.mdc_reply(3, b"\x8a", b"QM55R\0\0"),
    ],
    "SICP": [
        bytes.fromhex("06010119021D"),
        bytes.fromhex("060101000600"),
        reference.sicp_reply(1, b"\xa1", b"55BDL4550D"),
    ],
    "BENQ": [b"801rb067\r", reference.benq_reply(b"\xe0", _TIMER), b"401-\r"],
    "VIEWSONIC": [
        b"805rb067\r",
        reference.viewsonic_reply(98, b":", b"A-05.0B030.0C00080D00001"),
        b"412-\r",
    ],
    "LUMIEN": [b":01rS4 LMP\r", reference.lumien_reply(b"G", bytes(15)), b"401+\r"],
    "LG": [b"a 01 OK01x", b"x 3e8 NGffx", b"y 1 OK000AAAAAA000x"],
    "NEC": [
        reference.nec_reply("D 0000620000640048"),
        reference.nec_reply("B 0200D60000040001", 100),
        reference.nec_reply("B CB020000R2.401"),
        reference.nec_reply("B BE"),
    ],
}
PAYLOADS = [
    b"+05",
    b"A-05.0B030.0C00080D00001",
    b"192.0.2.1",
    b"005\r026\r012\r021\r011\r005",
    b"3 00:22:64:7E:2C:82",
    _TIMER,
    bytes.fromhex("01 08 0F 17 3B 06 03 00"),
    bytes.fromhex("08 0F 01 01 0B 3B 00 01 05 02 05 02 14 21 00"),
    bytes.fromhex("00 01 00 03 0D 00 32 FF FF"),
    b"\r".join(bytes.fromhex(f"0{n} 0{n} 08 0F 11 1F 06 00") for n in (1, 2)),
]
TARGETS = [*invariants.NAMES, *SERIES]


def check(data):
    if len(data) < 3:
        return
    target, stream = TARGETS[data[0] % len(TARGETS)], data[3:]
    if target in SERIES:
        invariants.check_decoders(target, stream)
        return
    sizes = [data[1] + 1, data[2] + 1]
    invariants.check_chunking(target, stream, sizes)
    invariants.check_honesty(target, stream, sizes)
    invariants.check_recovery(target, stream, REPLIES[target], sizes)


def seed(corpus):
    """Coverage can't see into a regular expression, so supply what each one matches."""
    for index, target in enumerate(TARGETS):
        streams = REPLIES.get(target, PAYLOADS)
        for number, stream in enumerate([*streams, b"".join(streams) * 12]):
            (corpus / f"{target}-{number}").write_bytes(bytes([index, 6, 40]) + stream)


if __name__ == "__main__":
    if (corpus := Path(sys.argv[-1])).is_dir():
        seed(corpus)
    atheris.Setup(sys.argv, check)
    atheris.Fuzz()
