"""Sends a command that comes from a display's manual, and not from its table."""

import re

from .display import Channel, Display
from .errors import DisplayError, InvalidInputError, NoReplyError
from .framing import Frame, Request
from .line import Priority


async def send(display: Display, request: Request, confirmed: bool) -> Frame:
    """Send a request once, in turn but in any power state, and return its reply."""
    is_reset = _starts_with_any(request, display.series.reset_commands)
    if is_reset and not confirmed:
        raise InvalidInputError("reset_not_confirmed")
    body = request.code + request.data
    if not confirmed and any(re.match(trap, body) for trap in display.series.traps):
        raise InvalidInputError("trap_not_confirmed")

    def forget_what_it_may_change() -> None:
        display.forget_assumed(
            [
                key
                for key, setting in display.settings.items()
                if setting.write
                and not request.query
                and (is_reset or _starts_with_any(request, (setting.write,)))
            ]
        )
        display.changed_unseen()

    async def action() -> Frame:
        channel = Channel(display.line, display.display_id)
        await channel.wait_while_busy()
        try:
            reply = await display.line.ask(request, Priority.COMMAND)
        except NoReplyError:
            forget_what_it_may_change()
            raise DisplayError("command_unanswered") from None
        if reply.refused:
            raise channel.refusal(reply)
        forget_what_it_may_change()
        return reply

    return await display.run_in_any_state(action)


def _starts_with_any(request: Request, commands: tuple[str, ...]) -> bool:
    return (request.code + request.data).startswith(tuple(map(bytes.fromhex, commands)))
