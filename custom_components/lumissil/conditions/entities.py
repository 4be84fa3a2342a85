"""Follows entities, and tells why one has no value.

It may be *loading*: Home Assistant has just started, or its integration is being
reloaded. It may be *missing*, because its device is offline. Or it is *gone*: deleted,
disabled or renamed. Loading turns into one of the other two after a few minutes.
"""

from collections.abc import Collection
from enum import Enum, IntEnum, auto
from math import inf
from typing import Any

from homeassistant.const import ATTR_RESTORED, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
    label_registry as lr,
)
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN, LOGGER
from ..fields.entity_states import NO_VALUE
from ..timing.deadline import Deadline

# Many entities get their first value only some time after their integration loads.
LOADING_SECONDS = 180
# An integration that loads makes hundreds of registry changes in a row.
_REGISTRY_COOLDOWN_SECONDS = 1

# It carries the old and the new id, and comes before the old one counts as gone.
SIGNAL_ENTITY_RENAMED: SignalType[str, str] = SignalType(f"{DOMAIN}_entity_renamed")
# An entity, a device, an area, a floor or a label was added, changed or removed.
SIGNAL_REGISTRY_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_registry_changed")

_DATA_TRACKER: HassKey[_Tracker] = HassKey(f"{DOMAIN}_entity_tracker")


class Presence(Enum):
    """Whether an entity has a value, or else why not."""

    PRESENT = auto()
    LOADING = auto()
    MISSING = auto()
    GONE = auto()


class Interest(IntEnum):
    """Which changes of an entity a listener hears of. Each includes those above it."""

    PRESENCE = auto()
    STATE = auto()
    ATTRIBUTES = auto()


def has_value(state: State | None) -> bool:
    """Return whether a state exists, and is neither unavailable nor unknown."""
    return state is not None and state.state not in NO_VALUE


def is_starting(hass: HomeAssistant) -> bool:
    """Return whether Home Assistant is still loading its integrations."""
    return hass.state in (CoreState.not_running, CoreState.starting)


def _is_unloaded(state: State | None) -> bool:
    """Return whether no integration provides an entity at the moment."""
    return state is None or bool(state.attributes.get(ATTR_RESTORED))


class _FollowedEntity:
    """One entity's presence, which all its subscriptions share."""

    def __init__(self, hass: HomeAssistant, entity_id: str) -> None:
        """Start listening to the entity's state."""
        self._hass = hass
        self._entity_id = entity_id
        self._state = hass.states.get(entity_id)
        entry = er.async_get(hass).async_get(entity_id)
        self._is_gone = entry is not None and entry.disabled
        self._loading_ends = Deadline(hass.loop, self._end_loading)
        self._unsubscribe = async_track_state_change_event(
            hass, entity_id, self._handle_state
        )
        self.subscriptions: dict[Subscription, None] = {}
        if not has_value(self._state) and (
            _is_unloaded(self._state) or is_starting(hass)
        ):
            self._begin_loading()

    @property
    def presence(self) -> Presence:
        """Return whether the entity has a value, or else why not."""
        # Another listener to the same change may ask before our own has run.
        self._take_state()
        if has_value(self._state):
            return Presence.PRESENT
        if self._is_gone:
            return Presence.GONE
        if self._loading_ends.time < inf:
            return Presence.LOADING
        return Presence.GONE if self._state is None else Presence.MISSING

    def stop(self) -> None:
        """Stop listening to the entity's state, and cancel its time to load."""
        self._loading_ends.cancel()
        self._unsubscribe()

    def extend_loading(self) -> None:
        """Restart the entity's time to load, if it is still loading."""
        if self._loading_ends.time < inf:
            self._begin_loading()

    def check_registry(self) -> None:
        """Call the listeners if the entity was deleted, disabled or brought back."""
        entry = er.async_get(self._hass).async_get(self._entity_id)
        is_gone = entry is None or entry.disabled
        if is_gone != self._is_gone:
            self._is_gone = is_gone
            self._notify(Interest.PRESENCE)

    def _begin_loading(self) -> None:
        """Start the few minutes for which an entity with no value counts as loading."""
        self._loading_ends.move_to(self._hass.loop.time() + LOADING_SECONDS)

    def _end_loading(self, _: float) -> None:
        """Call the listeners, or wait longer while Home Assistant is still starting."""
        if is_starting(self._hass):
            self._begin_loading()
        else:
            self._notify(Interest.PRESENCE)

    def _take_state(self) -> None:
        """Note the entity's latest state, and start or end its time to load."""
        old = self._state
        new = self._state = self._hass.states.get(self._entity_id)
        if new is old:
            return
        if has_value(new):
            self._loading_ends.cancel()
        if not _is_unloaded(new):
            self._is_gone = False
        elif not _is_unloaded(old):
            self._begin_loading()

    @callback
    def _handle_state(self, event: Event[EventStateChangedData]) -> None:
        """Call the listeners that are interested in a change of the entity's state."""
        self._take_state()
        old = event.data["old_state"]
        new = event.data["new_state"]
        if old is None or new is None or has_value(old) != has_value(new):
            self._notify(Interest.PRESENCE)
        elif old.state != new.state:
            self._notify(Interest.STATE)
        else:
            self._notify(Interest.ATTRIBUTES)

    def _notify(self, change: Interest) -> None:
        """Call the listeners that are interested in one sort of change."""
        for subscription in list(self.subscriptions):
            # An earlier listener may have stopped this subscription.
            if subscription.interest < change or subscription not in self.subscriptions:
                continue
            try:
                subscription.listener()
            except Exception:  # noqa: BLE001 - The other listeners must still hear.
                LOGGER.exception("Error while following %s", self._entity_id)


