"""One-off commands."""

from homeassistant.components.button import ButtonDeviceClass, ButtonEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .const import KEY_IDENTIFY, KEY_SYNC_CLOCK
from .coordinator import DisplayCoordinator
from .driver import operations
from .driver.blink import blink
from .driver.check import WORKING_SCREEN
from .driver.table import SCREEN
from .entity.display import DisplayEntity, async_add_for_each_display
from .hub import DisplayConfigEntry
from .messages.errors import translated
from .storage.findings import stored_results

PARALLEL_UPDATES = 0

DEVICE_CLASSES = {"reboot": ButtonDeviceClass.RESTART}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(entry, async_add_entities, Platform.BUTTON, _create)


def _create(coordinator: DisplayCoordinator, key: str) -> DisplayEntity:
    return (Identify if key == KEY_IDENTIFY else DisplayButton)(coordinator, key)


class Identify(DisplayEntity, ButtonEntity):
    """Blinks the screen, and leaves it as it was."""

    kind = Platform.BUTTON
    _attr_device_class = ButtonDeviceClass.IDENTIFY

    async def async_press(self) -> None:
        display = self.coordinator.display
        checked = stored_results(self.coordinator.subentry.data).screen
        confirmed = checked in WORKING_SCREEN or SCREEN in display.preferences.swapped
        with translated(self.coordinator.name):
            await blink(display, confirmed)


class DisplayButton(DisplayEntity, ButtonEntity):
    """A button from the table, or the one that sets the clock."""

    kind = Platform.BUTTON

    @property
    def device_class(self) -> ButtonDeviceClass | None:
        return DEVICE_CLASSES.get(self.key)

    async def async_press(self) -> None:
        display = self.coordinator.display
        with translated(self.coordinator.name):
            await display.run(
                operations.sync_clock(display, dt_util.now)
                if self.key == KEY_SYNC_CLOCK
                else operations.press_button(display, self.key)
            )
