"""The vocabulary that series tables are written in.

A command is written in hex: its code, then any fixed data.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from ipaddress import IPv4Address, IPv4Interface
import re
from typing import Any

from .content import PAGE_ADDRESS, Launcher, Playlists
from .errors import DisplayError, InvalidInputError
from .framing import Framing, Request
from .schedule import Scheduler
from .values import Choice, Toggle, Value

POWER = "power"
SCREEN = "screen"
SOURCE = "source"
SOURCE_DETAIL = "source_detail"
VOLUME = "volume"
MUTE = "mute"
SOUND_MODE = "sound_mode"
MODEL = "model"
SERIAL_NUMBER = "serial_number"
PROTOCOL_VERSION = "protocol_version"
WAKE_ON_LAN = "wake_on_lan"
LED_STRIPS = "led_strips"
LED_COLOR = "led_color"
"""The color that the LED strips have, or had before they were turned off."""

# What a `Question` can decide, beside the keys of settings, buttons and commands
KEYS = "keys"
TILING = "tiling"
SCHEDULER = "scheduler"
TURNING_OFF = "turning_off"

REPLY_TIMEOUT = 1.0

STATUS = (POWER, SOURCE, VOLUME, MUTE, "signal")
"""Read at every poll."""
IDENTITY = ("brand", MODEL, SERIAL_NUMBER, "firmware")
"""Shown on the device page."""
PICTURE = frozenset(
    {
        "aspect_ratio",
        "backlight",
        "brightness",
        "color_temperature",
        "contrast",
        "hue",
        "noise_reduction",
        "picture_mode",
        "saturation",
        "sharpness",
    }
)
"""Many displays refuse these while they show their built-in source."""
MAC_ADDRESSES = ("mac_address", "network_mac_address")
"""For Wake-on-LAN, best first."""
PRIVATE = frozenset(
    {
        "board_serial_number",
        "device_id",
        "dns",
        "gateway",
        "ip_address",
        *MAC_ADDRESSES,
        PAGE_ADDRESS,
        "secondary_dns",
        "serial_number",
        "subnet_mask",
    }
)
"""Kept out of logs and diagnostics."""


def version_in(text: str | None) -> float | None:
    """Return the number in a text such as `V2.10`. As a decimal, 1.8 is before 1.82."""
    found = re.search(r"[0-9]+\.[0-9]+", text or "")
    return float(found[0]) if found else None


@dataclass(frozen=True)
class Group:
    """Settings that share one setter, which takes them all at once."""

    defaults: bytes = b""
    """Stands in for bytes that the display has never reported."""
    serial_size: int | None = None
    longest: int | None = None
    """For a setter whose size varies by model: write the bytes read, up to so many."""


@dataclass(frozen=True)
class Setting:
    """Something a display can be told, asked, or both."""

    key: str
    value: Value
    write: str | None = None
    read: str | None = None
    """The query. Several, joined by commas, have their replies joined by CR.

    One of them may be a selector: a setter that only picks what the next one reads.
    """
    at: int = 0
    """Where the value starts in the reply."""
    reply: Value | None = None
    """How the reply holds the value, if not as the setter does."""
    group: Group | None = None
    fixed: bool = False
    """It never changes, so it is read once."""
    optional: bool = False
    """Many models lack it, so it is shown only once it has been read."""
    lan_only: bool = False
    """The guide promises it only over LAN."""
    swappable: bool = False
    """The guides disagree on which code means on."""
    false_alarm_in_standby: bool = False
    """Some units raise this flag whenever they are in standby."""
    follower_at: int | None = None
    """Where its group holds a value that changes with it while the two are equal."""
    bits: int | None = None
    """The bits that are its own, in a byte that it shares with others of its group."""
    read_back: bool = False
    """A unit may acknowledge a value that it lacks, so only a reading proves it."""

    def decode(self, data: bytes) -> object:
        """Return this setting's value from the reply to its query."""
        return (self.reply or self.value).decode(data[self.at :])

    def swapped(self) -> Setting:
        """Return a toggle with on and off exchanged.

        The reply is exchanged too only where the query has the setter's code.
        """
        toggle = self.value
        assert isinstance(toggle, Toggle)
        reply = self.reply or (None if self.read == self.write else toggle)
        value = replace(toggle, on=toggle.off, off=toggle.on)
        return replace(self, value=value, reply=reply)

    def merge(self, encoded: bytes, known: bytes, lan: bool) -> bytes:
        """Return the data of its group's setter: the known reply, with a new value."""
        assert self.group is not None
        group, end = self.group, self.at + len(encoded)
        data = bytearray(known + group.defaults[len(known) :])
        if len(data) < end:
            raise DisplayError("not_on_this_model")
        if self.bits is not None:
            encoded = bytes([data[self.at] & ~self.bits | encoded[0]])
        if (start := self.follower_at) is not None:
            follower = slice(start, start + len(encoded))
            if data[follower] == data[self.at : end]:
                data[follower] = encoded
        data[self.at : end] = encoded
        if group.serial_size and not lan:
            return bytes(data[: max(group.serial_size, end)])
        return bytes(data[: group.longest or len(group.defaults)])


