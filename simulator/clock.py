"""The time that the simulated hardware lives in."""

import time


class Clock:
    """Real time."""

    def now(self) -> float:
        """Return the monotonic time."""
        return time.monotonic()

    def sleep(self, seconds: float) -> None:
        """Keep the calling thread busy for a while."""
        time.sleep(seconds)
