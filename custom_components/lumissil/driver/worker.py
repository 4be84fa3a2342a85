"""The one thread that does all of a bus's I/O and frame timing."""

from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import partial
from math import inf
from queue import Empty, SimpleQueue
from threading import Thread
from time import monotonic
from typing import override

from .bus import Bus
from .scheduler import Scheduler

# A pause longer than this counts as idle.
_IDLE_SECONDS = 1.0


class Worker(Executor):
    """A bus's thread. It runs submitted jobs, and the scheduler between them.

    It sleeps while no job is waiting and no chip needs a frame or a check.
    """

    def __init__(self, bus: Bus) -> None:
        """Start the thread that will serve a bus."""
        self.bus = bus
        self.scheduler = Scheduler(self.bus)
        self._jobs: SimpleQueue[Callable[[], None] | None] = SimpleQueue()
        self._running = True
        # A daemon, so that an adapter that hangs cannot keep the process alive.
        self._thread = Thread(target=self._run, name="lumissil bus", daemon=True)
        self._thread.start()

    def wake(self) -> None:
        """Wake the bus's thread, so that it sees a chip's new wanted state."""
        if self._jobs.empty():
            self._jobs.put(None)

    @override
    def submit[**P, T](
        self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs
    ) -> Future[T]:
        """Run a function on the bus's thread, even if its caller stops waiting."""
        future: Future[T] = Future()
        future.set_running_or_notify_cancel()
        self._jobs.put(partial(_resolve, future, partial(fn, *args, **kwargs)))
        return future

    @override
    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """End the bus's thread once it has run the jobs that are already queued."""
        self._jobs.put(self._stop)
        if wait:
            self._thread.join()

    def _stop(self) -> None:
        """Close the bus, and make the thread's loop end."""
        self._running = False
        self.bus.close()

    def _run(self) -> None:
        """Serve the bus's chips and run submitted functions, until shut down."""
        while self._running:
            due = self.scheduler.step(monotonic(), self._jobs.empty)
            timeout = max(0.0, due - monotonic())
            if timeout > _IDLE_SECONDS:
                self.bus.release_while_idle()
            try:
                job = self._jobs.get(timeout=None if timeout == inf else timeout)
            except Empty:
                continue
            if job:
                job()


def _resolve[T](future: Future[T], job: Callable[[], T]) -> None:
    """Run a job, and put its result or its exception in a future."""
    try:
        future.set_result(job())
    except Exception as error:  # noqa: BLE001 - raised again where the future is read
        future.set_exception(error)
