"""Settings that are one of several."""

from homeassistant.components.select import SelectEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .driver.values import Choice
from .entity.display import SettingEntity, async_add_for_each_display
from .entity.wall import WallSetting, async_add_wall_settings
from .hub import DisplayConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: DisplayConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_for_each_display(
        entry, async_add_entities, Platform.SELECT, DisplaySelect
    )
    async_add_wall_settings(hass, entry, async_add_entities, WallSelect)


class DisplaySelect(SettingEntity, SelectEntity):
    """A choice from the table."""

    kind = Platform.SELECT

    @property
    def options(self) -> list[str]:
        # A display can report a mode that no command selects.
        choice = self.setting.value
        assert isinstance(choice, Choice)
        options = [*choice.options]
        return options if self.current in (None, *options) else [*options, self.current]

    @property
    def current_option(self) -> str | None:
        option: str | None = self.current
        return option

    async def async_select_option(self, option: str) -> None:
        await self._async_set(self.key, option)


class WallSelect(WallSetting, SelectEntity):
    """A choice for all the displays on a line."""

    kind = Platform.SELECT

    @property
    def options(self) -> list[str]:
        """Offer what every unit can take."""
        first, *rest = (
            row.value.options for row in self.settings if isinstance(row.value, Choice)
        )
        return [name for name in first if all(name in options for options in rest)]

    @property
    def current_option(self) -> str | None:
        option: str | None = self.current
        return option

    async def async_select_option(self, option: str) -> None:
        await self._async_set(self.key, option)
