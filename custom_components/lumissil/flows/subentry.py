"""What the dialogs for lights, saved effects and alerts share."""

from abc import abstractmethod
from collections.abc import Mapping
from typing import Any, override

import voluptuous as vol

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
    UnknownEntry,
    UnknownSubEntry,
)
from homeassistant.const import CONF_NAME
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow

from ..config.registry import async_drop_user_names
from ..fields.former_names import CONF_NAMES, async_take_name
from ..fields.values import plain_spaces
from .forms import Fields, FlatOrFolded, FormError, check_sizes, form_arguments


def read_name(user_input: Mapping[str, Any]) -> str:
    """Return the name in a form's input, without stray spaces.

    Raise a `FormError` if the name is empty, or if any field is too long.
    """
    check_sizes(user_input)
    if not (name := plain_spaces(user_input[CONF_NAME])):
        raise FormError("no_name", CONF_NAME)
    return name


class NamedSubentryFlow(ConfigSubentryFlow):
    """Adds or edits, with the same forms, a subentry whose title is its name.

    The flow ends with a message if its chip or its subentry is deleted meanwhile.
    """

    @callback
    @override
    def _get_entry(self) -> ConfigEntry:
        """Return the chip's config entry, or end the flow if it was deleted."""
        try:
            return super()._get_entry()
        except UnknownEntry:
            raise AbortFlow("chip_deleted") from None

    @callback
    @override
    def _get_reconfigure_subentry(self) -> ConfigSubentry:
        """Return the edited subentry, or end the flow if it was deleted."""
        self._get_entry()
        try:
            return super()._get_reconfigure_subentry()
        except UnknownSubEntry:
            raise AbortFlow("deleted") from None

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
    def edited(self) -> ConfigSubentry | None:
        """Return the subentry that is being edited, or None if one is being added."""
        if self.source != SOURCE_RECONFIGURE:
            return None
        return self._get_reconfigure_subentry()

    @property
    def saved(self) -> dict[str, Any]:
        """Return the name and the data of the subentry that is being edited."""
        edited = self.edited
        return {**edited.data, CONF_NAME: edited.title} if edited else {}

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
        texts = f"config_subentries.{self._subentry_type}.step.{step_id}"
        return self.async_show_form(
            step_id=step_id,
            **form_arguments(
                self.hass, texts, FlatOrFolded(schema.schema), error, **placeholders
            ),
        )

    def take_name(self, name: str) -> dict[str, list[str]]:
        """Return the data to save with a name, so that former names keep working.

        A subentry that had this name before loses it.
        """
        names = async_take_name(
            self.hass,
            self._get_entry(),
            subentry_type=self._subentry_type,
            edited=self.edited,
            name=name,
        )
        return {CONF_NAMES: names}

    def save(self, name: str, data: Mapping[str, Any]) -> SubentryFlowResult:
        """Create the subentry, or update the one being edited, and end the flow.

        A new name also replaces any that the user gave its device or its entity.
        """
        entry = self._get_entry()
        if (subentry := self.edited) is None:
            return self.async_create_entry(title=name, data=data)
        if name != subentry.title:
            async_drop_user_names(self.hass, entry, subentry.subentry_id)
        return self.async_update_and_abort(entry, subentry, title=name, data=data)
