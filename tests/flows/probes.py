"""Every frame that detection can send, worked out from the tables.

The tests of detection check that it sends nothing else.
"""

from custom_components.commercial_display.driver import detect
from custom_components.commercial_display.driver.detect.guesses import look_alikes
from custom_components.commercial_display.driver.detect.search import is_sent_twice
from custom_components.commercial_display.driver.line import LineSettings
from custom_components.commercial_display.driver.series import SERIES


def on_the_wire(series, lan, display_id, query):
    request = series.request(display_id, query, query=True)
    return [each.wrap(each.encode(request)) for each in series.encodings_on(lan)]


def queries(series, lan):
    """Return the power query, and all that tells the series from its look-alikes."""
    family = look_alikes(LineSettings("", series, 9600, lan))
    suspects = [*family, *(other for each in family for other in each.unsupported)]
    return [
        *series.reads(["power"]),
        *(query for each in family for query in each.reads(["model"])),
        *(query for each in suspects for marks in each.fingerprints for query in marks),
    ]


def all_probes(display_id=1):
    frames = [
        frame
        for series in SERIES.values()
        for number in {display_id, series.factory_id} & {*series.ids}
        for lan in (False, True)
        for query in queries(series, lan)
        for frame in on_the_wire(series, lan, number, query)
    ]
    return [*dict.fromkeys(frames)]


def search_on(port, display_id):
    """Return what a port is sent if nothing answers, with no pauses."""
    turns = [
        (guess, number)
        for guess in port
        for number in dict.fromkeys(
            [display_id, guess.series.factory_id if display_id == 1 else display_id]
        )
    ]
    stream = b""
    for turn, (guess, number) in enumerate(turns * detect.ROUNDS):
        power = guess.series.settings["power"].read
        frames = on_the_wire(guess.series, guess.lan, number, power)
        stream += b"".join(frames) * (2 if is_sent_twice(guess, turn) else 1)
    return stream


def searches(display_id):
    """Return the search on each kind of port."""
    ports = [
        *detect.serial_guesses("/dev/ttyUSB0", display_id),
        *detect.serial_guesses("socket://bridge:4001", display_id),
        *detect.lan_guesses("display", None, display_id),
        *detect.lan_guesses("display", 4001, display_id),
    ]
    for make in {make for series in SERIES.values() for make in series.makes}:
        ports += detect.serial_guesses("/dev/ttyUSB0", display_id, make)
    return {search_on(port, display_id) for port in ports}


def scans():
    """Return what a scan of every ID sends, for each wire format."""
    return {
        b"".join(
            frame
            for number in series.ids
            for frame in on_the_wire(series, lan, number, *series.reads(["power"]))
        )
        for series in SERIES.values()
        for lan in (False, True)
    }
