"""Rounds a colour to a chip's steps, so that it stays true when it is dim."""

from collections.abc import Sequence
from functools import lru_cache
from math import inf, pow as power

# How far an LED's share, as the eye sees it, may be from the colour's own value.
TOLERANCE = 0.2
# With a gamma of 2.2, eight steps keep any colour within the tolerance.
MOST_STEPS_PER_BRIGHTNESS = 8
_JUST_PAST = 1 + 1e-9

# One number from 0 to 1 for each colour channel.
type Shares = tuple[float, ...]


@lru_cache(maxsize=256)
def true_levels(
    shares: Shares, balances: Shares, gamma: float, brightness: float, steps: int
) -> tuple[int, ...]:
    """Return each LED's level, with the least extra light that keeps the colour.

    A dim colour has only a few steps, and rounding would change its hue. So all LEDs
    are scaled up together, one step at a time, until the rounded colour is true.
    The scale only ever grows, so no level falls as the brightness rises.

    `shares` is the colour's light on each LED, and `balances` each LED's limit, both
    from 0 to 1. `steps` is the chip's highest output level.
    """
    exact = [share * balance for share, balance in zip(shares, balances, strict=True)]
    if not brightness or not any(exact):
        return (0,) * len(exact)
    scale = max((brightness / 255) ** gamma * steps, 1 / max(exact))
    levels = tuple([_nearest(share * scale, gamma) for share in exact])
    best = levels
    least_error = color_error(levels, shares, balances, gamma)
    ceiling = MOST_STEPS_PER_BRIGHTNESS * max(brightness, 1)
    while least_error > TOLERANCE:
        lit = zip(levels, exact, strict=True)
        scale = min(_halfway(level, gamma) / share for level, share in lit if share)
        levels = tuple([_nearest(s * scale * _JUST_PAST, gamma) for s in exact])
        if any(
            level > min(ceiling, _nearest(balance * steps, gamma))
            for level, balance in zip(levels, balances, strict=True)
        ):
            break
        if (error := color_error(levels, shares, balances, gamma)) < least_error:
            best = levels
            least_error = error
    return best


def color_error(
    levels: Sequence[int], shares: Shares, balances: Shares, gamma: float
) -> float:
    """Return how far some levels look from a colour, judged by the worst LED.

    `shares` is the colour's light on each LED, and `balances` each LED's limit, both
    from 0 to 1. The result is 0 for a perfect match.
    """
    light = [level / balance for level, balance in zip(levels, balances, strict=True)]
    strongest = max(light)
    most = max(shares)
    eye = 1 / gamma
    if not strongest:
        return inf if most else 0.0
    pairs = zip(light, shares, strict=True)
    return max(
        [abs(power(a / strongest, eye) - power(b / most, eye)) for a, b in pairs]
    )


def _nearest(exact: float, gamma: float) -> int:
    """Round an output level to the whole number that looks closest to the eye."""
    below = int(exact)
    return below + (exact >= _halfway(below, gamma))


def _halfway(level: int, gamma: float) -> float:
    """Return the light that the eye sees halfway from a level to the next."""
    return power((power(level, 1 / gamma) + power(level + 1, 1 / gamma)) / 2, gamma)
