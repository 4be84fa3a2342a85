"""The repair that moves a chip to the ESPHome device which has replaced its own."""

from dataclasses import replace
from typing import Any

import voluptuous as vol

from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.helpers.translation import async_get_exception_message

from ..config.chip import ChipConfig
from ..connection.esphome import async_find_replacement
from ..const import DOMAIN
from ..driver.bus import BusId
from ..issues import issue_placeholders
from .forms import FormError, form_arguments
from .place import Place

_FORM = "issues.esphome_replaced.fix_flow.step.confirm"


class ReplacedDeviceFlow(RepairsFlow):
    """Asks whether the new device has the chip, checks that, and stores the move."""

    async def async_step_init(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Begin with the question. Core passes the issue's id as the input here."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Offer the new device, and move the chip once it answers there."""
        assert self.data is not None
        entry = self.hass.config_entries.async_get_entry(str(self.data["entry_id"]))
        if entry is None:
            return self.async_abort(reason="outdated")
        config = ChipConfig.of(entry.data)
        device = async_find_replacement(self.hass, config.bus)
        if device is None:
            return self.async_abort(reason="outdated")
        moved = replace(config, bus=BusId(device.path, device.identities[0]))
        place = Place(self.hass, device, moved, entry.options)
        error = None
        if user_input is not None:
            error = await _async_find_obstacle(place)
            if error is None:
                # The chip notices the change, and reloads.
                self.hass.config_entries.async_update_entry(
                    entry, unique_id=moved.unique_id, data=moved.data
                )
                return self.async_create_entry(data={})
        placeholders = place.placeholders | issue_placeholders({"name": entry.title})
        return self.async_show_form(
            step_id="confirm",
            **form_arguments(self.hass, _FORM, vol.Schema({}), error, **placeholders),
        )


async def _async_find_obstacle(place: Place) -> FormError | None:
    """Try to reach the chip at its new place, and return why it cannot move there."""
    try:
        # The other risks are known to the user, who has set this chip up before.
        if await place.async_risk() == "risk_answers_read":
            return FormError("other_device")
        await place.async_probe()
    except FormError as error:
        key = error.errors["base"]
        reason = async_get_exception_message(DOMAIN, key, error.placeholders)
        return FormError("not_reached", reason=reason)
    return FormError("already_configured") if place.occupant else None
