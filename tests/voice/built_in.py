"""Home Assistant's own sentences, from the package that it gets them from."""

from itertools import islice

from hassil import Intents, TextSlotList
from hassil.sample import sample_sentence
from home_assistant_intents import get_intent_info, get_intents


def examples():
    """Return the English example of every intent and combination of slots."""
    found = []
    for info in get_intent_info().values():
        for combination in info.get("slot_combinations", {}).values():
            example = combination.get("example", [])
            found += [example] if isinstance(example, str) else example
    return sorted(set(found))


def samples(language, name, area, per_template=1):
    """Return the first sentences that hassil's sampler makes of every template."""
    built_in = Intents.from_dict(get_intents(language))
    words = {"name": name, "area": area, "floor": "upstairs"}
    for key, slot_list in built_in.slot_lists.items():
        if not isinstance(slot_list, TextSlotList):
            words[key] = "20" if hasattr(slot_list, "start") else "Queen"
    lists = built_in.slot_lists | {
        key: TextSlotList.from_strings([word]) for key, word in words.items()
    }
    return sorted(
        {
            sentence.strip()
            for intent in built_in.intents.values()
            for data in intent.data
            for template in data.sentences
            for sentence in islice(
                sample_sentence(
                    template,
                    lists,
                    built_in.expansion_rules | data.expansion_rules,
                    language=language,
                    expand_ranges=False,
                ),
                per_template,
            )
        }
    )
