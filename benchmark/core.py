"""Runs a job in a fresh process, inside a Home Assistant that has finished starting."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import asynccontextmanager
import logging
import multiprocessing
from pathlib import Path
from selectors import DefaultSelector, SelectorKey
from tempfile import TemporaryDirectory

from demo import config_folder
from homeassistant import bootstrap, config_entries, loader, runner
from homeassistant.core import HomeAssistant
from homeassistant.core_config import async_process_ha_core_config
from homeassistant.setup import async_setup_component

from .bench import Bench
from .far_end import far_end

JOB_TIMEOUT = 300
HTTP_PORT = 8123
COMPONENTS = (*bootstrap.CORE_INTEGRATIONS, "usb", "media_player")
PRELOAD = [__name__, *(f"homeassistant.components.{name}" for name in COMPONENTS)]
"""Imported once, in the process from which each job's is forked."""

type Job[T] = Callable[[Bench], Awaitable[T]]


def in_fresh_process[T](job: Job[T]) -> T:
    """Return what a job returns. Nothing that an earlier job did can affect it."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(PRELOAD)
    with ProcessPoolExecutor(1, context) as pool:
        return pool.submit(_run, job).result()


class _Selector(DefaultSelector):
    """Calls back at each turn of the event loop, without ever waking it."""

    def __init__(self) -> None:
        super().__init__()
        self.each_turn: list[Callable[[], None]] = []

    def select(self, timeout: float | None = None) -> list[tuple[SelectorKey, int]]:
        for callback in self.each_turn:
            callback()
        return super().select(timeout)


def _run[T](job: Job[T]) -> T:
    logging.basicConfig(level=logging.ERROR)
    selector = _Selector()
    loop = asyncio.SelectorEventLoop(selector)
    runner.configure_event_loop(loop)

    async def main(config: Path) -> T:
        async with (
            far_end() as simulator,
            _home_assistant(config) as hass,
            asyncio.timeout(JOB_TIMEOUT),
        ):
            return await job(Bench(hass, simulator, selector.each_turn))

    with TemporaryDirectory(prefix="benchmark-") as folder:
        config_folder.link_checkout(Path(folder))
        config_folder.listen_on(Path(folder), HTTP_PORT)
        return asyncio.run(main(Path(folder)), loop_factory=lambda: loop)


@asynccontextmanager
async def _home_assistant(config: Path) -> AsyncIterator[HomeAssistant]:
    """Start the core as bootstrap does, but without the default integrations."""
    hass = HomeAssistant(str(config))
    try:
        loader.async_setup(hass)
        hass.config.skip_pip = True
        hass.config_entries = config_entries.ConfigEntries(hass, {})
        await loader.async_get_custom_components(hass)
        await bootstrap.async_load_base_functionality(hass)
        await async_process_ha_core_config(hass, {})
        for domain in COMPONENTS:
            if not await async_setup_component(hass, domain, {}):
                raise RuntimeError(f"Home Assistant could not set up {domain}")
        await hass.async_start()
        yield hass
    finally:
        await hass.async_stop(force=True)
