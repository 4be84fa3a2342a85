"""Adds and edits a status."""

from collections.abc import Mapping
from itertools import cycle
import re
from typing import Any, override

import voluptuous as vol

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import (
    CONF_ABOVE,
    CONF_ATTRIBUTE,
    CONF_BELOW,
    CONF_SOURCE,
    CONF_STATE,
)
from homeassistant.core import State

from ..const import ATTR_COLOR, CONF_LOOKS
from ..fields.entity_states import (
    NO_VALUE,
    async_closed_states,
    async_read_state,
    may_be_number,
)
from ..fields.values import plain_spaces
from ..indicators.config import LOOK_ROW, ValueTest
from ..indicators.status import matches
from .forms import Fields, FormError, as_form_error, labelled
from .look import effect_labels, with_present_effect
from .raw_selectors import RawRowsSelector
from .source import SourceFlow

MOST_LOOKS = 32
# It leaves 1,200 alone, which is refused: that may be 1200 or 1.2.
_DECIMAL_COMMA = re.compile(r"^(-?0(?=,)|-?\d+(?!,\d{3}$)),")
# For the rows that the form proposes. They are easy to tell apart on an LED.
_PROPOSED_COLORS = (
    [0, 255, 0],
    [255, 0, 0],
    [0, 0, 255],
    [255, 160, 0],
    [255, 0, 255],
    [0, 255, 255],
    [255, 255, 255],
    [128, 0, 255],
    [255, 255, 0],
    [255, 0, 96],
)


