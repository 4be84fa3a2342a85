"""Adds a chip through the config flow, as a user would."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant


async def async_add_chip(
    hass: HomeAssistant, model: str, address: int, layout: str, bus: int | str = 1
) -> ConfigEntry:
    """Set up a chip or a board through the config flow, and return its config entry.

    `bus` is the number of one of the machine's buses, or an ESPHome device's name.
    """
    answers: dict[str, dict[str, object]] = {
        "user": {"model": model, "bus": str(bus)},
        "chip": {"address": hex(address), "layout": layout},
        "confirm_risk": {"confirm": True},
    }
    flows = hass.config_entries.flow
    flow = await flows.async_init("lumissil", context={"source": "user"})
    while "result" not in flow:
        assert flow.get("step_id") in answers, flow
        flow = await flows.async_configure(
            flow["flow_id"], answers.pop(flow["step_id"])
        )
    return flow["result"]
