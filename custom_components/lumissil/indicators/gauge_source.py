"""Reads the value that a gauge shows from a sensor, a number or a timer."""

from typing import NamedTuple

import voluptuous as vol

from homeassistant.core import State
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..fields.entity_states import as_number

# Core's timer integration need not be loaded, so its names are not imported.
TIMER_DOMAIN = "timer"
TIMER_START_EVENTS = ("timer.started", "timer.restarted")


class Value(NamedTuple):
    """A source's value. A timer's is the percentage of its time that is left."""

    number: float
    # A timer's whole length in seconds, while it is running down.
    running_duration: float | None = None


def read_value(state: State | None) -> Value | None:
    """Return the number for a gauge from an entity's state, or None if it has none."""
    if state is None:
        return None
    if state.domain == TIMER_DOMAIN:
        return _time_left(state)
    number = as_number(state.state)
    return None if number is None else Value(number)


def has_whole_time_ahead(timer: State | None) -> bool:
    """Return whether a timer that was just started began anew, and did not resume."""
    # A timer that resumes after a restart announces that before it has a state.
    if timer is None or timer.state != "active":
        return False
    return timer.attributes.get("remaining") == timer.attributes.get("duration")


def _time_left(timer: State) -> Value | None:
    """Return how much time a timer has left, or None unless it is active or paused."""
    try:
        duration = cv.time_period(timer.attributes.get("duration")).total_seconds()
        if timer.state == "active":
            end = cv.datetime(timer.attributes.get("finishes_at"))
            left = dt_util.as_utc(end) - dt_util.utcnow()
        elif timer.state == "paused":
            left = cv.time_period(timer.attributes.get("remaining"))
        else:
            return None
    except vol.Invalid:
        return None
    if duration <= 0:
        return None
    percent = 100 * left.total_seconds() / duration
    return Value(percent, duration if timer.state == "active" else None)
