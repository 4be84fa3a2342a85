"""Adds a chip through the config flow, as a user would."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant


async def async_add_chip(
    hass: HomeAssistant, model: str, address: int, layout: str, bus: int = 1
) -> ConfigEntry:
    """Answer both forms, and return the new entry."""
    flows = hass.config_entries.flow
    flow = await flows.async_init("lumissil", context={"source": "user"})
    typed = {"model": model, "bus": f"/dev/i2c-{bus}"}
    await flows.async_configure(flow["flow_id"], typed)
    typed = {"address": hex(address), "layout": layout}
    result = await flows.async_configure(flow["flow_id"], typed)
    assert "result" in result, result
    return result["result"]
