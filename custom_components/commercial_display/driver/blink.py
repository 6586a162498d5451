"""Blinks a display's screen, so that a person can tell which display it is.

The blink is one queued command, so a caller that is cancelled can't stop it half-way.
It is an interlude: nothing that the display says meanwhile becomes its state, and
closing the display waits for it. Its commands go straight to the display, so that they
neither mute it nor count as turning it off.

A *code* here is True for the command that should light a screen, and False for the
one that should darken it. Some units have the two reversed.
"""

import asyncio
from contextlib import suppress

from .display import Display
from .errors import DisplayError, NoReplyError, RefusedError
from .table import POWER, SCREEN

BLINKS = 3
PHASE = 1.0
"""How long the screen stays dark or lit, and the pause between two readings of it."""
READINGS = 5
"""A screen that still reads wrong after this many has the other code tried."""
PUT_BACK_WITHIN = 20.0
"""How long putting the screen back is tried while the display is out of reach."""


def blink(display: Display, codes_confirmed: bool) -> asyncio.Future[None]:
    """Queue a blink. `codes_confirmed` says that the owner has seen each code work."""

    async def run() -> None:
        await display.settle(SCREEN)
        known = display.preferences
        if SCREEN not in display.settings or known.screen_ignored:
            raise DisplayError("did_not_blink")
        if known.never_darken:
            raise DisplayError("blink_unsafe")
        await display.wait_until_settled()
        with display.interlude():
            await _Blink(display).run(codes_confirmed)

    return display.run(run, "blink")


class _Blink:
    """One blink of one display."""

    def __init__(self, display: Display) -> None:
        self._display = display
        self._commands_before = display.commands_given
        self._keys = [SCREEN]
        """The switches that blink. On a dark display, all those that are off."""
        self._was_lit = True
        self._readable = False
        self._acknowledged = False

    async def run(self, codes_confirmed: bool) -> None:
        await self._look()
        may_be_reversed = self._display.settings[SCREEN].swappable
        if may_be_reversed and not (self._readable or codes_confirmed):
            # Either code could be the one that leaves it dark.
            raise DisplayError("blink_unsafe")
        try:
            blinked = await self._alternate()
        except NoReplyError, RefusedError:
            blinked = False
        finally:
            await self._put_back()
        if not blinked:
            raise DisplayError("did_not_blink")

    async def _look(self) -> None:
        """Find out how the screen is. What can't be read is as it was last set."""
        display = self._display
        keys = [key for key in display.series.lights if key in display.settings]
        read = dict.fromkeys(keys)
        for key in filter(display.can_read, keys):
            with suppress(NoReplyError, RefusedError):
                read[key] = await self._read(key)
        if read[SCREEN] is None:
            await self._require_reply()
        answers = {key: lit for key, lit in read.items() if lit is not None}
        known = {**display.state.values, **answers}
        if dark := [key for key in keys if known.get(key) is False]:
            self._keys, self._was_lit = dark, False
        self._readable = all(key in answers for key in self._keys)

    async def _alternate(self) -> bool:
        """Blink, apart from the last change. Return False if it plainly didn't."""
        display, changed = self._display, False
        for phase in range(2 * BLINKS - 1):
            if display.closing or display.commands_given != self._commands_before:
                return True
            await self._send(self._was_lit if phase % 2 else not self._was_lit)
            await asyncio.sleep(PHASE)
            changed = changed or not (self._readable and await self._reads_as_before())
        return changed

    async def _put_back(self) -> None:
        """Leave the screen as it was, or else have it lit as soon as it can be."""
        try:
            await self._try_each_code()
        except DisplayError as err:
            if self._was_lit:
                self._display.keep_for_later(SCREEN, True)
            if self._acknowledged:
                raise DisplayError("blink_not_undone") from err
            raise

    async def _try_each_code(self) -> None:
        """Try the usual code, and the other one if the display says that it is wrong.

        If neither helps, the usual one has been sent last.
        """
        usual = self._was_lit
        deadline = asyncio.get_running_loop().time() + PUT_BACK_WITHIN
        for code in (usual, not usual, usual):
            if await self._try_until(deadline, code):
                return
        raise DisplayError("not_applied")

    async def _try_until(self, deadline: float, code: bool) -> bool:
        while True:
            try:
                return await self._try(code)
            except DisplayError as err:
                too_late = asyncio.get_running_loop().time() > deadline
                lacks_command = isinstance(err, RefusedError) and not self._acknowledged
                if too_late or lacks_command or self._display.closing:
                    raise
            await asyncio.sleep(PHASE)

    async def _try(self, code: bool) -> bool:
        """Send a code, and tell whether the screen is then as it was.

        That takes two readings in a row, since one may still show the code before.
        """
        if not self._readable:
            await self._send(code)
            return True
        with suppress(NoReplyError, RefusedError):
            await self._send(code)
        in_a_row = 0
        for _ in range(READINGS):
            await asyncio.sleep(PHASE)
            in_a_row = in_a_row + 1 if await self._reads_as_before() else 0
            if in_a_row == 2:
                break
        return in_a_row > 0

    async def _reads_as_before(self) -> bool:
        """A refusal counts as a change, since some units refuse while they are dark."""
        with suppress(RefusedError):
            return {await self._read(key) for key in self._keys} == {self._was_lit}
        return False

    async def _read(self, key: str) -> object:
        row = self._display.settings[key]
        return row.decode(await self._display.ask(str(row.read)))

    async def _require_reply(self) -> None:
        """Raise for a display that is silent, and not just short of a query."""
        await self._display.ask(str(self._display.settings[POWER].read))

    async def _send(self, code: bool) -> None:
        for key in self._keys:
            row = self._display.settings[key]
            await self._display.send(str(row.write), row.value.encode(code))
            self._acknowledged = True
