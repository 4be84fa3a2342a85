"""One running status, which shows the first of its looks that matches a value."""

from math import inf
from typing import Any, override

from homeassistant.core import State

from ..fields.entity_states import as_number, async_has_state, async_state_label
from ..lighting.effect import Notification
from ..lighting.notification_kind import NotificationKind
from ..lighting.pattern import Pattern
from .config import StatusConfig, ValueTest
from .source_indicator import SourceIndicator, value_of

_BOOLEANS = {True: ("true", "on", "yes"), False: ("false", "off", "no")}


def matches(test: ValueTest, value: Any) -> bool:
    """Return whether a value passes a row's test. Capitals do not matter."""
    number = as_number(str(value))
    if test.state is None:
        is_within = number is not None and test.above < number < test.below
        return is_within or not test.is_range
    if isinstance(value, bool):
        return test.state.casefold() in _BOOLEANS[value]
    is_same_number = number is not None and number == as_number(test.state)
    return is_same_number or str(value).casefold() == test.state.casefold()


class Status(SourceIndicator[StatusConfig]):
    """Has a look for each state or range of its source."""

    _row = 0

    @property
    @override
    def look(self) -> Notification:
        """Return the notification of the row that matches, or else of the first."""
        _, pattern = self.config.rows[self._row]
        kind = NotificationKind.PINNED_INDICATOR
        return self._notification(kind, pattern, self._look_since)

    @property
    @override
    def looks(self) -> list[tuple[str | None, Pattern]]:
        """Return each row's pattern, with its test as a label."""
        return [(self._label(test), pattern) for test, pattern in self.config.rows]

    @override
    def _read(self, state: State | None) -> ValueTest | None:
        """Find the first row that matches the source, and return its test."""
        self._row = 0
        value = value_of(state, self.config.attribute)
        if state is None or value is None:
            return None
        for index, (test, _) in enumerate(self.config.rows):
            if test.state is not None and self.config.attribute is None:
                is_match = async_has_state(self._hass, state, test.state)
            else:
                is_match = matches(test, value)
            if is_match:
                self._row = index
                return test
        return None

    def _label(self, test: ValueTest) -> str | None:
        """Return a row's test as "Armed away" or "> 0.3", or None if it has none."""
        if test.state is None:
            limits = ((">", test.above), ("<", test.below))
            texts = [f"{sign} {limit:g}" for sign, limit in limits if abs(limit) < inf]
            return ", ".join(texts) or None
        if self._state is None or self.config.attribute is not None:
            return test.state
        as_state = State(self._state.entity_id, test.state, self._state.attributes)
        return async_state_label(self._hass, as_state)
