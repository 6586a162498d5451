"""What the two screen commands really do.

Both are sent in turn, and after each the owner says whether the screen is lit. That
works whichever way round they are, and whether the screen starts lit or dark.

A *code* here is True for the command that the table calls on, and False for off. It
goes out as the table has it, whatever the display's settings swap or rule out.
"""

import asyncio
from collections.abc import Callable
from functools import partial

from ..display import Display
from ..errors import DisplayError, NoReplyError, RefusedError
from ..table import SCREEN
from .others import OtherCommands
from .readings import read_if_possible, require_reply
from .results import UNSAFE_SCREEN, Results, ScreenResult

TIME_TO_SHOW = 1.0
"""How long a display is given to report a screen that has changed."""


class ScreenCheck:
    """Tries the screen commands, and can light the screen again at any point."""

    def __init__(
        self, display: Display, results: Results, times_powered: Callable[[], int]
    ) -> None:
        self.possible = SCREEN in display.settings
        self.changed = False
        """The screen may be dark because of the check."""
        self.left_lit = False
        """It was found dark, and not darkened again."""
        self._display = display
        self._results = results
        self._row = display.series.settings.get(SCREEN)
        swapped = SCREEN in display.preferences.swapped
        self._lighting_code = not (swapped and self._row and self._row.swappable)
        self._found_dark: list[str] = []
        self._lit_after: dict[bool, bool] = {}
        """What the owner saw after each code."""
        self._last_code = True
        self._last_reading: bool | None = None
        self._acknowledged = False
        self._misreports = False
        self._others = OtherCommands(lambda: self._times_switched() + times_powered())
        self._since_found = OtherCommands(
            lambda: self._times_switched() + times_powered()
        )
        self._switches = OtherCommands(self._times_switched)
        self._turn_offs = OtherCommands(partial(display.times_asked, powers=False))

    def _times_switched(self) -> int:
        """Count the uses of the screen's switches. The codes sent here are not."""
        return sum(
            map(self._display.times_asked, {SCREEN, *self._display.series.lights})
        )

    async def is_dark(self) -> bool:
        """Tell whether anything that a picture needs is switched off."""
        return bool(await self._dark_keys())

    async def remember_dark(self) -> None:
        """Note what is switched off, before the check lights it."""
        if self._since_found.came or not (self.changed or self._found_dark):
            self._found_dark = await self._dark_keys()
            self._since_found.watch()

    async def _dark_keys(self) -> list[str]:
        display = self._display
        for key in display.series.lights:
            await read_if_possible(display, key)
        values = display.state.values
        return [key for key in display.series.lights if values.get(key) is False]

    async def darken(self) -> None:
        """Send the command that should darken the screen."""
        await require_reply(self._display)
        self._lit_after.clear()
        for others in (self._others, self._switches, self._turn_offs):
            others.watch()
        self.changed = True
        await self._send(not self._lighting_code)

    async def send_the_other(self) -> None:
        """Send the command that should light it again."""
        await self._send(not self._last_code)

    def note(self, lit: bool) -> None:
        """Take the owner's word for the screen after the last command."""
        self._others.require_none()
        code = self._last_code
        self._lit_after[code] = lit
        self._misreports |= self._last_reading is (not lit)
        self._assume(lit)
        assert self._row is not None
        if (not code) not in self._lit_after:
            if self._row.swappable:
                self._lighting_code = code == lit
            return
        if self._lit_after[True] != self._lit_after[False]:
            self._lighting_code = self._lit_after[True]
            corrected = (
                ScreenResult.REVERSED
                if self._row.swappable
                else ScreenResult.UNCORRECTABLE
            )
            result = ScreenResult.NORMAL if self._lighting_code else corrected
        else:
            result = ScreenResult.IGNORED if lit else ScreenResult.UNRELIABLE
        self._results.screen = result
        self.changed = not lit

    async def light(self) -> None:
        """Light the screen, if the check may have darkened it and nobody else has."""
        if not self.changed:
            return
        display = self._display
        if self._turn_offs.came and display.state.on is False:
            if not display.off_means_dark:
                display.keep_for_later(SCREEN, True)
        elif not self._switches.came:
            await self._show(lit=True)
            if self._is_guess():
                raise DisplayError("stayed_dark")
        self.changed = False

    def _is_guess(self) -> bool:
        """Tell whether neither the owner nor the display has told the codes apart."""
        swappable = self._row is not None and self._row.swappable
        untold = not self._lit_after and self._last_reading is None
        return swappable and self._acknowledged and untold

    async def put_back(self) -> None:
        """Darken again what was dark, unless it might not come back."""
        if self._since_found.came:
            return
        unsafe = self._results.screen in UNSAFE_SCREEN
        for key in reversed(self._found_dark):
            if key != SCREEN:
                await self._display.run(partial(self._display.write, key, False))
            elif unsafe or self._misreports:
                self.left_lit = True
            else:
                await self._show(lit=False)
                if self._display.off_means_dark:
                    await self._display.run_in_any_state(self._display.mute_while_off)

    async def _show(self, lit: bool) -> None:
        """Send the likelier code, and the other if the display reports no success.

        The other is tried only while the owner has not settled which is which. If it
        does no better, the likelier one is sent last.
        """
        assert self._row is not None
        code = self._lighting_code == lit
        settled = len(set(self._lit_after.values())) == 2
        in_doubt = self._row.swappable and not settled
        for each in (code, not code, code) if in_doubt else (code,):
            acknowledged = await self._send(each)
            if self._last_reading is None or self._misreports:
                # A unit that never acknowledges a screen command has not changed.
                worked = acknowledged or not self._acknowledged
            else:
                worked = self._last_reading == lit
            if worked:
                self._assume(lit)
                return
        raise DisplayError("stayed_dark" if lit else "stayed_lit")

    async def _send(self, code: bool) -> bool:
        """Send a code, read the screen, and tell whether the code was acknowledged."""
        assert self._row is not None
        display = self._display
        command, data = str(self._row.write), self._row.value.encode(code)

        async def send() -> None:
            await display.wait_until_settled()
            await display.send(command, data)

        acknowledged = True
        try:
            # In any state, since a unit may say "standby" while its screen is dark.
            await display.run_in_any_state(send)
        except NoReplyError, RefusedError:
            await require_reply(display)
            acknowledged = False
        self._acknowledged |= acknowledged
        self._last_code = code
        await asyncio.sleep(TIME_TO_SHOW)
        self._last_reading = await read_if_possible(display, SCREEN)
        return acknowledged

    def _assume(self, lit: bool) -> None:
        if self._last_reading is None:
            self._display.keep(SCREEN, lit, assumed=True)