class StatusFlow(SourceFlow):
    """Asks for a status's name, its source, its looks and its place."""

    # The source's states with their labels, once it is known to have a closed list.
    _states: Mapping[str, str] | None = None

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show or handle the form. Without any looks, propose one for each state."""
        values = self.saved if user_input is None else user_input
        self._states = None
        if CONF_SOURCE in values and not values.get(CONF_ATTRIBUTE):
            self._states = await async_closed_states(self.hass, values[CONF_SOURCE])
        # The rows hold labels, so that the list reads well. Each must name one state.
        if self._states and len({*self._states.values()}) < len(self._states):
            self._states = {state: state for state in self._states}
        return await super().async_step_user(user_input)

    @override
    def _show(
        self, values: Mapping[str, Any], error: FormError | None
    ) -> SubentryFlowResult:
        """Show the form, with a row for each of the source's states if it has none."""
        if error and self._states and error.errors.get(CONF_LOOKS) == "no_looks":
            error = FormError("proposed_looks", CONF_LOOKS)
            rows = zip(
                list(self._states.values())[:MOST_LOOKS], cycle(_PROPOSED_COLORS)
            )
            looks = [{CONF_STATE: state, ATTR_COLOR: color} for state, color in rows]
            values = {**values, CONF_LOOKS: looks}
        return super()._show(values, error)

    @override
    def _usable_saved_values(self) -> dict[str, Any]:
        """Return the status's saved values, without deleted effects or lights."""
        saved = super()._usable_saved_values()
        rows = saved.get(CONF_LOOKS)
        saved[CONF_LOOKS] = [
            with_present_effect(self.hass, self._get_entry(), row)
            for row in (rows if isinstance(rows, list) else ())
            if isinstance(row, Mapping)
        ]
        for row in saved[CONF_LOOKS]:
            if label := (self._states or {}).get(str(row.get(CONF_STATE))):
                row[CONF_STATE] = label
        return saved

    @override
    def _look_fields(self) -> Fields:
        """Return the list of looks, which offers the source's states if it can."""
        selectors: dict[str, Any] = {CONF_STATE: {"text": {}}}
        if self._states:
            selectors[CONF_STATE] = labelled(
                {one: one for one in self._states.values()}
            )
        else:
            # The list shows a text box's prefix, but nothing like it for a number box.
            selectors[CONF_ABOVE] = {"text": {"prefix": "> "}}
            selectors[CONF_BELOW] = {"text": {"prefix": "< "}}
        selectors[ATTR_COLOR] = {"color_rgb": {}}
        selectors[ATTR_EFFECT] = labelled(effect_labels(self.hass))
        config: Any = {
            "fields": {field: {"selector": one} for field, one in selectors.items()},
            "multiple": True,
            "translation_key": CONF_LOOKS,
        }
        return {vol.Optional(CONF_LOOKS): RawRowsSelector(config)}

    @override
    async def _async_read_own_fields(self, data: dict[str, Any]) -> set[str]:
        """Check the source and each row, and refuse a row that can never show."""
        source = self._read_source(data)
        rows = data.get(CONF_LOOKS)
        if not rows or not isinstance(rows, list):
            raise FormError("no_looks", CONF_LOOKS)
        if len(rows) > MOST_LOOKS:
            raise FormError("too_many_looks", CONF_LOOKS, most=str(MOST_LOOKS))
        looks: list[dict[str, Any]] = []
        for number, row in enumerate(rows, 1):
            look = self._read_row(row, number)
            if CONF_ATTRIBUTE not in data:
                await self._async_read_state(look, source, number)
            for earlier, other in enumerate(looks, 1):
                if _hides(ValueTest.of(other), ValueTest.of(look)):
                    raise _row_error("hidden_look", number, earlier=str(earlier))
            looks.append(look)
        data[CONF_LOOKS] = looks
        return {source.entity_id}

    def _read_row(self, row: Any, number: int) -> dict[str, Any]:
        """Return a row as it is stored, without the fields that were left empty."""
        try:
            filled = {
                k: v for k, v in vol.Schema(dict)(row).items() if v not in ("", None)
            }
            for field in filled.keys() & {CONF_ABOVE, CONF_BELOW}:
                filled[field] = _DECIMAL_COMMA.sub(r"\1.", str(filled[field]).strip())
            look: dict[str, Any] = LOOK_ROW(filled)
        except vol.Invalid as error:
            raise _row_error("invalid_look", number) from error
        if state := plain_spaces(look.pop(CONF_STATE, "")):
            look[CONF_STATE] = state
        if any(color := look.pop(ATTR_COLOR, ())):
            look[ATTR_COLOR] = list(color)
        test = ValueTest.of(look)
        if test.state is not None and test.is_range:
            raise _row_error("state_and_range", number)
        if test.above >= test.below:
            raise _row_error("empty_look_range", number)
        effect = look.get(ATTR_EFFECT)
        look = with_present_effect(self.hass, self._get_entry(), look)
        if effect is not None and ATTR_EFFECT not in look:
            raise _row_error("unknown_look_effect", number, value=effect[:60])
        return look

    async def _async_read_state(
        self, look: dict[str, Any], source: State, number: int
    ) -> None:
        """Turn a row's state into the source's own spelling, if it can ever match."""
        if ValueTest.of(look).is_range and (self._states or not may_be_number(source)):
            raise _row_error("range_needs_number", number, entity=source.entity_id)
        if CONF_STATE not in look:
            return
        states = {label: state for state, label in (self._states or {}).items()}
        typed = states.get(look[CONF_STATE], look[CONF_STATE])
        with as_form_error(CONF_LOOKS):
            state = await async_read_state(self.hass, source.entity_id, typed)
        if state in NO_VALUE:
            raise _row_error("look_without_value", number)
        look[CONF_STATE] = state


def _row_error(key: str, number: int, **placeholders: str) -> FormError:
    """Return the error about one row, which is counted from 1."""
    return FormError(key, CONF_LOOKS, row=str(number), **placeholders)


def _hides(earlier: ValueTest, later: ValueTest) -> bool:
    """Return whether one row matches every value that a later one does."""
    if later.state is not None:
        return matches(earlier, later.state)
    is_around = earlier.above <= later.above and later.below <= earlier.below
    return earlier.state is None and is_around
