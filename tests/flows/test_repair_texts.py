"""The browser shows a repair's titles as plain text, and its descriptions as Markdown.

So a name must be escaped in a description, and only there. The end-to-end tests check
that the browser still does so.
"""

import asyncio

import pytest

from tests.strings import flat, placeholders, strings

from .repair import fix, titles

NAME = "*A* <b> {x}"
ESCAPED = r"\*A\* \<b\> \{x\}"


async def test_a_name_is_escaped_only_in_the_description(hass, line):
    rig = await line()
    hass.config_entries.async_update_subentry(rig.entry, rig.subentry(), title=NAME)
    await asyncio.sleep(1)
    rig.display.state["serial"] = "OTHER"
    await rig.reload()

    assert titles(hass) == [title := f"{NAME} has another serial number"]
    assert (await fix(hass, title)).text.startswith(f"{ESCAPED} had the serial number")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_no_repair_has_a_name_in_the_wrong_form(language):
    plain, escaped = {"name", "other_line"}, {"display", "displays", "line", "port"}

    for path, text in flat(strings(language)["issues"]).items():
        is_markdown = path[-1] == "description" or "abort" in path
        assert placeholders(text).isdisjoint(plain if is_markdown else escaped), path
