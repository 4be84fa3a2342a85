"""Picks the dialog that fixes a repair issue."""

from homeassistant.components.repairs import RepairsFlow
from homeassistant.core import HomeAssistant

from .flows.indicator_repair import IndicatorRepairFlow
from .flows.replaced_device import ReplacedDeviceFlow

# By the value of `fix` in the issue's data. Core gives the flow that data, too.
_FLOWS: dict[object, type[RepairsFlow]] = {
    "esphome_replaced": ReplacedDeviceFlow,
    "indicator": IndicatorRepairFlow,
}


async def async_create_fix_flow(
    hass: HomeAssistant,
    issue_id: str,
    data: dict[str, str | int | float | None] | None,
) -> RepairsFlow:
    """Create the flow that an issue's data names."""
    assert data is not None
    return _FLOWS[data["fix"]]()
