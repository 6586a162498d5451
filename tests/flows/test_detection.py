"""Detection: the framing, speed, port and series, from queries alone."""

import asyncio
from copy import deepcopy

import pytest

from simulator import PtyPort
from tests.rig import LAN_SERIES, SERIES, now, slowness, state

from .dialog import Dialog

SPEEDS = [
    ("hisense_dm", 9600),
    ("hisense_bm", 9600),
    ("hisense_e", 115200),
    ("benq", 115200),
    ("benq", 9600),
    ("benq", 38400),
    ("lumien", 9600),
    ("lg_signage", 9600),
    ("nec", 9600),
    ("philips", 115200),
]


async def detect(rig, **fields):
    """Run detection, and check that it kept to its time and changed nothing."""
    before = deepcopy(dict(rig.display.state))
    if rig.bus.lan:
        dialog = await Dialog.add_line(rig.hass, "lan")
        fields = {"host": "127.0.0.1"} | fields
    else:
        dialog = await Dialog.add_line(rig.hass, "serial")
        fields = {"device": rig.port.url} | fields
    started = now()
    await dialog.start(name="Lobby", **fields)
    assert dialog.result["type"] == "progress"
    await dialog.wait()
    limit = 15 if isinstance(rig.port, PtyPort) else 10
    # For the last page, an NEC is then asked at its own pace whether it would wake.
    assert now() - started <= limit + (4 if rig.series == "nec" and rig.bus.lan else 0)
    assert dict(rig.display.state) == before
    assert not rig.display.keys
    assert not rig.display.events
    assert rig.writes == []
    return dialog


@pytest.mark.parametrize(("series", "baudrate"), SPEEDS)
async def test_the_series_and_speed_are_found_on_a_noisy_serial_port(
    hass, simulate, series, baudrate
):
    rig = await simulate(series, baudrate=baudrate)
    rig.bus.faults.garbage_on_wrong_baud = True
    rig.bus.faults.echo = True
    rig.display.faults.drop_replies = 1

    dialog = await detect(rig)

    assert dialog.entry.data == {
        "device": rig.port.url,
        "link": "serial",
        "series": series,
        "baudrate": baudrate,
    }
    await asyncio.sleep(3)
    assert state(hass) == "on"


@pytest.mark.parametrize("link", ["bridge", "lan"])
@pytest.mark.parametrize("series", ["lg_signage", "nec"])
@pytest.mark.parametrize("power", [True, False])
async def test_a_display_that_keeps_other_probes_is_found_after_a_lost_reply(
    simulate, series, link, power
):
    awake = {"pm_mode": "network_ready", "wake_on_lan": True} if series != "nec" else {}
    rig = await simulate(series, power=power, **{link: True}, **awake)
    rig.bus.faults.keeps_stray_input = True
    rig.display.faults.drop_replies = 1

    dialog = await detect(rig, **{"port": rig.port.port} if rig.bus.lan else {})

    assert dialog.entry.data["series"] == series


@pytest.mark.parametrize("series", ["hisense_e", "benq", "lumien"])
async def test_the_series_is_found_behind_a_bridge_that_passes_every_probe(
    simulate, series
):
    rig = await simulate(series, bridge=True)

    assert (await detect(rig)).entry.data["series"] == series


@pytest.mark.parametrize("series", [s for s in LAN_SERIES if s != "hisense_we3"])
async def test_the_port_and_encoding_are_found_on_a_host(
    hass, simulate, usual_port, series
):
    rig = await simulate(series, lan=True)
    rig.port.min_gap = 0.09
    usual_port(rig)

    data = (await detect(rig)).entry.data

    assert (data["device"], data["link"]) == (rig.port.url, "lan")
    assert data["series"] == series
    await asyncio.sleep(3 + slowness(series))
    assert state(hass) == "on"


async def test_a_we3_names_no_model_so_it_is_only_offered_first(simulate, usual_port):
    rig = await simulate("hisense_we3", lan=True)
    usual_port(rig)

    dialog = await detect(rig)

    assert dialog.choices("series")[0] == "hisense_we3"
    await dialog.submit(series="hisense_we3")
    assert dialog.entry.data["device"] == rig.port.url


