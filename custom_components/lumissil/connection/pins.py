"""Gets the GPIO library ready for a chip whose pins are wired to GPIO lines."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from ..config.chip import line_of
from ..const import DOMAIN, Pin
from ..driver.errors import Problem
from ..issues import async_create_issue
from .hub import async_get_hub


async def async_prepare_pins(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Install gpiod if a chip has a pin, and raise a repair issue if that fails."""
    if not any(line_of(entry.options, pin) for pin in Pin):
        return
    if not await async_get_hub(hass).async_install_gpiod():
        issue_id = f"gpiod_{entry.entry_id}"
        async_create_issue(
            hass,
            issue_id,
            Problem.PIN_NO_LIBRARY,
            {"name": entry.title},
            ir.IssueSeverity.WARNING,
        )
        entry.async_on_unload(lambda: ir.async_delete_issue(hass, DOMAIN, issue_id))
