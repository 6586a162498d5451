"""Offers the turn-on trigger on a display's device page."""

import probatio

from homeassistant.components.device_automation import DEVICE_TRIGGER_BASE_SCHEMA
from homeassistant.const import CONF_DEVICE_ID, CONF_TYPE
from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers.trigger import (
    PluggableAction,
    TriggerActionType,
    TriggerInfo,
)
from homeassistant.helpers.typing import ConfigType

from .trigger import TURN_ON, turn_on_key

TRIGGER_SCHEMA = DEVICE_TRIGGER_BASE_SCHEMA.extend(
    {probatio.Required(CONF_TYPE): TURN_ON}
)


async def async_get_triggers(
    hass: HomeAssistant, device_id: str
) -> list[dict[str, str]]:
    """List a device's triggers."""
    return [turn_on_key(device_id)]


async def async_attach_trigger(
    hass: HomeAssistant,
    config: ConfigType,
    action: TriggerActionType,
    trigger_info: TriggerInfo,
) -> CALLBACK_TYPE:
    """Run an action whenever the device is asked to turn on."""
    key = turn_on_key(config[CONF_DEVICE_ID])
    trigger = {**trigger_info["trigger_data"], **key, "description": "turn-on request"}
    return PluggableAction.async_attach_trigger(hass, key, action, {"trigger": trigger})
