"""What a missing value and an error mean. `docs/alerts.md` has the rules as a table.

Each single condition has two answers. The *certain* one rests only on entities that
have values, and is None if those do not decide it. The *remembered* one is the last
answer from before a drop-out. Only certain answers can make the whole true. Remembered
ones can only keep it from being false.

This module has no clock, and does not look at Home Assistant.
"""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from math import inf
from operator import attrgetter
from typing import NamedTuple

from .checks import Check, Reading
from .entities import Presence
from .tree import Group

# For this long, a missing entity counts with its last answer.
REMEMBER_SECONDS = 15 * 60
# Repairs names an error that lasts this long.
LASTING_ERROR_SECONDS = 15 * 60
# Repairs names a missing entity that has kept an alert raised for this long.
LASTING_GAP_SECONDS = 24 * 3600


class WhenMissing(StrEnum):
    """What the user wants an unknown answer to mean."""

    KEEP = "keep"
    END = "end"
    RAISE = "raise"


class Verdict(NamedTuple):
    """Whether some conditions hold, why, and what is wrong with them."""

    # None if that is not known.
    answer: bool | None = None
    # The entities that make the answer true.
    causes: frozenset[str] = frozenset()
    # The entities that have no value.
    absent: frozenset[str] = frozenset()
    # The entities that may be causes: they or others in their group have no value, or
    # they have not yet matched for long enough.
    undecided: frozenset[str] = frozenset()
    # Whether the answer waits for entities that are still loading.
    is_loading: bool = False
    # The entities, areas, floors, labels and devices that no longer exist.
    gone: frozenset[str] = frozenset()
    # An error that the user should hear of.
    error: str | None = None
    # Each single condition's remembered answer, to keep through a restart.
    remembered: tuple[bool | None, ...] = ()


class SingleAnswer:
    """What is known about one single condition."""

    def __init__(self, check: Check, remembered: bool | None) -> None:
        """Initialize the answer with the one from before a restart, if any."""
        self.check = check
        self.is_under_not = False
        self.reading = Reading(False, frozenset())
        self.absent: dict[str, Presence] = {}
        self.gone: frozenset[str] = frozenset()
        self.certain: bool | None = None
        self.remembered = remembered
        # Since when the condition has raised an error although it has all its values.
        self.failing_since = inf
        # The entities that were not absent in the last reading, if there was one.
        self._present: frozenset[str] | None = None
        self._remember_until = -inf
        self._result_after_drop_out = False

    @property
    def is_loading(self) -> bool:
        """Return whether one of the condition's entities is still loading."""
        return Presence.LOADING in self.absent.values()

    def next_change(self, now: float) -> float:
        """Return when time alone changes the answer or its problem, or infinity."""
        times = (self._remember_until, self.failing_since + LASTING_ERROR_SECONDS)
        return min((time for time in times if time > now), default=inf)

    def take(
        self,
        reading: Reading,
        gaps: Mapping[str, tuple[Presence, str | None]],
        now: float,
    ) -> None:
        """Work out both answers from a new reading.

        `gaps` has the presence and the state of each entity that has no value.
        """
        absent = {
            entity_id: presence
            for entity_id, (presence, state) in gaps.items()
            if not (
                presence is Presence.MISSING and self.check.asks_for(entity_id, state)
            )
            # An area or a label that loses a member is complete without it.
            and not (presence is Presence.GONE and entity_id in reading.members)
        }
        entity_ids = reading.named | reading.members
        # A template may only now get to an entity that dropped out long ago.
        has_dropped_out = self._present is None or not self._present.isdisjoint(absent)
        self._present = entity_ids.difference(absent)
        is_blind = bool(absent) and (
            reading.error is not None
            or self._present <= reading.limits
            or not reading.limits <= self._present
        )
        self.reading = reading
        self.absent = absent
        self.gone = reading.lost.union(
            entity_id for entity_id, why in absent.items() if why is Presence.GONE
        )
        is_failing = reading.error is not None and not absent
        self.failing_since = min(self.failing_since, now) if is_failing else inf

        if absent or self.gone:
            self.certain = self.check.answer_without(absent, reading)
        else:
            # As in an automation, a `not` does not turn an error into true.
            self.certain = self.is_under_not if is_failing else reading.result

        if self.certain is not None or self.gone:
            self._remember_until = -inf
        elif has_dropped_out:
            self._remember_until = now + REMEMBER_SECONDS
            self._result_after_drop_out = reading.result
        elif reading.result != self._result_after_drop_out and not is_blind:
            # The other entities have changed the result, which is news.
            self._remember_until = -inf
        has_no_memory = self.remembered is None and not self.is_loading
        if self.certain is not None:
            self.remembered = self.certain
        elif now >= self._remember_until or has_no_memory:
            self.remembered = None if is_blind else reading.result


def judge(tree: Group[SingleAnswer], when_missing: WhenMissing, now: float) -> Verdict:
    """Join the answers of single conditions into the verdict on them all."""
    singles = list(tree.singles())
    absent: frozenset[str] = frozenset()
    gone: frozenset[str] = frozenset()
    undecided: frozenset[str] = frozenset()
    error = None
    for one in singles:
        absent = absent.union(one.absent)
        gone |= one.gone
        undecided |= one.reading.early
        if one.certain is None and one.remembered is not False:
            # A condition that rests on its memory cannot say which entities count.
            undecided |= one.reading.named | one.reading.members
        if error is None and now >= one.failing_since + LASTING_ERROR_SECONDS:
            error = one.reading.error
    for one in _in_unknown_groups(tree):
        undecided |= one.reading.causes
    answer = tree.answer(_certain)
    is_loading = answer is None and any(one.is_loading for one in singles)
    causes: frozenset[str] = frozenset()
    if answer:
        causes = causes.union(*(one.reading.causes for one in tree.deciding(_certain)))
    elif answer is None and gone:
        answer = False
    elif answer is None and not is_loading:
        if when_missing is WhenMissing.RAISE:
            answer = True
            causes = absent
        elif when_missing is WhenMissing.END or _is_false_by_memory(tree):
            answer = False
    return Verdict(
        answer=answer,
        causes=causes,
        absent=absent,
        undecided=undecided | absent,
        is_loading=is_loading,
        gone=gone,
        error=error,
        remembered=tuple(one.remembered for one in singles),
    )


_certain = attrgetter("certain")
_remembered = attrgetter("remembered")


def _in_unknown_groups(tree: Group[SingleAnswer]) -> Iterator[SingleAnswer]:
    """Yield the conditions that speak for a group whose answer is unknown."""
    for group in tree.groups():
        if group.answer(_certain) is None:
            yield from group.deciding(_certain)


def _is_false_by_memory(tree: Group[SingleAnswer]) -> bool:
    """Return whether remembered answers say no, with the forgotten ones left out."""
    return tree.answer(_remembered, skip_unknown=True) is False
