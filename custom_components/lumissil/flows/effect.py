"""Adds and edits a saved effect."""

import re
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME, PERCENTAGE, UnitOfTime
from homeassistant.helpers.selector import (
    ColorRGBSelector,
    TextSelector,
    TextSelectorConfig,
)

from ..const import ATTR_COLOR, ATTR_ENGINE
from ..fields.catalog import DEFAULT_BASE, is_taken, saved_pattern
from ..fields.pattern import (
    ATTR_COLORS,
    ATTR_DURATION,
    ATTR_LEVEL,
    ATTR_LEVEL_TO,
    ATTR_MOTION,
    ATTR_PULSES,
    ATTR_REPEAT,
    HOUR,
    MOST_PULSES,
    MOST_REPEATS,
    TIMES,
    WEEK,
)
from ..lighting.built_in import BASES, name_key
from ..lighting.pattern import Engine, Motion
from .forms import Fields, FormError, choice, folded, number, shown_in_form, unfolded
from .subentry import NamedSubentryFlow, read_name

_TIME = number(0, HOUR, UnitOfTime.SECONDS, whole=False)
_PERCENT = number(0, 100, PERCENTAGE, whole=False)
_SECTIONS: dict[str, Fields] = {
    "timing": {
        **{vol.Optional(field): _TIME for field in TIMES},
        vol.Optional(ATTR_PULSES): number(1, MOST_PULSES),
        vol.Optional(ATTR_DURATION): number(0, WEEK, UnitOfTime.SECONDS, whole=False),
    },
    "more": {
        vol.Optional(ATTR_COLORS): TextSelector(TextSelectorConfig(multiple=True)),
        vol.Optional(ATTR_MOTION): choice(ATTR_MOTION, Motion),
        vol.Optional(ATTR_LEVEL): _PERCENT,
        vol.Optional(ATTR_LEVEL_TO): _PERCENT,
        vol.Optional(ATTR_ENGINE): choice(ATTR_ENGINE, Engine),
    },
}
_FIRST: Fields = {
    vol.Required(CONF_NAME): TextSelector(),
    vol.Required(ATTR_EFFECT, default=DEFAULT_BASE): choice(ATTR_EFFECT, BASES),
    vol.Optional(ATTR_COLOR): ColorRGBSelector(),
    vol.Optional(ATTR_BRIGHTNESS_PCT): number(1, 100, PERCENTAGE),
    vol.Optional(ATTR_REPEAT): number(0, MOST_REPEATS),
}


class EffectFlow(NamedSubentryFlow):
    """Saves a pattern under a name."""

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the name and the pattern."""
        if user_input is None:
            return self._form(_with_picked_color(self.saved), None)
        typed = unfolded(user_input, *_SECTIONS)
        try:
            return self.save(self._read_name(typed), _read_pattern(typed))
        except FormError as error:
            return self._form(typed, error)

    def _form(
        self, values: dict[str, Any], error: FormError | None
    ) -> SubentryFlowResult:
        fields = dict(_FIRST)
        for name, inside in _SECTIONS.items():
            in_use = any(values.get(str(field)) not in (None, []) for field in inside)
            fields |= folded(name, inside, collapsed=not in_use)
        return self.form(
            self.first_step, fields, values | dict.fromkeys(_SECTIONS, values), error
        )

    def _read_name(self, typed: dict[str, Any]) -> str:
        name = read_name(typed)
        if not name_key(name):
            raise FormError("no_name", CONF_NAME)
        if is_taken(name, self.other_names):
            raise FormError("name_taken", CONF_NAME)
        return name


def _with_picked_color(saved: dict[str, Any]) -> dict[str, Any]:
    """Move the first colour back into the picker, if it can have come from there."""
    first, *rest = saved.get(ATTR_COLORS) or [""]
    if not re.fullmatch(r"#(?!0{6})[0-9a-f]{6}", first):
        return saved
    return saved | {ATTR_COLOR: [*bytes.fromhex(first[1:])], ATTR_COLORS: rest}


def _read_pattern(typed: dict[str, Any]) -> dict[str, Any]:
    data = {field: value for field, value in typed.items() if field != CONF_NAME}
    colors = [row for row in data.pop(ATTR_COLORS, ()) if row.strip()]
    # A picker cannot be emptied again, so black stands for none.
    if any(picked := data.pop(ATTR_COLOR, ())):
        colors.insert(0, f"#{bytes(picked).hex()}")
    if colors:
        data[ATTR_COLORS] = colors
    with shown_in_form():
        saved_pattern(data)
    return data
