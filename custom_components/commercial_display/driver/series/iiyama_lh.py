"""iiyama ProLite LH: SICP commands in A6 frames, with no screen or mute command."""

from ..framing import A6
from ..table import Keys, Series
from ..values import Choice, Range, numbered
from . import sicp

_TONE = Range(0, 10)
_SCHEDULE_INPUTS = {name: n for name, n in sicp.INPUTS.items() if name != "HDMI 4"}

# fmt: off
_KEYS = Choice({
    "up": 0xA6, "down": 0xA7, "left": 0xA8, "right": 0xA9, "ok": 0xB1, "back": 0xB2,
    "menu": 0xA1, "source": 0xA2, "info": 0xD2, "volume_up": 0xA3, "volume_down": 0xA4,
    "mute": 0xA5, "power": 0xA0, **numbered("0 1 2 3 4 5 6 7 8 9").options,
})

SERIES = Series(
    id="iiyama_lh", brand="iiyama", name="iiyama LH", framing=A6,
    baudrates=(9600, 115200), lan_port=5000, gap=0.06,
    # A Hisense E has one volume byte, and no model query.
    fingerprints=[{"45": b"..", "A1 00": b".*[!-~].*"}],
    rows=(
        *sicp.ROWS,
        sicp.source(sicp.INPUTS, "00 00 00"),
        sicp.tone("treble", _TONE),
        sicp.tone("bass", _TONE, at=1),
    ),
    sources=sicp.SOURCES,
    # Its guide has no such command, but to its Philips relatives it is the reset.
    known_resets=("56",),
    keys=Keys("DB", _KEYS),
    scheduler=sicp.scheduler(_SCHEDULE_INPUTS, ("Browser", "Media", "PDF")),
)
# fmt: on
