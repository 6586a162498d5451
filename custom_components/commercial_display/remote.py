"""The keys of the remote control."""

import asyncio
from collections.abc import Iterable
from typing import Any

from homeassistant.components.remote import (
    ATTR_DELAY_SECS,
    ATTR_NUM_REPEATS,
    DEFAULT_DELAY_SECS,
    RemoteEntity,
)
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .driver import controls
from .driver.errors import InvalidInputError
from .entity.display import PowerEntity, async_add_for_each_display
from .hub import DisplayConfigEntry
from .messages.errors import translated
from .validation import typed

PARALLEL_UPDATES = 0
MAX_REPEATS = 255
MAX_PRESSES = 500
"""Keys times repeats, in one action."""
MAX_DELAY = 60
ATTR_KEY_LIST = "key_list"


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(
        entry, async_add_entities, Platform.REMOTE, DisplayRemote
    )


class DisplayRemote(PowerEntity, RemoteEntity):
    """On and off as the media player is."""

    kind = Platform.REMOTE
    _unrecorded_attributes = frozenset({ATTR_KEY_LIST})

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        keys = self.coordinator.display.series.keys
        return {ATTR_KEY_LIST: [*keys.names.options] if keys else []}

    @property
    def is_on(self) -> bool | None:
        return self.coordinator.data.on

    async def async_send_command(self, command: Iterable[str], **kwargs: Any) -> None:
        display = self.coordinator.display
        assert display.series.keys is not None
        typed_keys = [*command]
        delay = kwargs.get(ATTR_DELAY_SECS, DEFAULT_DELAY_SECS)
        with translated(self.coordinator.name):
            repeats = typed.whole_number(
                kwargs[ATTR_NUM_REPEATS], ATTR_NUM_REPEATS, 0, MAX_REPEATS
            )
            if len(typed_keys) * max(repeats, 1) > MAX_PRESSES:
                raise InvalidInputError("too_many_keys", maximum=MAX_PRESSES)
            keys = ["_".join(key.lower().split()) for key in typed_keys]
            for key in keys:
                display.series.keys.names.encode(key)
            if not 0 <= delay <= MAX_DELAY:
                raise InvalidInputError("invalid_delay", maximum=MAX_DELAY)
            for count, key in enumerate(keys * repeats):
                if count:
                    await asyncio.sleep(delay)
                await controls.press(display, key)
