"""Giving only the make, and display IDs above 255."""

import pytest

from tests.rig import SERIES, now

from .dialog import Dialog


async def add(rig, **fields):
    dialog = await Dialog.add_line(rig.hass, "serial")
    return await dialog.submit(device=rig.port.url, name="Lobby", **fields)


@pytest.mark.parametrize(
    ("make", "series", "unit"),
    [
        ("Hisense", "hisense_e", {}),
        ("iiyama", "clevertouch", {}),
        ("Samsung", "samsung", {"ids": [0]}),
        ("Philips", "philips", {"baudrate": 115200}),
        ("LG", "lg_signage", {}),
        # In standby it answers as a Lumien does, and the make settles it.
        ("InFocus", "clevertouch", {"power": False}),
    ],
)
async def test_only_the_given_make_is_looked_for(simulate, make, series, unit):
    rig = await simulate(series, **unit)
    started = now()

    dialog = await add(rig, make=make)

    assert dialog.entry.data["series"] == series
    assert now() - started < 7
    heard = b"".join(rig.bus.received)
    assert b"01D6" not in heard
    assert (b"ka 01 ff" in heard) == (make == "LG")


async def test_a_make_that_has_unsupported_look_alikes_is_still_asked(simulate):
    rig = await simulate("benq_signage", power=False)

    dialog = await add(rig, make="BenQ")

    assert (dialog.step, dialog.choices("series")) == ("which_series", ["benq"])


async def test_look_alikes_of_the_make_are_still_asked_about(simulate):
    rig = await simulate("hisense_we3")

    dialog = await add(rig, make="Hisense")
    await dialog.submit(series="hisense_we3")

    assert dialog.entry.data["series"] == "hisense_we3"


async def test_after_silence_only_the_makes_series_are_offered(simulate):
    rig = await simulate("samsung")

    dialog = await (await add(rig, make="iiyama")).choose("series")

    assert dialog.choices("series") == ["clevertouch", "iiyama_lh"]


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({"make": "LG", "series": "nec"}, "series_of_another_make"),
        ({"make": "NEC", "display_id": 101}, "id_not_in_series"),
        ({"series": "samsung", "display_id": 1000}, "id_not_in_series"),
    ],
)
async def test_a_contradiction_is_explained_and_nothing_is_sent(
    simulate, fields, error
):
    rig = await simulate()

    dialog = await add(rig, **fields)

    assert (dialog.errors, [*rig.bus.received]) == ({"base": error}, [])


async def test_every_series_is_listed_beside_the_others_of_its_make(hass, simulate):
    await simulate()

    listed = (await Dialog.add_line(hass, "lan")).choices("series")

    assert listed == ["auto", *sorted(SERIES)]


async def test_an_lg_is_found_and_scanned_for_up_to_id_1000(hass, simulate):
    rig = await simulate("lg_signage", ids=[256, 999, 1000])
    rig.entry = (await add(rig, display_id=256)).entry
    dialog = await (await Dialog.add_display(rig)).choose("scan")

    assert (await dialog.submit(ids="1001", name="Wall")).errors
    await dialog.submit(ids="990-1000", name="Wall")

    assert dialog.text == "Added the displays with these IDs: 999, 1000."
    assert (await Dialog.options(rig)).filled_in["reply_timeout"] == 2
