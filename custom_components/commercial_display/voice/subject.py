"""Tells which displays "it" and "the picture" are."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, EVENT_CALL_SERVICE, Platform
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import chat_session, intent
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.singleton import singleton

from ..const import DOMAIN
from .vocabulary import ASSIST_MODULE

type Subject = Mapping[str, str]
"""The name that was used for each player. An empty subject is one that is in doubt."""

MEMORY = 300
"""Seconds for which a subject lasts, as long as a conversation does."""


async def async_last_spoken_of(intent_obj: intent.Intent) -> Subject | None:
    """Return the players of the sentence before, or None if it was about none."""
    if turn := await _async_previous_turn(intent_obj.hass):
        return _subject_of(turn)
    return _speakers(intent_obj.hass).subject_of(intent_obj.device_id)


@callback
def async_remember(intent_obj: intent.Intent, subject: Subject) -> None:
    """Note what a speaker's sentence was about."""
    _speakers(intent_obj.hass).remember(intent_obj.device_id, subject)


async def _async_previous_turn(hass: HomeAssistant) -> list[Any]:
    """Return the sentence before this one in the conversation, and what followed it."""
    if (session := chat_session.current_session.get()) is None:
        return []
    assist = await async_import_module(hass, ASSIST_MODULE)
    with assist.async_get_chat_log(hass, session) as log:
        starts = [n for n, each in enumerate(log.content) if each.role == "user"]
        return [*log.content[starts[-2] : starts[-1]]] if len(starts) > 1 else []


def _subject_of(turn: list[Any]) -> Subject | None:
    """A turn that failed, or that lists no targets, may have been about any player."""
    results = [
        _targets(each.result.data) for each in turn if each.role == "tool_result"
    ]
    if not results or not all(results):
        return {}
    targets = (target for result in results for target in result)
    return {t["id"]: t["name"] for t in targets if _is_player(t["id"])} or None


def _targets(result: Mapping[str, Any]) -> list[Mapping[str, str]]:
    """Return an intent's targets. A language model's other tools have none."""
    data = result["data"] if "response_type" in result else {}
    return [*data.get("success", ())]


def _is_player(entity_id: object) -> bool:
    return str(entity_id).startswith(f"{Platform.MEDIA_PLAYER}.")


class _Speakers:
    """Each device's last subject, for callers that start a new conversation each time.

    Only this integration's sentences say who spoke. So when Assist commands any other
    player, it may have been for anyone, and every subject is then in doubt.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._subjects: dict[str | None, tuple[Subject, float]] = {}
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._on_action)

    def remember(self, device_id: str | None, subject: Subject) -> None:
        """Note a device's subject."""
        self._subjects[device_id] = (subject, self._hass.loop.time() + MEMORY)

    def subject_of(self, device_id: str | None) -> Subject | None:
        """Return a device's subject, unless it is too old."""
        subject, until = self._subjects.get(device_id, ({}, 0))
        return subject if self._hass.loop.time() < until else None

    @callback
    def _on_action(self, event: Event) -> None:
        if chat_session.current_session.get() is None:
            return
        named = event.data["service_data"].get(ATTR_ENTITY_ID, ())
        players = {*filter(_is_player, named if isinstance(named, list) else [named])}
        for device_id, (subject, until) in self._subjects.items():
            if not players <= subject.keys():
                self._subjects[device_id] = ({}, until)


@singleton(f"{DOMAIN}_speakers")
def _speakers(hass: HomeAssistant) -> _Speakers:
    return _Speakers(hass)
