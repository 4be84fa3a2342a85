"""A pattern as the designer holds it: the fields of a saved effect."""

from collections.abc import Mapping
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
_KNOWN = (ATTR_EFFECT, *FIELDS)

type Draft = dict[str, Any]


def read_draft(draft: Mapping[str, Any]) -> Pattern:
    """Return its pattern, or raise what an action would."""
    for field, value in draft.items():
        if field not in _KNOWN:
            raise bad_input("unknown_field", field=field, valid=", ".join(_KNOWN))
        check_size(field, value)
    if (base := str(draft.get(ATTR_EFFECT, DEFAULT_BASE))) not in BASES:
        raise bad_input("unknown_effect", value=base, valid=", ".join(BASES))
    return saved_pattern(draft)


def draft_of(pattern: Pattern) -> Draft:
    """Return every field that has a value, as the effect form takes it."""
    draft = {
        field: value
        for field in FIELDS
        if (value := getattr(pattern, field, None)) is not None
    }
    draft[ATTR_COLORS] = [*map(_as_text, pattern.colors)]
    if not pattern.colors:
        del draft[ATTR_COLORS]
    if brightness := draft.pop("brightness", None):
        draft[ATTR_BRIGHTNESS_PCT] = max(round(brightness * 100 / FULL), 1)
    if not pattern.flicker:
        return {ATTR_EFFECT: DEFAULT_BASE, **draft}
    fixed = {*TIMES} - {"delay"}
    return {ATTR_EFFECT: _FLICKERING_BASE} | {
        field: value for field, value in draft.items() if field not in fixed
    }


def shortest_draft_of(pattern: Pattern) -> Draft:
    """Return its pulse, and those other fields that differ from the default."""
    usual = draft_of(BASES[DEFAULT_BASE])
    return {
        field: str(value) if isinstance(value, str) else value
        for field, value in draft_of(pattern).items()
        if field in (ATTR_EFFECT, *PULSE_TIMES) or value != usual.get(field)
    }


def action_yaml(pattern: Pattern, entity_id: str) -> str:
    """Return an action that plays it, in the forms that the visual editor shows."""
    data = shortest_draft_of(pattern)
    if data[ATTR_EFFECT] == DEFAULT_BASE:
        del data[ATTR_EFFECT]
    if [*map(len, pattern.colors)] == [3]:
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


def _as_text(color: Color) -> str:
    return f"#{bytes(color).hex()}" if len(color) == 3 else ", ".join(map(str, color))
