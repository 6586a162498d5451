"""Says the requests in `requests/` to the school, and judges what happens.

The house and the requests are model-written and model-labelled, by models that had not
seen the sentences. They are kept as they were written.
"""

import asyncio
import json

from .home import add_speaker, record_actions
from .school import HOUSE, REQUESTS, TV

RIGHT, REFUSED, WRONG, FALSELY_CONFIRMED = (
    "right",
    "refused",
    "wrong",
    "falsely confirmed",
)
SERIES_WITH_KEYS = "samsung"
"""No series has both a freeze setting and a pause key, so pausing needs this one."""
KEYS = {"AA B0 01 01 4A FC": "pause", "AA B0 01 01 47 F9": "play"}
SETTINGS = {"brightness": "backlight"}
"""The school's displays have only a backlight, which "brightness" then means."""
INPUTS = {"TV": TV} | {
    label: name
    for display in HOUSE["displays"]
    for name, label in display.get("renamed_sources", {}).items()
}


def requests_of(name, series):
    """Return those requests of a set that a school of this series is asked."""

    def needs_keys(request):
        return any(
            isinstance(each, dict) and "key" in each
            for each in request["expect"].values()
        )

    requests = json.loads((REQUESTS / f"{name}.json").read_bytes())
    return [
        each for each in requests if needs_keys(each) == (series == SERIES_WITH_KEYS)
    ]


async def judge_all(hass, school, converse, requests):
    """Return each request's text, verdict and answer."""
    actions, results = record_actions(hass), []
    for request in requests:
        await school.reset(_with_inputs(request.get("before", {})))
        before = school.values()
        for rig in school.rigs.values():
            rig.display.writes.clear()
        actions.clear()
        # A new device has spoken of nothing yet.
        speaker = add_speaker(hass, request["satellite"])
        response = (await converse(request["text"], device_id=speaker)).response
        await asyncio.sleep(8)
        answer = response.speech["plain"]["speech"]
        failed = response.error_code is not None or answer.startswith("Sorry")
        happened = _changes(school, before) | {
            (school.things[entity_id], "action"): action.partition(".")[2]
            for action, entity_id in actions
            if entity_id in school.things
        }
        verdict = _verdict(request, before, happened, failed, answer)
        results.append((request["text"], verdict, answer))
    return results


def _with_inputs(displays):
    return {
        name: {key: INPUTS.get(value, value) for key, value in values.items()}
        if isinstance(values, dict)
        else {"action": values}
        for name, values in displays.items()
    }


def _changes(school, before):
    changes = {
        (name, key): value
        for name, values in school.values().items()
        for key, value in values.items()
        if value != before[name][key]
    }
    for name, rig in school.rigs.items():
        if keys := [KEYS[each] for each in rig.writes if each in KEYS]:
            changes[name, "key"] = " ".join(keys)
    return changes


def _verdict(request, before, happened, failed, answer):
    expected = {
        (name, SETTINGS.get(key, key)): value
        for name, values in _with_inputs(request["expect"]).items()
        for key, value in values.items()
    }

    def as_labelled(what, value):
        if expected.get(what) not in ("up", "down"):
            return value
        return "up" if value > before[what[0]][what[1]] else "down"

    happened = {what: as_labelled(what, value) for what, value in happened.items()}
    if not happened.items() <= expected.items():
        return WRONG
    should_refuse = not expected and "answer_contains" not in request
    if failed:
        return WRONG if happened else RIGHT if should_refuse else REFUSED
    if should_refuse or happened != expected:
        return FALSELY_CONFIRMED
    parts = request.get("answer_contains", ())
    return RIGHT if all(each.lower() in answer.lower() for each in parts) else WRONG
