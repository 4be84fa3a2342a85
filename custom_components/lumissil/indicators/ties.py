"""Ends the notifications that `notify` has tied to an entity's state."""

from collections.abc import Iterator
from dataclasses import replace

from homeassistant.core import State, callback

from ..coordinator import LumissilCoordinator
from ..events import AUTOMATIC, SILENT, Cause, Ending
from ..fields.entity_states import async_has_state
from ..lighting.effect import Notification, Tie
from .entities import EntityTracker, Presence, Watch
from .lights import LightDirectory


class TieWatch:
    """Watches the entities of all chips' tied notifications."""

    def __init__(self, tracker: EntityTracker, lights: LightDirectory) -> None:
        """Create the watcher that ends notifications when their `while_entity` says."""
        self._tracker = tracker
        self._lights = lights
        self._watch = Watch(tracker, self.async_end_those_over, needs_attributes=False)

    @callback
    def async_update_watch(self) -> None:
        """Watch exactly the entities that are some notification's `while_entity`."""
        self._watch.follow({tie.source for _, _, tie in self._ties()})

    @callback
    def async_stop(self) -> None:
        """Stop watching the notifications' `while_entity` entities."""
        self._watch.stop()

    @callback
    def async_end_those_over(self, changed: State | None = None) -> None:
        """End each notification whose `while_entity` has left its state, or is gone.

        `changed` is the entity's new state, if that has prompted the call.
        """
        cause = Cause(Ending.EXPIRED, changed.context) if changed else AUTOMATIC
        over = [found for found in self._ties() if self._is_over(found[2])]
        for coordinator, key, tie in over:
            state = coordinator.light_state(key)
            kept = tuple(held for held in state.notifications if held.tie != tie)
            coordinator.async_set_light(key, state._replace(notifications=kept), cause)

    @callback
    def async_follow_rename(self, old_entity_id: str, new_entity_id: str) -> None:
        """Give the notifications whose `while_entity` was renamed its new id."""

        def renamed(held: Notification) -> Notification:
            """Return a notification with the new id of its renamed `while_entity`.

            Any other notification is returned unchanged.
            """
            if held.tie is None or held.tie.source != old_entity_id:
                return held
            return replace(held, tie=held.tie._replace(source=new_entity_id))

        for coordinator, key, tie in list(self._ties()):
            if tie.source == old_entity_id:
                state = coordinator.light_state(key)
                state = state._replace(
                    notifications=tuple(map(renamed, state.notifications))
                )
                coordinator.async_set_light(key, state, SILENT)

    def _ties(self) -> Iterator[tuple[LumissilCoordinator, str, Tie]]:
        """Yield each notification's `while_entity` and `while_state`, if it has them.

        Each pair comes after its chip's coordinator and its light's key.
        """
        for coordinator in self._lights.coordinators.values():
            for key, notifications in coordinator.notifications.items():
                for held in notifications:
                    if held.tie is not None:
                        yield coordinator, key, held.tie

    def _is_over(self, tie: Tie) -> bool:
        """Return whether a notification's `while_entity` left its state or is gone."""
        hass = self._tracker.hass
        presence = self._tracker.presence(tie.source)
        state = hass.states.get(tie.source)
        if presence is Presence.PRESENT and state is not None:
            return not async_has_state(hass, state, tie.value)
        return presence is Presence.GONE
