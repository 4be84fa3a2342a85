"""What alerts and gauges have in common: conditions, lights, a switch and Repairs."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, HomeAssistant, State, callback

from ..events import AUTOMATIC, Cause, Ending
from ..issues import IndicatorProblem, async_report_indicator
from ..lighting.effect import Notification
from ..listeners import KeyedListeners
from ..persistence.memory import async_get_memory
from ..timing.clock import async_get_clock
from ..timing.deadline import Deadline
from .conditions import Conditions
from .config import IndicatorConfig
from .entities import EntityTracker
from .feedback import MOST_ROUNDS, FeedbackGuard
from .lights import Display, LightDirectory

# A condition's own `for` answers this much later than its entity changed, at most, for
# the two to count as cause and effect.
_LONGEST_ECHO_SECONDS = 60


@dataclass(frozen=True, kw_only=True)
class Shared:
    """The objects that all alerts and gauges share."""

    hass: HomeAssistant
    tracker: EntityTracker
    lights: LightDirectory
    feedback: FeedbackGuard
    switches: KeyedListeners


class Indicator[ConfigT: IndicatorConfig](ABC):
    """An alert or a gauge, which owns one notification and one switch."""

    def __init__(
        self, shared: Shared, entry: ConfigEntry, key: str, config: ConfigT
    ) -> None:
        """Create an alert or a gauge from its subentry. `async_start` must follow."""
        self._shared = shared
        self._hass = shared.hass
        self._clock = async_get_clock(shared.hass)
        self._records = async_get_memory(shared.hass, entry).indicators
        self._entry = entry
        self.key = key
        self.config = config
        self.display = Display(shared.lights, key)
        self._conditions = self._new_conditions()
        self._next_update = Deadline(shared.hass.loop, self._async_update_at)
        self._problem: tuple[IndicatorProblem, str] | None = None
        self._feeds_itself = False
        # Who or what caused the last change of the switch.
        self.context: Context | None = None
        # The last change of a watched entity, and the one behind the present answer.
        self._last_change: tuple[float, Context | None] = (-inf, None)
        self._answer_context: Context | None = None
        self._answer_source: State | None = None
        self._answer: bool | None = None

    @property
    @abstractmethod
    def is_on(self) -> bool:
        """Return whether the switch of the alert or gauge is on."""

    @abstractmethod
    def async_turn_on(self, context: Context | None) -> None:
        """Handle the switch of the alert or gauge being turned on."""

    @abstractmethod
    def async_handle_end(self, cause: Cause) -> None:
        """Handle the notification of the alert or gauge being dismissed or over."""

    @abstractmethod
    def _advance(self, now: float) -> float:
        """Update the alert or gauge for the time, and return when that is next due."""

    @abstractmethod
    def _notification(self) -> Notification | None:
        """Return the notification that shows the alert or gauge now, if any."""

    @callback
    def async_turn_off(self, context: Context | None) -> None:
        """Handle the switch being turned off, which dismisses the alert or gauge."""
        self.async_handle_end(Cause.command(context))

    @callback
    def async_start(self) -> None:
        """Start watching the conditions of the alert or gauge, and show it if due."""
        self._conditions.async_start(self._saved_answers())
        self.async_configure(self.config)

    @callback
    def async_stop(self) -> None:
        """Stop watching the conditions. Leave the lights and the saved state alone."""
        self._conditions.async_stop()
        self._next_update.cancel()

    @callback
    def async_remove(self) -> None:
        """Remove the alert or gauge from the lights, the saved state and Repairs."""
        self.async_stop()
        self.display.async_show(None, AUTOMATIC)
        self._records.async_forget(self.key)
        async_report_indicator(self._hass, self.key, self.config.name, None)

    @callback
    def async_configure(self, config: ConfigT) -> None:
        """Apply a new configuration to the running alert or gauge.

        This also follows edits of the lights and the effect that it uses.
        """
        old = self.config
        self.config = config
        if config != old:
            self._feeds_itself = False
            self._answer_context = None
        if config.watched != old.watched:
            # The new ones start first, so that what both watch is not forgotten.
            outdated = self._conditions
            self._conditions = self._new_conditions()
            self._conditions.async_start(self._saved_answers())
            self._conditions.async_update(self._clock.now)
            outdated.async_stop()
        self.display.spots = self._shared.lights.spots(
            self._entry.entry_id, config.lights, config.pixels
        )
        self.async_update()
        self.async_show(AUTOMATIC)

    @callback
    def async_update(self, changed: State | None = None) -> None:
        """Evaluate the conditions now. `changed` is any new state that prompts this."""
        self._async_update_at(self._clock.now, changed)

    @callback
    def async_show(self, cause: Cause) -> None:
        """Put the notification of the alert or gauge on its lights, or take it off."""
        self.display.async_show(self._notification(), cause)

    def _saved_answers(self) -> Sequence[bool | None]:
        """Return each condition's result from before a restart, if it was saved."""
        return ()

    def _read_answer(self) -> bool | None:
        """Return whether the alert or gauge should show, or None if that is unknown."""
        return self._conditions.answer

    def _gone_entities(self) -> list[str]:
        """Return the entities that the alert or gauge needs, but that do not exist."""
        return self._conditions.gone

    def _new_conditions(self) -> Conditions:
        """Create the conditions of the alert or gauge, without starting them."""
        config = self.config
        return Conditions(
            self._shared.tracker, config.watched, config.conditions, self.async_update
        )

    def _async_update_at(self, now: float, changed: State | None = None) -> None:
        """Evaluate the conditions, update the alert or gauge, and set its timer."""
        # Integrations drop their entities while Home Assistant stops.
        if self._hass.is_stopping:
            return
        self._conditions.async_update(now)
        self._note_answer(now, changed)
        next_change = self._advance(now)
        self._next_update.move_to(min(next_change, self._conditions.next_update))
        self._report_problem()

    def _note_answer(self, now: float, changed: State | None) -> None:
        """Read the conditions' result and, if it has changed, remember the cause."""
        if changed is not None:
            self._last_change = (now, changed.context)
        answer = self._read_answer()
        if answer is None or answer == self._answer:
            return
        self._answer = answer
        self._answer_source = changed
        changed_at, context = self._last_change
        is_recent = now - changed_at <= _LONGEST_ECHO_SECONDS
        self._answer_context = context if is_recent else None
        if self._shared.feedback.rounds_behind(self._answer_context) >= MOST_ROUNDS:
            self._feeds_itself = True

    def _cause_from_answer(self) -> Cause:
        """Return the cause, with a new context, of a change due to the conditions."""
        context = self._shared.feedback.new_context(self._answer_context)
        return Cause(Ending.EXPIRED, context)

    def _schedule_switch_update(self, context: Context | None) -> None:
        """Have the switch write its state, after the write to the chip has begun."""
        self.context = context
        self._hass.loop.call_soon(self._shared.switches.notify, [self.key])

    def _report_problem(self) -> None:
        """Create, update or delete the repair issue of the alert or gauge."""
        problem = None
        if self._feeds_itself:
            problem = (IndicatorProblem.FEEDS_ITSELF, "")
        elif not self.display.spots:
            problem = (IndicatorProblem.NO_LIGHTS_LEFT, "")
        elif self._conditions.error is not None:
            problem = (IndicatorProblem.CONDITIONS_BROKEN, self._conditions.error)
        elif gone := self._gone_entities():
            problem = (IndicatorProblem.ENTITY_GONE, ", ".join(gone))
        if problem is not None or self._problem is not None:
            async_report_indicator(self._hass, self.key, self.config.name, problem)
        self._problem = problem
