"""services.yaml and triggers.yaml agree with the code, the strings and the icons."""

import json

import probatio

from custom_components.commercial_display.trigger import async_get_triggers
from homeassistant.helpers import config_validation as cv, selector, service
from homeassistant.helpers.trigger import descriptions
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
from tests.rig import DOMAIN
from tests.strings import INTEGRATION, strings

SERVICES = load_yaml_dict(INTEGRATION / "services.yaml")
TRIGGERS = load_yaml_dict(INTEGRATION / "triggers.yaml")
ICONS = json.loads((INTEGRATION / "icons.json").read_bytes())


def test_both_files_pass_the_schemas_of_home_assistant():
    assert service._SERVICES_SCHEMA(SERVICES).keys() == SERVICES.keys()
    assert descriptions._TRIGGERS_DESCRIPTION_SCHEMA(TRIGGERS).keys() == TRIGGERS.keys()
    for each in (*SERVICES.values(), *TRIGGERS.values()):
        assert each.keys() <= {"target", "fields"}
        assert "device" not in each.get("target", {})
        for field in each.get("fields", {}).values():
            assert field.keys() <= {"required", "example", "default", "selector"}
            assert None not in field.values()
            assert selector.validate_selector(field["selector"])


async def test_the_registered_actions_take_the_described_fields(hass, simulate):
    assert await async_setup_component(hass, DOMAIN, {})
    registered = hass.services.async_services_for_domain(DOMAIN)

    assert registered.keys() == SERVICES.keys()
    for name, described in SERVICES.items():
        keys, fields = registered[name].schema.schema, described["fields"]
        target = cv.TARGET_SERVICE_FIELDS if "target" in described else {}
        assert {*map(str, keys)} == {*fields, *map(str, target)}
        # Without `confirm`, the action's own error says more than the schema's would.
        assert {str(key) for key in keys if isinstance(key, probatio.Required)} == {
            key for key, field in fields.items() if field.get("required")
        } - {"confirm"}
    assert (await async_get_triggers(hass)).keys() == TRIGGERS.keys()


def test_each_action_trigger_and_field_has_its_strings_and_icon():
    for kind, described in {"service": SERVICES, "trigger": TRIGGERS}.items():
        texts, icons = strings()[f"{kind}s"], ICONS[f"{kind}s"]
        assert texts.keys() == icons.keys() == described.keys()
        for name, each in described.items():
            fields = texts[name].get("fields", {})
            assert icons[name].keys() == {kind}
            assert texts[name].keys() - {"fields"} == {"name", "description"}
            assert fields.keys() == each.get("fields", {}).keys()
            assert all(f.keys() == {"name", "description"} for f in fields.values())


def test_each_weekday_has_its_string():
    select = SERVICES["set_schedule"]["fields"]["weekdays"]["selector"]["select"]

    options = strings()["selector"][select["translation_key"]]["options"]

    assert [*options] == select["options"]
