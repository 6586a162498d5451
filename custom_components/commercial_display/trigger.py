"""The trigger for people who wake a display by other means, such as a smart plug."""

from collections.abc import Callable
from typing import Any, cast

import probatio

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, CONF_TARGET
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.target import TargetEntityChangeTracker, TargetSelection
from homeassistant.helpers.trigger import (
    PluggableAction,
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType

from .const import DOMAIN
from .registry import async_player

TURN_ON = "turn_on"
_SCHEMA = probatio.Schema({probatio.Required(CONF_TARGET): cv.TARGET_FIELDS})


def turn_on_key(device_id: str) -> dict[str, str]:
    """Return the key under which a device and its triggers find each other."""
    return {
        "platform": "device",
        "domain": DOMAIN,
        "device_id": device_id,
        "type": TURN_ON,
    }


class _Players(TargetEntityChangeTracker):
    """Keeps a trigger attached to each of our media players in a target."""

    def __init__(
        self, hass: HomeAssistant, target: ConfigType, run: TriggerActionRunner
    ) -> None:
        super().__init__(hass, TargetSelection(target), lambda entities: entities)
        self._run = run
        self._attached: dict[tuple[str, str], CALLBACK_TYPE] = {}

    @callback
    def _handle_entities_update(self, tracked_entities: set[str]) -> None:
        players = {
            (entity.entity_id, entity.device_id)
            for entity_id in tracked_entities
            if (entity := async_player(self._hass, entity_id)) and entity.device_id
        }
        for player in self._attached.keys() - players:
            self._attached.pop(player)()
        for entity_id, device_id in players - self._attached.keys():
            self._attached[entity_id, device_id] = PluggableAction.async_attach_trigger(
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

    def _unsubscribe(self) -> None:
        super()._unsubscribe()
        self._handle_entities_update(set())


class TurnOnRequested(Trigger):
    """Fires when anything asks a display, or a wall, to turn on."""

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
        return cast(ConfigType, _SCHEMA({k: v for k, v in config.items() if v}))

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._target = config.target or {}

    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> Callable[[], None]:
        return await _Players(self._hass, self._target, run_action).async_setup()


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers."""
    return {TURN_ON: TurnOnRequested}
