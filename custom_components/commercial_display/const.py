"""Names that are stored, or shared between modules."""

from typing import Final

DOMAIN: Final = "commercial_display"

# Entry data, beside `device`
CONF_LINK: Final = "link"
CONF_MAKE: Final = "make"
CONF_SERIES: Final = "series"
CONF_BAUDRATE: Final = "baudrate"
LINK_SERIAL: Final = "serial"
LINK_LAN: Final = "lan"

# Entry options, beside `scan_interval`
CONF_REPLY_TIMEOUT: Final = "reply_timeout"  # seconds
CONF_COMMAND_GAP: Final = "command_gap"  # milliseconds
CONF_START_DELAY: Final = "start_delay"  # seconds
DEFAULT_SCAN_INTERVAL: Final = 5

# Subentry data, beside `mac` and `broadcast_address`
SUBENTRY_DISPLAY: Final = "display"
CONF_DISPLAY_ID: Final = "display_id"
CONF_OFF_MODE: Final = "off_mode"
CONF_SOURCE_NAMES: Final = "source_names"
CONF_HIDDEN_SOURCES: Final = "hidden_sources"
CONF_NAMED_AS_ON_UNIT: Final = "named_as_on_unit"
CONF_OWN_SOURCES: Final = "own_sources"
CONF_MAX_VOLUME: Final = "max_volume"
CONF_VOLUME_STEP: Final = "volume_step"
CONF_SWAPPED: Final = "swapped"
CONF_CHECK: Final = "check"
OFF_STANDBY: Final = "standby"
OFF_SCREEN: Final = "screen_off"

# Entity keys that are not in the series tables
KEY_DISPLAY: Final = "display"
KEY_WALL: Final = "wall"
KEY_REMOTE: Final = "remote"
KEY_RESPONDING: Final = "responding"
KEY_SYNC_CLOCK: Final = "sync_clock"
KEY_IDENTIFY: Final = "identify"
