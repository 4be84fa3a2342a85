"""The **Fix** button of an indicator's repair issue."""

from typing import Any

import voluptuous as vol

from homeassistant.components.repairs import FlowType, RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntry, ConfigSubentry
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..issues import issue_placeholders


class IndicatorRepairFlow(RepairsFlow):
    """Leads to the indicator's own form, or deletes the indicator."""

    def _find(self) -> tuple[ConfigEntry, ConfigSubentry]:
        """Return the indicator and its chip, or end the flow if either was deleted."""
        assert self.data is not None
        entry = self.hass.config_entries.async_get_entry(str(self.data["entry_id"]))
        key = str(self.data["subentry_id"])
        if entry is None or key not in entry.subentries:
            raise AbortFlow("deleted")
        return entry, entry.subentries[key]

    async def async_step_init(self, _: Any = None) -> RepairsFlowResult:
        """Say what is wrong, and offer to edit or to delete the indicator."""
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return self.async_show_menu(
            step_id="init",
            menu_options=["edit", "delete"],
            description_placeholders=issue.translation_placeholders if issue else None,
        )

    async def async_step_edit(self, _: Any = None) -> RepairsFlowResult:
        """Open the indicator's form. The issue stays until that has solved it."""
        entry, subentry = self._find()
        form = await self.hass.config_entries.subentries.async_init(
            (entry.entry_id, subentry.subentry_type),
            context={"source": SOURCE_RECONFIGURE, "subentry_id": subentry.subentry_id},
        )
        if "reason" in form:
            return self.async_abort(reason="no_lights")
        next_flow = (FlowType.CONFIG_SUBENTRIES_FLOW, form["flow_id"])
        return self.async_abort(reason="editing", next_flow=next_flow)

    async def async_step_delete(self, user_input: Any = None) -> RepairsFlowResult:
        """Ask for confirmation, and then delete the indicator."""
        entry, subentry = self._find()
        if user_input is None:
            name = issue_placeholders({"name": subentry.title})
            return self.async_show_form(
                step_id="delete",
                data_schema=vol.Schema({}),
                description_placeholders=name,
            )
        self.hass.config_entries.async_remove_subentry(entry, subentry.subentry_id)
        return self.async_create_entry(data={})
