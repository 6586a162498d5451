"""Web pages on a Samsung, playlists on a Philips, and scenes that bring them back."""

import asyncio
import json
import logging

import pytest

from custom_components.commercial_display.diagnostics import (
    async_get_config_entry_diagnostics,
)
from homeassistant.components.media_player import BrowseError, MediaPlayerEntityFeature
from homeassistant.setup import async_setup_component
from tests.actions.errors import failure, refusal
from tests.rig import PLAYER, POLL, WALL, call, spaced, state

PLAY = "media_player.play_media"
PAGE, OTHER_PAGE = "http://a.b", "https://c.d/?token=XQ7755ZK"
SET_PAGE = "AA C7 01 0B 82 68 74 74 70 3A 2F 2F 61 2E 62 9E"
CHOOSE_LAUNCHER = "AA C7 01 02 81 01 4C"
LAUNCHER, HDMI_1, HDMI_2 = "AA 14 01 01 63 79", "AA 14 01 01 21 37", "AA 14 01 01 23 39"
ON_LAUNCHER = {"source": "URL Launcher", "play_via": "url_launcher"}
MEDIA_1 = "09 01 00 AC 16 01 01 00 B2"


def media(content_id, kind=None):
    kind = kind or ("url" if "://" in content_id else "playlist")
    return {"media_content_type": kind, "media_content_id": content_id}


def play(hass, content_id, player=PLAYER):
    return call(hass, PLAY, player, **media(content_id))


def showing(hass, player=PLAYER):
    return state(hass, player, "source"), state(hass, player, "media_content_id")


async def snapshot(hass, player=PLAYER):
    for component in ("homeassistant", "scene"):
        assert await async_setup_component(hass, component, {})
    await call(hass, "scene.create", scene_id="before", snapshot_entities=[player])


async def restore(hass, rig):
    """Return the frames of the scene that change the source or the content."""
    rig.display.writes.clear()
    await call(hass, "scene.turn_on", "scene.before")
    return [f for f in rig.writes if f[:5] in ("AA 14", "AA C7") or f[9:11] == "AC"]


@pytest.mark.parametrize(
    ("before", "frames"),
    [
        ({}, [SET_PAGE, CHOOSE_LAUNCHER, LAUNCHER]),
        ({"play_via": "url_launcher", "launcher_url": PAGE}, [LAUNCHER]),
        ({"source": "MagicInfo"}, [HDMI_1, SET_PAGE, CHOOSE_LAUNCHER, LAUNCHER]),
        (ON_LAUNCHER | {"launcher_url": OTHER_PAGE}, [HDMI_1, SET_PAGE, LAUNCHER]),
    ],
)
async def test_a_page_shows_from_any_source_and_is_sent_once(
    hass, simulate, before, frames
):
    rig = await simulate("samsung", **before)
    faults = rig.display.faults
    faults.launcher_keeps_page = faults.launcher_needs_play_via = True
    faults.deaf_after_source = 1.5
    await rig.add_entry()

    await play(hass, PAGE)
    assert showing(hass) == ("URL Launcher", PAGE)
    await play(hass, PAGE)

    assert (rig.writes, rig.display.state["page"]) == (frames, PAGE)


async def test_the_longest_page_waits_for_a_slow_start(hass, simulate):
    rig = await simulate("samsung", power=False, baudrate=9600, source="MagicInfo")
    rig.display.faults.refuses_after_boot = 12
    await rig.add_entry()
    page = "http://a.b/".ljust(200, "x")

    assert "Turn on" in await failure(hass, PLAY, **media(page))
    await call(hass, "media_player.turn_on", PLAYER)
    await play(hass, page)

    assert rig.display.state["page"] == page


async def test_a_page_that_fails_leaves_the_source_as_it_was(hass, simulate):
    rig = await simulate("samsung", source="MagicInfo")
    rig.display.faults.missing_sources = {"HDMI 1"}
    rig.display.faults.refuses = {"launcher_url"}
    await rig.add_entry()

    assert "refused" in await failure(hass, PLAY, **media(PAGE))
    assert HDMI_2 in rig.writes
    assert rig.display.state["source"] == "MagicInfo"

    rig.display.faults.missing_sources |= {"HDMI 2", "DisplayPort", "DVI"}
    assert "external input" in await failure(hass, PLAY, **media(PAGE))


