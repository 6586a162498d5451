"""Changes a setting, and makes sure that it changed."""

from collections.abc import Awaitable, Callable
from contextlib import suppress

from ..errors import DisplayError, NoReplyError, RefusedError
from ..line import Priority
from ..table import Setting
from .channel import TRIES, Channel, with_retries
from .power import WarmUp
from .readings import Readings

type Check = Callable[[], Awaitable[bool]]


class Writer:
    """Repeats a setter only when the value can't be read or reads wrong."""

    def __init__(self, channel: Channel, readings: Readings, warm_up: WarmUp) -> None:
        self._channel = channel
        self._readings = readings
        self._warm_up = warm_up

    async def reads_as(
        self, setting: Setting, value: object, priority: Priority
    ) -> bool:
        """Ask for a setting, and tell whether it has a value."""
        await self._readings.read(str(setting.read), priority)
        return bool(self._readings.values.get(setting.key) == value)

    async def is_needless(
        self, key: str, value: object, superseded: Callable[[], bool]
    ) -> bool:
        """Tell whether the display has a value already, or a newer one is waiting."""
        setting = self._readings.settings[key]
        if self._readings.can_read(setting) and not superseded():
            with suppress(NoReplyError, RefusedError):
                if await self.reads_as(setting, value, Priority.STATUS):
                    return True
        return superseded()

    async def change(self, key: str, value: object, patient: bool) -> None:
        """Set a value and keep it. `patient` repeats it while the display warms up."""
        setting = self._readings.settings[key]
        readable = self._readings.can_read(setting)
        write = self.write_until_taken if patient else self.write
        await write(setting, value)
        self._readings.keep(key, value, assumed=not readable)

    async def write_until_taken(self, setting: Setting, value: object) -> None:
        """Set a value, and on a display that is warming up read it back too."""
        values = self._readings.values
        before = values.get(setting.key)

        async def attempt() -> None:
            in_doubt = self._warm_up.unproven and self._readings.can_read(setting)
            if await self.write(setting, value) and in_doubt:
                with suppress(NoReplyError, RefusedError):
                    await self._readings.read(str(setting.read), Priority.COMMAND)
                    if values.get(setting.key) not in (value, None):
                        raise DisplayError("not_applied")
                    # A screen may light long before the rest is ready.
                    lights = self._channel.series.lights
                    if values.get(setting.key) != before and setting.key not in lights:
                        self._warm_up.note_obeyed()

        await self._warm_up.repeat_until_proven(attempt)

    async def write(
        self, setting: Setting, value: object, check: Check | None = None
    ) -> bool:
        """Set a value. Return whether it was acknowledged, and not just read back."""
        data = await self._payload(setting, value)
        readable = self._readings.can_read(setting)
        failure: DisplayError = NoReplyError()
        misses = 0
        while misses < TRIES:
            in_doubt = readable and (setting.read_back or self._channel.ack_in_doubt)
            try:
                await self._send(setting, value, data)
                if not in_doubt:
                    return True
                failure = DisplayError("not_applied")
            except RefusedError as err:
                if not in_doubt:
                    raise
                failure = err
            except NoReplyError as err:
                failure = err
            misses += 1
            if not readable:
                continue
            try:
                with suppress(RefusedError):
                    if await (check or self._check(setting, value))():
                        return False
            except NoReplyError:
                misses += 1
        raise failure

    async def _send(self, setting: Setting, value: object, data: bytes) -> None:
        """Send the data, and after each refusal the value's next spare code.

        A display that is warming up refuses all of them, and would then take whichever
        came first when it was ready.
        """
        spares = [] if self._warm_up.unproven else setting.value.spare_payloads(value)
        *earlier, last = data, *spares
        for payload in earlier:
            with suppress(RefusedError):
                return await self._channel.send(str(setting.write), payload)
        return await self._channel.send(str(setting.write), last)

    def _check(self, setting: Setting, value: object) -> Check:
        return lambda: self.reads_as(setting, value, Priority.COMMAND)

    async def _payload(self, setting: Setting, value: object) -> bytes:
        """Return the data to send, reading the rest of a group first."""
        field = setting.value.encode(value)
        if (group := setting.group) is None:
            return field
        query = str(setting.read)
        reply = await with_retries(lambda: self._readings.read(query, Priority.COMMAND))
        # A setter of fixed size may need bytes that only an earlier reply had.
        known = reply if group.longest else self._readings.replies[query]
        return setting.merge(field, known, self._channel.line.settings.lan)
