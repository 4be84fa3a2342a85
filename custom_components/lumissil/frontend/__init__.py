"""The dashboard card: its bundle, and the WebSocket commands that it uses."""

from homeassistant.core import HomeAssistant

from .bundle import async_serve_bundle
from .commands import async_register_commands


async def async_setup_frontend(hass: HomeAssistant) -> None:
    """Offer the card."""
    async_register_commands(hass)
    await async_serve_bundle(hass)
