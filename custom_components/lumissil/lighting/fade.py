"""Fades that are even to the eye."""

from collections.abc import Sequence
from typing import NamedTuple


class Fade(NamedTuple):
    """The time that a change takes."""

    start: float
    end: float

    def between(
        self, origin: Sequence[float], target: Sequence[float], gamma: float, now: float
    ) -> list[float]:
        """Return the levels at a time within the fade.

        The sum of the outputs follows the eye's curve, and all outputs cover the same
        share of their way. So a change of colour neither dips nor overshoots.
        """
        share = min(max((now - self.start) / (self.end - self.start), 0.0), 1.0)
        first, last = sum(origin), sum(target)
        if abs(last - first) >= 1:
            seen = (1 - share) * first ** (1 / gamma) + share * last ** (1 / gamma)
            share = (seen**gamma - first) / (last - first)
        return mix(origin, target, share)


def mix(first: Sequence[float], second: Sequence[float], share: float) -> list[float]:
    """Return the levels a share of the way from the first to the second."""
    return [a + (b - a) * share for a, b in zip(first, second, strict=True)]
