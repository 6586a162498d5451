"""Detection tells the makes apart by what they say, and asks where they say nothing."""

from dataclasses import replace

import pytest

from custom_components.commercial_display.driver.series import SERIES
from tests.rig import now

from .dialog import Dialog
from .probes import all_probes
from .test_detection import detect as detect_harmlessly


async def detect(rig, **fields):
    """Also check that it sent only the probes that are tested against every make."""
    dialog = await detect_harmlessly(rig, **fields)
    if dialog.step != "create_entry":  # A new entry starts to poll.
        assert {*rig.bus.received} <= {*all_probes(fields.get("display_id", 1))}
    return dialog


@pytest.mark.parametrize(
    ("series", "baudrate"),
    [
        ("viewsonic", 9600),
        ("clevertouch", 9600),
        ("samsung", 9600),
        ("philips", 9600),
        ("philips", 115200),
        ("iiyama_lh", 9600),
        ("iiyama_lh", 115200),
    ],
)
async def test_a_make_is_found_at_each_speed_though_its_first_reply_is_lost(
    simulate, series, baudrate
):
    rig = await simulate(series, baudrate=baudrate)
    rig.bus.faults.garbage_on_wrong_baud = rig.bus.faults.keeps_stray_input = True
    rig.display.faults.drop_replies = 1

    data = (await detect(rig)).entry.data

    assert (data["series"], data["baudrate"]) == (series, baudrate)


@pytest.mark.parametrize(
    ("series", "link"),
    [
        ("hisense_e", {}),
        ("iiyama_lh", {}),
        ("iiyama_lh", {"bridge": True}),
        ("philips", {"bridge": True}),
        ("benq", {"bridge": True}),
        ("benq", {"lan": True}),
        ("viewsonic", {}),
        ("viewsonic", {"bridge": True}),
        ("clevertouch", {"bridge": True}),
        ("clevertouch", {"lan": True}),
        ("samsung", {}),
        ("samsung", {"bridge": True}),
        ("samsung", {"lan": True}),
    ],
    ids=str,
)
async def test_a_display_that_takes_300_ms_is_found_on_every_link(
    simulate, usual_port, series, link
):
    rig = await simulate(series, **link)
    rig.display.faults.latency = 0.3
    if rig.bus.lan:
        usual_port(rig)

    data = (await detect(rig)).entry.data

    assert (data["series"], data["baudrate"]) == (series, SERIES[series].baudrates[0])


@pytest.mark.parametrize(
    ("series", "state", "offered"),
    [
        ("hisense_dm", {"power": False}, ["hisense_dm", "hisense_m"]),
        ("hisense_dm", {"model": "55XY1"}, ["hisense_dm", "hisense_bm"]),
        ("hisense_e", {"power": False}, ["hisense_e", "iiyama_lh"]),
        ("iiyama_lh", {"power": False}, ["iiyama_lh", "hisense_e"]),
        ("viewsonic", {"power": False}, ["viewsonic", "benq"]),
        ("benq", {"power": False}, ["benq", "viewsonic"]),
        # The guess at this speed is ViewSonic, to which this reply means nothing.
        ("benq", {"power": False, "baudrate": 9600}, ["benq", "viewsonic"]),
        ("benq_st4301k", {"power": False}, ["benq", "viewsonic"]),
        ("benq_signage", {"model": "P42A"}, ["benq", "viewsonic"]),
        ("clevertouch", {"treble": 3, "bass": 5}, ["clevertouch", "lumien"]),
        ("maxhub_v6", {}, ["clevertouch", "lumien"]),
    ],
)
async def test_without_evidence_the_user_is_asked(simulate, series, state, offered):
    dialog = await detect(await simulate(series, **state))

    assert dialog.step == "which_series"
    assert dialog.choices("series")[:2] == offered
    assert dialog.filled_in == {"series": ""}


@pytest.mark.parametrize(
    ("series", "state", "found"),
    [
        ("viewsonic", {"model": "Unheard of"}, "viewsonic"),
        ("iiyama_te", {}, "clevertouch"),
        ("avocor_s", {}, "lumien"),
    ],
)
async def test_a_fingerprint_is_enough(simulate, series, state, found):
    dialog = await detect(await simulate(series, **state))

    assert dialog.entry.data["series"] == found


