"""Notices what only the user can fix, and raises a repair issue for it.

`port` watches a line's port, `serial_number` notices another unit, `series` another
kind of display, and `waking` a menu setting that keeps a display from waking. The
dialogs that fix the issues are in `repairs.py`, where Home Assistant looks for them.
"""

from .port import Problems
from .serial_number import SerialNumberWatch, async_withdraw_for_removed_displays
from .series import async_update_series_issue, async_withdraw_series_issue
from .waking import async_update_waking_issue

__all__ = [
    "Problems",
    "SerialNumberWatch",
    "async_update_series_issue",
    "async_update_waking_issue",
    "async_withdraw_for_removed_displays",
    "async_withdraw_series_issue",
]
