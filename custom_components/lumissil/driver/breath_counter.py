"""Follows a breathing chip by its V_BM marks. No I/O, no clock."""

from collections.abc import Iterable
from math import inf

from .chips.program import Marks, Program

# The chip's clock has no stated tolerance.
_LATE_FACTOR = 1.2
_LATE_SECONDS = 0.05
# A latch may restart the breath, so a new colour goes in when the gap is nearly over.
_FEED_AT_SHARE_OF_GAP = 0.8
_POLLS_PER_GAP = 3


class BreathCounter:
    """Counts the breaths of one run, and notices when they stop."""

    def __init__(self, program: Program, marks: Marks, now: float) -> None:
        """Begin with the run."""
        self._marks = marks
        self._feeds = program.needs_marks
        self._seen = 0
        self._feed_at = inf
        self._deadline = 0.0
        self.breath = 0
        self.due = now
        self.excuse(now)
        self.poll((), now)

    @property
    def heard(self) -> bool:
        """Return whether any mark has come."""
        return self._seen > 0

    @property
    def counting(self) -> bool:
        """Return whether counted breaths are still to come."""
        return self._seen < self._marks.breaths

    def excuse(self, now: float) -> None:
        """Allow for a latch at this time having restarted the breath."""
        self._deadline = max(self._deadline, _late(now, self._marks.first))

    def poll(self, marks: Iterable[float], now: float) -> bool:
        """Take the new marks; return False if the next is overdue."""
        for time in marks:
            self._seen += 1
            self._deadline = _late(time, self._marks.period)
            self._feed_at = time + self._marks.gap * _FEED_AT_SHARE_OF_GAP
        if now >= self._feed_at or self._seen == self._marks.breaths:
            self.breath, self._feed_at = self._seen, inf
        self.due = self._deadline
        if self._feeds:
            self.due = min(self._feed_at, now + self._marks.gap / _POLLS_PER_GAP)
        return now < self._deadline


def _late(since: float, seconds: float) -> float:
    return since + seconds * _LATE_FACTOR + _LATE_SECONDS
