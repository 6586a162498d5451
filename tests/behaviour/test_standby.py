"""What is asked of a display that is off: it is kept, needless, or an error."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError

from ..rig import LAN_SERIES, PLAYER, WALL, call, logged, set_volume, state

BRIGHTNESS = "number.lobby_brightness"
DARKENED = [s for s in LAN_SERIES if s not in ("hisense_dm", "hisense_op", "iiyama_lh")]


async def mute(hass, muted, player=PLAYER):
    await call(hass, "media_player.volume_mute", player, is_volume_muted=muted)


@pytest.mark.parametrize(
    ("series", "link", "silent"),
    [
        ("hisense_dm", {}, False),
        ("hisense_dm", {"lan": True}, False),
        ("hisense_e", {"bridge": True}, True),
        ("benq", {}, False),
        ("samsung", {}, False),
        ("philips", {}, True),
        ("iiyama_lh", {}, False),
    ],
)
async def test_settings_are_kept_shown_and_sent_once(hass, line, series, link, silent):
    rig = await line(series, **link)
    rig.display.faults.silent_in_standby = silent
    await call(hass, "media_player.turn_off", PLAYER)
    rig.display.writes.clear()

    await call(hass, "number.set_value", BRIGHTNESS, value=33)
    await set_volume(hass, 44)
    await mute(hass, True)
    await rig.reload(settle=60)
    assert (state(hass), state(hass, BRIGHTNESS), rig.writes) == ("off", "33", [])

    rig.display.wake()
    await asyncio.sleep(40)
    values = [rig.display.state[key] for key in ("brightness", "volume", "mute")]
    assert values == [33, 44, True]

    await rig.reload()
    assert len(rig.writes) == 3


@pytest.mark.parametrize("series", ["hisense_dm", "samsung"])
async def test_a_standby_that_no_poll_has_seen_keeps_them_too(hass, line, series):
    rig = await line(series)
    rig.display.state["power"] = False

    await set_volume(hass, 44)
    rig.display.wake()
    await asyncio.sleep(30)

    assert rig.display.state["volume"] == 44


async def test_a_newer_value_replaces_a_kept_one(hass, line):
    rig = await line(power=False)
    await set_volume(hass, 90)

    await call(hass, "media_player.turn_on", PLAYER)
    await set_volume(hass, 45)
    await asyncio.sleep(30)

    assert rig.writes[1:] == ["DD FF 00 07 C1 27 00 00 01 2D CD BB CC"]


async def test_a_wall_in_standby_sends_nothing(hass, line):
    rig = await line("viewsonic", ids=[1, 2], power=False)

    await set_volume(hass, 44, WALL)
    await call(hass, "switch.turn_on", "switch.video_wall_screen")
    assert rig.writes == []

    await call(hass, "media_player.turn_on", WALL)
    await asyncio.sleep(30)
    assert rig.values("volume") == [44, 44]


@pytest.mark.parametrize("reply", [b"401-\r", None], ids=["refused", "ignored"])
async def test_a_kept_value_that_is_not_taken_is_logged_and_dropped(
    hass, line, caplog, reply
):
    rig = await line("benq", power=False)
    rig.bus.script[b"801s$033\r"] = reply
    await call(hass, "number.set_value", BRIGHTNESS, value=33)

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(120)

    assert state(hass, BRIGHTNESS) == "50"
    assert (
        sum("did not take its new brightness" in each for each in logged(caplog)) == 1
    )


async def test_a_kept_value_outlasts_a_start_that_is_cut_short(hass, line):
    rig = await line(power=False)
    await set_volume(hass, 45)
    frame = bytes.fromhex("DD FF 00 07 C1 27 00 00 01 2D CD BB CC")
    rig.bus.on_request = lambda sent, _: (
        sent == frame and setattr(rig.display, "mains", False)
    )

    rig.display.wake()
    await asyncio.sleep(90)
    assert (state(hass), rig.display.state["volume"]) == ("off", 20)
    rig.bus.on_request, rig.display.mains = None, True
    rig.display.wake()
    await asyncio.sleep(30)

    assert rig.display.state["volume"] == 45


async def test_a_kept_value_outlasts_a_turn_off_during_the_warm_up(hass, line):
    rig = await line("philips", power=False)
    rig.display.faults.refuses_after_boot = 10
    await set_volume(hass, 12)

    for action in ("turn_on", "turn_off", "turn_on"):
        await call(hass, f"media_player.{action}", PLAYER)
        await asyncio.sleep(10)
    await asyncio.sleep(30)

    assert rig.display.state["volume"] == 12


async def test_a_kept_value_outlasts_a_restart_during_the_warm_up(hass, line):
    rig = await line("philips", power=False)
    rig.display.faults.refuses_after_boot = 10
    await set_volume(hass, 12)

    rig.display.wake()
    await asyncio.sleep(7)
    await rig.reload(settle=30)

    assert rig.display.state["volume"] == 12


@pytest.mark.parametrize("action", ["volume_up", "media_play", "media_play_pause"])
async def test_a_step_or_a_key_still_raises(hass, line, action):
    await line("philips", power=False)

    with pytest.raises(HomeAssistantError, match="Turn on Lobby first"):
        await call(hass, f"media_player.{action}", PLAYER)


@pytest.mark.parametrize("link", [{}, {"lan": True}], ids=str)
async def test_there_is_nothing_to_stop_on_a_display_that_is_off(hass, line, link):
    rig = await line("samsung", **link)
    await call(hass, "media_player.turn_off", PLAYER)

    await call(hass, "media_player.media_stop", PLAYER)
    await call(hass, "media_player.media_pause", PLAYER)

    assert not rig.display.keys


async def test_play_pause_alternates_where_the_keys_are_separate(hass, line):
    rig = await line("philips")

    for action in (
        "play_pause",
        "play_pause",
        "play",
        "play_pause",
        "stop",
        "play_pause",
    ):
        await call(hass, f"media_player.media_{action}", PLAYER)

    assert [*rig.display.keys] == ["play", "pause", "play", "pause", "stop", "play"]


@pytest.mark.parametrize(("ids", "player"), [([1], PLAYER), ([1, 2], WALL)])
async def test_toggle_turns_on_from_unknown(hass, simulate, ids, player):
    rig = await simulate(ids=ids, power=False)
    await rig.add_entry(settle=0)
    assert state(hass, player) == "unknown"

    await call(hass, "media_player.toggle", player)
    await asyncio.sleep(30)
    assert all(rig.values("power"))

    await call(hass, "media_player.toggle", player)
    assert not any(rig.values("power"))


@pytest.mark.parametrize("series", DARKENED)
@pytest.mark.parametrize("muted", [False, True])
async def test_a_dark_display_is_muted_until_it_is_turned_on(
    hass, simulate, series, muted
):
    rig = await (await simulate(series, lan=True)).add_entry(off_mode="screen_off")
    await mute(hass, muted)

    for _ in range(2):
        await call(hass, "media_player.turn_off", PLAYER)
        await rig.reload()
    assert (state(hass), rig.display.state["mute"]) == ("off", True)

    await call(hass, "media_player.turn_on", PLAYER)
    assert rig.display.state["mute"] is muted


async def test_a_dark_wall_stays_muted_until_it_is_lit_by_any_means(hass, simulate):
    rig = await (await simulate(ids=[1, 2], mute=True)).add_entry(off_mode="screen_off")
    await call(hass, "media_player.turn_off", WALL)

    await mute(hass, False, WALL)
    await asyncio.sleep(30)
    assert rig.values("mute") == [True, True]

    rig.display.state["screen"] = True
    await asyncio.sleep(15)
    assert rig.values("mute") == [False, True]


async def test_a_display_that_refuses_to_mute_is_dark_all_the_same(hass, line, caplog):
    rig = await line("benq", lan=True)
    rig.display.faults.refuses = {"mute"}

    await call(hass, "media_player.turn_off", PLAYER)

    assert (state(hass), logged(caplog)) == (
        "off",
        ["Lobby is dark, but refused to mute"],
    )
