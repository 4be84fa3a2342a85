"""Finds out whether a template is true whatever values its missing entities had.

A result does not say why it is true. `is_state(a, 'on') or is_state(b, 'on')` is true
in spite of a missing `a`, but `not is_state(a, 'on')` is true because of it. So we
render the template again with guesses for the missing values: the last ones, those that
the template compares with, and extremes. One guess that gives false settles it.

Core cannot render with other states than the real ones. A copy of the template is
therefore given a view of Home Assistant, which changes nothing in the real one.
"""

from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import pairwise
from typing import Any, cast

from homeassistant.const import ATTR_ENTITY_ID, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.template import Template
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..fields.entity_states import NO_VALUE, as_number
from .template_form import TemplateForm

_EXTREMES = (-1e9, 1e9)
_USUAL_STATES = (STATE_ON, STATE_OFF, "1971-01-01T00:00:00Z", "2999-01-01T00:00:00Z")
# Each guess costs a rendering, and a label can have hundreds of entities.
_MOST_NEIGHBOURS = 4

_DATA_VIEW: HassKey[_View] = HassKey(f"{DOMAIN}_template_view")


class _View:
    """Stands for an object, with some of its attributes replaced."""

    def __init__(self, real: object, **replaced: object) -> None:
        """Initialize the view."""
        self._real = real
        vars(self).update(replaced)

    def __getattr__(self, name: str) -> Any:
        """Return the real object's attribute."""
        return getattr(self._real, name)


@singleton(_DATA_VIEW)
def _view_of(hass: HomeAssistant) -> _View:
    """Return the one view of Home Assistant, since core's caches keep each for ever."""
    return _View(hass, states=_View(hass.states), data=ChainMap({}, hass.data))


def ignore_log(level: int, message: str) -> None:
    """Drop a template's log message, which would come again with each rendering."""


class WhatIf:
    """Renders one template with guesses in place of missing values."""

    def __init__(self, hass: HomeAssistant, text: str, form: TemplateForm) -> None:
        """Initialize the copy of the template."""
        self._hass = hass
        self._form = form
        self._view = _view_of(hass)
        self._template = Template(text, cast(HomeAssistant, self._view))

    def is_always_true(
        self, is_missing: Callable[[str], bool], last_states: Mapping[str, State]
    ) -> tuple[bool, frozenset[str]]:
        """Return whether no guess gives false, and the entities that were read.

        `last_states` has the last state with a value of each entity that had one.
        """
        is_true = False
        read: frozenset[str] = frozenset()

        def get_state(guess: Callable[[str], State | None], name: str) -> State | None:
            """Return an entity's real state, or the guess if it is missing."""
            guessed = guess(name) if is_missing(name) else None
            return guessed or self._hass.states.get(name)

        guesses: list[Callable[[str], State | None]] = [last_states.get]
        guesses += (partial(self._state, one) for one in self._values(last_states))
        for guess in guesses:
            self._view.states.get = partial(get_state, guess)
            info = self._template.async_render_to_info(
                log_fn=ignore_log, parse_result=False
            )
            read = read.union(info.entities)
            # An error means a guess of the wrong sort, such as a word for a number.
            if info.exception is None:
                is_true = info.result().lower() == "true"
                if not is_true:
                    break
        del self._view.states.get
        return is_true, read

    def _values(self, last_states: Mapping[str, State]) -> Iterator[str | float]:
        """Yield the values that are most likely to change the template's result."""
        others = sorted({state.state for state in last_states.values()})
        texts = {*self._form.strings, *others[:_MOST_NEIGHBOURS], *_USUAL_STATES}
        texts -= NO_VALUE | self._form.entity_ids
        numbers = {number for one in texts if (number := as_number(one)) is not None}
        in_order = sorted({*numbers, *self._form.numbers, *_EXTREMES})
        yield from sorted(texts)
        yield from in_order
        yield from ((low + high) / 2 for low, high in pairwise(in_order))
        yield dt_util.now().isoformat()

    def _state(self, value: str | float, entity_id: str) -> State:
        """Return an entity with a value as its state, and in each lacking attribute."""
        attributes = dict.fromkeys(self._form.attributes - {ATTR_ENTITY_ID}, value)
        if (real := self._hass.states.get(entity_id)) is not None:
            attributes |= real.attributes
        return State(entity_id, str(value), attributes)
