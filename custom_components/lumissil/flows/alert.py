"""Adds and edits an alert."""

from collections.abc import Mapping
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.const import CONF_CONDITIONS, CONF_NAME, STATE_ON
from homeassistant.helpers.selector import (
    BooleanSelector,
    ColorRGBSelector,
    DurationSelector,
    EntitySelector,
    StateSelector,
    StateSelectorConfig,
    TextSelector,
)

from ..const import (
    ATTR_COLOR,
    ATTR_PIXELS,
    ATTR_PRIORITY,
    ATTR_URGENT,
    ATTR_WHILE_ENTITY,
    ATTR_WHILE_STATE,
    CONF_DELAY_OFF,
    CONF_DELAY_ON,
    CONF_LIGHTS,
    CONF_REMIND_AFTER,
    DEFAULT_ALERT_EFFECT,
)
from ..fields.catalog import all_saved_effects
from ..fields.entity_states import async_read_state
from ..fields.values import plain_spaces
from ..indicators.config import read_timing
from ..lighting.built_in import BASES
from ..lighting.effect import DEFAULT_PRIORITY
from .conditions import RawConditionSelector
from .forms import Fields, FormError, as_form_error, choice, folded, labelled
from .indicator import IndicatorFlow, PixelsSelector, rank_and_brightness_fields

_TIMING = (CONF_DELAY_ON, CONF_DELAY_OFF, CONF_REMIND_AFTER)


class AlertFlow(IndicatorFlow):
    """Asks for an alert's name, when to raise it, and how it looks."""

    sections = {  # noqa: RUF012
        "timing": _TIMING,
        "advanced": (ATTR_PRIORITY, ATTR_BRIGHTNESS_PCT, ATTR_URGENT),
    }

    @property
    def _effects(self) -> list[str]:
        """Return the names of the built-in effects and of all chips' saved ones."""
        return list(dict.fromkeys((*BASES, *all_saved_effects(self.hass))))

    @override
    def _usable_saved_values(self) -> dict[str, Any]:
        """Return the alert's saved values, without a deleted effect or lights."""
        saved = super()._usable_saved_values()
        if saved.get(ATTR_EFFECT) not in self._effects:
            saved.pop(ATTR_EFFECT, None)
        return saved

    @override
    def _fields(self, values: Mapping[str, Any], error: FormError | None) -> Fields:
        """Return the alert form's fields. After a wrong state, list the valid ones."""
        state_selector: StateSelector | TextSelector = TextSelector()
        if error and error.errors.get(ATTR_WHILE_STATE) == "impossible_state":
            entity_id = error.placeholders["entity"]
            state_selector = StateSelector(StateSelectorConfig(entity_id=entity_id))
        timing: Fields = {vol.Optional(field): DurationSelector() for field in _TIMING}
        advanced = rank_and_brightness_fields(DEFAULT_PRIORITY)
        advanced[vol.Optional(ATTR_URGENT, default=False)] = BooleanSelector()
        has_timing = any(any(values.get(field, {}).values()) for field in _TIMING)
        return {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Optional(ATTR_WHILE_ENTITY): EntitySelector(),
            vol.Optional(ATTR_WHILE_STATE, default=STATE_ON): state_selector,
            vol.Optional(CONF_CONDITIONS): RawConditionSelector(),
            vol.Required(ATTR_EFFECT, default=DEFAULT_ALERT_EFFECT): choice(
                ATTR_EFFECT, self._effects
            ),
            vol.Optional(ATTR_COLOR): ColorRGBSelector(),
            vol.Optional(CONF_LIGHTS): labelled(self.light_labels, multiple=True),
            vol.Optional(ATTR_PIXELS): PixelsSelector(),
            **folded("timing", timing, collapsed=not has_timing),
            **folded("advanced", advanced),
        }

    @override
    async def _async_read_own_fields(self, data: dict[str, Any]) -> set[str]:
        """Check the delays, and turn `while_state` into the entity's own spelling."""
        with as_form_error():
            read_timing(data)
        data[ATTR_WHILE_STATE] = plain_spaces(data[ATTR_WHILE_STATE]) or STATE_ON
        if ATTR_WHILE_ENTITY not in data:
            if data[ATTR_WHILE_STATE] != STATE_ON and not data.get(CONF_CONDITIONS):
                raise FormError("state_needs_entity", ATTR_WHILE_ENTITY)
            return set()
        entity_id = self._read_entity(data, ATTR_WHILE_ENTITY)
        with as_form_error(ATTR_WHILE_STATE):
            data[ATTR_WHILE_STATE] = await async_read_state(
                self.hass, entity_id, data[ATTR_WHILE_STATE]
            )
        return {entity_id}
