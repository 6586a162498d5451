"""Keeps a sentence trigger in step with the displays, and answers it."""

from collections.abc import Iterable, Mapping
import logging
from typing import Any

from homeassistant.const import EVENT_HOMEASSISTANT_STOP, EVENT_STATE_CHANGED, Platform
from homeassistant.core import (
    CALLBACK_TYPE,
    Context,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    intent,
)
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.trigger import async_initialize_triggers

from ..const import DOMAIN
from ..driver.series import SERIES
from ..driver.table import SOURCE
from .grammar import Grammar
from .phrases import LANGUAGES
from .players import async_exposed_players, sources_of

_LOGGER = logging.getLogger(__name__)

ASSIST = "conversation"
SETTLE = 1.0
"""Seconds in which changes are gathered, so that a whole wall costs one update."""
STANDARD_SOURCES = {
    name for series in SERIES.values() for name in series.choice(SOURCE).options
}
"""Heard for any display: one that lacks the source says so."""


class Listener:
    """Hears the sentences of every language, for the players exposed to Assist."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._grammars: list[Grammar] = []
        self._sentences: list[str] = []
        self._detach: CALLBACK_TYPE | None = None
        self._soon = Debouncer(
            hass, _LOGGER, cooldown=SETTLE, immediate=False, function=self._async_update
        )

    async def async_start(self) -> None:
        """Listen until Home Assistant stops."""
        bus, soon = self._hass.bus, self._soon
        changed = callback(lambda _: soon.async_schedule_call())
        bus.async_listen(EVENT_STATE_CHANGED, changed, _sources_changed)
        # The registries hold names, aliases and exposure.
        bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed, _is_player)
        bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed)
        bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed)
        bus.async_listen_once(
            EVENT_HOMEASSISTANT_STOP, callback(lambda _: soon.async_shutdown())
        )
        await self._async_update()

    async def _async_update(self) -> None:
        hass = self._hass
        players = async_exposed_players(hass, ASSIST)
        names = self._names(players)
        others = self._names(hass.states.async_all(Platform.MEDIA_PLAYER)) - names
        sources = STANDARD_SOURCES.union(*map(sources_of, players))
        self._grammars = [
            Grammar(phrases, names, sources, others) for phrases in LANGUAGES.values()
        ]
        sentences = [each for grammar in self._grammars for each in grammar.sentences]
        if sentences == self._sentences:
            return
        self._sentences = sentences
        if self._detach:
            self._detach()
        triggers = [{"platform": ASSIST, "command": sentences}] if sentences else []
        self._detach = await async_initialize_triggers(
            hass, triggers, self._async_answer, DOMAIN, "voice", _LOGGER.log
        )

    def _names(self, players: Iterable[State]) -> set[str]:
        registry = er.async_get(self._hass)
        return {
            name
            for state in players
            for name in intent.async_get_entity_aliases(
                self._hass, registry.async_get(state.entity_id), state=state
            )
        }

    async def _async_answer(
        self, variables: dict[str, Any], _: Context | None = None
    ) -> ScriptRunResult:
        hass, trigger = self._hass, variables["trigger"]
        said = trigger["user_input"]
        parsed = (grammar.parse(said["text"]) for grammar in self._grammars)
        intent_type, slots = next(filter(None, parsed))
        device = dr.async_get(hass).async_get(trigger["device_id"] or "")
        if area_id := device and dr.async_get_effective_area_id(hass, device):
            slots["preferred_area_id"] = area_id
        response = await intent.async_handle(
            hass,
            ASSIST,
            intent_type,
            {key: {"value": value} for key, value in slots.items()},
            said["text"],
            Context(**said["context"]),
            said["language"],
            assistant=ASSIST,
        )
        return ScriptRunResult(response.speech["plain"]["speech"], None, {})


@callback
def _is_player(data: Mapping[str, Any]) -> bool:
    return bool(data["entity_id"].startswith(f"{Platform.MEDIA_PLAYER}."))


@callback
def _sources_changed(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    return _is_player(data) and not (old and new and sources_of(old) == sources_of(new))
