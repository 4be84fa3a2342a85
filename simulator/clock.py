"""The clock that the simulated hardware reads."""

import time


class Clock:
    """A clock that follows real time. Tests replace it with `VirtualClock`."""

    def now(self) -> float:
        """Return the monotonic time, in seconds."""
        return time.monotonic()

    def sleep(self, seconds: float) -> None:
        """Block the calling thread, as a slow bus transfer does."""
        time.sleep(seconds)
