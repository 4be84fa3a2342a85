"""The dialog that adds or edits a saved effect."""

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
from .forms import Fields, FormError, as_form_error, choice, folded, number, unfolded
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
_MAIN_FIELDS: Fields = {
    vol.Required(CONF_NAME): TextSelector(),
    vol.Required(ATTR_EFFECT, default=DEFAULT_BASE): choice(ATTR_EFFECT, BASES),
    vol.Optional(ATTR_COLOR): ColorRGBSelector(),
    vol.Optional(ATTR_BRIGHTNESS_PCT): number(1, 100, PERCENTAGE),
    vol.Optional(ATTR_REPEAT): number(0, MOST_REPEATS),
}


class EffectFlow(NamedSubentryFlow):
    """Saves a built-in effect, with the user's changes to it, under a new name."""

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the effect's name and its pattern, and save the effect."""
        if user_input is None:
            return self._form(_with_color_in_picker(self.saved), None)
        answers = unfolded(user_input, *_SECTIONS)
        try:
            return self.save(self._read_name(answers), _read_pattern(answers))
        except FormError as error:
            return self._form(answers, error)

    def _form(
        self, values: dict[str, Any], error: FormError | None
    ) -> SubentryFlowResult:
        """Return the form, with those sections open in which a field has a value."""
        fields = dict(_MAIN_FIELDS)
        for name, section_fields in _SECTIONS.items():
            in_use = any(
                values.get(str(field)) not in (None, []) for field in section_fields
            )
            fields |= folded(name, section_fields, collapsed=not in_use)
        # Each section looks for its fields' values under its own name.
        suggested = values | dict.fromkeys(_SECTIONS, values)
        return self.form(self.first_step, fields, suggested, error)

    def _read_name(self, answers: dict[str, Any]) -> str:
        """Return the effect's name, or raise if it is empty or already taken."""
        name = read_name(answers)
        if not name_key(name):
            raise FormError("no_name", CONF_NAME)
        if is_taken(name, self.other_names):
            raise FormError("name_taken", CONF_NAME)
        return name


def _with_color_in_picker(saved: dict[str, Any]) -> dict[str, Any]:
    """Return a saved effect's values for the form, with its first colour in the picker.

    A colour that the picker cannot hold, such as a name or black, stays in the list.
    """
    first, *rest = saved.get(ATTR_COLORS) or [""]
    if not re.fullmatch(r"#(?!0{6})[0-9a-f]{6}", first):
        return saved
    return saved | {ATTR_COLOR: [*bytes.fromhex(first[1:])], ATTR_COLORS: rest}


def _read_pattern(answers: dict[str, Any]) -> dict[str, Any]:
    """Validate the form's pattern fields, and return the data for the subentry."""
    data = {field: value for field, value in answers.items() if field != CONF_NAME}
    colors = [row for row in data.pop(ATTR_COLORS, ()) if row.strip()]
    # A picker cannot be emptied again, so black means that no colour is picked.
    picked = data.pop(ATTR_COLOR, ())
    if any(picked):
        colors.insert(0, f"#{bytes(picked).hex()}")
    if colors:
        data[ATTR_COLORS] = colors
    with as_form_error():
        saved_pattern(data)
    return data
