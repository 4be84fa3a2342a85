"""Fades that are even to the eye."""

from collections.abc import Sequence
from typing import NamedTuple


class Fade(NamedTuple):
    """The time that a brightness or a colour takes to change, and what it was."""

    start: float
    end: float
    origin: tuple[float, ...] = ()

    def value(
        self, target: Sequence[float], now: float, exponent: float = 1
    ) -> list[float]:
        """Return how far it has come, moving evenly in a power of its values."""
        if now >= self.end:
            return [*target]
        first, last = ([v**exponent for v in end] for end in (self.origin, target))
        share = max(now - self.start, 0) / (self.end - self.start)
        return [value ** (1 / exponent) for value in mix(first, last, share)]


def between(
    origin: Sequence[float], target: Sequence[float], share: float, gamma: float
) -> list[float]:
    """Return the outputs' levels a share of a fade's time from its origin.

    The sum of the outputs follows the eye's curve, and all outputs cover the same
    share of their way. So a change of colour neither dips nor overshoots.
    """
    first, last = sum(origin), sum(target)
    if abs(last - first) >= 1:
        seen = (1 - share) * first ** (1 / gamma) + share * last ** (1 / gamma)
        share = (seen**gamma - first) / (last - first)
    return mix(origin, target, share)


def mix(first: Sequence[float], second: Sequence[float], share: float) -> list[float]:
    """Return the levels a share of the way from the first to the second."""
    return [a + (b - a) * share for a, b in zip(first, second, strict=True)]