@pytest.mark.parametrize("series", ["hisense_bm", "lumien"])
async def test_every_encoding_is_tried_on_a_typed_port(simulate, series):
    rig = await simulate(series, lan=True)

    data = (await detect(rig, port=rig.port.port)).entry.data

    assert (data["device"], data["series"]) == (rig.port.url, series)


@pytest.mark.parametrize("series", ["hisense_m", "hisense_wr"])
async def test_m_or_wr_is_asked(simulate, series):
    rig = await simulate(series, ids=[3])

    dialog = await detect(rig, display_id=3)

    assert dialog.step == "which_series"
    assert dialog.choices("series")[:2] == ["hisense_m", "hisense_wr"]
    await dialog.submit(series=series)
    assert dialog.entry.data["series"] == series


async def test_a_display_in_standby_gives_no_model_so_its_series_is_asked(simulate):
    dialog = await detect(await simulate("hisense_bm", power=False))

    assert "hisense_bm" in dialog.choices("series")


async def test_no_probe_changes_any_series_even_when_all_are_sent(simulate):
    for series in SERIES:
        for link in ("bridge", "lan"):
            rig = await simulate(series, **{link: True})
            rig.display.faults.drop_replies = 100

            dialog = await detect(rig, **{"port": rig.port.port} if rig.bus.lan else {})

            assert dialog.step == "not_found"
            heard = b"".join(rig.bus.received)
            assert bytes.fromhex("DD FF 00 06 C1 28 00 00 01 EE BB CC") in heard
            assert bytes.fromhex("A6 01 00 00 00 03 01 19 BC") in heard
            assert b"801gl000\r" in heard
            assert b":01G0000\r" in heard


async def test_after_silence_the_series_can_be_chosen_and_saved_anyway(simulate):
    rig = await simulate()
    rig.bus.faults.silent = True

    dialog = await detect(rig)

    assert (dialog.step, dialog.menu) == ("not_found", ["back", "series"])
    assert dialog.progress == sorted(dialog.progress)
    assert 0 < dialog.progress[0] < dialog.progress[-1] <= 1
    await dialog.choose("series")
    assert dialog.choices("series") == SERIES
    await dialog.submit(series="hisense_e")
    await dialog.submit()
    assert dialog.step == "no_answer_hisense_e"
    await dialog.choose("finish")
    assert dialog.entry.data["baudrate"] == 115200


async def test_a_wrong_id_can_be_corrected_and_rules_out_the_panels(simulate):
    rig = await simulate(ids=[3])
    dialog = await detect(rig, display_id=2)
    await dialog.choose("back")
    assert dialog.filled_in["display_id"] == 2

    await dialog.submit(display_id=4)
    await dialog.choose("series")

    assert set(dialog.choices("series")) == set(SERIES) - {
        "benq",
        "lumien",
        "clevertouch",
    }
    assert b"01g" not in b"".join(rig.bus.received).lower()


async def test_a_bridge_that_needs_a_moment_between_connections_is_waited_for(
    hass, simulate
):
    rig = await simulate("benq", bridge=True)

    async def blink():
        await asyncio.sleep(0.2)
        await rig.port.unplug()
        await asyncio.sleep(0.3)
        await rig.port.plug()

    dialog, _ = await asyncio.gather(detect(rig), blink())

    assert dialog.entry.data["series"] == "benq"


async def test_a_closed_dialog_stops_probing_and_frees_the_port(hass, simulate):
    rig = await simulate()
    rig.bus.faults.silent = True
    for seconds in (0, 0.01, 0.7, 2):
        dialog = await Dialog.add_line(hass, "serial")
        await dialog.start(device=rig.port.url, name="Lobby")
        await asyncio.sleep(seconds)

        dialog.close()

        await asyncio.sleep(0.01)
        rig.bus.received.clear()
        await asyncio.sleep(10)
        assert not rig.bus.received

    rig.bus.faults.silent = False
    assert (await detect(rig)).step == "create_entry"
