"""A home that has more than displays: lights, other players, areas and speakers."""

import asyncio
import re

from pytest_homeassistant_custom_component.common import MockConfigEntry

from homeassistant.components import conversation
from homeassistant.core import Context, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)

ATTRIBUTES = {
    "light": {"supported_color_modes": ["brightness"]},
    "media_player": {"supported_features": 0xFFFF, "source_list": ["HDMI 1", "Radio"]},
    "switch": {},
    "cover": {"supported_features": 0xF, "current_position": 100},
    "fan": {"supported_features": 0x31},
    "scene": {},
}


def area_id(hass, name):
    return name and ar.async_get(hass).async_get_or_create(name).id


def add_device(hass, domain, name, area=None):
    """Add another integration's entity, and return its id."""
    registry = er.async_get(hass)
    entity = registry.async_get_or_create(domain, "other", name, original_name=name)
    registry.async_update_entity(entity.entity_id, area_id=area_id(hass, area))
    attributes = {"friendly_name": name, **ATTRIBUTES[domain]}
    state = "open" if domain == "cover" else "on"
    hass.states.async_set(entity.entity_id, state, attributes)
    return entity.entity_id


def add_speaker(hass, area):
    """Add a voice satellite's device, and return its id."""
    (entry := MockConfigEntry()).add_to_hass(hass)
    devices = dr.async_get(hass)
    speaker = devices.async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("other", entry.entry_id)}
    )
    return devices.async_update_device(speaker.id, area_id=area_id(hass, area)).id


def name_display(hass, entity_id, *names, area=None):
    er.async_get(hass).async_update_entity(
        entity_id, name=names[0], aliases=[*names], area_id=area_id(hass, area)
    )


def record_actions(hass):
    """Return a list that grows by each action that runs, with each of its entities."""
    actions = []

    @callback
    def record(event):
        ids = event.data["service_data"]["entity_id"]
        action = f"{event.data['domain']}.{event.data['service']}"
        actions.extend(
            (action, each) for each in ([ids] if isinstance(ids, str) else ids)
        )

    hass.bus.async_listen("call_service", record)
    return actions


async def hears(hass, text, language=None, device_id=None, wait=2):
    """Tell whether a sentence is taken from Home Assistant's own intents."""
    await asyncio.sleep(wait)
    language = language or ("ru" if re.search("[а-я]", text) else "en")
    said = conversation.ConversationInput(
        text, Context(), None, device_id, None, language, ""
    )
    agent = conversation.async_get_agent(hass)
    result = await agent.async_recognize_intent(said, strict_intents_only=True)
    return result is not None and result.intent.name.startswith("CommercialDisplay")
