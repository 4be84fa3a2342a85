"""One running alert, which feeds conditions, triggers and commands to `machine.py`."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta
from functools import partial
from math import inf
from typing import override

from homeassistant.core import Context, State, callback
from homeassistant.util import dt as dt_util

from ..conditions.policy import LASTING_GAP_SECONDS, Verdict, WhenMissing
from ..conditions.triggers import TriggerMonitor
from ..events import AUTOMATIC, Cause, Ending
from ..issues import IndicatorProblem, ProblemKind
from ..lighting.effect import Notification
from ..lighting.notification_kind import NotificationKind
from ..persistence.alert_record import IDLE, AlertRecord, Phase
from . import machine
from .activity import Why, async_fire_alert_changed
from .config import AlertConfig
from .indicator import STOPPED, Indicator, Summary


class Alert(Indicator[AlertConfig]):
    """Shows its notification while it is raised."""

    _triggers: TriggerMonitor | None = None
    # The last verdict that was not unknown, and the new state that had prompted it.
    _last_known = Verdict()
    _source: State | None = None
    # The new id of each renamed entity that the verdict still has under its old one.
    _new_ids: Mapping[str, str] = {}

    @property
    def record(self) -> AlertRecord:
        """Return the alert's state, which is saved with its chip's."""
        return self._records.alerts.get(self.key, IDLE)

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the alert is raised."""
        return self.record.phase is Phase.RAISED

    @property
    @override
    def is_showing(self) -> bool:
        """Return whether the alert is raised."""
        return self.is_on

    @property
    @override
    def look(self) -> Notification:
        """Return the alert's notification, which began when it was raised."""
        kind = NotificationKind.INDICATOR
        return self._notification(kind, self.config.pattern, self.record.since)

    @property
    @override
    def summary(self) -> Summary:
        """Return the alert's phase, its causes, and when the phase began."""
        record = self.record
        if record.phase is Phase.IDLE:
            return Summary(STOPPED if self.is_stopped else record.phase.value)
        since = dt_util.utcnow() - timedelta(seconds=self._clock.peek() - record.since)
        return Summary(record.phase.value, record.latest_causes, since)

    @callback
    @override
    def async_configure(self, config: AlertConfig) -> None:
        """Apply a configuration, and attach its triggers if they are new."""
        if self._triggers is None or self._triggers.stored != config.triggers:
            self._stop_triggers()
            if config.triggers:
                self._triggers = TriggerMonitor(
                    self._hass,
                    config.triggers,
                    name=config.name,
                    on_fire=self._handle_firing,
                    on_problem=self.async_update,
                )
        super().async_configure(config)

    @callback
    @override
    def async_stop(self) -> None:
        """Stop following the conditions, and detach the triggers."""
        super().async_stop()
        self._stop_triggers()

    @callback
    @override
    def async_turn_on(self, context: Context | None) -> None:
        """Raise the alert by hand, and begin its duration anew if it has one."""
        raised = machine.after_raising(self.record, self._clock.now)
        if self.config.delays.duration < inf:
            raised = raised._replace(since=self._clock.now)
        self._change_to(raised, Why.COMMAND, Cause.command(context))
        self.async_update()

    @callback
    @override
    def async_dismiss(self, context: Context | None) -> None:
        """Acknowledge the alert, which takes it off all its lights."""
        self._acknowledge(self._clock.now, Why.COMMAND, Cause.command(context))
        self.async_update()

    @callback
    @override
    def async_follow_rename(self, old_id: str, new_id: str) -> None:
        """Put an entity's new id into the alert's record, so that it is no news."""
        if self.record.phase is not Phase.IDLE:
            self._new_ids = {**self._new_ids, old_id: new_id}
            self._change_to(machine.after_rename(self.record, old_id, new_id), Why.EDIT)

    @override
    def _remembered_answers(self) -> Sequence[bool | None]:
        """Return the saved answer to each condition, unless they were edited since."""
        record = self.record
        return record.answers if record.watched == self.config.watched else ()

    @override
    def _gone(self) -> frozenset[str]:
        """Return what the conditions or the triggers need, but no longer exists."""
        return super()._gone().union(self._triggers.gone if self._triggers else ())

    @override
    def _problems(self, now: float) -> Iterator[IndicatorProblem]:
        """Yield the shared problems, and then those that only an alert can have."""
        yield from super()._problems(now)
        if self._triggers is not None and self._triggers.error is not None:
            yield IndicatorProblem(ProblemKind.TRIGGERS_BROKEN, self._triggers.error)
        absent = self._conditions.verdict.absent
        if absent and now >= self._gap_is_too_long_at:
            yield IndicatorProblem(
                ProblemKind.ENTITY_MISSING, ", ".join(sorted(absent))
            )

    @property
    def _gap_is_too_long_at(self) -> float:
        """Return when a missing entity will have kept the alert raised for too long."""
        unknown_since = self.record.unknown_since
        if unknown_since is None or not self.is_on or not self.record.is_true:
            return inf
        return unknown_since + LASTING_GAP_SECONDS

    @override
    def _advance(self, now: float) -> float:
        """Run the alert's state machine, and return when its next delay is over."""
        verdict = self._with_new_ids(self._conditions.verdict)
        if not self.config.has_cause:
            verdict = Verdict(answer=False)
        self._note_verdict(verdict)
        if self.is_stopped:
            if self.record.is_true or not self.display.parts:
                self._change_to(IDLE, Why.PROBLEM, AUTOMATIC)
        elif self._conditions.is_set_up:
            self._follow(verdict, now)
        self._end_if_over(now)
        delays = self.config.delays
        times = (
            machine.raise_time(self.record, delays),
            machine.end_time(self.record, delays),
            self._gap_is_too_long_at,
            *self._ends.values(),
        )
        # What is overdue waits for an entity, whose return brings another update.
        return min((time for time in times if time > now), default=inf)

    def _with_new_ids(self, verdict: Verdict) -> Verdict:
        """Return a verdict with renamed entities' new ids. Forget those it now has."""
        if not self._new_ids:
            return verdict
        outdated = self._new_ids.keys() & (verdict.causes | verdict.undecided)
        new_ids = self._new_ids = {old: self._new_ids[old] for old in outdated}
        return verdict._replace(
            causes=frozenset(new_ids.get(one, one) for one in verdict.causes),
            undecided=frozenset(new_ids.get(one, one) for one in verdict.undecided),
        )

    def _note_verdict(self, verdict: Verdict) -> None:
        """Note which change of the home has turned the answer, or brought a cause."""
        last = self._last_known
        if verdict.answer is None:
            return
        self._last_known = verdict
        has_new_cause = (
            self.record.phase is Phase.ACKNOWLEDGED and verdict.causes - last.causes
        )
        if verdict.answer != last.answer or has_new_cause:
            self._source = self._conditions.changed_state
            self._note_cause(self._conditions.context)

    def _follow(self, verdict: Verdict, now: float) -> None:
        """Take the steps that the verdict and the delays call for."""
        delays = self.config.delays
        has_triggers = self._triggers is not None
        record = self.record
        if record.phase is not Phase.IDLE and record.watched != self.config.watched:
            edited = machine.after_edit(record, verdict.answer)
            self._change_to(edited, Why.EDIT, AUTOMATIC)
            record = self.record
        if record.phase is Phase.IDLE and (has_triggers or not verdict.answer):
            return
        record = machine.after_answer(record, verdict.answer, now)
        if not has_triggers:
            record = machine.after_causes(record, verdict, delays, now)
        why = Why.ENTITY if self._source else Why.CONDITIONS
        cause = None
        if verdict.answer and now >= machine.raise_time(record, delays):
            if record.phase is Phase.ACKNOWLEDGED and record.new_cause_since is None:
                # Whoever made the alert true long ago has not caused its reminder.
                why = Why.REMINDER
                cause = Cause(Ending.EXPIRED, Context())
            elif has_triggers:
                why = Why.TRIGGER
            has_new_cause = record.new_cause_since is not None
            record = machine.after_raising(record, now)
            if has_new_cause:
                record = machine.after_causes(record, verdict, delays, now)
        elif now >= machine.end_time(record, delays) and self._may_end(record, verdict):
            record = IDLE
        watched = self.config.watched
        if (record.watched, record.answers) != (watched, verdict.remembered):
            record = record._replace(watched=watched, answers=verdict.remembered)
        self._change_to(record, why, cause)

    def _may_end(self, record: AlertRecord, verdict: Verdict) -> bool:
        """Return whether a false answer counts, or must wait for a missing entity.

        It waits for those that are loading. An acknowledgement also waits for its own
        causes, since their return must be no news.
        """
        awaits_a_cause = (
            record.phase is Phase.ACKNOWLEDGED
            and self._triggers is None
            and self.config.conditions.when_missing is WhenMissing.KEEP
            and not (verdict.absent - verdict.gone).isdisjoint(record.latest_causes)
        )
        return not (verdict.is_loading or awaits_a_cause)

    @property
    def _ends(self) -> dict[Why, float]:
        """Return the times at which a raised alert is over by itself, by the reason."""
        if not self.is_on:
            return {}
        ends = {Why.DURATION: self.record.since + self.config.delays.duration}
        if self.config.pattern.length < inf:
            ends[Why.EFFECT_OVER] = self.display.end
        return ends

    def _end_if_over(self, now: float) -> None:
        """Acknowledge the alert if its duration or its effect is over."""
        for why, end in self._ends.items():
            if now >= end:
                self._acknowledge(now, why, self._own_cause())
                return

    def _acknowledge(self, now: float, why: Why, cause: Cause) -> None:
        """End a raised alert. With triggers and no reminder, it is idle at once."""
        record = machine.after_dismissal(self.record, now)
        has_reminder = self.config.delays.remind_after < inf
        if self.is_on and self._triggers is not None and not has_reminder:
            record = IDLE
        self._change_to(record, why, cause)

    def _handle_firing(self, entity_id: str | None, context: Context | None) -> None:
        """Raise the alert, or begin its time anew, if its conditions are true."""
        # The trigger may have heard of a change before the conditions.
        if not self.config.conditions.is_empty:
            self._conditions.async_update()
        if self._hass.is_stopping or not self._conditions.verdict.answer:
            return
        self._note_cause(context)
        if not self.is_stopped:
            now = self._clock.now
            record = machine.after_firing(self.record, entity_id, now)
            if now >= machine.raise_time(record, self.config.delays):
                record = machine.after_raising(record, now)
            answers = self._conditions.verdict.remembered
            record = record._replace(watched=self.config.watched, answers=answers)
            self._change_to(record, Why.TRIGGER)
        self.async_update()

    def _stop_triggers(self) -> None:
        """Detach the triggers, if there are any."""
        if self._triggers is not None:
            self._triggers.async_stop()
            self._triggers = None

    def _change_to(
        self, record: AlertRecord, why: Why, cause: Cause | None = None
    ) -> None:
        """Store the alert's new state, and update its lights, switch and Activity.

        `cause` is None if the alert follows its own conditions or triggers.
        """
        old = self.record
        self._records.async_set_alert(self.key, record)
        record = self.record
        if record.raised_at == old.raised_at:
            if (record.phase, record.latest_causes) != (old.phase, old.latest_causes):
                self._update_switch((cause or self._own_cause()).context)
            return
        cause = cause or self._own_cause()
        self.async_show(cause)
        self._update_switch(cause.context)
        fire_event = partial(
            async_fire_alert_changed,
            self._hass,
            key=self.key,
            name=self.config.name,
            record=record,
            why=why,
            source=self._source,
            context=cause.context,
        )
        self._hass.loop.call_soon(fire_event)
        if self.config.pattern.repeat:
            # The write, which comes first, settles when a counted effect ends.
            self._hass.loop.call_soon(self._next_update.move_to, self._clock.now)
