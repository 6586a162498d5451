"""What people say in Russian, and what Assist answers. It is model-translated."""

# ruff: noqa: RUF001

from . import language as intents
from .language import Phrases

_INPUT = "(вход|источник)"
_SOURCE = "[вход|источник] {source}"
_AT = "(на|у|в|во)"
_ON_DISPLAYS = f"{_AT} {{displays}}"
_ON_IT = f"({_ON_DISPLAYS}|на нём|на нем|у него)"
_WHICH_INPUT = f"какой [сейчас] {_INPUT} [сейчас]"
_AT_INPUT = "(входе|источнике)"
_SWITCH = "((переключ|смен|измен)(и|ите|ить)|переве(ди|дите|сти)|поменя(й|йте|ть))"
_MAKE = "сдела(й|йте|ть)"
_PUT = "постав(ь|ьте|ить)"
_SET = f"(установ(и|ите|ить)|{_PUT}|выстав(ь|ьте|ить)|зада(й|йте|ть)|{_MAKE})"
_CHANGE = f"({_SET}|измен(и|ите|ить)|поменя(й|йте|ть))"
_CHOOSE = f"(выбер(и|ите)|выбрать|покаж(и|ите)|вывед(и|ите)|{_SET})"
_RAISE = "((увелич|прибав|добав|повыс)(ь|ьте|ить)|подним(и|ите)|поднять)"
_LOWER = "(уменьш(и|ите|ить)|(убав|пониз|сниз)(ь|ьте|ить))"
_A_BIT = "[чуть|немного]"
_SETTING = f"({{setting}} [{_AT}] {{displays}}|{_ON_DISPLAYS} {{setting}})"
_SOUND = "(громкость|звук)"
_VOLUME = f"({_SOUND} [{_AT}] {{described}}|{_AT} {{described}} {_SOUND})"
_IMAGE = "(изображение|картинку)"
_PICTURE = f"({_IMAGE} [{_AT}] {{displays}}|{_ON_DISPLAYS} {_IMAGE})"
_ANY_PICTURE = f"({{displays}}|{_PICTURE}|{_IMAGE})"
_FREEZE = "(стоп( |-)кадр|заморозку)"
_ON = "включ(и|ите|ить)"
_OFF = "(вы|от)ключ(и|ите|ить)"
_REMOVE = "(убер|сним)(и|ите)"
_NOUNS = (
    *("дисплей", "дисплея", "дисплее"),
    *("экран", "экрана", "экране"),
    *("панель", "панели"),
)
_PLURALS = ("дисплеи", "дисплеев", "дисплеях", "экраны", "экранов", "экранах")


def _volume_step(verb: str, adjective: str) -> tuple[str, ...]:
    return (
        f"{verb} {_VOLUME} [на {{step}}]",
        f"{_MAKE} [звук] [{_AT}] {{described}} {_A_BIT} {adjective}",
        f"{_MAKE} [звук] {_A_BIT} {adjective} [{_AT}] {{described}}",
    )


def _level_step(verb: str, adjective: str) -> tuple[str, ...]:
    return (
        f"{verb} {_SETTING} [на {{step}}]",
        f"{_MAKE} {{displays}} {_A_BIT} {adjective} [на {{step}}]",
        f"{_MAKE} {_A_BIT} {adjective} {{displays}}",
    )


