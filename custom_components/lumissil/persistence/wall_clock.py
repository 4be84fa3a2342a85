"""Converts between the event loop's time and the timestamps in a saved file.

Effects run on the event loop's time, which never jumps, but starts anew at each boot.
A file needs timestamps instead. A Raspberry Pi has no clock of its own, so its
timestamps are wrong at boot, until the network sets the time. Nothing announces that,
so we look for a jump between the two clocks. After a jump, each time that came from
the file is worked out again from its timestamp.
"""

from collections.abc import Iterable

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

# Less than this is drift, or the delay between reading the two clocks.
_SMALLEST_JUMP_SECONDS = 1
# The clock is usually set soon after boot, so checks become rarer as time goes on.
_CHECK_INTERVAL_SHARE_OF_UPTIME = 1 / 60
_SHORTEST_CHECK_INTERVAL = 2
_LONGEST_CHECK_INTERVAL = 60
_TICK = 1e-6


class WallClock:
    """Remembers the timestamp behind each time that was restored from one file."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Measure the offset between the system clock and the event loop's time."""
        self._loop = hass.loop
        self._loaded_at = hass.loop.time()
        self._offset = self._measure_offset()
        self._timestamps: dict[float, float] = {}

    @property
    def next_check(self) -> float:
        """Return when to check next whether the system clock has been set."""
        now = self._loop.time()
        interval = (now - self._loaded_at) * _CHECK_INTERVAL_SHARE_OF_UPTIME
        interval = max(interval, _SHORTEST_CHECK_INTERVAL)
        return now + min(interval, _LONGEST_CHECK_INTERVAL)

    def restore(self, timestamps: Iterable[float]) -> dict[float, float]:
        """Return the event loop's time for each saved timestamp, and remember them."""
        times = {}
        latest = self._loaded_at
        for timestamp in sorted(set(timestamps), reverse=True):
            # Whatever the clock says, all that was saved began before the file was
            # loaded. The ticks keep such times apart, and in their order.
            latest = min(timestamp - self._offset, latest - _TICK)
            times[timestamp] = latest
            self._timestamps[latest] = timestamp
        return times

    def to_timestamp(self, time: float) -> float:
        """Return the timestamp to save for a time of the event loop."""
        return self._timestamps.get(time, time + self._offset)

    def detect_jump(self) -> dict[float, float] | None:
        """Check whether the system clock was set, and return None if it was not.

        If it was, return the corrected value of each time that came from the file.
        """
        offset = self._measure_offset()
        if abs(offset - self._offset) < _SMALLEST_JUMP_SECONDS:
            return None
        self._offset = offset
        old_times = dict(self._timestamps)
        new_times = self.restore(old_times.values())
        return {time: new_times[timestamp] for time, timestamp in old_times.items()}

    def _measure_offset(self) -> float:
        """Return the seconds by which the system clock is ahead of the event loop's."""
        return dt_util.utcnow().timestamp() - self._loop.time()
