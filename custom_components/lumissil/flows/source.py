"""What the dialogs for gauges and statuses share."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_BRIGHTNESS_PCT
from homeassistant.const import (
    CONF_ATTRIBUTE,
    CONF_CONDITIONS,
    CONF_NAME,
    CONF_SOURCE,
    STATE_UNAVAILABLE,
)
from homeassistant.core import State
from homeassistant.helpers.selector import EntitySelector, TextSelector
from homeassistant.util import slugify

from ..const import ATTR_PIXELS, ATTR_PRIORITY, CONF_LIGHTS
from ..fields.values import plain_spaces
from ..indicators.config import SOURCE_PRIORITY
from .forms import Fields, FormError, folded, labelled
from .indicator import IndicatorFlow, PixelsSelector, rank_and_brightness_fields
from .raw_selectors import RawConditionSelector


class SourceFlow(IndicatorFlow):
    """Adds or edits a gauge or a status, which reads a source or its attribute."""

    sections = {  # noqa: RUF012
        "advanced": (CONF_CONDITIONS, ATTR_PRIORITY, ATTR_BRIGHTNESS_PCT)
    }
    # The source and the absent attribute about which the form has warned.
    _doubted: tuple[str, str] | None = None

    @abstractmethod
    def _look_fields(self) -> Fields:
        """Return the fields that say how the source's value shows."""

    @override
    def _fields(self, values: Mapping[str, Any], error: FormError | None) -> Fields:
        """Return the form's fields. Its conditions are collapsed if empty."""
        advanced: Fields = {
            vol.Optional(CONF_CONDITIONS): RawConditionSelector(),
            **rank_and_brightness_fields(SOURCE_PRIORITY),
        }
        return {
            vol.Required(CONF_NAME): TextSelector(),
            vol.Required(CONF_SOURCE): EntitySelector(),
            vol.Optional(CONF_ATTRIBUTE): TextSelector(),
            **self._look_fields(),
            vol.Optional(CONF_LIGHTS): labelled(self.light_labels, multiple=True),
            vol.Optional(ATTR_PIXELS): PixelsSelector(),
            **folded("advanced", advanced, collapsed=not values.get(CONF_CONDITIONS)),
        }

    def _read_source(self, data: dict[str, Any]) -> State:
        """Correct the source and its attribute in place, and return the source's state.

        Attributes come and go, so one that is absent is refused only the first time.
        """
        source = self._read_entity(data, CONF_SOURCE)
        state = self.hass.states.get(source) or State(source, STATE_UNAVAILABLE)
        if not (typed := plain_spaces(data.pop(CONF_ATTRIBUTE, ""))):
            return state
        # The dashboard shows `current_position` as "Current position".
        names = [str(name) for name in state.attributes]
        alike = (name for name in names if slugify(name) == slugify(typed))
        attribute = data[CONF_ATTRIBUTE] = (
            typed if typed in names else next(alike, typed)
        )
        saved = (self.saved.get(CONF_SOURCE), self.saved.get(CONF_ATTRIBUTE))
        if attribute not in names and (source, attribute) not in (self._doubted, saved):
            self._doubted = (source, attribute)
            raise FormError(
                "absent_attribute",
                CONF_ATTRIBUTE,
                entity=source,
                value=attribute,
                valid=", ".join(names) or "-",
            )
        return state
