"""One single condition, which keeps its answer while its entity drops out.

Core says no to a condition on an unavailable entity. For us that is no news: the last
answer stands. It stands until the entity is back, or the condition's other entities
change the result, or the entity has been missing for so long that it counts as dead.
"""

from math import inf

from .entities import EntityTracker, Listener, Presence, Watch
from .probes import Probe

DEAD_AFTER_SECONDS = 15 * 60
POLL_SECONDS = 1


class SingleCondition:
    """Watches the entities of one probe, and remembers its last known answer."""

    def __init__(
        self, tracker: EntityTracker, probe: Probe, listener: Listener
    ) -> None:
        """Create a condition that remembers its result, and has none yet.

        The listener is called whenever `update` is needed.
        """
        self._tracker = tracker
        self._probe = probe
        self._watch = Watch(tracker, listener, needs_attributes=probe.needs_attributes)
        self._absent: dict[str, Presence] = {}
        self._held_until = -inf
        # What the probe said just after the drop-out.
        self._answer_in_gap: bool | None = None
        self.answer: bool | None = None
        self.next_update = inf

    @property
    def is_loading(self) -> bool:
        """Return whether one of the condition's entities is still loading."""
        return Presence.LOADING in self._absent.values()

    @property
    def gone(self) -> list[str]:
        """Return the condition's entities that no longer exist."""
        return [key for key, why in self._absent.items() if why is Presence.GONE]

    def update(self, now: float) -> None:
        """Evaluate the condition, but keep its last result if an entity dropped out."""
        reading = self._probe.read(was_true=bool(self.answer))
        self._watch.follow(reading.entity_ids)
        absent: dict[str, Presence] = {
            entity_id: presence
            for entity_id in reading.entity_ids
            if (presence := self._presence(entity_id)) is not Presence.PRESENT
        }
        has_dropped_out = bool(absent.keys() - self._absent.keys())
        self._absent = absent
        are_all_absent = bool(absent) and len(absent) == len(reading.entity_ids)
        if not absent or self.gone:
            self._held_until = -inf
        elif has_dropped_out:
            self._held_until = now + DEAD_AFTER_SECONDS
            self._answer_in_gap = reading.answer
        elif reading.answer != self._answer_in_gap and not are_all_absent:
            self._held_until = -inf
        is_held = now < self._held_until
        if not is_held or (self.answer is None and not self.is_loading):
            self.answer = None if are_all_absent else reading.answer
        self.next_update = self._held_until if is_held else inf
        if reading.needs_polling:
            self.next_update = now + POLL_SECONDS

    def stop(self) -> None:
        """Stop watching the condition's entities, and release its checker."""
        self._watch.stop()
        self._probe.stop()

    def _presence(self, entity_id: str) -> Presence:
        """Return whether an entity has a value, or else why not.

        `unavailable` and `unknown` count as values if the condition asks for them.
        """
        presence = self._tracker.presence(entity_id)
        if presence is Presence.MISSING:
            state = self._tracker.hass.states.get(entity_id)
            if state is not None and state.state in self._probe.expected_gaps:
                return Presence.PRESENT
        return presence