@dataclass(frozen=True)
class Sources:
    """How a series reports its source, where that differs from selecting it."""

    codes: Mapping[int, str] = field(default_factory=dict)
    details: Mapping[str, str] = field(default_factory=dict)
    """Names for the values of the second of `keys`."""
    built_in: tuple[str, ...] = ("Android",)
    """What a display falls back to when an input has no signal."""
    keys: tuple[str, ...] = (SOURCE, SOURCE_DETAIL)
    """The rows whose values together tell the source. A table may lack all but one.

    The first is read at every poll, and the others whenever it has changed.
    """

    fitted: Collection[str] | None = None
    """The sources that a unit says it has. Others are not offered, but still sent."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """What this unit calls the sources that have other names in the series' table.

    An old name goes on working, unless the unit gives it to another source.
    """
    certain: bool = False
    """All units report these codes, so another source's means that a switch failed."""

    def names(self, code: Sequence[Any]) -> set[str]:
        """Return what the values of `keys` are called. They may disagree."""
        tables: tuple[Mapping[Any, str], ...] = (self.codes, self.details)
        pairs = zip(tables, code, strict=False)
        return {names[value] for names, value in pairs if value in names}


@dataclass(frozen=True)
class Keys:
    """The remote control."""

    write: str
    names: Choice
    answered: bool = True
    since: tuple[int, int] | None = None
    """The first `protocol_version` in which the command means a key."""

    def exist_in(self, version: str | None) -> bool:
        """Tell whether a protocol version, such as `V2.10`, is known to have keys."""
        if self.since is None:
            return True
        major, minor = self.since
        return (version_in(version) or 0) >= float(f"{major}.{minor:02}")


@dataclass(frozen=True)
class Tile:
    """A display's place in a video wall, counted row by row from 1."""

    rows: int
    columns: int
    position: int
    zero_bezel: bool = False
    """It is one of the thin-bezel models that some series number differently."""

    def check(self, rows: int, columns: int) -> None:
        """Refuse a wall that has more rows or columns than these."""
        if self.rows > rows or self.columns > columns:
            raise InvalidInputError("wall_shape", rows=rows, columns=columns)


@dataclass(frozen=True)
class AmbientCurve:
    """The data of the ambient-light commands. A level of None means all levels."""

    select: Callable[[int | None], bytes]
    """Gives a query's data."""
    encode: Callable[[int | None, Sequence[int]], bytes]
    """Gives a setter's data, from the lux for each level."""
    decode: Callable[[int | None, bytes], dict[int, int]]


type Fingerprint = Mapping[str, bytes]
"""Queries, each with a pattern for the whole data of its reply. All must fit.

They are asked in order, and only for as long as the replies fit. Each must be harmless
to every series that answers the same power query.
"""


@dataclass(frozen=True)
class Unsupported:
    """Displays that answer like a series, and that its commands would harm."""

    name: str
    models: str | None = None
    fingerprints: Sequence[Fingerprint] = ()


@dataclass(frozen=True)
class Question:
    """A query whose answer fits a series' table to one unit."""

    key: str
    read: str
    value: Value
    """Reads the answer, which is stored as JSON and shown in diagnostics."""
    fit: Callable[[Series, Any], Series]
    """Gives the table for an answer, which is None if the unit refuses or ignores it.

    It may replace, remove and add rows and questions. Every display has the entities
    of the series' own table, and one whose table has further rows gets theirs too.
    """
    decides: Collection[str] = ()
    """What is neither sent nor read until there is an answer."""
    changes: bool = False
    """It is asked again just before each command that it decides.

    That is for a menu setting, whose row, with the same key and query, is then polled.
    """
    seldom_tells: bool = False
    """Most replies say nothing either way, and leave the last answer standing."""
    lan_only: bool = False
    gathers: bool = False
    """Each reply gives a part of the answer, as a dictionary. The other parts stay."""

    @classmethod
    def about_waking(
        cls, key: str, read: str, value: Value, fit: Callable[[Series, Any], Series]
    ) -> Question:
        """Return the question for a menu setting that decides if it wakes over LAN."""
        return cls(key, read, value, fit, [TURNING_OFF], changes=True, lan_only=True)


