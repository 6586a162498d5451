"""Tries one guess after another on a port, until a display answers."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterable, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, replace

from ..display import Channel
from ..errors import NoReplyError, PortError, RefusedError
from ..line import Line, LineSettings, Priority
from ..table import MODEL, POWER, Series
from .guesses import is_on_usual_port, look_alikes, sets_speed, with_series
from .identify import Evidence, Verdict, by_fingerprint, by_model, has_look_alikes

PROBE_TIMEOUT = 0.5
ROUNDS = 2
"""Every guess or ID gets a second turn, in case its first reply was lost."""
TIME_LIMIT = 9.5
TIME_LIMIT_WITH_SPEEDS = 14.5
"""For a port on which several baud rates are tried."""
_TIME_TO_IDENTIFY = 0.5
"""The second round shortens its waits, to end this long before the limit."""
_SHORTEST_TIMEOUT = 0.15
WRONG_MODE = ("port_secured", "port_telnet")
"""The errors that prove something is there, and needs a setting changed."""

type Progress = Callable[[float], None]


@dataclass(frozen=True)
class Found:
    """Settings that work, and the series that they might be for."""

    settings: LineSettings
    candidates: Sequence[Series]
    """The likeliest first. There are none for an unsupported model."""
    display_id: int = 1
    certain: bool = True
    """The display has shown what it is, so the user need not be asked."""
    model: str | None = None


@asynccontextmanager
async def opened(settings: LineSettings) -> AsyncIterator[Line]:
    """Hold a line for the length of a test."""
    line = Line(settings)
    try:
        yield line
    finally:
        await line.close()


async def _ask_power(
    channel: Channel, readers: Sequence[Series], timeout: float | None, tries: int
) -> bytes | None:
    """Return the data of a reply that says on or off to any of the readers.

    A display that is starting may refuse the query. That proves its series only where
    no other answers alike, and the data is then empty.
    """
    setting = channel.line.series.settings[POWER]
    for attempt in range(tries + 1):
        try:
            data = await channel.ask(
                str(setting.read), Priority.COMMAND, timeout=timeout
            )
        except RefusedError:
            if not has_look_alikes(look_alikes(channel.line.settings)):
                return b""
            continue  # perhaps for the remains of an earlier guess in its buffer
        except NoReplyError:
            if attempt + 1 >= tries:
                break
        else:
            readings = (series.settings[POWER].decode(data) for series in readers)
            return data if any(each is not None for each in readings) else None
    return None


def is_sent_twice(guess: LineSettings, turn: int) -> bool:
    """Tell whether a query goes once more, so that its end ends what other probes left.

    A display that has kept their bytes may ignore the first one, without refusing.
    """
    framing = guess.series.framing
    return bool(turn) and (framing.reads_lines or framing.keeps_unfinished_frames)


def _time_limit(guesses: Iterable[LineSettings]) -> float:
    return TIME_LIMIT_WITH_SPEEDS if any(map(sets_speed, guesses)) else TIME_LIMIT


def _full_timeout(guess: LineSettings) -> float:
    """Return the wait for a reply. The guesses that a port suggests get longer."""
    return guess.timeout if is_on_usual_port(guess) else PROBE_TIMEOUT


async def answers(line: Line, display_id: int) -> bool:
    """Tell whether a display answers. Raise PortError if the port won't open."""
    return (
        await _ask_power(Channel(line, display_id), [line.series], None, 2) is not None
    )


async def detect(
    ports: Sequence[Sequence[LineSettings]],
    display_id: int,
    progress: Progress,
    factory_ids: bool = False,
) -> Found | None:
    """Try the guesses, all ports at once. Raise PortError if a port is to blame.

    An error ends nothing while guesses are left: a telnet bridge passes some wire
    formats, and one of a display's ports may belong to another service.
    With `factory_ids`, each series is also tried at the ID that a new unit has.
    """
    searches = [_Search(port, display_id, factory_ids, progress) for port in ports]
    tasks = [asyncio.create_task(search.run()) for search in searches]
    limit = _time_limit(guess for port in ports for guess in port)
    try:
        with suppress(TimeoutError):
            for finished in asyncio.as_completed(tasks, timeout=limit):
                if found := await finished:
                    return found
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    # The time may have run out on a display that answered but had not yet said more.
    if found := next(filter(None, (search.found for search in searches)), None):
        return found
    errors = [error for search in searches for error in search.errors]
    for key in WRONG_MODE:
        if error := next((error for error in errors if error.key == key), None):
            raise error
    if errors and not any(search.has_listened for search in searches):
        raise errors[0]
    return None


