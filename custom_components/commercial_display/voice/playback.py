"""What goes through a display's media player: power, source, sound and pausing."""

from homeassistant.components.media_player import MediaPlayerEntityFeature
from homeassistant.const import ATTR_SUPPORTED_FEATURES

from ..driver.table import VOLUME
from ..messages.errors import shortened
from .answers import Reply, SpokenError
from .language import (
    GET_LEVEL,
    GET_SOURCE,
    LOWER_VOLUME,
    MUTE,
    PAUSE,
    SELECT_SOURCE,
    SET_LEVEL,
    TURN_ALL_ON,
)
from .players import keys_of, sources_of
from .request import Request


async def switch_power(request: Request) -> Reply:
    """Turn a display on or off."""
    intent_type = request.intent.intent_type
    action = "turn_on" if intent_type == TURN_ALL_ON else "turn_off"
    await request.async_call(request.player.entity_id, action)
    return Reply(intent_type)


async def select_source(request: Request) -> Reply:
    """Switch to a source."""
    player, source = request.player, request.slots["source"]
    quoted, sources = shortened(source), ", ".join(sources_of(player))
    no_source = SpokenError(reply="no_source", source=quoted, sources=sources)
    await request.async_call(
        player.entity_id, "select_source", no_source, source=source
    )
    return Reply(SELECT_SOURCE, source=quoted)


async def get_source(request: Request) -> Reply:
    """Say which source a display is on."""
    request.require_on()
    if not (source := request.player.attributes.get("source")):
        raise SpokenError(
            reply="mixed_sources" if request.is_for_wall else "unknown_source"
        )
    return Reply(GET_SOURCE, source=source)


async def mute(request: Request) -> Reply:
    """Mute or unmute."""
    intent_type = request.intent.intent_type
    await request.async_change(
        request.player.entity_id, "volume_mute", is_volume_muted=intent_type == MUTE
    )
    return Reply(intent_type)


async def get_volume(request: Request) -> Reply:
    """Say the volume."""
    return Reply(GET_LEVEL, setting=VOLUME, level=_known_volume(request))


async def set_volume(request: Request) -> Reply:
    """Set the volume to a percentage."""
    return await _async_set_volume(request, request.slots["level"])


async def step_volume(request: Request) -> Reply:
    """Raise or lower the volume, by a percentage or else by the display's own step."""
    down = request.intent.intent_type == LOWER_VOLUME
    if (step := request.slots.get("level")) is not None:
        level = _known_volume(request) + (-step if down else step)
        return await _async_set_volume(request, min(max(level, 0), 100))
    action = "volume_down" if down else "volume_up"
    await request.async_call(request.player.entity_id, action)
    return _volume_now(request)


async def pause(request: Request) -> Reply:
    """Press pause or play. Home Assistant pauses only a player that reads playing."""
    player, intent_type = request.player, request.intent.intent_type
    features = player.attributes.get(ATTR_SUPPORTED_FEATURES, 0)
    if not features & MediaPlayerEntityFeature.PAUSE:
        raise SpokenError(reply="no_playback")
    request.require_on()
    action = "media_pause" if intent_type == PAUSE else "media_play"
    await request.async_call(player.entity_id, action)
    request.require_still_on("off")
    has_two_keys = "pause" in keys_of(request.hass, player)
    return Reply(intent_type if has_two_keys else "play_pause_key")


async def _async_set_volume(request: Request, level: int) -> Reply:
    entity_id = request.player.entity_id
    await request.async_change(entity_id, "volume_set", volume_level=level / 100)
    return _volume_now(request)


def _volume_now(request: Request) -> Reply:
    """Say what the volume came to, which the owner's maximum may have limited."""
    if (level := _volume(request)) is None:
        return Reply("changed", setting=VOLUME)
    return Reply(SET_LEVEL, setting=VOLUME, level=level)


def _known_volume(request: Request) -> int:
    request.require_on()
    if (level := _volume(request)) is None:
        raise SpokenError(reply="unknown_level", setting=VOLUME)
    return level


def _volume(request: Request) -> int | None:
    player = request.hass.states.get(request.player.entity_id) or request.player
    level = player.attributes.get("volume_level")
    return None if level is None else round(level * 100)
