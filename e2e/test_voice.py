"""Assist on a real server, from the first line that is added until it is deleted."""

from demo import config_folder
from demo.client import request
from demo.server import run_server

from .checks import assert_clean_log, eventually, state_of
from .main_job import PLAYER, add_display


def test_sentences_come_with_the_first_line_and_go_with_it(
    tmp_path, server_python, simulate
):
    config_folder.create(config := tmp_path / "config")
    config_folder.link_checkout(config)
    display = simulate("hisense_dm", "--pty")

    def files():
        return sorted(p.parent.name for p in config.glob("custom_sentences/*/*"))

    with run_server(server_python, config) as server:
        hass = server.client

        def say(text, language="en-GB", **options):
            return hass.post(
                "conversation/process", text=text, language=language, **options
            )

        def outcome(*arguments, **options):
            return say(*arguments, **options)["response"]["response_type"]

        assert outcome("switch Reception to VGA") == "error"
        add_display(hass, display.device)
        eventually(lambda: state_of(hass, PLAYER), "on")
        eventually(lambda: outcome("switch Reception to VGA"), "action_done")
        assert files() == ["en", "ru"]

        chat = say("mute Reception")["conversation_id"]
        assert outcome("freeze it", conversation_id=chat) == "action_done"
        assert outcome("убери изображение на всех экранах", "ru") == "action_done"
        assert outcome("which screens are on?") == "query_answer"
        assert outcome("turn off all the TVs but Reception") == "error"
        expected = {"source": "VGA", "freeze": True, "screen": False, "power": True}
        assert {key: display.state()[key] for key in expected} == expected

        [entry] = hass.get("config/config_entries/entry?domain=commercial_display")
        url = f"{hass.url}/api/config/config_entries/entry/{entry['entry_id']}"
        request("DELETE", url, headers={"Authorization": f"Bearer {hass.token}"})
        assert files() == []
        answer = say("which screens are on?")["response"]
        assert answer["response_type"] == "error"
        assert "displays" not in answer["speech"]["plain"]["speech"]
    assert_clean_log(hass)
