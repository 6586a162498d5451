"""Intents that wait for the display's reply, so that a failure is spoken as one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import probatio

from homeassistant.const import STATE_OFF, STATE_UNAVAILABLE, Platform
from homeassistant.core import State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, entity_registry as er, intent

from ..const import KEY_WALL
from .phrases import MUTE, SELECT_SOURCE, UNMUTE, replies
from .players import async_exposed_players, sources_of


@dataclass
class PlayerIntent(intent.IntentHandler):
    """Runs one media player action on one named display or wall."""

    intent_type: str
    action: str
    fields: tuple[str, ...] = ()
    """The slots that go into the action's data."""
    data: Mapping[str, Any] = field(default_factory=dict)
    description: str | None = None

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {
            **{
                probatio.Required(key): intent.non_empty_string
                for key in ("name", *self.fields)
            },
            probatio.Optional("preferred_area_id"): cv.string,
        }

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        checked = self.async_validate_slots(intent_obj.slots)
        slots = {key: slot["value"] for key, slot in checked.items()}
        players = async_exposed_players(intent_obj.hass, intent_obj.assistant)
        match = intent.async_match_targets(
            intent_obj.hass,
            intent.MatchTargetsConstraints(name=slots["name"]),
            intent.MatchTargetsPreferences(area_id=slots.get("preferred_area_id")),
            players,
        )
        response, say = intent_obj.create_response(), replies(intent_obj.language)
        if not players or not match.is_match:
            several = match.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME
            response.async_set_error(
                intent.IntentResponseErrorCode.NO_VALID_TARGETS,
                say["ambiguous" if players and several else "not_found"].format_map(
                    slots
                ),
            )
        elif failure := await self._run(intent_obj, match.states[0], slots):
            slots["sources"] = ", ".join(sources_of(match.states[0]))
            response.async_set_error(
                intent.IntentResponseErrorCode.FAILED_TO_HANDLE,
                say[failure].format_map(slots),
            )
        else:
            response.async_set_speech(say[self.intent_type].format_map(slots))
        return response

    async def _run(
        self, intent_obj: intent.Intent, player: State, slots: Mapping[str, Any]
    ) -> str | None:
        """Return the key of the reply that says what went wrong, if anything did."""
        hass, entity_id = intent_obj.hass, player.entity_id
        if player.state == STATE_UNAVAILABLE:
            return "unavailable"  # Home Assistant would skip it without an error.
        try:
            await hass.services.async_call(
                Platform.MEDIA_PLAYER,
                self.action,
                {**self.data, **{key: slots[key] for key in self.fields}},
                blocking=True,
                context=intent_obj.context,
                target={"entity_id": entity_id},
            )
        except HomeAssistantError as err:
            if err.translation_key == "unknown_option":
                return "no_source"
            if hass.states.is_state(entity_id, STATE_OFF):
                return "off"
            entry = er.async_get(hass).async_get(entity_id)
            wall = entry and entry.translation_key == KEY_WALL
            return "wall_failed" if wall else "failed"
        return None


HANDLERS = {
    handler.intent_type: handler
    for handler in (
        PlayerIntent(
            SELECT_SOURCE,
            "select_source",
            fields=("source",),
            description="Switches a commercial display or video wall, by name,"
            " to an input source such as HDMI 2",
        ),
        PlayerIntent(MUTE, "volume_mute", data={"is_volume_muted": True}),
        PlayerIntent(UNMUTE, "volume_mute", data={"is_volume_muted": False}),
    )
}
