"""Decides which request a frame answers. It has no I/O and no clock."""

from collections.abc import Sequence
from enum import Enum, auto

from ..framing import Frame, Framing, Request


class Expect(Enum):
    """What ends the wait after a request."""

    REPLY = auto()
    """A frame with the request's ID and command."""
    ANY_FRAME = auto()
    """Whatever frame comes next, because the request was raw bytes."""
    NOTHING = auto()
    """The request gets no reply."""


class Match(Enum):
    """What a frame is."""

    REPLY = auto()
    """The reply to the request that is on the wire."""
    LATE = auto()
    """The reply to a request that has timed out. It may be out of date."""
    UNSOLICITED = auto()
    """A report that the display sent by itself."""
    DOUBTFUL = auto()
    """It looks unsolicited, but may be damaged."""


def match(
    framing: Framing,
    frame: Frame,
    pending: Request | None,
    expect: Expect,
    overdue: Sequence[Request],
) -> Match:
    """Classify a frame.

    `pending` is the request on the wire. `overdue` holds the requests to the frame's
    display that timed out lately.
    """
    late = answered_late(framing, frame, overdue)
    if pending and _is_reply(framing, frame, pending, expect, late):
        return Match.REPLY
    if late:
        return Match.LATE
    if frame.checksum_valid is None:
        # With no checksum, it could be an expected reply whose code was damaged.
        expected = overdue or (pending and pending.display_id == frame.display_id)
        return Match.DOUBTFUL if expected else Match.UNSOLICITED
    return Match.UNSOLICITED if frame.checksum_valid else Match.DOUBTFUL


def answered_late(
    framing: Framing, frame: Frame, overdue: Sequence[Request]
) -> Request | None:
    """Return the oldest request that timed out and that a frame could answer."""
    return next((old for old in overdue if framing.answers(old, frame)), None)


def _is_reply(
    framing: Framing,
    frame: Frame,
    pending: Request,
    expect: Expect,
    late: Request | None,
) -> bool:
    if expect is Expect.ANY_FRAME:
        return late is None
    if pending.unlisted and frame.code and late and late.code != pending.code:
        return False  # It may be another command's, and this one can't be asked again.
    return expect is Expect.REPLY and framing.answers(pending, frame)
