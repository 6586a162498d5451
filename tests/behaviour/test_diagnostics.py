"""One download is a whole bug report, with nothing private in it."""

import asyncio
import json
import logging
import re

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
    async_get_device_diagnostics,
)
from homeassistant.helpers import device_registry as dr

from ..rig import LAN_SERIES, PLAYER, WALL, call, device_of, slowness, spaced


async def device_report(hass, rig, entity_id):
    device_id = device_of(hass, entity_id)
    device = dr.async_get(hass).async_get(device_id)
    return await async_get_device_diagnostics(hass, rig.entry, device)


async def test_a_report_holds_settings_support_counts_and_frames(hass, simulate):
    rig = await simulate(ids=[1, 2])
    rig.displays[1].faults.unsupported = {"temperature"}
    await rig.add_entry(options={"scan_interval": 2}, settle=400)
    rig.displays[1].faults.corrupt_replies = 1
    await call(
        hass, "media_player.volume_set", "media_player.wall_2", volume_level=0.45
    )

    report = await device_report(hass, rig, "media_player.wall_2")

    line, [display] = report["line"], report["displays"]
    assert (line["data"]["series"], line["options"]) == (
        "hisense_dm",
        {"scan_interval": 2},
    )
    assert display["data"] == {"display_id": 2}
    assert display["unsupported"] == ["temperature"]
    assert {"brightness", "model", "volume"} <= {*display["supported"]}
    assert (display["counts"]["timeout"], display["counts"]["bad_checksum"]) == (4, 1)
    assert 30 <= line["latency_ms"]["median"] <= 45
    assert len(line["frames"]) == len(display["frames"]) == 200
    frames = [frame.split(" ", 1)[1] for frame in display["frames"]]
    assert "sent DD FF 00 07 C1 27 00 00 02 2D CE BB CC" in frames
    assert len((await device_report(hass, rig, WALL))["displays"]) == 2


@pytest.mark.usefixtures("all_entities")
@pytest.mark.parametrize("series", LAN_SERIES)
@pytest.mark.parametrize(
    "faults",
    [{}, {"late_rate": 0.3, "corrupt_rate": 0.2, "split_rate": 0.5, "echo": True}],
)
async def test_addresses_and_serial_numbers_are_hidden(
    hass, simulate, caplog, series, faults
):
    caplog.set_level(logging.DEBUG, "custom_components.commercial_display")
    rig = await simulate(
        series,
        lan=True,
        serial="XQ7755ZK",
        mac="02:9a:9b:9c:9d:9e",
        ip_address="192.0.2.177",
    )
    for fault, value in faults.items():
        setattr(rig.bus.faults, fault, value)
    await rig.add_entry(broadcast_address="127.0.0.1", settle=0)

    text = ""
    for _ in range(12 + slowness(series)):
        await asyncio.sleep(10)
        text += json.dumps(
            await async_get_config_entry_diagnostics(hass, rig.entry), default=str
        )
    text += "\n".join(
        r.getMessage() for r in caplog.records if r.name.startswith("custom_")
    )

    # A frame's time, such as 10:15:42.177, could pass for the end of the address.
    text = re.sub(r'"\d\d:\d\d:\d\d\.\d{3}', '"', text)
    as_text = [b"7755ZK", b"9c:9d:9e", b"9C:9D:9E", b"9C9D9E", b"2.177", b"127.0.0.1"]
    as_bytes = [b"7755ZK", b"\x9c\x9d\x9e", bytes([0, 2, 177]), *as_text]
    secrets = [each.decode() for each in as_text] + [spaced(each) for each in as_bytes]
    secrets += [spaced(spaced(each).encode()) for each in as_bytes]  # hex text, in hex
    digits = [each.hex() for each in as_bytes]  # The same with no spaces, in each case.
    secrets += [spaced(each.encode()) for each in (*digits, *map(str.upper, digits))]
    assert [secret for secret in secrets if secret in text] == []
    assert " reply " in text


async def test_a_static_ip_and_raw_bytes_are_hidden(hass, line):
    rig = await line()
    rig.display.faults.static_ip_echo = True
    await call(
        hass,
        "set_static_ip",
        PLAYER,
        ip_address="192.0.2.177",
        subnet_mask="24",
        gateway="192.0.2.1",
        confirm=True,
    )
    await call(hass, "send_raw", PLAYER, data="DD FF 00 06 C1 1B 20 00 01 FD BB CC")

    text = json.dumps(await async_get_config_entry_diagnostics(hass, rig.entry))

    assert "sent DD FF 00 16 C1 1B 30 00 01 ** **" in text
    assert "02 B1" not in text


async def test_raw_bytes_are_hidden_after_a_short_header_too(hass, line):
    rig = await line("samsung")
    await call(hass, "send_raw", PLAYER, data="AA 1B 01 05 82 C0 00 02 B1 16")

    text = json.dumps(await async_get_config_entry_diagnostics(hass, rig.entry))

    assert "sent AA 1B 01 05 ** ** ** ** ** **" in text


@pytest.mark.parametrize(
    ("device", "shown"),
    [
        ("socket://127.0.0.1:{port}?key=c2VjcmV0", "socket://**REDACTED**:{port}"),
        ("/dev/serial/by-id/usb-FTDI_c2VjcmV0-if00", "/dev/serial/by-id/**REDACTED**"),
    ],
)
async def test_the_port_is_hidden(hass, simulate, caplog, device, shown):
    rig = await simulate(bridge=True)
    await rig.port.unplug()
    await rig.add_entry(data={"device": device.format(port=rig.port.port)})

    report = await async_get_config_entry_diagnostics(hass, rig.entry)

    assert report["line"]["data"]["device"] == shown.format(port=rig.port.port)
    assert "c2VjcmV0" not in json.dumps(report) + caplog.text
