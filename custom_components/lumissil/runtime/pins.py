"""Gets the GPIO library ready for a chip whose pins are wired to GPIO lines."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import Pin
from ..stored.config import line_of
from .hub import async_get_hub
from .repairs import async_report_missing_gpiod


async def async_prepare_pins(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Install gpiod if a chip has a pin, and raise a repair issue if that fails."""
    if not any(line_of(entry.options, pin) for pin in Pin):
        return
    if not await async_get_hub(hass).async_install_gpiod():
        async_report_missing_gpiod(hass, entry, missing=True)
        entry.async_on_unload(
            lambda: async_report_missing_gpiod(hass, entry, missing=False)
        )
