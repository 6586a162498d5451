"""The dialog for a line's timing."""

import probatio

from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.const import CONF_SCAN_INTERVAL

from ..const import (
    CONF_COMMAND_GAP,
    CONF_REPLY_TIMEOUT,
    CONF_START_DELAY,
    DEFAULT_SCAN_INTERVAL,
)
from ..storage.entries import line_settings
from .forms import Input, number_box

SCHEMA = probatio.Schema(
    {
        probatio.Optional(CONF_SCAN_INTERVAL): number_box(1, 3600, unit="s"),
        probatio.Optional(CONF_REPLY_TIMEOUT): number_box(0.2, 10, 0.1, "s"),
        probatio.Optional(CONF_COMMAND_GAP): number_box(0, 2000, unit="ms"),
    }
)
WALL_SCHEMA = SCHEMA.extend(
    {probatio.Optional(CONF_START_DELAY): number_box(0, 30, 0.1, "s")}
)


class TimingFlow(OptionsFlow):
    """Every field may be left blank for its default."""

    async def async_step_init(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for the timing."""
        if user_input is not None:
            return self.async_create_entry(data=user_input)
        has_wall = len(self.config_entry.subentries) > 1
        defaults = {
            CONF_SCAN_INTERVAL: DEFAULT_SCAN_INTERVAL,
            CONF_REPLY_TIMEOUT: line_settings(self.config_entry.data, {}).timeout,
        }
        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(
                WALL_SCHEMA if has_wall else SCHEMA,
                {**defaults, **self.config_entry.options},
            ),
        )
