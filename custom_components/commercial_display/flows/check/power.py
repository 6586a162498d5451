"""The steps that try off and on, and offer the way of turning off that is safe."""

from functools import partial

from homeassistant.config_entries import SubentryFlowResult

from ...const import CONF_OFF_MODE, OFF_SCREEN, OFF_STANDBY
from ...driver.check import WORKING_SCREEN
from ...storage.findings import stored_results
from ..forms import Input
from .base import BaseSteps


class PowerSteps(BaseSteps):
    """Tries standby only where there is some way to wake the display."""

    async def async_step_check_power(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Say what trying standby does, and warn to have the remote at hand."""
        coordinator = self._coordinator
        display, lan = coordinator.display, coordinator.line_settings.lan
        can_wake = display.mac or display.series.stays_connected or coordinator.wakers
        if lan and not can_wake:
            return await self.async_step_check_no_mac()
        return self._menu("check_power", "check_standby", "check_finish")

    async def async_step_check_no_mac(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Say why standby is not tried."""
        return self._menu("check_no_mac", "check_finish")

    async def async_step_check_standby(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Turn the display off and on."""

        async def then() -> SubentryFlowResult:
            if self._task.result():
                return await self.async_step_check_came_up()
            return await self.async_step_check_stayed_off()

        off_and_on = partial(self._check.off_and_on, self.async_update_progress)
        return await self._work("check_off_and_on", off_and_on, then)

    async def async_step_check_came_up(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask whether the picture came back by itself."""
        return self._menu(
            "check_came_up",
            "check_woke",
            "check_did_not_wake",
            "check_finish",
            seconds=str(self._check.power.start_time),
        )

    async def async_step_check_stayed_off(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Ask the owner to turn the display on with its remote control."""
        return self._menu("check_stayed_off", "check_did_not_wake")

    async def async_step_check_woke(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Take the answer that it woke, and offer standby."""
        self._open_check.power.note(woke=True)
        self._save()
        if not self._check.display.off_means_dark:
            return await self.async_step_check_finish()
        return await self.async_step_check_offer_standby()

    async def async_step_check_did_not_wake(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Take the answer that it didn't, and offer the dark screen if that works."""
        self._open_check.power.note(woke=False)
        self._save()
        screen = stored_results(self._coordinator.subentry.data).screen
        if screen in WORKING_SCREEN:
            return await self.async_step_check_offer_screen_off()
        return await self.async_step_check_no_safe_off()

    async def async_step_check_offer_standby(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Offer standby to a display whose off only darkens it."""
        return self._menu("check_offer_standby", "check_use_standby", "check_finish")

    async def async_step_check_offer_screen_off(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Offer the dark screen in place of standby."""
        return self._menu(
            "check_offer_screen_off", "check_use_screen_off", "check_finish"
        )

    async def async_step_check_no_safe_off(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Say what to do when no way of turning off has proved safe."""
        return self._menu("check_no_safe_off", "check_finish")

    async def async_step_check_use_standby(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Let off mean standby."""
        self._save({CONF_OFF_MODE: OFF_STANDBY})
        return await self.async_step_check_finish()

    async def async_step_check_use_screen_off(
        self, user_input: Input = None
    ) -> SubentryFlowResult:
        """Let off mean a dark screen."""
        self._save({CONF_OFF_MODE: OFF_SCREEN})
        return await self.async_step_check_finish()
