"""Everything has a string, and every string is used.

The tests of the dialogs check each step, field, option and error that they show.
"""

import ast
import json
import re

import pytest

from custom_components.commercial_display import catalog
from custom_components.commercial_display.config_flow import LineFlow
from custom_components.commercial_display.driver.series import SERIES
from custom_components.commercial_display.driver.values import Choice
from custom_components.commercial_display.flows.displays import DisplayFlow
from custom_components.commercial_display.flows.options import TimingFlow
from custom_components.commercial_display.repairs import (
    SerialNumberRepair,
    SeriesRepair,
)
from tests.strings import INTEGRATION, flat, placeholders, strings

from .source import literals, nodes

LANGUAGES = ["en", "ru"]
TEXTS = strings()
FLOWS = {
    LineFlow: TEXTS["config"],
    DisplayFlow: TEXTS["config_subentries"]["display"],
    TimingFlow: TEXTS["options"],
    SerialNumberRepair: TEXTS["issues"]["serial_number_changed"]["fix_flow"],
    SeriesRepair: TEXTS["issues"]["wrong_series"]["fix_flow"],
}
ICONS = json.loads((INTEGRATION / "icons.json").read_bytes())
FORBIDDEN = {
    "a URL": r"://|www\.",
    "HTML": r"<[a-zA-Z/]",
    "a reference": r"\[%|%\]",
    "a placeholder in single quotes": r"'\{\w+\}'",
    "space at an end, or no text": r"\A\s|\s\Z|\A\Z",
}
PORT_ERRORS = {
    text
    for text in literals(INTEGRATION / "driver/line")
    if re.fullmatch(r"port_\w+", text)
}


def entity_options():
    """Return the options of every entity of every series, by platform and key."""
    found = {}
    for series in SERIES.values():
        for key, platform in catalog.entities(series).items():
            row = series.settings.get("sound_mode" if key == "display" else key)
            options = found.setdefault((platform.value, key), set())
            for choice in (row.value, row.reply) if row else ():
                if isinstance(choice, Choice):
                    options |= {*choice.options, *choice.also.values()}
    return found


def raised():
    """Yield the key and the placeholders of each error that the source spells out."""
    for _, node in nodes(INTEGRATION):
        match node:
            case ast.Call(func=ast.Name(id=name), args=[ast.Constant(str(key))]):
                if name.endswith("Error") and re.fullmatch("[a-z_]+", key):
                    yield key, {keyword.arg for keyword in node.keywords}


@pytest.mark.parametrize("language", LANGUAGES)
def test_strings_hold_only_what_hassfest_allows(language):
    for path, text in flat(strings(language)).items():
        for what, pattern in FORBIDDEN.items():
            assert not re.search(pattern, text), f"{path} has {what}"
        assert all(name.isidentifier() for name in placeholders(text)), path
        assert all(re.fullmatch(r"[a-z0-9]+([_-][a-z0-9]+)*", k) for k in path), path
        assert path[0] != "entity" or not placeholders(text), path


def test_russian_has_the_same_keys_and_placeholders():
    english, russian = (
        {path: placeholders(text) for path, text in flat(strings(language)).items()}
        for language in LANGUAGES
    )

    assert russian == english
    assert sorted(p.stem for p in (INTEGRATION / "translations").iterdir()) == LANGUAGES


def test_no_sentence_is_left_in_english():
    for path, text in flat(strings("ru")).items():
        sentence = text.endswith(".") or path[-1] in {"title", "description"}
        assert path == ("title",) or not sentence or re.search("[а-я]", text), path


def test_entities_and_their_options_are_exactly_those_with_strings():
    texts = {
        (platform, key): text
        for platform, keys in TEXTS["entity"].items()
        for key, text in keys.items()
    }
    entities = entity_options()

    assert texts.keys() == entities.keys()
    player = texts.pop(("media_player", "display"))["state_attributes"]["sound_mode"]
    assert player["state"].keys() == entities["media_player", "display"]
    for (platform, key), text in texts.items():
        states = text.get("state", {}).keys()
        assert text["name"]
        if platform in {"binary_sensor", "switch"}:
            assert states <= {"on", "off"}
        else:
            assert states == entities[platform, key], key


def test_every_entity_has_an_icon_unless_its_device_class_gives_one():
    icons = {(platform, key) for platform, key, *_ in flat(ICONS["entity"])}
    entities = entity_options().keys()

    assert icons - entities == {("media_player", "wall")}
    assert {key for _, key in entities - icons} == {
        *("display", "responding", "network", "reboot"),
        *("temperature", "co2", "clock"),
    }
    assert all(re.fullmatch(r"mdi:[a-z0-9-]+", icon) for icon in flat(ICONS).values())


def test_every_error_has_a_message_and_supplies_its_placeholders():
    messages = {key: each["message"] for key, each in TEXTS["exceptions"].items()}
    in_forms = {key for texts in FLOWS.values() for key in texts.get("error", {})}
    errors = [*raised()]
    errors += [(key, set()) for key in PORT_ERRORS - dict(errors).keys()]

    assert len(errors) > 40
    for key, supplied in errors:
        assert key in messages.keys() | in_forms
        assert placeholders(messages.get(key, "")) <= {"name", *supplied}, key
    assert TEXTS["config"]["error"].keys() >= PORT_ERRORS


def test_every_step_and_menu_option_with_a_string_exists():
    for flow, texts in FLOWS.items():
        for step, text in texts["step"].items():
            assert text["title"]
            assert (
                text.get("data", {}).keys() == text.get("data_description", {}).keys()
            )
            for name in (step, *text.get("menu_options", ())):
                assert hasattr(flow, f"async_step_{name}")


def test_every_other_key_with_a_string_is_named_in_the_source():
    words = literals(INTEGRATION)
    words |= {f"schedule_no_{word}" for word in words}
    # Home Assistant's constants and helpers name these.
    words |= {"device", "host", "port", "name", "mac", "broadcast_address"}
    words |= {"hosts", "scan_interval", "reconfigure_successful"}
    groups = [TEXTS["exceptions"], TEXTS["issues"], TEXTS["selector"]]
    groups += [each.get("options", {}) for each in TEXTS["selector"].values()]
    groups += TEXTS["device_automation"].values()
    for texts in FLOWS.values():
        groups += [texts.get(kind, {}) for kind in ("error", "abort", "progress")]
        for step in texts["step"].values():
            groups += [step.get("data", {}), step.get("sections", {})]

    assert {key for group in groups for key in group} - words == set()


def test_every_series_and_repair_issue_has_its_strings():
    supplied = literals(INTEGRATION / "issues")

    assert [*TEXTS["selector"]["series"]["options"]] == ["auto", *SERIES]
    assert {f"no_answer_{each}" for each in SERIES} <= TEXTS["config"]["step"].keys()
    assert TEXTS["issues"].keys() >= {*PORT_ERRORS, "garbled"} - {"port_unreachable"}
    for issue in TEXTS["issues"].values():
        assert issue.keys() in ({"title", "description"}, {"title", "fix_flow"})
        assert placeholders(issue["title"] + issue.get("description", "")) <= supplied
