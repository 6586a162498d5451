"""Commands for every display on a line, sent so that they switch together."""

import asyncio
from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from . import controls, on_off
from .content import Content
from .display import CommandQueue, Display, is_due, stepped
from .errors import InvalidInputError
from .framing import Request
from .line import Line
from .outcomes import Outcomes, outcomes_of
from .table import POWER, SOURCE, VOLUME
from .together import SharedSteps, Together, common


@dataclass
class _Steps:
    """The latest volume steps that all displays were given together."""

    result: asyncio.Future[Outcomes]
    commands_given: list[int]
    """Each display's count just afterwards, to tell if other commands have followed."""
    shared: SharedSteps | None = None
    target: int | None = None
    """The volume that they set, if no reading was needed to know it."""


class Wall:
    """Broadcasts, then lets each display check that it heard."""

    def __init__(self, line: Line) -> None:
        self._line = line
        self._queue = CommandQueue()
        self._last_steps: _Steps | None = None

    async def close(self) -> None:
        """Fail whatever is waiting."""
        await self._queue.close()

    async def set(self, displays: Sequence[Display], key: str, value: Any) -> Outcomes:
        """Change a setting on all."""
        return await asyncio.shield(self._set(displays, key, value))

    async def show(self, displays: Sequence[Display], content: Content) -> Outcomes:
        """Show content on all, singly: each needs its own steps to get there."""
        parts = [controls.show(display, content) for display in displays]
        return await asyncio.shield(outcomes_of(displays, parts))

    async def step_volume(self, displays: Sequence[Display], steps: int) -> Outcomes:
        """Step every volume. If they are all the same, this is one broadcast."""
        result = self._continue_steps(displays, steps) or self._step(displays, steps)
        return await asyncio.shield(result)

    async def turn_on(
        self,
        displays: Sequence[Display],
        helped: Collection[Display],
        delay: float = 0,
        on_turn: Callable[[Display], None] = lambda _: None,
    ) -> Outcomes:
        """Start all, or with a delay one after another. `on_turn` is told of each."""
        shared = not delay and self._broadcast(
            displays, [self._request(display, POWER, True) for display in displays]
        )
        queue = [display for display in displays if not display.state.on]
        parts = [
            on_off.turn_on(
                display,
                shared,
                display in helped,
                delay=delay * queue.index(display) if display in queue else 0,
                on_turn=partial(on_turn, display),
            )
            for display in displays
        ]
        return await asyncio.shield(outcomes_of(displays, parts))

    async def turn_off(self, displays: Sequence[Display]) -> Outcomes:
        """Turn all off, each in its own way.

        Any other broadcast can be repaired by those that follow, but after this one a
        display takes no settings. So it waits for every display's earlier commands.
        """
        request = common(self._request(d, on_off.off_key(d), False) for d in displays)
        shared: bool | Together = False
        if request is not None and all(map(on_off.may_broadcast_off, displays)):
            shared = Together(len(displays), partial(self._tell, request))
        parts = [on_off.turn_off(display, shared) for display in displays]
        return await asyncio.shield(outcomes_of(displays, parts))

    def _set(
        self, displays: Sequence[Display], key: str, value: Any
    ) -> asyncio.Future[Outcomes]:
        """Queue the checks at once, so that later commands stay later."""
        requests = [
            self._request(display, key, controls.checked(display, key, value))
            for display in displays
        ]
        shared = _worth_a_broadcast(displays, key, value) and self._broadcast(
            displays, requests, key
        )
        parts = [controls.change(display, key, value, shared) for display in displays]
        return outcomes_of(displays, parts)

    def _step(
        self, displays: Sequence[Display], steps: int
    ) -> asyncio.Future[Outcomes]:
        able = all(d.state.awake and self._request(d, VOLUME, 0) for d in displays)
        if not able or common(d.state.values.get(VOLUME) for d in displays) is None:
            parts = [controls.step_volume(display, steps) for display in displays]
            return outcomes_of(displays, parts)

        async def send(volume: int) -> bool:
            return await self._tell(self._request(displays[0], VOLUME, volume))

        shared = SharedSteps(len(displays), steps, send)
        parts = [display.run(partial(shared.take, display)) for display in displays]
        result = outcomes_of(displays, parts)
        self._last_steps = _Steps(result, _commands_given(displays), shared)
        return result

    def _continue_steps(
        self, displays: Sequence[Display], steps: int
    ) -> asyncio.Future[Outcomes] | None:
        """Count on from steps that are under way, so that a held button reads once."""
        last, given = self._last_steps, _commands_given(displays)
        if last is None or last.result.done() or last.commands_given != given:
            return None
        if last.shared and last.shared.add(steps):
            return last.result
        if (volume := last.shared.target if last.shared else last.target) is None:
            return None
        target = common(stepped(volume, [steps], d.preferences) for d in displays)
        if target is None:
            return None
        result = self._set(displays, VOLUME, target)
        self._last_steps = _Steps(result, _commands_given(displays), target=target)
        return result

    async def _tell(self, request: Request | None) -> bool:
        """Broadcast at once if there is a request, and tell whether there is."""
        if request is not None:
            await self._line.tell(request)
        return request is not None

    def _request(self, display: Display, key: str, value: Any) -> Request | None:
        setting = None if key in display.undecided else display.settings.get(key)
        if setting and not self._line.error:
            # A source that is opened by a command of its own has no broadcast.
            with suppress(InvalidInputError):
                return display.series.broadcast(setting, value)
        return None

    def _broadcast(
        self,
        displays: Sequence[Display],
        requests: Iterable[Request | None],
        key: str | None = None,
    ) -> bool:
        """Queue a broadcast if every display needs the same bytes, and tell whether."""
        if (request := common(requests)) is None:
            return False
        sent = self._queue.submit(partial(self._line.tell, request), key)
        # If the broadcast fails, each display's check finds out and says why.
        sent.add_done_callback(asyncio.Future.exception)
        for display in displays:
            display.hold_commands_until(sent)
        return True


def _worth_a_broadcast(displays: Sequence[Display], key: str, value: Any) -> bool:
    """Tell whether no display would be better off without a setting's broadcast."""
    if key == SOURCE:
        # Some displays flash when they are sent the source that they are on, and the
        # broadcast holds no playlist.
        names = ((d, controls.checked(d, key, value)) for d in displays)
        return not any(
            d.is_known_to_show(name) or d.resumes_playlist(name) for d, name in names
        )
    running = [d.state for d in displays if d.state.awake or d.state.on is not False]
    return bool(running) and all(is_due(key, value, state) for state in running)


def _commands_given(displays: Sequence[Display]) -> list[int]:
    return [display.commands_given for display in displays]
