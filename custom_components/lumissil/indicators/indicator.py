"""What alerts, gauges and statuses share: conditions, lights, a switch and Repairs.

Every change comes in at `async_update`. A kind of indicator works out its look in
`_advance`, and the result goes out through the display, a signal and Repairs.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType, SignalTypeFormat

from ..conditions.monitor import ConditionMonitor
from ..const import DOMAIN
from ..events import AUTOMATIC, Cause, Ending
from ..issues import IndicatorProblem, ProblemKind, async_report_indicator
from ..lighting.effect import Notification
from ..lighting.notification_kind import NotificationKind
from ..lighting.pattern import Pattern
from ..persistence.memory import async_get_memory
from ..timing.clock import async_get_clock
from ..timing.deadline import Deadline
from .config import IndicatorConfig
from .feedback import MOST_ROUNDS, FeedbackGuard
from .lights import Display, LightDirectory

# Something that a user can see of an indicator has changed. It carries the key.
SIGNAL_INDICATOR_CHANGED: SignalType[str] = SignalType(f"{DOMAIN}_indicator_changed")
# The switch of the indicator with this key must write its state, in this context.
SIGNAL_SWITCH_CHANGED: SignalTypeFormat[Context | None] = SignalTypeFormat(
    f"{DOMAIN}_switch_changed_{{}}"
)

STOPPED = "stopped"


class Summary(NamedTuple):
    """How an indicator stands, for those who oversee it."""

    status: str
    causes: tuple[str, ...] = ()
    since: datetime | None = None
    value: str | None = None
    ends_at: datetime | None = None


class Indicator[ConfigT: IndicatorConfig](ABC):
    """Turns a part of the home into one notification, and owns one switch."""

    _conditions: ConditionMonitor

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        key: str,
        config: ConfigT,
        lights: LightDirectory,
        feedback: FeedbackGuard,
    ) -> None:
        """Start following the conditions. `async_configure` must come next."""
        self._hass = hass
        self._lights = lights
        self._feedback = feedback
        self._clock = async_get_clock(hass)
        self._records = async_get_memory(hass, entry).indicators
        self._next_update = Deadline(hass.loop, self._update_at)
        self._feeds_itself = False
        # The context of the change in the home that the indicator last followed.
        self._cause_context: Context | None = None
        self.entry = entry
        self.key = key
        self.config = config
        self.display = Display(lights, key)
        self.problem: IndicatorProblem | None = None
        self._start_conditions()

    @property
    @abstractmethod
    def is_on(self) -> bool:
        """Return whether the indicator's switch is on."""

    @property
    @abstractmethod
    def is_showing(self) -> bool:
        """Return whether the indicator's notification belongs on its lights now."""

    @property
    @abstractmethod
    def look(self) -> Notification:
        """Return the notification that the indicator shows, or else would show."""

    @property
    def looks(self) -> list[tuple[str | None, Pattern]]:
        """Return all that the indicator can show, each with a label if it needs one."""
        return [(None, self.look.pattern)]

    @property
    @abstractmethod
    def summary(self) -> Summary:
        """Return how the indicator stands."""

    @property
    def is_stopped(self) -> bool:
        """Return whether a problem keeps the indicator from showing at all."""
        return self._feeds_itself or not self.display.parts

    @abstractmethod
    def async_turn_on(self, context: Context | None) -> None:
        """Raise the alert, or let the gauge or the status show."""

    @abstractmethod
    def async_dismiss(self, context: Context | None) -> None:
        """Acknowledge the alert, or switch off the gauge or the status."""

    @abstractmethod
    def _advance(self, now: float) -> float:
        """Bring the indicator and its lights up to date. Return when to do so again."""

    @callback
    def async_configure(self, config: ConfigT) -> None:
        """Apply a configuration, and follow any edits of the indicator's lights."""
        old = self.config
        self.config = config
        if config != old:
            self._feeds_itself = False
            self._cause_context = None
        if config.conditions != old.conditions:
            # The new ones start first, so that what both follow is not forgotten.
            outdated = self._conditions
            self._start_conditions()
            outdated.async_stop()
        parts = self._lights.parts(self.entry.entry_id, config.lights, config.pixels)
        self.display.parts = parts
        self.async_update()
        self.async_show(AUTOMATIC)
        self._announce()
        if self.problem is not None and config.name != old.name:
            async_report_indicator(self._hass, self.entry, self.key, self.problem)

    @callback  # noqa: B027 - A status keeps nothing about its source.
    def async_follow_rename(self, old_id: str, new_id: str) -> None:
        """Note an entity's new id, so that the edit which stores it changes nothing."""

    @callback
    def async_update(self) -> None:
        """Bring the indicator, its lights and its repair issue up to date."""
        self._update_at(self._clock.now)

    @callback
    def async_show(self, cause: Cause) -> None:
        """Put the indicator's notification on its lights, or take it off."""
        self.display.async_show(self.look if self.is_showing else None, cause)

    @callback
    def async_stop(self) -> None:
        """Stop following the home. Leave the lights and the saved state alone."""
        self._conditions.async_stop()
        self._next_update.cancel()

    @callback
    def async_remove(self) -> None:
        """Stop the indicator, and delete its notification, record and repair issue."""
        self.async_stop()
        self.display.async_show(None, AUTOMATIC)
        self._records.async_forget(self.key)
        async_report_indicator(self._hass, self.entry, self.key, None)
        self._update_switch(None)

    def _remembered_answers(self) -> Sequence[bool | None]:
        """Return each condition's answer from before a restart, if it was saved."""
        return ()

    def _gone(self) -> frozenset[str]:
        """Return the entities and targets that are needed, but no longer exist."""
        return self._conditions.verdict.gone

    def _problems(self, now: float) -> Iterator[IndicatorProblem]:
        """Yield what is wrong with the indicator, the gravest first."""
        if self._feeds_itself:
            yield IndicatorProblem(ProblemKind.FEEDS_ITSELF)
        if not self.display.parts:
            yield IndicatorProblem(ProblemKind.NO_LIGHTS_LEFT)
        if (error := self._conditions.verdict.error) is not None:
            yield IndicatorProblem(ProblemKind.CONDITIONS_BROKEN, error)
        if gone := self._gone():
            yield IndicatorProblem(ProblemKind.ENTITY_GONE, ", ".join(sorted(gone)))
        if lost := self.config.lost_effects:
            yield IndicatorProblem(ProblemKind.EFFECT_GONE, ", ".join(lost))

    def _start_conditions(self) -> None:
        """Start following the configured conditions."""
        self._conditions = ConditionMonitor(
            self._hass,
            self.config.conditions,
            self.async_update,
            name=self.config.name,
            remembered=self._remembered_answers(),
        )

    def _update_at(self, now: float) -> None:
        """Advance the indicator, set its timer, and report a new problem."""
        # Integrations drop their entities while Home Assistant stops.
        if self._hass.is_stopping:
            return
        self._next_update.move_to(self._advance(now))
        if (problem := next(self._problems(now), None)) != self.problem:
            self.problem = problem
            async_report_indicator(self._hass, self.entry, self.key, problem)
            self._announce()

    def _notification(
        self, kind: NotificationKind, pattern: Pattern, start: float
    ) -> Notification:
        """Return the indicator's notification with a pattern."""
        return Notification(
            kind=kind,
            indicator_id=self.key,
            id=self.config.name,
            priority=self.config.priority,
            urgent=self.config.urgent,
            pattern=pattern,
            start=start,
        )

    def _note_cause(self, context: Context | None) -> None:
        """Note what the indicator reacts to, and stop it if that is its own doing."""
        self._cause_context = context
        if self._feedback.rounds_behind(context) >= MOST_ROUNDS:
            self._feeds_itself = True

    def _own_cause(self) -> Cause:
        """Return the cause, with a new context, of a change that follows the home."""
        return Cause(Ending.EXPIRED, self._feedback.new_context(self._cause_context))

    def _announce(self) -> None:
        """Tell the card of a change soon."""
        self._hass.loop.call_soon(
            async_dispatcher_send, self._hass, SIGNAL_INDICATOR_CHANGED, self.key
        )

    def _update_switch(self, context: Context | None) -> None:
        """Have the switch write its state soon, and tell the card."""
        signal = SIGNAL_SWITCH_CHANGED.format(self.key)
        # Automations may run at once, and must not find a change half made.
        self._hass.loop.call_soon(async_dispatcher_send, self._hass, signal, context)
        self._announce()
