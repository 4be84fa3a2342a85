"""Adds and edits a saved effect."""

from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME, PERCENTAGE, UnitOfTime
from homeassistant.helpers.selector import TextSelector, TextSelectorConfig

from ..const import ATTR_ENGINE
from ..fields.catalog import DEFAULT_BASE, saved_pattern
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
from ..lighting.built_in import BASES, BUILT_IN, CUSTOM, OFF, name_key
from ..lighting.pattern import Engine, Motion
from .forms import Fields, FormError, choice, number, shown_in_form
from .subentry import NamedSubentryFlow, read_name

_TIME = number(0, HOUR, UnitOfTime.SECONDS, whole=False)
_PERCENT = number(0, 100, PERCENTAGE, whole=False)
# Users may have saved effects under the names of the moving ones, and those win.
_RESERVED = (OFF, CUSTOM, *(n for n, p in BUILT_IN.items() if p.motion is Motion.NONE))
FIELDS: Fields = {
    vol.Required(CONF_NAME): TextSelector(),
    vol.Required(ATTR_EFFECT, default=DEFAULT_BASE): choice(ATTR_EFFECT, BASES),
    vol.Optional(ATTR_COLORS): TextSelector(TextSelectorConfig(multiple=True)),
    vol.Optional(ATTR_BRIGHTNESS_PCT): number(1, 100, PERCENTAGE),
    **{vol.Optional(field): _TIME for field in TIMES},
    vol.Optional(ATTR_PULSES): number(1, MOST_PULSES),
    vol.Optional(ATTR_REPEAT): number(0, MOST_REPEATS),
    vol.Optional(ATTR_DURATION): number(0, WEEK, UnitOfTime.SECONDS, whole=False),
    vol.Optional(ATTR_MOTION): choice(ATTR_MOTION, Motion),
    vol.Optional(ATTR_LEVEL): _PERCENT,
    vol.Optional(ATTR_LEVEL_TO): _PERCENT,
    vol.Optional(ATTR_ENGINE): choice(ATTR_ENGINE, Engine),
}


class EffectFlow(NamedSubentryFlow):
    """Saves a pattern under a name."""

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the name and the pattern."""
        if user_input is None:
            return self.form(self.first_step, FIELDS, self.saved, None)
        try:
            return self.save(self._read_name(user_input), _read_pattern(user_input))
        except FormError as error:
            return self.form(self.first_step, FIELDS, user_input, error)

    def _read_name(self, typed: dict[str, Any]) -> str:
        name = read_name(typed)
        if not name_key(name):
            raise FormError("no_name", CONF_NAME)
        if name_key(name) in map(name_key, (*_RESERVED, *self.other_names)):
            raise FormError("name_taken", CONF_NAME)
        return name


def _read_pattern(typed: dict[str, Any]) -> dict[str, Any]:
    data = {field: value for field, value in typed.items() if field != CONF_NAME}
    if colors := [row for row in data.pop(ATTR_COLORS, ()) if row.strip()]:
        data[ATTR_COLORS] = colors
    with shown_in_form():
        saved_pattern(data)
    return data
