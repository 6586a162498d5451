"""A clock that jumps to the next timer whenever the event loop has nothing to do.

Bytes still cross real ptys and sockets, and no time passes while they do. Whatever is
due at the same instant happens in a fixed order, so that a seed repeats its run.
"""

from asyncio import TimerHandle, wrap_future
from concurrent.futures import Future, wait
from functools import partial
import heapq
from itertools import count
import select
from selectors import EVENT_READ

LONGEST_JOB = 0.5
LONGEST_CONNECT_MS = 250


class _OrderedTimer(TimerHandle):
    """Timers that are due at the same instant run in the order of their creation."""

    __slots__ = ("_number",)
    _numbers = count()

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self._number = next(self._numbers)

    def __lt__(self, other):
        return (self._when, self._number) < (other._when, getattr(other, "_number", -1))


class VirtualClock:
    def __init__(self, loop):
        self.now = 1000.0
        self._loop = loop
        self._jobs = 0
        self._unanswered = set()
        self._selector = loop._selector
        self._real_select = self._selector.select
        self._real_run = loop.run_in_executor
        self._selector.select = self._select
        loop.run_in_executor = self._run_in_executor
        loop.time = lambda: self.now
        loop.call_at = partial(self._call_at, loop)

    @staticmethod
    def _call_at(loop, when, callback, *arguments, context=None):
        timer = _OrderedTimer(when, callback, arguments, loop, context)
        heapq.heappush(loop._scheduled, timer)
        timer._scheduled = True
        return timer

    def _run_in_executor(self, executor, function, *arguments):
        """Hold the loop while a job runs, so that the job races nothing.

        One that takes long may need the loop, and goes on beside it.
        """
        outcome = Future()

        def run():
            try:
                outcome.set_result(function(*arguments))
            except BaseException as error:  # noqa: BLE001 - the caller gets it
                outcome.set_exception(error)

        outcome.set_running_or_notify_cancel()
        self._real_run(executor, run)
        wait([outcome], timeout=LONGEST_JOB)
        job = wrap_future(outcome, loop=self._loop)
        self._jobs += 1
        job.add_done_callback(self._job_done)
        return job

    def _job_done(self, _):
        self._jobs -= 1

    def _select(self, timeout):
        if timeout is None or (timeout and self._jobs):
            return self._real_select(None)
        if timeout and not self._bytes_waiting():
            self.now += timeout
        return self._real_select(0)

    def _bytes_waiting(self):
        """Unlike epoll, poll makes the kernel finish handing a pty's bytes over."""
        poll, keys = select.poll(), self._selector.get_map().values()
        for key in keys:
            reads = key.events == EVENT_READ
            poll.register(key.fd, select.POLLIN | (0 if reads else select.POLLOUT))
        # Even on loopback, a firewall may take a moment over a new connection.
        connecting = {key.data[1] for key in keys if key.events != EVENT_READ}
        is_new = not connecting <= self._unanswered
        ready = poll.poll(LONGEST_CONNECT_MS if is_new else 0)
        if not ready:
            self._unanswered = connecting
        return bool(ready)
