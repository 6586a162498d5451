"""The generations of NEC MultiSync, which differ in their codes and their ranges."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, ClassVar, NamedTuple

from ..framing import Request
from . import (
    nec_commands as commands,
    nec_health as health,
    nec_sources as sources,
    nec_time,
)
from .base import Command
from .commands import read, write
from .nec_protocol import GET, SET, NecProtocol
from .values import PERCENT, Choice, Hundreds, Range, UnknownCommandError, words


class Parameter(NamedTuple):
    """A state that a get reads and a set writes."""

    code: bytes
    values: Range | Choice
    default: object


def _slider(code: bytes, top: int) -> Parameter:
    return Parameter(code, Range(0, top), top // 2)


ON_IS_1_OF_2, ON_IS_2 = Choice({True: 1, False: 2}), Choice({False: 1, True: 2})
MUTE = Choice({True: 1, False: 2})
ASPECTS = Choice(
    {"normal": 1, "full": 2, "wide": 3, "zoom": 4, "dynamic": 6, "1_1": 7, "auto": 11}
)
G1_MODES = words("", srgb=0x01, high_bright=0x03, standard=0x04, cinema=0x05)
G3_MODES = Choice(
    {**G1_MODES.codes, "custom_1": 0x08, "custom_2": 0x09}
    | {f"spectraview_{number}": 0x0C + number for number in range(1, 6)}
)
M_MODES = words(
    "",
    high_bright=0x03,
    custom_1=0x08,
    retail=0x1C,
    conferencing=0x1D,
    transport=0x1E,
    native=0x1F,
)
SHARED = {
    "backlight": Parameter(b"0010", PERCENT, 80),
    "contrast": _slider(b"0012", 100),
    "color_temperature": Parameter(b"0054", Hundreds(2600, 10000, offset=-26), 6500),
    "volume": Parameter(b"0062", PERCENT, 20),
    "mute": Parameter(b"008D", MUTE, False),
    "brightness": _slider(b"0092", 100),
    "aspect_ratio": Parameter(b"0270", ASPECTS, "full"),
    "power_on_delay": Parameter(b"02D8", Range(0, 50), 0),
    "answers_broadcasts": Parameter(b"1085", ON_IS_1_OF_2, True),
}
OLDER_LOCKS = {
    "keypad_lock": Parameter(b"00FB", words("free locked"), "free"),
    "remote_lock": Parameter(
        b"023F", words("", free=1, primary=2, secondary=3, locked=4), "free"
    ),
}
WALL = {
    "wall_enabled": Parameter(b"02D3", ON_IS_2, False),
    "bezel_compensation": Parameter(b"02D5", ON_IS_2, False),
}
NEWER = {
    "screen": Parameter(b"10B6", ON_IS_2, True),
    "spectraview": Parameter(b"1147", ON_IS_2, False),
}
G1 = {
    **SHARED,
    **OLDER_LOCKS,
    **WALL,
    "sharpness": _slider(b"008C", 82),
    "treble": _slider(b"008F", 100),
    "hue": _slider(b"0090", 63),
    "bass": _slider(b"0091", 100),
    "brightness": _slider(b"0092", 63),
    "balance": _slider(b"0093", 100),
    "picture_mode": Parameter(b"021A", G1_MODES, "standard"),
    "saturation": _slider(b"021F", 63),
    "lan_power": Parameter(b"029A", ON_IS_1_OF_2, True),
}
G3 = {
    **SHARED,
    **OLDER_LOCKS,
    **NEWER,
    "sharpness": _slider(b"008C", 24),
    "treble": _slider(b"008F", 12),
    "bass": _slider(b"0091", 12),
    "balance": _slider(b"0093", 60),
    "picture_mode": Parameter(b"021A", G3_MODES, "standard"),
    "lan_power": Parameter(b"10D3", ON_IS_2, True),
}
M = {
    **SHARED,
    **WALL,
    **NEWER,
    "sharpness": _slider(b"008C", 10),
    "treble": _slider(b"008F", 10),
    "bass": _slider(b"0091", 10),
    "balance": _slider(b"0093", 50),
    "picture_mode": Parameter(b"021A", M_MODES, "native"),
    "saturation": _slider(b"021F", 100),
    "lan_power": Parameter(b"11EE", ON_IS_2, True),
}
M751 = {
    **{key: row for key, row in M.items() if key not in ("mute", "screen")},
    "lan_to_serial": Parameter(b"114F", ON_IS_2, True),
}
M_LOCKS = {
    "keypad_lock": "free",
    "remote_lock": "free",
    "lock_target": "both",
    "custom_lock": [0] * 5,
}
FACTS = health.FACTS | {
    "brand": "NEC",
    "firmware": "R2.401",
    "clock": "2024-01-01T00:00:00",
    "asleep": False,
    "control_link": "both",
    "groups": [],
}
#: The commands of each kind of schedule, and of each form of the MAC query.
PAIRED_SCHEDULES, EVENT_SCHEDULES = (b"AC221", b"AC222"), (b"AC23D", b"AC23E")
OLDER_MAC_QUERY, NEWER_MAC_QUERY = b"AC22A", b"AC220"
SOURCE, SECOND_SOURCE = b"0060", b"1106"
#: The maximum of a parameter whose command doesn't show it.
MAXIMA = {b"00D6": 4, b"023E": 100, b"027B": 2, b"02D0": 10, b"02D1": 10, b"103E": 2}
SOUND = ("treble", "bass", "balance")


class Table(NamedTuple):
    """A generation's queries, setters and factory settings."""

    queries: dict[bytes, Command]
    setters: dict[bytes, Command]
    settings: dict[str, Any]


