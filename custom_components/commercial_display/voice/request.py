"""One intent on its way to one display or wall."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.const import STATE_OFF, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State, split_entity_id
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import intent
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from .answers import SpokenError
from .phrases import language_of
from .players import async_control, displays_of, is_wall


@dataclass(frozen=True)
class Request:
    """Its methods raise SpokenError."""

    intent: intent.Intent
    player: State
    name: str
    slots: Mapping[str, Any]

    @property
    def hass(self) -> HomeAssistant:
        """Return Home Assistant."""
        return self.intent.hass

    @property
    def is_for_wall(self) -> bool:
        """Tell whether the player stands for all the displays of a line."""
        return is_wall(self.hass, self.player)

    def control(self, platform: Platform, *keys: str) -> tuple[str, str]:
        """Return the key and id of the first of these entities that is enabled."""
        found = {
            key: entity
            for key in keys
            if (entity := async_control(self.hass, self.player, platform, key))
        }
        for key, entity in found.items():
            if not entity.disabled:
                return key, entity.entity_id
        reply = "disabled" if found else "no_setting"
        raise SpokenError(reply=reply, setting=[*found, *keys][0])

    def require_on(self) -> None:
        """Refuse a display that is off, on which the speaker would see no change."""
        if self.player.state in {STATE_OFF, STATE_UNAVAILABLE}:
            raise SpokenError(reply=self.player.state)

    def require_still_on(self, reply: str) -> None:
        """Name the displays that are off after an action, which they have only kept."""
        player = self.hass.states.get(self.player.entity_id) or self.player
        displays = displays_of(self.hass, player)
        if off := [each.name for each in displays if each.state == STATE_OFF]:
            name = ", ".join(off) if len(off) < len(displays) else self.name
            raise SpokenError(reply=reply, name=name)

    async def async_change(self, entity_id: str, action: str, **data: Any) -> None:
        """Change a setting, which a display in standby would keep without raising."""
        self.require_on()
        await self.async_call(entity_id, action, **data)
        self.require_still_on("kept")

    async def async_call(
        self,
        entity_id: str,
        action: str,
        if_unknown: SpokenError | None = None,
        **data: Any,
    ) -> None:
        """Run an action as the speaker, and wait for the display's reply."""
        state = self.hass.states.get(entity_id)
        if state is None or state.state == STATE_UNAVAILABLE:
            raise SpokenError(
                reply="unavailable"
            )  # Home Assistant would skip it silently.
        try:
            await self.hass.services.async_call(
                split_entity_id(entity_id)[0],
                action,
                data,
                blocking=True,
                context=self.intent.context,
                target={"entity_id": entity_id},
            )
        except HomeAssistantError as err:
            if if_unknown and err.translation_key == "unknown_option":
                raise if_unknown from err
            raise await self._async_explain(err) from err

    async def _async_explain(self, err: HomeAssistantError) -> SpokenError:
        if isinstance(err, Unauthorized):
            return SpokenError(reply="not_allowed")
        if self.hass.states.is_state(self.player.entity_id, STATE_OFF):
            return SpokenError(reply="off")
        # A wall's error names those of its displays that failed.
        values = {"name": self.name, **(err.translation_placeholders or {})}
        if not self.is_for_wall:
            values["name"] = self.name
        if err.translation_key in {"refused", "no_reply"}:
            return SpokenError(reply=err.translation_key, name=values["name"])
        texts = await async_get_translations(
            self.hass, language_of(self.intent.language), "exceptions", [DOMAIN]
        )
        key = f"component.{err.translation_domain}.exceptions.{err.translation_key}"
        text = texts.get(f"{key}.message")
        cause = text.format_map(values) if text else err
        return SpokenError(reply="failed", name=values["name"], cause=cause)
