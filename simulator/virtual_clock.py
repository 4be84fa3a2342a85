"""Virtual time for the event loop and the bus threads, so that tests need not wait.

The threads are real, but each waits on a `_Queue` whose time-out is in virtual time.
`advance` sets a horizon: the next timer of the event loop. The threads whose time-outs
end before it run one at a time, earliest first, and move the clock as they wake. When
all sleep again, the clock jumps to the horizon and the event loop has its turn.
A thread that calls an ESPHome device needs the event loop, so it brings the horizon
forward to the present, and counts as asleep until its `_Reply` comes.
"""

import asyncio
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from datetime import datetime, timedelta
from functools import partial
from math import inf
from queue import Empty
from threading import Condition, Thread, current_thread
from typing import Any, override
from unittest.mock import patch

from homeassistant.util import dt as dt_util
from homeassistant.util.async_ import get_scheduled_timer_handles

from .clock import Clock

_PACKAGE = "custom_components.lumissil"
# A thread may end without a last look at its queue, so a wait looks again now and then.
_REAL_POLL_SECONDS = 0.01


class VirtualClock(Clock):
    """A clock that stands still until told to advance, then jumps between deadlines."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Create a stopped clock, set to about the event loop's present time."""
        self._loop = loop
        self._origin = float(int(loop.time()) + 1)
        self._now = self._origin
        self.wall_origin = dt_util.utcnow()
        self._horizon = -inf
        self._changed = Condition()
        self._queues: list[_Queue] = []
        self._jobs: set[asyncio.Future[Any]] = set()
        self.wake_ups = 0
        # Set while an adapter hangs: time then passes without the bus threads.
        self.buses_hang = False

    @override
    def now(self) -> float:
        return self._now

    @override
    def sleep(self, seconds: float) -> None:
        with self._changed:
            self._now += seconds

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Make the event loop, Home Assistant and the integration use this clock."""
        replacements = {
            f"{_PACKAGE}.driver.bus.monotonic": self.now,
            f"{_PACKAGE}.driver.bus.sleep": self.sleep,
            f"{_PACKAGE}.driver.linux.bus.monotonic": self.now,
            f"{_PACKAGE}.driver.worker.monotonic": self.now,
            f"{_PACKAGE}.driver.worker.SimpleQueue": lambda: _Queue(self),
            f"{_PACKAGE}.connection.esphome.SimpleQueue": lambda: _Reply(self),
            f"{_PACKAGE}.connection.link.monotonic": self.now,
            "homeassistant.util.dt.utcnow": self._utcnow,
            "homeassistant.util.dt.now": lambda zone=None: self._utcnow().astimezone(
                zone
            ),
        }
        with ExitStack() as stack:
            stack.enter_context(patch.object(self._loop, "time", self.now))
            run = partial(self._run_in_executor, self._loop.run_in_executor)
            stack.enter_context(patch.object(self._loop, "run_in_executor", run))
            for name, replacement in replacements.items():
                stack.enter_context(patch(name, replacement))
            yield

    async def advance(self, seconds: float) -> None:
        """Move the clock on, running every timer and bus thread that falls due."""
        end = self._now + seconds
        while True:
            if self._jobs:
                await asyncio.wait(self._jobs)
            else:
                await asyncio.sleep(0)
            self._run_threads(self._now)
            if self._jobs or self._loop._ready:  # type: ignore[attr-defined]
                continue
            timers = get_scheduled_timer_handles(self._loop)
            due = min((t.when() for t in timers if not t.cancelled()), default=inf)
            if end <= self._now < due:
                return
            self._run_threads(min(end, due))

    def hang_the_loop(self, seconds: float) -> None:
        """Advance time for the bus threads only, as if the event loop were stuck."""
        self._run_threads(self._now + seconds)

    def _run_in_executor(
        self,
        real: Callable[..., asyncio.Future[Any]],
        executor: Executor | None,
        *job: Any,
    ) -> asyncio.Future[Any]:
        """Start an executor job, and track it so that the clock waits for it to end.

        A job such as writing a file thus takes no virtual time. A bus thread's job is
        not tracked, since it may wait for a reply that takes virtual time.
        """
        future = real(executor, *job)
        if isinstance(executor, ThreadPoolExecutor | None):
            self._jobs.add(future)
            future.add_done_callback(self._jobs.discard)
        return future

    def _utcnow(self) -> datetime:
        """Return the virtual date and time, in UTC."""
        return self.wall_origin + timedelta(seconds=self._now - self._origin)

    def _run_threads(self, horizon: float) -> None:
        """Let the bus threads run until the time `horizon`, and set the clock to it."""
        with self._changed:
            self._horizon = horizon
            self._changed.notify_all()
            while not self.buses_hang and (
                self._next_to_run() or not self._all_asleep()
            ):
                self._changed.wait(_REAL_POLL_SECONDS)
            self._now = max(self._now, self._horizon)
            self._horizon = -inf

    def _all_asleep(self) -> bool:
        """Return whether every live bus thread is waiting on an empty queue."""
        self._queues = [queue for queue in self._queues if not queue.abandoned]
        return all(queue.asleep for queue in self._queues)

    def _next_to_run(self) -> _Queue | None:
        """Return the queue of the bus thread whose time-out is due next, if any.

        Only one thread runs at a time, which makes every test run the same.
        """
        if not self._all_asleep() or not self._queues:
            return None
        first = min(self._queues, key=lambda queue: queue.deadline)
        return first if first.deadline <= max(self._horizon, self._now) else None


class _Queue:
    """A bus thread's job queue, whose time-outs are in virtual time."""

    def __init__(self, clock: VirtualClock) -> None:
        """Create an empty queue, and register it with the clock."""
        self._clock = clock
        self._jobs: deque[object] = deque()
        self._reader: Thread | None = None
        self._waiting = False
        self.awaits_reply = False
        self.deadline = inf
        with clock._changed:
            clock._queues.append(self)

    @property
    def asleep(self) -> bool:
        """Return whether the queue's thread is waiting for a reply or for a job."""
        return self.awaits_reply or (self._waiting and not self._jobs)

    @property
    def abandoned(self) -> bool:
        """Return whether the thread that read this queue has ended."""
        return self._reader is not None and not self._reader.is_alive()

    def empty(self) -> bool:
        """Return whether no job is queued."""
        return not self._jobs

    def put(self, job: object) -> None:
        """Queue a job, and wake the queue's thread."""
        with self._clock._changed:
            self._jobs.append(job)
            self._clock._changed.notify_all()

    def get(self, timeout: float | None) -> object:
        """Return the next job, or raise `Empty` after `timeout` virtual seconds."""
        clock = self._clock
        with clock._changed:
            self._reader = current_thread()
            if not self._jobs and timeout != 0:
                self._sleep(inf if timeout is None else clock._now + timeout)
            if not self._jobs:
                raise Empty
            return self._jobs.popleft()

    def _sleep(self, deadline: float) -> None:
        """Block the thread until a job comes, or virtual time reaches `deadline`."""
        clock = self._clock
        self.deadline = deadline
        self._waiting = True
        if clock._next_to_run() is not self:
            clock._changed.notify_all()
            while not self._jobs and clock._next_to_run() is not self:
                clock._changed.wait()
        if not self._jobs:
            clock._now = max(clock._now, deadline)
        clock.wake_ups += 1
        self._waiting = False


class _Reply:
    """Where a bus thread waits for the end of a call to an ESPHome device."""

    def __init__(self, clock: VirtualClock) -> None:
        """Find the job queue of the bus thread that is making the call."""
        self._clock = clock
        self._replies: list[object] = []
        with clock._changed:
            (self._queue,) = (q for q in clock._queues if q._reader is current_thread())

    def put(self, reply: object) -> None:
        """Hand over the reply, and wake the thread."""
        with self._clock._changed:
            self._replies.append(reply)
            self._queue.awaits_reply = False
            self._clock._changed.notify_all()

    def get(self) -> object:
        """Block the thread until the reply comes, and give the event loop its turn."""
        clock = self._clock
        with clock._changed:
            clock._horizon = min(clock._horizon, clock._now)
            self._queue.deadline = inf
            self._queue.awaits_reply = not self._replies
            clock._changed.notify_all()
            clock._changed.wait_for(lambda: self._replies)
            return self._replies[0]
