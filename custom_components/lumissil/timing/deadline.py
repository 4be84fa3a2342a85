"""A timer for the next moment at which something is due."""

import asyncio
from collections.abc import Callable
from math import inf


class Deadline:
    """Calls a function at one time of the event loop, which can be moved."""

    def __init__(
        self, loop: asyncio.AbstractEventLoop, on_due: Callable[[float], None]
    ) -> None:
        """Create a timer that is not set. When due, it passes `on_due` the time."""
        self._loop = loop
        self._on_due = on_due
        self._handle: asyncio.TimerHandle | None = None
        self.time = inf

    def move_to(self, time: float) -> None:
        """Set the timer to a new time, in place of the last. Infinity cancels it."""
        if time == self.time:
            return
        if self._handle is not None:
            self._handle.cancel()
        self.time = time
        self._handle = self._loop.call_at(time, self._fire) if time < inf else None

    def cancel(self) -> None:
        """Cancel the timer, so that its function is not called."""
        self.move_to(inf)

    def _fire(self) -> None:
        """Clear the timer, now that it is due, and call its function with the time."""
        # The event loop may run a timer a little before its time.
        now = max(self.time, self._loop.time())
        self.cancel()
        self._on_due(now)
