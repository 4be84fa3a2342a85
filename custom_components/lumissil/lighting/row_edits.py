"""Keeps a running effect's row of joined lights right when one of them is edited.

Each light knows only where it begins in the row, and the row's length. If a light gains
or loses pixels, or is deleted, those numbers must change on all lights of the row.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .built_in import CUSTOM
from .effect import Effect, Notification
from .state import LightState

# After a restart, each chip has converted the same start time by itself.
_SAME_START_SECONDS = 0.005


class RowEdit(NamedTuple):
    """A change in the number of pixels of one light in a joined row."""

    # The effect's start and the row's old length together identify the row.
    start: float
    length: int
    # Where the edited light begins in the row.
    first: int
    pixels_gained: int


def row_edits_of(state: LightState, pixels_gained: int) -> list[RowEdit]:
    """Return how resizing a light changes the effects that it shares with others.

    Such an effect runs along several lights as along one row of pixels. `pixels_gained`
    is negative if the light has lost pixels.
    """
    return [
        RowEdit(
            start=effect.start,
            length=effect.row[1],
            first=effect.row[0],
            pixels_gained=pixels_gained,
        )
        for effect in state.effects
        if pixels_gained and effect.row is not None and not _has_owner(effect)
    ]


def with_row_edits(state: LightState, edits: Sequence[RowEdit]) -> LightState:
    """Return a light's state, corrected for lights that have gained or lost pixels.

    An effect that runs along several lights, as along one row of pixels, gets this
    light's new position in the row and the row's new length.
    """

    def moved[T: Effect](effect: T) -> T:
        """Return an effect that spans several lights, corrected for any that resized.

        It gets its light's new position in the joined row of pixels, and the row's new
        length. Any other effect is returned unchanged.
        """
        if effect.row is None or _has_owner(effect):
            return effect
        first, length = effect.row
        in_row = [
            edit
            for edit in edits
            if edit.length == length
            and abs(edit.start - effect.start) < _SAME_START_SECONDS
        ]
        if not in_row:
            return effect
        gained_before = sum(edit.pixels_gained for edit in in_row if edit.first < first)
        gained = sum(edit.pixels_gained for edit in in_row)
        return replace(effect, row=(first + gained_before, length + gained))

    edited = state.with_each_effect(moved)
    if edited.effect and edited.effect.name == CUSTOM:
        return edited._replace(last_row=edited.effect.row)
    return edited


def _has_owner(effect: Effect) -> bool:
    """Return whether an effect belongs to an alert or a gauge.

    Those work out for themselves which pixels they cover.
    """
    return isinstance(effect, Notification) and effect.indicator_id is not None
