"""Adds and edits a gauge."""

from typing import Any, override

import voluptuous as vol

from homeassistant.components.sensor import SensorDeviceClass
from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    CONF_ATTRIBUTE,
    CONF_SOURCE,
    CONF_UNIT_OF_MEASUREMENT,
)
from homeassistant.core import State
from homeassistant.helpers.selector import ColorRGBSelector

from ..const import CONF_HIGH, CONF_HIGH_COLOR, CONF_LOW, CONF_LOW_COLOR
from ..fields.entity_states import as_number, may_be_number
from ..indicators.config import GAUGE_DEFAULTS
from ..indicators.gauge_source import TIMER_DOMAIN, as_finish_time, convert, unit_of
from ..indicators.source_indicator import value_of
from .forms import Fields, FormError, number
from .source import SourceFlow

_LARGEST_VALUE = 1e15
_TIME_DOMAINS = ("datetime", "input_datetime")


class GaugeFlow(SourceFlow):
    """Asks for a gauge's name, its source, its scale and its place."""

    @override
    def _usable_saved_values(self) -> dict[str, Any]:
        """Return the saved values, with the scale in the source's present unit."""
        saved = super()._usable_saved_values()
        if state := self.hass.states.get(str(saved.get(CONF_SOURCE))):
            units = (saved.get(CONF_UNIT_OF_MEASUREMENT), unit_of(state))
            for field in saved.keys() & {CONF_LOW, CONF_HIGH}:
                end = as_number(str(saved[field]))
                if end is not None and (end := convert(end, *units, state)) is not None:
                    saved[field] = float(f"{end:.15g}")
        return saved

    @override
    def _look_fields(self) -> Fields:
        """Return the fields for the two ends of the scale, and their colours."""
        value_box = number(-_LARGEST_VALUE, _LARGEST_VALUE, whole=False)
        scale = {
            CONF_LOW: value_box,
            CONF_HIGH: value_box,
            CONF_LOW_COLOR: ColorRGBSelector(),
            CONF_HIGH_COLOR: ColorRGBSelector(),
        }
        return {
            vol.Required(field, default=GAUGE_DEFAULTS[field]): selector
            for field, selector in scale.items()
        }

    @override
    async def _async_read_own_fields(self, data: dict[str, Any]) -> set[str]:
        """Check the source and the scale, and add the source's unit to the data."""
        state = self._read_source(data)
        attribute = data.get(CONF_ATTRIBUTE)
        if not _may_be_shown(state, attribute):
            field = CONF_SOURCE if attribute is None else CONF_ATTRIBUTE
            raise FormError(f"{field}_is_no_number", field, entity=state.entity_id)
        if data[CONF_HIGH] == data[CONF_LOW]:
            raise FormError("empty_scale", CONF_HIGH)
        if attribute is None and (unit := unit_of(state)) is not None:
            data[CONF_UNIT_OF_MEASUREMENT] = unit
        return {state.entity_id}


def _may_be_shown(state: State, attribute: str | None) -> bool:
    """Return whether a source gives numbers or finish times, or may do so later."""
    value = value_of(state, attribute)
    if as_finish_time(value) is not None:
        return True
    if attribute is not None:
        return value is None or as_number(str(value)) is not None
    return (
        state.domain == TIMER_DOMAIN
        or (state.domain in _TIME_DOMAINS and value is None)
        or state.attributes.get(ATTR_DEVICE_CLASS) == SensorDeviceClass.TIMESTAMP
        or may_be_number(state)
    )
