"""The levels that the host sends, computed no more often than they can change.

A curve that stands still is not sampled again until it moves. And if all of a chip's
curves repeat with one period, that period is cut into slots, and each slot's frame is
computed once and then remembered.
"""

from collections.abc import Sequence
from math import inf

from ...lighting.curve import Curve, common_period

# A remembered frame is shown up to one slot early or late.
_SHORTEST_SLOT_SECONDS = 0.004
_LONGEST_SLOT_SECONDS = 0.016
_MOST_SLOTS = 1024
# A shorter pulse could be missed if its frame were late.
_SHORTEST_PULSE_SECONDS = 0.04


class Frames:
    """Samples the curves that the host plays on one chip, until the next plan."""

    def __init__(self, curves: Sequence[Curve], steady: Sequence[int]) -> None:
        """Create the source of output levels for what Home Assistant animates itself.

        `curves` are those effects and fades, and `steady` has the other outputs'
        levels.
        """
        self._curves = curves
        self._levels = steady
        # For each curve, the time until which its part of `_levels` is right.
        self._valid_until = [-inf] * len(curves)
        self._remembered: dict[int, Sequence[int]] = {}
        self._repeats_from = inf
        self._period = 0.0
        self._slot_seconds = 0.0
        pulsating = [curve for curve in curves if curve.pulsates]
        if pulsating and not any(map(_has_short_pulses, pulsating)):
            self._period = common_period(pulsating)
            self._slot_seconds = max(_SHORTEST_SLOT_SECONDS, self._period / _MOST_SLOTS)
            if self._slot_seconds <= _LONGEST_SLOT_SECONDS:
                self._repeats_from = max(curve.repeats_from for curve in curves)

    def at(self, now: float) -> tuple[Sequence[int], float]:
        """Return every output's level, and the seconds for which all stay the same.

        `now` must not go back from one call to the next.
        """
        if now < self._repeats_from:
            return self._sample(now) if self._curves else (self._levels, inf)
        slot = int((now - self._repeats_from) % self._period / self._slot_seconds)
        if levels := self._remembered.get(slot):
            return levels, 0.0
        levels, still_for = self._sample(now)
        if not still_for:
            self._remembered[slot] = levels
        return levels, still_for

    def _sample(self, now: float) -> tuple[Sequence[int], float]:
        """Compute every output's level, and the seconds for which all stay the same.

        Only the effects that may have changed since the last call are computed again.
        """
        levels = list(self._levels)
        valid_until = self._valid_until
        for index, curve in enumerate(self._curves):
            if now < valid_until[index]:
                continue
            values, still_for = curve.sample(now)
            valid_until[index] = now + still_for
            for output, value in zip(curve.fixture.outputs, values, strict=True):
                levels[output] = round(value)
        self._levels = levels
        return levels, min(valid_until) - now


def _has_short_pulses(curve: Curve) -> bool:
    """Return whether an effect has a flash or a gap that a late update could miss."""
    pattern = curve.pattern
    if pattern.never_dims:
        return False
    return min(pattern.lit_and_dark) < _SHORTEST_PULSE_SECONDS