@dataclass(frozen=True, kw_only=True)
class Series:
    """Everything that differs between one family of displays and the next."""

    id: str
    brand: str
    other_brands: tuple[str, ...] = ()
    """The makes that sell displays with the same commands."""
    name: str
    framing: Framing
    lan_framing: Framing | None = None
    other_encodings: tuple[Framing, ...] = ()
    """How some firmware wants the same frames written on serial, such as in hex."""
    other_lan_encodings: tuple[Framing, ...] = ()
    baudrates: tuple[int, ...] = (9600,)
    """The usual one first."""
    gap: float = 0
    """The seconds it needs between requests, if more than the link's usual pause."""
    reply_timeout: float = REPLY_TIMEOUT
    """How many seconds a reply may take, unless the line's owner says otherwise."""
    busy_after: Mapping[str, float] = field(default_factory=dict)
    """How some commands start, and for how many seconds each may leave it busy."""
    lan_port: int | None = None
    other_lan_ports: tuple[int, ...] = ()
    """The ports that some models use instead, which detection tries too."""
    lan_standby: bool = True
    """It can be woken over the network, given its MAC."""
    needs_typed_mac: bool = False
    """Waking is in doubt, so a MAC counts only if its owner has chosen to enter it."""
    stays_connected: bool = False
    """Its network port takes power-on in standby, so it needs no MAC."""
    wake_advice: str | None = None
    """The key of a repair issue that names the menu setting which would let it wake."""
    standby_advice: str | None = None
    """The same for a setting that could strand it in a standby that usually wakes.

    Off then means standby only if its owner has chosen that, or has entered a MAC.
    """
    wake_padding: int = 0
    """How many zero bytes its guide puts at the end of a Wake-on-LAN packet."""
    models: str | None = None
    """A pattern that its model names contain, in upper case."""
    fingerprints: Sequence[Fingerprint] = ()
    """Any one of these tells it from the series that answer the same power query."""
    unsupported: Sequence[Unsupported] = ()
    factory_id: int = 1
    """The ID that a new display has."""
    rows: Sequence[Setting]
    sources: Sources = Sources()
    buttons: Mapping[str, str] = field(default_factory=dict)
    resets: Mapping[str, Collection[str]] = field(default_factory=dict)
    """The settings with no query that each button changes."""
    commands: Mapping[str, str] = field(default_factory=dict)
    """Commands that take several fields, or that must never be an entity."""
    fallbacks: Mapping[str, str] = field(default_factory=dict)
    """How some commands start, and what to send in its place if they fail.

    List only what is safe to do twice, since a lost reply looks like a failure.
    """
    known_resets: tuple[str, ...] = ()
    """How resets start that are neither `factory_reset` nor a button `*_reset`."""
    traps: tuple[bytes, ...] = ()
    """Patterns for how other commands start that erase something or cut the link."""
    tiling: Callable[[Tile], Sequence[str]] | None = None
    """Gives the commands that have a display show one tile of the picture."""
    static_ip: Callable[[IPv4Interface, IPv4Address, IPv4Address], bytes] | None = None
    """Gives the data of `set_static_ip`, from the address, gateway and DNS server."""
    ambient_curve: AmbientCurve | None = None
    keys: Keys | None = None
    clock: Callable[[datetime], Sequence[str]] | None = None
    older_clock: Callable[[datetime], Sequence[str]] | None = None
    """Gives the fallback for each command of `clock`."""
    scheduler: Scheduler | None = None
    launcher: Launcher | None = None
    playlists: Playlists | None = None
    lights: tuple[str, ...] = (SCREEN,)
    """The toggles that must all be on for a picture to show."""
    questions: Sequence[Question] = ()
    """What to ask a unit, in this order."""

    def with_rows(self, *rows: Setting) -> Series:
        """Return the table with these rows in place of those that have their keys."""
        return replace(self, rows=(*self.rows, *rows))

    def without_sound(self, *more: str) -> Series:
        """Return the table without volume, mute, their keys and some more settings."""
        series = self.without(VOLUME, MUTE, *more)
        if (keys := self.keys) is None:
            return series
        gone = ("volume_up", "volume_down", MUTE)
        left = {name: n for name, n in keys.names.options.items() if name not in gone}
        names = replace(keys.names, options=left)
        return replace(series, keys=replace(keys, names=names))

    def with_questions(self, *questions: Question) -> Series:
        """Return the table with further questions, which are asked last."""
        return replace(self, questions=(*self.questions, *questions))

    def without(self, *keys: str) -> Series:
        """Return the table without some settings, buttons and commands."""
        return replace(
            self,
            rows=[row for row in self.rows if row.key not in keys],
            buttons={k: v for k, v in self.buttons.items() if k not in keys},
            commands={k: v for k, v in self.commands.items() if k not in keys},
        )

    @cached_property
    def settings(self) -> dict[str, Setting]:
        """Return the settings by key. A later row replaces an earlier one."""
        return {row.key: row for row in self.rows}

    @cached_property
    def queries(self) -> dict[str, list[Setting]]:
        """Return the settings that each query reads."""
        queries: dict[str, list[Setting]] = {}
        for setting in self.settings.values():
            if setting.read:
                queries.setdefault(setting.read, []).append(setting)
        return queries

    @property
    def ids(self) -> range:
        """Return the IDs that a display can have. On some series, 0 is one of them."""
        return self.framing.ids if self.framing.addressed else range(1, 2)

    @property
    def makes(self) -> tuple[str, ...]:
        """Return every make that has displays of this series."""
        return self.brand, *self.other_brands

    @property
    def lan_ports(self) -> tuple[int, ...]:
        """Return the network ports that its models use, the usual one first."""
        return (self.lan_port, *self.other_lan_ports) if self.lan_port else ()

    @property
    def max_id(self) -> int:
        """Return the highest display ID."""
        return self.ids[-1]

    @cached_property
    def reset_commands(self) -> tuple[str, ...]:
        """Return how every command starts that is known to erase settings."""
        named = {**self.buttons, **self.commands}
        listed = (command for key, command in named.items() if key.endswith("_reset"))
        return (*listed, *self.known_resets)

    @cached_property
    def source_openers(self) -> dict[str, str]:
        """Return the buttons' commands that lead to a source, by the source's name."""
        home = self.buttons.get("open_home")
        return {self.sources.built_in[0]: home} if home else {}

    def choice(self, key: str) -> Choice:
        """Return the options of a setting that has some."""
        value = self.settings[key].value
        assert isinstance(value, Choice)
        return value

    def reads(self, keys: Iterable[str]) -> list[str]:
        """Return the queries for those of the keys that have one, each once."""
        settings = filter(None, map(self.settings.get, keys))
        return list(dict.fromkeys(s.read for s in settings if s.read))

    def power_query(self, display_id: int) -> Request:
        """Return the request that asks a display whether it is on."""
        return self.request(display_id, str(self.settings[POWER].read), query=True)

    def is_ambiguous(self, query: str) -> bool:
        """Tell whether a query's reply could as well be that of another request."""
        framing, has_selector = self.framing, bool(self.request(1, query).data)
        unnamed_selector = has_selector and not framing.repeats_selector
        return unnamed_selector or not framing.names_command

    def framing_on(self, lan: bool) -> Framing:
        """Return the wire format for a link."""
        return self.lan_framing if lan and self.lan_framing else self.framing

    def encodings_on(self, lan: bool) -> tuple[Framing, ...]:
        """Return the ways in which frames may travel on a link, the usual one first."""
        others = self.other_lan_encodings if lan else self.other_encodings
        return self.framing_on(lan), *others

    def request(
        self, display_id: int, command: str, data: bytes = b"", query: bool = False
    ) -> Request:
        """Address a command from the table."""
        body = bytes.fromhex(command) + data
        size = self.framing.code_size
        return Request(display_id, body[:size], body[size:], query)

    def busy_for(self, request: Request) -> float:
        """Return for how long a display may refuse or ignore all after a request."""
        body = b"" if request.query else request.code + request.data
        for start, seconds in self.busy_after.items():
            if body.startswith(bytes.fromhex(start)):
                return seconds
        return 0

    def fallback(self, request: Request) -> Request | None:
        """Return a request as other firmware wants it, if it has a second form."""
        body = request.code + request.data
        for usual, other in self.fallbacks.items():
            if body.startswith(start := bytes.fromhex(usual)):
                rest = body.removeprefix(start)
                return self.request(request.display_id, other, rest, request.query)
        if self.framing.has_alternate(request):
            return replace(request, alternate=True)
        return None

    def broadcast(self, setting: Setting, value: object) -> Request | None:
        """Return the one request that gives all displays a value, if there is one.

        A group's setter carries other settings too, which differ between displays.
        """
        if setting.group or setting.write is None:
            return None
        data = setting.value.encode(value)
        return self.request(self.framing.broadcast_id, setting.write, data)
