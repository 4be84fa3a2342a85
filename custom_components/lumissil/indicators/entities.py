"""Follows the entities that alerts, gauges and tied notifications depend on.

An entity can lack a value for three reasons, which must be told apart. It may be
*loading*: Home Assistant has just started, or its integration is being reloaded. It may
be *missing*, because its device is offline. Or it is *gone*: deleted, disabled or
renamed. Loading turns into one of the other two after a few minutes.
"""

from collections.abc import Callable, Collection
from enum import Enum, auto
from math import inf

from homeassistant.const import ATTR_RESTORED
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.start import async_at_started

from ..fields.entity_states import NO_VALUE
from ..timing.deadline import Deadline

# Many entities get their first value only some time after their integration loads.
LOADING_SECONDS = 180

# It is given the entity's new state, if a new state is the reason for the call.
type Listener = Callable[[State | None], None]


class Presence(Enum):
    """Whether an entity has a value, or else why not."""

    PRESENT = auto()
    LOADING = auto()
    MISSING = auto()
    GONE = auto()


class _WatchedEntity:
    """One entity's listeners, which share one subscription to core."""

    def __init__(self, tracker: EntityTracker, entity_id: str) -> None:
        """Subscribe to one entity's state changes and registry changes."""
        self._tracker = tracker
        self._hass = hass = tracker.hass
        self._entity_id = entity_id
        self.watches: list[Watch] = []
        self.attribute_watches: list[Watch] = []
        self._is_gone = False
        self._loading_ends = Deadline(hass.loop, self._end_loading)
        self._unsubscribes = [
            async_track_state_change_event(hass, entity_id, self._handle_state),
            async_track_entity_registry_updated_event(
                hass, entity_id, self._handle_registry
            ),
        ]
        state = hass.states.get(entity_id)
        if _is_unloaded(state) or tracker.is_starting:
            self._begin_loading()
        self._note_value(state)

    @property
    def presence(self) -> Presence:
        """Return whether the entity has a value, or else why not."""
        state = self._hass.states.get(self._entity_id)
        if state is not None and state.state not in NO_VALUE:
            return Presence.PRESENT
        if self._is_gone:
            return Presence.GONE
        if self._loading_ends.time < inf:
            return Presence.LOADING
        return Presence.GONE if state is None else Presence.MISSING

    def stop(self) -> None:
        """Unsubscribe from the entity's state changes and registry changes."""
        self._loading_ends.cancel()
        for unsubscribe in self._unsubscribes:
            unsubscribe()

    def extend_loading(self) -> None:
        """Restart the time that an entity is given to load, if it is still loading.

        While it loads, its lack of a value does not count as a fault.
        """
        if self._loading_ends.time < inf:
            self._begin_loading()

    def _begin_loading(self) -> None:
        """Start the few minutes for which an entity with no value counts as loading."""
        self._loading_ends.move_to(self._hass.loop.time() + LOADING_SECONDS)

    def _end_loading(self, _: float) -> None:
        """Tell the listeners that an entity with no value no longer counts as loading.

        While Home Assistant is still starting, give it more time instead.
        """
        if self._tracker.is_starting:
            self._begin_loading()
        else:
            self._notify(self.watches, None)

    def _note_value(self, state: State | None) -> None:
        """Stop counting the entity as loading, if this state is a real value."""
        if state is not None and state.state not in NO_VALUE:
            self._loading_ends.cancel()

    @callback
    def _handle_state(self, event: Event[EventStateChangedData]) -> None:
        """Pass an entity's new state to its listeners.

        If only attributes have changed, it goes only to those that need attributes.
        """
        old = event.data["old_state"]
        new = event.data["new_state"]
        if old is not None and new is not None and old.state == new.state:
            if self.attribute_watches:
                self._notify(self.attribute_watches, new)
            return
        if _is_unloaded(new):
            self._begin_loading()
        else:
            self._is_gone = False
        self._note_value(new)
        self._notify(self.watches, new)

    @callback
    def _handle_registry(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        """Tell the listeners if the entity was deleted, disabled or renamed."""
        if event.data["entity_id"] != self._entity_id:
            self._tracker.on_rename(self._entity_id, event.data["entity_id"])
        entry = er.async_get(self._hass).async_get(self._entity_id)
        is_gone = entry is None or entry.disabled
        if is_gone != self._is_gone:
            self._is_gone = is_gone
            self._notify(self.watches, None)

    def _notify(self, watches: list[Watch], state: State | None) -> None:
        """Call some of the entity's listeners."""
        for watch in list(watches):
            # An earlier listener may have ended this watch.
            if watch in self.watches:
                watch.listener(state)


def _is_unloaded(state: State | None) -> bool:
    """Return whether no integration provides an entity at the moment."""
    return state is None or bool(state.attributes.get(ATTR_RESTORED))


class EntityTracker:
    """Keeps one subscription for each entity that anything watches."""

    def __init__(
        self, hass: HomeAssistant, on_rename: Callable[[str, str], None]
    ) -> None:
        """Create an entity tracker. `on_rename` gets an entity's old and new id."""
        self.hass = hass
        self.on_rename = on_rename
        self._entities: dict[str, _WatchedEntity] = {}

    @property
    def is_starting(self) -> bool:
        """Return whether Home Assistant is still loading its integrations."""
        return self.hass.state in (CoreState.not_running, CoreState.starting)

    @callback
    def async_start(self) -> CALLBACK_TYPE:
        """Arrange to give loading entities more time once Home Assistant has started.

        Return a function that cancels this.
        """
        return async_at_started(self.hass, self._extend_loading)

    def presence(self, entity_id: str) -> Presence:
        """Return whether a watched entity has a value, or else why not."""
        return self._entities[entity_id].presence

    def add(self, entity_id: str, watch: Watch) -> None:
        """Subscribe a watch to an entity's changes."""
        if entity_id not in self._entities:
            self._entities[entity_id] = _WatchedEntity(self, entity_id)
        entity = self._entities[entity_id]
        entity.watches.append(watch)
        if watch.needs_attributes:
            entity.attribute_watches.append(watch)

    def remove(self, entity_id: str, watch: Watch) -> None:
        """Unsubscribe a watch from an entity's changes."""
        entity = self._entities[entity_id]
        entity.watches.remove(watch)
        if watch.needs_attributes:
            entity.attribute_watches.remove(watch)
        if not entity.watches:
            self._entities.pop(entity_id).stop()

    @callback
    def _extend_loading(self, _: HomeAssistant) -> None:
        """Restart each loading entity's time to load, once start-up is over."""
        for entity in self._entities.values():
            entity.extend_loading()


class Watch:
    """One listener's interest in a set of entities, which can change."""

    def __init__(
        self, tracker: EntityTracker, listener: Listener, *, needs_attributes: bool
    ) -> None:
        """Create a watch that passes entities' changes to a listener.

        It has no entities until `follow` is called.
        """
        self._tracker = tracker
        self.listener = listener
        self.needs_attributes = needs_attributes
        self._entity_ids: set[str] = set()

    def follow(self, entity_ids: Collection[str]) -> None:
        """Set the entities whose changes the listener gets, in place of the last."""
        wanted = set(entity_ids)
        for entity_id in wanted - self._entity_ids:
            self._tracker.add(entity_id, self)
        for entity_id in self._entity_ids - wanted:
            self._tracker.remove(entity_id, self)
        self._entity_ids = wanted

    def stop(self) -> None:
        """Stop watching all entities, so that the listener is no longer called."""
        self.follow(())