@pytest.mark.parametrize(
    ("series", "cases"),
    [
        (
            "samsung",
            [
                (media(OTHER_PAGE.ljust(201, "x")), "up to 200 characters"),
                (media(OTHER_PAGE + "é"), "ASCII"),
                (media(OTHER_PAGE + "\r\nx"), "ASCII"),
                (media("", "url"), "whole web address"),
                (media("/local/XQ7755ZK", "url"), "whole web address"),
                (media(OTHER_PAGE, "music"), "only this media type: url"),
                (media("3"), "only this media type: url"),
                (media("media-source://tts/XQ7755ZK"), "media library"),
                (media(OTHER_PAGE) | {"announce": True}, "announcements"),
                (media(OTHER_PAGE) | {"enqueue": "add"}, "no queue"),
            ],
        ),
        (
            "philips",
            [
                (media(OTHER_PAGE), "only this media type: playlist"),
                *(
                    (media(each, "playlist"), "no such playlist")
                    for each in ("0", "8", "", "/3", "hdmi/3", "pdf/", OTHER_PAGE)
                ),
            ],
        ),
    ],
)
async def test_what_cannot_be_shown_is_refused_without_being_quoted(
    line, series, cases
):
    rig = await line(series, ids=[1, 2])

    for data, words in cases:
        for player in ("media_player.wall_1", WALL):
            message = await refusal(rig, PLAY, player, **data)
            assert words in message
            assert "XQ7755ZK" not in message


async def test_an_address_is_in_no_log_report_file_or_history(
    hass, hass_storage, simulate, caplog
):
    caplog.set_level(logging.DEBUG, "custom_components.commercial_display")
    rig = await simulate("samsung", lan=True)
    rig.bus.faults.echo = True
    await rig.add_entry()
    rig.display.faults.late_replies = 2

    await play(hass, OTHER_PAGE)
    rig.display.faults.corrupt_rate = 0.3
    await asyncio.sleep(70)

    report = await async_get_config_entry_diagnostics(hass, rig.entry)
    text = json.dumps([report, hass_storage], default=str) + "".join(
        r.getMessage() for r in caplog.records if r.name.startswith("custom_")
    )
    assert "sent AA C7 01 1C ** **" in text
    assert "Q7755Z" not in text
    assert spaced(b"7755") not in text
    unrecorded = hass.states.get(PLAYER).state_info["unrecorded_attributes"]
    assert "media_content_id" in unrecorded
    assert state(hass, attribute="media_title") == "Web page"


async def test_an_address_that_comes_very_late_is_hidden_too(hass, line):
    rig = await line("samsung")
    rig.bus.script[bytes.fromhex("AA C7 01 01 82 4B")] = None
    await failure(hass, PLAY, **media(PAGE))
    await asyncio.sleep(15)

    half_a_reply = bytes.fromhex("AA FF 01 20 41 C7 82") + PAGE.encode()
    rig.bus.script[bytes.fromhex("AA 11 01 00 12")] = half_a_reply
    await asyncio.sleep(POLL)

    text = json.dumps(await async_get_config_entry_diagnostics(hass, rig.entry))
    assert "timeout ** ** **" in text
    assert spaced(b"a.b") not in text


async def test_a_scene_brings_back_a_page(hass, line):
    rig = await line("samsung", **ON_LAUNCHER, launcher_url=PAGE)
    await snapshot(hass)
    assert await restore(hass, rig) == []

    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    assert showing(hass) == ("HDMI 2", None)
    assert await restore(hass, rig) == [LAUNCHER]

    await play(hass, OTHER_PAGE)
    assert await restore(hass, rig) == [HDMI_1, SET_PAGE, LAUNCHER]
    assert rig.display.state["page"] == PAGE


