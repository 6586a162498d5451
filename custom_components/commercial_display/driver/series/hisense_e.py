"""Hisense E series."""

from datetime import time, timedelta
from functools import partial

from ..errors import InvalidInputError
from ..framing import A6
from ..schedule import (
    SUNDAY_FIRST,
    Schedule,
    Scheduler,
    hour_minute,
    pack_days,
    unpack_days,
)
from ..table import Group, Keys, Series, Setting, Sources, Unsupported
from ..values import BYTE, WORD, Choice, Range, Reading, Toggle, numbered

_PERCENT = Range(0, 100)
_DAY_BITS = SUNDAY_FIRST[::-1]
_EVERY_WEEK = 0x80

# fmt: off
_INPUTS = {"HDMI 1": 0x0D, "HDMI 2": 0x06, "USB": 0x0C, "CMS": 0x15, "Media": 0x16,
           "Custom": 0x18}
_SCHEDULE_INPUTS = Choice(_INPUTS | {"CMS": 0x12})
_PICTURE_MODES = Choice({"custom": 3, "airport": 7, "hotel": 8, "dining": 9,
                         "security": 10, "office": 11, "outdoor": 12})
_KEYS = Choice({
    "power": 0x74, "menu": 0xFD, "up": 0x67, "down": 0x6C, "left": 0x69, "right": 0x6A,
    "ok": 0x1C, "back": 0x9E, "home": 0x66, "source": 0xFA, "volume_up": 0x73,
    "volume_down": 0x72, "mute": 0x71, "play_pause": 0xA4, "stop": 0xA6, "rewind": 0xA8,
    "fast_forward": 0xD0, "info": 0x0166, "cms": 0x0305, "time": 0x0309,
    **numbered("1 2 3 4 5 6 7 8 9 0", start=2).options,
}, WORD)
# fmt: on

_video = partial(
    Setting, write="32", read="33", group=Group(bytes([3, 50, 50, 0, 0, 0, 50]), 6)
)
_sound = partial(Setting, write="42", read="43", group=Group(bytes([0, 50])))


def _encode(schedule: Schedule, _: timedelta) -> list[str]:
    if schedule.playlist and schedule.source != "Media":
        raise InvalidInputError("playlist_needs_source", source="Media")
    days = pack_days(schedule.weekdays, _DAY_BITS)
    days |= 0 if schedule.once else _EVERY_WEEK
    data = [
        schedule.slot << 4 | schedule.enabled,
        *hour_minute(schedule.on_time),
        *hour_minute(schedule.off_time),
        *_SCHEDULE_INPUTS.encode(schedule.source or "HDMI 1"),
        0 if schedule.empty else days,
        schedule.playlist or 0,
        schedule.volume or 0,
    ]
    return ["5A" + bytes(data).hex()]


def _pause(slot: int, paused: bool, data: bytes) -> list[str]:
    return ["5A" + bytes([slot << 4 | (not paused), *data[1:9]]).hex()]


def _decode(slot: int, data: bytes) -> Schedule:
    """Read a page. A disabled one is empty unless it holds two different times."""
    flags, on_hour, on_minute, off_hour, off_minute, _, days, tag, volume = data[:9]
    paused = not flags & 0x0F
    valid = max(on_hour, off_hour) < 24 and max(on_minute, off_minute) < 60
    if paused and (not valid or (on_hour, on_minute) == (off_hour, off_minute)):
        return Schedule(slot=slot)
    return Schedule(
        slot=slot,
        on_time=time(on_hour, on_minute),
        off_time=time(off_hour, off_minute),
        weekdays=unpack_days(days, _DAY_BITS),
        source=_SCHEDULE_INPUTS.decode(data[5:]),
        volume=volume,
        playlist=tag or None,
        once=not days & _EVERY_WEEK,
        paused=paused,
    )


SERIES = Series(
    id="hisense_e",
    brand="Hisense",
    name="Hisense E",
    framing=A6,
    baudrates=(115200,),
    lan_port=5000,
    models="B4E3",
    # It has one volume byte, where an iiyama has two. Some Philips monitors have one
    # as well, but only five picture bytes.
    fingerprints=[{"45": b".", "33": b".{6,}"}],
    unsupported=[
        Unsupported("Philips (A6)", fingerprints=[{"45": b".", "33": b".{5}"}])
    ],
    rows=(
        Setting("power", Toggle(on=2, off=1), "18", "19"),
        Setting("screen", Toggle(on=3, off=4), "18", lan_only=True),
        Setting("source", Choice(_INPUTS), "AC", "AD", reply=Reading(BYTE.read)),
        Setting("volume", _PERCENT, "44", "45"),
        _video("picture_mode", _PICTURE_MODES, at=0),
        _video("brightness", _PERCENT, at=1),
        _video("contrast", _PERCENT, at=2),
        _video("color_temperature", numbered("normal cool warm"), at=3),
        _video("overscan", Toggle(), at=4),
        _video("pc_mode", numbered("auto pc video"), at=5),
        _video("sharpness", _PERCENT, at=6, lan_only=True),
        _sound("sound_mode", numbered("standard news music movie"), at=0),
        _sound("balance", Range(-50, 50, offset=50), at=1),
        Setting("power_on_mode", numbered("standby on last"), "A3"),
        Setting(
            "aspect_ratio", numbered("full real 4_3 14_9"), "3A", "3B", lan_only=True
        ),
        Setting("remote_control", Toggle(on=1, off=2), "1C", "1D", lan_only=True),
    ),
    sources=Sources(built_in=("CMS", "Media", "Custom")),
    # Its guide has no reset, but this is one on displays that pass for an E.
    known_resets=("56",),
    keys=Keys("B0", _KEYS),
    scheduler=Scheduler(
        encode=_encode,
        pause=_pause,
        slots=7,
        fields=("weekdays", "source", "volume", "playlist", "once", "enabled"),
        required=("on_time", "off_time", "source", "volume"),
        sources=_SCHEDULE_INPUTS,
        read="5B",
        decode=_decode,
    ),
)
