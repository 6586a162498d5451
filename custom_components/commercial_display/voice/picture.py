"""Intents for the backlight, the brightness and freezing the picture."""

import asyncio
from dataclasses import dataclass, replace

from homeassistant.const import STATE_OFF, STATE_UNAVAILABLE, Platform
from homeassistant.core import State

from ..const import KEY_REMOTE
from .language import BACKLIGHT, BRIGHTNESS, FREEZE, LEVELS, LOWER_LEVEL, SET_LEVEL
from .players import async_control, is_wall, tiles_of
from .request import DisplayIntent, Request, SpokenError

DEFAULT_STEP = 10
"""How many percent "brighter" and "dimmer" are."""
_FREEZE_KEY = "freeze"
_MEANINGS = {None: LEVELS, BACKLIGHT: (BACKLIGHT,), BRIGHTNESS: (BRIGHTNESS, BACKLIGHT)}
"""The entities that each spoken setting can mean, best first."""


def _control(request: Request, platform: Platform, *keys: str) -> str:
    """Return the first of these entities that is enabled, and name it in the reply."""
    found = {
        key: entity
        for key in keys
        if (entity := async_control(request.hass, request.player, platform, key))
    }
    enabled = [key for key, entity in found.items() if not entity.disabled]
    request.slots["setting"] = [*enabled, *found, *keys][0]
    if not enabled:
        raise SpokenError(reply="disabled" if found else "no_setting")
    return found[enabled[0]].entity_id


@dataclass
class _Level:
    """A number entity, seen as a percentage of its range."""

    request: Request
    number: State

    @classmethod
    def of(cls, request: Request) -> _Level:
        keys = _MEANINGS[request.slots.get("setting")]
        number = request.hass.states.get(_control(request, Platform.NUMBER, *keys))
        if number is None or number.state == STATE_UNAVAILABLE:
            off = request.player.state == STATE_OFF
            raise SpokenError(reply="off" if off else "unavailable")
        return cls(request, number)

    @property
    def percent(self) -> int:
        if self.request.player.state == STATE_OFF:
            raise SpokenError(reply="off")
        try:
            return self._percent_of(float(self.number.state))
        except ValueError:
            wall = is_wall(self.request.hass, self.request.player)
            reply = "mixed_levels" if wall else "unknown_level"
            raise SpokenError(reply=reply) from None

    async def async_set(self, percent: int) -> int:
        """Set the nearest value that the entity takes, and return its percentage."""
        lowest, highest, step = (
            self.number.attributes[k] for k in ("min", "max", "step")
        )
        value = lowest + round((highest * percent / 100 - lowest) / step) * step
        value = min(max(value, lowest), highest)
        await self.request.async_call(
            self.number.entity_id, "set_value", {"value": value}
        )
        return self._percent_of(value)

    def _percent_of(self, value: float) -> int:
        return round(value * 100 / float(self.number.attributes["max"]))


class GetLevelIntent(DisplayIntent):
    """Says a level."""

    async def async_run(self, request: Request) -> str:
        request.slots["level"] = _Level.of(request).percent
        return self.intent_type


class LevelIntent(DisplayIntent):
    """Sets a level to a percentage, or raises or lowers it by one."""

    async def async_run(self, request: Request) -> str:
        level, percent = _Level.of(request), request.slots.get("level", DEFAULT_STEP)
        if request.player.state == STATE_OFF:
            raise SpokenError(reply="off")  # The speaker would see nothing change.
        if self.intent_type != SET_LEVEL:
            sign = -1 if self.intent_type == LOWER_LEVEL else 1
            percent = level.percent + sign * percent
        request.slots["level"] = await level.async_set(percent)
        return SET_LEVEL


class OtherSettingIntent(DisplayIntent):
    """Says that a setting has no sentence."""

    async def async_run(self, request: Request) -> str:
        raise SpokenError(reply="other_setting")


class FreezeIntent(DisplayIntent):
    """Uses the Freeze switch, or else the remote's key, which only toggles."""

    async def async_run(self, request: Request) -> str:
        if not is_wall(request.hass, request.player):
            return await self._async_freeze(request)
        tiles = tiles_of(request.hass, request.player)
        outcomes = await asyncio.gather(
            *(self._async_freeze(replace(request, player=tile)) for tile in tiles),
            return_exceptions=True,
        )
        errors = [each for each in outcomes if isinstance(each, BaseException)]
        if errors and errors == outcomes:
            raise errors[0]
        if errors or not outcomes:
            raise SpokenError(reply="wall_failed")
        return str(outcomes[0])

    async def _async_freeze(self, request: Request) -> str:
        hass, player = request.hass, request.player
        has_switch = async_control(hass, player, Platform.SWITCH, _FREEZE_KEY)
        if has_switch or not async_control(hass, player, Platform.REMOTE, KEY_REMOTE):
            switch = _control(request, Platform.SWITCH, _FREEZE_KEY)
            action = "turn_on" if self.intent_type == FREEZE else "turn_off"
            await request.async_call(switch, action, {})
            return self.intent_type
        remote = _control(request, Platform.REMOTE, KEY_REMOTE)
        request.slots["setting"] = _FREEZE_KEY
        await request.async_call(
            remote,
            "send_command",
            {"command": _FREEZE_KEY},
            unknown_option="no_setting",
        )
        return "freeze_key"
