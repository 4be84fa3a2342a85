"""Adds and edits an alert."""

from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import CONF_NAME, STATE_ON
from homeassistant.helpers.selector import (
    BooleanSelector,
    ColorRGBSelector,
    EntitySelector,
    TextSelector,
)

from ..const import (
    ATTR_COLOR,
    ATTR_PRIORITY,
    ATTR_URGENT,
    ATTR_WHILE_ENTITY,
    ATTR_WHILE_STATE,
    CONF_LIGHTS,
    DEFAULT_ALERT_EFFECT,
)
from ..fields.catalog import all_saved_effects
from ..lighting.built_in import BASES
from ..lighting.effect import DEFAULT_PRIORITY, TOP_PRIORITY
from ..stored.config import lights_of
from .forms import Fields, FormError, choice, labelled, number, whole_number
from .subentry import NamedSubentryFlow, read_name


class AlertFlow(NamedSubentryFlow):
    """Saves a notification under a name."""

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask for the name, the look, and when to raise it."""
        lights = {
            key: light.name for key, light in lights_of(self._get_entry()).items()
        }
        if not lights:
            return self.async_abort(reason="no_lights")
        effects = dict.fromkeys((*BASES, *all_saved_effects(self.hass)))
        fields: Fields = {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Required(ATTR_EFFECT, default=DEFAULT_ALERT_EFFECT): choice(
                ATTR_EFFECT, effects
            ),
            vol.Optional(ATTR_COLOR): ColorRGBSelector(),
            vol.Optional(CONF_LIGHTS): labelled(lights, multiple=True),
            vol.Optional(ATTR_WHILE_ENTITY): EntitySelector(),
            vol.Optional(ATTR_WHILE_STATE, default=STATE_ON): TextSelector(),
            vol.Required(ATTR_PRIORITY, default=DEFAULT_PRIORITY): number(
                0, TOP_PRIORITY
            ),
            vol.Optional(ATTR_URGENT, default=False): BooleanSelector(),
        }
        if user_input is None:
            saved = self.saved
            # Lights and effects may have been deleted since.
            saved[CONF_LIGHTS] = [k for k in saved.get(CONF_LIGHTS, ()) if k in lights]
            if saved.get(ATTR_EFFECT) not in effects:
                saved.pop(ATTR_EFFECT, None)
            return self.form(self.first_step, fields, saved, None)
        try:
            return self.save(*self._read(user_input))
        except FormError as error:
            return self.form(self.first_step, fields, user_input, error)

    def _read(self, typed: dict[str, Any]) -> tuple[str, dict[str, Any]]:
        name = read_name(typed)
        if name.casefold() in map(str.casefold, self.other_names):
            raise FormError("name_taken", CONF_NAME)
        data = {field: value for field, value in typed.items() if field != CONF_NAME}
        data[ATTR_PRIORITY] = whole_number(typed, ATTR_PRIORITY)
        data[ATTR_WHILE_STATE] = typed[ATTR_WHILE_STATE].strip() or STATE_ON
        return name, data
