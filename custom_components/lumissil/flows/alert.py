"""Adds and edits an alert."""

from collections.abc import Mapping
from math import inf
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT, ATTR_EFFECT
from homeassistant.const import CONF_CONDITIONS, CONF_NAME, CONF_TRIGGERS, STATE_ON
from homeassistant.helpers.selector import (
    BooleanSelector,
    DurationSelector,
    EntitySelector,
    StateSelector,
    StateSelectorConfig,
    TextSelector,
)

from ..conditions.policy import WhenMissing
from ..const import (
    ATTR_COLOR,
    ATTR_PIXELS,
    ATTR_PRIORITY,
    ATTR_URGENT,
    ATTR_WHILE_ENTITY,
    ATTR_WHILE_STATE,
    CONF_DELAY_OFF,
    CONF_DELAY_ON,
    CONF_DURATION,
    CONF_LIGHTS,
    CONF_REMIND_AFTER,
    CONF_WHEN_MISSING,
    DEFAULT_ALERT_EFFECT,
)
from ..fields.entity_states import async_read_state
from ..fields.values import plain_spaces
from ..indicators.config import read_delays
from ..lighting.effect import DEFAULT_PRIORITY
from .forms import Fields, FormError, as_form_error, choice, folded, labelled
from .indicator import IndicatorFlow, PixelsSelector, rank_and_brightness_fields
from .look import (
    OptionalColorSelector,
    color_choice,
    effect_names,
    read_color,
    with_present_effect,
)
from .raw_selectors import RawConditionSelector, RawTriggerSelector
from .triggers import async_check_triggers

_DELAYS = (CONF_DELAY_ON, CONF_DELAY_OFF, CONF_REMIND_AFTER)


class AlertFlow(IndicatorFlow):
    """Asks for an alert's name, when to raise it, and how it looks."""

    sections = {  # noqa: RUF012
        "moment": (CONF_TRIGGERS, CONF_DURATION),
        "timing": (*_DELAYS, CONF_WHEN_MISSING),
        "advanced": (ATTR_PRIORITY, ATTR_BRIGHTNESS_PCT, ATTR_URGENT),
    }

    @override
    def _usable_saved_values(self) -> dict[str, Any]:
        """Return the alert's saved values, without a deleted effect or lights."""
        saved = super()._usable_saved_values()
        saved[ATTR_COLOR] = color_choice(saved.get(ATTR_COLOR))
        return with_present_effect(self.hass, self._get_entry(), saved)

    @override
    def _fields(self, values: Mapping[str, Any], error: FormError | None) -> Fields:
        """Return the alert form's fields. After a wrong state, list the valid ones."""
        state_selector: StateSelector | TextSelector = TextSelector()
        if error and error.errors.get(ATTR_WHILE_STATE) == "impossible_state":
            entity_id = error.placeholders["entity"]
            state_selector = StateSelector(StateSelectorConfig(entity_id=entity_id))
        moment: Fields = {
            vol.Optional(CONF_TRIGGERS): RawTriggerSelector(),
            vol.Optional(CONF_DURATION): DurationSelector(),
        }
        timing: Fields = {vol.Optional(field): DurationSelector() for field in _DELAYS}
        timing[vol.Required(CONF_WHEN_MISSING, default=WhenMissing.KEEP.value)] = (
            choice(CONF_WHEN_MISSING, WhenMissing)
        )
        advanced = rank_and_brightness_fields(DEFAULT_PRIORITY)
        advanced[vol.Optional(ATTR_URGENT, default=False)] = BooleanSelector()
        has_moment = values.get(CONF_TRIGGERS) or _is_set(values.get(CONF_DURATION))
        has_timing = any(_is_set(values.get(field)) for field in _DELAYS)
        has_timing |= values.get(CONF_WHEN_MISSING) not in (None, WhenMissing.KEEP)
        return {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Optional(ATTR_WHILE_ENTITY): EntitySelector(),
            vol.Optional(ATTR_WHILE_STATE, default=STATE_ON): state_selector,
            vol.Optional(CONF_CONDITIONS): RawConditionSelector(),
            **folded("moment", moment, collapsed=not has_moment),
            vol.Required(ATTR_EFFECT, default=DEFAULT_ALERT_EFFECT): choice(
                ATTR_EFFECT, effect_names(self.hass)
            ),
            vol.Optional(ATTR_COLOR): OptionalColorSelector(),
            vol.Optional(CONF_LIGHTS): labelled(self.light_labels, multiple=True),
            vol.Optional(ATTR_PIXELS): PixelsSelector(),
            **folded("timing", timing, collapsed=not has_timing),
            **folded("advanced", advanced),
        }

    @override
    async def _async_read_own_fields(self, data: dict[str, Any]) -> set[str]:
        """Check the colour, the delays, the triggers, and the entity and its state."""
        read_color(data)
        for field in data.keys() & {*_DELAYS, CONF_DURATION}:
            with as_form_error(field):
                read_delays({field: data[field]})
        delays = read_delays(data)
        watched = await self._async_read_entity_and_state(data)
        if not data.get(CONF_TRIGGERS):
            data.pop(CONF_TRIGGERS, None)
            return watched
        if delays.remind_after < inf and not (watched or data.get(CONF_CONDITIONS)):
            raise FormError("endless_reminder", CONF_REMIND_AFTER)
        return watched | await async_check_triggers(self.hass, data[CONF_TRIGGERS])

    async def _async_read_entity_and_state(self, data: dict[str, Any]) -> set[str]:
        """Turn `while_state` into the entity's own spelling, and return the entity."""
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


def _is_set(duration: Any) -> bool:
    """Return whether a duration field holds anything but zeros."""
    return any(duration.values()) if isinstance(duration, Mapping) else bool(duration)
