"""The dashboard card: its script, and the WebSocket commands that it uses."""

import logging

from homeassistant.core import HomeAssistant

from .bundle import async_serve_bundle
from .commands import async_register_commands
from .resource import async_manage_resource

_LOGGER = logging.getLogger(__name__)


async def async_setup_card(hass: HomeAssistant) -> None:
    """Make the card available to dashboards. A failure is logged, and never raised."""
    try:
        async_register_commands(hass)
        if "frontend" in hass.config.components:
            url = await async_serve_bundle(hass)
            await async_manage_resource(hass, url)
    except Exception:
        _LOGGER.exception("The dashboard card could not be set up. Lights still work")
