"""One display's settings, applied to others."""

import asyncio

import pytest

from tests.rig import WALL, call, set_volume, state

from .dialog import Dialog


@pytest.fixture
def another(hass, simulate):
    """Set up a display on a line of its own."""

    async def add(name, series="hisense_dm", lan=False, unit=None, **data):
        rig = await simulate(series, lan=lan, **unit or {})
        await rig.add_entry(settle=0, **data)
        hass.config_entries.async_update_subentry(rig.entry, rig.subentry(), title=name)
        return rig

    return add


async def apply(rig, *labels, **fields):
    dialog = await Dialog.display_settings(rig)
    values = {each["label"]: each["value"] for each in dialog.choices("apply_to")}
    await dialog.submit(apply_to=[values[label] for label in labels], **fields)
    await asyncio.sleep(2)
    return dialog


async def test_the_displays_that_are_picked_take_the_settings(hass, another):
    original = await another("Hall", mac="02:00:00:00:00:01", swapped=["screen"])
    picked = await another("Room 1", "hisense_bm", volume_step=5)
    left_alone = await another("Room 2")

    dialog = await apply(
        original,
        "Room 1",
        off_mode="screen_off",
        max_volume=30,
        source_names={"HDMI 1": "Laptop", "HDMI 3": "Camera"},
        hidden_sources=["VGA", "DVI"],
    )
    await set_volume(hass, 80, picked.entity_id("display"))
    await call(hass, "media_player.turn_off", picked.entity_id("display"))

    assert dialog.text.endswith("applied to: 1.")
    assert picked.subentry().data == {
        "display_id": 1,
        "off_mode": "screen_off",
        "max_volume": 30,
        "source_names": {"HDMI 1": "Laptop"},
        "hidden_sources": ["VGA"],
    }
    seen = picked.display.state
    assert (seen["volume"], seen["power"], seen["screen"]) == (30, True, False)
    assert left_alone.subentry().data == {"display_id": 1}


async def test_a_source_is_named_once_for_a_whole_wall(hass, simulate, another):
    wall = await (await simulate(ids=[1, 2, 3])).add_entry(settle=2, max_volume=50)
    outside = await another("Hall")
    tiles = "All displays of this wall"

    assert (await apply(wall, tiles, apply_what=[])).errors == {
        "apply_what": "nothing_to_apply"
    }
    dialog = await apply(
        wall,
        tiles,
        apply_what=["sources"],
        source_names={"HDMI 1": "Menu"},
        max_volume=20,
        run_check=True,
    )

    assert (dialog.step, dialog.text[-14:]) == ("check", "applied to: 2.")
    for player in (WALL, "media_player.wall_3"):
        assert state(hass, player, "source") == "Menu"
    assert wall.subentry(3).data["max_volume"] == 50
    assert outside.subentry().data == {"display_id": 1}


async def test_what_does_not_fit_a_display_is_left_out_and_named(hass, another):
    original = await another("Hall", "hisense_bm")
    no_mac = await another("*No MAC*", "hisense_e", lan=True)
    await another("Sleeper", check={"wakes": False})
    no_screen = await another("No screen", "iiyama_lh")
    clash = await another("Clash", source_names={"DVI": "Till"})
    await hass.config_entries.async_unload(clash.entry.entry_id)

    standby = await apply(
        original, "All other displays", off_mode="standby", source_names={"VGA": "Till"}
    )
    assert no_mac.subentry().data.get("off_mode") is None
    dark = await apply(original, "All other displays", off_mode="screen_off")

    assert r"screen: \*No MAC\*\, Sleeper." in standby.text
    assert "same name: Clash." in standby.text
    assert "screen: No screen." in dark.text
    assert no_screen.subentry().data["off_mode"] == "standby"
    assert clash.subentry().data == {
        "display_id": 1,
        "off_mode": "screen_off",
        "source_names": {"DVI": "Till"},
    }


async def test_standby_goes_only_to_displays_that_can_be_expected_to_wake(another):
    wakes, sleeps = {"network_standby": True}, {"network_standby": False}
    dark = {"off_mode": "screen_off"}
    original = await another("Hall", "samsung", True, wakes)
    others = {
        "Twin": await another("Twin", "samsung", True, wakes, **dark),
        "Checked": await another("Checked", "benq", True, check={"wakes": True}),
        "Always up": await another("Always up", "hisense_dm", True),
        "Menu": await another("Menu", "samsung", True, sleeps),
        "Model": await another(
            "Model", "samsung", True, wakes | {"model": "DB55E"}, **dark
        ),
        "Series": await another("Series", "benq", True, mac="02:00:00:00:00:02"),
        "Link": await another("Link", "samsung", **dark),
    }
    await asyncio.sleep(10)

    def having(mode):
        data = {name: rig.subentry().data for name, rig in others.items()}
        return [name for name in data if data[name].get("off_mode") == mode]

    await apply(original, "All other displays", off_mode="auto")
    assert having("screen_off") == ["Model", "Link"]
    await apply(original, "All other displays", off_mode="standby")
    assert having("standby") == ["Twin", "Checked", "Always up"]
