"""One running gauge, which shows a value as a bar, a colour or a brightness.

Its notification is a steady bar. A new value replaces the bar with another, which
changes no entity and saves nothing. A running timer is read again in small steps.
"""

from dataclasses import replace
from math import inf
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import CALLBACK_TYPE, Context, Event, callback

from ..events import AUTOMATIC, SILENT, Cause
from ..lighting.built_in import SOLID
from ..lighting.effect import Notification
from ..lighting.fade import Fade
from ..lighting.fixture import DEFAULT_GAMMA
from ..lighting.notification_kind import NotificationKind
from ..lighting.pattern import Pattern
from .config import GaugeConfig
from .entities import Presence, Watch
from .gauge_source import TIMER_START_EVENTS, Value, has_whole_time_ahead, read_value
from .indicator import Indicator, Shared

# A timer's bar moves in steps that the eye cannot tell apart, within these limits.
_TIMER_STEPS = 1000
_SHORTEST_STEP_SECONDS = 0.1
_LONGEST_STEP_SECONDS = 60


class Gauge(Indicator[GaugeConfig]):
    """Shows its source's value while its switch is on and its conditions hold."""

    def __init__(
        self, shared: Shared, entry: ConfigEntry, key: str, config: GaugeConfig
    ) -> None:
        """Create a gauge from its subentry. `async_start` must follow."""
        super().__init__(shared, entry, key, config)
        self._source = Watch(shared.tracker, self.async_update, needs_attributes=True)
        self._unsubscribes: list[CALLBACK_TYPE] = []
        self._value: Value | None = None
        self._conditions_hold = False
        self._shown_since: float | None = None

    @property
    @override
    def is_on(self) -> bool:
        """Return whether the gauge's switch is on, even if it has nothing to show."""
        return self.key not in self._records.switched_off

    @callback
    @override
    def async_start(self) -> None:
        """Start watching the gauge's source and conditions, and show its value."""
        self._unsubscribes = [
            self._hass.bus.async_listen(
                event_type, self._handle_timer_start, self._is_about_source
            )
            for event_type in TIMER_START_EVENTS
        ]
        super().async_start()

    @callback
    @override
    def async_stop(self) -> None:
        """Stop the gauge. If Home Assistant stops, also take its bar off the lights."""
        super().async_stop()
        self._source.stop()
        while self._unsubscribes:
            self._unsubscribes.pop()()
        # Nobody would keep the value up to date.
        if self._hass.is_stopping:
            self._shown_since = None
            self.async_show(SILENT)

    @callback
    @override
    def async_configure(self, config: GaugeConfig) -> None:
        """Apply a new configuration to the running gauge, and watch its source."""
        self._source.follow([config.source])
        if config.watched != self.config.watched:
            self._conditions_hold = False
        super().async_configure(config)

    @callback
    @override
    def async_turn_on(self, context: Context | None) -> None:
        """Let the gauge show its value, because its switch was turned on."""
        self._records.async_forget(self.key)
        self._follow_switch(Cause.command(context))

    @callback
    @override
    def async_handle_end(self, cause: Cause) -> None:
        """Switch the gauge off, since it was dismissed."""
        self._records.async_set_switch(self.key, is_on=False)
        self._follow_switch(cause)

    @override
    def _read_answer(self) -> bool:
        """Read the source and the conditions, and return whether to show a value."""
        self._value = read_value(self._hass.states.get(self.config.source))
        if (answer := self._conditions.answer) is not None:
            self._conditions_hold = answer
        return self._conditions_hold and self._value is not None

    @override
    def _advance(self, now: float) -> float:
        """Show the latest value, and return when a running timer next moves it."""
        if self._start_or_end(now):
            self.async_show(self._cause_from_answer())
        else:
            self.async_show(AUTOMATIC)
        value = self._value
        if self._shown_since is None or value is None or not value.running_duration:
            return inf
        step = value.running_duration / _TIMER_STEPS
        return now + min(max(step, _SHORTEST_STEP_SECONDS), _LONGEST_STEP_SECONDS)

    @override
    def _notification(self) -> Notification | None:
        """Return the notification that shows the gauge's value, or None if hidden."""
        if self._shown_since is None or self._value is None:
            return None
        kind = NotificationKind.PINNED_INDICATOR
        if self.config.has_timer:
            kind = NotificationKind.INDICATOR
        return Notification(
            kind=kind,
            pattern=self._pattern(self._value.number),
            start=self._shown_since,
            id=self.config.name,
            priority=self.config.priority,
            indicator_id=self.key,
        )

    @override
    def _gone_entities(self) -> list[str]:
        """Return the gauge's source and condition entities that no longer exist."""
        gone = super()._gone_entities()
        if self._shared.tracker.presence(self.config.source) is Presence.GONE:
            return sorted({*gone, self.config.source})
        return gone

    def _pattern(self, number: float) -> Pattern:
        """Return the pattern that shows a gauge's value: a progress bar in its colour.

        The colour is blended between those for the gauge's low and high ends.
        """
        config = self.config
        share = min(max((number - config.low) / (config.high - config.low), 0), 1)
        # Mixed after the gamma curve, the colours between are as bright as the ends.
        blend = Fade(0, 1, config.low_color).value(
            config.high_color, share, DEFAULT_GAMMA
        )
        # On one plain LED, a bar is a brightness.
        level = None if self.display.is_one_color_pixel else 100 * share
        return replace(
            SOLID,
            colors=(tuple(map(round, blend)),),
            brightness=config.brightness,
            level=level,
        )

    def _start_or_end(self, now: float) -> bool:
        """Note whether the gauge is to show, and return whether that has changed."""
        shows = self.is_on and bool(self._answer) and not self._feeds_itself
        if shows == (self._shown_since is not None):
            return False
        self._shown_since = now if shows else None
        return True

    def _follow_switch(self, cause: Cause) -> None:
        """Update the gauge's lights and switch entity after it is turned on or off."""
        self._start_or_end(self._clock.now)
        self.async_show(cause)
        self._schedule_switch_update(cause.context)
        self.async_update()

    @callback
    def _is_about_source(self, data: Any) -> bool:
        """Return whether a timer's event is about the gauge's own source entity."""
        return bool(data.get(ATTR_ENTITY_ID) == self.config.source)

    @callback
    def _handle_timer_start(self, event: Event) -> None:
        """Switch a dismissed gauge on again when its timer begins a new run."""
        timer = self._hass.states.get(self.config.source)
        if not self.is_on and has_whole_time_ahead(timer):
            self.async_turn_on(event.context)
