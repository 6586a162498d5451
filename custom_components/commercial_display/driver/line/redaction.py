"""Picks the bytes of a frame that must stay out of logs and diagnostics.

A framing may write data in any form, such as hex text, so data is never looked for in
a frame. All is hidden from where the data can start.
"""

from dataclasses import replace
from functools import lru_cache
from os.path import commonprefix

from ..framing import Frame, Framing, Request
from ..table import POWER, PRIVATE, Series
from .logs import NOTHING
from .matching import Expect
from .peer import LATE_REPLY_WINDOW
from .request_queue import Exchange

_EVERYTHING = slice(0, None)
_ANY_ID = 1
_OVERDUE_WINDOW = 60.0
"""How long a private reply that has not come is watched for. A bridge may stall."""
_VERDICTS_KEPT = 16
"""Enough for the replies of one display's poll, which are mostly the same each time."""
_STAND_INS = (b"0", b"z")
"""Two bytes that differ from the first character on: as text, in hex and in decimal."""


def _data_onward(framing: Framing, request: Request, size: int) -> slice:
    """Return the part of a frame that changes with the data added to a request."""
    frames = [
        framing.encode(replace(request, data=request.data + byte * size))
        for byte in _STAND_INS
    ]
    return slice(len(commonprefix(frames)), None)  # noqa: RUF071


class Redactor:
    """Knows which frames of a series hold an address or a serial number."""

    def __init__(self, series: Series) -> None:
        self._framing = series.framing
        self._private = [
            series.request(_ANY_ID, query, query=True)
            for queries in series.reads(PRIVATE)
            for query in queries.split(",")
        ]
        self._private += filter(None, [*map(series.fallback, self._private)])
        if static_ip := series.commands.get("set_static_ip"):
            self._private.append(series.request(_ANY_ID, static_ip))
        self._private_codes = {request.code for request in self._private}
        self._could_be_private_reply = lru_cache(_VERDICTS_KEPT)(self._fits_private)
        power = series.request(_ANY_ID, str(series.settings[POWER].write))
        self._raw_data = _data_onward(self._framing, power, 1)
        """Of raw bytes, only as many are shown as come before a frame's data."""
        self._private_reply_until = 0.0
        """Until then, any bytes that can't be identified may be a private reply."""

    def in_request(self, exchange: Exchange, now: float) -> slice:
        """Return the part of a request to hide, and watch for a private reply."""
        request, raw = exchange.request, exchange.expect is Expect.ANY_FRAME
        if not (raw or self._is_private(request)):
            return NOTHING
        self._watch_until(now + exchange.timeout + LATE_REPLY_WINDOW)
        if raw:
            return self._raw_data
        if request.query or not request.data:
            return NOTHING
        without_data = replace(request, data=b"")
        return _data_onward(self._framing, without_data, len(request.data))

    def in_frame(self, frame: Frame, answered: Request | None, now: float) -> slice:
        """Return the part of a received frame to hide, given the request it answers."""
        if not frame.data:
            return NOTHING
        if answered:
            private = self._is_private(answered)
        else:
            private = now < self._private_reply_until
        if private or self._could_be_private_reply(frame):
            return slice(self._framing.reply_header_size, None)
        return NOTHING

    def in_unframed_bytes(self, unanswered: Request, now: float) -> slice:
        """Return the part to hide of the bytes that came in place of a reply."""
        if self._is_private(unanswered):
            self._watch_until(now + _OVERDUE_WINDOW)
        return _EVERYTHING if now < self._private_reply_until else NOTHING

    def _watch_until(self, moment: float) -> None:
        self._private_reply_until = max(self._private_reply_until, moment)

    def _is_private(self, request: Request) -> bool:
        """Tell whether a request or its reply may hold something private."""
        if request.unlisted or request.code not in self._private_codes:
            return request.unlisted
        return any(
            request.code == known.code and request.data.startswith(known.data)
            for known in self._private
        )

    def _fits_private(self, frame: Frame) -> bool:
        """Replies can look alike, so a late one may have passed for another's."""
        frame = replace(frame, display_id=_ANY_ID)
        return any(self._framing.answers(known, frame) for known in self._private)
