"""The levels that the host sends, computed once where they repeat."""

from collections.abc import Collection, Sequence
from math import inf

from ...lighting.curve import Curve

# A remembered frame is shown up to one slot early or late.
_SHORTEST_SLOT_SECONDS = 0.004
_LONGEST_SLOT_SECONDS = 0.016
_MOST_SLOTS = 1024
# A shorter pulse could be missed if its frame were late.
_SHORTEST_PULSE_SECONDS = 0.04


class Frames:
    """Samples the curves that the host plays on one chip, until the next plan."""

    def __init__(self, curves: Collection[Curve], steady: Sequence[int]) -> None:
        """Find out whether they all repeat together, soon enough to remember."""
        self._curves = curves
        self._steady = steady
        self._remembered: dict[int, Sequence[int]] = {}
        self._repeats_from, self._period, self._slot = inf, 0.0, 0.0
        if not curves:
            return
        moving = [curve for curve in curves if curve.effect]
        periods = {curve.period for curve in moving}
        if len(periods) == 1 and not any(map(_has_short_pulses, moving)):
            self._period = periods.pop()
            self._slot = max(_SHORTEST_SLOT_SECONDS, self._period / _MOST_SLOTS)
            if self._slot <= _LONGEST_SLOT_SECONDS:
                self._repeats_from = max(curve.repeats_from for curve in curves)

    def at(self, now: float) -> tuple[Sequence[int], float]:
        """Return every output's level, and for how long all stay the same."""
        if now < self._repeats_from:
            return self._sample(now) if self._curves else (self._steady, inf)
        slot = int((now - self._repeats_from) % self._period / self._slot)
        if levels := self._remembered.get(slot):
            return levels, 0.0
        levels, still_for = self._sample(now)
        if not still_for:
            self._remembered[slot] = levels
        return levels, still_for

    def _sample(self, now: float) -> tuple[Sequence[int], float]:
        levels, still = [*self._steady], inf
        for curve in self._curves:
            values, still_for = curve.sample(now)
            still = min(still, still_for)
            for output, value in zip(curve.fixture.outputs, values, strict=True):
                levels[output] = round(value)
        return levels, still


def _has_short_pulses(curve: Curve) -> bool:
    pattern = curve.pattern
    return (
        not pattern.never_dims and min(pattern.lit_and_dark) < _SHORTEST_PULSE_SECONDS
    )
