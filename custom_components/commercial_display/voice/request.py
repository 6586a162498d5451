"""What the intents for one display share: finding it, acting on it, and failing."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import probatio

from homeassistant.const import STATE_OFF, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State, split_entity_id
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, intent

from ..messages.errors import shortened
from .phrases import replies
from .players import async_exposed_players, is_wall, sources_of


class SpokenError(Exception):
    """An intent failed. It holds the key of the reply that says why."""

    def __init__(self, *, reply: str) -> None:
        super().__init__(reply)
        self.reply = reply


@dataclass
class Request:
    """One intent on its way to one display or wall."""

    intent: intent.Intent
    player: State
    slots: dict[str, Any]
    """What was said. A handler adds what its reply needs."""

    @property
    def hass(self) -> HomeAssistant:
        """Return Home Assistant."""
        return self.intent.hass

    async def async_call(
        self,
        entity_id: str,
        action: str,
        data: Mapping[str, Any],
        *,
        unknown_option: str = "failed",
    ) -> None:
        """Run an action as the speaker, and wait for the display's reply."""
        hass = self.hass
        state = hass.states.get(entity_id)
        if state is None or state.state == STATE_UNAVAILABLE:
            raise SpokenError(
                reply="unavailable"
            )  # Home Assistant would skip it silently.
        try:
            await hass.services.async_call(
                split_entity_id(entity_id)[0],
                action,
                dict(data),
                blocking=True,
                context=self.intent.context,
                target={"entity_id": entity_id},
            )
        except HomeAssistantError as err:
            if err.translation_key == "unknown_option":
                key = unknown_option
            elif hass.states.is_state(self.player.entity_id, STATE_OFF):
                key = "off"
            else:
                key = "wall_failed" if is_wall(hass, self.player) else "failed"
            raise SpokenError(reply=key) from err


class DisplayIntent(intent.IntentHandler):
    """An intent for one named display or wall, whose failure is spoken as one."""

    def __init__(
        self,
        intent_type: str,
        slots: Mapping[Any, Any] | None = None,
        description: str | None = None,
    ) -> None:
        self.intent_type = intent_type
        self.description = description
        self._slots = slots or {}

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {
            probatio.Required("name"): intent.non_empty_string,
            **self._slots,
            probatio.Optional("preferred_area_id"): cv.string,
        }

    @abstractmethod
    async def async_run(self, request: Request) -> str:
        """Do it, and return the key of the reply, or raise SpokenError."""

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        checked = self.async_validate_slots(intent_obj.slots)
        slots = {key: slot["value"] for key, slot in checked.items()}
        response, say = intent_obj.create_response(), replies(intent_obj.language)

        def reply(key: str, **more: str) -> str:
            quoted = {name: shortened(str(value)) for name, value in slots.items()}
            if "setting" in slots:
                quoted["setting"] = say[slots["setting"]]
            return say[key].format_map(quoted | more)

        players = async_exposed_players(intent_obj.hass, intent_obj.assistant)
        match = intent.async_match_targets(
            intent_obj.hass,
            intent.MatchTargetsConstraints(name=slots["name"]),
            intent.MatchTargetsPreferences(area_id=slots.get("preferred_area_id")),
            players,
        )
        if not players or not match.is_match:
            several = match.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME
            response.async_set_error(
                intent.IntentResponseErrorCode.NO_VALID_TARGETS,
                reply("ambiguous" if players and several else "not_found"),
            )
            return response
        player = match.states[0]
        try:
            key = await self.async_run(Request(intent_obj, player, slots))
        except SpokenError as err:
            response.async_set_error(
                intent.IntentResponseErrorCode.FAILED_TO_HANDLE,
                reply(err.reply, sources=", ".join(sources_of(player))),
            )
        else:
            response.async_set_speech(reply(key))
        return response
