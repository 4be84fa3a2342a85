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
    # Whole lights that are joined share an id. Picked pixels have none.
    row_id: str | None = None

    @classmethod
    def in_row(cls, row_id: str, first: int, count: int, length: int) -> Self:
        """Return the placement of a light of `count` pixels that begins at `first`."""
        return cls(range(count), range(first, first + count), length, row_id)

    @property
    def is_picked(self) -> bool:
        """Return whether the pixels were picked by number, and not as a whole light."""
        return self.row_id is None

    def fitted_to(self, count: int) -> Self:
        """Return the placement on a light that has `count` pixels, after any edit.

        A whole light stays whole. Of picked pixels, those that are left stay.
        """
        if self.row_id is not None:
            return self.in_row(self.row_id, self.positions[0], count, self.length)
        return self if self.pixels[-1] < count else self.limited_to(range(count))

    def limited_to(self, pixels: Sequence[int]) -> Self:
        """Return the placement of only the given pixels, which keep their positions."""
        position_of = dict(zip(self.pixels, self.positions, strict=True))
        kept = tuple(pixel for pixel in pixels if pixel in position_of)
        positions = tuple(position_of[pixel] for pixel in kept)
        return type(self)(kept, positions, self.length)
