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
    """Return what a light's gain or loss of pixels does to the rows that it is in."""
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
    """Return a light's state with its place in each edited row brought up to date."""

    def moved[T: Effect](effect: T) -> T:
        """Return an effect with its light's new place, if its row was edited."""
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
    """Return whether an effect is an alert's or a gauge's, which places it itself."""
    return isinstance(effect, Notification) and effect.owner is not None
