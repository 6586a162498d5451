"""What to try on a port, and in which order."""

from collections.abc import Iterable
from dataclasses import replace

from ..line import LineSettings
from ..series import SERIES
from ..table import Series


def probe(series: Series, lan: bool) -> bytes:
    """Return a series' power query as it travels. Look-alikes have the same one."""
    framing = series.framing_on(lan)
    request = series.power_query(1)
    return framing.wrap(framing.encode(request))


def look_alikes(settings: LineSettings) -> list[Series]:
    """Return all series that answer a line's power query, its own included."""
    asked = probe(settings.series, settings.lan)
    return [each for each in SERIES.values() if probe(each, settings.lan) == asked]


def sets_speed(settings: LineSettings) -> bool:
    """Tell whether the baud rate is ours to choose. A plain bridge has its own."""
    return not (settings.lan or settings.url.startswith("socket://"))


def is_on_usual_port(settings: LineSettings) -> bool:
    """Tell whether this is a network port that the series is known to use."""
    ports = settings.series.lan_ports if settings.lan else ()
    return any(settings.url.endswith(f":{number}") for number in ports)


def with_series(settings: LineSettings, series: Series) -> LineSettings:
    """Return settings that work, changed to one of their look-alikes."""
    speed = settings.baudrate if sets_speed(settings) else series.baudrates[0]
    return replace(settings, series=series, baudrate=speed)


def _distinct(guesses: Iterable[LineSettings]) -> list[LineSettings]:
    """Of the guesses that start alike on the wire, keep the one with most encodings."""
    alike: dict[object, list[LineSettings]] = {}
    for guess in guesses:
        speed = guess.baudrate if sets_speed(guess) else None
        alike.setdefault((probe(guess.series, guess.lan), speed), []).append(guess)
    return [
        max(guesses, key=lambda guess: len(guess.series.encodings_on(guess.lan)))
        for guesses in alike.values()
    ]


def _usable(display_id: int, make: str | None) -> list[Series]:
    """Return the series that have an ID, with those that need a clean line first.

    A byte of another probe can open a frame that swallows the real one. Some displays
    then wait longer than the search takes. Where frames have no start marker, almost
    any byte does it, but a pause ends it.
    """

    def tolerance(series: Series) -> tuple[bool, bool]:
        framing = series.framing
        return not framing.keeps_unfinished_frames, framing.has_start_marker

    of_make = (series for series in SERIES.values() if make in (None, *series.makes))
    return sorted((s for s in of_make if display_id in s.ids), key=tolerance)


def serial_guesses(
    url: str, display_id: int, make: str | None = None
) -> list[list[LineSettings]]:
    """Return each framing at its usual speed, and then at its others."""
    guesses = [
        LineSettings(url, series, baudrate)
        for series in _usable(display_id, make)
        for baudrate in series.baudrates
    ]
    guesses.sort(key=lambda guess: guess.baudrate != guess.series.baudrates[0])
    return [_distinct(guesses)]


def _for_port(usable: list[Series], number: int) -> list[Series]:
    """Put the series that use a port first. No other can then have a clean line."""
    own = [series for series in usable if number in series.lan_ports]
    others = [series for series in usable if number not in series.lan_ports]
    if own:
        others.sort(key=lambda series: series.framing.keeps_unfinished_frames)
    return own + others


def lan_guesses(
    host: str, port: int | None, display_id: int, make: str | None = None
) -> list[list[LineSettings]]:
    """Return, for each port, its usual encodings and then the others."""
    usable = _usable(display_id, make)
    usual = (number for series in usable for number in series.lan_ports)
    return [
        _distinct(
            LineSettings(f"socket://{host}:{number}", s, s.baudrates[0], lan=True)
            for s in _for_port(usable, number)
        )
        for number in ([port] if port else dict.fromkeys(usual))
    ]
