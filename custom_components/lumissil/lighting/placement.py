"""Which pixels of a light an effect covers, and their order in its row.

The lights that one action targets are joined into one row of pixels. An effect runs
along the whole row, and a notification may pick some of the row's pixels, in any order.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple, Self

from .fixture import Fixture


class Placement(NamedTuple):
    """One light's share of the pixels that a pattern runs along. All count from 0."""

    # The light's own pixels that are covered, in rising order.
    pixels: tuple[int, ...]
    # For each of those pixels, its position along the pattern's motion or bar.
    positions: tuple[int, ...]
    # How many positions there are, on all lights together.
    length: int

    def limited_to(self, pixels: Sequence[int]) -> Self:
        """Return the placement of only the given pixels, which keep their positions."""
        position_of = dict(zip(self.pixels, self.positions, strict=True))
        kept = tuple(pixel for pixel in pixels if pixel in position_of)
        positions = tuple(position_of[pixel] for pixel in kept)
        return self._replace(pixels=kept, positions=positions)


def row_length(fixtures: Sequence[Fixture]) -> int:
    """Return how many pixels some lights have when they are joined into one row."""
    return sum(fixture.pixels for fixture in fixtures)


def place_pixels(
    fixtures: Sequence[Fixture], pixels: Sequence[int]
) -> list[Placement | None]:
    """Share out pixel numbers, counted from 1, among lights joined into one row.

    A light that has none of the pixels gets None. Pixels beyond the row are left out.
    """
    *firsts, total = accumulate((fixture.pixels for fixture in fixtures), initial=0)
    in_row = [number - 1 for number in pixels if number <= total]
    position_of = {pixel: position for position, pixel in enumerate(in_row)}
    placements: list[Placement | None] = []
    for fixture, first in zip(fixtures, firsts, strict=True):
        own = tuple(n for n in range(fixture.pixels) if first + n in position_of)
        positions = tuple(position_of[first + n] for n in own)
        placements.append(Placement(own, positions, len(in_row)) if own else None)
    return placements
