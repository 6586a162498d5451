"""The menu settings that decide whether a Philips wakes over its network port.

They are only ever read, since a change could leave a display with no way to be woken.
A model has some of them, and each answer below overrules those before it.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..table import Question, Series, Setting
from ..values import Toggle, numbered
from . import sicp

_POWER_SAVE = Setting(
    "power_save_mode", numbered("mode_1 mode_2 mode_3 mode_4", start=4), read="D3"
)
_APM = Setting("apm", numbered("off on mode_1 mode_2"), read="D1")
_ECO = Setting("eco_standby", numbered("low_power normal"), read="63")
_WAKE_ON_LAN = Setting("wake_on_lan", Toggle(), read="9C")
ROWS = (_POWER_SAVE, _APM, _ECO, _WAKE_ON_LAN)


def _by_power_save(series: Series, mode: str | None) -> Series:
    if mode in ("mode_3", "mode_4"):
        return replace(series, stays_connected=True)
    return replace(series, wake_advice="set_power_save") if mode else series


def _by_apm(series: Series, mode: str | None) -> Series:
    """Mode 1 takes only Wake-on-LAN, and mode 2 only TCP. Off leaves it to the rest."""
    if mode == "mode_2":
        return replace(series, stays_connected=True)
    is_all_it_has = not (series.stays_connected or series.wake_advice)
    if mode == "mode_1" or (mode == "off" and is_all_it_has):
        return replace(series, stays_connected=False, wake_advice="set_apm")
    return series


def _by_eco(series: Series, mode: str | None) -> Series:
    """It can stop power-on over TCP. The guide names no value, so go by the label."""
    if mode == "low_power" and series.stays_connected:
        return replace(series, stays_connected=False, wake_advice="set_eco_mode")
    return series


def _by_wake_on_lan(series: Series, enabled: bool | None) -> Series:
    if enabled is False:
        return replace(series, lan_standby=False, wake_advice="enable_wake_on_lan")
    return series


def _by_power_on_mode(series: Series, mode: str | None) -> Series:
    """A display that a power cut leaves in standby can't be woken over the network."""
    if mode in ("standby", "last"):
        return replace(series, standby_advice="set_power_on_mode")
    return series


def _question(row: Setting, fit: Callable[[Series, Any], Series]) -> Question:
    return Question.about_waking(row.key, str(row.read), row.value, fit)


QUESTIONS = (
    _question(_POWER_SAVE, _by_power_save),
    _question(_APM, _by_apm),
    _question(_ECO, _by_eco),
    _question(_WAKE_ON_LAN, _by_wake_on_lan),
    _question(sicp.POWER_ON_MODE, _by_power_on_mode),
)
