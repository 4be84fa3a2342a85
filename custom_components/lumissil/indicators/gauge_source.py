"""Reads what a gauge shows: a number in the gauge's unit, or the time that is left."""

from contextlib import suppress
from datetime import datetime
from math import inf
from typing import Any, NamedTuple

import voluptuous as vol

from homeassistant.components.sensor import UNIT_CONVERTERS
from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import State
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

# Core's timer integration need not be loaded, so its names are not imported.
TIMER_DOMAIN = "timer"
TIMER_START_EVENTS = ("timer.started", "timer.restarted")


class TimeLeft(NamedTuple):
    """How much is left of a timer or a countdown, in seconds."""

    left: float
    whole: float
    # None while a timer is paused.
    ends_at: datetime | None


def unit_of(state: State | None) -> str | None:
    """Return an entity's unit, if it has one."""
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
    return str(unit) if unit else None


def convert(
    number: float, old: str | None, new: str | None, source: State
) -> float | None:
    """Return a source's number in another unit, or None if core cannot convert it.

    If either unit is unknown, the number stays as it is.
    """
    if old is None or new is None or old == new:
        return number
    own = UNIT_CONVERTERS.get(source.attributes.get(ATTR_DEVICE_CLASS))
    for converter in filter(None, (own, *UNIT_CONVERTERS.values())):
        if {old, new} <= converter.VALID_UNITS:
            try:
                return converter.convert(number, old, new)
            except ZeroDivisionError:
                # Some units are inverses, such as km/kWh and kWh/100km.
                return inf
    return None


def as_finish_time(value: Any) -> datetime | None:
    """Return a state or an attribute as a point in time, or None if it is none."""
    # A device with no time to tell may say "0000-00-00 00:00:00".
    with suppress(ValueError, OverflowError):
        if isinstance(value, str) and ":" in value:
            value = dt_util.parse_datetime(value)
        if isinstance(value, datetime):
            return dt_util.as_utc(value)
    return None


def has_whole_time_ahead(timer: State | None) -> bool:
    """Return whether a timer that was just started began anew, and did not resume."""
    # A timer that resumes after a restart announces that before it has a state.
    if timer is None or timer.state != "active":
        return False
    return timer.attributes.get("remaining") == timer.attributes.get("duration")


def read_timer(timer: State) -> TimeLeft | None:
    """Return how much time a timer has left, or None unless it is active or paused."""
    ends_at = None
    try:
        whole = cv.time_period(timer.attributes.get("duration")).total_seconds()
        if timer.state == "active":
            ends_at = dt_util.as_utc(cv.datetime(timer.attributes.get("finishes_at")))
            left = ends_at - dt_util.utcnow()
        elif timer.state == "paused":
            left = cv.time_period(timer.attributes.get("remaining"))
        else:
            return None
    except vol.Invalid:
        return None
    return TimeLeft(left.total_seconds(), whole, ends_at) if whole > 0 else None
