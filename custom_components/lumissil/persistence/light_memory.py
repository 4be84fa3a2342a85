"""Hands the state of a chip's lights from its file to each coordinator in turn."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from math import inf
from typing import Protocol

from homeassistant.core import callback

from ..events import AUTOMATIC, SILENT, Cause
from ..lighting.fixture import Fixture
from ..lighting.row_edits import RowEdit, row_edits_of, with_row_edits
from ..lighting.state import LightState
from .startup import RestoredLights, state_after_reload
from .state_format import SavedChip


class StateOwner(Protocol):
    """The coordinator, as far as its memory needs to know it."""

    @property
    def snapshot(self) -> SavedChip:
        """Return the current state of the chip's lights, to save or to reload with."""

    def async_set_light(self, key: str, state: LightState, cause: Cause) -> None:
        """Change a light's wanted state."""


class LightMemory:
    """Knows where the latest state of a chip's lights is.

    That is the file's until there is a coordinator. From then on the latest coordinator
    has it, even while it is unloaded, so a reload loses nothing.
    """

    def __init__(self, loaded: SavedChip) -> None:
        """Initialize the memory with the state that the lights have at start-up."""
        self._loaded = loaded
        self._owner: StateOwner | None = None
        self._restored = RestoredLights(loaded.states)

    @property
    def latest(self) -> SavedChip:
        """Return the lights' state: the latest coordinator's, or else the file's."""
        return self._loaded if self._owner is None else self._owner.snapshot

    @property
    def has_times(self) -> bool:
        """Return whether a wrong clock would make something end at the wrong time."""
        if self._restored:
            return True
        return any(state.next_end < inf for state in self.latest.states.values())

    def follow(self, owner: StateOwner) -> None:
        """Make a new coordinator the source of the lights' state."""
        self._owner = owner

    def note_command(self, key: str) -> None:
        """Note that a light got a command, which setting the clock must not undo."""
        self._restored.forget(key)

    def recall(self, fixtures: Mapping[str, Fixture]) -> SavedChip:
        """Return the latest state, fitted to lights that were added, edited or deleted.

        A correction of the clock no longer brings back an edited light's effects.
        """
        last = self.latest
        states = dict(SavedChip.default(fixtures).states)
        for key in fixtures.keys() & last.states.keys():
            if last.fixtures[key] != fixtures[key]:
                self._restored.forget(key)
            states[key] = state_after_reload(
                last.states[key], last.fixtures[key], fixtures[key]
            )
        chip = replace(last, fixtures=fixtures, states=states)
        if edits := self.row_edits_for(fixtures):
            return replace(chip, states=_states_with_row_edits(chip, edits))
        return chip

    def row_edits_for(self, fixtures: Mapping[str, Fixture]) -> set[RowEdit]:
        """Return how rows of joined lights change if the chip gets these lights."""
        last = self.latest
        edits = set()
        for key, fixture in last.fixtures.items():
            pixels = fixtures[key].pixels if key in fixtures else 0
            edits |= row_edits_of(last.states[key], pixels - fixture.pixels)
        return edits

    @callback
    def async_edit_rows(self, edits: Collection[RowEdit]) -> None:
        """Move the lights to their new places in rows that another chip has changed."""
        self._set_states(_states_with_row_edits(self.latest, edits), SILENT)

    @callback
    def async_correct_times(self, new_times: Mapping[float, float], now: float) -> None:
        """Correct the lights' restored effects, after the system clock was set."""
        states = {
            key: self._restored.corrected(key, state, new_times, now)
            for key, state in self.latest.states.items()
        }
        self._set_states(states, AUTOMATIC)

    def _set_states(self, states: Mapping[str, LightState], cause: Cause) -> None:
        """Give the lights new states, in their coordinator if they have one yet."""
        latest = self.latest
        if self._owner is None:
            self._loaded = replace(latest, states=states)
            return
        for key, state in states.items():
            if state != latest.states[key]:
                self._owner.async_set_light(key, state, cause)


def _states_with_row_edits(
    chip: SavedChip, edits: Collection[RowEdit]
) -> dict[str, LightState]:
    """Return the states of a chip's lights, each in its new place in edited rows."""
    return {
        key: with_row_edits(state, chip.fixtures[key].pixels, edits)
        for key, state in chip.states.items()
    }
