"""Keeps alerts and tied notifications agreeing with their `while_entity`."""

from dataclasses import replace
from datetime import datetime
from functools import partial

from homeassistant.config_entries import ConfigSubentry
from homeassistant.const import STATE_ON, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HassJob,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_call_later, async_track_state_change_event
from homeassistant.helpers.start import async_at_started

from ..const import ATTR_WHILE_ENTITY, ATTR_WHILE_STATE
from ..coordinator import LumissilCoordinator
from ..fields.catalog import Catalog
from ..lighting.effect import Notification
from ..runtime.events import AUTOMATIC, Ending
from .alerts import async_alerts, async_end, async_lights_of, async_raise, async_raised

# Many entities get their first state only some time after Home Assistant has started.
LATE_ENTITY_SECONDS = 180


@callback
def async_is_in_state(hass: HomeAssistant, entity_id: str, wanted: str) -> bool | None:
    """Return whether an entity is in a state, or None if it cannot be told yet."""
    state = hass.states.get(entity_id)
    if state and state.state.casefold() == wanted.casefold():
        return True
    if _has_state(hass, entity_id):
        return False
    entry = er.async_get(hass).async_get(entity_id)
    being_renamed = state is None and entry is not None and not entry.disabled
    return None if being_renamed or hass.state is not CoreState.running else False


class EntityWatch:
    """Follows the entities of one chip's alerts and notifications."""

    def __init__(self, coordinator: LumissilCoordinator) -> None:
        """Catch up with what happened while the chip was not loaded, and listen."""
        self._coordinator = coordinator
        self._hass = hass = coordinator.hass
        self._alerts = async_alerts(coordinator)
        self._catalog: Catalog | None = None
        self._watched: set[str] = set()
        self._stop_watching: CALLBACK_TYPE = lambda: None
        self._awaited = set() if hass.state is CoreState.running else self._entities()
        self._follow_coordinator()
        for stop in (
            async_call_later(
                hass,
                LATE_ENTITY_SECONDS,
                HassJob(self._stop_waiting, cancel_on_shutdown=True),
            ),
            async_at_started(hass, self._check),
            coordinator.async_add_listener(self._follow_coordinator),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._follow_registry
            ),
            partial(self._watch, set()),
        ):
            coordinator.config_entry.async_on_unload(stop)

    @callback
    def _follow_coordinator(self) -> None:
        coordinator = self._coordinator
        if coordinator.catalog is not self._catalog:
            self._catalog = coordinator.catalog
            for key in async_raised(coordinator):
                if key in self._alerts:
                    async_raise(coordinator, self._alerts[key])
                else:
                    async_end(coordinator, key, Ending.EXPIRED)
        if (watched := self._entities()) != self._watched:
            self._watch(watched)
            self._check()

    def _entities(self) -> set[str]:
        queues = self._coordinator.notifications.values()
        tied = [n.while_entity for held in queues for n in held]
        tied += [alert.data.get(ATTR_WHILE_ENTITY) for alert in self._alerts.values()]
        return {*filter(None, tied)}

    def _watch(self, entities: set[str]) -> None:
        self._watched = entities
        self._stop_watching()
        self._stop_watching = async_track_state_change_event(
            self._hass, entities, self._follow_state
        )

    @callback
    def _follow_state(self, event: Event[EventStateChangedData]) -> None:
        if event.data["new_state"]:
            self._check()
        else:
            # A rename removes the old state, perhaps before we have heard of it.
            self._hass.loop.call_soon(self._check)

    @callback
    def _follow_registry(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        old, new = event.data.get("old_entity_id"), event.data["entity_id"]
        if old in self._watched:
            self._rename(old, new)
        elif (
            event.data["action"] == "update" and "disabled_by" in event.data["changes"]
        ):
            self._alerts, self._catalog = async_alerts(self._coordinator), None
            self._follow_coordinator()
            self._check()
        elif new in self._watched:
            self._check()

    def _rename(self, old: object, new: str) -> None:
        coordinator = self._coordinator
        for key in coordinator.lights:
            state = coordinator.states[key]
            renamed = tuple(
                replace(n, while_entity=new) if n.while_entity == old else n
                for n in state.notifications
            )
            coordinator._store_state(key, state._replace(notifications=renamed))  # noqa: SLF001
        coordinator.triggered = frozenset(
            trigger.replace(f" {old} ", f" {new} ") for trigger in coordinator.triggered
        )
        coordinator.memory.async_schedule_save()
        for alert in self._alerts.values():
            if alert.data.get(ATTR_WHILE_ENTITY) == old:
                self._hass.config_entries.async_update_subentry(
                    coordinator.config_entry,
                    alert,
                    data={**alert.data, ATTR_WHILE_ENTITY: new},
                )

    @callback
    def _check(self, _: object = None) -> None:
        coordinator = self._coordinator
        if coordinator.link.closed:
            return
        for key in coordinator.lights:
            if any(map(self._is_over, coordinator.states[key].notifications)):
                state = coordinator.light_state(key).without_notifications(
                    self._is_over
                )
                coordinator.async_set_light(key, state, AUTOMATIC)
        triggered = {
            _trigger(alert): key
            for key, alert in self._alerts.items()
            if self._is_triggered(alert)
        }
        for trigger in coordinator.triggered - triggered.keys():
            if (key := trigger.split()[0]) not in triggered.values():
                async_end(coordinator, key, Ending.EXPIRED)
        for trigger in sorted(triggered.keys() - coordinator.triggered):
            async_raise(coordinator, self._alerts[triggered[trigger]])
        coordinator.triggered = frozenset(triggered)

    def _is_over(self, notification: Notification) -> bool:
        entity = notification.while_entity
        return bool(entity and self._is_in(entity, notification.while_state) is False)

    def _is_triggered(self, alert: ConfigSubentry) -> bool:
        entity = alert.data.get(ATTR_WHILE_ENTITY)
        if not (entity and async_lights_of(self._coordinator, alert)):
            return False
        now = self._is_in(entity, alert.data.get(ATTR_WHILE_STATE, STATE_ON))
        return _trigger(alert) in self._coordinator.triggered if now is None else now

    def _is_in(self, entity: str, state: str) -> bool | None:
        if _has_state(self._hass, entity):
            self._awaited.discard(entity)
        verdict = async_is_in_state(self._hass, entity, state)
        return None if not verdict and entity in self._awaited else verdict

    @callback
    def _stop_waiting(self, _: datetime) -> None:
        self._awaited.clear()
        self._check()


def _trigger(alert: ConfigSubentry) -> str:
    """Return what is acknowledged: an alert that is edited to another counts anew."""
    entity, state = (alert.data.get(f) for f in (ATTR_WHILE_ENTITY, ATTR_WHILE_STATE))
    return f"{alert.subentry_id} {entity} {state}"


def _has_state(hass: HomeAssistant, entity_id: str) -> bool:
    state = hass.states.get(entity_id)
    return state is not None and state.state not in (STATE_UNAVAILABLE, STATE_UNKNOWN)
