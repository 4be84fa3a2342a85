"""One running alert, which feeds its conditions and its switch to the state machine."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import inf
from typing import override

from homeassistant.core import Context, callback

from ..events import AUTOMATIC, Cause, Ending
from ..lighting.effect import Notification
from ..lighting.notification_kind import NotificationKind
from ..persistence.alert_record import IDLE, AlertRecord, Phase, Watched
from . import machine
from .activity import Why, async_fire_alert_changed
from .config import AlertConfig
from .indicator import Indicator


class Alert(Indicator[AlertConfig]):
    """Shows its notification while it is raised."""

    @property
    def record(self) -> AlertRecord:
        """Return the alert's state, which its chip's memory keeps and saves."""
        return self._records.alerts.get(self.key, IDLE)

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the alert is raised."""
        return self.record.phase is Phase.RAISED

    @callback
    @override
    def async_turn_on(self, context: Context | None) -> None:
        """Raise the alert, because its switch was turned on."""
        raised = machine.after_raising(self.record, self._clock.now)
        self._change_to(raised, Why.COMMAND, Cause.command(context))

    @callback
    @override
    def async_handle_end(self, cause: Cause) -> None:
        """Acknowledge the alert, since it was dismissed or its effect is over."""
        why = Why.COMMAND if cause.ending is Ending.DISMISSED else Why.EFFECT_OVER
        self._change_to(
            machine.after_dismissal(self.record, self._clock.now), why, cause
        )
        self.async_update()

    @callback
    def async_follow_rename(self, new_entity_id: str) -> None:
        """Update the alert's saved state for the new id of its renamed entity."""
        if self.record.watched == self.config.watched:
            watched = replace(self.config.watched, entity_id=new_entity_id)
            self._records.async_set_alert(
                self.key, replace(self.record, watched=watched)
            )

    @override
    def _saved_answers(self) -> Sequence[bool | None]:
        """Return the saved result of each condition, unless they were edited since."""
        record = self.record
        return record.answers if record.watched == self.config.watched else ()

    @override
    def _advance(self, now: float) -> float:
        """Run the alert's state machine, and return when its next delay is over."""
        if self._feeds_itself or not self.display.spots:
            if self.record.is_true or not self.display.spots:
                self._change_to(IDLE, Why.PROBLEM, AUTOMATIC)
            return inf
        if not self._conditions.is_set_up:
            return inf
        watched = self.config.watched
        # An alert that watches nothing is raised by its switch alone.
        answer = False if watched == Watched() else self._conditions.answer
        if self.record.watched != watched:
            record = machine.after_new_watched(self.record, answer)
            self._change_to(record, Why.EDIT, AUTOMATIC)
        record = machine.after_answer(self.record, answer, now)
        why = Why.ENTITY if self._answer_source else Why.CONDITIONS
        cause = None
        if record.phase is Phase.ACKNOWLEDGED:
            # Whoever made the alert true long ago has not caused its reminder.
            why = Why.REMINDER
            cause = Cause(Ending.EXPIRED, Context())
        # A delay that ran out during a restart counts only if the answer still holds.
        is_loading = self._conditions.is_loading
        if not is_loading:
            record = machine.after_delays(record, self.config.timing, now)
        record = replace(record, watched=watched, answers=self._conditions.answers)
        self._change_to(record, why, cause)
        return inf if is_loading else machine.next_change(record, self.config.timing)

    @override
    def _notification(self) -> Notification | None:
        """Return the notification that shows the alert, or None unless it is raised."""
        if not self.is_on:
            return None
        return Notification(
            pattern=self.config.pattern,
            start=self.record.since,
            id=self.config.name,
            priority=self.config.priority,
            kind=NotificationKind.INDICATOR,
            urgent=self.config.urgent,
            indicator_id=self.key,
        )

    def _change_to(self, record: AlertRecord, why: Why, cause: Cause | None) -> None:
        """Store the alert's new state, and update its lights, switch and logbook.

        `cause` is None if the alert's own conditions have caused the change.
        """
        was_on = self.is_on
        self._records.async_set_alert(self.key, record)
        if self.is_on == was_on:
            return
        if cause is None:
            cause = self._cause_from_answer()
        self.async_show(cause)
        fire_event = partial(
            async_fire_alert_changed,
            self._hass,
            key=self.key,
            name=self.config.name,
            phase=record.phase,
            why=why,
            source=self._answer_source,
            context=cause.context,
        )
        self._schedule_switch_update(cause.context)
        self._hass.loop.call_soon(fire_event)
