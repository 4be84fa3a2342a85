"""Which pixels of a light an effect covers, and their order in its row.

The lights that one action targets are joined into one row of pixels. An effect runs
along the whole row, and a notification may pick some of the row's pixels, in any order.
"""

from collections.abc import Sequence
from typing import NamedTuple, Self


class Placement(NamedTuple):
    """One light's share of the pixels that a pattern runs along. All count from 0."""

    # The light's own pixels that are covered, in rising order.
    pixels: Sequence[int]
    # For each of those pixels, its position along the pattern's motion or bar.
    positions: Sequence[int]
    # How many positions there are, on all lights together.
    length: int

    def limited_to(self, pixels: Sequence[int]) -> Self:
        """Return the placement of only the given pixels, which keep their positions."""
        position_of = dict(zip(self.pixels, self.positions, strict=True))
        kept = tuple(pixel for pixel in pixels if pixel in position_of)
        positions = tuple(position_of[pixel] for pixel in kept)
        return self._replace(pixels=kept, positions=positions)
