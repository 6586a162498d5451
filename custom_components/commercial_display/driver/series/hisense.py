"""Rows that several Hisense DD FF series share."""

from datetime import datetime, time, timedelta

from ..schedule import Schedule, hour_minute
from ..table import Setting
from ..values import DATE, WORD, Choice, Range, Reading, Toggle, numbered, text

PERCENT = Range(0, 100)
STATUS = "C1 28 00 00"
BACKLIGHT = Range(0, 100, prefix=b"\x06")  # only the custom mode has a value
BACKLIGHT_MODES = numbered("bright soft auto stereo comfort custom", start=1)
INPUTS = {"HDMI 1": 0x0E, "HDMI 2": 0x0F, "DisplayPort": 0x16, "VGA": 0x17}
STATUS_SOURCES = {
    0x0500: "Android",
    0x0501: "PC",
    0x0502: "DVI",
    0x0503: "DisplayPort",
    0x0504: "HDMI 2",
    0x0505: "HDMI 1",
    0x050B: "HDMI 3",
    0x0801: "VGA",
}

# fmt: off
ROWS = (
    Setting("power", Toggle(0xBBBB, 0xAAAA, WORD), "C1 15 00 00", STATUS, at=3,
            reply=Toggle(on=0x00, off=0xFF)),
    Setting("volume", PERCENT, "C1 27 00 00", STATUS),
    Setting("mute", Toggle(), "C1 26 00 00", STATUS, at=4),
    Setting("brightness", PERCENT, "C1 36 00 00", "C1 36 00 01"),
    Setting("contrast", PERCENT, "C1 37 00 00"),
    Setting("sharpness", PERCENT, "C1 38 00 00"),
    Setting("noise_reduction", numbered("off low medium high auto"), "C1 3A 00 00"),
    Setting("orientation", numbered("landscape portrait"), "C1 35 00 00"),
    Setting("anti_burn_in", Toggle(), "C1 33 00 00"),
    Setting("firmware", DATE, read="C1 1B 00 00", fixed=True),
    Setting("serial_number", text(23), read="C1 FF 00 0B", fixed=True),
)
NAMEPLATE = (
    Setting("brand", text(), read="C1 FE 00 01", fixed=True),
    Setting("model", text(), read="C1 FE 00 02", fixed=True),
)
# fmt: on
BUTTONS = {"reboot": "C1 1E 00 00", "vga_auto_adjust": "C1 01 00 00"}
COMMANDS = {"factory_reset": "C1 10 00 00"}
# Editions differ in the last bytes of some commands, so any ending counts.
KNOWN_RESETS = ("C1 10",)
# The later guides select a source with this code. It is never a query, and its data
# means the same in both forms. Most commands that differ between guides are not so.
LATER_SOURCE_SELECT = {"C1 08 00 00": "C1 08 00 01"}


def source(inputs: dict[str, int]) -> Setting:
    """Return the source row for a series with these inputs."""
    reply = Reading(WORD.read)
    return Setting("source", Choice(inputs), "C1 08 00 00", STATUS, at=1, reply=reply)


def clock(now: datetime) -> list[str]:
    """Set the date, then the time."""
    return [
        "C1 1C 00 00" + bytes([now.year % 100, now.month, now.day]).hex(),
        "C1 1D 00 00" + bytes([now.hour, now.minute, now.second]).hex(),
    ]


def daily(on: str, off: str, schedule: Schedule, behind: timedelta) -> list[str]:
    """Store a daily on time and off time, on a clock that is behind local time."""

    def half(command: str, moment: time | None) -> str:
        hour, minute = hour_minute(moment)
        if moment is not None:
            since_midnight = timedelta(hours=hour, minutes=minute) - behind
            hour, minute = divmod(since_midnight.seconds // 60, 60)
        return command + bytes([moment is not None, hour, minute]).hex()

    commands = [half(on, schedule.on_time), half(off, schedule.off_time)]
    # Clearing one half can clear the other, so the unused half goes first.
    return commands[::-1] if schedule.on_time and not schedule.off_time else commands
