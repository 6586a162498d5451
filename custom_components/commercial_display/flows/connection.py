"""What the user says about a connection: its forms, and what to try from there."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import probatio

from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_MAC, CONF_NAME, CONF_PORT
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import (
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    SerialPortSelector,
    TextSelector,
)

from ..connection import adapters
from ..const import CONF_DISPLAY_ID, CONF_MAKE, CONF_SERIES
from ..driver import detect
from ..driver.line import LineSettings
from ..driver.series import SERIES
from ..driver.table import Series
from ..validation import typed
from .forms import ANY_ID, Submitted, dropdown, id_box, number_box

AUTO = "auto"
_MAKES = sorted({m for series in SERIES.values() for m in series.makes}, key=str.lower)


def schema(lan: bool, with_display: bool) -> probatio.Schema:
    """Return the form for a link, and for a new line its first display."""
    fields: dict[Any, Any] = (
        {
            probatio.Required(CONF_HOST): TextSelector(),
            probatio.Optional(CONF_PORT): number_box(1, typed.MAX_PORT),
        }
        if lan
        else {probatio.Required(CONF_DEVICE): SerialPortSelector()}
    )
    fields[probatio.Optional(CONF_MAKE)] = SelectSelector(
        SelectSelectorConfig(options=_MAKES, mode=SelectSelectorMode.DROPDOWN)
    )
    by_name = sorted(SERIES, key=lambda key: SERIES[key].name.lower())
    fields[probatio.Required(CONF_SERIES, default=AUTO)] = dropdown(
        [AUTO, *by_name], CONF_SERIES
    )
    if with_display:
        fields[probatio.Required(CONF_DISPLAY_ID, default=1)] = id_box(ANY_ID)
        fields[probatio.Required(CONF_NAME)] = TextSelector()
        if lan:
            fields[probatio.Optional(CONF_MAC)] = TextSelector()
    return probatio.Schema(fields)


def form_values(settings: LineSettings) -> dict[str, Any]:
    """Return what to fill a form in with for a line that exists."""
    values: dict[str, Any] = {CONF_SERIES: settings.series.id}
    if not settings.lan:
        return values | {CONF_DEVICE: settings.url}
    host, port = typed.host_and_port(settings.url)
    return values | {CONF_HOST: host, CONF_PORT: port}


@dataclass
class Connection:
    """A submitted form. The series is None until it is known."""

    lan: bool
    address: str
    """The host on a LAN link, and otherwise the device."""
    port: int | None
    series: Series | None
    display_ids: list[int]
    make: str | None = None
    """If it is given, no other make is looked for."""
    name: str = ""
    mac: str | None = None
    errors: dict[str, str] = field(default_factory=dict)

    def problem_with(self, series: Series) -> str | None:
        """Return why a series can't be on this connection."""
        if self.make not in (None, *series.makes):
            return "series_of_another_make"
        if series.max_id == 1 and self.display_ids != [1]:
            return "only_id_1"
        if any(number not in series.ids for number in self.display_ids):
            return "id_not_in_series"
        return (
            "port_needed" if self.lan and not (self.port or series.lan_port) else None
        )

    @property
    def problem(self) -> str | None:
        """Return why no series that the user has left open can be on it."""
        if self.series:
            return self.problem_with(self.series)
        of_make = [s for s in SERIES.values() if self.make in (None, *s.makes)]
        problems = [*map(self.problem_with, of_make)]
        return problems[0] if all(problems) else None

    def narrowed(self, found: detect.Found) -> detect.Found:
        """Keep the look-alikes that are of the make, unless the display says otherwise.

        A last one is certain, unless the make also has models that it would harm.
        """
        left = [series for series in found.candidates if self.make in series.makes]
        if found.certain or not left:
            return found
        settled = len(left) == 1 and not left[0].unsupported
        settings = replace(found.settings, series=left[0])
        return replace(found, settings=settings, candidates=left, certain=settled)

    def settings(self, series: Series) -> LineSettings:
        """Return the line, at the series' usual speed and port."""
        url = self.address
        if self.lan:
            url = f"socket://{url}:{self.port or series.lan_port}"
        return LineSettings(
            url, series, series.baudrates[0], self.lan, series.reply_timeout
        )

    def guesses(self) -> list[list[LineSettings]]:
        """Return what to try, port by port."""
        if self.series:
            return [[self.settings(self.series)]]
        highest = max(self.display_ids)
        if self.lan:
            return detect.lan_guesses(self.address, self.port, highest, self.make)
        return detect.serial_guesses(self.address, highest, self.make)

    def ports(self) -> list[str]:
        """Return the path or URL of each port that would be tried."""
        return [guesses[0].url for guesses in self.guesses()]


async def async_read(
    hass: HomeAssistant, lan: bool, user_input: Mapping[str, Any], ids: list[int]
) -> Connection:
    """Read a form. The IDs are those of the displays that the line has already."""
    form = Submitted(user_input)
    if lan:
        address, port = form.read(CONF_HOST, typed.host_and_port) or ("", None)
        port = port or form.number(CONF_PORT, typed.MAX_PORT)
    else:
        device = form.read(CONF_DEVICE, typed.device) or ""
        address = await hass.async_add_executor_job(adapters.lasting_path, device)
        port = None
    connection = Connection(
        lan=lan,
        address=address,
        port=port,
        series=SERIES.get(user_input[CONF_SERIES]),
        display_ids=ids or [form.display_id()],
        make=user_input.get(CONF_MAKE),
        mac=form.optional(CONF_MAC, typed.mac),
        errors=form.errors,
    )
    if CONF_NAME in user_input:
        connection.name = form.read(CONF_NAME, typed.name) or ""
    if problem := connection.problem:
        connection.errors["base"] = problem
    return connection
