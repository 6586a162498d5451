"""A replay gives back commands' outcomes too, and says what it leaves out."""

import asyncio
import socket
import subprocess

import pytest

from homeassistant.exceptions import HomeAssistantError
from simulator import read_download
from simulator.replay import left_out
from tests.rig import PLAYER, POLL, call, set_volume, state

from .test_files import run
from .test_replay import RELEASED, report


async def test_a_command_that_failed_long_ago_still_fails(hass, line, download, replay):
    rig = await line("samsung")
    rig.display.faults.refuses = {"volume"}
    rig.display.faults.missing_sources = {"DVI"}

    async def try_all(volume):
        with pytest.raises(HomeAssistantError, match="refused"):
            await set_volume(hass, volume)
        with pytest.raises(HomeAssistantError, match="refused"):
            await call(hass, "media_player.select_source", PLAYER, source="DVI")

    await try_all(45)
    await asyncio.sleep(600)
    assert "AA 12 01 01 2D" not in str((await report(rig))["displays"][0]["frames"])

    await replay(await download(rig))

    await try_all(46)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    assert state(hass, PLAYER, "source") == "HDMI 2"


async def test_the_record_of_commands_is_bounded(hass, line):
    rig = await line()
    await call(hass, "media_player.volume_mute", PLAYER, is_volume_muted=True)
    for volume in range(46):
        await set_volume(hass, volume)

    commands = (await report(rig))["displays"][0]["commands"]

    assert len(commands) == 33
    assert commands[0]["request"] == "DD FF 00 07 C1 26 00 00 01 01 E0 BB CC"
    assert commands[-1]["received"] == "AB AB 00 07 C1 27 00 00 01 2D CD CD CD"


async def test_a_unit_with_another_power_query_wakes_from_a_recorded_standby(
    hass, simulate, download, replay
):
    rig = await simulate("samsung", volume=35)
    rig.display.faults.unsupported = {"status"}
    await rig.add_entry(settle=60)
    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(30)
    answers = (await report(rig))["displays"][0]["answers"]

    rig = await replay(await download(rig))

    assert state(hass) == "off"
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(180)
    assert (state(hass), state(hass, PLAYER, "volume_level")) == ("on", 0.35)
    assert (await report(rig))["displays"][0]["answers"] == answers


async def test_what_was_learned_stands_in_for_replies_from_before_a_restart(
    hass, simulate, download, replay
):
    rig = await simulate("philips", protocol_version="V2.03")
    rig.display.faults.silent_in_standby = True
    await rig.add_entry()
    await call(hass, "media_player.turn_off", PLAYER)
    await rig.reload()

    rig = await replay(await download(rig))
    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(60)

    with pytest.raises(HomeAssistantError, match="protocol version"):
        await call(hass, "remote.send_command", "remote.lobby_remote", command="up")


async def test_a_standby_that_was_seen_to_be_silent_is_silent(
    hass, line, download, replay
):
    rig = await line()
    rig.display.faults.silent_in_standby = True
    for action in ("turn_off", "turn_on"):
        await call(hass, f"media_player.{action}", PLAYER)
        await asyncio.sleep(60)

    rig = await replay(await download(rig))
    await call(hass, "media_player.turn_off", PLAYER)
    await asyncio.sleep(30)

    assert state(hass, rig.entity_id("responding")) == "off"


async def test_it_says_what_it_leaves_out(line, download):
    rig = await line(bridge=True)
    rig.display.report()
    await asyncio.sleep(POLL)
    await rig.port.unplug()
    await asyncio.sleep(POLL)

    _, port, display = left_out(read_download(await download(rig)))

    assert port == "The port had the error 'port_unreachable', and now opens."
    assert display.startswith(
        "Left out of display 1: private replies, which are made up (1);"
        " frames that it sent unasked (1)"
    )


@pytest.mark.usefixtures("socket_enabled")
def test_the_command_line_names_what_the_download_lacks():
    volume_45 = "DD FF 00 07 C1 27 00 00 01 2D CD BB CC"
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with run(RELEASED, "--tcp", "0", stdin=subprocess.DEVNULL, **pipes) as process:
        try:
            port = int(process.stdout.readline().rpartition(":")[2])
            with socket.create_connection(("127.0.0.1", port), timeout=5) as link:
                link.sendall(bytes.fromhex(volume_45))
                link.recv(64)
        finally:
            process.terminate()
        output, errors = process.communicate()

    assert "queries and commands before its last 200 frames" in errors
    assert f"Display 1 was sent {volume_45}, which the download lacks" in output
