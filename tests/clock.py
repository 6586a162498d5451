"""A clock that jumps to the next timer whenever the event loop has nothing to do.

Bytes still cross real ptys and sockets, and no time passes while they do.
"""

import select
from selectors import EVENT_READ


class VirtualClock:
    def __init__(self, loop):
        self.now = 1000.0
        self._jobs = 0
        self._selector = loop._selector
        self._real_select = self._selector.select
        self._real_run = loop.run_in_executor
        self._selector.select = self._select
        loop.run_in_executor = self._run_in_executor
        loop.time = lambda: self.now

    def _run_in_executor(self, *arguments):
        job = self._real_run(*arguments)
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
        poll = select.poll()
        for key in self._selector.get_map().values():
            reads = key.events == EVENT_READ
            poll.register(key.fd, select.POLLIN | (0 if reads else select.POLLOUT))
        return bool(poll.poll(0))
