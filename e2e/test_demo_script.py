"""Starting and stopping `scripts/demo`."""

import signal
import socket
import subprocess

import psutil

from demo.process import HOST, free_port

from .checks import PATIENCE, assert_clean_log, eventually, state_of
from .demo_script import SCRIPT, run_demo


def refusal(*options):
    result = subprocess.run(
        [SCRIPT, *options],
        capture_output=True,
        text=True,
        check=False,
        timeout=PATIENCE,
    )
    assert result.returncode == 1
    return result.stderr


def test_ctrl_c_stops_everything_and_a_second_run_works(tmp_path):
    with run_demo(tmp_path) as demo:
        children = psutil.Process(demo.process.pid).children(recursive=True)
        listening = {
            connection.laddr.ip
            for child in children
            for connection in child.net_connections()
            if connection.status == psutil.CONN_LISTEN
        }
        assert listening == {HOST}

        demo.process.send_signal(signal.SIGINT)

        assert demo.process.wait(PATIENCE) == 0
        assert [child for child in children if child.is_running()] == []
    assert_clean_log(demo.client)

    with run_demo(tmp_path) as demo:
        demo.simulator("Lobby").change(volume=77)
        eventually(
            lambda: state_of(demo.client, "media_player.lobby", "volume_level"), 0.77
        )
        entries = demo.client.get(
            "config/config_entries/entry?domain=commercial_display"
        )
        assert [entry["state"] for entry in entries] == ["loaded"] * 8
    assert_clean_log(demo.client)


def test_a_busy_port_is_refused(tmp_path):
    with socket.create_server((HOST, 0)) as listener:
        port = str(listener.getsockname()[1])
        assert f"port {port}" in refusal("--port", port, "--config", tmp_path)


def test_a_folder_in_other_use_is_left_alone(tmp_path):
    configuration = tmp_path / "configuration.yaml"
    configuration.write_text("default_config:")

    message = refusal("--port", str(free_port()), "--config", tmp_path)

    assert "Choose a new or empty folder" in message
    assert list(tmp_path.iterdir()) == [configuration]
    assert configuration.read_text() == "default_config:"
