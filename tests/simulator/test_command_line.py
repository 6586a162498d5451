"""The simulator run by itself."""

from http.client import HTTPConnection
import json
from pathlib import Path
import re
import socket
import subprocess
import sys

import pytest

COMMAND = [sys.executable, "-m", "simulator", "--series"]
ROOT = Path(__file__).parents[2]


@pytest.mark.usefixtures("socket_enabled")
def test_serves_a_port_typed_changes_and_http():
    with subprocess.Popen(
        [*COMMAND, "lumien", "--tcp", "0", "--control", "0"],
        cwd=ROOT,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            url, control, _usage = (process.stdout.readline() for _ in range(3))
            port = int(url.removeprefix("socket://127.0.0.1:"))
            process.stdin.write("1 volume 300\n1 volume 30\n")
            process.stdin.close()
            assert process.stdout.readline() == "300 is not between 0 and 100\n"
            assert process.stdout.readline() == "Display 1 volume is now 30\n"

            def call(method, path, body=None):
                http = HTTPConnection(re.search(r"//(.*?)/", control)[1], timeout=5)
                http.request(method, path, json.dumps(body) if body else None)
                with http.getresponse() as response:
                    return response.status, json.load(response)

            assert call("GET", "/displays/1")[1]["volume"] == 30
            assert call("GET", "/displays/2")[0] == 404
            assert call("POST", "/displays/1", {"mac": "none"})[0] == 400
            assert call("POST", "/displays/1", {"source": "HDMI 2"})[0] == 200
            with socket.create_connection(("127.0.0.1", port), timeout=5) as link:
                link.sendall(b":01G:000\r")
                assert link.recv(64) == b":01r:002\r"
        finally:
            process.terminate()
    assert process.returncode == 0


@pytest.mark.usefixtures("socket_enabled")
def test_serves_a_samsung_with_id_0_and_a_fault():
    arguments = ["samsung", "--ids", "0", "--lan", "--fault", "secured_protocol"]
    with subprocess.Popen(
        [*COMMAND, *arguments],
        cwd=ROOT,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            url, _usage = (process.stdout.readline() for _ in range(2))
            port = int(url.removeprefix("socket://127.0.0.1:"))
            process.stdin.write("0 fan fault\n")
            process.stdin.close()
            assert process.stdout.readline() == "Display 0 fan is now fault\n"
            with socket.create_connection(("127.0.0.1", port), timeout=5) as link:
                assert link.recv(64) == b"MDCSTART<<TLS>>"
        finally:
            process.terminate()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["hisense_dm", "--ids", "9-1"], "IDs from 1 to 255"),
        (["hisense_dm", "--lan", "--ids", "1-2"], "one ID"),
        (["nec", "--chain", "2-4"], "goes with --lan"),
        (["benq", "--latency", "soon"], "number of seconds"),
        (["philips", "--ids", "0"], "between 1 and 255"),
        (["philips", "--state", "volume=300"], "not between 0 and 100"),
        (["samsung", "--fault", "long_boot=soon"], "as in long_boot=0.5"),
    ],
)
def test_bad_arguments_are_explained(arguments, message):
    result = subprocess.run(
        [*COMMAND, *arguments],
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=False,
        timeout=20,
    )
    assert result.returncode == 2
    assert message in result.stderr