@pytest.mark.parametrize(
    ("series", "state", "named"),
    [
        ("benq_signage", {}, "BenQ PL460"),
        ("benq_signage", {"model": "ST4301K <b>", "ids": [2]}, r"BenQ ST4301K \<b\>"),
        ("benq_st4301k", {}, "BenQ ST4301K"),
        ("philips_a6", {}, r"Philips \(A6\)"),
    ],
)
async def test_an_unsupported_model_is_named_and_not_added(
    hass, simulate, series, state, named
):
    rig = await simulate(series, **state)

    dialog = await detect(rig, display_id=rig.display.display_id)

    assert dialog.step == "unsupported_model"
    assert named in dialog.text
    assert not hass.config_entries.async_entries()


async def test_a_new_samsung_is_found_at_id_0(simulate):
    dialog = await detect(await simulate("samsung", ids=[0]))

    [display] = dialog.entry.subentries.values()
    assert (display.unique_id, display.data) == ("0", {"display_id": 0})


@pytest.mark.parametrize(
    ("series", "query", "refusal"),
    [
        ("samsung", "AA 11 01 00 12", "AA FF 01 03 4E 11 01 63"),
        ("philips", "05 01 00 19 1D", "06 01 01 00 18 1E"),
    ],
)
async def test_a_refusal_proves_a_protocol_that_only_one_make_has(
    simulate, series, query, refusal
):
    rig = await simulate(series)
    rig.bus.script[bytes.fromhex(query)] = bytes.fromhex(refusal)

    assert (await detect(rig)).entry.data["series"] == series


async def test_a_slow_panel_that_ignores_a_line_with_junk_in_it_is_found(simulate):
    rig = await simulate("lumien")
    rig.display.faults.latency = 0.3
    rig.bus.faults.keeps_stray_input = True
    rig.display.refuse = lambda *_: None

    assert (await detect(rig)).entry.data["series"] == "lumien"


async def test_time_that_runs_out_on_the_evidence_still_leaves_a_choice(simulate):
    rig = await simulate("benq", baudrate=38400)
    rig.display.faults.unsupported = {"info"}
    rig.display.refuse = lambda *_: None

    dialog = await detect(rig)
    await dialog.submit(series="benq")

    assert dialog.entry.data["baudrate"] == 38400


@pytest.mark.parametrize(
    ("series", "ids", "step"),
    [("viewsonic", [1, 5], "serial"), ("samsung", [0, 1], "not_found")],
)
async def test_a_wall_is_not_moved_to_a_series_that_lacks_one_of_its_ids(
    line, simulate, series, ids, step
):
    rig, other = await line(series, ids=ids), await simulate("benq", baudrate=9600)
    dialog = await Dialog.reconfigure(rig, "serial")

    await dialog.submit(device=other.port.url, series="auto")

    assert (dialog.step, rig.entry.data["series"]) == (step, series)


@pytest.mark.parametrize("series", ["hisense_e", "iiyama_lh", "philips", "viewsonic"])
async def test_the_makes_that_share_port_5000_are_told_apart_at_their_pace(
    simulate, usual_port, series
):
    rig = await simulate(series, lan=True)
    rig.port.min_gap = 0.09
    rig.display.faults.latency = 0.8
    for each in ("hisense_e", "iiyama_lh", "philips", "viewsonic"):
        usual_port(replace(rig, series=each))

    assert (await detect(rig)).entry.data["series"] == series


async def test_a_port_that_only_some_models_use_is_tried_too(simulate, monkeypatch):
    rig = await simulate("viewsonic", lan=True)
    moved = replace(SERIES["viewsonic"], other_lan_ports=(rig.port.port,))
    monkeypatch.setitem(SERIES, "viewsonic", moved)

    assert (await detect(rig)).entry.data["device"] == rig.port.url


async def test_a_search_for_nothing_ends_in_time_on_every_usual_port(
    simulate, usual_port
):
    rigs = [await simulate(series, lan=True) for series in ("hisense_dm", "philips")]
    for rig in rigs:
        rig.bus.faults.silent = True
        usual_port(rig)
    started = now()

    assert (await detect(rigs[0])).step == "not_found"
    assert now() - started <= 10
    assert rigs[1].bus.received[0] == bytes.fromhex("05 01 00 19 1D")
