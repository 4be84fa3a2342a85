"""The dashboard card: its bundle, and the WebSocket commands that it uses."""

from homeassistant.core import HomeAssistant

from .bundle import async_serve_bundle
from .commands import async_register_commands
from .early_pages import async_keep_loader


async def async_setup_card(hass: HomeAssistant) -> None:
    """Offer the card, if there is a frontend to show it."""
    async_register_commands(hass)
    if "frontend" in hass.config.components:
        await async_serve_bundle(hass)
        await async_keep_loader(hass)
