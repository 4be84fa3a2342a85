"""Keeps a row of joined lights right when one of them is resized or deleted.

Each light knows only where it begins in the row, and the row's length. So an edit of
one light must be passed to the others, which may be on other chips.
"""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from .effect import Effect, Notification
from .placement import Placement
from .state import LightState


class RowEdit(NamedTuple):
    """A change in the number of pixels of one light in a row."""

    row_id: str
    # Where the edited light begins in the row.
    first: int
    # Negative if the light has lost pixels.
    pixels_gained: int


def row_edits_of(state: LightState, pixels_gained: int) -> set[RowEdit]:
    """Return the edit of each row that a resized light is part of.

    An indicator's row is left out, because the indicator lays it out again itself.
    """
    placements = [
        effect.placement
        for effect in state.effects
        if not (isinstance(effect, Notification) and effect.indicator_id)
    ]
    return {
        RowEdit(placement.row_id, placement.positions[0], pixels_gained)
        for placement in (*placements, state.last_placement)
        if pixels_gained and placement and placement.row_id
    }


def with_row_edits(
    state: LightState, pixel_count: int, edits: Collection[RowEdit]
) -> LightState:
    """Return the state of a light of `pixel_count` pixels, in its rows' new places."""

    def moved(placement: Placement | None) -> Placement | None:
        """Return the light's new place in a row, which the edits may have changed."""
        if placement is None or placement.row_id is None:
            return placement
        first = placement.positions[0]
        in_row = [edit for edit in edits if edit.row_id == placement.row_id]
        if not in_row:
            return placement
        first += sum(edit.pixels_gained for edit in in_row if edit.first < first)
        length = placement.length + sum(edit.pixels_gained for edit in in_row)
        return Placement.in_row(placement.row_id, first, pixel_count, length)

    def moved_effect[T: Effect](effect: T) -> T:
        """Return an effect or a notification in its new place."""
        return replace(effect, placement=moved(effect.placement))

    edited = state.with_each_effect(moved_effect)
    return edited._replace(last_placement=moved(state.last_placement))
