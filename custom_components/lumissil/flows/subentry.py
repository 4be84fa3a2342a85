"""What the dialogs for lights, saved effects and alerts share."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.const import CONF_NAME

from ..fields.values import plain_spaces
from .forms import Fields, FlatOrFolded, FormError, check_sizes, error_arguments


def read_name(user_input: Mapping[str, Any]) -> str:
    """Return the name in a form's input, without stray spaces.

    Raise a `FormError` if the name is empty, or if any field is too long.
    """
    check_sizes(user_input)
    if not (name := plain_spaces(user_input[CONF_NAME])):
        raise FormError("no_name", CONF_NAME)
    return name


class NamedSubentryFlow(ConfigSubentryFlow):
    """Adds or edits, with the same forms, a subentry whose title is its name."""

    @abstractmethod
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the first form for adding a subentry, or handle its input."""

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the first form for editing an existing subentry, or handle its input."""
        return await self.async_step_user(user_input)

    @property
    def first_step(self) -> str:
        """Return the first form's step id, which differs for adding and editing."""
        return "reconfigure" if self.source == SOURCE_RECONFIGURE else "user"

    @property
    def saved(self) -> dict[str, Any]:
        """Return the name and the data of the subentry that is being edited."""
        if self.source != SOURCE_RECONFIGURE:
            return {}
        subentry = self._get_reconfigure_subentry()
        return {**subentry.data, CONF_NAME: subentry.title}

    @property
    def other_names(self) -> list[str]:
        """Return the names of the chip's other subentries of this type."""
        return [
            subentry.title
            for key, subentry in self._get_entry().subentries.items()
            if subentry.subentry_type == self._subentry_type
            and key != self.context.get("subentry_id")
        ]

    def form(
        self,
        step_id: str,
        fields: Fields,
        values: Mapping[str, Any],
        error: FormError | None,
        **placeholders: str,
    ) -> SubentryFlowResult:
        """Show a step's form, filled in with some values, and with an error if any."""
        schema = self.add_suggested_values_to_schema(vol.Schema(fields), values)
        return self.async_show_form(
            step_id=step_id,
            data_schema=FlatOrFolded(schema.schema),
            **error_arguments(error, **placeholders),
        )

    def save(self, name: str, data: Mapping[str, Any]) -> SubentryFlowResult:
        """Create the subentry, or update the one being edited, and end the flow."""
        if self.source != SOURCE_RECONFIGURE:
            return self.async_create_entry(title=name, data=data)
        entry = self._get_entry()
        subentry = self._get_reconfigure_subentry()
        return self.async_update_and_abort(entry, subentry, title=name, data=data)
