"""Rows of pixels: how lights join into one, and how a pattern runs along it.

A moving pattern is the same pattern on every pixel, each a little later than the one
before it. A bar lights the first part of the row.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate
from math import inf

from .color import FULL
from .fixture import Fixture
from .pattern import Moment, Motion, Pattern
from .placement import Placement

# Two colours can meet equally bright, and this must not pick between them.
_ROUNDING_NOISE = 1e-6


def row_length(fixtures: Sequence[Fixture]) -> int:
    """Return how many pixels some lights have when they are joined into one row."""
    return sum(fixture.pixels for fixture in fixtures)


def lay_out[T](
    fixtures: Mapping[T, Fixture], picked: Sequence[int] | None, row_id: str
) -> dict[T, Placement | None]:
    """Join lights into one row, and return the placement of each that is covered.

    `picked` has pixel numbers, counted from 1 along the row, or is None for all pixels.
    Those beyond the row are left out. A whole light by itself needs no placement.
    """
    if picked is None and len(fixtures) == 1:
        return dict.fromkeys(fixtures)
    counts = [fixture.pixels for fixture in fixtures.values()]
    *firsts, total = accumulate(counts, initial=0)
    in_row = [number - 1 for number in picked or () if number <= total]
    position_of = {pixel: position for position, pixel in enumerate(in_row)}
    placements: dict[T, Placement | None] = {}
    for light, first, count in zip(fixtures, firsts, counts, strict=True):
        if picked is None:
            placements[light] = Placement.in_row(row_id, first, count, total)
        elif own := tuple(n for n in range(count) if first + n in position_of):
            positions = tuple(position_of[first + n] for n in own)
            placements[light] = Placement(own, positions, len(in_row))
    return placements


def moments_along(
    pattern: Pattern, elapsed: float, pixels: Iterable[int], total: int
) -> list[Moment]:
    """Return a moving pattern's colour and level on some of a row's pixels.

    `pixels` are positions in a row of `total` pixels, and `elapsed` is the seconds
    since the pattern's start.
    """
    if elapsed < pattern.delay:
        return [pattern.moment(elapsed) for _ in pixels]
    # To and fro is once round a ring, on which the inner pixels stand twice.
    folded = pattern.motion is Motion.BOUNCE and not pattern.never_dims
    places = 2 * (total - 1) if folded else total
    gliding = _gliding(pattern, places)
    cycle = pattern.cycle
    if not gliding.repeat:
        if pattern.motion is Motion.BOUNCE and not folded:
            # With no dark to turn round in, the whole picture swings.
            swing = (elapsed - pattern.delay) % (2 * cycle)
            elapsed = pattern.delay + cycle - abs(cycle - swing)
        # Every pixel is under way from the first moment.
        elapsed += 2 * cycle

    def at(place: int) -> Moment:
        """Return a moving pattern's colour and level at one pixel's position."""
        return gliding.moment(elapsed - place / places * cycle)

    if pattern.motion is Motion.BACKWARD:
        return [at(total - 1 - pixel) for pixel in pixels]
    if folded:
        return [_brighter(at(pixel), at(-pixel % places)) for pixel in pixels]
    return [at(pixel) for pixel in pixels]


def bar_at(pattern: Pattern, elapsed: float, total: int) -> tuple[float, float]:
    """Return how many of `total` pixels a progress bar fills, `elapsed` seconds in.

    Also return the seconds for which that looks the same.
    """
    first = (100 if pattern.level is None else pattern.level) * total / 100
    growth = 0 if pattern.level_to is None else pattern.level_to * total / 100 - first
    if not (growth and pattern.duration):
        return first, inf
    share = min(max(elapsed / pattern.duration, 0), 1)
    return first + growth * share, pattern.duration / abs(growth) / FULL


def _brighter(one: Moment, other: Moment) -> Moment:
    """Return the brighter of two samples of a pattern that meet on one pixel."""
    brighter = one if one.level >= other.level - _ROUNDING_NOISE else other
    brighter.still_for = min(one.still_for, other.still_for)
    return brighter


@lru_cache(maxsize=32)
def _gliding(pattern: Pattern, places: int) -> Pattern:
    """Return what each pixel of a moving pattern plays, with its edges softened.

    Each rise, fall and change of colour takes at least the time from one pixel to the
    next, so that the light glides and does not jump. The cycle keeps its length.
    """
    step = pattern.cycle / places
    pattern = replace(pattern, motion=Motion.NONE)
    if pattern.never_dims:
        # With no dark between its rounds, a count can only be the time that they take.
        pattern = replace(pattern, repeat=0)
        if pattern.color_count == 1 or pattern.flicker or pattern.crossfade:
            return pattern
        blend = min(step, pattern.hold)
        return replace(pattern, hold=pattern.hold - blend, crossfade=blend)
    # What the ramps lack is taken from the hold and the gap.
    rise = max(step - pattern.rise, 0)
    fall = max(step - pattern.fall, 0)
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
