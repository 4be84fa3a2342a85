"""Fades that are even to the eye."""

from collections.abc import Sequence
from typing import NamedTuple


class Fade(NamedTuple):
    """A transition of a brightness or a colour: its times, and the starting value."""

    start: float
    end: float
    origin: tuple[float, ...] = ()

    def value(
        self, target: Sequence[float], now: float, exponent: float = 1
    ) -> list[float]:
        """Return the fading value at a time, on its way from the origin to `target`.

        The value, raised to `exponent`, changes at an even pace.
        """
        if now >= self.end:
            return [*target]
        first = [value**exponent for value in self.origin]
        last = [value**exponent for value in target]
        share = max(now - self.start, 0) / (self.end - self.start)
        return [value ** (1 / exponent) for value in mix(first, last, share)]


def between(
    origin: Sequence[float], target: Sequence[float], share: float, gamma: float
) -> list[float]:
    """Return the outputs' levels when a share (0 to 1) of a fade's time has passed.

    The sum of the outputs follows the eye's curve, and all outputs cover the same
    share of their way. So a change of colour neither dips nor overshoots.
    """
    first = sum(origin)
    last = sum(target)
    if abs(last - first) >= 1:
        seen = (1 - share) * first ** (1 / gamma) + share * last ** (1 / gamma)
        share = (seen**gamma - first) / (last - first)
    return mix(origin, target, share)


def mix(first: Sequence[float], second: Sequence[float], share: float) -> list[float]:
    """Return the levels a share of the way from the first to the second."""
    return [a + (b - a) * share for a, b in zip(first, second, strict=True)]
