"""Asks a unit what it is and what it has, and fits its series' table to the answers.

The answers are remembered, so that the table is right in standby too. A unit can only
be replaced or updated while it is off or silent, so each question is asked again
whenever the display comes on, and a command that depends on it waits for that.
"""

import asyncio
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from ..errors import UNSUPPORTED, NoReplyError, RefusedError
from ..line import Priority
from ..table import Question, Series
from .channel import Channel
from .power import Power
from .readings import FAILURES_TO_DROP, FAILURES_TO_DROP_KNOWN, Readings

LOST_EVERY = 60.0
"""How often a unit is asked for an answer that it has stopped giving."""


def fitted(series: Series, answers: Mapping[str, Any]) -> Series:
    """Return a table as the answers leave it. An answer may add questions."""
    used: set[str] = set()
    while question := next(
        (q for q in series.questions if q.key in answers and q.key not in used), None
    ):
        used.add(question.key)
        series = question.fit(series, answers[question.key])
    return series


class Unit:
    """Calls `on_change` when an answer has changed, and with it perhaps the table."""

    def __init__(
        self,
        channel: Channel,
        readings: Readings,
        power: Power,
        answers: Mapping[str, Any],
        on_change: Callable[[], None],
    ) -> None:
        self.answers = {**answers}
        """The answer to each question, or None if the unit refuses or ignores it."""
        self.series = fitted(channel.line.series, answers)
        self._channel = channel
        self._readings = readings
        self._power = power
        self._on_change = on_change
        self._asked: set[str] = set()
        """The questions that have been settled since the display came on."""
        self._failures: Counter[str] = Counter()
        self._lost: dict[str, float] = {}
        """When to ask again for each answer that it has stopped giving.

        It may be another unit, or only have been busy with a start that nobody saw.
        """
        self._now = asyncio.get_running_loop().time

    def memory(self) -> dict[str, Any]:
        """Return what should outlast a restart."""
        return {"answers": {**self.answers}} if self.answers else {}

    @property
    def unknown(self) -> set[str]:
        """Return what depends on a question that has never been settled."""
        waiting = (q for q in self._questions() if q.key not in self.answers)
        return {subject for question in waiting for subject in question.decides}

    @property
    def undecided(self) -> set[str]:
        """Return what must not be sent without asking first.

        A display that is off or starting may turn out to be another unit.
        """
        settled = self._asked if self._power.awake else ()
        waiting = (q for q in self._questions() if q.changes or q.key not in settled)
        return {subject for question in waiting for subject in question.decides}

    @property
    def changing(self) -> list[str]:
        """Return the keys of the rows that answer a question, and that may change."""
        return [question.key for question in self._questions() if question.changes]

    def ask_again(self, only_unanswered: bool = False) -> None:
        """Have the next poll or command ask again. Until then, the answers stand."""
        self._failures.clear()
        answered = {key for key in self._asked if self.answers.get(key) is not None}
        self._asked = answered if only_unanswered else set()
        if not only_unanswered:
            self._lost.clear()

    def note_reply(self, query: str, data: bytes) -> None:
        """Take the answer that is in a reply, whoever asked for it."""
        for question in [q for q in self._questions() if q.read == query]:
            answer = question.value.decode(data)
            if answer is None and question.seldom_tells:
                answer = self.answers.get(question.key)
            self._take(question, answer)

    async def poll(self, until: float) -> None:
        """Give each open question a try. Those that time leaves over have the next."""
        self._asked -= {key for key, due in self._lost.items() if due <= self._now()}
        tried: set[str] = set()
        while self._power.steady and (
            untried := [q for q in self._open() if q.key not in tried]
        ):
            tried.add(untried[0].key)
            await self._ask(untried[0], Priority.BACKGROUND)
            if self._now() > until:
                return

    async def settle(self, subject: str) -> None:
        """Get the answers that a command depends on, or raise."""
        self._asked -= {
            q.key for q in self._questions() if q.changes and subject in q.decides
        }
        ask = partial(self._ask_in_turns, subject)
        await self._power.warm_up.repeat_until_proven(ask)

    async def _ask_in_turns(self, subject: str) -> None:
        """The questions take turns, since one's answer may make another needless."""
        tries: Counter[str] = Counter()
        while needed := [
            q
            for q in self._open()
            if subject in q.decides and not self._former_answer_stands(q, tries[q.key])
        ]:
            question = min(needed, key=lambda q: tries[q.key])
            if tries[question.key] and self._power.warm_up.unproven:
                raise NoReplyError  # It is not ready, and gets another round.
            tries[question.key] += 1
            if await self._ask(question, Priority.COMMAND):
                continue
            if not await self._power.says_on():
                raise NoReplyError
            is_new = question.key not in self.answers
            if is_new and self._is_dark and tries[question.key] >= FAILURES_TO_DROP:
                self._take(question, None)

    def _former_answer_stands(self, question: Question, tries: int) -> bool:
        """Tell whether to go on without a new answer, after some failed tries."""
        if question.key not in self.answers:
            return False
        if self.answers[question.key] is None:
            return tries > 0
        return self._is_dark and tries >= FAILURES_TO_DROP

    def _questions(self) -> Iterator[Question]:
        lan = self._channel.line.settings.lan
        return (q for q in self.series.questions if lan or not q.lan_only)

    def _open(self) -> Iterator[Question]:
        return (q for q in self._questions() if q.key not in self._asked)

    @property
    def _is_dark(self) -> bool:
        return any(
            self._readings.values.get(key) is False for key in self.series.lights
        )

    async def _ask(self, question: Question, priority: Priority) -> bool:
        """Tell whether that settled it. After a refusal, it is repeated at once."""
        while question.key not in self._asked:
            try:
                await self._readings.read(question.read, priority)
            except (NoReplyError, RefusedError) as err:
                # A display that is warming up or dark may not give what it has.
                if self._power.warm_up.unproven or self._is_dark:
                    break
                if isinstance(err, NoReplyError):
                    self._count_failure(question)
                    break
                if not await self._power.says_on():
                    break  # Standby refuses nearly everything.
                self._count_failure(question)
                if err.reason == UNSUPPORTED:
                    self._take(question, None)
            else:
                break
        return question.key in self._asked

    def _count_failure(self, question: Question) -> None:
        """A unit that lacked something before needs to fail only once more."""
        key = question.key
        self._failures[key] += 1
        if key not in self.answers:
            limit = FAILURES_TO_DROP
        else:
            limit = 1 if self.answers[key] is None else FAILURES_TO_DROP_KNOWN
        if self._failures[key] >= limit:
            self._take(question, None)

    def _take(self, question: Question, answer: Any) -> None:
        self._asked.add(question.key)
        self._failures.pop(question.key, None)
        was_lost = self._lost.pop(question.key, None) is not None
        if answer is None and (was_lost or self.answers.get(question.key) is not None):
            self._lost[question.key] = self._now() + LOST_EVERY
        if question.gathers:
            answer = {**(self.answers.get(question.key) or {}), **(answer or {})}
        if question.key not in self.answers or self.answers[question.key] != answer:
            self.answers[question.key] = answer
            self.series = fitted(self._channel.line.series, self.answers)
            self._on_change()
