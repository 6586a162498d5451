"""The ordinary ways to say each thing, in a home with lights and other players."""

from collections import Counter
from itertools import cycle

import pytest

from tests.rig import PLAYER, call

from .built_in import examples, samples
from .home import add_device, add_speaker, hears, name_display, record_actions
from .judge import REFUSED, RIGHT, SERIES_WITH_KEYS, judge_all, requests_of
from .school import School

SOURCES = {
    "en": [
        "Put the classroom on {}",
        "select {} on the classroom",
        "switch to {} on the classroom",
        "switch the classroom over to {}",
        "change the classroom's input to {}",
        "set the source on the classroom to {}",
        "switch the classroom from DVI to {}",
        "select input {} on the classroom display",
        "show {} on the screen in room 12",
        "turn on {} on the classroom",
        "on the classroom, switch to {}",
        "I'd like to use the {} input in the classroom",
        "can you put the screen on {} for me?",
        "switch the classroom input {}",
    ],
    "ru": [
        "включи {} на классе",
        "выбери {} в классе",
        "переключи класс на {}",
        "переключи на {} в классе",
        "смени вход на классе на {}",
        "поставь на экране в классе вход {}",
        "включи в классе {}",
        "пожалуйста, переведи дисплей на {}",
    ],
}
LEVELS = {
    "en": [
        ("Set the classroom brightness to 60 percent", "brightness", 60),
        ("set the brightness of the classroom to 61%", "brightness", 61),
        ("set classroom brightness 62", "brightness", 62),
        ("change the brightness to sixty three on the classroom", "brightness", 63),
        ("set the classroom to 64 percent brightness", "brightness", 64),
        ("turn the classroom screen brightness down to 20", "brightness", 20),
        ("increase the classroom brightness", "brightness", 30),
        ("turn the brightness down on the classroom", "brightness", 20),
        ("raise the brightness of the room 12 display by 25%", "brightness", 45),
        ("set the screen brightness in room 12 to 46", "brightness", 46),
        ("set the classroom's screen brightness to 47%", "brightness", 47),
        ("set the classroom TV brightness to 48", "brightness", 48),
        ("set the classroom to max brightness", "brightness", 100),
        ("set the classroom's backlight to half", "backlight", 50),
        ("dim the classroom", "backlight", 40),
        ("dim the classroom to 5 percent", "backlight", 5),
        ("make the classroom a bit darker", "backlight", 0),
        ("turn the classroom backlight all the way up", "backlight", 100),
        ("lower the screen backlight by 30 percent", "backlight", 70),
        ("make the classroom brighter", "backlight", 80),
    ],
    "ru": [
        ("установи яркость класса на 60 процентов", "brightness", 60),
        ("поставь яркость в классе 61%", "brightness", 61),
        ("поставь яркость 62 на классе", "brightness", 62),
        ("сделай яркость экрана на сорок процентов", "brightness", 40),
        ("уменьши яркость на классе", "brightness", 30),
        ("подними яркость дисплея Classroom до максимума", "brightness", 100),
        ("установи подсветку класса на 50", "backlight", 50),
        ("убавь подсветку в классе на 20 процентов", "backlight", 30),
        ("сделай экран в классе поярче", "backlight", 40),
    ],
}
FREEZING = {
    "en": [
        ("freeze the classroom", "unfreeze the classroom"),
        ("freeze the classroom screen", "unfreeze it"),
        ("freeze the picture on the classroom", "stop freezing the picture"),
        ("turn on freeze on the classroom", "turn off the classroom freeze"),
    ],
    "ru": [
        ("заморозь класс", "разморозь класс"),
        ("заморозь изображение в классе", "разморозь экран"),
        ("включи стоп-кадр на классе", "выключи стоп кадр на классе"),
    ],
}
QUESTIONS = [
    ("en", "Which input is it on?", "Classroom is on VGA."),
    ("en", "what input is the classroom on", "Classroom is on VGA."),
    ("en", "which source is selected on the classroom?", "Classroom is on VGA."),
    ("en", "what's the classroom's current input", "Classroom is on VGA."),
    ("en", "what is the screen showing", "Classroom is on VGA."),
    ("en", "how bright is the classroom", "The backlight of Classroom is 35 percent."),
    ("ru", "какой вход на классе?", "Класс: сейчас выбран источник VGA."),
    ("ru", "на каком он входе", "Класс: сейчас выбран источник VGA."),
    ("ru", "какой источник сейчас выбран", "Класс: сейчас выбран источник VGA."),
    ("ru", "какая подсветка у класса", "Класс: подсветка сейчас 35%."),
]


