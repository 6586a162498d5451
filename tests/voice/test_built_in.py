"""Home Assistant's own sentences, on a display."""

import asyncio

import pytest

STEPS = {
    "en": [
        ("turn off Lobby", "power", False),
        ("turn on Lobby", "power", True),
        ("set the Lobby volume to 15 percent", "volume", 15),
        ("mute Lobby", "mute", True),
        ("unmute Lobby", "mute", False),
        ("switch Lobby to off", "power", False),
    ],
    "ru": [
        ("выключи Lobby", "power", False),
        ("включи Lobby", "power", True),
        ("установи громкость Lobby на 15 процентов", "volume", 15),
    ],
}


@pytest.mark.parametrize("language", STEPS)
async def test_power_volume_and_mute(line, say, language):
    rig = await line()

    for sentence, key, value in STEPS[language]:
        assert rig.display.state[key] != value
        await say(sentence, language)
        await asyncio.sleep(10)
        assert rig.display.state[key] == value, sentence
