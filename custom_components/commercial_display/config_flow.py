"""The dialog that adds a line, or moves one to another port."""

import asyncio
from collections.abc import Sequence
from contextlib import AbstractAsyncContextManager, nullcontext
from dataclasses import replace

import probatio

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigEntryState,
    ConfigFlowResult,
    ConfigSubentryFlow,
)
from homeassistant.const import CONF_DEVICE
from homeassistant.core import callback
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.selector import SelectSelector, SelectSelectorConfig
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from .connection import esphome, sharing
from .connection.addresses import async_follow_mac
from .const import (
    CONF_BAUDRATE,
    CONF_DISPLAY_ID,
    CONF_SERIES,
    DOMAIN,
    LINK_LAN,
    LINK_SERIAL,
    SUBENTRY_DISPLAY,
)
from .driver import detect
from .driver.errors import PortError
from .driver.line import AS_IN_STANDBY, LineSettings
from .driver.series import SERIES
from .driver.table import Series
from .flows import connection, progress
from .flows.displays import DisplayFlow
from .flows.forms import Input, dropdown
from .flows.many import STEP_MANY, ManySteps
from .flows.options import TimingFlow
from .flows.words import async_describe_off
from .messages.markdown import literal
from .storage.entries import async_move_entry, entry_data, first_display, line_settings

BAUDRATES = ["2400", "4800", "9600", "19200", "38400", "57600", "115200"]


