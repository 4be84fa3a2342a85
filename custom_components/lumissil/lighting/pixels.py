"""A pattern along a row of pixels: its motion, and its bar."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate
from math import inf

from .color import FULL
from .fixture import Fixture
from .pattern import Moment, Motion, Pattern

# Two colours can meet equally bright, and this must not pick between them.
_ROUNDING_NOISE = 1e-6


def rows_of(fixtures: Sequence[Fixture]) -> list[tuple[int, int] | None]:
    """Join some lights, and return each one's first pixel and the number of all."""
    if len(fixtures) < 2:
        return [None] * len(fixtures)
    *firsts, total = accumulate((fixture.pixels for fixture in fixtures), initial=0)
    return [(first, total) for first in firsts]


def moments_along(
    pattern: Pattern, elapsed: float, pixels: Iterable[int], total: int
) -> list[Moment]:
    """Return where a moving pattern is on some pixels of a row."""
    if elapsed < pattern.delay:
        return [pattern.moment(elapsed) for _ in pixels]
    # To and fro is once round a ring, on which the inner pixels stand twice.
    folded = pattern.motion is Motion.BOUNCE and not pattern.never_dims
    places = 2 * (total - 1) if folded else total
    gliding, cycle = _gliding(pattern, places), pattern.cycle
    if not gliding.repeat:
        if pattern.motion is Motion.BOUNCE and not folded:
            # With no dark to turn round in, the whole picture swings.
            swing = (elapsed - pattern.delay) % (2 * cycle)
            elapsed = pattern.delay + cycle - abs(cycle - swing)
        # Every pixel is under way from the first moment.
        elapsed += 2 * cycle

    def at(place: int) -> Moment:
        return gliding.moment(elapsed - place / places * cycle)

    if pattern.motion is Motion.BACKWARD:
        return [at(total - 1 - pixel) for pixel in pixels]
    if folded:
        return [_brighter(at(pixel), at(-pixel % places)) for pixel in pixels]
    return [at(pixel) for pixel in pixels]


def bar_at(pattern: Pattern, elapsed: float, total: int) -> tuple[float, float]:
    """Return how many pixels a bar fills, and for how long that looks the same."""
    first = (100 if pattern.level is None else pattern.level) * total / 100
    way = 0 if pattern.level_to is None else pattern.level_to * total / 100 - first
    if not (way and pattern.duration):
        return first, inf
    share = min(max(elapsed / pattern.duration, 0), 1)
    return first + way * share, pattern.duration / abs(way) / FULL


def _brighter(one: Moment, other: Moment) -> Moment:
    brighter = one if one.level >= other.level - _ROUNDING_NOISE else other
    brighter.still_for = min(one.still_for, other.still_for)
    return brighter


@lru_cache(maxsize=32)
def _gliding(pattern: Pattern, places: int) -> Pattern:
    """Return it with no edge sharper than the way from one pixel to the next."""
    pattern, step = replace(pattern, motion=Motion.NONE), pattern.cycle / places
    if pattern.never_dims:
        # With no dark between its rounds, a count can only be the time that they take.
        pattern = replace(pattern, repeat=0)
        if pattern.color_count == 1 or pattern.flicker or pattern.crossfade:
            return pattern
        blend = min(step, pattern.hold)
        return replace(pattern, hold=pattern.hold - blend, crossfade=blend)
    rise, fall = max(step - pattern.rise, 0), max(step - pattern.fall, 0)
    if pattern.crossfade or not rise + fall:
        return pattern
    if pattern.beats == 1:
        pattern = replace(pattern, gap=pattern.gap + pattern.pause, pause=0.0)
    more = min(rise + fall, pattern.hold + pattern.gap)
    from_hold = max(min(more / 2, pattern.hold), more - pattern.gap)
    return replace(
        pattern,
        rise=pattern.rise + more * rise / (rise + fall),
        hold=pattern.hold - from_hold,
        fall=pattern.fall + more * fall / (rise + fall),
        gap=pattern.gap - (more - from_hold),
    )
