"""The intents, and the form in which a language gives its sentences and replies."""

from collections.abc import Mapping
from dataclasses import dataclass, field

SELECT_SOURCE = "CommercialDisplaySelectSource"
GET_SOURCE = "CommercialDisplayGetSource"
MUTE = "CommercialDisplayMute"
UNMUTE = "CommercialDisplayUnmute"
GET_VOLUME = "CommercialDisplayGetVolume"
SET_VOLUME = "CommercialDisplaySetVolume"
RAISE_VOLUME = "CommercialDisplayRaiseVolume"
LOWER_VOLUME = "CommercialDisplayLowerVolume"
PAUSE = "CommercialDisplayPause"
RESUME = "CommercialDisplayResume"
GET_LEVEL = "CommercialDisplayGetLevel"
SET_LEVEL = "CommercialDisplaySetLevel"
RAISE_LEVEL = "CommercialDisplayRaiseLevel"
LOWER_LEVEL = "CommercialDisplayLowerLevel"
OTHER_SETTING = "CommercialDisplayOtherSetting"
FREEZE = "CommercialDisplayFreeze"
UNFREEZE = "CommercialDisplayUnfreeze"
BLANK = "CommercialDisplayBlank"
UNBLANK = "CommercialDisplayUnblank"
GET_POWER = "CommercialDisplayGetPower"
TURN_ALL_ON = "CommercialDisplayTurnAllOn"
TURN_ALL_OFF = "CommercialDisplayTurnAllOff"

BACKLIGHT = "backlight"
BRIGHTNESS = "brightness"
LEVELS = (BACKLIGHT, BRIGHTNESS)
"""The settings that are spoken as a percentage. "Dim" means the first that exists."""
OTHER = "other"
"""The settings that are heard only to be turned down.

Home Assistant would otherwise take "set the lobby contrast to 60" for the volume.
"""


@dataclass(frozen=True, kw_only=True)
class Phrases:
    """One language. Templates are in Assist's syntax."""

    code: str
    polite: str
    """The template for what may surround any {sentence}."""
    sentences: Mapping[str, tuple[str, ...]]
    """Each intent's templates. They can hold these fields:

    - {displays}: one display or several, said in any way. A template that says none
      is about the displays last spoken of, or about all if its intent is for power.
    - {described}: the same but for a plain name, in wordings that are Home Assistant's
      own with a plain name.
    - {unshared_displays}: only the ways that name nothing else in the house, for a
      wording that could suit any device.
    - {place}: "in the gym" or "here", where it stands apart from the displays.
    - {source}: any known source. {unshared_source} leaves out those that could be a
      device, for sentences that could mean "turn that device on".
    - {setting}: the word for one of the levels, or for another setting.
    - {level}: a percentage, or a word such as "half". {step} is only a percentage.
    - {state}: on or off.
    """
    refusals: tuple[str, ...] = ()
    """Templates that keep Home Assistant from guessing at a sentence about a display.

    Its guess would turn off the one display that was to be left on, or take a
    brightness for a volume. Each holds {unknown}, which no words match, so it does
    nothing and takes no sentence from a language model. They can also hold {name}, a
    display's name, {dimmable_name}, one that no light shares, {noun}, a word for
    displays that is nothing else's name, {lookalike}, such a word whose plural is the
    name of a blind, and {connector}.
    """
    switching: str | None = None
    """The template for turning a {noun} on or off, where Home Assistant would guess."""
    article: str
    """The template for what may come before any name."""
    preposition: str
    """The template for "in" or "on", before the name of a place."""
    after_place: str
    """The template for what may follow the name of a place."""
    quantifier: str
    """The template for the "all" of "all the gym screens"."""
    conjunction: str
    exception: str
    """The template for the "but" of "all but the gym"."""
    pronouns: str
    """The template for the "one" of "all but the one in the gym"."""
    here: tuple[str, ...]
    """The ways to say the speaker's own area, after the preposition."""
    displays_here: tuple[str, ...]
    """The ways to put "here" beside some {displays}."""
    nouns: tuple[str, ...]
    """The words for one display, in every form that they can take."""
    loose_nouns: tuple[str, ...] = ()
    """Words that need a name or an area with them, and no other player in that area."""
    plural_nouns: tuple[str, ...]
    noun_follows_name: bool
    """Whether one can say "the gym screen", beside "the screen in the gym"."""
    nearby_displays: tuple[str, ...]
    """The ways to say "the screens", without the article."""
    all_displays: tuple[str, ...]
    """The ways to say "all the screens"."""
    small_words: frozenset[str]
    """The words that make no difference to which thing a name means."""
    device_words: tuple[str, ...]
    """Words for a kind of device, which a source's name may happen to be."""
    numbers: str
    """The words for 1, 2, 3 and so on."""
    percent: str
    named_levels: Mapping[str, int]
    states: Mapping[str, str]
    """Whether each word means `on` or `off`."""
    settings: Mapping[str, tuple[str, ...]]
    """The words for each level and for OTHER, in every form that they can take."""
    source_words: Mapping[str, str]
    """How speech-to-text may spell a word in a source's name."""
    replies: Mapping[str, str]
    endings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """What replaces a word's ending in each case, by the first pattern to match."""
    plain_letters: Mapping[str, str] = field(default_factory=dict)
    """The letters that are often written as another."""
