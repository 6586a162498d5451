"""Source, sound and keys."""

import asyncio

import pytest

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from ..rig import PLAYER, POLL, SERIES, call, history, now, slowness, state, two_sources

REMOTE = "remote.lobby_remote"


@pytest.mark.parametrize("series", SERIES)
async def test_commands_show_at_once_and_changes_within_a_poll(hass, line, series):
    rig = await line(series)
    first, second = two_sources(series)
    carelessly_typed = f" {second.lower().replace(' ', '')} "

    await call(hass, "media_player.volume_set", PLAYER, volume_level=0.57)
    await call(hass, "media_player.volume_up", PLAYER)
    await call(hass, "media_player.volume_mute", PLAYER, is_volume_muted=True)
    await call(hass, "media_player.select_source", PLAYER, source=carelessly_typed)

    shown = hass.states.get(PLAYER).attributes
    assert (shown["volume_level"], shown["is_volume_muted"]) == (0.58, True)
    assert shown["source"] == rig.display.state["source"] == second
    assert (rig.display.state["volume"], rig.display.state["mute"]) == (58, True)

    await asyncio.sleep(15)
    rig.display.state.update(volume=9, source=first)
    await asyncio.sleep(POLL + slowness(series))
    assert state(hass, PLAYER, "volume_level") == 0.09
    assert state(hass, PLAYER, "source") == first


async def test_steps_start_from_the_real_volume_and_stop_at_zero(hass, line):
    rig = await line(volume=50)
    rig.display.state["volume"] = 2

    await asyncio.gather(
        *(call(hass, "media_player.volume_down", PLAYER) for _ in range(3))
    )

    assert rig.display.state["volume"] == 0
    assert rig.writes[0] == "DD FF 00 07 C1 27 00 00 01 01 E1 BB CC"


async def test_a_slider_sends_only_the_newest_waiting_value(hass, line):
    rig = await line()

    await asyncio.gather(
        *(
            call(hass, "media_player.volume_set", PLAYER, volume_level=n / 100)
            for n in range(1, 51)
        )
    )

    assert len(rig.writes) <= 2
    assert rig.writes[-1] == "DD FF 00 07 C1 27 00 00 01 32 D2 BB CC"


async def test_sources_can_be_renamed_and_hidden(hass, simulate):
    rig = await simulate("hisense_bm")
    await rig.add_entry(
        source_names={"HDMI 1": "Apple TV"}, hidden_sources=["VGA", "HDMI 2"]
    )

    assert state(hass, PLAYER, "source") == "Apple TV"
    assert state(hass, PLAYER, "source_list") == ["Apple TV", "DisplayPort"]
    for said, selected in [
        ("vga", "VGA"),
        ("appletv", "HDMI 1"),
        ("HDMI 2", "HDMI 2"),
        ("HDMI 1", "HDMI 1"),
    ]:
        await call(hass, "media_player.select_source", PLAYER, source=said)
        assert rig.display.state["source"] == selected
    with pytest.raises(ServiceValidationError, match="Apple TV, DisplayPort"):
        await call(hass, "media_player.select_source", PLAYER, source="Roku")


async def test_sound_mode(hass, line):
    rig = await line()

    await call(hass, "media_player.select_sound_mode", PLAYER, sound_mode="Music")

    assert rig.writes == ["DD FF 00 07 C1 FF 00 03 01 01 3A BB CC"]
    assert state(hass, PLAYER, "sound_mode") == "music"


async def test_a_mute_key_is_pressed_only_to_change_the_state(hass, line):
    rig = await line("hisense_e")

    for muted in (False, True, True, False):
        await call(hass, "media_player.volume_mute", PLAYER, is_volume_muted=muted)
        assert rig.display.state["mute"] is muted

    assert [*rig.display.keys] == ["mute", "mute"]


async def test_playback_keys(hass, line):
    rig = await line("hisense_e")

    for action in ("media_play", "media_pause", "media_stop"):
        await call(hass, f"media_player.{action}", PLAYER)

    assert rig.writes == [
        "A6 01 00 00 00 05 01 B0 00 A4 B7",
        "A6 01 00 00 00 05 01 B0 00 A4 B7",
        "A6 01 00 00 00 05 01 B0 00 A6 B5",
    ]


async def test_a_command_to_a_display_in_standby_says_so(hass, line):
    rig = await line(power=False)

    with pytest.raises(HomeAssistantError, match="Turn on Lobby first"):
        await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")

    assert rig.writes == []


async def test_so_does_one_that_went_into_standby_since_the_last_poll(hass, simulate):
    rig = await (await simulate()).add_entry(options={"scan_interval": 3600})
    rig.display.state["power"] = False

    with pytest.raises(HomeAssistantError, match="Turn on Lobby first"):
        await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")

    assert state(hass) == "off"


async def test_a_refusal_is_an_error_and_changes_nothing(hass, line):
    rig = await line("benq", source="Android")
    rig.display.faults.refuses_picture_on_builtin = True
    seen = history(hass, "number.lobby_contrast")

    with pytest.raises(HomeAssistantError, match="Lobby refused"):
        await call(hass, "number.set_value", "number.lobby_contrast", value=70)

    rig.display.state["source"] = "HDMI 1"
    await call(hass, "number.set_value", "number.lobby_contrast", value=60)
    assert seen == ["50", "60"]


async def test_two_writers_to_one_group_both_land(hass, line):
    rig = await line("hisense_e")
    rig.display.state["overscan"] = True

    await asyncio.gather(
        call(hass, "number.set_value", "number.lobby_brightness", value=11),
        call(hass, "number.set_value", "number.lobby_contrast", value=22),
    )

    values = [rig.display.state[key] for key in ("brightness", "contrast", "overscan")]
    assert values == [11, 22, True]


async def test_keys_repeat_with_the_delay(hass, line):
    rig = await line()
    pressed_at = []
    rig.display.listeners.append(lambda *_: pressed_at.append(now()))

    await call(
        hass,
        "remote.send_command",
        REMOTE,
        command=["Down", " ok"],
        num_repeats=2,
        delay_secs=1,
    )

    assert [*rig.display.keys] == ["down", "ok", "down", "ok"]
    assert 3 <= pressed_at[-1] - pressed_at[0] < 3.5


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"command": ["up", "eject"]}, "menu, up, down, left, right, ok, back, source"),
        ({"command": "up", "num_repeats": 10**9}, "num_repeats"),
        ({"command": "up", "delay_secs": -1}, "delay"),
    ],
)
async def test_bad_keys_fail_before_any_is_sent(hass, line, data, message):
    rig = await line()

    with pytest.raises(ServiceValidationError, match=message):
        await call(hass, "remote.send_command", REMOTE, **data)

    assert rig.writes == []


async def test_a_mute_key_with_no_reply_leaves_mute_unknown(hass, simulate):
    rig = await (await simulate("hisense_e")).add_entry(options={"scan_interval": 3600})
    rig.display.faults.drop_replies = 1
    with pytest.raises(HomeAssistantError):
        await call(hass, "media_player.volume_mute", PLAYER, is_volume_muted=True)
    assert state(hass, PLAYER, "is_volume_muted") is None

    await call(hass, "media_player.volume_mute", PLAYER, is_volume_muted=False)

    assert rig.display.state["mute"] is state(hass, PLAYER, "is_volume_muted") is False
