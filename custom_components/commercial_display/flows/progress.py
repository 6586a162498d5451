"""The work behind a progress bar."""

import asyncio
from collections.abc import Awaitable, Callable

from homeassistant.core import HomeAssistant, callback

SHORTEST = 1.0
"""Home Assistant 2026.10's dialog spins forever if the work ends before it is drawn."""


@callback
def async_start[T](
    hass: HomeAssistant, work: Callable[[], Awaitable[T]]
) -> asyncio.Task[T]:
    """Return a task for `async_show_progress`."""

    async def run() -> T:
        job = asyncio.ensure_future(work())
        await asyncio.gather(job, asyncio.sleep(SHORTEST), return_exceptions=True)
        return job.result()

    return hass.async_create_task(run())
