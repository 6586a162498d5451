"""What people say in English, and what Assist answers."""

from . import language as intents
from .language import Phrases

_THE = "[the|my|our|this]"
_NOUNS = ("display", "screen", "panel", "board")
_SCREENS = "(screens|displays)"
_ON = "(on|for|of|in|at) {displays}"
_ON_DESCRIBED = "(on|for|of) {described}"
_OR_IT = "({displays}|it|them)"
_WHAT_IS = "(what is|what's|whats|tell me|check)"
_SET = "(set|change|adjust|make|put|turn|bring)"
_RAISE = "((turn|bring|bump|crank) up|raise|increase|boost)"
_LOWER = "((turn|bring) down|lower|decrease|reduce|drop)"
_A_BIT = "(a bit|a little [bit]|a touch|a notch|slightly)"
_BY = f"[[by] {{step}}|{_A_BIT}]"
_BUT = (
    "(but [not|leave]|except [for]|apart from|aside from|other than|besides|excluding"
    "|with the exception of|without|save [for]|bar|[and] not)"
)

_INPUT = "(source|input)"
_SOURCE = f"{_THE} [{_INPUT}] {{source}} [{_INPUT}]"
_SWITCH = "(switch|change|set|turn|put|flip|move|swap|get)"
_SWITCH_TO = f"(switch|change|flip|set|swap|go) [[the] {_INPUT}] [over|back] to"
_CHOOSE = f"(select|choose|pick|use|show|display|(bring|pull) up|{_SWITCH_TO})"
_WHICH_INPUT = f"(which|what) {_INPUT}"

_SETTING = (
    f"({{displays}}['s] [picture|screen] {{setting}} [level] [{{place}}]"
    f"|[the] [picture|screen] {{setting}} [level] {_ON})"
)
_SOUND = "(sound|audio|volume)"
_VOLUME = f"({{described}}['s] {_SOUND}|[the] {_SOUND} {_ON_DESCRIBED})"
_NAMED_VOLUME = f"({{displays}}'s {_SOUND}|[the] {_SOUND} of {{displays}})"
"""The wordings in which Home Assistant doesn't hear a plain name."""
_OWN_SOUND = "{displays}['s] (sound|audio)"
_IMAGE = "(picture|image|video)"
_PICTURE = f"({{displays}}['s] {_IMAGE}|[the] ({_IMAGE}|screen) {_ON})"
_ANY_PICTURE = f"({_OR_IT}|{_PICTURE}|[the] (picture|image))"
_FREEZE = f"({{displays}}['s] freeze [picture]|[the] freeze [frame] {_ON})"
_TURN = "(turn|switch)"
_REFUSED_VERB = (
    "((turn|switch|power|shut) [on|off|up|down]|[un]mute|pause|resume|set|put) [all]"
)


def _volume_step(verb: str, direction: str, adjective: str) -> tuple[str, ...]:
    return (
        f"{verb} ({_VOLUME}|{_NAMED_VOLUME}) {_BY}",
        f"(turn|bring) ({_VOLUME}|{_NAMED_VOLUME}) {direction} {_BY}",
        f"[turn [the]] {_SOUND} {direction} [{_A_BIT}] {_ON_DESCRIBED} {_BY}",
        (
            f"turn ({{unshared_displays}} {direction}|{direction}"
            f" {{unshared_displays}}) {_BY}"
        ),
        f"make {{displays}} [{_A_BIT}] {adjective}",
    )


def _level_step(verb: str, direction: str, adjective: str) -> tuple[str, ...]:
    return (
        f"({verb} {_SETTING}|(turn|bring) {_SETTING} {direction}) {_BY}",
        (
            f"((turn|bring) [the] {{setting}} {direction}|{verb} [the] {{setting}})"
            f" (by {{step}} {_ON}|[{_A_BIT}] {_ON} {_BY})"
        ),
        f"make {{displays}} [{_A_BIT}] {adjective} {_BY}",
    )


