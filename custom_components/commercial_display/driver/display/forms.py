"""Sends a request in a second form, where firmware differs in the one it takes."""

from collections.abc import Awaitable, Callable

from ..errors import NoReplyError
from ..framing import Frame, Request


class Forms:
    """Tries the usual form first, until only the other one has worked.

    Neither is ever ruled out, because a display may want another in standby.
    """

    def __init__(self) -> None:
        self._needs_fallback: dict[tuple[bytes, bool], bool] = {}

    async def exchange(
        self,
        request: Request,
        fallback: Request | None,
        send: Callable[[Request], Awaitable[Frame]],
    ) -> Frame:
        """Return the reply to whichever form the display takes.

        If it takes neither, what came of the likelier one stands.
        """
        if fallback is None:
            return await send(request)
        kind = (request.code, request.query)
        forms = (
            [fallback, request]
            if self._needs_fallback.get(kind)
            else [request, fallback]
        )
        refusals: dict[Request, Frame] = {}
        for form in forms:
            try:
                frame = await send(form)
            except NoReplyError:
                continue
            if not frame.refused:
                self._needs_fallback[kind] = form == fallback
                return frame
            refusals[form] = frame
        if forms[0] in refusals:
            return refusals[forms[0]]
        raise NoReplyError
