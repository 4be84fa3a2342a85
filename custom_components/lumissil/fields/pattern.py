"""Builds a pattern from the fields of an action or of a saved effect."""

from collections.abc import Mapping
from dataclasses import replace
from enum import StrEnum
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT

from ..const import ATTR_COLOR, ATTR_ENGINE
from ..lighting.color import FULL
from ..lighting.pattern import Engine, Motion, Pattern
from . import values
from .errors import bad_input
from .light_colors import LIGHT_COLOR_FIELDS, read_light_color

ATTR_COLORS = "colors"
ATTR_DURATION = "duration"
ATTR_LEVEL = "level"
ATTR_LEVEL_TO = "level_to"
ATTR_MOTION = "motion"
ATTR_PULSES = "pulses"
ATTR_REPEAT = "repeat"

PULSE_TIMES = ("rise", "hold", "fall", "gap")
TIMES = (*PULSE_TIMES, "crossfade", "pause", "delay")
COLOR_FIELDS = (ATTR_COLOR, ATTR_COLORS, *LIGHT_COLOR_FIELDS)
FIELDS = (
    *COLOR_FIELDS,
    ATTR_BRIGHTNESS,
    ATTR_BRIGHTNESS_PCT,
    *TIMES,
    ATTR_PULSES,
    ATTR_REPEAT,
    ATTR_DURATION,
    ATTR_ENGINE,
    ATTR_MOTION,
    ATTR_LEVEL,
    ATTR_LEVEL_TO,
)

_CHOICES: dict[str, type[StrEnum]] = {ATTR_ENGINE: Engine, ATTR_MOTION: Motion}

HOUR = 3600
WEEK = 7 * 24 * HOUR
SHORTEST_PULSE = 0.05
MOST_PULSES = 1000
MOST_REPEATS = 1_000_000


def read_overrides(data: Mapping[str, Any]) -> dict[str, Any]:
    """Check the pattern fields of an action or a form, and return their values.

    The keys of the result are the names of the `Pattern` attributes to change.
    """
    for exclusive in (COLOR_FIELDS, (ATTR_BRIGHTNESS, ATTR_BRIGHTNESS_PCT)):
        if len(given := [field for field in exclusive if field in data]) > 1:
            raise bad_input("exclusive_fields", field=given[0], other=given[1])
    return dict(_read_field(field, data[field]) for field in FIELDS if field in data)


def _read_field(field: str, value: Any) -> tuple[str, Any]:
    """Check one pattern field, and return the attribute that it sets and the value."""
    if field in LIGHT_COLOR_FIELDS:
        return ATTR_COLORS, (read_light_color(field, value),)
    match field:
        case "color" | "colors":
            return ATTR_COLORS, values.colors(field, value)
        case "brightness":
            return field, round(values.number(field, value, 1, FULL, whole=False))
        case "brightness_pct":
            percent = values.number(field, value, 1, 100, whole=False)
            return ATTR_BRIGHTNESS, round(percent * FULL / 100)
        case "pulses":
            return field, int(values.number(field, value, 1, MOST_PULSES))
        case "repeat":
            return field, int(values.number(field, value, 0, MOST_REPEATS))
        case "engine" | "motion":
            return field, values.choice(field, value, _CHOICES[field])
        case "level" | "level_to":
            return field, values.number(field, value, 0, 100, whole=False)
        case "duration":
            return field, _read_duration(value)
    return field, values.seconds(field, value, HOUR)


def _read_duration(value: Any) -> float:
    """Read a pattern's `duration` in seconds, and raise if it is too short or long."""
    duration = values.seconds(ATTR_DURATION, value, WEEK)
    if duration < SHORTEST_PULSE:
        raise bad_input("too_short", field=ATTR_DURATION, shortest=SHORTEST_PULSE)
    return duration


def build(base: Pattern, overrides: Mapping[str, Any]) -> Pattern:
    """Return a base pattern with some attributes changed, or raise if that is invalid.

    A pattern is invalid if it is too fast to see, is never lit, or lacks a field that
    another one needs.

    `overrides` has the new values, by attribute name.
    """
    if base.flicker:
        for field in (*PULSE_TIMES, "crossfade", "pause"):
            if field in overrides:
                raise bad_input("takes_no_times", field=field)
    pattern = replace(base, **overrides)
    for needed in (ATTR_LEVEL, ATTR_DURATION):
        if pattern.level_to is not None and getattr(pattern, needed) is None:
            raise bad_input("needs_field", field=ATTR_LEVEL_TO, other=needed)
    # Any shorter, and a pulse could not have both a lit and a dark frame.
    if round(pattern.beat, 6) < SHORTEST_PULSE:
        parts = ("hold", "crossfade") if pattern.crossfade else PULSE_TIMES
        raise bad_input("too_short", field=" + ".join(parts), shortest=SHORTEST_PULSE)
    if not (pattern.rise or pattern.hold or pattern.fall or pattern.crossfade):
        raise bad_input("never_lit", field="hold")
    return pattern
