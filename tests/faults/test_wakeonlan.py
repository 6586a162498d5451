"""Home Assistant's versions come with different versions of the wakeonlan library."""

import asyncio

import wakeonlan

from tests.rig import PLAYER, call

MAC = "02:00:00:00:00:01"


async def test_version_4_is_not_asked_for_what_it_deprecates(
    hass, simulate, monkeypatch
):
    send = wakeonlan.send_magic_packet

    def wake(mac, *, host, port):
        send(mac, ip_address=host, port=port)

    monkeypatch.setattr(wakeonlan, "wake", wake, raising=False)
    monkeypatch.delattr(wakeonlan, "send_magic_packet")
    rig = await (await simulate(lan=True, power=False, mac=MAC)).add_entry(mac=MAC)

    await call(hass, "media_player.turn_on", PLAYER)
    await asyncio.sleep(60)

    assert rig.display.state["power"]