def _table(
    parameters: Mapping[str, Parameter],
    own: Mapping[bytes, tuple[Command, Command]],
    *,
    slots: int = 10,
    daily: bool = True,
) -> Table:
    """Join what all generations have with one's parameters and its other codes."""
    modes = parameters["picture_mode"].values
    assert isinstance(modes, Choice)
    pairs = {
        **{
            row.code: (read(key, row.values), write(key, row.values))
            for key, row in parameters.items()
        },
        b"0278": health.selector("temperature"),
        **(commands.WALL if "wall_enabled" in parameters else {}),
        **own,
    }
    paired = nec_time.paired_schedules(modes)
    events = nec_time.event_schedules(modes, slots, daily=daily)
    queries = {
        **{GET + code: query for code, (query, _) in pairs.items()},
        **commands.QUERIES,
        b"C00FA": health.half_hours("total_hours"),
        b"C00FF": health.half_hours("operating_hours"),
        b"C0279": health.GET_TEMPERATURE,
        b"AC211": nec_time.GET_CLOCK,
        b"ACA0F": sources.GET_LIST,
        PAIRED_SCHEDULES[0]: paired[0],
        EVENT_SCHEDULES[0]: events[0],
    }
    setters = {
        **{SET + code: setter for code, (_, setter) in pairs.items()},
        **commands.SETTERS,
        b"AC212": nec_time.SET_CLOCK,
        PAIRED_SCHEDULES[1]: paired[1],
        EVENT_SCHEDULES[1]: events[1],
    }
    settings = {key: row.default for key, row in parameters.items()}
    return Table(queries, setters, settings | {"wall": [1, 1, 1]})


ANY_SOURCE = (sources.GET_SOURCE, sources.select())
NEWER_CODES = {
    SECOND_SOURCE: ANY_SOURCE,
    SOURCE: ANY_SOURCE,
    b"027A": health.selector("fan"),
}
NEWER_QUERIES = {
    b"C027B": health.GET_FAN,
    b"AB1": health.diagnosis(reports_signal=True),
    b"ACA02": commands.GET_FIRMWARE,
}
M_QUERIES = NEWER_QUERIES | {
    b"C11FA": health.minutes("total_hours", high=True),
    b"C11FB": health.minutes("total_hours", high=False),
    b"C11FE": health.minutes("operating_hours", high=True),
    b"C11FF": health.minutes("operating_hours", high=False),
    b"ACA32": commands.GET_LOCKS,
}
#: A G3 selects these only by its second source code.
G3_SECOND_ONLY = ("HDMI 3", "HDMI 4")
G1_TABLE = _table(G1, {SOURCE: (sources.GET_SOURCE, sources.select({0x04: "HDMI 1"}))})
G3_TABLE = _table(
    G3,
    NEWER_CODES
    | {SOURCE: (sources.GET_SOURCE, sources.select(without=G3_SECOND_ONLY))},
)
M_TABLE = _table(M, NEWER_CODES)
M751_TABLE = _table(M751, NEWER_CODES, slots=14, daily=False)