ENGLISH = Phrases(
    code="en",
    polite="[hey|ok|okay] [will you|you can|i (want|would like|need) [you] to|let's]"
    " [go ahead and] [just] {sentence} [again]"
    " [[right|for] now|for a (moment|second|sec|bit)] [thanks|thank you]",
    sentences={
        intents.TURN_ALL_ON: (
            f"{_TURN} [back] on {{described}}",
            f"{_TURN} {{described}} [back] on [{{place}}]",
            "((power|put) on|(power|start|fire|wake) up|wake) {displays}",
            "((power|put) {displays} [back] on|(power|wake) {displays} up) [{place}]",
        ),
        intents.TURN_ALL_OFF: (
            f"{_TURN} off {{described}}",
            f"{_TURN} {{described}} [back] off [{{place}}]",
            "((power|shut) (off|down)|kill) {displays}",
            "(power|shut) {displays} (off|down) [{place}]",
            "put {displays} (to sleep|(on|in|into) standby)",
        ),
        intents.GET_POWER: (
            (
                f"(which|what|how many) [of the] {_SCREENS} [{{place}}] (are|have been)"
                " [still|currently] [turned|switched|left] {state} [{place}]"
            ),
            (
                f"(are [there] any [of the] {_SCREENS}|is any (screen|display))"
                f" [{{place}}]"
                " [still] [turned|switched|left] {state} [{place}]"
            ),
            f"tell me (which|what) {_SCREENS} are [still] {{state}} [{{place}}]",
            "(is|are) {described} [still] [turned|switched] {state} [{place}]",
        ),
        intents.SELECT_SOURCE: (
            f"{_SWITCH} {_OR_IT} [over|back] (to|on|onto|on to) {_SOURCE} [{{place}}]",
            f"{_SWITCH} {{displays}}['s] {_INPUT} [[back] to] {_SOURCE}",
            f"{_SWITCH} [the] {_INPUT} {_ON} [back] to {_SOURCE}",
            f"(switch|change) {{displays}} from {{source}} to {_SOURCE}",
            f"{_CHOOSE} {_SOURCE} [as [the] {_INPUT}] {_ON}",
            (
                f"({_TURN} on|put [on|up]|open|activate|get) {_THE} {{unshared_source}}"
                f" [{_INPUT}] [up|back] {_ON}"
            ),
            (
                f"(on {{displays}} {_CHOOSE}|(make|have) {{displays}} (show|use))"
                f" {_SOURCE}"
            ),
        ),
        intents.GET_SOURCE: (
            (
                f"{_WHICH_INPUT} (is|are) {_OR_IT} [currently]"
                " (on|using|showing|set to|switched to)"
            ),
            f"{_WHICH_INPUT} is [currently] [selected|active|in use|showing] {_ON}",
            f"tell me {_WHICH_INPUT} {_OR_IT} (is|are) (on|using)",
            f"{_WHAT_IS} {{displays}}['s] [current] {_INPUT}",
            f"{_WHAT_IS} [the] [current] {_INPUT} {_ON}",
            "(what (is|are)|what's) {displays} (showing|set to|switched to)",
            "(what is|what's) [showing] on {unshared_displays}",
        ),
        intents.MUTE: (
            "mute {described}",
            f"(mute|kill|cut|{_TURN} off) [the] (sound|audio) {_ON}",
            f"{_TURN} [the] (sound|audio) (off {_ON}|{_ON} off)",
            f"(mute|{_TURN} off) {_OWN_SOUND}",
            f"{_TURN} {_OWN_SOUND} off",
            "silence {unshared_displays}",
        ),
        intents.UNMUTE: (
            "(unmute|un mute) {described}",
            f"(unmute|restore|{_TURN} on|bring back) [the] (sound|audio) {_ON}",
            f"({_TURN}|put) [the] (sound|audio) ([back] on {_ON}|{_ON} [back] on)",
            f"(unmute|{_TURN} [back] on) {_OWN_SOUND}",
            f"{_TURN} {_OWN_SOUND} [back] on",
            f"(bring [the] (sound|audio) back|{_TURN} [the] (sound|audio) back) {_ON}",
        ),
        intents.GET_VOLUME: (
            (
                f"{_WHAT_IS} ({{displays}}['s] volume|[the] volume [level] {_ON})"
                " [set to|at]"
            ),
            "(how loud|what volume) (is|are) {displays} [set to|at|on]",
        ),
        intents.SET_VOLUME: (
            (
                f"({_SET}|{_RAISE}|{_LOWER}) ({_VOLUME}|{_NAMED_VOLUME})"
                " [up|down] (to|at)"
                " {level}"
            ),
            f"{_SET} [the] volume on {{displays}} [up|down] (to|at) {{level}}",
            (
                f"({_SET}|{_RAISE}|{_LOWER}) [the] volume [up|down] to {{level}}"
                f" {_ON_DESCRIBED}"
            ),
            f"{_SET} {{displays}} (to|at|on) (volume {{level}}|{{level}} volume)",
            "turn {described} (up|down) to {level}",
        ),
        intents.RAISE_VOLUME: _volume_step(_RAISE, "up", "louder"),
        intents.LOWER_VOLUME: _volume_step(_LOWER, "down", "(quieter|softer)"),
        intents.PAUSE: (f"pause ({{displays}}|[the] (video|playback) {_ON})",),
        intents.RESUME: (
            f"(resume|unpause|un pause) ({{displays}}|[the] (video|playback) {_ON})",
            "(resume|continue) playing on {displays}",
        ),
        intents.GET_LEVEL: (
            f"{_WHAT_IS} {_SETTING} [set to|at]",
            "how bright (is|are) {displays}",
        ),
        intents.SET_LEVEL: (
            (
                f"({_SET}|{_RAISE}|{_LOWER}|dim) {_SETTING} [up|down] [to|at] {{level}}"
                " [{place}]"
            ),
            f"{_SET} {{displays}} (to|at|on) {{level}} {{setting}}",
            (
                f"({_SET}|{_RAISE}|{_LOWER}|dim) [the] {{setting}} [up|down] to"
                f" {{level}}"
                f" {_ON}"
            ),
            "(dim|brighten) {displays} [up|down] to {level}",
        ),
        intents.RAISE_LEVEL: (
            *_level_step(_RAISE, "up", "brighter"),
            f"brighten [up] {{displays}} [up] {_BY}",
        ),
        intents.LOWER_LEVEL: (
            *_level_step(f"({_LOWER}|dim)", "down", "(dimmer|darker|less bright)"),
            f"(dim|darken) {{displays}} [down] {_BY}",
        ),
        intents.FREEZE: (
            f"freeze {_ANY_PICTURE}",
            f"(pause|hold) [the] (picture|image) [{_ON}]",
            f"({_TURN} on|enable) {_FREEZE}",
            f"{_TURN} ({_FREEZE} on|freeze on {_ON})",
        ),
        intents.UNFREEZE: (
            f"(unfreeze|un freeze|stop freezing) {_ANY_PICTURE}",
            f"(resume|unpause) [the] (picture|image) [{_ON}]",
            f"({_TURN} off|disable|cancel) {_FREEZE}",
            f"{_TURN} ({_FREEZE} off|freeze off {_ON})",
        ),
        intents.BLANK: (
            f"((blank|black) out|blank|blackout) {_ANY_PICTURE}",
            f"((blank|black) {_OR_IT} out|make {_OR_IT} [go] (blank|black))",
            f"({_TURN} off|hide|mute) {_PICTURE}",
            f"{_TURN} ({_PICTURE} off|[the] picture off {_ON})",
        ),
        intents.UNBLANK: (
            f"(unblank|un blank|stop blanking) {_ANY_PICTURE}",
            f"({_TURN} [back] on|show|unmute|restore|bring back) {_PICTURE}",
            f"({_TURN}|put) ({_PICTURE} [back] on|[the] picture [back] on {_ON})",
            f"(bring|put|get) ([the] picture back [{_ON}]|{_PICTURE} back)",
        ),
    },
    refusals=(
        f"[{_REFUSED_VERB}] {{unknown}} {_BUT} {_THE} {{name}} [{{unknown}}]",
        (
            f"[{_REFUSED_VERB}] [{{unknown}}] [every|all] [of] {_THE}"
            f" (screen|display)[s] [{{unknown}}] {_BUT} {_THE} {{unknown}}"
        ),
        f"{_BUT} {_THE} {{name}} {{unknown}}",
        f"{_BUT} {{unknown}} (screen|display|{_SCREENS}) [{{unknown}}]",
        f"[{_REFUSED_VERB}] (all|every) [of] {_THE} (screen|display)[s] {{unknown}}",
        f"{_REFUSED_VERB} {_THE} {{noun}} [on|off] (in|on|at) {_THE} {{unknown}}",
        f"{_REFUSED_VERB} {_THE} {{unknown}} {{lookalike}} [on|off]",
        f"(don't|do not|never) {{unknown}} {_THE} {{name}} [{{unknown}}]",
        f"[put|set] {_THE} {{name}} on {_THE} {{unknown}}",
        f"({_TURN} on|put [on]|open|{_CHOOSE}) {{unknown}} on {_THE} {{name}}",
        f"(put|set|switch) {_THE} {{unknown}} on {{connector}}",
        (
            f"[{_SET}] {_THE} {{dimmable_name}}['s] [screen] (brightness|back["
            " ]light) [to]"
            " {unknown}"
        ),
        (
            f"[{_SET}] [the] (brightness|back[ ]light) [{{unknown}}] (on|of|for) {_THE}"
            " {dimmable_name} to {unknown}"
        ),
    ),
    switching=f"({_TURN}|power) ([back] (on|off);{_THE} {{noun}})",
    article=_THE,
    preposition="(in|on|at|of)",
    after_place="[floor|room|area]",
    quantifier="(all|both) [of]",
    conjunction="and",
    exception=_BUT,
    pronouns="(one|ones|those|that)",
    here=("here", "room", "this one", "this screen", "this display"),
    displays_here=("{displays} here", "{displays} in here", "{displays} in this room"),
    nouns=_NOUNS,
    loose_nouns=("tv", "monitor"),
    plural_nouns=tuple(f"{noun}s" for noun in _NOUNS),
    noun_follows_name=True,
    nearby_displays=tuple(
        f"{word}{noun}"
        for noun in ("displays", "screens")
        for word in ("", "these ", "both ", "both the ", "both of the ")
    ),
    all_displays=tuple(
        form.format(noun)
        for noun in ("display", "screen")
        for form in (
            *("all {}s", "all the {}s", "all of the {}s", "all my {}s", "all our {}s"),
            *("every {}", "every single {}", "each {}", "the {}s everywhere"),
            *("all {}s everywhere", "all the {}s everywhere"),
            *("all {}s in the building", "all the {}s in the building"),
            "every {} in the building",
        )
    ),
    small_words=frozenset(("the", "my", "our", "in", "on", "at", "of", "for")),
    device_words=("light", "lights", "lamp", "fan", "television"),
    numbers="one two three four five six seven eight nine ten",
    percent="([ ]%| percent| per cent)",
    named_levels={
        **dict.fromkeys(("max", "maximum", "the max", "the maximum", "full"), 100),
        "all the way up": 100,
        **dict.fromkeys(("half", "halfway"), 50),
        "all the way down": 0,
        **dict.fromkeys(("min", "minimum", "the minimum"), 0),
    },
    states={"on": "on", "running": "on", "off": "off"},
    settings={
        "backlight": ("backlight", "back light", "backlights"),
        "brightness": ("brightness",),
        "other": (
            *("contrast", "saturation", "sharpness", "hue", "black level"),
            *("treble", "bass", "balance"),
        ),
    },
    source_words={"displayport": "display port", "dp": "d p"},
    replies={
        intents.SELECT_SOURCE: "Switched {name} to {source}.",
        intents.GET_SOURCE: "{name} is on {source}.",
        intents.MUTE: "Muted {name}.",
        intents.UNMUTE: "Unmuted {name}.",
        intents.PAUSE: "Pressed pause on {name}.",
        intents.RESUME: "Pressed play on {name}.",
        intents.GET_LEVEL: "The {setting} of {name} is {level} percent.",
        intents.SET_LEVEL: "Set the {setting} of {name} to {level} percent.",
        intents.FREEZE: "Froze {name}.",
        intents.UNFREEZE: "Unfroze {name}.",
        intents.BLANK: "Blanked {name}.",
        intents.UNBLANK: "Unblanked {name}.",
        intents.TURN_ALL_ON: "Turning on {name}.",
        intents.TURN_ALL_OFF: "Turned off {name}.",
        "freeze_key": "Pressed the freeze key of {name}, which freezes and unfreezes.",
        "play_pause_key": "Pressed the one key of {name} that plays and pauses.",
        "changed": "Changed the {setting} of {name}.",
        "one_on": "{name} is on.",
        "one_off": "{name} is off.",
        "list_on": "These displays are on: {name}.",
        "list_off": "These displays are off: {name}.",
        "none_on": "No displays are on.",
        "none_off": "No displays are off.",
        "list_unknown": "I can't tell about {name}.",
        "all_on": "Turning on the displays.",
        "all_off": "Turned off the displays.",
        "count": "{count} displays",
        "and": " and ",
        "in_area": "{name} in {area}",
        "backlight": "backlight",
        "brightness": "brightness",
        "volume": "volume",
        "freeze": "freeze",
        "screen": "screen",
        "remote": "remote",
        "sorry": "Sorry, ",
        "not_found": "Sorry, I don't know a display called {name}.",
        "not_found_there": "Sorry, I don't know a display called {name} there.",
        "ambiguous": "Sorry, more than one display is called {name}.",
        "other_player": "Sorry, {name} is a player that I can't do that on.",
        "unnamed": "Sorry, I don't know which display you mean. Say its name.",
        "shared_word": "Sorry, something in another area is called {name}. Say"
        " {name} in here, or name that area.",
        "unknown_area": "Sorry, I don't know which area you are in.",
        "which_area": "Sorry, I don't know which area you are in. Name one, or say"
        " all the screens.",
        "no_displays": "Sorry, I don't know of any displays there.",
        "none_left": "Sorry, that leaves no displays.",
        "unavailable": "Sorry, {name} is unavailable.",
        "no_source": "Sorry, {name} has no source {source}. It has {sources}.",
        "unknown_source": "Sorry, I don't know which source {name} is on.",
        "mixed_sources": "The displays of {name} aren't all on one known source.",
        "no_setting": "Sorry, {name} has no {setting} control.",
        "no_playback": "Sorry, {name} has no play or pause key.",
        "other_setting": "Sorry, that setting of {name} has no voice control."
        " Use the device's page.",
        "disabled": "Sorry, the {setting} control of {name} is disabled."
        " Enable it on the device's page.",
        "bad_level": "Sorry, the level must be a whole number from 0 to 100 percent.",
        "unknown_level": "Sorry, I don't know the {setting} of {name}."
        " You can still set it to a percentage.",
        "mixed_levels": "The displays of {name} aren't all at one known {setting}."
        " You can set them all to a percentage.",
        "off": "Sorry, {name} is off or not responding.",
        "kept": "Sorry, {name} will get that only after being turned on.",
        "refused": "Sorry, {name} refused the command.",
        "no_reply": "Sorry, {name} didn't answer.",
        "not_allowed": "Sorry, you aren't allowed to control {name}.",
        "failed": "Sorry, the command failed on {name}. {cause}",
        "also_failed": "It also failed on {name}.",
        "others_worked": "It worked on the others.",
    },
    plain_letters=dict(
        zip("áàâäéèêëíîïóôöúùûüñç", "aaaaeeeeiiiooouuuunc", strict=True)
    ),
)
