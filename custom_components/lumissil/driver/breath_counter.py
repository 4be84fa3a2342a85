"""Counts a chip's breaths by its V_BM pin, which rises after each. No I/O, no clock.

The marks show that the engine still runs. They also let the host assist it, by giving
it the next colour between two breaths, or by stopping it after a count.
"""

from collections.abc import Iterable
from math import inf

from .chips.program import Marks, Program

# The chip's clock has no stated tolerance.
_LATE_FACTOR = 1.2
_LATE_SECONDS = 0.05
# A latch may restart the breath, so a new colour goes in when the gap is nearly over.
_NEW_COLOR_AT_SHARE_OF_GAP = 0.8
_POLLS_PER_GAP = 3


class BreathCounter:
    """Counts the breaths that a chip's V_BM pin signals, and notices if they stop."""

    def __init__(self, program: Program, marks: Marks, now: float) -> None:
        """Start counting the pulses of a pattern that the chip begins to play now.

        The chip raises its V_BM pin after each pulse (breath). `marks` says when to
        expect that.
        """
        self._marks = marks
        self._host_assists = program.needs_marks
        self._seen = 0
        self._next_color_at = inf
        self._deadline = 0.0
        # The breath, counted from 0, whose colour the chip should have.
        self.breath = 0
        self.due = now
        self.allow_restart(now)
        self.poll((), now)

    @property
    def heard(self) -> bool:
        """Return whether the chip's V_BM pin has signalled the end of any pulse yet."""
        return self._seen > 0

    @property
    def counting(self) -> bool:
        """Return whether a pattern with a set number of pulses has any left to play."""
        return self._seen < self._marks.breaths

    def allow_restart(self, now: float) -> None:
        """Wait longer for the chip's end-of-pulse signal on its V_BM pin.

        Call this after a write to the chip, which may have restarted the pulse.
        """
        self._deadline = max(self._deadline, _deadline_for(now, self._marks.first))

    def poll(self, marks: Iterable[float], now: float) -> bool:
        """Count the pulses that the chip has finished. Return False if one is overdue.

        `marks` has the times at which its V_BM pin rose, which it does after each
        pulse.
        """
        for time in marks:
            self._seen += 1
            self._deadline = _deadline_for(time, self._marks.period)
            self._next_color_at = time + self._marks.gap * _NEW_COLOR_AT_SHARE_OF_GAP
        if now >= self._next_color_at or self._seen == self._marks.breaths:
            self.breath = self._seen
            self._next_color_at = inf
        self.due = self._deadline
        if self._host_assists:
            self.due = min(self._next_color_at, now + self._marks.gap / _POLLS_PER_GAP)
        return now < self._deadline


def _deadline_for(since: float, seconds: float) -> float:
    """Return when the chip's end-of-pulse signal (V_BM) counts as missing.

    It is expected `seconds` after the time `since`, but the chip's clock may be slow.
    """
    return since + seconds * _LATE_FACTOR + _LATE_SECONDS
