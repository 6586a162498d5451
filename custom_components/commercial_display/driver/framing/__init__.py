"""Frame codecs: requests to bytes, and bytes to replies. No I/O."""

from .a6 import A6
from .base import BROADCAST, Frame, Framing, Parser, Request
from .benq import BENQ
from .ddff import DDFF
from .ddff_short import DDFF_WITH_SHORT
from .hex_text import HEX_TEXT
from .hex_unspaced import HEX_UNSPACED
from .lg import LG
from .lumien import LUMIEN
from .mdc import MDC, TLS_GREETING
from .nec import NEC
from .sicp import SICP
from .spelled import SpelledFraming
from .text import TextFraming
from .viewsonic import TYPE_A, VIEWSONIC

ENCRYPTION_GREETINGS = (TLS_GREETING,)
"""How a display opens a socket if it will answer only over an encrypted connection.

Every line knows them all, since it may be trying the wrong format for the display.
"""

__all__ = [
    "A6",
    "BENQ",
    "BROADCAST",
    "DDFF",
    "DDFF_WITH_SHORT",
    "ENCRYPTION_GREETINGS",
    "HEX_TEXT",
    "HEX_UNSPACED",
    "LG",
    "LUMIEN",
    "MDC",
    "NEC",
    "SICP",
    "TLS_GREETING",
    "TYPE_A",
    "VIEWSONIC",
    "Frame",
    "Framing",
    "Parser",
    "Request",
    "SpelledFraming",
    "TextFraming",
]
