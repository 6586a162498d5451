"""The table of intents."""

import probatio

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.helpers import intent

from . import language as intents, picture, playback
from .display_intent import ActionIntent, DisplayIntent, PowerQuestion

_PERCENT = probatio.All(probatio.Coerce(int), probatio.Range(0, 100))
_LEVEL = {probatio.Required("level"): _PERCENT}
_STEP = {probatio.Optional("level"): _PERCENT}
_SETTING = {probatio.Optional("setting"): probatio.In(intents.LEVELS)}

_INTENTS: tuple[DisplayIntent, ...] = (
    *(
        ActionIntent(each, playback.switch_power, default_to_all=True, group_reply=key)
        for each, key in (
            (intents.TURN_ALL_ON, "all_on"),
            (intents.TURN_ALL_OFF, "all_off"),
        )
    ),
    PowerQuestion(
        intents.GET_POWER,
        value_slots={probatio.Optional("state"): probatio.In((STATE_ON, STATE_OFF))},
        is_question=True,
        default_to_all=True,
    ),
    ActionIntent(
        intents.SELECT_SOURCE,
        playback.select_source,
        value_slots={probatio.Required("source"): intent.non_empty_string},
        description="Switches a commercial display or video wall, by name,"
        " to an input source such as HDMI 2",
    ),
    ActionIntent(
        intents.GET_SOURCE,
        playback.get_source,
        description="Tells which input source a commercial display is on",
        is_question=True,
    ),
    ActionIntent(intents.MUTE, playback.mute),
    ActionIntent(intents.UNMUTE, playback.mute),
    ActionIntent(intents.GET_VOLUME, playback.get_volume, is_question=True),
    ActionIntent(intents.SET_VOLUME, playback.set_volume, value_slots=_LEVEL),
    *(
        ActionIntent(each, playback.step_volume, value_slots=_STEP, splits_walls=True)
        for each in (intents.RAISE_VOLUME, intents.LOWER_VOLUME)
    ),
    ActionIntent(intents.PAUSE, playback.pause, splits_walls=True),
    ActionIntent(intents.RESUME, playback.pause, splits_walls=True),
    ActionIntent(
        intents.SET_LEVEL,
        picture.set_level,
        value_slots={**_LEVEL, **_SETTING},
        description="Sets the backlight or the picture's brightness of a commercial"
        " display or video wall, by name, to a percentage",
    ),
    ActionIntent(
        intents.GET_LEVEL,
        picture.get_level,
        value_slots=_SETTING,
        description="Tells the backlight or the brightness of a commercial display",
        is_question=True,
    ),
    *(
        ActionIntent(each, picture.step_level, value_slots={**_STEP, **_SETTING})
        for each in (intents.RAISE_LEVEL, intents.LOWER_LEVEL)
    ),
    ActionIntent(intents.OTHER_SETTING, picture.refuse_other_setting),
    ActionIntent(
        intents.FREEZE,
        picture.freeze,
        description="Freezes the picture of a commercial display",
        splits_walls=True,
    ),
    ActionIntent(
        intents.UNFREEZE,
        picture.freeze,
        description="Unfreezes the picture of a commercial display",
        splits_walls=True,
    ),
    ActionIntent(intents.BLANK, picture.blank),
    ActionIntent(intents.UNBLANK, picture.unblank),
)
HANDLERS = {handler.intent_type: handler for handler in _INTENTS}
