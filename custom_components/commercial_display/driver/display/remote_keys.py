"""Presses the keys of a display's remote control."""

from functools import partial

from ..errors import DisplayError, NoReplyError
from ..table import KEYS, MUTE, PROTOCOL_VERSION, Keys
from .channel import Channel
from .power import WarmUp
from .readings import Readings
from .unit import Unit

PLAY_PAUSE = "play_pause"
_PLAYS = {"play": True, "pause": False, "stop": False}


class RemoteKeys:
    """Also follows what the keys have done, since no query tells."""

    def __init__(
        self, channel: Channel, readings: Readings, warm_up: WarmUp, unit: Unit
    ) -> None:
        self._channel = channel
        self._readings = readings
        self._warm_up = warm_up
        self._unit = unit
        self._playing = False

    async def press(self, key: str) -> None:
        """Send one key, once. Where play and pause are two, `PLAY_PAUSE` alternates."""
        await self._unit.settle(KEYS)
        channel, keys = self._channel, self._channel.series.keys
        if keys is None:
            raise DisplayError("not_on_this_model")
        self._require(keys)
        if key == PLAY_PAUSE and key not in keys.names.options:
            key = "pause" if self._playing else "play"
        data = keys.names.encode(key)
        toggles_mute = key == MUTE and MUTE not in self._readings.settings
        muted = self._readings.values.get(MUTE, False)
        try:
            if keys.answered:
                send = partial(channel.send, keys.write, data, once=True)
                await self._warm_up.repeat_if_refused(send)
            else:
                await channel.tell(keys.write, data)
        except NoReplyError:
            if toggles_mute:
                self._readings.keep(MUTE, None, assumed=True)
            raise
        if toggles_mute and muted is not None:
            self._readings.keep(MUTE, not muted, assumed=True)
        self._playing = _PLAYS.get(key, self._playing)

    def _require(self, keys: Keys) -> None:
        """Raise if the key command means something else on this display's firmware."""
        if keys.since and not keys.exist_in(self._unit.answers.get(PROTOCOL_VERSION)):
            major, minor = keys.since
            raise DisplayError("keys_need_version", version=f"{major}.{minor:02}")
