"""Selectors that show core's editors, and leave the result for our flow to validate.

Core's own give untranslated errors, and objects that cannot be stored.
"""

from typing import Any

from homeassistant.helpers.selector import (
    ConditionSelector,
    ObjectSelector,
    TriggerSelector,
)


class _Raw:
    """Turns a selector's validation off."""

    def __call__(self, data: Any) -> Any:
        """Return the editor's input unchanged."""
        return data


class RawConditionSelector(_Raw, ConditionSelector):
    """The condition builder."""


class RawTriggerSelector(_Raw, TriggerSelector):
    """The trigger builder."""


class RawRowsSelector(_Raw, ObjectSelector):
    """A list of rows, each with a dialog of its own."""
