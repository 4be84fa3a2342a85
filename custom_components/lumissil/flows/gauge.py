"""Adds and edits a gauge."""

from collections.abc import Mapping
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT
from homeassistant.const import CONF_CONDITIONS, CONF_NAME, CONF_SOURCE
from homeassistant.helpers.selector import (
    ColorRGBSelector,
    EntitySelector,
    EntitySelectorConfig,
    TextSelector,
)

from ..const import (
    ATTR_PIXELS,
    ATTR_PRIORITY,
    CONF_HIGH,
    CONF_HIGH_COLOR,
    CONF_LIGHTS,
    CONF_LOW,
    CONF_LOW_COLOR,
)
from ..fields.entity_states import may_be_number
from ..indicators.config import GAUGE_DEFAULTS, GAUGE_PRIORITY
from ..indicators.gauge_source import TIMER_DOMAIN
from .conditions import RawConditionSelector
from .forms import Fields, FormError, folded, labelled, number
from .indicator import IndicatorFlow, PixelsSelector, rank_and_brightness_fields

_SOURCE_DOMAINS = ["sensor", "number", "input_number", "counter", TIMER_DOMAIN]
_LARGEST_VALUE = 1e15


class GaugeFlow(IndicatorFlow):
    """Asks for a gauge's name, its source, its scale and its place."""

    sections = {  # noqa: RUF012
        "advanced": (CONF_CONDITIONS, ATTR_PRIORITY, ATTR_BRIGHTNESS_PCT)
    }

    @override
    def _fields(self, values: Mapping[str, Any], error: FormError | None) -> Fields:
        """Return the gauge form's fields. Its conditions are collapsed if empty."""
        value_box = number(-_LARGEST_VALUE, _LARGEST_VALUE, whole=False)
        scale = {
            CONF_LOW: value_box,
            CONF_HIGH: value_box,
            CONF_LOW_COLOR: ColorRGBSelector(),
            CONF_HIGH_COLOR: ColorRGBSelector(),
        }
        advanced: Fields = {
            vol.Optional(CONF_CONDITIONS): RawConditionSelector(),
            **rank_and_brightness_fields(GAUGE_PRIORITY),
        }
        return {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Required(CONF_SOURCE): EntitySelector(
                EntitySelectorConfig(domain=_SOURCE_DOMAINS)
            ),
            **{
                vol.Required(field, default=GAUGE_DEFAULTS[field]): selector
                for field, selector in scale.items()
            },
            vol.Optional(CONF_LIGHTS): labelled(self.light_labels, multiple=True),
            vol.Optional(ATTR_PIXELS): PixelsSelector(),
            **folded("advanced", advanced, collapsed=not values.get(CONF_CONDITIONS)),
        }

    @override
    async def _async_read_own_fields(self, data: dict[str, Any]) -> set[str]:
        """Check that the gauge's source gives numbers, and that low and high differ."""
        source = self._read_entity(data, CONF_SOURCE)
        state = self.hass.states.get(source)
        if state and state.domain != TIMER_DOMAIN and not may_be_number(state):
            raise FormError("source_is_no_number", CONF_SOURCE, entity=source)
        # This is also false for "not a number", which the selector lets through.
        if not abs(data[CONF_HIGH] - data[CONF_LOW]) > 0:
            raise FormError("empty_scale", CONF_HIGH)
        return {source}
