"""What gauges and statuses share: they show a source's value while they are on.

A new value replaces the notification with another, which changes no entity and saves
nothing.
"""

from abc import abstractmethod
from collections.abc import Hashable
from functools import cached_property
from math import inf
from typing import Any, override

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import Context, State, callback

from ..conditions.entities import Interest, Presence, Subscription, has_value
from ..events import AUTOMATIC, SILENT, Cause
from .activity import async_state_with_unit
from .config import SourceConfig
from .indicator import STOPPED, Indicator, Summary


def value_of(state: State | None, attribute: str | None) -> Any:
    """Return an entity's state or one of its attributes, or None if that is missing."""
    if state is None:
        return None
    if attribute is None:
        return state.state if has_value(state) else None
    # A scene or an event that was never used is unknown, but has its attributes.
    return None if state.state == STATE_UNAVAILABLE else state.attributes.get(attribute)


class SourceIndicator[ConfigT: SourceConfig](Indicator[ConfigT]):
    """Shows its source's value while its switch is on and its conditions hold."""

    _state: State | None = None
    _conditions_hold = False
    # Which look it has, and since when. With another look, the effect starts anew.
    _look_id: Hashable = None
    _look_since = 0.0

    @abstractmethod
    def _read(self, state: State | None) -> Hashable:
        """Take the source's state. Return which look that calls for, or None."""

    def _next_step(self, now: float) -> float:
        """Return when a look that shows moves on by itself, or infinity."""
        return inf

    @cached_property
    def _source(self) -> Subscription:
        """Return the subscription to the source."""
        return Subscription(self._hass, self._handle_source, Interest.ATTRIBUTES)

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the switch is on, even if there is nothing to show."""
        return self.key not in self._records.switched_off

    @property
    @override
    def is_showing(self) -> bool:
        """Return whether there is a value to show, and nothing holds it back."""
        return self._look_id is not None

    @property
    @override
    def summary(self) -> Summary:
        """Return whether the indicator shows, and its source's value."""
        state = self._state
        value = value_of(state, self.config.attribute)
        if state and value is not None and self.config.attribute is None:
            value = async_state_with_unit(self._hass, state)
        if self.is_stopped:
            status = STOPPED
        elif not self.is_on:
            status = "off"
        elif self.is_showing:
            status = "showing"
        else:
            status = "no_value" if value is None else "idle"
        text = None if value is None else str(value)
        return Summary(status, (self.config.source,), value=text)

    @callback
    @override
    def async_configure(self, config: ConfigT) -> None:
        """Apply a configuration, and follow its source."""
        self._source.follow([config.source])
        if config.conditions != self.config.conditions:
            self._conditions_hold = False
        super().async_configure(config)

    @callback
    @override
    def async_stop(self) -> None:
        """Stop following the home. If Home Assistant stops, also go dark."""
        super().async_stop()
        self._source.stop()
        # Nobody would keep the value up to date.
        if self._hass.is_stopping:
            self.display.async_show(None, SILENT)

    @callback
    @override
    def async_turn_on(self, context: Context | None) -> None:
        """Let the indicator show its source's value."""
        self._switch(context, is_on=True)

    @callback
    @override
    def async_dismiss(self, context: Context | None) -> None:
        """Switch the indicator off, which takes it off all its lights."""
        self._switch(context, is_on=False)

    @override
    def _gone(self) -> frozenset[str]:
        """Return what the source or the conditions need, but no longer exists."""
        is_gone = self._source.presence(self.config.source) is Presence.GONE
        return super()._gone().union([self.config.source] if is_gone else ())

    @override
    def _advance(self, now: float) -> float:
        """Show the source's latest value, and return when that moves by itself."""
        last_state = self._state
        state = self._state = self._hass.states.get(self.config.source)
        if (answer := self._conditions.verdict.answer) is not None:
            self._conditions_hold = answer
        has_new_state = state is not last_state
        cause = AUTOMATIC
        if (look_id := self._wanted_look()) != self._look_id:
            is_news = state is not None and last_state is not None and has_new_state
            self._note_cause(
                state.context if state and is_news else self._conditions.context
            )
            self._look_id = None if self.is_stopped else look_id
            self._look_since = now
            cause = self._own_cause()
        self.async_show(cause)
        if has_new_state or cause is not AUTOMATIC:
            self._announce()
        return self._next_step(now) if self.is_showing else inf

    def _wanted_look(self) -> Hashable:
        """Read the source, and return which look should show now, or None."""
        look_id = self._read(self._state)
        may_show = self.is_on and self._conditions_hold and not self.is_stopped
        return look_id if may_show else None

    def _handle_source(self) -> None:
        """Follow a change of the source, which the conditions may depend on too."""
        if not self.config.conditions.is_empty:
            self._conditions.async_update()
        self.async_update()

    def _switch(self, context: Context | None, *, is_on: bool) -> None:
        """Turn the switch on or off, and update the lights in the command's context."""
        self._records.async_set_switch(self.key, is_on=is_on)
        self._state = self._hass.states.get(self.config.source)
        if (look_id := self._wanted_look()) != self._look_id:
            self._look_id = look_id
            self._look_since = self._clock.now
        self.async_show(Cause.command(context))
        self._update_switch(context)
        self.async_update()
