"""Notices that a display's serial number has changed.

The serial number to expect is the one in the device registry. The device page goes on
showing what is connected, so after a change the expected one is kept in the issue, and
in the line's memory for the next start. The issue must not be a persistent one: Home
Assistant copies those whole into every diagnostics download.
"""

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, issue_registry as ir

from ..const import DOMAIN
from ..driver.display import Display
from ..driver.state import State
from ..driver.table import IDENTITY, MAC_ADDRESSES, PROTOCOL_VERSION, SERIAL_NUMBER
from ..messages.markdown import literal
from ..storage.memory import Memory

CHANGED = "serial_number_changed"
_EXPECTED = "expected_serial_number"
READ_AGAIN_EVERY = 60.0
"""How often it is read while it is wrong, since a swapped cable may be put back."""
_VERSIONS = ("firmware", "lan_firmware", "platform", PROTOCOL_VERSION)
"""A firmware update changes these, and then restarts the display."""


def _issue_id(subentry_id: str) -> str:
    return f"{subentry_id}_{SERIAL_NUMBER}"


def _device(
    hass: HomeAssistant, entry: ConfigEntry, subentry_id: str
) -> dr.DeviceEntry | None:
    identifier = (DOMAIN, subentry_id)
    return dr.async_get(hass).async_get_device_by_identifier(identifier, entry.entry_id)


@callback
def async_expected(
    hass: HomeAssistant, entry: ConfigEntry, subentry_id: str
) -> str | None:
    """Return the serial number of the unit that a subentry stands for."""
    issue = ir.async_get(hass).async_get_issue(DOMAIN, _issue_id(subentry_id))
    if issue and issue.data:
        return str(issue.data["expected"])
    device = _device(hass, entry, subentry_id)
    return device.serial_number if device else None


@callback
def async_expect_again(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Undo the changes on an unloaded line that is about to get its displays back."""
    for subentry_id in entry.subentries:
        if device := _device(hass, entry, subentry_id):
            expected = async_expected(hass, entry, subentry_id)
            dr.async_get(hass).async_update_device(device.id, serial_number=expected)
        ir.async_delete_issue(hass, DOMAIN, _issue_id(subentry_id))


@callback
def async_withdraw_for_removed_displays(hass: HomeAssistant) -> None:
    """Withdraw the issues about displays that are no longer set up."""
    entries = hass.config_entries.async_entries(DOMAIN)
    present = {_issue_id(key) for entry in entries for key in entry.subentries}
    for issue in list(ir.async_get(hass).issues.values()):
        ours = (issue.domain, issue.translation_key) == (DOMAIN, CHANGED)
        if ours and issue.issue_id not in present:
            ir.async_delete_issue(hass, DOMAIN, issue.issue_id)


class SerialNumberWatch:
    """Has the serial number and the firmware read whenever they may have changed."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        subentry: ConfigSubentry,
        display: Display,
        memory: Memory,
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._subentry = subentry
        self._display = display
        self._issue_id = _issue_id(subentry.subentry_id)
        self._memory = memory
        self._expected = self._remembered or async_expected(
            hass, entry, subentry.subentry_id
        )
        self._found: str | None = None
        self._awake = False
        self._read_at = 0.0
        device = _device(hass, entry, subentry.subentry_id)
        last_seen = device.serial_number if device else None
        if SERIAL_NUMBER not in display.settings:
            self._withdraw()
        elif last_seen not in (None, self._expected):
            self._raise(str(self._expected), str(last_seen))

    @property
    def _remembered(self) -> str | None:
        return self._memory.get(self._subentry.subentry_id).get(_EXPECTED)

    @callback
    def async_read_again(self) -> None:
        """Have the next poll read them before any other setting."""
        self._read_at = self._hass.loop.time()
        self._display.expire([SERIAL_NUMBER, *_VERSIONS])

    @callback
    def async_before_poll(self) -> None:
        """Keep asking a display that gave the wrong serial number."""
        due = self._hass.loop.time() >= self._read_at + READ_AGAIN_EVERY
        if due and self._found not in (None, self._expected):
            self.async_read_again()

    @callback
    def async_update(self, state: State) -> None:
        """Raise or withdraw the issue."""
        if state.awake and not self._awake:
            self.async_read_again()
        self._awake = state.awake
        found = state.values.get(SERIAL_NUMBER)
        if found in (None, self._found):
            return
        if self._found:
            self._display.expire({*IDENTITY, *MAC_ADDRESSES} - {SERIAL_NUMBER})
        self._found = found
        if self._expected in (None, found):
            self.async_accept()
        else:
            self._raise(str(self._expected), str(found))

    @callback
    def async_accept(self) -> None:
        """Expect the unit that is connected now."""
        self._expected = self._found
        self._withdraw()

    def _withdraw(self) -> None:
        if self._remembered:
            self._memory.async_update(self._subentry.subentry_id, {_EXPECTED: None})
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)

    def _raise(self, expected: str, found: str) -> None:
        self._memory.async_update(self._subentry.subentry_id, {_EXPECTED: expected})
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._issue_id,
            data={
                "entry_id": self._entry.entry_id,
                "subentry_id": self._subentry.subentry_id,
                "expected": expected,
                "found": found,
            },
            is_fixable=True,
            severity=ir.IssueSeverity.ERROR,
            translation_key=CHANGED,
            # A title is plain text, and a description is Markdown.
            translation_placeholders={
                "name": self._subentry.title,
                "display": literal(self._subentry.title),
                "expected": literal(expected),
                "found": literal(found),
            },
        )
