"""One running gauge, which shows a value as a bar, a colour or a brightness.

Its notification is a steady bar. A timer or a countdown is read again in small steps.
"""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from datetime import timedelta
from functools import cached_property
from math import inf
from typing import Any, override

from homeassistant.const import (
    ATTR_ENTITY_ID,
    CONF_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
)
from homeassistant.core import Event, State, callback
from homeassistant.util import dt as dt_util

from ..conditions.entities import Presence
from ..fields.entity_states import as_number
from ..issues import IndicatorProblem, ProblemKind
from ..lighting.built_in import SOLID
from ..lighting.effect import Notification
from ..lighting.fade import Fade
from ..lighting.fixture import DEFAULT_GAMMA
from ..lighting.notification_kind import NotificationKind
from ..persistence.state_format import Countdown
from .config import GaugeConfig
from .gauge_source import (
    TIMER_DOMAIN,
    TIMER_START_EVENTS,
    TimeLeft,
    as_finish_time,
    convert,
    has_whole_time_ahead,
    read_timer,
    unit_of,
)
from .indicator import Summary
from .source_indicator import SourceIndicator, value_of

# A timer's bar moves in steps that the eye cannot tell apart, within these limits.
_TIMER_STEPS = 1000
_SHORTEST_STEP_SECONDS = 0.1
_LONGEST_STEP_SECONDS = 60


