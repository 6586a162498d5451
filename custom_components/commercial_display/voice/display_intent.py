"""How an intent runs: it finds its displays, acts on all at once, and answers."""

from abc import abstractmethod
import asyncio
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import probatio

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.helpers import config_validation as cv, intent

from .answers import Answers, Reply, SpokenError
from .players import displays_of
from .request import Request
from .subject import async_remember
from .targets import Finder, Target

_CODES = intent.IntentResponseErrorCode


@dataclass(eq=False, repr=False)
class DisplayIntent(intent.IntentHandler):
    """An intent for the displays that its slots describe."""

    intent_type: str
    value_slots: Mapping[Any, Any] = field(default_factory=dict, kw_only=True)
    description: str | None = field(default=None, kw_only=True)
    is_question: bool = field(default=False, kw_only=True)
    default_to_all: bool = field(default=False, kw_only=True)
    """Whether it is for all displays when none is named, or for the last spoken of."""

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {
            probatio.Optional("name"): intent.non_empty_string,
            probatio.Optional("area"): intent.non_empty_string,
            probatio.Optional("floor"): intent.non_empty_string,
            **self.value_slots,
            probatio.Optional("preferred_area_id"): cv.string,
        }

    @abstractmethod
    async def async_answer(self, finder: Finder, targets: list[Target]) -> str:
        """Do it, and return what to say, or raise IntentFailedError."""

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        response, answers = intent_obj.create_response(), Answers(intent_obj.language)
        if "bad_level" in intent_obj.slots and "level" in self.value_slots:
            response.async_set_error(
                _CODES.FAILED_TO_HANDLE, answers.words["bad_level"]
            )
            return response
        checked = self.async_validate_slots(intent_obj.slots)
        finder = Finder(intent_obj, {k: slot["value"] for k, slot in checked.items()})
        try:
            targets = await finder.async_find(default_to_all=self.default_to_all)
        except SpokenError as err:
            if "name" in err.reply.values:
                async_remember(intent_obj, {})
            response.async_set_error(_CODES.NO_VALID_TARGETS, answers.say(err.reply))
            return response
        try:
            response.async_set_speech(await self.async_answer(finder, targets))
        except IntentFailedError as err:
            response.async_set_error(_CODES.FAILED_TO_HANDLE, str(err))
        else:
            self._report(response, targets)
        async_remember(intent_obj, {t.player.entity_id: t.name for t in targets})
        return response

    def _report(self, response: intent.IntentResponse, targets: list[Target]) -> None:
        """List the targets, by which Assist knows what "it" is in the next sentence."""
        entity = intent.IntentResponseTargetType.ENTITY
        response.async_set_results(
            [
                intent.IntentResponseTarget(
                    type=entity, name=each.name, id=each.player.entity_id
                )
                for each in targets
            ]
        )
        if self.is_question:
            response.response_type = intent.IntentResponseType.QUERY_ANSWER
            response.async_set_states([each.player for each in targets])


class IntentFailedError(Exception):
    """The intent failed on some display. The message is what to say."""


@dataclass(eq=False, repr=False)
class ActionIntent(DisplayIntent):
    """Runs one action on each target, and names those on which it failed."""

    action: Callable[[Request], Awaitable[Reply]]
    splits_walls: bool = field(default=False, kw_only=True)
    """Whether a wall's displays get it one by one, since the wall itself lacks it."""
    group_reply: str | None = field(default=None, kw_only=True)
    """The key of a reply that speaks of "the displays", in place of their names."""

    async def async_answer(self, finder: Finder, targets: list[Target]) -> str:
        intent_obj = finder.intent
        parts = [
            (target, part)
            for target in targets
            for part in (finder.displays_of(target) if self.splits_walls else [target])
        ]
        outcomes = await asyncio.gather(
            *(
                self._async_try(Request(intent_obj, p.player, p.name, finder.slots))
                for _, p in parts
            )
        )
        done, failures = [], []
        for (target, part), outcome in zip(parts, outcomes, strict=True):
            if isinstance(outcome, SpokenError):
                failures.append((part.name, outcome.reply))
            else:
                done.append((target.name, outcome))

        answers = Answers(intent_obj.language)
        if self.is_question and done:
            failed = [answers.failed(failures, False)] if failures else []
            return " ".join([*(answers.say(r, name) for name, r in done), *failed])
        if failures:
            raise IntentFailedError(answers.failed(failures, bool(done)))
        if self.group_reply and not finder.is_singular:
            return answers.words[self.group_reply]
        return answers.done(done)

    async def _async_try(self, request: Request) -> Reply | SpokenError:
        try:
            return await self.action(request)
        except SpokenError as err:
            return err


class PowerQuestion(DisplayIntent):
    """Says whether a display is on, or which of several are."""

    async def async_answer(self, finder: Finder, targets: list[Target]) -> str:
        answers, hass = Answers(finder.intent.language), finder.intent.hass
        displays = [each for t in targets for each in displays_of(hass, t.player)]

        def names(test: Callable[[str], bool]) -> list[str]:
            matching = finder.targets(each for each in displays if test(each.state))
            return [target.name for target in matching]

        state = finder.slots.get("state", STATE_ON)
        states = {each.state for each in displays}
        if finder.is_singular and states in ({STATE_ON}, {STATE_OFF}):
            return answers.say(Reply(f"one_{states.pop()}"), targets[0].name)
        sentences = []
        if found := names(lambda each: each == state):
            sentences.append(answers.say(Reply(f"list_{state}"), answers.listed(found)))
        if unknown := names(lambda each: each not in {STATE_ON, STATE_OFF}):
            sentences.append(
                answers.say(Reply("list_unknown"), answers.listed(unknown))
            )
        return " ".join(sentences) or answers.words[f"none_{state}"]
