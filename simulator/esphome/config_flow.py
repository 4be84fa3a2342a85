"""Adds a simulated ESPHome device to Home Assistant."""

from typing import Any, override

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult


class SimulatedEsphomeFlow(ConfigFlow, domain="esphome"):
    """Creates an entry whose unique id is the MAC address, as core's flow does."""

    @override
    async def async_step_user(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        assert user_input is not None
        await self.async_set_unique_id(user_input["mac"])
        return self.async_create_entry(title=user_input["name"], data={})