class Gauge(SourceIndicator[GaugeConfig]):
    """Shows a number, or the percentage of a time that is left."""

    _number: float | None = None
    _time_left: TimeLeft | None = None
    # The source's unit, while it cannot be converted to the gauge's.
    _foreign_unit: str | None = None

    @cached_property
    def _timer_listeners(self) -> ExitStack:
        """Return what ends the listeners for a timer's start."""
        return ExitStack()

    @property
    @override
    def look(self) -> Notification:
        """Return the bar for the gauge's value, or a full one, in its colour."""
        config = self.config
        number = config.high if self._number is None else self._number
        share = min(max((number - config.low) / (config.high - config.low), 0), 1)
        # Mixed after the gamma curve, the colours between are as bright as the ends.
        blend = Fade(0, 1, config.low_color).value(
            config.high_color, share, DEFAULT_GAMMA
        )
        pattern = replace(
            SOLID,
            colors=(tuple(map(round, blend)),),
            brightness=config.brightness,
            # On one plain LED, a bar is a brightness.
            level=None if self.display.is_one_color_pixel else 100 * share,
        )
        kind = NotificationKind.PINNED_INDICATOR
        if self._time_left is not None:
            kind = NotificationKind.INDICATOR
        return self._notification(kind, pattern, self._look_since)

    @property
    @override
    def summary(self) -> Summary:
        """Return whether the gauge shows, and its value or its end."""
        summary = super().summary
        if (time_left := self._time_left) is None:
            is_past = as_finish_time(summary.value) is not None
            return summary._replace(value=None) if is_past else summary
        if time_left.ends_at is None:
            return summary._replace(value=str(timedelta(seconds=round(time_left.left))))
        return summary._replace(value=None, ends_at=time_left.ends_at)

    @callback
    @override
    def async_configure(self, config: GaugeConfig) -> None:
        """Apply a configuration, and listen for the starts of a timer as its source."""
        old = self.config
        if (config.source, config.attribute) != (old.source, old.attribute):
            self._records.async_set_countdown(self.key, None)
        self._timer_listeners.close()
        if config.source.startswith(f"{TIMER_DOMAIN}."):
            for event_type in TIMER_START_EVENTS:
                self._timer_listeners.callback(
                    self._hass.bus.async_listen(event_type, self._handle_timer_start)
                )
        super().async_configure(config)

    @callback
    @override
    def async_follow_rename(self, old_id: str, new_id: str) -> None:
        """Take the source's new id, so that its countdown goes on."""
        if self.config.source == old_id:
            self.config = replace(self.config, source=new_id)

    @callback
    @override
    def async_stop(self) -> None:
        """Stop following the home. If Home Assistant stops, also go dark."""
        super().async_stop()
        self._timer_listeners.close()

    @override
    def _problems(self, now: float) -> Iterator[IndicatorProblem]:
        """Yield the shared problems, and then a unit that cannot be converted."""
        yield from super()._problems(now)
        if self._foreign_unit is not None:
            units = f"{self.config.unit} → {self._foreign_unit}"
            yield IndicatorProblem(ProblemKind.UNIT_CHANGED, units)

    @override
    def _read(self, state: State | None) -> str | None:
        """Take the source's value, and start or end a countdown if it is a time."""
        value = value_of(state, self.config.attribute)
        self._foreign_unit = None
        if state and state.domain == TIMER_DOMAIN and self.config.attribute is None:
            self._time_left = read_timer(state)
        else:
            self._time_left = self._follow_countdown(state, value)
        if self._time_left is not None:
            self._number = 100 * self._time_left.left / self._time_left.whole
        else:
            self._number = self._read_number(state, value)
        return None if self._number is None else "bar"

    @override
    def _next_step(self, now: float) -> float:
        """Return when a running timer or countdown next moves the bar, or ends."""
        if self._time_left is None or self._time_left.ends_at is None:
            return inf
        step = min(self._time_left.whole / _TIMER_STEPS, _LONGEST_STEP_SECONDS)
        return now + max(min(step, self._time_left.left), _SHORTEST_STEP_SECONDS)

    def _read_number(self, state: State | None, value: Any) -> float | None:
        """Return a number in the gauge's unit. Store the unit if there is none yet."""
        if state is None or (number := as_number(str(value))) is None:
            return None
        unit = unit_of(state) if self.config.attribute is None else None
        if unit is not None and self.config.unit is None:
            self._hass.loop.call_soon(self._store_unit, self.config, unit)
        if (number := convert(number, unit, self.config.unit, state)) is None:
            self._foreign_unit = unit
        return number

    def _store_unit(self, config: GaugeConfig, unit: str) -> None:
        """Put the unit into the subentry, if the form could not know it."""
        subentry = self.entry.subentries.get(self.key)
        if subentry is not None and config == self.config:
            data = {**subentry.data, CONF_UNIT_OF_MEASUREMENT: unit}
            self._hass.config_entries.async_update_subentry(
                self.entry, subentry, data=data
            )

    def _follow_countdown(self, state: State | None, value: Any) -> TimeLeft | None:
        """Return the time left until a finish time, and save when the run began.

        A new run switches a dismissed gauge on again.
        """
        now = dt_util.utcnow().timestamp()
        ends_at = as_finish_time(value)
        if state is None or ends_at is None or ends_at.timestamp() <= now:
            # A device that drops out may come back in the same run.
            is_away = state is None or state.state == STATE_UNAVAILABLE
            is_loading = self._source.presence(self.config.source) is Presence.LOADING
            if not (is_away or is_loading):
                self._records.async_set_countdown(self.key, None)
            return None
        run = self._records.countdowns.get(self.key)
        if run is None or now >= run.end:
            run = Countdown(now, inf)
            if not self.is_on:
                self._records.async_set_switch(self.key, is_on=True)
                self._update_switch(state.context)
        run = run._replace(end=ends_at.timestamp())
        self._records.async_set_countdown(self.key, run)
        # Just after a boot, the system clock may be behind the saved start.
        return TimeLeft(run.end - now, run.end - min(run.start, now), ends_at)

    @callback
    def _handle_timer_start(self, event: Event) -> None:
        """Switch a dismissed gauge on again when its timer begins a new run."""
        source = self.config.source
        is_new_run = has_whole_time_ahead(self._hass.states.get(source))
        if event.data.get(ATTR_ENTITY_ID) == source and is_new_run and not self.is_on:
            self.async_turn_on(event.context)
