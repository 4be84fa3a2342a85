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

from ..const import ATTR_COLOR, ATTR_ENGINE, DOMAIN
from ..coordinator import LumissilCoordinator
from ..events import AUTOMATIC
from ..fields.catalog import DEFAULT_BASE, Catalog, is_built_in, is_taken, saved_pattern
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
from ..lighting.state import LightState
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
            name = self._read_name(answers)
            data = _read_pattern(answers)
        except FormError as error:
            return self._form(answers, error)
        old_brightness = saved_pattern(self.saved).brightness
        result = self.save(name, data | self.take_name(name))
        brightness = saved_pattern(data).brightness
        if self.edited and brightness and brightness != old_brightness:
            self._set_brightness_where_playing(name, brightness)
        return result

    def _set_brightness_where_playing(self, name: str, brightness: int) -> None:
        """Give the effect's new brightness to the lights that play it, on any chip.

        The catalog brings them its other fields. The brightness is the light's own once
        the effect has started, so only an edit of that field may change it.
        """
        for entry in self.hass.config_entries.async_loaded_entries(DOMAIN):
            chip: LumissilCoordinator = entry.runtime_data
            has_namesake = name_key(name) in chip.catalog.own.by_key
            if has_namesake and entry is not self._get_entry():
                continue
            for key in chip.lights:
                old = chip.light_state(key)
                if (new := _at_brightness(old, chip.catalog, name, brightness)) != old:
                    chip.async_set_light(key, new, AUTOMATIC)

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
        keeps_its_name = name_key(name) == name_key(self.saved.get(CONF_NAME, ""))
        if is_taken(name, self.other_names) or (
            is_built_in(name) and not keeps_its_name
        ):
            raise FormError("name_taken", CONF_NAME)
        return name


def _at_brightness(
    state: LightState, catalog: Catalog, name: str, brightness: int
) -> LightState:
    """Return a light's state at a new brightness, wherever it plays the named effect.

    The effect may also be waiting for one that ends by itself.
    """
    if state.before:
        before = _at_brightness(state.before, catalog, name, brightness)
        state = state._replace(before=before)
    if state.effect and catalog.present_name(state.effect.name) == name:
        return state._replace(brightness=brightness, fade=None)
    return state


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