@pytest.mark.parametrize("language", ["en", "ru"])
async def test_sources_levels_and_freezing(hass, classroom, say, language):
    actions, values = record_actions(hass), classroom.display.state

    async def check(sentence, action, key, value):
        actions.clear()
        await say(sentence, language)
        assert [name for name, _ in actions] == [action], sentence
        assert values[key] == value, sentence

    for sentence, source in zip(SOURCES[language], cycle(["VGA", "HDMI 2", "HDMI 1"])):
        await check(
            sentence.format(source), "media_player.select_source", "source", source
        )
    for sentence, key, value in LEVELS[language]:
        await check(sentence, "number.set_value", key, value)
    for freeze, unfreeze in FREEZING[language]:
        await check(freeze, "switch.turn_on", "freeze", True)
        await check(unfreeze, "switch.turn_off", "freeze", False)


async def test_questions_are_answered_and_change_nothing(hass, classroom, say):
    await call(hass, "media_player.select_source", PLAYER, source="VGA")
    await call(hass, "number.set_value", "number.lobby_backlight", value=35)
    actions = record_actions(hass)

    for language, question, answer in QUESTIONS:
        assert await say(question, language) == answer, question
    assert actions == []


async def test_a_wrong_value_is_named_and_changes_nothing_else(hass, classroom, say):
    assert await say("set the classroom brightness to 150 percent") == (
        "Sorry, the level must be a whole number from 0 to 100 percent."
    )
    answer = await say("put the classroom on HDMI 7")
    assert "Classroom has no source HDMI 7. It has HDMI 1" in answer
    actions = record_actions(hass)
    # No list holds these values, and Home Assistant must not guess at them either.
    for sentence in [
        *(
            f"set the classroom brightness to {x}"
            for x in ("minus 5", "12.5", "purple")
        ),
        "classroom brightness 62",
        "put the classroom on Netflix",
        "turn on Netflix on the classroom",
        "select Netflix on the classroom",
        "set the classroom input to {name}",
        "switch the classroom to input " + "x" * 500,
    ]:
        assert (await say(sentence)).startswith("Sorry"), sentence
    assert actions == classroom.writes == []


async def test_russian_names_are_heard_in_any_case(hass, simulate, say):
    rig = await simulate()
    await rig.add_entry(source_names={"HDMI 2": "Приставка", "VGA": "Ноутбук"})
    name_display(hass, PLAYER, "Приёмная", "Большой зал", "Аудитория 5")

    for sentence, source in [
        ("переключи приёмную на приставку", "HDMI 2"),
        ("включи ноутбук в приемной", "VGA"),
        ("выбери приставку в большом зале", "HDMI 2"),
        ("выбери ноутбук в аудитории пять", "VGA"),
    ]:
        await say(sentence, "ru")
        assert rig.values("source") == [source], sentence


async def test_independent_requests_are_mostly_right_and_never_wrong(
    hass, simulate, converse
):
    verdicts = {name: Counter() for name in ("set_1", "set_2", "set_3")}
    for series in ("hisense_dm", SERIES_WITH_KEYS):
        school = await School.build(hass, simulate, series)
        for name, counts in verdicts.items():
            requests = requests_of(name, series)
            for text, verdict, answer in await judge_all(
                hass, school, converse, requests
            ):
                assert verdict in {RIGHT, REFUSED}, (text, answer)
                counts[verdict] += 1
        for rig in school.rigs.values():
            await hass.config_entries.async_remove(rig.entry.entry_id)

    for counts in verdicts.values():
        assert counts.total() == 60
        assert counts[RIGHT] >= 50


async def test_none_of_home_assistants_own_sentences_is_taken(hass, line, say):
    await line()
    name_display(hass, PLAYER, "Lobby", "Холл", area="Kitchen")
    add_device(hass, "media_player", "TV", "Living room")
    satellite = add_speaker(hass, "Kitchen")
    assert await hears(hass, "freeze Lobby")
    sentences = [("en", each) for each in examples()]
    for language in ("en", "ru"):
        sentences += [(language, each) for each in samples(language, "TV", "Kitchen")]
    assert len(sentences) > 1000

    taken = [
        text
        for language, text in sentences
        if await hears(hass, text, language, satellite, wait=0)
    ]

    assert taken == []
