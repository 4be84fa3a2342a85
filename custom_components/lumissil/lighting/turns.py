"""Notifications that tie for the highest rank on some pixels, and show in turn.

They wait in a queue, whose first one shows. When its turn is over it goes to the back,
and a new notification jumps to the front. Only the planner holds the queue, so a turn
changes no state and saves nothing.
"""

from collections.abc import Sequence
from math import floor
from typing import NamedTuple, Self

from .curve import Curve
from .effect import Notification
from .pattern import Motion, Pattern

SHORTEST_TURN_SECONDS = 0.5
# To let a pulse finish, a turn may run over by its own length, or else by this much.
_OVERRUN_SECONDS = 5.0
# A turn ends this long before the next pulse, in case the chip's clock is fast.
_MARGIN_SECONDS = 0.1
# A turn that is seen to be over within this time is followed from its exact end, which
# keeps the lights of several chips in step.
_ON_TIME_SECONDS = 0.1


class Turn(NamedTuple):
    """Which notification of several with equal rank shows, where, and since when."""

    pixels: Sequence[int]
    # The one that shows, and then those that wait.
    queue: tuple[Notification, ...]
    began: float
    # Whether the one that shows had to wait. Its pattern may then begin afresh.
    waited: bool = False

    @classmethod
    def first(
        cls, pixels: Sequence[int], tied: Sequence[Notification], now: float
    ) -> Self:
        """Start alternating some notifications of equal priority, with the newest.

        `tied` has those notifications, the oldest first.
        """
        began = tied[-1].start
        if not 0 <= now - began < _ON_TIME_SECONDS:
            began = now
        return cls(pixels, tuple(reversed(tied)), began)

    def following(
        self,
        pixels: Sequence[int],
        tied: Sequence[Notification],
        end: float,
        now: float,
    ) -> Self:
        """Return which of some alternating notifications shows now, and which wait.

        `tied` has the notifications of equal priority that now cover the pixels. The
        one that was showing gives way at the time `end`, or at once to a new one.
        """
        newcomers = list(tied)
        versions = [_take_version(old, newcomers) for old in self.queue]
        showing = [versions[0]] if versions[0] else []
        waiting = [version for version in versions[1:] if version]
        if newcomers:
            turn = self.first(pixels, newcomers, now)
            return turn._replace(queue=(*turn.queue, *waiting, *showing))
        if showing and now < end:
            return self._replace(pixels=pixels, queue=(*showing, *waiting))
        began = end if 0 <= now - end < _ON_TIME_SECONDS else now
        return type(self)(pixels, (*waiting, *showing), began, waited=True)

    @property
    def restarts_pattern(self) -> bool:
        """Return whether a notification's pattern restarts when it comes back in view.

        This is for notifications of equal priority, which alternate. Without a restart,
        one would often appear in the middle of a pulse. A pattern keeps its own clock
        if it has a repeat count, or must stay in step with other pixels.
        """
        notification = self.queue[0]
        pattern = notification.pattern
        if not self.waited or notification.needs_fixed_times or pattern.delay:
            return False
        return pattern.motion is Motion.NONE and pattern.level is None

    def end(self, curve: Curve, turn_seconds: float) -> float:
        """Return when the showing notification gives way to one of equal priority.

        That is after about `turn_seconds`, if possible between two pulses of `curve`,
        which is what the notification shows.
        """
        seconds = max(turn_seconds, SHORTEST_TURN_SECONDS)
        pattern_start = curve.start - self.queue[0].phase
        due = self.began + seconds - pattern_start
        return pattern_start + _between_pulses(curve.pattern, due, seconds)


def _take_version(old: Notification, tied: list[Notification]) -> Notification | None:
    """Remove the notification that is or updates `old` from a list, and return it.

    Return None if the list has no such notification.
    """
    for index, notification in enumerate(tied):
        if notification.is_update_of(old):
            return tied.pop(index)
    return None


def _between_pulses(pattern: Pattern, due: float, turn_seconds: float) -> float:
    """Return the best time near `due` to leave a pattern. Both count from its start.

    That is the end of a whole cycle, or else a dark moment, or else the end of the
    pulse that is under way. If all are too far off, it is `due` itself.

    `turn_seconds` is how long the pattern was meant to show, which sets how far off is
    too far.
    """
    if pattern.never_dims or due <= pattern.delay:
        return due
    margin = min(pattern.gap / 2, _MARGIN_SECONDS)
    cycle_end = pattern.next_cycle(due)
    cycle_start = cycle_end - pattern.cycle
    nearest = min(cycle_start, cycle_end, key=lambda time: abs(time - due))
    if abs(nearest - due) <= turn_seconds / 2:
        return nearest - margin
    moment = pattern.moment(due)
    if moment.level == 0 and moment.still_for > 0:
        return due
    pulse_end = cycle_end - pattern.pause
    if not pattern.crossfade:
        pulses_begun = floor((due - cycle_start) / pattern.beat) + 1
        pulse_end = cycle_start + pulses_begun * pattern.beat
    pulse_end -= pattern.gap - margin
    if 0 <= pulse_end - due <= max(turn_seconds, _OVERRUN_SECONDS):
        return pulse_end
    return due
