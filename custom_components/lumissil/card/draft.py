"""Converts between patterns and drafts. A draft holds a saved effect's fields."""

from collections.abc import Mapping
from dataclasses import replace
from math import inf
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.util import yaml

from ..const import ATTR_COLOR, DOMAIN
from ..fields.catalog import DEFAULT_BASE, saved_pattern
from ..fields.errors import bad_input
from ..fields.limits import check_size
from ..fields.pattern import (
    ATTR_COLORS,
    ATTR_DURATION,
    FIELDS,
    HOUR,
    PULSE_TIMES,
    TIMES,
)
from ..lighting.built_in import BASES
from ..lighting.color import FULL, Color
from ..lighting.pattern import Pattern

_FLICKERING_BASE = "candle"
_KNOWN_FIELDS = (ATTR_EFFECT, *FIELDS)
_SHORTEST_TRIAL_SECONDS = 10
_LONGEST_TRIAL_SECONDS = 30
_TRIAL_CYCLES = 2

type Draft = dict[str, Any]


def read_draft(draft: Mapping[str, Any]) -> Pattern:
    """Turn the fields from the card's effect designer into a pattern.

    If they are invalid, raise the error that an action would raise.
    """
    for field, value in draft.items():
        if field not in _KNOWN_FIELDS:
            raise bad_input(
                "unknown_field", field=field, valid=", ".join(_KNOWN_FIELDS)
            )
        check_size(field, value)
    if (base := str(draft.get(ATTR_EFFECT, DEFAULT_BASE))) not in BASES:
        raise bad_input("unknown_effect", value=base, valid=", ".join(BASES))
    return saved_pattern(draft)


def draft_of(pattern: Pattern) -> Draft:
    """Return a pattern as fields for the card's effect designer, all that are set."""
    draft = {
        field: value
        for field in FIELDS
        if (value := getattr(pattern, field, None)) is not None
    }
    if pattern.colors:
        draft[ATTR_COLORS] = [_color_text(color) for color in pattern.colors]
    else:
        del draft[ATTR_COLORS]
    if brightness := draft.pop("brightness", None):
        draft[ATTR_BRIGHTNESS_PCT] = max(round(brightness * 100 / FULL), 1)
    if not pattern.flicker:
        return {ATTR_EFFECT: DEFAULT_BASE, **draft}
    # Of the times, a flicker takes only the delay.
    fixed = set(TIMES) - {"delay"}
    return {ATTR_EFFECT: _FLICKERING_BASE} | {
        field: value for field, value in draft.items() if field not in fixed
    }


def shortest_draft_of(pattern: Pattern) -> Draft:
    """Return a pattern as the fields of an action or saved effect, without defaults.

    The rise, hold, fall and gap are always included.
    """
    defaults = draft_of(BASES[DEFAULT_BASE])
    # `str` turns enum members into plain text, which YAML can write.
    return {
        field: str(value) if isinstance(value, str) else value
        for field, value in draft_of(pattern).items()
        if field in (ATTR_EFFECT, *PULSE_TIMES) or value != defaults.get(field)
    }


def trial_of(pattern: Pattern) -> Pattern:
    """Return the beginning of a pattern, which "Try it" plays.

    Like the preview, it has no delay, and a bar that fills or empties keeps its speed.
    """
    pattern = replace(pattern, delay=0)
    longest = min(pattern.duration or inf, _LONGEST_TRIAL_SECONDS)
    if pattern.level is None or pattern.level_to is None or pattern.duration is None:
        seconds = max(_TRIAL_CYCLES * pattern.cycle, _SHORTEST_TRIAL_SECONDS)
        return replace(pattern, duration=min(seconds, longest))
    growth = (pattern.level_to - pattern.level) * longest / pattern.duration
    return replace(pattern, duration=longest, level_to=round(pattern.level + growth, 6))


def action_yaml(pattern: Pattern, entity_id: str) -> str:
    """Return the YAML of an action that plays a pattern, fit for the visual editor."""
    data = shortest_draft_of(pattern)
    if data[ATTR_EFFECT] == DEFAULT_BASE:
        del data[ATTR_EFFECT]
    if len(pattern.colors) == 1 and len(pattern.colors[0]) == 3:
        del data[ATTR_COLORS]
        data[ATTR_COLOR] = [*pattern.colors[0]]
    if pattern.duration:
        hours, rest = divmod(pattern.duration, HOUR)
        minutes, seconds = divmod(rest, 60)
        data[ATTR_DURATION] = {
            "hours": int(hours),
            "minutes": int(minutes),
            "seconds": round(seconds, 3),
        }
    target = {"entity_id": entity_id}
    return yaml.dump(
        {"action": f"{DOMAIN}.play_pattern", "target": target, "data": data}
    )


def _color_text(color: Color) -> str:
    """Format an RGB colour as `#rrggbb`, and an RGBW colour as four numbers."""
    return f"#{bytes(color).hex()}" if len(color) == 3 else ", ".join(map(str, color))
