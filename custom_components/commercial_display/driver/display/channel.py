"""Requests to one display ID, repeated until the reply can be believed."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

from ..errors import BusyError, NoReplyError, PortError, RefusedError
from ..framing import Frame, Request
from ..line import Line, Priority
from ..table import Series
from .forms import Forms

TRIES = 3
"""One or two lost replies must change nothing."""
JUNK_PAUSE = 0.3
"""A bridge that reboots interrupts the line for longer than this."""
BUSY_PAUSE = 0.5
"""The pause between two tries while a display is busy."""


async def with_retries[T](attempt: Callable[[], Awaitable[T]]) -> T:
    """Do something that is safe to repeat, and again if its reply is lost."""
    for _ in range(TRIES - 1):
        with suppress(NoReplyError):
            return await attempt()
    return await attempt()


class Channel:
    """Sends commands from the table to one display."""

    def __init__(
        self, line: Line, display_id: int, on_reply: Callable[[], None] = lambda: None
    ) -> None:
        self.line = line
        self.series = line.series
        self.display_id = display_id
        self.name = f"Display {display_id}"
        self._on_reply = on_reply
        self._last_replies: dict[str, bytes] = {}
        self._times_opened = line.times_opened
        self._forms = Forms()
        self._closed = False

    def configure(self, name: str, series: Series) -> None:
        """Take the name that the log calls the display by, and the unit's own table."""
        self.series = series
        self.name = name

    def close(self) -> None:
        """Fail every further request, so that a poll that is under way ends."""
        self._closed = True

    @property
    def ack_in_doubt(self) -> bool:
        """Tell whether an acknowledgement might be a late one for something else."""
        framing = self.line.framing
        ambiguous = framing.anonymous or not framing.names_command
        return ambiguous and self.line.has_overdue_reply(self.display_id)

    @property
    def unanswered_at(self) -> float:
        """Return when the latest request that got no reply was sent."""
        return self.line.peer(self.display_id).unanswered_at

    async def is_heard_from(self, since: float) -> bool:
        """Tell whether any frame has come from the display since some time.

        If none has, this first listens until the latest request has had its timeout.
        """
        peer, loop = self.line.peer(self.display_id), asyncio.get_running_loop()
        if peer.heard_at <= since:
            deadline = self.unanswered_at + self.line.settings.timeout
            await asyncio.sleep(deadline - loop.time())
        return peer.heard_at > since

    async def ask(
        self,
        query: str,
        priority: Priority,
        *,
        brief: bool = False,
        timeout: float | None = None,
    ) -> bytes:
        """Return the data in the reply to a query. `brief` is as in `Line.ask`."""
        if "," in query:
            one = partial(self.ask, priority=priority, brief=brief, timeout=timeout)
            return b"\r".join([await one(each) for each in query.split(",")])
        request = self.series.request(self.display_id, query, query=True)
        ask = partial(
            self._forms.exchange,
            request,
            self.series.fallback(request),
            lambda each: self._until_credible(query, each, priority, brief, timeout),
        )
        frame = await self._until_its_own(request, ask)
        if frame.refused:
            raise self.refusal(frame)
        return frame.data

    async def send(
        self,
        command: str,
        data: bytes = b"",
        *,
        once: bool = False,
        brief: bool = False,
        fallback: str | None = None,
    ) -> None:
        """Send a command and wait for its acknowledgement.

        Unless it must go only once, a damaged acknowledgement is checked by repeating.
        `fallback` is its second form, if the table's `fallbacks` can't give that.
        """

        def send(request: Request) -> Awaitable[Frame]:
            if once or not self.line.framing.anonymous:
                return self._exchange(request, Priority.COMMAND, brief, None, once)
            return self._until_credible("", request, Priority.COMMAND, brief, None)

        request = self.series.request(self.display_id, command, data)
        other = self.series.fallback(request)
        if fallback:
            other = self.series.request(self.display_id, fallback)
        frame = await self._forms.exchange(request, other, send)
        if once and frame.refused and frame.checksum_valid is False:
            raise NoReplyError  # It may be a damaged acknowledgement.
        if frame.refused:
            raise self.refusal(frame)

    async def tell(self, command: str, data: bytes = b"") -> None:
        """Send a command that the display never acknowledges."""
        await self.line.tell(self.series.request(self.display_id, command, data))

    def refusal(self, frame: Frame) -> RefusedError:
        """Return the error for a frame that refuses a request."""
        if frame.busy:
            return BusyError()
        return RefusedError(self.line.framing.refusal_reason(frame))

    async def wait_while_busy(self, until: float | None = None) -> None:
        """Wait until a display that may be busy answers, or until that time is up."""
        if until is None:
            until = self.line.peer(self.display_id).busy_until
        while asyncio.get_running_loop().time() < until:
            with suppress(NoReplyError):
                query = self._power_query
                if not (await self._ask_line(query, Priority.COMMAND, True)).refused:
                    return
            await asyncio.sleep(BUSY_PAUSE)

    @property
    def _power_query(self) -> Request:
        return self.series.power_query(self.display_id)

    async def _until_its_own(
        self, request: Request, ask: Callable[[], Awaitable[Frame]]
    ) -> Frame:
        """Ask until a reply can't be the late one to some other request.

        Each of those is answered at most once. So a reply is this query's own once it
        has come more often in a row than there are overdue requests that it would fit.
        """
        frame, times, framing = await ask(), 1, self.line.framing
        now = asyncio.get_running_loop().time()
        overdue = self.line.peer(self.display_id).overdue(now)
        others = [old for old in overdue if old != request]
        for _ in range(TRIES + 2 * len(others)):
            if not frame.code or times > sum(framing.answers(o, frame) for o in others):
                return frame
            before, frame = frame, await ask()
            times = times + 1 if frame.raw == before.raw else 1
        raise NoReplyError

    async def _until_credible(
        self,
        topic: str,
        request: Request,
        priority: Priority,
        brief: bool,
        timeout: float | None,
    ) -> Frame:
        """Ask until a reply has a valid checksum, or is the same as the last one.

        Line noise doesn't damage two replies alike, but a firmware bug does.
        """
        for _ in range(TRIES + 1):
            frame = await self._exchange(request, priority, brief, timeout)
            repeated = self._last_replies.get(topic) == frame.raw
            self._last_replies[topic] = frame.raw
            if frame.checksum_valid or repeated:
                return frame
        raise NoReplyError

    async def _exchange(
        self,
        request: Request,
        priority: Priority,
        brief: bool,
        timeout: float | None,
        once: bool = False,
    ) -> Frame:
        """Send a request, and wait out the time in which the display is busy.

        For a while after some commands, a refusal or silence means only that. At other
        times a busy reply may also mean that the command is unknown. The power query
        tells which, since every display knows it. Polls just come again later.
        """
        now, peer = asyncio.get_running_loop().time, self.line.peer(self.display_id)
        waits = priority is Priority.COMMAND and request != self._power_query
        if not request.query:
            await self.wait_while_busy()  # If it got no reply, it couldn't be repeated.
        while True:
            expected = now() < peer.busy_until
            try:
                may_yield = brief or (expected and request.query)
                frame = await self._ask_line(request, priority, may_yield, timeout)
            except NoReplyError:
                if not (expected and request.query):
                    raise
            else:
                # A late refusal may be another request's, and this one have worked.
                repeatable = not (once and self.ack_in_doubt)
                passing = expected or (frame.busy and waits)
                if not (frame.refused and passing and repeatable):
                    return frame
            await asyncio.sleep(BUSY_PAUSE)
            if not expected:
                waits, longest = False, max(self.series.busy_after.values(), default=0)
                await self.wait_while_busy(now() + longest)

    async def _ask_line(
        self,
        request: Request,
        priority: Priority,
        brief: bool,
        timeout: float | None = None,
    ) -> Frame:
        if self._closed:
            raise PortError("closed")
        line, peer = self.line, self.line.peer(self.display_id)
        quiet_for = asyncio.get_running_loop().time() - peer.heard_at
        frame = await line.ask(request, priority, brief=brief, timeout=timeout)
        self._on_reply()
        interrupted = quiet_for > JUNK_PAUSE or line.times_opened != self._times_opened
        self._times_opened = line.times_opened
        if interrupted and self._may_be_junk(request, frame, priority):
            return await line.ask(request, priority, timeout=timeout)
        return frame

    def _may_be_junk(self, request: Request, frame: Frame, priority: Priority) -> bool:
        """Tell whether a refusal may be of junk that lay in the display's input.

        The request then went down with the junk and had no effect, so even a key can
        be sent again. Polls repeat themselves anyway.
        """
        return (
            frame.refused
            and not frame.busy
            and frame.checksum_valid is not False
            and frame.code is None
            and priority is Priority.COMMAND
            and not request.unlisted
            and not self.ack_in_doubt
        )