RUSSIAN = Phrases(
    code="ru",
    polite="[скажи] {sentence}",
    sentences={
        intents.TURN_ALL_ON: (f"{_ON} [{{place}}] {{described}}",),
        intents.TURN_ALL_OFF: (
            f"{_OFF} [{{place}}] {{described}}",
            "погаси[те] [{place}] {described}",
        ),
        intents.GET_POWER: (
            (
                "(какие|сколько) (экраны|дисплеи|экранов|дисплеев) [{place}] [сейчас]"
                " {state} [{place}]"
            ),
            "({state} {displays}|{displays} [сейчас] {state})",
        ),
        intents.SELECT_SOURCE: (
            f"({_SWITCH}|{_SET}) ({{displays}}|его|их) на {_SOURCE}",
            f"({_SWITCH}|{_SET}) {_INPUT} [{_AT}] {{displays}} на {_SOURCE}",
            (
                f"({_CHOOSE}|{_SWITCH} [{_INPUT}] на|переключись на) {_SOURCE}"
                f" {_ON_DISPLAYS}"
            ),
            (
                f"({_CHOOSE} {_ON_DISPLAYS}|{_SWITCH} {_ON_DISPLAYS} [{_INPUT}] на)"
                f" {_SOURCE}"
            ),
            f"{_ON} ({_INPUT} {{source}}|{{unshared_source}}) {_ON_DISPLAYS}",
            f"{_ON} {_ON_DISPLAYS} ({_INPUT} {{source}}|{{unshared_source}})",
        ),
        intents.GET_SOURCE: (
            f"{_WHICH_INPUT} [выбран|включён|включен|стоит] {_ON_IT}",
            f"{_WHICH_INPUT} выбран",
            f"какой [сейчас] {_ON_IT} [сейчас] [выбран] {_INPUT}",
            (
                f"на каком {_AT_INPUT} [сейчас] [стоит|работает] ({{displays}}|он)"
                " [сейчас]"
            ),
            f"на каком он [сейчас] {_AT_INPUT}",
        ),
        # Home Assistant 2026.10 has these two in English but not in Russian.
        intents.MUTE: (
            f"({_OFF}|убер(и|ите)) (звук {_ON_DISPLAYS}|{_ON_DISPLAYS} звук)",
        ),
        intents.UNMUTE: (
            f"({_ON}|верн(и|ите)) (звук {_ON_DISPLAYS}|{_ON_DISPLAYS} звук)",
        ),
        intents.GET_VOLUME: (f"какая [сейчас] громкость [{_AT}] {{displays}}",),
        intents.SET_VOLUME: (
            f"{_CHANGE} {_VOLUME} [на|до] {{level}}",
            f"({_RAISE}|{_LOWER}) {_VOLUME} до {{level}}",
            f"{_CHANGE} громкость [на|до] {{level}} {_AT} {{described}}",
        ),
        intents.RAISE_VOLUME: _volume_step(_RAISE, "[по]громче"),
        intents.LOWER_VOLUME: _volume_step(_LOWER, "[по]тише"),
        intents.PAUSE: (
            f"{_PUT} ({{displays}} на паузу|на паузу {{displays}})",
            f"приостанов(и|ите|ить) [воспроизведение {_AT}] {{displays}}",
        ),
        intents.RESUME: (
            "(сним(и|ите)|снять) ({displays} с паузы|с паузы {displays})",
            "(возобнов|продолж)(и|ите|ить) [воспроизведение] [на] {displays}",
        ),
        intents.GET_LEVEL: (f"какая [сейчас] {_SETTING}",),
        intents.SET_LEVEL: (
            f"{_CHANGE} {_SETTING} [на|до] {{level}}",
            f"({_RAISE}|{_LOWER}) {_SETTING} до {{level}}",
            f"{_CHANGE} {{setting}} [на|до] {{level}} {_ON_DISPLAYS}",
        ),
        intents.RAISE_LEVEL: _level_step(_RAISE, "[по]ярче"),
        intents.LOWER_LEVEL: (
            *_level_step(_LOWER, "[по](темнее|тусклее)"),
            "затемни[те] {displays}",
        ),
        intents.FREEZE: (
            f"замороз(ь|ьте|ить) {_ANY_PICTURE}",
            f"({_ON}|{_SET}) {_FREEZE} {_ON_DISPLAYS}",
        ),
        intents.UNFREEZE: (
            f"размороз(ь|ьте|ить) {_ANY_PICTURE}",
            f"({_OFF}|{_REMOVE}|отмени[те]) {_FREEZE} {_ON_DISPLAYS}",
        ),
        intents.BLANK: (
            f"({_OFF}|убер(и|ите)|скро(й|йте)|погаси[те]) {_PICTURE}",
            f"(скро(й|йте)|погаси[те]) {_IMAGE}",
        ),
        intents.UNBLANK: (
            f"({_ON}|верн(и|ите)|покаж(и|ите)) {_PICTURE}",
            f"верн(и|ите) {_IMAGE}",
        ),
    },
    article="",
    preposition="(в|во|на)",
    after_place="[этаже]",
    quantifier="(все|всех|оба|обоих)",
    conjunction="и",
    exception="(кроме|за исключением|но не)",
    pronouns="(того|тех) [что]",
    here=("этой комнате",),
    displays_here=(
        "{displays} здесь",
        "{displays} тут",
        "здесь {displays}",
        "{displays} в этой комнате",
    ),
    nouns=_NOUNS,
    plural_nouns=_PLURALS,
    noun_follows_name=False,
    nearby_displays=_PLURALS,
    all_displays=(
        *("все дисплеи", "всех дисплеев", "всех дисплеях"),
        *("все экраны", "всех экранов", "всех экранах"),
    ),
    small_words=frozenset(("в", "во", "на", "у")),
    device_words=("свет", "лампа", "вентилятор", "телевизор"),
    numbers="один два три четыре пять шесть семь восемь девять десять",
    percent="([ ]%| процент[а|ов])",
    named_levels={
        **dict.fromkeys(("максимум", "максимума"), 100),
        **dict.fromkeys(("половину", "половины"), 50),
        **dict.fromkeys(("минимум", "минимума"), 0),
    },
    states={
        f"{stem}{ending}": state
        for stem, state in (("включ", "on"), ("выключ", "off"))
        for ending in ("ён", "ен", "ена", "ено", "ены")
    },
    settings={
        "backlight": ("подсветка", "подсветку", "яркость подсветки"),
        "brightness": ("яркость",),
        "other": (
            *("контраст", "контрастность", "насыщенность", "резкость", "оттенок"),
            *("высокие частоты", "низкие частоты", "баланс"),
        ),
    },
    source_words={
        "hdmi": "эйч ди эм ай",
        "displayport": "дисплей порт",
        "dp": "ди пи",
        "android": "андроид",
    },
    replies={
        intents.SELECT_SOURCE: "{name}: выбран источник {source}.",
        intents.GET_SOURCE: "{name}: сейчас выбран источник {source}.",
        intents.MUTE: "{name}: звук выключен.",
        intents.UNMUTE: "{name}: звук включён.",
        intents.PAUSE: "{name}: нажата кнопка паузы.",
        intents.RESUME: "{name}: нажата кнопка воспроизведения.",
        intents.GET_LEVEL: "{name}: {setting} сейчас {level}%.",
        intents.SET_LEVEL: "{name}: {setting} {level}%.",
        intents.FREEZE: "{name}: стоп-кадр включён.",
        intents.UNFREEZE: "{name}: стоп-кадр выключен.",
        intents.BLANK: "{name}: изображение скрыто.",
        intents.UNBLANK: "{name}: изображение включено.",
        intents.TURN_ALL_ON: "Включаю дисплей {name}.",
        intents.TURN_ALL_OFF: "Дисплей {name} выключен.",
        "freeze_key": "{name}: нажата кнопка, которая включает и выключает стоп-кадр.",
        "play_pause_key": "{name}: нажата общая кнопка воспроизведения и паузы.",
        "changed": "{name}: {setting} изменена.",
        "one_on": "Дисплей {name} включён.",
        "one_off": "Дисплей {name} выключен.",
        "list_on": "Включены: {name}.",
        "list_off": "Выключены: {name}.",
        "none_on": "Включённых дисплеев нет.",
        "none_off": "Выключенных дисплеев нет.",
        "list_unknown": "Состояние неизвестно: {name}.",
        "all_on": "Включаю дисплеи.",
        "all_off": "Дисплеи выключены.",
        "count": "Дисплеи ({count})",
        "and": " и ",
        "in_area": "{name} ({area})",
        "backlight": "подсветка",
        "brightness": "яркость",
        "volume": "громкость",
        "freeze": "стоп-кадр",
        "screen": "экран",
        "remote": "пульт",
        "sorry": "Извините, ",
        "not_found": "Извините, дисплей {name} не найден.",
        "not_found_there": "Извините, дисплей {name} там не найден.",
        "ambiguous": "Извините, имя {name} носят несколько дисплеев.",
        "other_player": "Извините, на плеере {name} я этого сделать не могу.",
        "unnamed": "Извините, непонятно, о каком дисплее речь. Назовите его.",
        "shared_word": "Извините, имя {name} носит устройство в другом помещении."
        " Добавьте «здесь» или назовите помещение.",
        "unknown_area": "Извините, я не знаю, в каком вы помещении.",
        "which_area": "Извините, я не знаю, в каком вы помещении. Назовите его или"
        " скажите «все экраны».",
        "no_displays": "Извините, там нет известных мне дисплеев.",
        "none_left": "Извините, тогда не остаётся ни одного дисплея.",
        "unavailable": "Извините, дисплей {name} недоступен.",
        "no_source": "Извините, на дисплее {name} нет источника {source}."
        " Есть: {sources}.",
        "unknown_source": "Извините, источник дисплея {name} неизвестен.",
        "mixed_sources": "{name}: источники дисплеев различаются или неизвестны.",
        "no_setting": "Извините, у дисплея {name} нет настройки «{setting}».",
        "no_playback": "Извините, у дисплея {name} нет кнопок воспроизведения и паузы.",
        "other_setting": "Извините, эта настройка дисплея {name} недоступна голосом."
        " Откройте страницу устройства.",
        "disabled": "Извините, объект «{setting}» дисплея {name} отключён."
        " Включите его на странице устройства.",
        "bad_level": "Извините, уровень должен быть целым числом от 0 до 100.",
        "unknown_level": "Извините, {setting} дисплея {name} неизвестна."
        " Её можно задать в процентах.",
        "mixed_levels": "{name}: {setting} у дисплеев разная или неизвестна."
        " Её можно задать для всех в процентах.",
        "off": "Извините, дисплей {name} выключен или не отвечает.",
        "kept": "Извините, это применится только после включения: {name}.",
        "refused": "Извините, дисплей {name} отклонил команду.",
        "no_reply": "Извините, дисплей {name} не ответил.",
        "not_allowed": "Извините, у вас нет прав на управление дисплеем {name}.",
        "failed": "Извините, не удалось выполнить команду: {name}. {cause}",
        "also_failed": "Также не выполнили команду: {name}.",
        "others_worked": "Остальные выполнили.",
    },
    # The accusative, genitive and prepositional cases.
    endings={
        "ая": ("ую", "ой", "ой"),
        "яя": ("юю", "ей", "ей"),
        "ия": ("ию", "ии", "ии"),
        "я": ("ю", "и", "е"),
        "(?<=[гкхжчшщ])а": ("у", "и", "е"),
        "а": ("у", "ы", "е"),
        "ый": ("ый", "ого", "ом"),
        "ой": ("ой", "ого", "ом"),
        "(?<=[гкх])ий": ("ий", "ого", "ом"),
        "ий": ("ий", "его", "ем"),
        "й": ("й", "я", "е"),
        "ь": ("ь", "и", "и"),
        "(?<=[бвгджзклмнпрстфхцчшщ])": ("", "а", "е"),
    },
    plain_letters={"ё": "е"},
)
