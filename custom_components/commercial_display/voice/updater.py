"""Keeps the custom sentences in step with the house."""

import asyncio
import logging
from pathlib import Path
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_start
from homeassistant.setup import async_when_setup
from homeassistant.util.event_type import EventType

from ..const import DOMAIN
from ..issues.sentences import async_update_sentences_issue
from . import files
from .phrases import LANGUAGES
from .players import sources_of
from .vocabulary import ASSIST, ASSIST_MODULE, Vocabulary

_LOGGER = logging.getLogger(__name__)

SETTLE = 1.0
"""Seconds in which changes are gathered, so that a whole wall costs one update."""
_MARGIN = 0.5
_REGISTRY_EVENTS: tuple[EventType[Any], ...] = (
    er.EVENT_ENTITY_REGISTRY_UPDATED,
    dr.EVENT_DEVICE_REGISTRY_UPDATED,
    ar.EVENT_AREA_REGISTRY_UPDATED,
    fr.EVENT_FLOOR_REGISTRY_UPDATED,
)


@callback
def async_start(hass: HomeAssistant) -> None:
    """Follow the house once Assist is there, and every other device has its name."""

    async def when_assist_is_there(hass: HomeAssistant, _: str) -> None:
        async_at_start(hass, _updater(hass).async_start)

    async_when_setup(hass, ASSIST, when_assist_is_there)


@callback
def async_line_loaded(hass: HomeAssistant) -> None:
    """Look at the files again, so that reloading a line restores them."""
    _updater(hass).async_check_files()


async def async_line_removed(hass: HomeAssistant) -> None:
    """Delete the files with the last line, whether or not Assist is loaded."""
    if not hass.config_entries.async_entries(DOMAIN):
        await _updater(hass).async_delete_files()


class _Updater:
    """Runs one update at a time, and another if the house changed meanwhile."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._changed = asyncio.Event()
        self._lock = asyncio.Lock()
        self._last_house: Vocabulary | None = None

    async def async_start(self, hass: HomeAssistant) -> None:
        """Write the files, and follow the house until Home Assistant stops."""

        @callback
        def changed(*_: object) -> None:
            self._changed.set()

        hass.bus.async_listen(EVENT_STATE_CHANGED, changed, _words_changed)
        for event_type in _REGISTRY_EVENTS:
            hass.bus.async_listen(event_type, changed)
        async_listen_entity_updates(hass, ASSIST, changed)
        await self._async_try_update()
        hass.async_create_background_task(self._async_follow(), f"{DOMAIN} sentences")

    @callback
    def async_check_files(self) -> None:
        """Compare the files with the house soon, even if the house is as it was."""
        self._last_house = None
        self._changed.set()

    async def async_delete_files(self) -> None:
        """Delete the files, after any update that is under way."""
        async with self._lock:
            self._last_house = None
            await self._async_store({})

    async def _async_follow(self) -> None:
        while True:
            await self._changed.wait()
            await asyncio.sleep(SETTLE)
            started = self._hass.loop.time()
            if await self._async_try_update():
                # A request may have been reading the old files, and Assist would keep
                # those. Reading them takes less time than writing them did.
                await asyncio.sleep(self._hass.loop.time() - started + _MARGIN)
                await self._async_reload_assist()

    async def _async_try_update(self) -> bool:
        """Tell whether the files changed. An error must not end the following."""
        self._changed.clear()
        try:
            async with self._lock:
                return await self._async_update()
        except Exception:
            _LOGGER.exception("Could not update the sentences for Assist")
            return False

    async def _async_update(self) -> bool:
        hass = self._hass
        vocabulary = await Vocabulary.async_read(hass)
        if vocabulary == self._last_house:
            return False
        self._last_house, texts = vocabulary, {}
        if vocabulary.displays and hass.config_entries.async_entries(DOMAIN):
            # Imported late because it needs hassil, which comes with Assist.
            module = await async_import_module(hass, f"{__package__}.sentences")
            for code, phrases in LANGUAGES.items():
                texts[code] = await hass.async_add_executor_job(
                    module.sentence_file, phrases, vocabulary
                )
        return await self._async_store(texts)

    async def _async_store(self, texts: dict[str, str]) -> bool:
        hass = self._hass
        folder = Path(hass.config.path(files.FOLDER))
        outcome = await hass.async_add_executor_job(files.store, folder, texts)
        async_update_sentences_issue(hass, folder, outcome.error)
        if outcome.changed and ASSIST in hass.config.components:
            await self._async_reload_assist()
        return outcome.changed

    async def _async_reload_assist(self) -> None:
        """The reload action would read configuration.yaml too, or miss en-GB."""
        assist = await async_import_module(self._hass, ASSIST_MODULE)
        await assist.async_get_agent(self._hass).async_reload()


@singleton(f"{DOMAIN}_sentences")
def _updater(hass: HomeAssistant) -> _Updater:
    return _Updater(hass)


@callback
def _words_changed(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    return not (
        old and new and old.name == new.name and sources_of(old) == sources_of(new)
    )