async def test_playlists_start_and_are_not_started_over(hass, line):
    rig = await line("philips")

    for name in ("1", "media/1", "Browser/3", "pdf/usb", "pdf/none"):
        await play(hass, name)

    assert showing(hass) == ("PDF", "pdf/none")
    assert state(hass, attribute="media_title") == "No playlist"
    assert rig.writes == [
        MEDIA_1,
        "09 01 00 AC 10 03 01 00 B6",
        "09 01 00 AC 17 08 01 00 BA",
        "09 01 00 AC 17 00 01 00 B2",
    ]


async def test_a_playlist_that_does_not_start_is_an_error(hass, line):
    rig = await line("philips", source="Media Player", playlist=2)
    rig.bus.script[bytes.fromhex(MEDIA_1)] = bytes.fromhex("06 01 01 00 06 00")

    assert "did not start that playlist" in await failure(hass, PLAY, **media("1"))
    assert showing(hass) == ("Media", "2")


async def test_a_source_whose_last_playlist_is_refused_is_still_selected(hass, line):
    rig = await line("philips", source="Media Player", playlist=1)
    await call(hass, "media_player.select_source", PLAYER, source="HDMI 2")
    rig.bus.script[bytes.fromhex(MEDIA_1)] = bytes.fromhex("06 01 01 00 18 1E")

    await call(hass, "media_player.select_source", PLAYER, source="Media")

    assert showing(hass) == ("Media", "none")


@pytest.mark.parametrize(("ids", "player"), [([1], PLAYER), ([1, 2], WALL)])
async def test_a_scene_brings_back_a_playlist_in_one_step(hass, line, ids, player):
    rig = await line("philips", ids=ids, source="Media Player", playlist=1)
    await snapshot(hass, player)
    assert await restore(hass, rig) == []

    await call(hass, "media_player.select_source", player, source="HDMI 2")
    await rig.reload()
    assert await restore(hass, rig) == [MEDIA_1]

    await play(hass, "4", player)
    assert rig.values("playlist") == [4] * len(ids)
    assert await restore(hass, rig) == [MEDIA_1]
    assert showing(hass, player) == ("Media", "1")


async def test_a_wall_shows_a_page_on_all_and_names_one_that_cannot(hass, simulate):
    rig = await simulate("samsung", ids=[1, 2, 3])
    rig.displays[2].faults.flip = True
    await rig.add_entry()

    assert "Wall 3 refused" in await failure(hass, PLAY, WALL, **media(PAGE))

    assert rig.values("page") == [PAGE, PAGE, None]
    assert showing(hass, WALL) == (None, None)


async def test_a_philips_from_before_playlists_has_none(hass, simulate):
    rig = await simulate("philips", ids=[1, 2], source="Media Player")
    rig.displays[0].state["protocol_version"] = "V1.88"
    await rig.add_entry()
    old = "media_player.wall_1"

    assert "Wall 1 cannot start" in await failure(hass, PLAY, WALL, **media("3"))
    await asyncio.sleep(POLL)

    assert (rig.values("playlist"), showing(hass, old)) == ([0, 3], ("Media", None))
    features = state(hass, old, "supported_features")
    assert not features & MediaPlayerEntityFeature.PLAY_MEDIA


@pytest.mark.parametrize(("ids", "player"), [([1], PLAYER), ([1, 2], WALL)])
async def test_the_media_browser_offers_the_fitted_players(hass, simulate, ids, player):
    fitted = ["HDMI 1", "Media Player", "PDF"]
    rig = await simulate("philips", ids=ids, fitted_sources=fitted)
    await rig.add_entry(source_names={"PDF": "Menus"})
    await rig.reload()

    async def browse(**folder):
        action = "media_player.browse_media"
        return (await call(hass, action, player, response=True, **folder))[player]

    root = await browse()
    folder = await browse(**media(root.children[1].media_content_id, "playlists"))

    assert [root.title, *(each.title for each in root.children)] == [
        *("Playlists", "Media", "Menus")
    ]
    assert [(each.title, each.media_content_id) for each in folder.children] == [
        *((f"Playlist {number}", f"pdf/{number}") for number in range(1, 8)),
        ("USB autoplay", "pdf/usb"),
    ]
    with pytest.raises(BrowseError, match="no such folder"):
        await browse(**media("hdmi", "playlists"))
