"""The series tables offer nothing that the guides' rows leave untested."""

from custom_components.commercial_display.driver.series import SERIES
from custom_components.commercial_display.driver.values import Choice, Toggle

from .guides import GUIDES


def offered(series):
    """Name each thing that a user can set or press."""
    for key, setting in series.settings.items():
        if not setting.write or key in ("power", "volume", "mute"):
            continue
        if isinstance(setting.value, Choice):
            yield from ((key, option) for option in setting.value.options)
        elif isinstance(setting.value, Toggle):
            yield from ((key, "on"), (key, "off"))
        else:
            yield key, None
    yield from ((key, None) for key in series.buttons)
    if series.keys:
        yield from (("remote", name) for name in series.keys.names.options)


def tried(guide):
    for action in (command.action for command in guide.commands):
        yield action.key, None
        yield action.key, action.data.get("command")
        for name, value in action.shows.items():
            yield name.removeprefix("display."), value


def test_every_option_button_and_key_has_a_row():
    untested = {
        str(guide): set(offered(SERIES[guide.series])) - set(tried(guide))
        for guide in GUIDES
    }

    assert {name: left for name, left in untested.items() if left} == {}