class Nec(NecProtocol):
    """What the generations do alike."""

    builtin_source = "OPS"
    serial_prefix = "SIMNEC0"
    #: Whether it has the M's schedules and MAC query, and no value 0000 for mute.
    is_m: ClassVar[bool] = False
    has_mac_query: ClassVar[bool] = True
    has_source_list: ClassVar[bool] = False
    #: Sources that the maximum of the first source code doesn't count.
    beyond_maximum: ClassVar[tuple[str, ...]] = ()

    def maximum(self, code: bytes, command: Command) -> int:
        """Return a parameter's maximum, which for some depends on the state."""
        if code in health.SELECTORS:
            return len(health.sensors(self, health.SELECTORS[code]))
        if command.name == "source":
            skipped = self.beyond_maximum if code == SOURCE else ()
            fitted = sources.fitted(self).items()
            return max((one for name, one in fitted if name not in skipped), default=0)
        if code == b"02D2":
            columns, rows, _ = self.state["wall"]
            return int(columns * rows)
        return MAXIMA.get(code) or super().maximum(code, command)

    def validate(self, request: Request) -> None:
        """Take only one kind of schedule, and one form of the MAC query."""
        super().validate(request)
        has_events = self.is_m != self.faults.other_schedules
        has_newer_mac = self.is_m != self.faults.other_mac_query
        if request.command in (
            *(PAIRED_SCHEDULES if has_events else EVENT_SCHEDULES),
            OLDER_MAC_QUERY if has_newer_mac else NEWER_MAC_QUERY,
        ):
            raise UnknownCommandError

    def _has(self, command: Command) -> bool:
        if command.name == "fitted_sources":
            return self.has_source_list or self.faults.lists_sources
        if command.name == "mac":
            return self.has_mac_query
        return super()._has(command) and not (
            self.faults.no_sound and command.name in SOUND
        )

    def unpack(self, data: bytes, values: Range | Choice) -> int:
        """Read a set's value. Before the M, 0000 unmutes as 0002 does."""
        code = super().unpack(data, values)
        return code or 2 if values is MUTE and not self.is_m else code

    def _check_setter(self, command: Command) -> None:
        if self.state.get("spectraview") and command.name in ("backlight", "contrast"):
            raise ValueError("SpectraView is on")
        super()._check_setter(command)


class NecG1(Nec):
    """P401, S461, X461UN and their kin from 2010, which can't darken their screen."""

    has_mac_query = False
    settings = G1_TABLE.settings | {"summer_time": False}
    facts = FACTS | {
        "model": "P401",
        "fitted_sources": [
            *("HDMI 1", "DisplayPort", "DVI", "OPS", "VGA", "RGB/HV", "AV", "AV 2"),
            *("S-Video", "TV", "Component", "Component 2"),
        ],
    }
    queries = G1_TABLE.queries | {b"AB1": health.diagnosis(reports_signal=False)}
    setters = G1_TABLE.setters


class NecG3(Nec):
    """X651UHD to X981UHD."""

    beyond_maximum = G3_SECOND_ONLY
    settings = G3_TABLE.settings | {"summer_time": False}
    facts = FACTS | {
        "model": "X651UHD",
        "fitted_sources": [
            *("HDMI 1", "HDMI 2", "HDMI 3", "HDMI 4", "DVI", "DVI 2", "OPS"),
            *("DisplayPort", "DisplayPort 2", "DisplayPort 3"),
        ],
    }
    queries = G3_TABLE.queries | NEWER_QUERIES
    setters = G3_TABLE.setters


M_SOURCES = ["HDMI 1", "HDMI 2", "DisplayPort", "OPS", "Media Player", "Compute Module"]


class NecM(Nec):
    """The M and ME series."""

    builtin_source = "Media Player"
    is_m = True
    settings = M_TABLE.settings | M_LOCKS
    facts = FACTS | {"model": "M551", "fitted_sources": M_SOURCES}
    queries = M_TABLE.queries | M_QUERIES
    setters = M_TABLE.setters | {b"ACA33": commands.SET_LOCKS}


class NecM751(NecM):
    """M751 to M981, which list their sources, and whose guide has neither mute."""

    has_source_list = True
    settings = M751_TABLE.settings | M_LOCKS
    facts = FACTS | {"model": "M751", "fitted_sources": [*M_SOURCES, "HDMI 3", "USB-C"]}
    queries = M751_TABLE.queries | M_QUERIES
    setters = M751_TABLE.setters | {b"ACA33": commands.SET_LOCKS}
