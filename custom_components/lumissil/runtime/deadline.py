"""A timer for the next moment at which something is due."""

import asyncio
from collections.abc import Callable
from math import inf


class Deadline:
    """Calls a function at one time of the event loop, which can be moved."""

    def __init__(
        self, loop: asyncio.AbstractEventLoop, on_due: Callable[[float], None]
    ) -> None:
        """Take the function to call. It is given the current time."""
        self._loop = loop
        self._on_due = on_due
        self._handle: asyncio.TimerHandle | None = None
        self.time = inf

    def move_to(self, time: float) -> None:
        """Set the time, replacing the last one. Infinity cancels the timer."""
        if time == self.time:
            return
        if self._handle is not None:
            self._handle.cancel()
        self.time = time
        self._handle = self._loop.call_at(time, self._fire) if time < inf else None

    def cancel(self) -> None:
        """Cancel the timer."""
        self.move_to(inf)

    def _fire(self) -> None:
        # The event loop may run a timer a little before its time.
        now = max(self.time, self._loop.time())
        self.cancel()
        self._on_due(now)