class _Search:
    """The search on one port."""

    def __init__(
        self,
        guesses: Sequence[LineSettings],
        display_id: int,
        factory_ids: bool,
        progress: Progress,
    ) -> None:
        self.found: Found | None = None
        """What is known so far."""
        self.errors: list[PortError] = []
        self.has_listened = False
        """At least one guess got through the port."""
        self._turns = [
            (guess, number)
            for guess in guesses
            for number in dict.fromkeys(
                [display_id, guess.series.factory_id if factory_ids else display_id]
            )
            if number in guess.series.ids
        ]
        self._progress = progress
        self._clock = asyncio.get_running_loop().time
        self._started = self._clock()
        self._limit = _time_limit(guesses)

    async def run(self) -> Found | None:
        for turn, (guess, display_id) in enumerate(self._turns * ROUNDS):
            async with opened(guess) as line:
                try:
                    await self._try(Channel(line, display_id), turn)
                except PortError as err:
                    self.errors.append(err)
                    if not (turn or line.times_opened):
                        break
                else:
                    self.has_listened = True
                failed = line.error is not None
            if self.found:
                break
            if failed:
                # The port is there, since it has opened. A bridge may need a moment.
                await asyncio.sleep(PROBE_TIMEOUT)
            self._progress(min((self._clock() - self._started) / self._limit, 1))
        return self.found

    async def _try(self, channel: Channel, turn: int) -> None:
        guess = channel.line.settings
        if is_sent_twice(guess, turn):
            request = guess.series.power_query(channel.display_id)
            await channel.line.ask_without_waiting(request, 0)
        timeout = self._timeout(guess, turn)
        # One guess stands for its look-alikes, which may have other words for standby.
        family = look_alikes(guess)
        if (power := await _ask_power(channel, family, timeout, 1)) is not None:
            await self._identify(channel, family, power)

    def _timeout(self, guess: LineSettings, turn: int) -> float:
        """Return a full wait in the first round, and then a share of the time left."""
        full = _full_timeout(guess)
        if turn < len(self._turns):
            return full
        later = [each for each, _ in (self._turns * ROUNDS)[turn:]]
        left = self._started + self._limit - _TIME_TO_IDENTIFY - self._clock()
        left -= sum(each.series.gap for each in later if is_sent_twice(each, turn))
        wanted = sum(
            _full_timeout(each) * len(each.series.encodings_on(each.lan))
            for each in later
        )
        return min(max(full * left / wanted, _SHORTEST_TIMEOUT), full)

    async def _identify(
        self, channel: Channel, family: Sequence[Series], power: bytes
    ) -> None:
        """Narrow the look-alikes down, keeping `found` up to date."""
        settings, display_id = channel.line.settings, channel.display_id
        if not has_look_alikes(family):
            self.found = Found(settings, family, display_id)
            return
        evidence = Evidence(channel, Priority.COMMAND, _full_timeout(settings))
        evidence.replies[str(settings.series.settings[POWER].read)] = power
        possible = [series for series in family if display_id in series.ids]
        self.found = _undecided(settings, possible, display_id, power, None)
        for _ in range(ROUNDS):
            model = await evidence.model(family)
            self.found = _undecided(settings, possible, display_id, power, model)
            verdict = by_model(family, model)
            if verdict := verdict or await by_fingerprint(family, model, evidence):
                self.found = _decided(self.found, verdict)
                return
            evidence.ask_again()


def _undecided(
    settings: LineSettings,
    candidates: Sequence[Series],
    display_id: int,
    power: bytes,
    model: str | None,
) -> Found:
    """Order the series that a display might be, for the user to choose from."""

    def unlikely(series: Series) -> tuple[bool, bool]:
        names_itself = MODEL in series.settings
        # In standby, the lack of a model name says nothing.
        on = bool(series.settings[POWER].decode(power))
        odd_name = not names_itself if model else names_itself and on
        odd_speed = sets_speed(settings) and settings.baudrate not in series.baudrates
        odd_port = settings.lan and not is_on_usual_port(with_series(settings, series))
        return odd_name, odd_speed or odd_port

    ordered = sorted(candidates, key=unlikely)
    first = replace(settings, series=ordered[0])
    return Found(first, ordered, display_id, certain=False, model=model)


def _decided(found: Found, verdict: Verdict) -> Found:
    series = verdict.series
    if series is None or found.display_id not in series.ids:
        return replace(found, candidates=[], certain=True, model=verdict.model)
    settings = with_series(found.settings, series)
    return replace(found, settings=settings, candidates=[series], certain=True)