class LineFlow(ManySteps, domain=DOMAIN):
    """Link, connection, then detection or a test. It sends only queries."""

    VERSION = 1

    _entry: ConfigEntry | None = None
    """The line that is being reconfigured."""
    _typed: Input = None
    _connection: connection.Connection
    _settings: LineSettings
    _detection: asyncio.Task[detect.Found | None]
    _found: detect.Found | None = None
    _unreached = False
    """The host took no connection, so a test would tell nothing new."""

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> TimingFlow:
        return TimingFlow()

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_DISPLAY: DisplayFlow}

    async def async_step_user(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which link the display is on."""
        many = [] if self._entry else [STEP_MANY]
        return self.async_show_menu(
            step_id="user", menu_options=[LINK_SERIAL, LINK_LAN, *many]
        )

    async def async_step_dhcp(
        self, discovery_info: DhcpServiceInfo
    ) -> ConfigFlowResult:
        """Follow a display to its new address. Only known displays are reported."""
        mac = format_mac(discovery_info.macaddress)
        await self.async_set_unique_id(mac, raise_on_progress=False)
        async_follow_mac(self.hass, mac, discovery_info.ip)
        return self.async_abort(reason="already_configured")

    async def async_step_reconfigure(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask the same about a line that exists."""
        self._entry = self._get_reconfigure_entry()
        self._typed = connection.form_values(line_settings(self._entry.data, {}))
        return await self.async_step_user()

    async def async_step_serial(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for a serial port or a bridge."""
        return await self._async_connect(False, user_input)

    async def async_step_lan(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the display's own address."""
        return await self._async_connect(True, user_input)

    async def async_step_back(self, user_input: Input = None) -> ConfigFlowResult:
        """Show the connection's form again."""
        return self._form(self._connection.lan, {})

    def _form(
        self, lan: bool, errors: dict[str, str], details: dict[str, str] | None = None
    ) -> ConfigFlowResult:
        schema = connection.schema(lan, with_display=self._entry is None)
        return self.async_show_form(
            step_id=LINK_LAN if lan else LINK_SERIAL,
            data_schema=self.add_suggested_values_to_schema(schema, self._typed),
            errors=errors,
            description_placeholders=details,
        )

    async def _async_connect(self, lan: bool, user_input: Input) -> ConfigFlowResult:
        if user_input is None:
            return self._form(lan, {})
        self._typed, self._found, self._unreached = user_input, None, False
        subentries = self._entry.subentries.values() if self._entry else ()
        ids = sorted(subentry.data[CONF_DISPLAY_ID] for subentry in subentries)
        self._connection = await connection.async_read(self.hass, lan, user_input, ids)
        if self._connection.errors:
            return self._form(lan, self._connection.errors)
        if await self._async_is_taken():
            return self.async_abort(reason="already_configured")
        if await sharing.async_used_by_others(self.hass, self._connection.ports()):
            return await self._async_wont_open(PortError("port_busy"))
        if series := self._connection.series:
            return await self._async_use(series)
        self._detection = progress.async_start(self.hass, self._detect)
        return await self.async_step_detect()

    async def _async_is_taken(self) -> bool:
        others = [e for e in self._async_current_entries() if e is not self._entry]
        in_use = [entry.data[CONF_DEVICE] for entry in others]
        return await sharing.async_any_same(self.hass, self._connection.ports(), in_use)

    def _borrow_port(self) -> AbstractAsyncContextManager[None]:
        """A port takes one user at a time, and the loaded line may be holding it."""
        if self._entry and self._entry.state is ConfigEntryState.LOADED:
            lent: AbstractAsyncContextManager[None] = (
                self._entry.runtime_data.line.lend_port()
            )
            return lent
        return nullcontext()

    async def _detect(self) -> detect.Found | None:
        guesses, ids = self._connection.guesses(), self._connection.display_ids
        async with self._borrow_port():
            # The form suggests ID 1, so that may only mean that the display is new.
            as_new = self._entry is None and ids == [1]
            return await detect.detect(
                guesses, ids[0], self.async_update_progress, factory_ids=as_new
            )

    async def async_step_detect(self, user_input: Input = None) -> ConfigFlowResult:
        """Show progress while the display is looked for."""
        if self._detection.done():
            return self.async_show_progress_done(next_step_id="detected")
        return self.async_show_progress(
            step_id="detect", progress_action="detect", progress_task=self._detection
        )

    async def async_step_detected(self, user_input: Input = None) -> ConfigFlowResult:
        """Finish, or ask for what detection could not tell."""
        try:
            self._found = self._detection.result()
        except PortError as err:
            return await self._async_wont_open(err)
        if self._found is None:
            return await self.async_step_not_found()
        self._found = self._connection.narrowed(self._found)
        if not self._found.candidates:
            return self.async_abort(
                reason="unsupported_model",
                description_placeholders={"model": literal(str(self._found.model))},
            )
        if not self._found.certain:
            return await self.async_step_which_series()
        return await self._async_take(self._found, self._found.settings.series)

    async def _async_take(
        self, found: detect.Found, series: Series
    ) -> ConfigFlowResult:
        self._settings = detect.with_series(found.settings, series)
        if self._entry is None:
            self._connection.display_ids = [found.display_id]
        elif not {*self._connection.display_ids} <= {*series.ids}:
            return self._form(self._connection.lan, {"base": "id_not_in_series"})
        return await self.async_step_finish()

    async def _async_wont_open(self, err: PortError) -> ConfigFlowResult:
        lan = self._connection.lan
        if lan and err.key in AS_IN_STANDBY:
            self._unreached = True
            return await self.async_step_not_reached()
        if esphome.async_is_deleted(self.hass, self._connection.address):
            err = PortError(esphome.DEVICE_DELETED)
        field = "base" if lan else CONF_DEVICE
        return self._form(lan, {field: err.key}, err.placeholders)

    async def async_step_not_found(self, user_input: Input = None) -> ConfigFlowResult:
        """Say that the port opened and nothing answered."""
        return self.async_show_menu(
            step_id="not_found", menu_options=["back", "series"]
        )

    async def async_step_not_reached(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Say that the host took no connection, as a display in standby may not."""
        onward = "finish" if self._connection.series else "series"
        return self.async_show_menu(
            step_id="not_reached", menu_options=["back", onward]
        )

    def _series_form(
        self, step_id: str, options: Sequence[Series], sort: bool = False
    ) -> ConfigFlowResult:
        field = dropdown((series.id for series in options), CONF_SERIES, sort)
        schema = probatio.Schema({probatio.Required(CONF_SERIES): field})
        # Otherwise the browser picks the first, and one click would accept a guess.
        blank = self.add_suggested_values_to_schema(schema, {CONF_SERIES: ""})
        return self.async_show_form(step_id=step_id, data_schema=blank)

    async def async_step_which_series(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask which of several series that answer alike it is."""
        assert self._found is not None
        if user_input is None:
            return self._series_form("which_series", self._found.candidates)
        return await self._async_take(self._found, SERIES[user_input[CONF_SERIES]])

    async def async_step_series(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the series of a display that was not found."""
        options = [s for s in SERIES.values() if not self._connection.problem_with(s)]
        if user_input is None:
            return self._series_form("series", options, sort=True)
        self._typed = {**(self._typed or {}), **user_input}
        return await self._async_use(SERIES[user_input[CONF_SERIES]])

    async def _async_use(self, series: Series) -> ConfigFlowResult:
        self._connection.series = series
        self._settings = self._connection.settings(series)
        if self._entry:
            old = line_settings(self._entry.data, self._entry.options)
            self._settings = replace(self._settings, timeout=old.timeout)
            if old.series.id == series.id:
                self._settings = replace(self._settings, baudrate=old.baudrate)
        if self._unreached:
            return await self.async_step_finish()
        if self._connection.lan:
            return await self.async_step_test()
        return await self.async_step_baudrate()

    async def async_step_baudrate(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the speed, with the series' usual one filled in."""
        if user_input is not None:
            speed = int(user_input[CONF_BAUDRATE])
            self._settings = replace(self._settings, baudrate=speed)
            return await self.async_step_test()
        key = probatio.Required(CONF_BAUDRATE, default=str(self._settings.baudrate))
        return self.async_show_form(
            step_id="baudrate",
            data_schema=probatio.Schema(
                {key: SelectSelector(SelectSelectorConfig(options=BAUDRATES))}
            ),
            description_placeholders={"series": self._settings.series.name},
        )

    async def async_step_test(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask the display whether it is on."""
        try:
            async with self._borrow_port(), detect.opened(self._settings) as line:
                answered = await detect.answers(line, self._connection.display_ids[0])
        except PortError as err:
            return await self._async_wont_open(err)
        if answered:
            return await self.async_step_finish()
        return await self.async_step_no_answer()

    async def async_step_no_answer(self, user_input: Input = None) -> ConfigFlowResult:
        """Show what to check on this series, and offer to go on anyway."""
        suffix = "" if self._connection.lan else f"_{self._settings.series.id}"
        return self.async_show_menu(
            step_id=f"no_answer{suffix}", menu_options=["test", "back", "finish"]
        )

    async def async_step_finish(self, user_input: Input = None) -> ConfigFlowResult:
        """Store the line, and say what off will do on a new display."""
        if await self._async_is_taken():
            return self.async_abort(reason="already_configured")
        if self._entry:
            async_move_entry(self.hass, self._entry, self._settings)
            return self.async_abort(reason="reconfigure_successful")
        (display_id,), mac = self._connection.display_ids, self._connection.mac
        async with detect.opened(self._settings) as line:
            effect = await detect.preview_off(line, display_id, mac)
        off = await async_describe_off(self.hass, effect)
        # Another dialog may have taken the port meanwhile.
        if await self._async_is_taken():
            return self.async_abort(reason="already_configured")
        return self.async_create_entry(
            title=self._connection.name,
            data=entry_data(self._settings),
            subentries=[first_display(self._connection.name, display_id, mac)],
            description_placeholders={"off": off},
        )


# Each series' checklist is a step of its own, since text is looked up by step.
for _series_id in SERIES:
    setattr(
        LineFlow, f"async_step_no_answer_{_series_id}", LineFlow.async_step_no_answer
    )
