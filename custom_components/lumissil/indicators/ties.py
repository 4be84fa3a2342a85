"""Ends the notifications that `notify` has tied to an entity's state."""

from collections.abc import Iterator
from dataclasses import replace

from homeassistant.core import HomeAssistant, callback

from ..conditions.monitor import ConditionMonitor, Conditions
from ..coordinator import LumissilCoordinator
from ..events import SILENT, Cause, Ending
from ..lighting.effect import Tie
from .lights import LightDirectory


class TiedNotifications:
    """Follows the `while_entity` of each notification on any chip."""

    def __init__(self, hass: HomeAssistant, lights: LightDirectory) -> None:
        """Initialize the follower, with no entities yet."""
        self._hass = hass
        self._lights = lights
        self._monitors: dict[Tie, ConditionMonitor] = {}

    @callback
    def async_sync(self) -> None:
        """Start and stop following entities, to match the lights' notifications."""
        wanted = {tie for _, _, tie in self._ties() if not self._hass.is_stopping}
        for tie in wanted - self._monitors.keys():
            conditions = Conditions(entity_id=tie.source, state=tie.value)
            self._monitors[tie] = ConditionMonitor(
                self._hass, conditions, self._schedule_ends, name=tie.source
            )
        for tie in self._monitors.keys() - wanted:
            self._monitors.pop(tie).async_stop()

    @callback
    def async_end_those_over(self) -> None:
        """End each notification whose `while_entity` has left its state, or is gone."""
        for coordinator, key, tie in list(self._ties()):
            monitor = self._monitors.get(tie)
            if monitor is None or monitor.verdict.answer is not False:
                continue
            state = coordinator.light_state(key)
            kept = tuple(held for held in state.notifications if held.tie != tie)
            cause = Cause(Ending.EXPIRED, monitor.context)
            coordinator.async_set_light(key, state._replace(notifications=kept), cause)

    @callback
    def async_follow_rename(self, old_entity_id: str, new_entity_id: str) -> None:
        """Give the notifications whose `while_entity` was renamed its new id."""
        for coordinator, key, tie in list(self._ties()):
            if tie.source != old_entity_id:
                continue
            state = coordinator.light_state(key)
            new_tie = tie._replace(source=new_entity_id)
            renamed = tuple(
                replace(held, tie=new_tie) if held.tie == tie else held
                for held in state.notifications
            )
            coordinator.async_set_light(
                key, state._replace(notifications=renamed), SILENT
            )

    def _schedule_ends(self) -> None:
        """End what is over in the event loop's next turn.

        An automation that follows the same entity can then renew its notification
        first, whether core calls it before us or after.
        """
        self._hass.loop.call_soon(self.async_end_those_over)

    def _ties(self) -> Iterator[tuple[LumissilCoordinator, str, Tie]]:
        """Yield the tie of each notification that has one, after its chip and light."""
        for coordinator in self._lights.coordinators.values():
            for key, notifications in coordinator.notifications.items():
                for held in notifications:
                    if held.tie is not None:
                        yield coordinator, key, held.tie
