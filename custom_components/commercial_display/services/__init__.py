"""Registers the actions.

Fields are read by `typed`, not by the schema, so that every error is translated.
"""

from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from typing import Any

import probatio

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service

from ..const import DOMAIN
from ..messages.errors import translated
from . import admin, picture, schedules


@dataclass(frozen=True)
class Action:
    """An action's handler and fields."""

    handler: Callable[[ServiceCall], Coroutine[Any, Any, ServiceResponse]]
    required: str = ""
    optional: str = ""
    response: SupportsResponse = SupportsResponse.NONE
    has_target: bool = True
    admin_only: bool = False

    @property
    def schema(self) -> probatio.Schema:
        """Return a schema that checks only which fields are there."""
        fields: dict[Any, Any] = {**cv.TARGET_SERVICE_FIELDS} if self.has_target else {}
        fields |= {probatio.Required(key): object for key in self.required.split()}
        fields |= {probatio.Optional(key): object for key in self.optional.split()}
        return probatio.Schema(fields)

    async def run(self, call: ServiceCall) -> ServiceResponse:
        """Handle a call."""
        with translated():
            return await self.handler(call)


ACTIONS = {
    "set_schedule": Action(
        schedules.set_schedule,
        optional="slot on_time off_time weekdays source volume playlist once enabled",
    ),
    "clear_schedule": Action(schedules.clear_schedule, optional="slot"),
    "get_schedule": Action(
        schedules.get_schedule, optional="slot", response=SupportsResponse.ONLY
    ),
    "set_ambient_curve": Action(picture.set_ambient_curve, "lux", "level"),
    "get_ambient_curve": Action(
        picture.get_ambient_curve, optional="level", response=SupportsResponse.ONLY
    ),
    "set_wall_position": Action(
        picture.set_wall_position, "rows columns position", "zero_bezel"
    ),
    "arrange_wall": Action(
        picture.arrange_wall, "rows columns displays", "zero_bezel", has_target=False
    ),
    "set_static_ip": Action(
        admin.set_static_ip,
        "ip_address subnet_mask gateway",
        "dns confirm",
        admin_only=True,
    ),
    "factory_reset": Action(admin.factory_reset, optional="confirm", admin_only=True),
    "send_command": Action(
        admin.send_command,
        "command",
        "data confirm",
        response=SupportsResponse.OPTIONAL,
        admin_only=True,
    ),
    "send_raw": Action(
        admin.send_raw, "data", response=SupportsResponse.OPTIONAL, admin_only=True
    ),
}


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register every action."""
    for name, action in ACTIONS.items():
        registration = (DOMAIN, name, action.run, action.schema, action.response)
        if action.admin_only:
            async_register_admin_service(hass, *registration)
        else:
            hass.services.async_register(*registration)
