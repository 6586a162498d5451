"""The triggers: a request to turn on, for a smart plug, and two kinds of fault."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, cast

import probatio

from homeassistant.const import (
    ATTR_DEVICE_ID,
    ATTR_ENTITY_ID,
    ATTR_NAME,
    CONF_FOR,
    CONF_OPTIONS,
    CONF_TARGET,
    Platform,
)
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv, entity_registry as er
from homeassistant.helpers.dispatcher import (
    async_dispatcher_connect,
    async_dispatcher_send,
)
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.target import (
    TargetSelection,
    async_extract_referenced_entity_ids,
    async_track_target_selector_state_change_event,
)
from homeassistant.helpers.trigger import (
    PluggableAction,
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType
from homeassistant.util.signal_type import SignalType

from .const import DOMAIN, KEY_DISPLAY
from .devices.registry import async_player, unique_id
from .driver.display import Dropout

TURN_ON = "turn_on"
START_FAILED = "start_failed"
STOPPED_RESPONDING = "stopped_responding"
CONF_ANY_SILENCE = "any_silence"
_SCHEMA = probatio.Schema({probatio.Required(CONF_TARGET): cv.TARGET_FIELDS})
_SILENCE = {
    probatio.Optional(CONF_FOR, default={"minutes": 1}): cv.positive_time_period,
    probatio.Optional(CONF_ANY_SILENCE, default=False): cv.boolean,
}


def turn_on_key(device_id: str) -> dict[str, str]:
    """Return the key under which a device and its triggers find each other."""
    return {
        "platform": "device",
        "domain": DOMAIN,
        "device_id": device_id,
        "type": TURN_ON,
    }


@dataclass(frozen=True)
class Subject:
    """The display that a fault is reported for."""

    entry_id: str
    subentry_id: str
    device_id: str
    name: str


_START_FAILED_SIGNAL = SignalType[Subject](f"{DOMAIN}_{START_FAILED}")
_DROPOUT_SIGNAL = SignalType[Subject, Dropout | None](f"{DOMAIN}_{STOPPED_RESPONDING}")


@callback
def async_report_failed_start(hass: HomeAssistant, subject: Subject) -> None:
    """Tell the triggers that a display never came up."""
    async_dispatcher_send(hass, _START_FAILED_SIGNAL, subject)


@callback
def async_report_dropout(
    hass: HomeAssistant, subject: Subject, dropout: Dropout | None
) -> None:
    """Tell the triggers that a display fell silent, or with None to stop waiting."""
    async_dispatcher_send(hass, _DROPOUT_SIGNAL, subject, dropout)


class _Players:
    """Keeps a trigger attached to each of our media players in a target."""

    def __init__(self, hass: HomeAssistant, run: TriggerActionRunner) -> None:
        self._hass = hass
        self._run = run
        self._attached: dict[str, CALLBACK_TYPE] = {}

    async def async_follow(self, target: ConfigType) -> CALLBACK_TYPE:
        """Start, and return a function that stops."""
        if not TargetSelection(target).has_any_target:
            return lambda: None
        stop_tracking = await async_track_target_selector_state_change_event(
            self._hass,
            target,
            action=lambda _: None,  # Only what is in the target matters, not its state.
            entity_filter=lambda entity_ids: {*filter(self._device_id, entity_ids)},
            on_entities_update=lambda added, removed, _: self._update(added, removed),
        )

        @callback
        def stop() -> None:
            stop_tracking()
            self._update(set(), {*self._attached})

        return stop

    def _device_id(self, entity_id: str) -> str | None:
        player = async_player(self._hass, entity_id)
        return player.device_id if player else None

    def _update(self, added: set[str], removed: set[str]) -> None:
        for entity_id in removed:
            self._attached.pop(entity_id)()
        for entity_id in added:
            device_id = str(self._device_id(entity_id))
            self._attached[entity_id] = PluggableAction.async_attach_trigger(
                self._hass,
                turn_on_key(device_id),
                self._fire,
                {ATTR_ENTITY_ID: entity_id, ATTR_DEVICE_ID: device_id},
            )

    async def _fire(
        self, run_variables: dict[str, Any], context: Context | None = None
    ) -> None:
        description = f"turn-on request for {run_variables[ATTR_ENTITY_ID]}"
        await self._run(run_variables, description, context)


class _DisplayTrigger(Trigger):
    """A trigger whose target is displays and walls."""

    schema = _SCHEMA

    @classmethod
    async def async_validate_complete_config(
        cls, hass: HomeAssistant, complete_config: ConfigType
    ) -> ConfigType:
        """Also take entity_id and device_id at the top, as TV integrations do."""
        config = dict(complete_config)
        for key in config.keys() & {ATTR_ENTITY_ID, ATTR_DEVICE_ID}:
            config[CONF_TARGET] = {**config.get(CONF_TARGET, {}), key: config.pop(key)}
        return await super().async_validate_complete_config(hass, config)

    @classmethod
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        # The automation editor sends an empty `options`.
        return cast(ConfigType, cls.schema({k: v for k, v in config.items() if v}))

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self.hass = hass
        self._target = config.target or {}
        self._options = config.options or {}


class TurnOnRequested(_DisplayTrigger):
    """Fires when anything asks a display, or a wall, to turn on."""

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> Callable[[], None]:
        return await _Players(self.hass, run_action).async_follow(self._target)


class _FaultTrigger(_DisplayTrigger):
    """Fires for each faulty display in its target, or in a wall that is in it."""

    description: str

    @callback
    def _fire(self, run_action: TriggerActionRunner, subject: Subject) -> None:
        if not self._watches(subject):
            return
        entity_id = er.async_get(self.hass).async_get_entity_id(
            Platform.MEDIA_PLAYER, DOMAIN, unique_id(subject.subentry_id, KEY_DISPLAY)
        )
        variables = {
            ATTR_ENTITY_ID: entity_id,
            ATTR_DEVICE_ID: subject.device_id,
            ATTR_NAME: subject.name,
        }
        run_action(variables, f"{self.description} of {entity_id}")

    def _watches(self, subject: Subject) -> bool:
        found = async_extract_referenced_entity_ids(
            self.hass, TargetSelection(self._target)
        )
        entity_ids = found.referenced | found.indirectly_referenced
        players = filter(None, (async_player(self.hass, each) for each in entity_ids))
        # A wall's player belongs to no subentry, and stands for all of its line's.
        return any(
            player.config_entry_id == subject.entry_id
            and player.config_subentry_id in (subject.subentry_id, None)
            for player in players
        )


class StartFailed(_FaultTrigger):
    """Fires once for each display that was turned on and never came up."""

    description = "failed start"

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> Callable[[], None]:
        on_failure = partial(self._fire, run_action)
        return async_dispatcher_connect(self.hass, _START_FAILED_SIGNAL, on_failure)


class StoppedResponding(_FaultTrigger):
    """Fires once for each display that fell silent while it was on, and stays so."""

    description = "silence"
    schema = _SCHEMA.extend({probatio.Optional(CONF_OPTIONS, default={}): _SILENCE})

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> Callable[[], None]:
        timers: dict[str, CALLBACK_TYPE] = {}
        reported = {*Dropout} if self._options[CONF_ANY_SILENCE] else {Dropout.FAULT}

        @callback
        def on_dropout(subject: Subject, dropout: Dropout | None) -> None:
            if cancel := timers.pop(subject.subentry_id, None):
                cancel()
            if dropout in reported:
                timers[subject.subentry_id] = async_call_later(
                    self.hass,
                    self._options[CONF_FOR],
                    callback(lambda _: self._fire(run_action, subject)),
                )

        disconnect = async_dispatcher_connect(self.hass, _DROPOUT_SIGNAL, on_dropout)

        @callback
        def detach() -> None:
            disconnect()
            for cancel in timers.values():
                cancel()

        return detach


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return {
        TURN_ON: TurnOnRequested,
        START_FAILED: StartFailed,
        STOPPED_RESPONDING: StoppedResponding,
    }
