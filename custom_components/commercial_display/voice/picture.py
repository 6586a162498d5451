"""The backlight and the brightness, and freezing and blanking the picture."""

from dataclasses import dataclass
from typing import Self

from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import State

from ..const import KEY_REMOTE
from ..driver.table import SCREEN
from .answers import Reply, SpokenError
from .language import (
    BACKLIGHT,
    BLANK,
    BRIGHTNESS,
    FREEZE,
    GET_LEVEL,
    LEVELS,
    LOWER_LEVEL,
    SET_LEVEL,
    UNBLANK,
)
from .players import async_control
from .request import Request

DEFAULT_STEP = 10
"""How many percent "brighter" and "dimmer" are."""
_FREEZE_KEY = "freeze"
_MEANINGS = {None: LEVELS, BACKLIGHT: (BACKLIGHT,), BRIGHTNESS: (BRIGHTNESS, BACKLIGHT)}
"""The entities that each spoken setting can mean, best first."""


@dataclass
class _Level:
    """A number entity, seen as a percentage of its range."""

    request: Request
    setting: str
    number: State

    @classmethod
    def of(cls, request: Request) -> Self:
        keys = _MEANINGS[request.slots.get("setting")]
        setting, entity_id = request.control(Platform.NUMBER, *keys)
        request.require_on()
        number = request.hass.states.get(entity_id)
        if number is None or number.state == STATE_UNAVAILABLE:
            raise SpokenError(reply="unavailable")
        return cls(request, setting, number)

    @property
    def percent(self) -> int:
        try:
            return self._percent_of(float(self.number.state))
        except ValueError:
            reply = "mixed_levels" if self.request.is_for_wall else "unknown_level"
            raise SpokenError(reply=reply, setting=self.setting) from None

    async def async_set(self, percent: int) -> Reply:
        """Set the nearest value that the entity takes."""
        lowest, highest, step = (
            self.number.attributes[k] for k in ("min", "max", "step")
        )
        value = lowest + round((highest * percent / 100 - lowest) / step) * step
        value = min(max(value, lowest), highest)
        await self.request.async_change(self.number.entity_id, "set_value", value=value)
        return Reply(SET_LEVEL, setting=self.setting, level=self._percent_of(value))

    def _percent_of(self, value: float) -> int:
        return round(value * 100 / float(self.number.attributes["max"]))


async def get_level(request: Request) -> Reply:
    """Say a level."""
    level = _Level.of(request)
    return Reply(GET_LEVEL, setting=level.setting, level=level.percent)


async def set_level(request: Request) -> Reply:
    """Set a level to a percentage."""
    return await _Level.of(request).async_set(request.slots["level"])


async def step_level(request: Request) -> Reply:
    """Raise or lower a level."""
    level, step = _Level.of(request), request.slots.get("level", DEFAULT_STEP)
    sign = -1 if request.intent.intent_type == LOWER_LEVEL else 1
    return await level.async_set(level.percent + sign * step)


async def refuse_other_setting(request: Request) -> Reply:
    """Say that a setting has no sentence."""
    raise SpokenError(reply="other_setting")


async def freeze(request: Request) -> Reply:
    """Use the Freeze switch, or else the remote's key, which only toggles."""
    hass, player, intent_type = request.hass, request.player, request.intent.intent_type
    has_switch = async_control(hass, player, Platform.SWITCH, _FREEZE_KEY)
    if has_switch or not async_control(hass, player, Platform.REMOTE, KEY_REMOTE):
        _, switch = request.control(Platform.SWITCH, _FREEZE_KEY)
        action = "turn_on" if intent_type == FREEZE else "turn_off"
        await request.async_change(switch, action)
        return Reply(intent_type)
    _, remote = request.control(Platform.REMOTE, KEY_REMOTE)
    no_key = SpokenError(reply="no_setting", setting=_FREEZE_KEY)
    await request.async_call(remote, "send_command", no_key, command=_FREEZE_KEY)
    return Reply("freeze_key")


async def blank(request: Request) -> Reply:
    """Darken the screen, and leave the display running."""
    _, switch = request.control(Platform.SWITCH, SCREEN)
    request.require_on()
    await request.async_call(switch, "turn_off")
    return Reply(BLANK)


async def unblank(request: Request) -> Reply:
    """Light the screen. A display whose off is a dark screen reads off until then."""
    _, switch = request.control(Platform.SWITCH, SCREEN)
    await request.async_call(switch, "turn_on")
    request.require_still_on("off")
    return Reply(UNBLANK)