class _Tracker:
    """Holds the followed entities, and turns the registries' events into signals."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start listening to the registries, for as long as Home Assistant runs."""
        self._hass = hass
        self.entities: dict[str, _FollowedEntity] = {}
        self._next_signal = Deadline(hass.loop, self._send_signal)
        self._quiet_until = -inf
        async_at_started(hass, self._extend_loading)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._cancel_signal)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._handle_entity)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._schedule_signal)
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._schedule_signal)
        hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, self._schedule_signal)
        hass.bus.async_listen(lr.EVENT_LABEL_REGISTRY_UPDATED, self._schedule_signal)

    @callback
    def _extend_loading(self, _: HomeAssistant) -> None:
        """Restart each loading entity's time to load, once start-up is over."""
        for entity in self.entities.values():
            entity.extend_loading()

    @callback
    def _handle_entity(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        """Announce an entity's new id, and note whether the entity is gone."""
        data = event.data
        entity_ids = [data["entity_id"]]
        if data["action"] == "update" and "old_entity_id" in data:
            old = data["old_entity_id"]
            async_dispatcher_send(self._hass, SIGNAL_ENTITY_RENAMED, old, entity_ids[0])
            entity_ids.append(old)
        for entity_id in entity_ids:
            if entity := self.entities.get(entity_id):
                entity.check_registry()
        self._schedule_signal(event)

    @callback
    def _schedule_signal(self, _: Event[Any]) -> None:
        """Announce a registry's change at once, or with others after the cooldown."""
        if self._next_signal.time == inf and not self._hass.is_stopping:
            self._next_signal.move_to(max(self._hass.loop.time(), self._quiet_until))

    @callback
    def _cancel_signal(self, _: Event) -> None:
        """Drop a pending announcement, since Home Assistant stops."""
        self._next_signal.cancel()

    def _send_signal(self, now: float) -> None:
        """Announce that a registry has changed, and begin the cooldown."""
        self._quiet_until = now + _REGISTRY_COOLDOWN_SECONDS
        async_dispatcher_send(self._hass, SIGNAL_REGISTRY_CHANGED)


@callback
@singleton(_DATA_TRACKER)
def async_track_entities(hass: HomeAssistant) -> _Tracker:
    """Start sending this module's signals, once, and return the shared tracker."""
    return _Tracker(hass)


class Subscription:
    """One listener's interest in a set of entities, which can change."""

    def __init__(
        self, hass: HomeAssistant, listener: CALLBACK_TYPE, interest: Interest
    ) -> None:
        """Initialize the subscription, with no entities until `follow` is called."""
        self._hass = hass
        self._entities = async_track_entities(hass).entities
        self.listener = listener
        self.interest = interest
        self.entity_ids: frozenset[str] = frozenset()

    def presence(self, entity_id: str) -> Presence:
        """Return whether a followed entity has a value, or else why not."""
        return self._entities[entity_id].presence

    def follow(self, entity_ids: Collection[str]) -> None:
        """Start listening to these entities, and stop listening to any others."""
        wanted = frozenset(entity_ids)
        for entity_id in wanted - self.entity_ids:
            if entity_id not in self._entities:
                self._entities[entity_id] = _FollowedEntity(self._hass, entity_id)
            self._entities[entity_id].subscriptions[self] = None
        for entity_id in self.entity_ids - wanted:
            del self._entities[entity_id].subscriptions[self]
            if not self._entities[entity_id].subscriptions:
                self._entities.pop(entity_id).stop()
        self.entity_ids = wanted

    def stop(self) -> None:
        """Stop listening to all entities."""
        self.follow(())
